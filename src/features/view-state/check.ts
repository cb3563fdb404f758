// A state is checked whole before any of it is used. Keys that are not known here are passed over.
import { badValue, isPlainObject, messageOf, type GridState } from '../../kit/index.js';
import { checkConditions, type ColumnConditions } from '../filters/conditions.js';
import { isStateValue } from './values.js';

export const VERSION = 1;
const MOST_WIDTH = 100_000;

/** Throws unless `value` is right. `path` says where in the state it is. */
type Check = (value: unknown, path: string) => void;

function is(expected: string, test: (value: unknown) => boolean): Check {
  return (value, path) => {
    if (!test(value)) throw badValue(path, value, expected);
  };
}

function optional(check: Check): Check {
  return (value, path) => value === undefined || check(value, path);
}

function listOf(check: Check): Check {
  return (value, path) => {
    if (!Array.isArray(value)) throw badValue(path, value, 'an array');
    for (const [index, entry] of value.entries()) check(entry, `${path}[${index}]`);
  };
}

function objectWith(checks: Record<string, Check>): Check {
  return (value, path) => {
    if (!isPlainObject(value)) throw badValue(path, value, 'an object');
    for (const [key, check] of Object.entries(checks)) check(Reflect.get(value as object, key), `${path}.${key}`);
  };
}

const text = is('text', (value) => typeof value === 'string');
const flag = optional(is('true or false', (value) => typeof value === 'boolean'));
const count = is('a whole number from 1', (value) => Number.isSafeInteger(value) && (value as number) >= 1);
const width = is('a width in pixels', (value) => typeof value === 'number' && value > 0 && value <= MOST_WIDTH);
const order = is('"asc" or "desc"', (value) => value === 'asc' || value === 'desc');
const condition = objectWith({ name: text, args: listOf(is('a value of a filter', isStateValue)) });

const filter: Check = (value, path) => {
  objectWith({ column: text, operation: text, conditions: listOf(condition) })(value, path);
  try {
    checkConditions(value as ColumnConditions);
  } catch (cause) {
    throw new TypeError(messageOf(cause).replace('hot-grid: ', `hot-grid: in ${path}, `), { cause });
  }
};

const checkVersion1 = objectWith({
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
  checkVersion1(given, 'state');
  return JSON.parse(JSON.stringify(given)) as GridState;
}
