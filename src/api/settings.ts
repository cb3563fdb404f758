import type { Editor, HeaderRenderer, Renderer, Validator } from './cells.js';
import type { CellValue, Prop, PropOf, RowData } from './data.js';
import type { Hooks } from './hooks.js';
import type { ProvidedGrid as Grid } from './provided.js';
import type { Step } from './step.js';

/** Settings that can be given for the grid, a column or a cell. Cell types add theirs by augmenting this interface. */
export interface CellSettings {
  /** A registered cell type. It fills what the same level leaves unset. @default 'text' */
  type?: string;
  /** What draws the cell. */
  renderer?: Renderer;
  /** Options for an element, template or component renderer. */
  rendererProps?: Record<string, CellValue>;
  /** @internal A CSS part of an added row's cell. It is no class, which a page's rule might meet by chance. */
  ownPart?: string;
  /** @internal The cell stands in for a value that is on its way. */
  isBusy?: boolean;
  /** What edits the cell, or `false` for none. */
  editor?: Editor | false;
  /** What judges a value before it is stored. */
  validator?: Validator | false;
  /** Turns the stored value into the one that the renderer gets. */
  valueFormatter?: (value: CellValue, cellProperties: CellProperties) => CellValue;
  /** Turns a typed, pasted or written value into the one to store. */
  valueParser?: (value: CellValue, cellProperties: CellProperties) => CellValue;
  /** Turns what the record holds into the cell's value, for all that reads it. One from `cells` needs one on its column. */
  valueGetter?: (value: CellValue, row: number, col: number, cellProperties: CellProperties) => CellValue;
  /** Turns a parsed value into what the record is to hold. It is the way back from `valueGetter`. */
  valueSetter?: (value: CellValue, row: number, col: number, cellProperties: CellProperties) => CellValue;
  /** Turns the stored value into text that `valueParser` reads back, for the text editor and the clipboard. */
  valueToText?: (value: CellValue, cellProperties: CellProperties) => string;
  /** Tells the text that the renderer shows for a value, so that people can filter and search by it. */
  valueToShownText?: (value: CellValue, cellProperties: CellProperties) => string;
  /** @internal Whether an emptied number, date or checkbox is stored as `''`, as Handsontable does, and not as `null`. */
  keepsEmptyText?: boolean;
  /** Puts values on a number line, for sorting, filtering and filling a series. */
  valueScale?: ValueScale;
  /** Keeps people from changing the cell. `setDataAtCell` still can. @default false */
  readOnly?: boolean;
  /** Whether an invalid value is stored and marked, or refused. @default true */
  allowInvalid?: boolean;
  /** Whether an empty value is valid. @default true */
  allowEmpty?: boolean;
  /** The reason to show for an invalid value, in place of the validator's own. */
  invalidMessage?: string;
  /** Classes of the cell, which are also its parts. */
  className?: string | string[];
  /** Text to show in an empty cell. */
  placeholder?: string;
  /** Whether text may wrap under `autoRowSize`. @default true */
  wordWrap?: boolean;
  /** Whether spaces around typed text are dropped. @default true */
  trimWhitespace?: boolean;
  /** Whether the value can be copied. @default true */
  copyable?: boolean;
  /** The language tag by which numbers are read, shown and sorted. @default 'en-US' */
  locale?: string;
  /** The last year that two digits can mean, in cells and in files. With 2049, `50` is 1950. @default 2049 */
  twoDigitYearMax?: number;
  /** Replaces DOMPurify for HTML cells and headers; `false` trusts the HTML as it is. */
  sanitizer?: ((html: string) => string | Node) | false;
  /** The class of a read-only cell. @default 'htDimmed' */
  readOnlyCellClassName?: string;
  /** The class of an invalid cell. @default 'htInvalid' */
  invalidCellClassName?: string;
  /** The class of a cell that shows its placeholder. @default 'htPlaceholder' */
  placeholderCellClassName?: string;
  /** Any other key reaches `cellProperties` untouched. */
  [key: string]: CellValue;
}

