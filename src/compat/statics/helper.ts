// `Handsontable.helper`: the functions that custom cells and sample pages were written with.
import { isEmpty, sequence, stringify, type CellValue } from '../../kit/index.js';
import { columnLetters } from '../../model/records/shape.js';
import { collectionHelpers } from './collection-helpers.js';

/** Values of `event.keyCode`. */
// prettier-ignore
const KEY_CODES = {
  BACKSPACE: 8, TAB: 9, ENTER: 13, SHIFT: 16, CONTROL: 17, ALT: 18, PAUSE: 19, CAPS_LOCK: 20, ESCAPE: 27, SPACE: 32,
  PAGE_UP: 33, PAGE_DOWN: 34, END: 35, HOME: 36, ARROW_LEFT: 37, ARROW_UP: 38, ARROW_RIGHT: 39, ARROW_DOWN: 40,
  INSERT: 45, DELETE: 46, A: 65, C: 67, V: 86, X: 88, Y: 89, Z: 90, COMMAND_LEFT: 91, COMMAND_RIGHT: 93,
  F1: 112, F2: 113, F3: 114, F4: 115, F5: 116, F6: 117, F7: 118, F8: 119, F9: 120, F10: 121, F11: 122, F12: 123,
  COMMA: 188, PERIOD: 190, COMMAND_FIREFOX: 224,
} as const;

/** Whether a `keyCode` is that of a key that moves, deletes or commands, and types nothing. */
function isFunctionKey(keyCode: number): boolean {
  const { SPACE, DELETE, F1, F12 } = KEY_CODES;
  return (keyCode > 0 && keyCode <= DELETE && keyCode !== SPACE) || (keyCode >= F1 && keyCode <= F12);
}

function tableOf<Value>(rows: number, cols: number, valueAt: (row: number, col: number) => Value): Value[][] {
  return sequence(0, rows).map((row) => sequence(0, cols).map((col) => valueAt(row, col)));
}

/** A table whose cells hold their own addresses. */
const createSpreadsheetData = (rows = 100, cols = 4): string[][] =>
  tableOf(rows, cols, (row, col) => columnLetters(col) + (row + 1));

/** Whether a `keyCode` is among `names`, such as `'ENTER|TAB'`. */
const isKey = (keyCode: number, names: string): boolean =>
  names.split('|').some((name) => Reflect.get(KEY_CODES, name) === keyCode);
const isCtrlKey = (keyCode: number): boolean => isKey(keyCode, 'CONTROL|COMMAND_LEFT|COMMAND_RIGHT|COMMAND_FIREFOX');

export const helper = {
  ...collectionHelpers,
  KEY_CODES,
  keyCode: KEY_CODES,
  isKey,
  isCtrlKey,
  isCtrlMetaKey: isCtrlKey,
  isPrintableChar: (keyCode: number): boolean => keyCode > 0 && !isFunctionKey(keyCode) && !isCtrlKey(keyCode),
  isDefined: (value: unknown): boolean => value !== undefined,
  isUndefined: (value: unknown): boolean => value === undefined,
  isFunction: (value: unknown): boolean => typeof value === 'function',
  stringify: (value: CellValue): string => stringify(value),
  isEmpty: (value: unknown): boolean => isEmpty(value),
  isFunctionKey,
  isMetaKey: isFunctionKey,
  isMobileBrowser: (userAgent = globalThis.navigator?.userAgent ?? ''): boolean => /Mobi|Android|iPad/.test(userAgent),
  isNumeric: (value: unknown): boolean =>
    (typeof value === 'number' || (typeof value === 'string' && value.trim() !== '')) && Number.isFinite(Number(value)),

  /** Turns rows into columns. */
  pivot: (table: CellValue[][]): CellValue[][] =>
    tableOf(table[0]?.length ?? 0, table.length, (row, col) => table[col][row]),

  spreadsheetColumnLabel: (index: number): string => columnLetters(index),
  spreadsheetColumnIndex: (label: string): number =>
    [...label.toUpperCase()].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1,
  createSpreadsheetData,
  createSpreadsheetObjectData: (rows?: number, cols?: number): Record<string, string>[] =>
    createSpreadsheetData(rows, cols).map((line) => Object.fromEntries(line.map((text, col) => [`prop${col}`, text]))),
  createEmptySpreadsheetData: (rows: number, cols: number): string[][] => tableOf(rows, cols, () => ''),
};
