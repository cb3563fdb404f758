import type { AddedRow, CellValue, Grid, Remap, RowInfo } from '../../kit/index.js';
import type { OutsideGroups } from '../outline/outline.js';
import type { Group, RowList } from './rows/row-list.js';
import type { RowStore } from './rows/row-store.js';
import type { ServedRows } from './rows/served-rows.js';

interface Parts {
  readonly hot: Grid;
  readonly store: RowStore;
  readonly served: ServedRows;
  changed(remap?: Remap): void;
}

const groupsAbove = ({ owner }: RowList): Group[] => (owner ? [...groupsAbove(owner.parent), owner] : []);

/** The groups and totals of a data source, for the outline and the summary row to draw and work. */
export class ServedGroups implements OutsideGroups {
  readonly #parts: Parts;
  /** What `expandAll` or `collapseAll` has said. */
  #areAllOpen: boolean | undefined;
  /** What a person has chosen, by the props and keys of a group. It outlives a query. */
  readonly #chosen = new Map<string, boolean>();
  readonly #rows = new WeakMap<Group, AddedRow>();
  /** How many exports are holding every group open. */
  #exports = 0;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Either plugin may be fetched after this one. Returns whether one has come that is in use. */
  attach(): boolean {
    const { hot } = this.#parts;
    const [outline, summaryRow] = [hot.getPlugin('outline'), hot.getPlugin('summaryRow')];
    const isNew = Boolean(
      (outline?.enabled && outline.outside !== this) || (summaryRow?.enabled && !summaryRow.outsideValue),
    );
    if (outline) outline.outside = this;
    if (summaryRow) summaryRow.outsideValue = (sourceCol) => this.#totalIn(this.#parts.served.summary, sourceCol);
    return isNew;
  }

  detach(): void {
    const { hot } = this.#parts;
    const [outline, summaryRow] = [hot.getPlugin('outline'), hot.getPlugin('summaryRow')];
    if (outline) outline.outside = undefined;
    if (summaryRow) summaryRow.outsideValue = undefined;
  }

  /** Whether any group that has arrived is closed. */
  get hasClosed(): boolean {
    const isAnyClosedIn = ({ groups }: RowList): boolean =>
      groups.some((group) => !this.isOpen(group) || isAnyClosedIn(group.children));
    return isAnyClosedIn(this.#parts.store.root);
  }

  /** Only the rows of an open group can be fetched. Afterwards the groups are as they were. */
  async whileAllOpen<Result>(work: () => Promise<Result>): Promise<Result> {
    if (!this.#parts.hot.getPlugin('outline')?.enabled) return work();
    this.#fold(() => this.#exports++);
    try {
      return await work();
    } finally {
      if (!this.#parts.hot.isDestroyed) this.#fold(() => this.#exports--);
    }
  }

  isOpen(group: Group): boolean {
    if (this.#exports) return true;
    const chosen = this.#chosen.size ? this.#chosen.get(this.#nameOf(group)) : undefined;
    return chosen ?? this.#areAllOpen ?? !this.#parts.hot.getSettings().startCollapsed;
  }

  rowAt(sourceRow: number): AddedRow | undefined {
    const group = this.#parts.store.groupAt(sourceRow);
    if (group && !this.#rows.has(group)) this.#rows.set(group, this.#rowOf(group));
    return group && this.#rows.get(group);
  }

  /** Gives a record, or a row that is missing, its level. */
  describe(row: number, info: RowInfo): void {
    const list = this.#parts.store.map.locate(row)?.list;
    if (list) info.level = groupsAbove(list).length;
  }

  headsOf(row: number): number[] {
    const { map } = this.#parts.store;
    const list = map.locate(row)?.list;
    return list ? groupsAbove(list).map(({ parent, index }) => map.rowOf({ list: parent, index })) : [];
  }

  setExpanded(row: number, expanded: boolean): void {
    const group = this.#parts.store.groupAt(row);
    if (group) this.#fold(() => this.#chosen.set(this.#nameOf(group), expanded));
  }

  setAllExpanded(expanded: boolean): void {
    this.#fold(() => {
      this.#chosen.clear();
      this.#areAllOpen = expanded;
    });
  }

  /** When the active cell is folded away, the row that it is folded into is selected. */
  #fold(change: () => void): void {
    const { hot, store, changed } = this.#parts;
    const active = hot.getSelectedRangeLast()?.highlight;
    const list = active?.isCell() ? store.map.locate(active.row)?.list : undefined;
    changed(store.rearrange(change));
    const closed = list && groupsAbove(list).find((group) => !this.isOpen(group));
    if (!active || !closed) return;
    const row = store.map.rowOf({ list: closed.parent, index: closed.index });
    hot.selectCell(row, active.col, undefined, undefined, true, false);
  }

  #nameOf({ children }: Group): string {
    const props = this.#parts.served.criteria?.groupBy ?? [];
    return JSON.stringify(children.groupKeys.map((key, level) => [props[level], typeof key, String(key)]));
  }

  #totalIn(totals: Record<string, CellValue> | undefined, sourceCol: number): CellValue {
    return totals?.[String(this.#parts.hot.kit.columnProperties(sourceCol).prop)] ?? null;
  }

  #rowOf(group: Group): AddedRow {
    const { hot, served } = this.#parts;
    const level = groupsAbove(group.parent).length;
    return hot.getPlugin('outline').groupRow({
      id: group,
      prop: served.criteria?.groupBy?.[level] ?? '',
      key: group.key,
      level,
      get count() {
        return group.count;
      },
      isExpanded: () => this.isOpen(group),
      totalOf: (sourceCol) =>
        hot.kit.columnProperties(sourceCol).aggregate ? { value: this.#totalIn(group.values, sourceCol) } : undefined,
    });
  }
}