/** How the values of a cell type lie on a number line: dates as days since 1970, times as seconds since midnight. */
export interface ValueScale {
  /** Gives `undefined` for a value that is not of this type. */
  toNumber(value: CellValue, cellProperties: CellProperties): number | undefined;
  fromNumber(number: number, cellProperties: CellProperties): CellValue;
}

/** Settings of one column. */
export interface ColumnSettings<Row = RowData> extends CellSettings {
  /** Where the value is in a record. @default the column's index */
  data?: PropOf<Row>;
  /** The header's text. */
  title?: string;
  /** The width in pixels. */
  width?: number | string;
  /** Classes of the header. */
  headerClassName?: string;
  /** Draws the header's label. */
  headerRenderer?: HeaderRenderer;
}

/** All the settings of one cell, after the cascade, and where the cell is. */
export interface CellProperties extends ColumnSettings {
  instance: Grid;
  /** The source row. */
  row: number;
  /** The source column. */
  col: number;
  visualRow: number;
  visualCol: number;
  prop: Prop;
  /** False while the cell holds a value that its validator turned down. */
  valid?: boolean;
  /** Why the value is invalid. */
  invalidReason?: string;
  /** True while a slow validator judges a new value. */
  validating?: boolean;
  /** Aborts when this drawing of the cell ends. */
  readonly signal: AbortSignal;
}

type Size = number | string;
type Sizes = Size | readonly (Size | null | undefined)[] | ((index: number) => Size | null | undefined);
type Headers = boolean | readonly string[] | ((index: number) => string | number);

/** Settings of the whole grid. Features add theirs by augmenting this interface. */
export interface GridSettings<Row = RowData> extends CellSettings, Partial<Hooks> {
  /** The records: arrays or objects. The array is used in place. */
  data?: readonly Row[] | null;
  /** The columns. Without it they are inferred from the data. */
  columns?: readonly ColumnSettings<Row>[] | ((index: number) => ColumnSettings<Row> | null | undefined);
  /** Settings for single cells, by visual position. They then follow their record. */
  cell?: readonly (CellSettings & { row: number; col: number })[];
  /** Gives settings for any cell, by source indexes. It overrides every other level. */
  cells?: (this: CellProperties, row: number, col: number, prop: Prop) => CellSettings | undefined | void;
  /** The shape of a new record, or a function that makes one. */
  dataSchema?: object | ((sourceRow: number) => Row);
  /** Whether a dot in a column's `data` leads into a nested object. @default true */
  dataDotNotation?: boolean;
  /** Replaces records and the array instead of changing them. Frozen ones are always replaced. @default false */
  immutable?: boolean;
  /**
   * Keeps people from changing the data, whatever other settings allow. Methods still can. As an attribute, it also
   * keeps a form from submitting the rows.
   * @default false
   */
  disabled?: boolean;
  /** Identifies a record, so that selection, cell state and an open edit stay with it in new data. */
  rowId?: string | number | ((record: Row) => unknown);

  /** Rows of the empty table that is made when there is no `data`. @default 0 */
  startRows?: number;
  /** Columns of the empty table that is made when there is no `data`. @default 0 */
  startCols?: number;
  /** Empty rows are added until there are this many. @default 0 */
  minRows?: number;
  /** Empty columns are added until there are this many. @default 0 */
  minCols?: number;
  /** The most rows to show or to grow to. @default Infinity */
  maxRows?: number;
  /** The most columns to show or to grow to. @default Infinity */
  maxCols?: number;
  /** Empty rows to keep at the end. @default 0 */
  minSpareRows?: number;
  /** Empty columns to keep at the end. @default 0 */
  minSpareCols?: number;
  /** Says whether a row is empty, for spare rows and the method of that name. It runs with the grid as `this`. */
  isEmptyRow?: (row: number) => boolean;
  /** The same for a column. */
  isEmptyCol?: (col: number) => boolean;
  /** Whether people may add rows, by a menu or by writing past the end. @default true */
  allowInsertRow?: boolean;
  /** Whether people may add columns. @default true */
  allowInsertColumn?: boolean;
  /** Whether people may remove rows. @default true */
  allowRemoveRow?: boolean;
  /** Whether people may remove columns. @default true */
  allowRemoveColumn?: boolean;

