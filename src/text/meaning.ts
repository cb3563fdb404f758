// What a cell's value and a person's text mean to each other. Paste, fill, sorting, filters and search all ask here.
import type { RendererFunction } from '../api/cells.js';
import type { CellValue } from '../api/data.js';
import type { CellProperties } from '../api/settings.js';
import { textIn } from '../model/basics/markup.js';
import { isEmpty, stringify } from '../model/basics/values.js';
import { asTyped, foldCase } from './characters.js';
import { shiftedText } from './numbers/decimals.js';
import { notationsOf } from './numbers/notation.js';
import { readNumber } from './numbers/read-number.js';

/** Whether a cell's values are keys, which stand for labels. */
export const hasOptions = (cell: CellProperties): boolean => Boolean(cell.source || cell.selectOptions);

/** Whether a cell shows 0.25 as 25%. */
function showsPercent({ CELL_TYPE, numericFormat }: CellProperties): boolean {
  if (CELL_TYPE !== 'numeric' || !numericFormat) return false;
  return numericFormat.pattern ? numericFormat.pattern.includes('%') : numericFormat.style === 'percent';
}

/** The locale by which a cell reads and writes numbers. */
export function numberLocaleOf({ numericFormat, locale }: CellProperties): string {
  return numericFormat?.culture || locale || 'en-US';
}

export const decimalMarkOf = (cell: CellProperties): string => notationsOf(numberLocaleOf(cell)).plain.decimal;

/** Every digit of a number, with the cell's decimal mark. */
export function plainNumber(value: number, cell: CellProperties): string {
  const text = String(value);
  return Number.isSafeInteger(value) ? text : text.replace('.', decimalMarkOf(cell));
}

/** The text of a value in a cell of no type. Formulas read such a cell by its locale, and in German `1.125` is 1125. */
export function plainText(value: CellValue, cell?: CellProperties): string {
  return typeof value === 'number' && (cell?.formulas || cell?.formula) ? plainNumber(value, cell) : stringify(value);
}

/** A cell's value as the text to edit or copy. */
export function textOf(value: CellValue, cellProperties: CellProperties): string {
  return cellProperties.valueToText
    ? cellProperties.valueToText(value, cellProperties)
    : plainText(value, cellProperties);
}

/** In a cell that shows percentages, every digit of a number as one. Otherwise nothing. */
export function percentText(value: CellValue, cell: CellProperties): string | undefined {
  if (!showsPercent(cell)) return undefined;
  const number: unknown = typeof value === 'string' ? readNumber(value, numberLocaleOf(cell)) : value;
  if (typeof number !== 'number' || !Number.isFinite(number)) return undefined;
  return `${shiftedText(number, 2).replace('.', decimalMarkOf(cell))}%`;
}

/** Whether a date cell's format has a year. Without one, its values are all read as days of one leap year. */
export const storesYear = ({ dateFormat }: CellProperties): boolean =>
  /y/i.test(String(dateFormat ?? 'y').replace(/'.*?'|\[.*?]/g, ''));

const DAYS_IN_YEAR = 366;

/** A day as a date cell stores it, or nothing if its format lacks that year: it has ten thousand, or a hundred. */
export function storedDay(days: number, cell: CellProperties): CellValue {
  const value: CellValue = cell.valueScale?.fromNumber(days, cell);
  const readBack = cell.valueScale?.toNumber(value, cell);
  return readBack === undefined || (storesYear(cell) && Math.abs(readBack - days) > DAYS_IN_YEAR) ? undefined : value;
}

/** Whether a value is text with nothing in it but spaces. */
export const isBlank = (value: CellValue): boolean => typeof value === 'string' && value.trim() === '';

/** What a cell that holds no text stores for blank text. */
export const emptied = (blank: string, cell: CellProperties): string | null => (cell.keepsEmptyText ? blank : null);

/** A value as JSON, or `fallback` if it refers to itself. One such cell must not stop the work on all the others. */
export function jsonText(value: CellValue, fallback: string): string {
  try {
    return JSON.stringify(value, (_key, part: unknown) => (typeof part === 'bigint' ? String(part) : part));
  } catch {
    return fallback;
  }
}

const NO_TEXT = /\[object \w+]/;

/** A value as text, where an object that has no text of its own is JSON and not `[object Object]`. */
export function readableText(value: CellValue, cell: CellProperties): string {
  const text = textOf(value, cell);
  return typeof value === 'object' && NO_TEXT.test(text) ? jsonText(value, text) : text;
}

