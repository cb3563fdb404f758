import type { CellChange, ChangeSource, Prop, RowData } from '../api/data.js';
import type { Grid } from '../grid/grid.js';
import type { HotChange } from './events.js';

/** An element cannot know whether anyone listens. More changes than this are spelled out only if someone reads them. */
const MOST_MADE_AT_ONCE = 1000;

const isReal = (change: CellChange | null): boolean => change !== null && !Object.is(change[2], change[3]);

/** A new list of those that alter their cell. Mostly all do, and a copy takes a third of the memory of a filter. */
export const realChanges = (changes: (CellChange | null)[]): CellChange[] =>
  (changes.every(isReal) ? changes.slice() : changes.filter(isReal)) as CellChange[];

/** The changes that a hook is told of, as those of an event. */
export class ChangeList {
  readonly #tuples: CellChange[];
  // These two are taken at once, since an event may be read after the rows or the columns have moved.
  readonly #records: RowData[];
  readonly #cols: Map<Prop, number>;
  #changes: HotChange[] | undefined;

  constructor(hot: Grid, tuples: CellChange[]) {
    // Of two columns that show one prop, the active one is meant.
    const active = hot.getSelectedRangeLast()?.highlight.col ?? 0;
    const cols = new Map<Prop, number>(active > 0 ? [[hot.colToProp(active), active]] : []);
    tuples.forEach(({ 1: prop }) => cols.has(prop) || cols.set(prop, hot.propToCol(prop)));
    this.#tuples = tuples;
    this.#records = tuples.map((tuple) => hot.kit.recordOf(tuple));
    this.#cols = cols;
  }

  toDetail(source: ChangeSource): { source: ChangeSource; changes: HotChange[] } {
    if (this.#tuples.length <= MOST_MADE_AT_ONCE) return { source, changes: this.#spellOut() };
    let changes: HotChange[] | undefined;
    const read = (): HotChange[] => (changes ??= this.#spellOut());
    return {
      source,
      get changes() {
        return read();
      },
      set changes(other) {
        changes = other;
      },
    };
  }

  /** Hands the hook the values that listeners have assigned. */
  takeNewValues(): void {
    this.#changes?.forEach(({ newValue }, index) => (this.#tuples[index][3] = newValue));
  }

  /** Listeners get a list of their own, which they may sort. */
  #spellOut(): HotChange[] {
    this.#changes = this.#tuples.map(({ 0: row, 1: prop, 2: oldValue, 3: newValue }, index) => {
      return { row, col: this.#cols.get(prop) as number, prop, record: this.#records[index], oldValue, newValue };
    });
    return this.#changes.slice();
  }
}
