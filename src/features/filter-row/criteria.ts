// The short notation of the filter row, to conditions and back: `tea`, `=tea`, `<>tea`, `>5`, `1..9`.
import { asMeantByPerson, asTyped, isEmpty, labelText, percentText } from '../../kit/index.js';
import type { CellProperties, CellValue } from '../../kit/index.js';
import type { Condition, ConditionName } from '../filters/conditions.js';
import { placeOfArgument } from '../filters/tests.js';

/** Of two signs that start alike, the longer comes first. */
const SIGNS: Record<string, ConditionName> = {
  '<>': 'neq',
  '!=': 'neq',
  '≠': 'neq',
  '>=': 'gte',
  '≥': 'gte',
  '<=': 'lte',
  '≤': 'lte',
  '>': 'gt',
  '<': 'lt',
  '=': 'eq',
  '!': 'not_contains',
};
const SAME_AS: Partial<Record<ConditionName, ConditionName>> = {
  date_before: 'lt',
  date_before_or_equal: 'lte',
  date_after: 'gt',
  date_after_or_equal: 'gte',
};
const BLANK = '""';
const RANGE = '..';

const hasScale = (column: CellProperties): boolean => column.CELL_TYPE === 'numeric' || Boolean(column.valueScale);

/** The value that a person means by `text`, if it can be compared by size. */
function boundIn(text: string, column: CellProperties): CellValue {
  const meant = asMeantByPerson(text, column);
  const place = placeOfArgument(meant, column);
  if (place === undefined) return undefined;
  return column.valueScale ? meant : place;
}

function comparison(name: ConditionName, texts: string[], column: CellProperties): Condition[] | undefined {
  const args = texts.map((text) => boundIn(text.trim(), column));
  return args.includes(undefined) ? undefined : [{ name, args }];
}

function readSigned(name: ConditionName, rest: string, column: CellProperties): Condition[] | undefined {
  // The value is still being typed.
  if (!rest) return [];
  const isEquality = name === 'eq' || name === 'neq';
  if (isEquality && rest === BLANK) return [{ name: name === 'eq' ? 'empty' : 'not_empty', args: [] }];
  const takesText = name === 'not_contains' || (isEquality && !hasScale(column));
  return takesText ? [{ name, args: [rest] }] : comparison(name, [rest], column);
}

function readRange([from, to, ...more]: string[], column: CellProperties): Condition[] | undefined {
  if (more.length) return undefined;
  if (from && to) return comparison('between', [from, to], column);
  return comparison(from ? 'gte' : 'lte', [from || to], column);
}

/** The conditions that a text stands for. It is `undefined` if a column of numbers or dates can make nothing of it. */
export function readCriteria(given: string, column: CellProperties): Condition[] | undefined {
  const text = given.trim();
  if (!text) return [];
  const typed = asTyped(text);
  const sign = Object.keys(SIGNS).find((one) => typed.startsWith(one));
  const contains: Condition[] = [{ name: 'contains', args: [text] }];
  if (sign || typed.includes(RANGE)) {
    const read = sign
      ? readSigned(SIGNS[sign], text.slice(sign.length).trim(), column)
      : readRange(typed.split(RANGE), column);
    return read ?? (hasScale(column) ? undefined : contains);
  }
  if (column.CELL_TYPE === 'numeric') return comparison('eq', [text], column);
  // A bare number is part of a date, such as its year.
  const isWholeValue = column.valueScale && /\D/.test(typed);
  return (isWholeValue && comparison('eq', [text], column)) || contains;
}

/** The text for some conditions, or `undefined` if the notation has none. */
export function writeCriteria(conditions: readonly Condition[], column: CellProperties): string | undefined {
  if (conditions.length !== 1) return conditions.length ? undefined : '';
  const [{ name: given, args }] = conditions;
  const name = SAME_AS[given] ?? given;
  if (name === 'empty' || (name === 'eq' && isEmpty(args[0]))) return `=${BLANK}`;
  if (name === 'not_empty') return `<>${BLANK}`;
  if (name === 'contains') return String(args[0] ?? '');
  const texts = args.map((value) => percentText(value, column) ?? labelText(value, column));
  if (name === 'between') return texts.join(RANGE);
  const sign = Object.keys(SIGNS).find((one) => SIGNS[one] === name);
  return sign && sign + texts[0];
}
