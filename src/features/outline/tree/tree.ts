import type { AddedRow, Grid, Remap, RowInfo } from '../../../kit/index.js';
import type { Hierarchy } from '../hierarchy.js';
import { RecordMap } from '../record-map.js';
import { ChildLoads } from './child-loads.js';
import type { Family } from './family.js';
import { descendantsOf, walk, withAncestors } from './walk.js';

/** Puts each record under its parent. Siblings keep the order of the sort, and what passes the filters its ancestors. */
export class Tree implements Hierarchy {
  readonly place = 'outline';
  readonly isTrusted = true;
  readonly family: Family;
  readonly loads: ChildLoads;
  order = new Int32Array(0);
  closed = new Uint8Array(0);
  readonly #hot: Grid;
  #isOpenByDefault: boolean;
  readonly #exceptions: RecordMap<true>;
  // These four are by source row.
  #knownParents: Int32Array | undefined;
  #isParent = new Uint8Array(0);
  #places = new Int32Array(0);
  #levels = new Int32Array(0);
  /** By place. */
  #ends = new Int32Array(0);
  /** The places of the rows that tell of a load, by their source indexes. Each comes right after its record. */
  #loadPlaces = new Map<number, number>();

  /** `rearrange` has the pipeline run it again. */
  constructor(hot: Grid, family: Family, rearrange: () => void) {
    this.#hot = hot;
    this.family = family;
    this.#isOpenByDefault = !hot.getSettings().startCollapsed;
    this.#exceptions = new RecordMap(hot);
    this.loads = new ChildLoads(hot, {
      onChange: rearrange,
      onChildren: (sourceRow, children) => {
        this.#remember(sourceRow, true);
        family.addChildren(sourceRow, children);
      },
    });
  }

  run(rows: Int32Array, add: (row: AddedRow) => number): Int32Array {
    const axis = this.#hot.kit.rows;
    const parents = this.#parents;
    const order = new Int32Array(parents.length + this.loads.count);
    const ends = new Int32Array(order.length);
    const places = new Int32Array(parents.length).fill(-1);
    const levels = new Int32Array(parents.length);
    const hasLoads = this.loads.count > 0;
    this.#loadPlaces = new Map();
    let next = 0;
    // An ancestor that the filters dropped is not among `rows`, and finds its place by the order of all records.
    walk(parents, withAncestors(rows, parents), axis.getOrder('sorted') ?? axis.getOrder('moved'), {
      enter: (row, level) => {
        places[row] = next;
        levels[row] = level;
        order[next++] = row;
        const loadRow = hasLoads && !this.#isParent[row] && this.loads.rowUnder(row, level + 1);
        if (!loadRow) return;
        order[next] = add(loadRow);
        this.#loadPlaces.set(order[next], next++);
      },
      leave: (row) => void (ends[places[row]] = next),
    });
    this.order = order.subarray(0, next);
    this.#ends = ends;
    this.#places = places;
    this.#levels = levels;
    this.#markClosed();
    return this.order;
  }

  follow(remap: Remap, count: number): void {
    this.#knownParents = undefined;
    this.#exceptions.follow(remap, count);
    this.loads.follow(remap);
  }

  indexOf(source: number): number {
    return this.#places[source] ?? this.#loadPlaces.get(source) ?? -1;
  }

  endOf(place: number): number {
    return this.#ends[place];
  }

  describe(sourceRow: number, info: RowInfo): void {
    const expanded = this.isExpanded(sourceRow);
    info.level = this.#levels[sourceRow] ?? 0;
    if (expanded !== undefined) info.expanded = expanded;
  }

  /** It is `undefined` for a leaf. */
  isExpanded(sourceRow: number): boolean | undefined {
    const place = this.indexOf(sourceRow);
    if (this.#isBranch(place)) return !this.closed[place];
    return !this.#isParent[sourceRow] && this.loads.mayHaveChildren(sourceRow) ? false : undefined;
  }

  setExpanded(sourceRow: number, expanded: boolean): void {
    if (!this.#isParent[sourceRow]) return expanded ? this.loads.start(sourceRow) : this.loads.cancel(sourceRow);
    this.#remember(sourceRow, expanded);
    this.closed[this.indexOf(sourceRow)] = Number(!expanded);
  }

  /** It fetches nothing: a tree that is fetched bit by bit may have no end. */
  setAllExpanded(expanded: boolean): void {
    this.#isOpenByDefault = expanded;
    this.#exceptions.clear();
    if (!expanded) this.loads.cancel();
    this.#markClosed();
  }

  headsOf(source: number): number[] {
    const parents = this.#parents;
    const loadPlace = this.#loadPlaces.get(source);
    const heads: number[] = [];
    for (let row = loadPlace ? this.order[loadPlace - 1] : parents[source]; row >= 0; row = parents[row])
      heads.push(row);
    return heads.reverse();
  }

  /** The records that go when these are removed. */
  descendantsOf(sourceRows: readonly number[]): number[] {
    const parents = this.#parents;
    return sourceRows.some((sourceRow) => this.#isParent[sourceRow]) ? descendantsOf(sourceRows, parents) : [];
  }

  noteChange(sourceRows?: readonly number[]): boolean {
    const parents = this.#knownParents;
    if (parents && sourceRows?.every((sourceRow) => !this.family.isOutdatedBy(sourceRow, parents))) return false;
    this.#knownParents = undefined;
    return true;
  }

  adopt(sourceRows: number[], neighbour: number): void {
    this.family.adopt(sourceRows, this.#parents[neighbour] ?? -1);
  }

  get #parents(): Int32Array {
    if (this.#knownParents) return this.#knownParents;
    const parents = this.family.findParents();
    this.#isParent = new Uint8Array(parents.length);
    for (let row = 0; row < parents.length; row++) if (parents[row] >= 0) this.#isParent[parents[row]] = 1;
    return (this.#knownParents = parents);
  }

  #isBranch(place: number): boolean {
    return this.#ends[place] > place + 1;
  }

  #remember(sourceRow: number, expanded: boolean): void {
    if (expanded === this.#isOpenByDefault) this.#exceptions.delete(sourceRow);
    else this.#exceptions.set(sourceRow, true);
  }

  #markClosed(): void {
    const closed = (this.closed = new Uint8Array(this.order.length));
    if (!this.#isOpenByDefault)
      for (let place = 0; place < closed.length; place++) closed[place] = Number(this.#isBranch(place));
    for (const [sourceRow] of this.#exceptions) {
      const place = this.indexOf(sourceRow);
      if (this.#isBranch(place)) closed[place] = Number(this.#isOpenByDefault);
    }
    for (const place of this.#loadPlaces.values()) closed[place - 1] = 0;
  }
}
