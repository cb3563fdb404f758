import type { HeaderRenderer } from './cells.js';
import type { AddedRow } from './rows.js';

/** A rectangle of cells, by visual indexes. The last row and column are part of it. */
export interface Area {
  readonly row: number;
  readonly col: number;
  readonly lastRow: number;
  readonly lastCol: number;
}

/** Cells that are drawn and selected as one, which shows the first of them. */
export interface Span extends Area {
  /** The cell that it shows and edits, if that is not the first. */
  readonly anchor?: { readonly row: number; readonly col: number };
  /** All its cells hold the value that it shows. So an edit goes to each, where otherwise it goes to the first. */
  readonly repeats?: boolean;
}

/** Says where the spans are. It is asked at every draw and move, so it should not look at the whole table. */
export interface SpanProvider {
  /** Every span that has a cell in `area`, whole. Spans must not overlap. */
  within(area: Area): Iterable<Span>;
}

/** A header over the headers of the visual columns from `col` to `lastCol`. */
export interface HeaderGroup {
  readonly col: number;
  readonly lastCol: number;
  readonly text: string;
  readonly className?: string;
  readonly renderer?: HeaderRenderer;
}

/** Rows of headers above the columns' own, which are row -1. */
export interface HeaderLevels {
  readonly count: number;
  /** The group over a visual column in row -2, -3 and so on upwards, if there is one. */
  groupAt(row: number, col: number): HeaderGroup | undefined;
  /** Text for a column's own header, in place of its `title`. */
  titleOf?(sourceCol: number): string | undefined;
}

/** A row under the table. It has no index, and cannot be selected. */
export interface PinnedRow extends Pick<AddedRow, 'value' | 'settings'> {
  /** The text of its row header. */
  header?: string;
}

/** What the rows are to assistive technology and to CSS. */
export interface RowDescription {
  /** The role of the table. */
  role?: 'grid' | 'treegrid';
  /** Attributes for the `tr` of a visual row, other than `class` and `style`. A name that starts with `--` is a CSS variable. */
  attributesOf(row: number): Readonly<Record<string, string | number | undefined>>;
}

/** Something that a plugin has given to `kit.spans`. */
export interface SpanHandle {
  /** Says that its answers have changed, and draws the grid again. */
  changed(): void;
  remove(): void;
}
