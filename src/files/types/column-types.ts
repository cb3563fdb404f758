import { shifted, TWO_DIGIT_YEAR_MAX, type Phrase } from '../../kit/index.js';
import { formatOfAmounts, impliedMark, readAmount, type Amount } from './amounts.js';
import { readFileDate } from './dates.js';
import { readFileNumber, readPlainFileNumber } from './numbers.js';
import type { DateOrder, DecimalMark } from '../options.js';
import type { ReadJob } from '../read-job.js';
import type { FileFormat, RawTable } from '../table/table.js';
import { andMore, quote, type Wording } from '../wording.js';
import { BOOLEAN, MARKS, ORDERS, type Survey, type Tally } from './survey.js';

/** A column's cell type, and how its cells become values. */
export interface ColumnType {
  name: 'text' | 'numeric' | 'date' | 'checkbox';
  format?: FileFormat;
  /** The warning of a cell that is not of this type. */
  misfit?: Phrase;
  /** Whether a plain number in the file is the value itself. */
  takesNumbers?: boolean;
  /** `undefined` for a text that is not of this type. */
  read(text: string): unknown;
}

export const NOT_A_NUMBER: Phrase =
  'In column {column}, {value} at {place} is not a number like the rest, and was kept as text.';
export const NOT_A_DATE: Phrase =
  'In column {column}, {value} at {place} is not a date like the rest, and was kept as text.';

export const TEXT: ColumnType = { name: 'text', read: (text) => text };
const CHECKBOX: ColumnType = {
  name: 'checkbox',
  misfit: 'In column {column}, {value} at {place} is not true or false like the rest, and was kept as text.',
  read: (text) => (BOOLEAN.test(text.trim()) ? /t/i.test(text) : undefined),
};

function numeric(mark: DecimalMark): ColumnType {
  const read = (text: string): unknown => {
    const number = readPlainFileNumber(text, mark) ?? readFileNumber(text.trim(), mark);
    return typeof number === 'number' ? number : undefined;
  };
  return { name: 'numeric', misfit: NOT_A_NUMBER, takesNumbers: true, read };
}

function amounts(mark: DecimalMark, first: Amount, decimals: number): ColumnType {
  const plain = numeric(mark);
  const read = (text: string): unknown => {
    const number = plain.read(readAmount(text.trim())?.number ?? text) as number | undefined;
    return number && first.unit === '%' ? shifted(number, -2) : number;
  };
  return { ...plain, takesNumbers: first.unit !== '%', read, format: formatOfAmounts(first, decimals) };
}

function date(order: DateOrder, lastYear: number): ColumnType {
  return { name: 'date', misfit: NOT_A_DATE, read: (text) => readFileDate(text.trim(), order, lastYear) };
}

/** The ways of reading that explain the most cells. */
function bestOf<Way extends string>(ways: readonly Way[], counts: Record<Way, number>): Way[] {
  const most = Math.max(...ways.map((way) => counts[way]));
  return ways.filter((way) => counts[way] === most);
}

/** Chooses each column's type. One that could be read in two ways follows the columns that can be read in only one. */
export class TypeChooser {
  readonly #fileMark?: DecimalMark;
  readonly #fileOrder?: DateOrder;

  constructor(
    surveys: Survey[],
    private readonly table: RawTable,
    private readonly reading: ReadJob,
  ) {
    const agreed = <Way extends string>(
      ways: readonly Way[],
      countsIn: (survey: Survey) => Record<Way, number>,
    ): Way | undefined => {
      const shown = surveys.flatMap((survey) => {
        const best = bestOf(ways, countsIn(survey));
        return best.length === 1 && fits(survey, countsIn(survey)[best[0]]) ? best : [];
      });
      return new Set(shown).size === 1 ? shown[0] : undefined;
    };
    this.#fileMark = agreed(MARKS, (survey) => survey.numbers);
    this.#fileOrder = agreed(ORDERS, (survey) => survey.dates);
  }

