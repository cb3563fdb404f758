// A state is checked whole before any of it is used. Keys that are not known here are passed over.
import { badValue, isPlainObject, messageOf, type GridState } from '../../kit/index.js';
import { checkConditions, type ColumnConditions } from '../filters/conditions.js';
import { isStateValue } from './values.js';

export const VERSION = 1;
const MOST_WIDTH = 100_000;

export const isWidth = (value: unknown): boolean => typeof value === 'number' && value > 0 && value <= MOST_WIDTH;

/** Gives a copy of `value`, or throws unless it is right. `path` says where in the state it is. */
type Reader = (value: unknown, path: string) => unknown;

function is(expected: string, test: (value: unknown) => boolean): Reader {
  return (value, path) => {
    if (!test(value)) throw badValue(path, value, expected);
    return value;
  };
}

function optional(read: Reader): Reader {
  return (value, path) => (value === undefined ? undefined : read(value, path));
}

function listOf(read: Reader): Reader {
  return (value, path) => {
    if (!Array.isArray(value)) throw badValue(path, value, 'an array');
    return Array.from(value, (entry, index) => read(entry, `${path}[${index}]`));
  };
}

function objectWith(readers: Record<string, Reader>): Reader {
  return (value, path) => {
    if (!isPlainObject(value)) throw badValue(path, value, 'an object');
    const entries = Object.entries(readers).map(([key, read]) => [key, read(value[key], `${path}.${key}`)]);
    return Object.fromEntries(entries.filter(([, part]) => part !== undefined));
  };
}

const text = is('text', (value) => typeof value === 'string');
const flag = optional(is('true or false', (value) => typeof value === 'boolean'));
const count = is('a whole number from 1', (value) => Number.isSafeInteger(value) && (value as number) >= 1);
const width = is('a width in pixels', isWidth);
const order = is('"asc" or "desc"', (value) => value === 'asc' || value === 'desc');
const stateValue = is('a value of a filter', isStateValue);
const filterValue: Reader = (value, path) => JSON.parse(JSON.stringify(stateValue(value, path)));
const condition = objectWith({ name: text, args: listOf(filterValue) });

const filter: Reader = (value, path) => {
  const copy = objectWith({ column: text, operation: text, conditions: listOf(condition) })(value, path);
  try {
    checkConditions(copy as ColumnConditions);
  } catch (cause) {
    throw new TypeError(messageOf(cause).replace('hot-grid: ', `hot-grid: in ${path}, `), { cause });
  }
  return copy;
};

const readVersion1 = objectWith({
  version: is(String(VERSION), (value) => value === VERSION),
  columns: optional(listOf(objectWith({ id: text, width: optional(width), hidden: flag, frozen: flag }))),
  sort: optional(listOf(objectWith({ column: text, order }))),
  filters: optional(listOf(filter)),
  groups: optional(listOf(text)),
  page: optional(objectWith({ number: count, size: count })),
});

/** Gives a copy of `given`, or throws if that is no state that this release can read. */
export function readState(given: unknown): GridState {
  const { version } = Object(given);
  if (typeof version === 'number' && version > VERSION) {
    throw new RangeError(`hot-grid: the state has version ${version}, and this release reads version ${VERSION}.`);
  }
  return readVersion1(given, 'state') as GridState;
}
