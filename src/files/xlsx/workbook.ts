// What `readWorkbook` gives. Rows and columns count from 0, so A1 is row 0 and column 0.

export type SheetValue = string | number | boolean | null;

/** A rectangle of cells. */
export interface SheetArea {
  row: number;
  col: number;
  rowspan: number;
  colspan: number;
}

/** Cells that take one of a list of values. */
export interface SheetList extends SheetArea {
  values: (string | number)[];
}

export interface Worksheet {
  name: string;
  hidden: boolean;
  /**
   * The values from A1 on. A row ends at its last value. A date is ISO text, an error its code, and a formula its
   * saved result.
   */
  rows: SheetValue[][];
  /** `formulas[row]?.[col]` is a cell's formula, with its `=`. */
  formulas: (string | undefined)[][];
  /** `formats[row]?.[col]` is the number format of a number or a date, or `'@'` for a cell that is marked as text. */
  formats: (readonly (string | undefined)[])[];
  merges: SheetArea[];
  /** In pixels, for the columns that have a width of their own. */
  columnWidths: (number | undefined)[];
  frozenRows: number;
  frozenColumns: number;
  hiddenRows: number[];
  hiddenColumns: number[];
  lists: SheetList[];
}

export interface DefinedName {
  name: string;
  /** What it stands for, with its `=`. */
  formula: string;
  /** The sheet on which alone it is known, if any. */
  sheet?: string;
}

export interface Workbook {
  sheets: Worksheet[];
  names: DefinedName[];
  /** A sentence for each thing that was odd or left out. */
  warnings: string[];
}
