// What each entry of `columnSummary` asks for, checked and with its defaults.
import { badValue, checkIndex, type CellValue, type Remap } from '../../kit/index.js';

/** One result, and the cell that shows it. Indexes are source indexes. */
export interface SummaryEndpoint {
  type: 'sum' | 'min' | 'max' | 'count' | 'average' | 'custom';
  destinationRow: number;
  destinationColumn: number;
  /** Counts `destinationRow` back from the last record, which is then 0. @default false */
  reversedRowCoords?: boolean;
  /** The column to sum up. @default destinationColumn */
  sourceColumn?: number;
  /** The rows to sum up, each as `[first, last]` or `[row]`. @default all rows */
  ranges?: readonly (readonly number[])[];
  /** Works out a `custom` result. `values` are those in the ranges. */
  customFunction?(
    endpoint: Required<Pick<SummaryEndpoint, 'sourceColumn' | 'ranges'>> & SummaryEndpoint,
    values: CellValue[],
  ): CellValue;
  /** Reads text that starts with a number, such as `3 kg`, as that number. @default false */
  forceNumeric?: boolean;
  /** With `false`, a value that is no number is reported as well as skipped. @default true */
  suppressDataTypeErrors?: boolean;
  /** The number of decimals to round to. `true` is none. @default false */
  roundFloat?: number | boolean;
  /** @default true */
  readOnly?: boolean;
}

const TYPES = ['sum', 'min', 'max', 'count', 'average', 'custom'];

/** Copies of the entries. It throws, naming the entry, if one cannot be worked out. */
export function readEndpoints(given: unknown): SummaryEndpoint[] {
  if (!Array.isArray(given)) throw badValue('columnSummary', given, 'an array, or a function that gives one');
  return given.map((entry: SummaryEndpoint, index) => {
    const name = `columnSummary[${index}]`;
    const type = String(entry?.type).toLowerCase() as SummaryEndpoint['type'];
    if (!TYPES.includes(type)) throw badValue(`${name}.type`, entry?.type, `one of "${TYPES.join('", "')}"`);
    if (type === 'custom' && typeof entry.customFunction !== 'function') {
      throw badValue(`${name}.customFunction`, entry.customFunction, 'a function');
    }
    checkIndex(`${name}.destinationRow`, entry.destinationRow);
    checkIndex(`${name}.destinationColumn`, entry.destinationColumn);
    checkIndex(`${name}.sourceColumn`, entry.sourceColumn ?? 0);
    const isRange = (range: unknown): boolean =>
      Array.isArray(range) && range.length > 0 && range.every(Number.isInteger);
    if (entry.ranges && !(Array.isArray(entry.ranges) && entry.ranges.every(isRange))) {
      throw badValue(`${name}.ranges`, entry.ranges, 'a list of ranges of rows, such as [[0, 4], [6]]');
    }
    return { ...entry, type };
  });
}

/** A range takes in rows that are added inside it, and ends at the nearest rows that are left. */
function followRange([first, last = first]: readonly number[], remap: Remap): number[][] {
  while (first <= last && remap(first) < 0) first++;
  while (first <= last && remap(last) < 0) last--;
  return first <= last ? [[remap(first), remap(last)]] : [];
}

/** An entry after rows were added or removed. A destination that is gone is -1. */
export function followRows(endpoint: SummaryEndpoint, remap: Remap): SummaryEndpoint {
  const { destinationRow, reversedRowCoords, ranges } = endpoint;
  return {
    ...endpoint,
    destinationRow: reversedRowCoords || destinationRow < 0 ? destinationRow : remap(destinationRow),
    ranges: ranges?.flatMap((range) => followRange(range, remap)),
  };
}

/** The same for columns. */
export function followColumns(endpoint: SummaryEndpoint, remap: Remap): SummaryEndpoint {
  const { destinationColumn, sourceColumn = destinationColumn } = endpoint;
  const follow = (col: number): number => (col < 0 ? col : remap(col));
  return { ...endpoint, destinationColumn: follow(destinationColumn), sourceColumn: follow(sourceColumn) };
}
