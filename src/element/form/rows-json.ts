import type { CellValue, Prop, RowData } from '../../api/data.js';
import { isPlainObject } from '../../model/basics/values.js';

const kindOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

/** A value that JSON would refuse, or would turn into `null` or `{}`, in a form that keeps all of it. */
function keepWhole(value: CellValue): unknown {
  // Most readers of JSON would round the digits of a number.
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) return String(value);
  if (typeof value !== 'object' || !value || Array.isArray(value)) return value;
  const kind = kindOf(value);
  if (kind === 'Set' || (ArrayBuffer.isView(value) && kind !== 'DataView')) return [...(value as Iterable<unknown>)];
  if (kind === 'RegExp' || kind === 'BigInt') return String(value);
  if (kind === 'Map') {
    const entries = [...(value as Map<unknown, unknown>)];
    return entries.every(([key]) => typeof key === 'string') ? Object.fromEntries(entries) : entries;
  }
  if (['Object', 'String', 'Number', 'Boolean'].includes(kind) || Object.keys(value).length) return value;
  throw new TypeError(`a ${kind} has no form in JSON`);
}

function replace(this: Record<string, CellValue>, key: string, value: CellValue): unknown {
  const given: unknown = this[key];
  // An invalid date's `toJSON` has already made it null.
  return value === null && given && kindOf(given) === 'Date' ? String(given) : keepWhole(value);
}

/** A class may keep what its columns show behind getters, which JSON does not see. */
function withGetters(record: RowData, props: Prop[]): unknown {
  if (Object(record) !== record || Array.isArray(record) || isPlainObject(record) || record.toJSON) return record;
  const keys = props.flatMap((prop) => (typeof prop === 'string' ? [prop, prop.split('.')[0]] : []));
  return { ...Object.fromEntries(keys.filter((key) => key in record).map((key) => [key, record[key]])), ...record };
}

/** Whether JSON holds a value as it is. This is many times quicker to tell than it is to write JSON with a replacer. */
function isPlain(value: CellValue, depth = 8): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object' || !value) return typeof value !== 'bigint' && typeof value !== 'function';
  if (depth === 0) return false;
  if (Array.isArray(value)) return value.every((item) => isPlain(item, depth - 1));
  if (value instanceof Date) return !Number.isNaN(value.getTime());
  if (!isPlainObject(value)) return false;
  for (const key in value) if (!isPlain(value[key], depth - 1)) return false;
  return true;
}

/** Why a record cannot be submitted. */
export class RowError extends TypeError {
  readonly sourceRow: number;

  constructor(sourceRow: number, cause: unknown) {
    // A cycle through a Map or a Set makes new objects without end.
    const reason = cause instanceof RangeError ? 'it holds itself' : String((cause as Error).message).split('\n')[0];
    super(`hot-grid: data[${sourceRow}] cannot be submitted: ${reason}.`, { cause });
    this.sourceRow = sourceRow;
  }
}

function rowToJson(data: readonly RowData[], props: Prop[], sourceRow: number): string {
  try {
    return JSON.stringify(withGetters(data[sourceRow], props), replace) ?? 'null';
  } catch (cause) {
    throw new RowError(sourceRow, cause);
  }
}

/** The records as JSON, given the props of their columns. Throws, naming the record, if it cannot hold one. */
export function rowsToJson(data: readonly RowData[], props: Prop[]): string {
  if (data.every((record) => isPlain(record))) return JSON.stringify(data);
  return `[${Array.from(data.keys(), (sourceRow) => rowToJson(data, props, sourceRow)).join(',')}]`;
}

/** Throws as `rowsToJson` would for the records, or for these of them. */
export function checkRows(data: readonly RowData[], props: Prop[], sourceRows: Iterable<number> = data.keys()): void {
  for (const sourceRow of sourceRows) if (!isPlain(data[sourceRow])) rowToJson(data, props, sourceRow);
}
