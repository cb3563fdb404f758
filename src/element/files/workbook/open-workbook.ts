import type { CellSettings, GridSettings } from '../../../api/settings.js';
import { Grid } from '../../../grid/grid.js';
import { registerPlugin, type RowData } from '../../../kit/index.js';
import { FileColumns, type FileColumn } from '../file-columns.js';
import { Notice } from '../notice.js';
import type { WorkbookTables } from '../read.js';
import type { Stage } from '../stage.js';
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

const withoutBlanks = (settings: GridSettings): GridSettings =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));

/** The sheets of a workbook, of which an element shows one at a time. */
export class OpenWorkbook {
  readonly sheets: OpenSheet[];
  current: OpenSheet;

  static async from(tables: WorkbookTables, stage: Stage): Promise<OpenWorkbook> {
    registerPlugin(WorkbookPlugin);
    return new OpenWorkbook(tables, stage);
  }

  private constructor(
    tables: WorkbookTables,
    private readonly stage: Stage,
  ) {
    const { showNumber, names } = tables;
    const valueFormatter: CellSettings['valueFormatter'] = (value, { xlsxFormat, numericFormat, locale }) =>
      typeof value === 'number' && xlsxFormat && !numericFormat ? showNumber(value, xlsxFormat, locale) : value;
    // The grid has no format of its own for a fraction or a duration.
    const shown = <Format extends CellSettings>(format: Format): Format =>
      format.type === 'numeric' && format.xlsxFormat && !format.numericFormat ? { ...format, valueFormatter } : format;

    this.sheets = tables.sheets.map(({ name, hidden, table }) => ({
      name,
      hidden: hidden && table !== tables.first.table,
      data: table.data,
      columns: table.columns.map((column, col) => shown({ ...column, data: names ? col : column.data })),
      layout: { ...table.settings, cell: table.settings?.cell?.map(shown) },
      warnings: table.warnings,
    }));
    this.current = this.sheets[tables.sheets.indexOf(tables.first)];
  }

  start(warnings: string[]): void {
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

  #gridFor({ data, columns, layout }: OpenSheet): Grid {
    const { ownerDocument, hot } = this.stage.element;
    const file = Object.assign(new FileColumns(columns), { layout: withoutBlanks(layout) });
    const settings = file.mergeInto(withoutBlanks({ colHeaders: true, locale: hot.getSettings().locale }));
    return new Grid(ownerDocument.createElement('div'), { ...settings, data });
  }

  #leave(hot: Grid): void {
    const sheet = this.current;
    const { layout, widths, restoreView } = takeState(hot);
    sheet.data = hot.data as RowData[];
    sheet.restoreView = restoreView;
    // Under the page's columns, the grid's positions are not the file's.
    if (this.stage.given.columns) return;
    sheet.layout = { ...sheet.layout, ...layout };
    sheet.columns = sheet.columns.map((column, col) =>
      widths.has(col) ? { ...column, width: widths.get(col) } : column,
    );
    // No column of the next sheet may be taken for one of these, and get its width or its place.
    this.stage.setColumns(new FileColumns([], undefined, { workbook: this }));
  }

  #enter(sheet: OpenSheet, warnings: string[]): void {
    const columns = new FileColumns(sheet.columns, undefined, { workbook: this });
    this.current = sheet;
    this.stage.show(columns, sheet.data, warnings, () => {
      columns.layout = withoutBlanks(sheet.layout);
      this.stage.setColumns(columns);
      this.stage.element.hot.scrollViewportTo({ row: 0, col: 0 });
      sheet.restoreView?.();
    });
  }
}
