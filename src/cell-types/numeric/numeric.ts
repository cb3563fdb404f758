import {
  addClasses,
  describeRenderer,
  isEmpty,
  numberLocaleOf,
  plainNumber,
  stringify,
  emptied,
  isBlank,
  textRenderer,
  type CellProperties,
  type BuiltInType,
  type CellValue,
  type RendererFunction,
  type ValidatorFunction,
} from '../../kit/index.js';
import { formatterOf, type NumericFormat } from './format.js';
import { NumericEditor } from './numeric-editor.js';
import { readCellNumber } from './read.js';

export { NumericEditor };

declare module '../../api/settings.js' {
  interface CellSettings {
    /** How a `numeric` cell shows its number: `Intl.NumberFormat` options or `{ pattern, culture }`. @default every digit, ungrouped */
    numericFormat?: NumericFormat;
  }
}

function shown(value: CellValue, cell: CellProperties): CellValue {
  const { numericFormat } = cell;
  // Data often has numbers as text. It is formatted only where JavaScript and the locale read the same number.
  if (numericFormat && typeof value === 'string' && readCellNumber(value, cell) === Number(value))
    value = Number(value);
  if (!Number.isFinite(value)) return value;
  return numericFormat ? formatterOf(numericFormat, numberLocaleOf(cell)).write(value) : plainNumber(value, cell);
}

const shownAsText = (value: CellValue, cell: CellProperties): string => stringify(shown(value, cell));

/** Under another renderer the column need not be numeric, so only a number gets the look of one. */
function markAsNumber(td: HTMLElement, value: CellValue, cell: CellProperties): void {
  if (cell.readOnly) addClasses(td, cell.readOnlyCellClassName);
  if (typeof value === 'string' && readCellNumber(value, cell) === undefined) return;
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
describeRenderer(numericRenderer, shownAsText);

const isNumberOrEmpty = (value: CellValue): boolean =>
  Number.isFinite(value) || isEmpty(value) || typeof value === 'bigint';

/** Accepts finite numbers, and text that is one in the cell's locale. */
export const numericValidator: ValidatorFunction = function (value, callback) {
  if (isNumberOrEmpty(value)) return callback(true);
  if (typeof value === 'string' && readCellNumber(value, this) !== undefined) return callback(true);
  const example = plainNumber(1234.5, this);
  callback(false, this.instance.kit.phrase('This is not a number. Write it like {example}.', { example }));
};
numericValidator.VALIDATOR_TYPE = 'numeric';
numericValidator.alwaysAccepts = isNumberOrEmpty;

function numericParser(value: CellValue, cell: CellProperties): CellValue {
  if (isBlank(value)) return emptied(value, cell);
  const number = typeof value === 'string' ? readCellNumber(value, cell) : undefined;
  return typeof number === 'number' ? number : value;
}
numericParser.ignoresPlace = true;

/** Numbers, read and shown by locale. */
export const NumericCellType: BuiltInType<typeof NumericEditor> = {
  CELL_TYPE: 'numeric',
  renderer: numericRenderer,
  editor: NumericEditor,
  validator: numericValidator,
  headerClassName: 'htNumeric',
  valueParser: numericParser,
  valueToShownText: shownAsText,
  valueToText: (value, cell) => (typeof value === 'number' ? plainNumber(value, cell) : stringify(value)),
};