  /** Column headers: letters, a list or a function. @default on when a column has a `title` */
  colHeaders?: Headers;
  /** Row headers: numbers, a list or a function. @default false */
  rowHeaders?: Headers;
  /** Reads headers as HTML, through the sanitizer. @default false */
  htmlHeaders?: boolean;
  /** Classes of every column header. */
  headerClassName?: string;
  /** The least height of the column headers, in pixels. */
  columnHeaderHeight?: number;
  /** The width of the row headers, in pixels. @default fits the last row number */
  rowHeaderWidth?: number;
  /** The width: pixels, or any CSS length. */
  width?: Size | (() => Size);
  /** The height: pixels, any CSS length, or `'auto'` to grow with the page. @default fits the rows, up to 80vh */
  height?: Size | (() => Size);
  /** Column widths in pixels: one for all, a list or a function. */
  colWidths?: Sizes;
  /** Row heights in pixels: one for all, a list or a function. Under `autoRowSize` they are the least heights. */
  rowHeights?: Sizes;
  /** Which columns grow to fill spare width. @default 'none' */
  stretchH?: 'none' | 'last' | 'all';
  /** Rows frozen at the top. Those that would leave no room for the others scroll too. @default 0 */
  fixedRowsTop?: number;
  /** Rows frozen at the bottom. @default 0 */
  fixedRowsBottom?: number;
  /**
   * Columns frozen at the start: the left, or the right in a right-to-left layout. Those that would leave no room for
   * the others scroll too.
   * @default 0
   */
  fixedColumnsStart?: number;
  /** Another name for `fixedColumnsStart`. */
  fixedColumnsLeft?: number;
  /** Columns frozen at the end. @default 0 */
  fixedColumnsEnd?: number;
  /** The direction of the columns. @default 'inherit' */
  layoutDirection?: 'inherit' | 'ltr' | 'rtl';
  /** The colours. `'auto'` follows the system. @default follows the page's `color-scheme` */
  theme?: 'light' | 'dark' | 'auto';
  /** The name that assistive technology gives the grid. */
  ariaLabel?: string;
  /** Replacements for [built-in text](phrases.md), by its English wording. */
  phrases?: Record<string, string>;
  /** Renderer aliases of this grid alone. */
  rendererAliases?: Record<string, Renderer>;
  /** Editor aliases of this grid alone. */
  editorAliases?: Record<string, Editor>;

  /** How much can be selected. @default 'multiple' */
  selectionMode?: 'single' | 'range' | 'multiple';
  /** Whether a click outside clears the selection, or a function of the clicked element. @default true */
  outsideClickDeselects?: boolean | ((target: HTMLElement) => boolean);
  /** Lets the arrow keys move onto headers. @default false */
  navigableHeaders?: boolean;
  /** Moving past the end of a row goes on in the next. @default false */
  autoWrapRow?: boolean;
  /** Moving past the end of a column goes on in the next. @default false */
  autoWrapCol?: boolean;
  /** Whether Enter opens the editor, or only moves. @default true */
  enterBeginsEditing?: boolean;
  /** Where Enter moves. @default { row: 1, col: 0 } */
  enterMoves?: Step | ((event: KeyboardEvent) => Step);
  /** Makes Enter, after a run of Tabs, go to the column where the run began. @default false */
  returnAfterTab?: boolean;
  /** Where Tab moves. @default { row: 0, col: 1 } */
  tabMoves?: Step | ((event: KeyboardEvent) => Step);
  /** Whether Tab moves between cells, or always leaves the grid. @default true */
  tabNavigation?: boolean;
}
