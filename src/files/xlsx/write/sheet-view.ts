import {
  anchorOf,
  sequence,
  type AxisChange,
  type CellValue,
  type Grid,
  type Plugins,
  type Span,
} from '../../../kit/index.js';
import { MAX_CELLS } from '../../limits.js';
import { formatCount } from '../../wording.js';
import { MAX_SHEET_ROWS } from '../address.js';
import type { SheetArea } from '../workbook.js';
import { headerOf, type HeaderRows } from './header.js';
import { Positions } from './positions.js';
import { leastRowsOfView, rowsOfView, type ViewRows } from './view-rows.js';

/** A grid that is to be a sheet. */
export interface SheetSource {
  hot: Grid;
  name?: string;
  hidden?: boolean;
}

export interface ViewOptions {
  /** Whether the first rows have the column headers. By default they do if the grid shows any other than letters. */
  columnHeaders?: boolean;
  /**
   * Whether hidden rows and columns are written too, as hidden ones. Rows that a filter leaves out never are.
   * @default false
   */
  includeHidden?: boolean;
}

export function checkRowCount(count: number): void {
  if (count <= MAX_SHEET_ROWS) return;
  const [rows, most] = [count, MAX_SHEET_ROWS].map(formatCount);
  const message = `hot-grid: the sheet comes to ${rows} rows, and a workbook's limit is ${most}. Filter it, or save it as CSV.`;
  throw new RangeError(message, { cause: 'rows' });
}

/** Excel's sheet has room for 17 billion, which would take hours to write, and would not fit in the file. */
function checkCellCount(count: number): void {
  if (count <= MAX_CELLS) return;
  const [cells, most] = [count, MAX_CELLS].map(formatCount);
  throw new RangeError(
    `hot-grid: the sheet comes to ${cells} cells, and the limit is ${most}. Filter it, or hide columns.`,
  );
}

function totalsOf(hot: Grid): CellValue[] | undefined {
  const { cols } = hot.kit;
  const summary = hot.getPlugin('summaryRow');
  return summary?.enabled
    ? sequence(0, cols.sourceCount).map((source) => summary.getValue(cols.toVisual(source)))
    : undefined;
}

/** What a grid shows at one moment. Saving takes a while, and people may go on sorting and typing. */
export class SheetView {
  readonly hot: Grid;
  readonly header: HeaderRows;
  readonly rows: ViewRows;
  readonly sourceCols: number[];
  readonly columns: { width: number | undefined; isHidden: boolean }[];
  readonly rowPositions: Positions;
  readonly colPositions: Positions;
  readonly merges: SheetArea[];
  readonly frozen: { rows: number; columns: number };
  /** The grand totals by source column, if the grid shows them. */
  readonly totals: CellValue[] | undefined;
  readonly formulas: Plugins['formulas'] | undefined;
  /** The name by which formulas know the sheet, if its cells may have any. */
  readonly formulaSheet: string | undefined;
  /** The source cells that merges show and the view leaves out, by the row and column where they are written instead. */
  readonly #standIns = new Map<number, Map<number, [sourceRow: number, sourceCol: number]>>();
  #isIntact = true;

