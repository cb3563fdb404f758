import {
  addClasses,
  isEmpty,
  stringify,
  TextEditor,
  textRenderer,
  type CellProperties,
  type BuiltInType,
  type CellValue,
  type RendererFunction,
  type ValidatorFunction,
} from '../../kit/index.js';
import { formatterOf, plainNumber, type NumericFormat } from './format.js';
import { localeOf } from './notation.js';
import { readNumber } from './read.js';

declare module '../../api/settings.js' {
  interface CellSettings {
    /** How a `numeric` cell shows its number: `Intl.NumberFormat` options or `{ pattern, culture }`. @default every digit, ungrouped */
    numericFormat?: NumericFormat;
  }
}

function shown(value: CellValue, cell: CellProperties): CellValue {
  const { numericFormat } = cell;
  // Data often has numbers as text. It is formatted only where JavaScript and the locale read the same number.
  if (numericFormat && typeof value === 'string' && readNumber(value, cell) === Number(value)) value = Number(value);
  if (!Number.isFinite(value)) return value;
  return numericFormat ? formatterOf(numericFormat, localeOf(cell)).write(value) : plainNumber(value, cell);
}

/** Under another renderer the column need not be numeric, so only a number gets the look of one. */
function markAsNumber(td: HTMLElement, value: CellValue, cell: CellProperties): void {
  if (cell.readOnly) addClasses(td, cell.readOnlyCellClassName);
  if (typeof value === 'string' && readNumber(value, cell) === undefined) return;
  addClasses(td, /ht(Left|Center|Justify)/.test(td.className) ? 'htNumeric' : 'htRight htNumeric');
}

/** Draws a number by `numericFormat` and `locale`, and anything else as text. */
export const numericRenderer: RendererFunction = (hot, td, row, col, prop, value, cellProperties) => {
  if (cellProperties.renderer !== numericRenderer) markAsNumber(td, value, cellProperties);
  textRenderer(hot, td, row, col, prop, shown(value, cellProperties), cellProperties);
};
numericRenderer.RENDERER_TYPE = 'numeric';
numericRenderer.className = 'htNumeric';
numericRenderer.drawsText = true;

/** Accepts finite numbers, and text that is one in the cell's locale. */
export const numericValidator: ValidatorFunction = function (value, callback) {
  if (Number.isFinite(value) || isEmpty(value) || typeof value === 'bigint') return callback(true);
  if (typeof value === 'string' && readNumber(value, this) !== undefined) return callback(true);
  const example = plainNumber(1234.5, this);
  callback(false, this.instance.kit.phrase('This is not a number. Write it like {example}.', { example }));
};
numericValidator.VALIDATOR_TYPE = 'numeric';

/** A text field that keeps a minus sign before its digits in a right-to-left layout too. */
export class NumericEditor extends TextEditor {
  static override EDITOR_TYPE = 'numeric';

  override createElements(): void {
    super.createElements();
    this.TEXTAREA.dir = 'ltr';
    this.TEXTAREA.spellcheck = false;
  }
}

/** Numbers, read and shown by locale. */
export const NumericCellType: BuiltInType<typeof NumericEditor> = {
  CELL_TYPE: 'numeric',
  renderer: numericRenderer,
  editor: NumericEditor,
  validator: numericValidator,
  headerClassName: 'htNumeric',
  valueParser(value, cell) {
    const number = typeof value === 'string' ? readNumber(value, cell) : undefined;
    return typeof number === 'number' ? number : value;
  },
  valueToText: (value, cell) => (typeof value === 'number' ? plainNumber(value, cell) : stringify(value)),
};
