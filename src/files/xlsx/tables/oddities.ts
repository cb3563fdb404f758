// What is likely a slip in a column of a sheet. Every value stays as the sheet has it, and a warning tells.
import type { Phrase } from '../../../kit/index.js';
import type { ReadJob } from '../../read-job.js';
import { readAmount } from '../../types/amounts.js';
import { cellsIn, NOT_A_DATE, NOT_A_NUMBER } from '../../types/column-types.js';
import { readFileDate } from '../../types/dates.js';
import { readFileNumber } from '../../types/numbers.js';
import { Serials } from '../../types/serials.js';
import { Tally } from '../../types/survey.js';
import type { Wording } from '../../wording.js';
import type { SheetValue } from '../workbook.js';
import type { ColumnStyles, Style } from './column-styles.js';

/** So many texts of a column are looked at for numbers and dates that were typed as text. */
const TEXTS_TO_SURVEY = 200;

function looksLikeValue(text: string): boolean {
  const digits = readAmount(text)?.number ?? text;
  const isNumber = typeof (readFileNumber(digits, '.') ?? readFileNumber(digits, ',')) === 'number';
  return isNumber || Boolean(readFileDate(text, 'DMY') ?? readFileDate(text, 'MDY'));
}

export class Oddities {
  readonly #texts = new Tally();
  readonly #valuesAsText = new Tally();
  readonly #serials = new Serials();

  add(value: SheetValue, format: string | undefined, style: Style, row: number): void {
    // A cell that has a format, or is marked as text, is meant to be what it is.
    if (format) return;
    if (typeof value === 'number') this.#serials.add(value);
    if (style.kind !== 'text' || !value) return;
    this.#texts.add(String(value), row);
    if (this.#texts.count <= TEXTS_TO_SURVEY && looksLikeValue(String(value).trim()))
      this.#valuesAsText.add(String(value), row);
  }

  warn(title: string, styles: ColumnStyles, placeOf: (row: number) => Wording, reading: ReadJob): void {
    const { kind, code, count } = styles.usual();
    const tell = (tally: Tally, phrase: Phrase): void => reading.warn(phrase, cellsIn(title, tally, placeOf));
    if (this.#valuesAsText.count * 2 > Math.min(this.#texts.count, TEXTS_TO_SURVEY)) {
      tell(
        this.#valuesAsText,
        'In column {column}, {value} at {place} looks like a number or a date, but is text in the workbook and stays text.',
      );
    } else if (this.#texts.count && (kind === 'numeric' || kind === 'date')) {
      tell(this.#texts, kind === 'date' ? NOT_A_DATE : NOT_A_NUMBER);
    }
    if (kind === 'numeric' && !code) this.#serials.warnIfDates(count, title, reading);
  }
}
