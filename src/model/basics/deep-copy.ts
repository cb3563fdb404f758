import type { CellValue } from '../../api/data.js';
import { isPlainObject } from './values.js';

/**
 * Copies lists, object literals and dates to any depth, cycles included, but for what `isShared` picks. An instance of
 * a class cannot be copied safely, and is shared too.
 */
export function deepCopy<Value>(value: Value, isShared: (part: object) => boolean = () => false): Value {
  // Most values of a large paste are plain.
  if (typeof value !== 'object') return value;
  /** Copies by their originals, which end a cycle. */
  const copies = new Map<object, object>();

  function copyPart(part: CellValue): CellValue {
    if (typeof part !== 'object' || part === null || isShared(part)) return part;
    if (typeof part.getTime === 'function') return new Date(part.getTime());
    if (!Array.isArray(part) && !isPlainObject(part)) return part;
    if (copies.has(part)) return copies.get(part);
    const copy: CellValue = Array.isArray(part) ? part.slice() : { ...part };
    for (const key of Array.isArray(copy) ? copy.keys() : Object.keys(copy)) {
      if (typeof copy[key] !== 'object' || copy[key] === null) continue;
      // Most records are flat, and noting a million of them would take longer than copying them.
      copies.set(part, copy);
      copy[key] = copyPart(copy[key]);
    }
    return copy;
  }

  return copyPart(value);
}
