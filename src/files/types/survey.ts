import { readAmount, type Amount } from './amounts.js';
import { readFileDate } from './dates.js';
import { hasUnit, IDENTIFIER, isPlaceholder, readFileNumber, readPlainFileNumber } from './numbers.js';
import { Serials } from './serials.js';
import type { DateOrder, DecimalMark } from '../options.js';

export const MARKS: readonly DecimalMark[] = ['.', ','];
export const ORDERS: readonly DateOrder[] = ['DMY', 'MDY', 'YMD'];
export const BOOLEAN = /^(?:true|false)$/i;
/** A no-break or zero-width space, a soft hyphen, or a control character such as a terminal's colours start with. */
const INVISIBLE = /[\u00a0\u00ad\u200b\ufeff]|[^\P{Cc}\s]/u;

// Once a column has this many plain texts and little else, looking further only costs time.
const ENOUGH_TEXTS = 500;

/** How many cells are of one kind, and the first of them. */
export class Tally {
  count = 0;
  row = 0;
  text = '';

  add(text: string, row: number): void {
    if (this.count++) return;
    this.row = row;
    this.text = text;
  }
}

/** What the cells of one column could be. */
export class Survey {
  filled = 0;
  booleans = 0;
  placeholders = 0;
  /** How many cells are numbers with each decimal mark, and dates in each order. */
  readonly numbers = { '.': 0, ',': 0 };
  readonly dates = { DMY: 0, MDY: 0, YMD: 0 };
  readonly serials = new Serials();
  readonly identifiers = new Tally();
  readonly twoWayNumbers = new Tally();
  readonly twoWayDates = new Tally();
  readonly shortYears = new Tally();
  readonly oddNegatives = new Tally();
  readonly withUnits = new Tally();
  readonly quotedNumbers = new Tally();
  readonly invisibles = new Tally();
  /** The first of the numbers that have a currency or a percent sign, and how many there are with its unit. */
  amount: Amount | undefined;
  amounts = 0;
  /** The most decimals that one of those has, by decimal mark. */
  readonly decimals = { '.': 0, ',': 0 };
  readonly otherUnits = new Tally();
  zeros = 0;
  #texts = 0;

  /** In JSON a number in quotes is text. */
  constructor(private readonly isJson: boolean) {}

  add(cell: unknown, row: number): void {
    if (cell == null || cell === '') return;
    this.filled++;
    if (typeof cell === 'boolean') this.booleans++;
    else if (typeof cell === 'number' && this.isJson) this.#addToBothMarks();
    else if (this.#texts >= ENOUGH_TEXTS && this.#texts * 2 >= this.filled) this.#texts++;
    else if (typeof cell === 'number') this.#addWhole(cell);
    else this.#addText(String(cell).trim(), row);
  }

  #addToBothMarks(): void {
    this.numbers['.']++;
    this.numbers[',']++;
  }

  #addWhole(number: number): void {
    this.#addToBothMarks();
    this.serials.add(number);
  }

  #addText(text: string, row: number): void {
    if (
      this.#addPlainNumber(text) ||
      this.#addNumber(text, row) ||
      this.#addDate(text, row) ||
      this.#addAmount(text, row)
    )
      return;
    if (!this.isJson && BOOLEAN.test(text)) this.booleans++;
    else if (!text || isPlaceholder(text)) this.placeholders++;
    else {
      this.#texts++;
      if (hasUnit(text)) this.withUnits.add(text, row);
      else if (INVISIBLE.test(text)) this.invisibles.add(text, row);
    }
  }

  #addAmount(text: string, row: number): boolean {
    const amount = this.isJson ? undefined : readAmount(text);
    if (!amount) return false;
    if (this.amount && amount.unit !== this.amount.unit) {
      this.otherUnits.add(text, row);
      return true;
    }
    if (!this.#addNumber(amount.number, row, text)) return false;
    this.amount ??= amount;
    this.amounts++;
    for (const mark of MARKS) {
      const decimals = amount.number.split(mark)[1]?.replace(/\D/g, '').length ?? 0;
      this.decimals[mark] = Math.max(this.decimals[mark], decimals);
    }
    return true;
  }

  /** Most numbers are whole, or have decimals that cannot be a group of thousands, and leave nothing to warn of. */
  #addPlainNumber(text: string): boolean {
    if (this.isJson) return false;
    const withPoint = readPlainFileNumber(text, '.');
    const number = withPoint ?? readPlainFileNumber(text, ',');
    if (number === undefined) return false;
    const mark = withPoint === undefined ? ',' : '.';
    const markAt = text.indexOf(mark);
    if (markAt >= 0 && markAt === text.length - 4) return false;
    if (markAt < 0 || mark === '.') this.numbers['.']++;
    if (markAt < 0 || mark === ',') this.numbers[',']++;
    if (withPoint === 0) this.zeros++;
    if (text.length === 5) this.serials.add(Number(withPoint));
    return true;
  }

  /** `cell` is the whole text of which this is the number. */
  #addNumber(text: string, row: number, cell = text): boolean {
    const withPoint = readFileNumber(text, '.');
    const withComma = /[.,\uff0c\uff0e]/.test(text) ? readFileNumber(text, ',') : withPoint;
    if (withPoint === undefined && withComma === undefined) return false;
    if (withPoint === IDENTIFIER || withComma === IDENTIFIER) this.identifiers.add(cell, row);
    else if (this.isJson) this.quotedNumbers.add(text, row);
    else {
      if (withPoint !== undefined) this.numbers['.']++;
      if (withComma !== undefined) this.numbers[',']++;
      if (withPoint !== undefined && withComma !== undefined && withPoint !== withComma)
        this.twoWayNumbers.add(cell, row);
      if (text[0] === '(' || text.endsWith('-')) this.oddNegatives.add(cell, row);
      if (cell !== text) return true;
      if (withPoint === 0) this.zeros++;
      if (text.length === 5) this.serials.add(Number(withPoint));
    }
    return true;
  }

  #addDate(text: string, row: number): boolean {
    const showsOrder = /^\d{4}|[a-z]{3}/i.test(text);
    let found: string | undefined;
    let isTwoWay = false;
    for (const order of ORDERS) {
      const date = showsOrder && order !== ORDERS[0] ? found : readFileDate(text, order);
      if (!date) continue;
      this.dates[order]++;
      isTwoWay ||= date !== (found ??= date);
    }
    if (isTwoWay) this.twoWayDates.add(text, row);
    if (found && !/\d{4}/.test(text)) this.shortYears.add(text, row);
    return found !== undefined;
  }
}
