import type { CellValue, Prop, RowData } from '../../api/data.js';
import { isPlainObject } from '../../model/values.js';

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

/** The records as JSON, given the props of their columns. Throws, naming the record, if it cannot hold one. */
export function rowsToJson(
  data: readonly RowData[],
  props: Prop[],
  sourceRows: Iterable<number> = data.keys(),
): string {
  const texts = Array.from(sourceRows, (sourceRow) => {
    try {
      return JSON.stringify(withGetters(data[sourceRow], props), replace) ?? 'null';
    } catch (cause) {
      // A cycle through a Map or a Set makes new objects without end.
      const reason = cause instanceof RangeError ? 'it holds itself' : String((cause as Error).message).split('\n')[0];
      throw new TypeError(`hot-grid: data[${sourceRow}] cannot be submitted: ${reason}.`, { cause });
    }
  });
  return `[${texts.join(',')}]`;
}
