// Version 1 of the stored format. docs/saved-views.md describes it. Whatever it says must stay readable for ever.

/** A value in a filter. What JSON has no form for is an object with one key, which names its kind. */
export type StateValue =
  string | number | boolean | null | StateValue[] | { date: string } | { bigint: string } | { number: string };

export interface ColumnState {
  /** The column's `id`, or else its `data`. */
  id: string;
  /** The width in pixels that a person chose. */
  width?: number;
  hidden?: boolean;
  /** Whether it is frozen at the start. */
  frozen?: boolean;
}

export interface FilterState {
  column: string;
  operation: string;
  conditions: { name: string; args: StateValue[] }[];
}

/** How people have arranged a grid, as plain JSON. A part that is left out is left as the grid has it. */
export interface GridState {
  version: 1;
  /** In the order in which they are shown. */
  columns?: ColumnState[];
  /** The column that counts most comes first. */
  sort?: { column: string; order: 'asc' | 'desc' }[];
  filters?: FilterState[];
  /** Outermost first. A prop that no column shows stands for itself. */
  groups?: string[];
  /** Pages count from 1. */
  page?: { number: number; size: number };
}
