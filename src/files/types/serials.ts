import type { ReadJob } from '../read-job.js';
import { quote } from '../wording.js';

const DATE_TITLE = /date|datum|fecha|(?<![a-z])(?:due|day|born|dob|created|updated|start|end|when|since)(?![a-z])/i;

/** Counts the numbers of a column that may be dates, as a spreadsheet holds them. */
export class Serials {
  /** Whole numbers that a spreadsheet would show as dates between 1954 and 2064. */
  #count = 0;
  /** Those of them between 2010 and 2035. */
  #recent = 0;

  add(number: number): void {
    if (!Number.isInteger(number)) return;
    if (number > 20_000 && number < 60_000) this.#count++;
    if (number > 40_178 && number < 49_675) this.#recent++;
  }

  /** `numbers` is how many the column has in all. */
  warnIfDates(numbers: number, title: string, reading: ReadJob): void {
    const mayBeDates = DATE_TITLE.test(title) ? this.#count === numbers : this.#recent > 2 && this.#recent === numbers;
    if (!mayBeDates || !numbers) return;
    reading.warn(
      'Column {column} may hold dates as spreadsheet serial numbers. They were read as numbers; format them as dates before saving.',
      { column: quote(title) },
    );
  }
}
