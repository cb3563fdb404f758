import { badValue } from '../../model/basics/errors.js';

/** The default of the setting `twoDigitYearMax`. */
export const TWO_DIGIT_YEAR_MAX = 2049;

/** All of the hundred years that it ends must have four digits. */
export function checkTwoDigitYearMax(year: number | undefined): void {
  if (year === undefined || (Number.isInteger(year) && year >= 1099 && year <= 9999)) return;
  throw badValue('twoDigitYearMax', year, 'a year from 1099 to 9999, such as 2049');
}

/** The year that ends in `twoDigits`, of the hundred up to `lastYear`. */
export function fullYear(twoDigits: number, lastYear = TWO_DIGIT_YEAR_MAX): number {
  return lastYear - ((lastYear - twoDigits) % 100);
}
