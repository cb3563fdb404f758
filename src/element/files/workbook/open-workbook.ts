import type { CellSettings, GridSettings } from '../../../api/settings.js';
import { getCellType } from '../../../cells/registries.js';
import { Grid } from '../../../grid/grid.js';
import { registerPlugin, type RowData } from '../../../kit/index.js';
import { FileColumns, type FileColumn } from '../file-columns.js';
import { Notice } from '../notice.js';
import { createCalculator, type Calculator, type WorkbookTables } from '../read.js';
import type { Stage } from '../stage.js';
import { fillCalculator } from './calculation.js';
import { WorkbookPlugin } from './plugin.js';
import { takeState } from './sheet-state.js';

/** A sheet, as it is while another is shown. */
export interface OpenSheet {
  readonly name: string;
  readonly hidden: boolean;
  data: RowData[];
  columns: FileColumn[];
  layout: GridSettings;
  /** They are given the first time that it is shown. */
  warnings: string[];
  restoreView?(): void;
}

export interface SheetGrid {
  hot: Grid;
  name: string;
  hidden: boolean;
}

/** The features that a sheet's layout may need, by setting. */
const FEATURES = {
  mergeCells: 'mergeCells',
  nestedHeaders: 'nestedHeaders',
  hiddenRows: 'hiddenRows',
  groupBy: 'outline',
  summaryRow: 'summaryRow',
};

const withoutBlanks = (settings: GridSettings): GridSettings =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));

/** The sheets of a workbook, of which an element shows one at a time. */
export class OpenWorkbook {
  readonly sheets: OpenSheet[];
  current: OpenSheet;

  /** Fetches all that the sheets need, so that showing one is a single step. */
  static async from(tables: WorkbookTables, stage: Stage): Promise<OpenWorkbook> {
    const { features } = stage.element.hot.kit;
    const needed = Object.entries(FEATURES).filter(([key]) => tables.sheets.some(({ table }) => table.settings?.[key]));
    // One that fails is tried again by its setting, and reported then.
    await Promise.allSettled(needed.map(([, name]) => features.load(name)));
    const { calculator: shared } = Object(stage.given.formulas) as { calculator?: Calculator };
    const calculator = tables.names && (shared ?? (await createCalculator()));
    const spare = calculator && (await createCalculator());
    registerPlugin(WorkbookPlugin);
    return new OpenWorkbook(tables, stage, calculator, spare);
  }

  private constructor(
    tables: WorkbookTables,
    private readonly stage: Stage,
    /** For a workbook whose formulas are live. */
    private readonly calculator: Calculator | undefined,
    /** For the same formulas without the edits. */
    private readonly spare: Calculator | undefined,
  ) {
    const { showNumber, readShown, names } = tables;
    const valueFormatter: CellSettings['valueFormatter'] = (value, { xlsxFormat, numericFormat, locale }) =>
      typeof value === 'number' && xlsxFormat && !numericFormat ? showNumber(value, xlsxFormat, locale) : value;
    const valueParser: CellSettings['valueParser'] = (value, cell) => {
      const number = typeof value === 'string' && cell.xlsxFormat ? readShown(value, cell.xlsxFormat) : undefined;
      // A cell of text in such a column has this parser too.
      return cell.CELL_TYPE === 'numeric' ? getCellType('numeric').valueParser?.(number ?? value, cell) : value;
    };
    // The grid has no format of its own for a fraction or a duration.
    const shown = <Format extends CellSettings>(format: Format): Format =>
      format.type === 'numeric' && format.xlsxFormat && !format.numericFormat
        ? { ...format, valueFormatter, valueParser }
        : format;

    this.sheets = tables.sheets.map(({ name, hidden, table, isInPlace }) => ({
      name,
      hidden: hidden && table !== tables.first.table,
      data: table.data,
      columns: table.columns.map((column, col) =>
        shown({
          ...column,
          // The records of live formulas are arrays, and a saved state must still know a column by its header.
          ...(names && { data: col, id: isInPlace ? undefined : column.title }),
          ...(isInPlace && !column.source && { validator: false }),
        }),
      ),
      layout: { ...table.settings, cell: table.settings?.cell?.map(shown) },
      warnings: table.warnings,
    }));
    this.current = this.sheets[tables.sheets.indexOf(tables.first)];
  }

