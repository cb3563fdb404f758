// The ways to find a value in a row or a column. Each gives an index from 0, or -1.
import { countWhile } from '../../model/basics/splice.js';
import { Range } from '../graph/range.js';
import { compare, lookupKey } from '../values/compare.js';
import type { Result, Table } from '../values/value.js';
import { hasWildcards, patternTest } from '../values/wildcards.js';
import { listOf } from './collect.js';

export function findByTest(line: Table, test: (value: Result) => boolean, fromEnd = false): number {
  const values = line.values();
  return fromEnd ? values.findLastIndex(test) : values.findIndex(test);
}

export function findExact(line: Table, wanted: Result, fromEnd = false): number {
  const key = lookupKey(wanted);
  const strip = line instanceof Range && line.strip();
  if (!strip) return findByTest(line, (value) => lookupKey(value) === key, fromEnd);
  const positions = strip.positionsOf(key, lookupKey);
  const count = countWhile(positions.length, (nth) => positions[nth] < line.usedHeight);
  return count ? positions[fromEnd ? count - 1 : 0] : -1;
}

/** Text may have wildcards. */
export function findByPattern(line: Table, wanted: Result, fromEnd = false): number {
  const isPattern = typeof wanted === 'string' && hasWildcards(wanted);
  return isPattern ? findByTest(line, patternTest(wanted), fromEnd) : findExact(line, wanted, fromEnd);
}

/**
 * The last value that does not come after `wanted`, in a line that is sorted in `direction`. Values of another kind are
 * passed over. It halves as Excel does, so that a line that is not sorted gives Excel's answer too.
 */
export function findInSorted(line: Table, wanted: Result, direction: 1 | -1): number {
  const { values, length } = listOf(line);
  const counts = (index: number): boolean => values[index] !== null && typeof values[index] === typeof wanted;
  let [low, high, found] = [0, length - 1, -1];
  while (low <= high) {
    const middle = (low + high) >> 1;
    let probe = middle;
    while (probe <= high && !counts(probe)) probe++;
    const order = probe > high ? 1 : compare(values[probe], wanted) * direction;
    if (order === 0) {
      while (direction === 1 && probe < high && counts(probe + 1) && compare(values[probe + 1], wanted) === 0) probe++;
      return probe;
    }
    if (order < 0) [found, low] = [probe, probe + 1];
    else high = middle - 1;
  }
  return found;
}

/** The value itself, or else the nearest on one `side` of it, in a line of any order. */
export function findNearest(line: Table, wanted: Result, side: 1 | -1, fromEnd: boolean): number {
  const exact = findExact(line, wanted, fromEnd);
  if (exact >= 0) return exact;
  const { values, length } = listOf(line);
  let found = -1;
  for (let step = 0; step < length; step++) {
    const index = fromEnd ? length - 1 - step : step;
    if (values[index] === null || compare(values[index], wanted) * side < 0) continue;
    if (found < 0 || compare(values[index], values[found]) * side < 0) found = index;
  }
  return found;
}

/** The same by halving, in a line that is sorted in `direction`. Side 0 takes only the value itself. */
export function findNearestInSorted(line: Table, wanted: Result, side: number, direction: 1 | -1): number {
  const { values, length } = listOf(line);
  // Empty cells come last.
  const order = (index: number): number => (values[index] === null ? 1 : compare(values[index], wanted) * direction);
  const before = countWhile(length, (index) => order(index) < 0);
  if (before < length && order(before) === 0) return before;
  if (side === 0) return -1;
  if (side !== direction) return before - 1;
  return before < length && values[before] !== null ? before : -1;
}
