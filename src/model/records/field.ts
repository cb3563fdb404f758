import type { CellValue, Prop, RowData } from '../../api/data.js';
import { copyOf, isPlainObject } from '../basics/values.js';

type Key = string | number;

/** One value of a record: how to read it and how to write it. */
export interface Field {
  readonly prop: Prop;
  read(record: RowData): CellValue;
  write(record: RowData, value: CellValue): void;
  /** Gives a copy of the record with the new value, which shares everything that is not on the way to it. */
  replace(record: RowData, value: CellValue): RowData;
  isFrozenIn(record: RowData): boolean;
  /** Where a write would have to make an object on its way to the value. */
  gapIn(record: RowData): Gap | undefined;
}

/** The place on a path that holds no object, and what it holds instead. */
export interface Gap {
  field: Field;
  value: CellValue;
}

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

// Keys such as `__proto__` and `constructor` lead to objects that all code shares, so they count only as own keys.
const isInherited = (key: Key): boolean => key in Object.prototype;

function get(owner: RowData, key: Key): CellValue {
  return isObject(owner) && (!isInherited(key) || Object.hasOwn(owner, key)) ? owner[key] : undefined;
}

function set(owner: RowData, key: Key, value: CellValue): void {
  if (value === undefined && (Array.isArray(owner) || isPlainObject(owner))) {
    // This is how undoing the first write to a key leaves the record as it was.
    Reflect.deleteProperty(owner, key);
    while (Array.isArray(owner) && owner.length && !(owner.length - 1 in owner)) owner.pop();
  } else if (isInherited(key)) {
    Object.defineProperty(owner, key, { value, writable: true, enumerable: true, configurable: true });
  } else {
    owner[key] = value;
  }
}

function shallowCopy(owner: RowData): RowData {
  if (Array.isArray(owner)) return owner.slice();
  return isObject(owner) ? Object.setPrototypeOf({ ...owner }, Object.getPrototypeOf(owner)) : {};
}

function writeAlong(owner: RowData, [key, ...rest]: Key[], value: CellValue): void {
  if (!rest.length) return set(owner, key, value);
  if (!isObject(get(owner, key))) set(owner, key, {});
  writeAlong(owner[key], rest, value);
}

function replaceAlong(owner: RowData, [key, ...rest]: Key[], value: CellValue): RowData {
  const copy = shallowCopy(owner);
  set(copy, key, rest.length ? replaceAlong(get(owner, key), rest, value) : value);
  return copy;
}

function isFrozenAlong(owner: RowData, [key, ...rest]: Key[]): boolean {
  return isObject(owner) && (Object.isFrozen(owner) || (rest.length > 0 && isFrozenAlong(get(owner, key), rest)));
}

function gapAlong(record: RowData, path: Key[]): Gap | undefined {
  let value: CellValue = record;
  for (let depth = 1; depth < path.length; depth++) {
    value = get(value, path[depth - 1]);
    if (!isObject(value)) return { field: createField(path.slice(0, depth).join('.')), value };
  }
  return undefined;
}

/** Whether a value is nothing but the objects of a path. */
export const isHollow = (value: CellValue): boolean => isPlainObject(value) && Object.values(value).every(isHollow);

/** The field of one ordinary key, as nearly all are. */
function plainField(key: Key): Field {
  return {
    prop: key,
    read: (record) => record?.[key],
    write(record, value) {
      if (value === undefined) set(record, key, value);
      else record[key] = value;
    },
    replace: (record, value) => replaceAlong(record, [key], value),
    isFrozenIn: (record) => isObject(record) && Object.isFrozen(record),
    gapIn: () => undefined,
  };
}

export function createField(prop: Prop, dotNotation = true): Field {
  if (typeof prop === 'function') {
    return {
      prop,
      read: (record) => (record == null ? undefined : prop(record)),
      // An accessor takes `undefined` for a read.
      write: (record, value) => void prop(record, value ?? null),
      replace(record, value) {
        // Nothing tells how deep an accessor writes.
        const copy = shallowCopy(copyOf(record));
        prop(copy, value ?? null);
        return copy;
      },
      isFrozenIn: Object.isFrozen,
      gapIn: () => undefined,
    };
  }

  const whole = [prop];
  const steps = dotNotation && typeof prop === 'string' ? prop.split('.') : whole;
  // A key with a dot in it wins over the path that it spells.
  const pathIn = (record: RowData): Key[] => (steps.length > 1 && !Object.hasOwn(record ?? {}, prop) ? steps : whole);
  if (steps.length === 1 && !isInherited(prop)) return plainField(prop);
  return {
    prop,
    read: (record) => pathIn(record).reduce(get, record),
    write: (record, value) => writeAlong(record, pathIn(record), value),
    replace: (record, value) => replaceAlong(record, pathIn(record), value),
    isFrozenIn: (record) => isFrozenAlong(record, pathIn(record)),
    gapIn: (record) => (steps.length > 1 ? gapAlong(record, pathIn(record)) : undefined),
  };
}
