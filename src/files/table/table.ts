import type { CellValue, ColumnSettings, GridSettings } from '../../kit/index.js';
import type { Wording } from '../wording.js';

declare module '../../api/settings.js' {
  interface CellSettings {
    /** The number format that `toXlsx` writes, such as `'#,##0.00'`. By default, one like the cell's own. */
    xlsxFormat?: string;
  }
}

/** How a file says that values are to be shown. */
export type FileFormat = Pick<
  ColumnSettings,
  'numericFormat' | 'dateFormat' | 'timeFormat' | 'renderFormat' | 'xlsxFormat'
> & {
  /** The options of a `dropdown`. */
  source?: (string | number)[];
};

export type TableColumn = FileFormat & {
  /** The key in each record: the header, with a suffix such as `_2` if it is repeated. */
  data: string;
  title: string;
  type: 'text' | 'numeric' | 'date' | 'checkbox' | 'time' | 'dropdown';
  width?: number;
  /** The total that it had in the grid that the workbook was saved from. */
  aggregate?: 'sum' | 'avg' | 'min' | 'max' | 'count';
};

/** A file's contents, ready for the grid's `columns` and `data`. */
export interface Table {
  columns: TableColumn[];
  /** An empty cell is `null`, and a date is `yyyy-MM-dd` text. */
  data: Record<string, CellValue>[];
  /** A sentence for each thing that was ambiguous, odd or left out. */
  warnings: string[];
  /** The encoding that was guessed, for a text that is not UTF-8 and does not say what it is. */
  encoding?: string;
  /** The names of a workbook's sheets. */
  sheetNames?: string[];
  /** A sheet's merges, header groups, groups of rows, frozen and hidden rows and columns, and cells with a format of their own. */
  settings?: GridSettings;
}

/** The values of a text before they have types. */
export interface RawTable {
  titles: string[];
  rows: unknown[][];
  /** Says where a row is in the file, such as "line 7". */
  placeOf: (row: number) => Wording;
  /** Absent for JSON, whose values say themselves whether they are numbers. */
  delimiter?: string;
}