  start(tables: WorkbookTables, warnings: string[]): void {
    if (this.calculator && this.spare) {
      // The grid may be showing a sheet of the page's calculator.
      this.stage.setColumns(new FileColumns([], undefined, { formulas: false }));
      fillCalculator(this.calculator, tables, this.spare);
    }
    this.current.warnings = [];
    this.#enter(this.current, warnings);
  }

  show(sheet: OpenSheet): void {
    const { hot } = this.stage.element;
    if (sheet === this.current || !hot.kit.finishEditing()) return;
    const warnings = sheet.warnings.splice(0);
    Notice.of(hot).showWarnings(warnings);
    hot.batch(() => this.#leave(hot));
    this.#enter(sheet, warnings);
  }

  /** Runs `work` with a grid for each sheet. Those of the sheets out of view are in no page, and last only that long. */
  async withAllSheets<Result>(work: (sheets: SheetGrid[]) => Promise<Result>): Promise<Result> {
    const { element } = this.stage;
    const shown = element.hot;
    const grids: SheetGrid[] = [];
    try {
      for (const sheet of this.sheets) {
        const hot = sheet === this.current ? shown : this.#gridFor(sheet);
        grids.push({ hot, name: sheet.name, hidden: sheet.hidden });
      }
      await Promise.all(grids.map(({ hot }) => hot.kit.features.ready));
      return await work(grids);
    } finally {
      for (const { hot } of grids) if (hot !== shown) hot.destroy();
    }
  }

  /** A change on another sheet may have moved what this one's formulas refer to. */
  #dataOf({ name, data }: OpenSheet): RowData[] {
    return this.calculator?.getSheet(name) ?? data;
  }

  #formulasOf({ name }: OpenSheet): GridSettings {
    return this.calculator ? { formulas: { calculator: this.calculator, sheet: name } } : {};
  }

  #gridFor(sheet: OpenSheet): Grid {
    const { columns, layout } = sheet;
    const { ownerDocument, hot } = this.stage.element;
    const file = Object.assign(new FileColumns(columns), { layout: withoutBlanks(layout) });
    const settings = file.mergeInto(withoutBlanks({ colHeaders: true, locale: hot.getSettings().locale }));
    return new Grid(ownerDocument.createElement('div'), {
      ...settings,
      ...this.#formulasOf(sheet),
      data: this.#dataOf(sheet),
    });
  }

  get #betweenSheets(): GridSettings {
    return { workbook: this, ...(this.calculator && { formulas: false }) };
  }

  #leave(hot: Grid): void {
    const sheet = this.current;
    const { layout, widths, restoreView } = takeState(hot, this.stage.given);
    sheet.data = hot.data as RowData[];
    sheet.restoreView = restoreView;
    // Under the page's columns, the grid's positions are not the file's.
    if (this.stage.given.columns) return;
    sheet.layout = { ...sheet.layout, ...layout };
    sheet.columns = sheet.columns.map((column, col) =>
      widths.has(col) ? { ...column, width: widths.get(col) } : column,
    );
    const fixed = this.#betweenSheets;
    // The calculator takes the sheet back while it still has its columns.
    if (this.calculator) this.stage.setColumns(new FileColumns(sheet.columns, undefined, fixed));
    // No column of the next sheet may be taken for one of these, and get its width or its place.
    this.stage.setColumns(new FileColumns([], undefined, fixed));
  }

  #enter(sheet: OpenSheet, warnings: string[]): void {
    const columns = new FileColumns(sheet.columns, undefined, this.#betweenSheets);
    this.current = sheet;
    this.stage.show(columns, this.#dataOf(sheet), warnings, () => {
      columns.layout = withoutBlanks(sheet.layout);
      columns.fixed = { workbook: this, ...this.#formulasOf(sheet) };
      this.stage.setColumns(columns);
      this.stage.element.hot.scrollViewportTo({ row: 0, col: 0 });
      sheet.restoreView?.();
    });
  }
}
