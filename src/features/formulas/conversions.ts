// Between what a cell holds and what a formula works with. A date is text in its cell's format, and a serial to a formula.
import type { Input } from '../../formulas/graph/source.js';
import { to15Digits } from '../../formulas/values/coerce.js';
import { serialInIso } from '../../formulas/values/moments.js';
import { LAST_DAY, SECONDS_IN_DAY, serialOfTime, timeOfSerial } from '../../formulas/values/serials.js';
import type { Result } from '../../formulas/values/value.js';
import {
  DAY,
  isDate,
  numberLocaleOf,
  readableText,
  readNumber,
  type CellProperties,
  type CellValue,
} from '../../kit/index.js';

/** Text that may be a number. One with a zero before its digits is a code, such as `00123`, or a time. */
const NUMBER_LIKE = /^(?!0\d(?!:))[-+−.,(\p{Nd}\p{Sc}]/u;

/** Makes sure that text is not taken for a formula or a date. */
const asText = (text: string): string => `'${text}`;

/** A cell without a type stores what is typed as text, and `5` must add up all the same. */
function untypedInput(text: string, column: CellProperties): Input {
  if (!NUMBER_LIKE.test(text)) return /^(TRUE|FALSE)$/.test(text) ? text === 'TRUE' : asText(text);
  const number = serialInIso(text) ?? readNumber(text, numberLocaleOf(column));
  return typeof number === 'number' ? number : asText(text);
}

function typedInput(value: CellValue, column: CellProperties): Input {
  const { CELL_TYPE: type, valueScale, valueParser, checkedTemplate = true, uncheckedTemplate = false } = column;
  if (type === 'date' || type === 'time') {
    const place = valueScale?.toNumber(value, column);
    if (place === undefined) return undefined;
    return type === 'date' ? serialOfTime(place * DAY) : place / SECONDS_IN_DAY;
  }
  if (type !== 'checkbox' && (type !== 'numeric' || typeof value !== 'string')) return undefined;
  const parsed: CellValue = valueParser?.(value, column);
  if (type === 'numeric') return typeof parsed === 'number' ? parsed : undefined;
  return parsed === checkedTemplate || parsed === uncheckedTemplate ? parsed === checkedTemplate : undefined;
}

/**
 * Gives the input for a value of a column. It goes by the column's type and not the cell's, since `cells()` may itself ask
 * for the result that is being worked out.
 */
export function inputMaker(column: CellProperties, hasFormulas: boolean): (value: CellValue) => Input {
  const keepsNumbers = column.CELL_TYPE !== 'checkbox' && !column.valueScale;
  const isText = Object.hasOwn(column, 'type') && (column.type === 'text' || column.type === 'password');
  return (value) => {
    if (typeof value === 'number' && keepsNumbers) return value;
    if (value == null || value === '') return null;
    if (hasFormulas && typeof value === 'string' && /^['=]./s.test(value)) return value;
    const typed = typedInput(value, column);
    if (typed !== undefined) return typed;
    if (typeof value === 'string') return isText ? asText(value) : untypedInput(value, column);
    return typeof value === 'object' && !isDate(value) ? asText(readableText(value, column)) : value;
  };
}

/** A result as a value that its cell could hold. */
export function valueOfResult(result: Result, cell: CellProperties): CellValue {
  const { CELL_TYPE: type, valueScale } = cell;
  if (typeof result === 'boolean' && type === 'checkbox') {
    return (result ? cell.checkedTemplate : cell.uncheckedTemplate) ?? result;
  }
  if (typeof result !== 'number') return result;
  if (valueScale && Math.abs(result) < LAST_DAY + 1) {
    if (type === 'date') return valueScale.fromNumber(timeOfSerial(result) / DAY, cell);
    if (type === 'time') return valueScale.fromNumber((result - Math.floor(result)) * SECONDS_IN_DAY, cell);
  }
  // So 0.1 + 0.2 is shown, copied and saved as 0.3. Other formulas get every digit.
  return Number.isInteger(result) ? result : to15Digits(result);
}