  constructor(
    { hot }: SheetSource,
    readonly name: string,
    { columnHeaders, includeHidden = false }: ViewOptions,
  ) {
    const { kit } = hot;
    const { fixedRowsTop = 0, fixedColumnsStart, fixedColumnsLeft, formulas } = hot.getSettings();
    const cols = sequence(0, kit.cols.count).filter((col) => includeHidden || !kit.cols.isHidden(col));
    this.hot = hot;
    this.header = headerOf(hot, cols, columnHeaders);
    const leastRows = leastRowsOfView(hot, includeHidden);
    checkRowCount(this.top + leastRows);
    checkCellCount(leastRows * cols.length);
    this.rows = rowsOfView(hot, includeHidden);
    this.totals = totalsOf(hot);
    this.formulas = hot.getPlugin('formulas')?.enabled ? hot.getPlugin('formulas') : undefined;
    const hasCellFormulas = this.formulas && formulas && kit.records.isArray;
    this.formulaSheet = hasCellFormulas ? (typeof formulas === 'object' && formulas.sheet) || 'Sheet1' : undefined;
    checkRowCount(this.top + this.rows.sources.length + Number(this.hasTotals));

    this.sourceCols = cols.map((col) => kit.cols.toSource(col));
    this.columns = cols.map((col) => ({ width: this.#widthOf(col), isHidden: kit.cols.isHidden(col) }));
    this.rowPositions = new Positions(this.rows.sources, kit.rows.sourceCount, this.top);
    this.colPositions = new Positions(this.sourceCols, kit.cols.sourceCount, 0);
    const spans = kit.spans.within({ row: 0, col: 0, lastRow: kit.rows.count - 1, lastCol: kit.cols.count - 1 });
    this.merges = spans.flatMap((span) => this.#place(span) ?? []);
    const frozenRows = sequence(0, Math.min(fixedRowsTop, kit.rows.count)).filter(
      (row) => includeHidden || !kit.rows.isHidden(row),
    );
    this.frozen = {
      // The header stays in view, as it does in the grid.
      rows: this.top + frozenRows.length,
      columns: cols.filter((col) => col < (fixedColumnsStart || fixedColumnsLeft || 0)).length,
    };
  }

  /** The sheet's row of the first record. */
  get top(): number {
    return this.header.labels.length;
  }

  get hasTotals(): boolean {
    return this.totals !== undefined;
  }

  /** Whether every cell has the address in the sheet that it has in the grid, and nothing is added. */
  get isInPlace(): boolean {
    return !this.top && !this.hasTotals && this.rowPositions.isUnmoved && this.colPositions.isUnmoved;
  }

  /** The source row and column of a merge's value, if it is to be written to this cell of the sheet and not to its own. */
  standInAt(row: number, col: number): [sourceRow: number, sourceCol: number] | undefined {
    return this.#standIns.get(row)?.get(col);
  }

  /** Keeps to the records while others are inserted or removed, until the result is called. */
  followChanges(): () => void {
    const { kit } = this.hot;
    const follow =
      (sources: number[]) =>
      ({ kind, remap }: AxisChange): void => {
        if (kind === 'arrange') return;
        sources.forEach((source, index) => {
          if (source < 0) return;
          sources[index] = remap(source);
          // References count records, so those that are already written would be out.
          this.#isIntact &&= this.formulas ? sources[index] === source : sources[index] >= 0;
        });
      };
    const stops = [kit.rows.onChange(follow(this.rows.sources)), kit.cols.onChange(follow(this.sourceCols))];
    return () => stops.forEach((stop) => stop());
  }

  checkIsIntact(): void {
    if (this.#isIntact && !this.hot.isDestroyed) return;
    throw new Error(
      "hot-grid: the grid's rows or columns were removed or replaced while it was being saved. Save it again.",
    );
  }

  /** A grid that is not in a page has measured nothing. */
  #widthOf(col: number): number | undefined {
    const { hot } = this;
    const sourceCol = hot.kit.cols.toSource(col);
    if (hot.kit.frame.isConnected && !hot.kit.cols.isHidden(col)) return hot.getColWidth(col);
    return hot.kit.cols.sizes.get(sourceCol) ?? (Number(hot.kit.columnProperties(sourceCol).width) || undefined);
  }

  /** What is written of a span, if that is more than a cell. A workbook shows a merge's first cell, and no other. */
  #place(span: Span): SheetArea | undefined {
    const { kit } = this.hot;
    const rows = sequence(span.row, span.lastRow - span.row + 1).map((row) =>
      this.rowPositions.of(kit.rows.toSource(row)),
    );
    const cols = sequence(span.col, span.lastCol - span.col + 1).map((col) =>
      this.colPositions.of(kit.cols.toSource(col)),
    );
    const [shownRows, shownCols] = [rows, cols].map((positions) => positions.filter((position) => position >= 0));
    const area = { row: shownRows[0], col: shownCols[0], rowspan: shownRows.length, colspan: shownCols.length };
    const size = area.rowspan * area.colspan;
    if (size > 0 && !span.repeats) {
      const anchor = anchorOf(span);
      const [row, col] = [rows[anchor.row - span.row], cols[anchor.col - span.col]];
      if (row < 0 || col < 0) {
        const standIns = this.#standIns.get(area.row) ?? new Map();
        standIns.set(area.col, [kit.rows.toSource(anchor.row), kit.cols.toSource(anchor.col)]);
        this.#standIns.set(area.row, standIns);
      } else if (row !== area.row || col !== area.col) {
        // A sort or a move has put another cell first, and merging would cover the value.
        return undefined;
      }
    }
    return size > 1 ? area : undefined;
  }
}
