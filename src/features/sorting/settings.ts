import type { CellProperties, CellValue } from '../../kit/index.js';

export type SortOrder = 'asc' | 'desc';

/** One column of a sort, by its visual index. */
export interface SortConfig {
  column: number;
  sortOrder: SortOrder;
}

export interface ColumnSortingSettings {
  /** The sort to start with. It is read from the grid's setting only. */
  initialConfig?: SortConfig | SortConfig[];
  /** Whether a click or a key sorts. @default true */
  headerAction?: boolean;
  /** Whether a sorted header shows an arrow. @default true */
  indicator?: boolean;
  /** Whether blanks count as the least value. Otherwise they come last in both directions. @default false */
  sortEmptyCells?: boolean;
  /** Makes the comparer of two values. It sees blanks too, and must apply `sortOrder` itself. */
  compareFunctionFactory?: (
    sortOrder: SortOrder,
    columnMeta: CellProperties,
    settings: ColumnSortingSettings,
  ) => (value: CellValue, nextValue: CellValue) => number;
}

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Lets people sort the rows by one column. The data keeps its order. @default false */
    columnSorting?: boolean | ColumnSortingSettings;
    /** Lets people sort by several columns. It takes the place of `columnSorting`. @default false */
    multiColumnSorting?: boolean | ColumnSortingSettings;
  }
  interface ColumnSettings {
    /** How this column is sorted, by either plugin. `false` keeps people from sorting by it. */
    columnSorting?: boolean | ColumnSortingSettings;
    /** The same, for `multiColumnSorting` alone. */
    multiColumnSorting?: boolean | ColumnSortingSettings;
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** The rows are about to be sorted, or a sort is about to be cleared. */
    beforeColumnSort: (current: SortConfig[], destination: SortConfig[]) => Veto;
    /** The rows were sorted, or a sort was cleared. */
    afterColumnSort: (previous: SortConfig[], destination: SortConfig[]) => void;
  }
}
