// The short notation of the filter row, to conditions and back: `tea`, `=tea`, `<>tea`, `>5`, `1..9`.
import { asMeantByPerson, asTyped, isEmpty, isEqual, labelText, percentText } from '../../kit/index.js';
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
  // A mark of direction before a sign must not shift what follows it.
  const text = given.replace(/^[\s\p{Cf}]+/u, '').trim();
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

/** Of the ways to say one thing, the one that the notation has. */
function plainForm({ name, args }: Condition): Condition {
  if (isEmpty(args[0]) && (name === 'eq' || name === 'neq'))
    return { name: name === 'eq' ? 'empty' : 'not_empty', args: [] };
  return { name: SAME_AS[name] ?? name, args };
}

function textFor({ name, args }: Condition, column: CellProperties): string | undefined {
  if (name === 'empty') return `=${BLANK}`;
  if (name === 'not_empty') return `<>${BLANK}`;
  if (name === 'contains') return String(args[0] ?? '');
  const texts = args.map((value) => percentText(value, column) ?? labelText(value, column));
  if (name === 'between') return texts.join(RANGE);
  const sign = Object.keys(SIGNS).find((one) => SIGNS[one] === name);
  return sign && sign + texts[0];
}

/** Sizes are compared by where they lie on the column's scale, and all else by its text. */
function meaningOf({ name, args }: Condition, column: CellProperties): unknown[] {
  const isByText = name.endsWith('contains') || (name.endsWith('eq') && !hasScale(column));
  const used = args.slice(0, name === 'between' ? 2 : name.endsWith('empty') ? 0 : 1);
  return [name, ...used.map((value) => (isByText ? labelText(value, column) : placeOfArgument(value, column)))];
}

/** The text for some conditions, or `undefined` if the notation has none. "Contains >5" has none: `>5` means another. */
export function writeCriteria(conditions: readonly Condition[], column: CellProperties): string | undefined {
  if (conditions.length !== 1) return conditions.length ? undefined : '';
  const condition = plainForm(conditions[0]);
  const text = textFor(condition, column);
  const readBack = text === undefined ? undefined : readCriteria(text, column)?.[0];
  return readBack && isEqual(meaningOf(readBack, column), meaningOf(condition, column)) ? text : undefined;
}
