// What text means, by locale. The built-ins share it, and it is not published.
export { asTyped, foldCase, withDigitsOf, withLatinDigits } from '../text/characters.js';
export { formatOf, localeFormat } from '../text/dates/format.js';
export { indexOfName, monthsInDate, namesAlone } from '../text/dates/names.js';
export type { DateFormat, Field as DateField } from '../text/dates/pieces.js';
export { orderOf, readClock, readDate, type DateOrder } from '../text/dates/read-date.js';
export * from '../text/dates/wall-clock.js';
export { checkTwoDigitYearMax, TWO_DIGIT_YEAR_MAX } from '../text/dates/years.js';
export * from '../text/meaning.js';
export { isExact, readPlainNumber, shifted } from '../text/numbers/decimals.js';
export { NOTATION_BY_MARK, notationsOf, type NumberNotation } from '../text/numbers/notation.js';
export { ordinalEnding } from '../text/numbers/ordinals.js';
export { readNumber, readNumberIn, TOO_PRECISE, type NumberReading } from '../text/numbers/read-number.js';
