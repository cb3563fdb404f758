// Keeps the sort true through transactions, without sorting again. The changed rows are taken out of the order, and each
// finds its new place by a binary search among the others. That needs the others to be in order, and some may not be:
// a row that a person has edited or inserted stays where it is. Such strays keep their places, and the search passes them by.
import { countWhile, weave, type AxisChange, type Grid } from '../../kit/index.js';
import { freeRange } from '../arranging.js';
import type { RowComparer } from './compare-rows.js';

/** With more strays than this, the next transaction sorts the whole table. */
const MOST_STRAYS = 10_000;

export class LiveOrder {
  readonly #hot: Grid;
  /** By source row. It is `undefined` while any row may be out of order. */
  #strays: Set<number> | undefined;
  /** The order as this last saw it. */
  #order: Int32Array | null = null;

  /** It follows the rows until `signal` aborts. */
  constructor(hot: Grid, signal: AbortSignal) {
    this.#hot = hot;
    const { kit } = hot;
    const stops = [
      kit.values.onChange((sourceRows) => kit.transactions.isApplying || this.#noteStrays(sourceRows)),
      hot.onRowSplice(({ isInsertion, sourceRows }) => isInsertion && this.#noteStrays(sourceRows)),
      kit.rows.onChange((change) => this.#follow(change)),
    ];
    signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
  }

  /** The whole table has been sorted into this order, which is about to be set. */
  reset(order: Int32Array | null): void {
    this.#order = order;
    this.#strays = order ? new Set() : undefined;
  }

  /** Moves these source rows to where they belong. Gives false if only a whole sort can tell where that is. */
  place(sourceRows: number[], compare: RowComparer): boolean {
    const [order, strays] = [this.#order, this.#strays];
    if (!order || !strays) return false;
    for (const sourceRow of sourceRows) strays.delete(sourceRow);

    const { start, end } = freeRange(this.#hot, order);
    const { moving, staying, guides } = divide(order.subarray(start, end), order.length, sourceRows, strays);
    moving.sort(compare);
    const places = moving.map((sourceRow, index) => {
      const before = countWhile(guides.length, (guide) => compare(staying[guides[guide]], sourceRow) < 0);
      return (before ? guides[before - 1] + 1 : 0) + index;
    });
    // A comparer that contradicts itself must not lose a row.
    for (let index = 1; index < places.length; index++) places[index] = Math.max(places[index], places[index - 1] + 1);
    if (moving.every((sourceRow, index) => order[start + places[index]] === sourceRow)) return true;

    this.#order = order.slice();
    weave(this.#order.subarray(start, end), staying, places, moving);
    this.#hot.kit.rows.setOrder('sorted', this.#order);
    return true;
  }

  #noteStrays(sourceRows?: readonly number[]): void {
    const strays = this.#strays;
    if (!strays || !sourceRows || strays.size + sourceRows.length > MOST_STRAYS) this.#strays = undefined;
    else for (const sourceRow of sourceRows) strays.add(sourceRow);
  }

  #follow({ kind, remap }: AxisChange): void {
    const order = this.#hot.kit.rows.getOrder('sorted');
    // Moving a row by hand sets another order.
    if (!order || (kind === 'arrange' && order !== this.#order)) this.#strays = undefined;
    else if (kind !== 'arrange' && this.#strays) {
      this.#strays = new Set(
        [...this.#strays].map((sourceRow) => remap(sourceRow)).filter((sourceRow) => sourceRow >= 0),
      );
    }
    this.#order = order;
  }
}

const [MOVING, STRAY] = [1, 2];

/** Parts `rows` into those that move and those that stay. `guides` are the places in `staying` that have no stray. */
function divide(
  rows: Int32Array,
  sourceCount: number,
  changed: number[],
  strays: Set<number>,
): { moving: number[]; staying: Int32Array; guides: Int32Array } {
  const roles = new Uint8Array(sourceCount);
  for (const sourceRow of strays) roles[sourceRow] = STRAY;
  for (const sourceRow of changed) roles[sourceRow] = MOVING;

  const moving: number[] = [];
  const staying = new Int32Array(rows.length);
  const guides = new Int32Array(rows.length);
  let [stayingCount, guideCount] = [0, 0];
  for (let place = 0; place < rows.length; place++) {
    const sourceRow = rows[place];
    if (roles[sourceRow] === MOVING) {
      moving.push(sourceRow);
      continue;
    }
    if (roles[sourceRow] !== STRAY) guides[guideCount++] = stayingCount;
    staying[stayingCount++] = sourceRow;
  }
  return { moving, staying: staying.subarray(0, stayingCount), guides: guides.subarray(0, guideCount) };
}
