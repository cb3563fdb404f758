import type { AddedRow, Grid, RowInfo } from '../../../kit/index.js';
import { freeRange } from '../../arranging.js';
import { Totals } from '../../totals/totals.js';
import type { Hierarchy } from '../hierarchy.js';
import type { GroupProp } from '../settings.js';
import { GroupIndex, type Group } from './group-index.js';
import { sortGroups, sortLevelsOf } from './group-order.js';
import { GroupRow } from './group-row.js';

/** Which groups are open, by their ids. It outlives the groups. */
export interface OpenGroups {
  byDefault: boolean;
  readonly exceptions: Set<string>;
}

/** Puts the records in groups, each under a row of its own. Frozen and spare rows stay outside, where they were. */
export class Grouping implements Hierarchy {
  readonly place = 'outline';
  readonly isTrusted = true;
  readonly props: readonly GroupProp[];
  order = new Int32Array(0);
  closed = new Uint8Array(0);
  readonly #hot: Grid;
  readonly #open: OpenGroups;
  #index: GroupIndex | undefined;
  /** By source row. */
  #places = new Int32Array(0);
  #groupsBySource = new Map<number, Group>();
  #totals: Totals;

  constructor(hot: Grid, props: readonly GroupProp[], open: OpenGroups) {
    this.#hot = hot;
    this.props = props;
    this.#open = open;
    this.#totals = new Totals(hot, this.order);
  }

