import { overlaps, type Area, type Span, type SpanProvider } from '../../kit/index.js';
import { spanOf, type Axes, type Merge } from './merge.js';

/**
 * The merges of one grid. They are found by source row, so a draw looks only at those of the rows in view, and a sort or
 * a filter has nothing to rebuild.
 */
export class MergeStore implements SpanProvider {
  readonly #axes: Axes;
  readonly #merges = new Set<Merge>();
  readonly #byRow = new Map<number, Merge[]>();
  /** Where merges were found to be, since the rows and columns last moved. */
  #spans = new WeakMap<Merge, Span | undefined>();

  constructor(axes: Axes) {
    this.#axes = axes;
  }

  get all(): Merge[] {
    return [...this.#merges];
  }

  add(merge: Merge): void {
    this.#merges.add(merge);
    for (const row of merge.rows) {
      const merges = this.#byRow.get(row);
      if (merges) merges.push(merge);
      else this.#byRow.set(row, [merge]);
    }
  }

  delete(merge: Merge): void {
    this.#merges.delete(merge);
    for (const row of merge.rows) {
      const others = this.#byRow.get(row)?.filter((other) => other !== merge);
      if (others?.length) this.#byRow.set(row, others);
      else this.#byRow.delete(row);
    }
  }

  reset(merges: readonly Merge[] = []): void {
    this.#merges.clear();
    this.#byRow.clear();
    for (const merge of merges) this.add(merge);
  }

  /** The merges that have a cell in these rows and columns, also those that are parted. */
  touching({ rows, cols }: Merge): Merge[] {
    const found = new Set<Merge>();
    for (const row of rows) {
      for (const merge of this.#byRow.get(row) ?? []) {
        if (merge.cols.some((col) => cols.includes(col))) found.add(merge);
      }
    }
    return [...found];
  }

  /** Call it when the rows or columns have moved. */
  forgetPlaces(): void {
    this.#spans = new WeakMap();
  }

  spanOf(merge: Merge): Span | undefined {
    if (!this.#spans.has(merge)) this.#spans.set(merge, spanOf(merge, this.#axes));
    return this.#spans.get(merge);
  }

  within(area: Area): Span[] {
    const found: Span[] = [];
    if (area.lastRow - area.row >= this.#merges.size) {
      for (const merge of this.#merges) {
        const span = this.spanOf(merge);
        if (span && overlaps(span, area)) found.push(span);
      }
      return found;
    }
    for (let row = area.row; row <= area.lastRow; row++) {
      for (const merge of this.#byRow.get(this.#axes.rows.toSource(row)) ?? []) {
        const span = this.spanOf(merge);
        // Each is taken once, in the first of its rows that is in the area.
        if (span && row === Math.max(span.row, area.row) && overlaps(span, area)) found.push(span);
      }
    }
    return found;
  }
}