type ShownTextOf = NonNullable<CellProperties['valueToShownText']>;

const shownTextByRenderer = new WeakMap<RendererFunction, ShownTextOf>();

/** Says what a built-in renderer shows, for cells that name it and not its type. */
export function describeRenderer(renderer: RendererFunction, shownTextOf: ShownTextOf): void {
  shownTextByRenderer.set(renderer, shownTextOf);
}

function formatted(value: CellValue, cell: CellProperties): CellValue {
  try {
    return cell.valueFormatter?.(value ?? null, cell);
  } catch {
    // The cell reports that when it is drawn. One such value must not stop a search through all the others.
    return value;
  }
}

/** The text that a cell shows, as far as its settings tell. What a custom renderer makes of it is not known. */
export function shownText(value: CellValue, cell: CellProperties): string {
  const { valueFormatter, renderer } = cell;
  const drawn: CellValue = valueFormatter ? formatted(value, cell) : value;
  if (isEmpty(drawn)) return '';
  const alias = typeof renderer === 'function' ? (renderer as { RENDERER_TYPE?: string }).RENDERER_TYPE : renderer;
  if (alias === 'html') return textIn(stringify(drawn));
  const hasFormat = cell.numericFormat || cell.renderFormat;
  const valueToShownText =
    cell.valueToShownText ?? (hasFormat && shownTextByRenderer.get(cell.instance.getCellRenderer(cell)));
  if (valueToShownText) return valueToShownText(drawn, cell);
  // A formatter may also prepare an object for its renderer.
  return valueFormatter && typeof drawn !== 'object' ? stringify(drawn) : readableText(value, cell);
}

/** The texts by which a person may look for a value, folded: what is shown, what is edited, and what is stored. */
export function searchTexts(value: CellValue, cell: CellProperties): string[] {
  const { locale } = cell;
  const shown = shownText(value, cell);
  const texts = [foldCase(shown, locale)];
  if (isEmpty(value)) return texts;
  const edited = readableText(value, cell);
  if (edited !== shown) texts.push(foldCase(edited, locale));
  // Only a decimal comma makes the stored number differ from the edited one.
  if (typeof value === 'number' && edited.includes(',') && cell.CELL_TYPE === 'numeric') texts.push(String(value));
  return texts;
}

/**
 * Text from a person, made ready for `valueParser`. To whoever sees percentages, 25 is 25%. Text that a program writes
 * does not come here, so its `'0.25'` stays a quarter.
 */
export function asMeantByPerson(text: string, cell: CellProperties): string {
  if (!showsPercent(cell) || asTyped(text).includes('%')) return text;
  const percent = `${text.trim()}%`;
  return typeof readNumber(percent, numberLocaleOf(cell)) === 'number' ? percent : text;
}

/** Text that may be a number. Brackets and a minus at the end mean something else among words. */
const NUMBER_LIKE = /^[-+−.,\p{Nd}\p{Sc}](?:.{0,40}[%\p{Nd}\p{Sc}])?$/u;
const JAVASCRIPT_NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** Data often has numbers as text, in the locale's notation or in JavaScript's. */
function numberInText(text: string, { locale = 'en-US' }: CellProperties): number | undefined {
  if (!NUMBER_LIKE.test(text)) return undefined;
  const number = readNumber(text, locale);
  if (typeof number === 'number') return number;
  // Digits that a double would round are compared as text.
  return JAVASCRIPT_NUMBER.test(text) && Math.abs(Number(text)) < 2 ** 53 ? Number(text) : undefined;
}

/** Whether a cell's numbers stand for themselves, and are not keys of labels or timestamps. */
export const holdsPlainNumbers = (cell: CellProperties): boolean => !cell.valueScale && !hasOptions(cell);

/** Where a value lies on its cell's number line, or `undefined` if it counts as text. */
export function numberOf(value: CellValue, cell: CellProperties): number | undefined {
  if (cell.valueScale) return cell.valueScale.toNumber(value, cell);
  if (hasOptions(cell)) value = labelText(value, cell);
  else if (typeof value === 'string' && cell.valueParser) value = cell.valueParser(value, cell);

  if (typeof value === 'string') return numberInText(value, cell);
  const number = typeof value === 'object' ? value?.getTime?.() : Number(value);
  return Number.isNaN(number) ? undefined : number;
}

/** The label of a key, and else the value as text. */
export function labelText(value: CellValue, cell: CellProperties): string {
  return hasOptions(cell) && cell.valueToShownText ? cell.valueToShownText(value, cell) : readableText(value, cell);
}