  choose(survey: Survey, title: string, twoDigitYearMax = TWO_DIGIT_YEAR_MAX): ColumnType {
    const warn: Warn = (tally, phrase, values) => {
      if (tally.count) this.reading.warn(phrase, { ...cellsIn(title, tally, this.table.placeOf), ...values });
      return TEXT;
    };
    const { filled, identifiers, withUnits, quotedNumbers } = survey;
    const numbers = Math.max(...Object.values(survey.numbers));
    const dates = Math.max(...Object.values(survey.dates));

    if (fits(survey, survey.booleans)) return CHECKBOX;
    if (fits(survey, dates)) return this.#chooseDate(survey, twoDigitYearMax, warn);
    if (identifiers.count) {
      return /[.,e]/i.test(identifiers.text) && numbers
        ? warn(
            identifiers,
            'In column {column}, {value} at {place} has more digits than a number can hold, so the column stays text.',
          )
        : TEXT;
    }
    if (survey.otherUnits.count && (numbers + survey.otherUnits.count) * 2 > filled)
      return warn(
        survey.otherUnits,
        'In column {column}, {value} at {place} has another unit than the amounts above it, so the column stays text.',
      );
    // Beside 40%, a plain 0.4 or 40 may be either.
    if (survey.amount?.unit === '%' && fits(survey, numbers) && survey.amounts + survey.zeros < numbers) {
      this.reading.warn('Column {column} mixes percentages with plain numbers, so it stays text.', {
        column: quote(title),
      });
      return TEXT;
    }
    if (fits(survey, numbers)) return this.#chooseNumeric(survey, title, warn);
    if (withUnits.count * 2 > filled)
      return warn(
        withUnits,
        'In column {column}, {value} at {place} is a number with a unit, so the column stays text.',
      );
    if (quotedNumbers.count * 2 > filled)
      return warn(quotedNumbers, 'In column {column}, {value} at {place} is a number in quotes, so it stays text.');
    if (Math.max(numbers, dates) * 2 >= filled && filled > 1) {
      this.reading.warn(
        numbers > dates
          ? 'Column {column} mixes numbers with other values or spellings, so it stays text.'
          : 'Column {column} mixes dates with other values or spellings, so it stays text.',
        { column: quote(title) },
      );
    }
    return warn(
      survey.invisibles,
      'In column {column}, {value} at {place} has a no-break space or a character that does not show, so typed text will not match it.',
    );
  }

  #chooseNumeric(survey: Survey, title: string, warn: Warn): ColumnType {
    const { twoWayNumbers, numbers, amount } = survey;
    const best = bestOf(MARKS, numbers);
    let mark = this.reading.options.decimalMark ?? (best.length === 1 ? best[0] : this.#fileMark);
    mark ??= amount && impliedMark(amount, twoWayNumbers.text);
    if (!mark && twoWayNumbers.count) {
      // Where the comma is the decimal mark, spreadsheets do not put it between values.
      const isPlain = this.table.delimiter === ',' && twoWayNumbers.text.includes('.');
      if (!isPlain)
        return warn(
          twoWayNumbers,
          'In column {column}, {value} at {place} is ambiguous, with either a decimal mark or a thousands separator, so the column stays text. Set the decimalMark option.',
        );
    }
    mark ??= '.';
    warn(
      survey.oddNegatives,
      'In column {column}, {value} at {place} is in brackets or ends in a minus, and was read as a negative number.',
    );
    if (amount) return amounts(mark, amount, survey.decimals[mark]);
    survey.serials.warnIfDates(numbers[mark], title, this.reading);
    return numeric(mark);
  }

  #chooseDate({ dates, twoWayDates, shortYears }: Survey, lastYear: number, warn: Warn): ColumnType {
    const best = bestOf(ORDERS, dates);
    const order =
      this.reading.options.dateOrder ??
      (best.length === 1 || !twoWayDates.count ? best[0] : best.find((one) => one === this.#fileOrder));
    if (!order)
      return warn(
        twoWayDates,
        'In column {column}, {value} at {place} is an ambiguous date, as the order of day and month is not clear, so the column stays text. Set the dateOrder option.',
      );
    warn(
      shortYears,
      'In column {column}, {value} at {place} has a year of two digits, which was taken to be from {first} to {last}.',
      { first: lastYear - 99, last: lastYear },
    );
    return date(order, lastYear);
  }
}

type Warn = (tally: Tally, phrase: Phrase, values?: Wording['values']) => ColumnType;

/** Whether so many cells make a column's type: a typo here and there does not take it away. */
function fits({ filled, placeholders }: Survey, count: number): boolean {
  const others = filled - placeholders - count;
  return count > others && others <= Math.max(1, filled / 20);
}

/** The values of a warning about some cells of a column. */
export function cellsIn(title: string, { text, row, count }: Tally, placeOf: RawTable['placeOf']): Wording['values'] {
  return { column: quote(title), value: quote(text), place: andMore(placeOf(row), count) };
}