  run(rows: Int32Array, add: (row: AddedRow) => number): Int32Array {
    const hot = this.#hot;
    const index = (this.#index ??= new GroupIndex(hot, this.props));
    const { start, end } = freeRange(hot, rows);
    const levels = this.#count(index, rows.subarray(start, end));
    this.#groupsBySource = new Map(levels.flat().map((group) => [(group.source = add(this.#rowOf(group))), group]));

    const sort = sortLevelsOf(hot);
    const layOut = (totals?: Totals): void => {
      const sorted = levels.map((groups, level) => sortGroups(hot, groups, index.sourceCols[level], sort, totals));
      this.#layOut(index, sorted, rows, start, end);
    };
    layOut();
    // Totals are those of runs of rows, so there must be an order before they can decide one.
    if (sort.some(({ sourceCol }) => hot.kit.columnProperties(sourceCol).aggregate)) layOut(this.#totals);
    this.#markClosed();
    return this.order;
  }

  follow(): void {
    this.#index = undefined;
  }

  indexOf(source: number): number {
    return this.#places[source] ?? this.#groupsBySource.get(source)?.start ?? -1;
  }

  endOf(place: number): number {
    return (this.#groupsBySource.get(this.order[place]) as Group).end;
  }

  describe(source: number, info: RowInfo): void {
    if (this.#groupOfRecord(source)) info.level = this.props.length;
  }

  setExpanded(source: number, expanded: boolean): void {
    const group = this.#groupsBySource.get(source);
    if (!group) return;
    if (expanded === this.#open.byDefault) this.#open.exceptions.delete(group.id);
    else this.#open.exceptions.add(group.id);
    this.closed[group.start] = Number(!expanded);
  }

  setAllExpanded(expanded: boolean): void {
    this.#open.byDefault = expanded;
    this.#open.exceptions.clear();
    this.#markClosed();
  }

  headsOf(source: number): number[] {
    const innermost = this.#groupsBySource.get(source)?.parent ?? this.#groupOfRecord(source);
    return innermost?.path.map((group) => group.source) ?? [];
  }

  /** The source rows in a group, with those of the groups in it. */
  rowsIn(source: number): Int32Array | undefined {
    const group = this.#groupsBySource.get(source);
    return group && this.order.subarray(group.start + 1, group.end);
  }

  noteChange(sourceRows?: readonly number[]): boolean {
    const index = this.#index;
    if (!sourceRows || !index) {
      this.#index = undefined;
      return true;
    }
    const touched = new Set<number>();
    let hasMoved = false;
    for (const sourceRow of sourceRows) {
      const path = this.#groupOfRecord(sourceRow)?.path ?? [];
      if (path.length) this.#totals.forget(this.#places[sourceRow], path);
      for (const group of path) touched.add(group.source);
      if (index.update(sourceRow)) hasMoved = true;
    }
    this.#hot.kit.redrawRows(touched);
    return hasMoved;
  }

  adopt(sourceRows: number[], neighbour: number): void {
    const writes = this.#groupOfRecord(neighbour)?.path.flatMap(({ level, key }) => {
      const place = { sourceCol: this.#index?.sourceCols[level] ?? -1, prop: this.props[level] };
      return key === null ? [] : sourceRows.map((sourceRow) => ({ sourceRow, ...place, value: key }));
    });
    this.#hot.kit.write(writes ?? [], 'auto', { exact: true });
  }

  /** The innermost group that a record is shown in. */
  #groupOfRecord(source: number): Group | undefined {
    const group = this.#index?.groupOf(source);
    const place = this.#places[source];
    return group && place > group.start && place < group.end ? group : undefined;
  }

  /** Counts the `rows` in each group, and gives the groups that have any, by level. */
  #count({ groups, numbers }: GroupIndex, rows: Int32Array): Group[][] {
    const counts = new Int32Array(groups.length);
    for (let position = 0; position < rows.length; position++) counts[numbers[rows[position]]]++;
    const levels = this.props.map((): Group[] => []);
    for (let number = groups.length - 1; number > 0; number--) {
      const group = groups[number];
      group.count = counts[number];
      group.start = group.end = 0;
      counts[(group.parent as Group).number] += group.count;
      if (group.count) levels[group.level].push(group);
    }
    if (counts[0] !== rows.length) throw new Error('hot-grid: groupBy cannot come after a stage that adds rows.');
    return levels.map((level) => level.reverse());
  }

  /** A counting sort: each group learns how much room it takes and where that starts, and then the rows are dealt out. */
  #layOut({ groups, numbers }: GroupIndex, levels: Group[][], rows: Int32Array, start: number, end: number): void {
    const order = new Int32Array(rows.length + this.#groupsBySource.size);
    const places = new Int32Array(numbers.length).fill(-1);
    const sizes = new Int32Array(groups.length);
    for (const group of levels.flat().reverse()) {
      sizes[group.number] += 1 + (group.children ? 0 : group.count);
      sizes[(group.parent as Group).number] += sizes[group.number];
    }

    /** By group: the next place that is free in it. */
    const free = new Int32Array(groups.length);
    free[0] = start;
    for (const group of levels.flat()) {
      const parent = (group.parent as Group).number;
      group.start = free[parent];
      group.end = free[parent] += sizes[group.number];
      free[group.number] = group.start + 1;
      order[group.start] = group.source;
    }

    const shift = order.length - rows.length;
    for (let position = 0; position < rows.length; position++) {
      const source = rows[position];
      const isGrouped = position >= start && position < end;
      const place = isGrouped ? free[numbers[source]]++ : position + (position < start ? 0 : shift);
      order[place] = source;
      places[source] = place;
    }
    this.order = order;
    this.#places = places;
    this.#totals = new Totals(this.#hot, order);
  }

  #isExpanded({ id }: Group): boolean {
    return this.#open.byDefault !== this.#open.exceptions.has(id);
  }

  #markClosed(): void {
    this.closed = new Uint8Array(this.order.length);
    for (const group of this.#groupsBySource.values()) this.closed[group.start] = Number(!this.#isExpanded(group));
  }

  #rowOf(group: Group): AddedRow {
    const { id, level, key, count } = group;
    return new GroupRow(this.#hot, {
      id,
      prop: this.props[level],
      key,
      count,
      level,
      isExpanded: () => this.#isExpanded(group),
      totalOf: (sourceCol) => this.#totals.of(group, sourceCol),
    });
  }
}
