import type { CellChange, ChangeSource, Prop, RowData } from '../api/data.js';
import type { Grid } from '../grid/grid.js';
import type { HotChange } from './events.js';

/** An element cannot know whether anyone listens. More changes than this are spelled out only if someone reads them. */
const MOST_MADE_AT_ONCE = 1000;

/** The changes that a hook is told of, as those of an event. Those that leave their cell as it is are left out. */
export class ChangeList {
  readonly #tuples: CellChange[];
  // These two are taken at once, since an event may be read after the rows or the columns have moved.
  readonly #records: RowData[];
  readonly #cols: Map<Prop, number>;
  #changes: HotChange[] | undefined;

  constructor(hot: Grid, given: readonly (CellChange | null)[]) {
    // Of two columns that show one prop, the active one is meant.
    const active = hot.getSelectedRangeLast()?.highlight.col ?? 0;
    const cols = new Map<Prop, number>(active > 0 ? [[hot.colToProp(active), active]] : []);
    const tuples = new Array<CellChange>(given.length);
    const records = new Array<RowData>(given.length);
    let count = 0;
    for (let index = 0; index < given.length; index++) {
      const tuple = given[index];
      if (!tuple || Object.is(tuple[2], tuple[3])) continue;
      const { 0: row, 1: prop } = tuple;
      if (!cols.has(prop)) cols.set(prop, hot.propToCol(prop));
      const isSameRow = count > 0 && row >= 0 && row === tuples[count - 1][0];
      records[count] = isSameRow ? records[count - 1] : hot.kit.recordOf(tuple);
      tuples[count++] = tuple;
    }
    tuples.length = count;
    this.#tuples = tuples;
    this.#records = records;
    this.#cols = cols;
  }

  get isEmpty(): boolean {
    return !this.#tuples.length;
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
