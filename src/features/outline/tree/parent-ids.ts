import { createField, isEmpty, type Grid, type RowData } from '../../../kit/index.js';
import { columnOfProp } from '../groups/group-index.js';
import type { Family } from './family.js';

const MOST_NAMED = 5;

/** An id that is typed into a cell is text, and must still find the number that it spells. */
const tokenOf = (id: unknown): unknown => (typeof id === 'string' && id !== '' && String(+id) === id ? +id : id);

/** Makes the records that are their own ancestors top-level ones, and returns them. */
function breakCycles(parents: Int32Array): number[] {
  const inCycles: number[] = [];
  /** By record: one more than the record from which a climb first reached it. */
  const climbs = new Int32Array(parents.length);
  for (let start = 0; start < parents.length; start++) {
    let row = start;
    for (; row >= 0 && !climbs[row]; row = parents[row]) climbs[row] = start + 1;
    if (row < 0 || climbs[row] !== start + 1) continue;
    while (parents[row] >= 0) {
      const parent = parents[row];
      inCycles.push(row);
      parents[row] = -1;
      row = parent;
    }
  }
  return inCycles;
}

/** A flat list in which each record has the `rowId` of its parent. */
export class ParentIds implements Family {
  readonly #hot: Grid;
  readonly #key: string;
  #rowsById = new Map<unknown, number>();
  #lastComplaint = '';

  constructor(hot: Grid, key: string) {
    this.#hot = hot;
    this.#key = key;
  }

  findParents(): Int32Array {
    const { records, rows } = this.#hot.kit;
    const { read } = createField(this.#key);
    const rowsById = (this.#rowsById = new Map());
    for (let row = rows.sourceCount - 1; row >= 0; row--) {
      const id = this.#idAt(row);
      if (!isEmpty(id)) rowsById.set(tokenOf(id), row);
    }
    const parents = new Int32Array(rows.sourceCount);
    const orphans: number[] = [];
    for (let row = 0; row < parents.length; row++) {
      const id = read(records.at(row));
      parents[row] = rowsById.get(tokenOf(id)) ?? -1;
      if (parents[row] < 0 && !isEmpty(id)) orphans.push(row);
    }
    this.#complain(orphans, breakCycles(parents));
    return parents;
  }

  isOutdatedBy(sourceRow: number, parents: Int32Array): boolean {
    const id = this.#idAt(sourceRow);
    if (isEmpty(id) ? parents.includes(sourceRow) : this.#rowsById.get(tokenOf(id)) !== sourceRow) return true;
    const parentId = createField(this.#key).read(this.#hot.kit.records.at(sourceRow));
    return isEmpty(parentId) ? parents[sourceRow] >= 0 : this.#rowsById.get(tokenOf(parentId)) !== parents[sourceRow];
  }

  adopt(sourceRows: number[], parent: number): void {
    if (parent < 0) return;
    const cell = { sourceCol: columnOfProp(this.#hot, this.#key), prop: this.#key, value: this.#idAt(parent) };
    const writes = sourceRows.map((sourceRow) => ({ sourceRow, ...cell }));
    this.#hot.kit.write(writes, 'auto', { exact: true });
  }

  addChildren(parent: number, children: RowData[]): void {
    const hot = this.#hot;
    const { data, kit } = hot;
    const field = createField(this.#key);
    // The app may have put them in its data already.
    const added = children
      .filter((child) => !this.#rowsById.has(tokenOf(kit.records.idOf(child))))
      .map((child) => (isEmpty(field.read(child)) ? field.replace(child, this.#idAt(parent)) : child));
    if (hot.getSettings().immutable || Object.isFrozen(data))
      return hot.updateData([...data, ...added], 'loadChildren');
    for (const child of added) data.push(child);
    hot.updateData(data, 'loadChildren');
  }

  #idAt(sourceRow: number): unknown {
    const { records } = this.#hot.kit;
    return records.idOf(records.at(sourceRow));
  }

  /** The same faults are found again at each change of the data, and are told once. */
  #complain(orphans: number[], inCycles: number[]): void {
    const named = (rows: number[]): string => {
      const ids = rows.slice(0, MOST_NAMED).map((row) => String(this.#idAt(row)));
      return ids.join(', ') + (rows.length > MOST_NAMED ? ` and ${rows.length - MOST_NAMED} more` : '');
    };
    const faults = [
      orphans.length && `the "${this.#key}" of ${named(orphans)} is missing from the data`,
      inCycles.length && `there is a cycle through ${named(inCycles)}`,
    ];
    const complaint = faults.filter(Boolean).join(', and ');
    const isNews = complaint && complaint !== this.#lastComplaint;
    this.#lastComplaint = complaint;
    // The rows are being worked out, and a listener may ask for them.
    const error = new Error(`hot-grid: in treeData, ${complaint}. They are shown at the top level.`);
    if (isNews) queueMicrotask(() => this.#hot.isDestroyed || this.#hot.kit.report(error));
  }
}
