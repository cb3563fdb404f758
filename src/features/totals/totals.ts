// Totals over runs of a list of rows. The list is cut into blocks, and each block's tally is kept. An edit drops one
// block's, so it costs the same in any table; and since nothing is ever subtracted, no error builds up.
import { holdsPlainNumbers, isBlank, isEmpty, numberOf } from '../../kit/index.js';
import type { CellProperties, CellValue, Grid, RowData } from '../../kit/index.js';
import type { Aggregate } from './settings.js';
import { rounded, Tally } from './tally.js';

const BLOCK = 256;

/** The places in the list from `start` up to, but not including, `end`. */
export interface Run {
  readonly start: number;
  readonly end: number;
}

/** A total, or what its aggregate threw. */
export interface Total {
  value: CellValue;
  failure?: { error: unknown };
}

const isNothing = (value: CellValue): boolean => isEmpty(value) || isBlank(value);

/** In such a column, text is a mistake and counts for nothing. In others, `count` and functions take it. */
const holdsNumbers = (column: CellProperties): boolean => column.CELL_TYPE === 'numeric' || Boolean(column.valueScale);

export class Totals {
  readonly #hot: Grid;
  readonly #rows: Int32Array | null;
  /** By source column. */
  readonly #blocks = new Map<number, (Tally | undefined)[]>();
  readonly #known = new Map<Run, Map<number, Total>>();

  /** `rows` are source indexes, among which added rows are passed over. `null` stands for all records. */
  constructor(hot: Grid, rows: Int32Array | null) {
    this.#hot = hot;
    this.#rows = rows;
  }

  /** It is `undefined` for a column that has no aggregate. */
  of(run: Run, sourceCol: number): Total | undefined {
    const column = this.#hot.kit.columnProperties(sourceCol);
    if (!column.aggregate) return undefined;
    const known = this.#known.get(run) ?? new Map<number, Total>();
    this.#known.set(run, known);
    if (!known.has(sourceCol)) {
      try {
        known.set(sourceCol, { value: this.#workOut(column.aggregate, run, sourceCol) ?? null });
      } catch (error) {
        known.set(sourceCol, { value: null, failure: { error } });
      }
    }
    return known.get(sourceCol);
  }

  /** The record at `place` has changed. `runs` are all that it is in. */
  forget(place: number, runs: Iterable<Run>): void {
    for (const blocks of this.#blocks.values()) blocks[Math.floor(place / BLOCK)] = undefined;
    for (const run of runs) this.#known.delete(run);
  }

  #workOut(aggregate: Aggregate, run: Run, sourceCol: number): CellValue {
    const { kit } = this.#hot;
    const column = kit.columnProperties(sourceCol);
    if (typeof aggregate === 'function') return aggregate(...this.#gather(run, sourceCol));
    const tally = this.#tally(run, sourceCol);
    if (aggregate === 'count') return holdsNumbers(column) ? tally.count : tally.filled;
    if (!tally.count) return null;
    if (aggregate === 'sum') return rounded(tally.sum);
    if (aggregate === 'avg') return rounded(tally.sum) / tally.count;
    if (holdsPlainNumbers(column)) return tally[aggregate];
    return kit.values.computed(aggregate === 'min' ? tally.rowOfMin : tally.rowOfMax, sourceCol);
  }

  #gather({ start, end }: Run, sourceCol: number): [CellValue[], RowData[]] {
    const { kit } = this.#hot;
    const column = kit.columnProperties(sourceCol);
    const values: CellValue[] = [];
    const records: RowData[] = [];
    this.#read(start, end, sourceCol, (value, sourceRow, number) => {
      if (holdsNumbers(column) && number === undefined) return;
      values.push(column.CELL_TYPE === 'numeric' ? number : value);
      records.push(kit.records.at(sourceRow));
    });
    return [values, records];
  }

  #tally({ start, end }: Run, sourceCol: number): Tally {
    const blocks = this.#blocks.get(sourceCol) ?? [];
    this.#blocks.set(sourceCol, blocks);
    const tally = new Tally();
    for (let block = Math.floor(start / BLOCK); block * BLOCK < end; block++) {
      const from = Math.max(start, block * BLOCK);
      const to = Math.min(end, (block + 1) * BLOCK);
      if (to - from < BLOCK) tally.merge(this.#count(from, to, sourceCol));
      else tally.merge((blocks[block] ??= this.#count(from, to, sourceCol)));
    }
    return tally;
  }

  #count(from: number, to: number, sourceCol: number): Tally {
    const tally = new Tally();
    this.#read(from, to, sourceCol, (_value, sourceRow, number) => {
      tally.filled++;
      if (number !== undefined) tally.add(number, sourceRow);
    });
    return tally;
  }

  /** Visits each value that is not blank, with the number that it stands for. */
  #read(
    from: number,
    to: number,
    sourceCol: number,
    visit: (value: CellValue, sourceRow: number, number: number | undefined) => void,
  ): void {
    const { kit } = this.#hot;
    const { sourceCount } = kit.rows;
    const column = kit.columnProperties(sourceCol);
    const takesNumbers = holdsPlainNumbers(column);
    const rows = this.#rows;
    for (let place = from; place < to; place++) {
      const sourceRow = rows ? rows[place] : place;
      if (sourceRow >= sourceCount) continue;
      const value = kit.values.computed(sourceRow, sourceCol);
      if (takesNumbers && Number.isFinite(value)) visit(value, sourceRow, value);
      else if (!isNothing(value)) visit(value, sourceRow, numberOf(value, column));
    }
  }
}
