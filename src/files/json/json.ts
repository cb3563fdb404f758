import { checkLimit, LIMITS, stringify } from '../../kit/index.js';
import { looksLikeData, TOP_ROWS } from '../table/header.js';
import { jsonValues } from './json-values.js';
import { checkCells } from '../limits.js';
import { checkItemCount, checkLongJson } from './long-json.js';
import type { ReadJob } from '../read-job.js';
import type { RawTable } from '../table/table.js';
import { fileError, quote, say } from '../wording.js';

type Fields = Record<string, unknown>;

const COMMENTS = /^(?:\s|\/\/.*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*/;
/** An object below this depth, or at a longer path, stays one cell. Each column under it would repeat the path. */
const MAX_DEPTH = 8;
const MAX_PATH_LENGTH = 500;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const asCell = (value: unknown): unknown =>
  typeof value === 'object' && value !== null ? JSON.stringify(value) : value;
const startOf = (text: string): string => text.slice(0, 1 << 16).replace(COMMENTS, '');

/** A header such as `[id],[name]` starts with a bracket too. */
export function looksLikeJson(text: string): boolean {
  return /^(?:\{\s*(?:["'}/]|\w+\s*:|$)|\[\s*(?:[[\]{"/]|(?:-?[\d.]+|true|false|null)\s*,|$))/.test(startOf(text));
}

/** The records of an object whose values are all objects with the same keys. Keys that count rows make them columns. */
function fromKeyed(object: Fields, reading: ReadJob): unknown[] | undefined {
  const entries = Object.entries(object) as [string, Fields][];
  if (entries.length < 2 || !entries.every(([, value]) => isFields(value))) return undefined;
  const keys = Object.keys(entries[0][1]);
  if (!keys.length || !entries.every(([, value]) => keys.some((key) => key in value))) return undefined;
  const isAligned = entries.every(([, column]) => Object.keys(column).join() === keys.join());
  if (isAligned && keys.every((key, row) => key === String(row))) {
    return keys.map((row) => Object.fromEntries(entries.map(([title, column]) => [title, column[row]])));
  }
  let title = 'key';
  while (entries.some(([, record]) => title in record)) title = `_${title}`;
  reading.warn('The file is one object. Each of its values was read as a row, with its key in the column {column}.', {
    column: quote(title),
  });
  return entries.map(([key, record]) => ({ [title]: key, ...record }));
}

/** The records in a file that is one object: the list that it wraps, its columns or rows, or the object itself. */
function unwrap(object: Fields, reading: ReadJob): unknown[] {
  const keys = Object.keys(object);
  const lists = keys.filter((key) => Array.isArray(object[key]));
  const listAt = (key: string): unknown[] => object[key] as unknown[];
  const tables = lists.filter((key) => typeof listAt(key)[0] === 'object');
  if (tables.length) {
    const longest = tables.reduce((best, key) => (listAt(key).length > listAt(best).length ? key : best));
    const others = keys.filter((key) => key !== longest).join(', ');
    if (others)
      reading.warn('The rows are those under the key {key}. Other keys were left out: {others}.', {
        key: quote(longest),
        others: quote(others, 200),
      });
    return listAt(longest);
  }
  if (lists.length < keys.length) return fromKeyed(object, reading) ?? [object];
  const length = lists.reduce((most, key) => Math.max(most, listAt(key).length), 0);
  checkCells(length, lists.length, reading.characters);
  return Array.from({ length }, (_, row) => Object.fromEntries(lists.map((key) => [key, listAt(key)[row]])));
}

function fromArrays(arrays: unknown[][], reading: ReadJob): RawTable {
  const { headerRow } = reading.options;
  const top = arrays.slice(0, TOP_ROWS).map((cells) => cells.map(stringify));
  const hasNames = arrays[0].every((cell) => typeof cell === 'string') && !looksLikeData(top);
  const skipped = Number(headerRow ?? hasNames);
  if (skipped > arrays.length)
    throw fileError(
      'headerRow is {row}, but the file has {count} rows.',
      { row: skipped, count: arrays.length },
      { type: RangeError },
    );
  const rows = arrays.slice(skipped);
  for (const cells of rows) cells.forEach((cell, col) => (cells[col] = asCell(cell)));
  const titles = arrays[skipped - 1]?.map((name) => stringify(asCell(name))) ?? [];
  return { titles, rows, placeOf: (row) => say('item {number}', { number: row + skipped + 1 }) };
}

/** Nested objects become columns named by their path, and lists inside a record stay as JSON text. */
async function fromRecords(records: unknown[], reading: ReadJob): Promise<RawTable> {
  const titles: string[] = [];
  // By path and not by name, so that { "a.b": 1, "a": { "b": 2 } } keeps both.
  const cols = new Map<string, number>();
  const parents = new Set<string>();
  const collect = (fields: Fields, cells: unknown[], path: string, depth: number): void => {
    for (const key of Object.keys(fields)) {
      const value = fields[key];
      const mayUnfold = depth < MAX_DEPTH && path.length + key.length <= MAX_PATH_LENGTH;
      if (mayUnfold && isFields(value) && Object.keys(value).length) {
        parents.add(path + key);
        collect(value, cells, `${path}${key}\0`, depth + 1);
        continue;
      }
      let col = cols.get(path + key);
      if (col === undefined) {
        cols.set(path + key, (col = titles.push(path.replaceAll('\0', '.') + key) - 1));
        checkLimit('columns', titles.length, 'the file');
        checkCells(records.length, titles.length, reading.characters);
      }
      cells[col] = asCell(value);
    }
  };
  for (let row = 0; row < records.length; row++) {
    const record = records[row];
    collect(isFields(record) ? record : record === null ? {} : { value: record }, (records[row] = []), '', 0);
    if (row % 1024 === 0) await reading.pause('split', 1);
  }
  const rows = records as unknown[][];
  // A nested object that is null in some records needs no column of its own, and one with no name or value is dropped.
  for (const [path, col] of cols) if (parents.has(path) && rows.every((cells) => cells[col] == null)) titles[col] = '';
  return { titles, rows, placeOf: (row) => say('item {number}', { number: row + 1 }) };
}

/** Reads JSON and JSON Lines. */
export async function readJson(text: string, reading: ReadJob): Promise<RawTable> {
  const start = startOf(text);
  const isOneArray = start[0] === '[' && !/^\[.*\][ \t]*[\r\n]+\[/.test(start);
  // An item takes a character and a comma at least.
  if (text.length > 2 * LIMITS.rows) await checkLongJson(text, isOneArray, reading);
  let items: unknown[] = [];
  for await (const values of jsonValues(text, isOneArray, reading)) {
    for (const value of values) items.push(value);
    checkItemCount(items.length);
  }
  if (!isOneArray && items.length === 1 && isFields(items[0])) items = unwrap(items[0], reading);
  return items.length && items.every(Array.isArray) ? fromArrays(items, reading) : fromRecords(items, reading);
}
