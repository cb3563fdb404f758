import { BasePlugin, isEqual, type AddedRow, type GridSettings, type Remap, type RowInfo } from '../../kit/index.js';
import totalStyles from '../totals/totals.css?inline';
import { Details } from './details.js';
import { GroupRow, type GroupFacts } from './groups/group-row.js';
import { groupingItems } from './groups/menu-items.js';
import type { Hierarchy } from './hierarchy.js';
import styles from './outline.css?inline';
import { groupPropsIn, planOutline } from './plan.js';
import type { GroupProp } from './settings.js';
import { Structure } from './structure.js';
import { Toggles } from './toggles.js';
import { unfoldedRows, type UnfoldedRow } from './unfolded.js';

export type {} from './settings.js';

declare module '../../api/plugins.js' {
  interface Plugins {
    outline: Outline;
  }
}

/** @internal Groups that a data source makes, opens and closes. Rows are visual. */
export interface OutsideGroups {
  setExpanded(row: number, expanded: boolean): void;
  setAllExpanded(expanded: boolean): void;
  /** The rows of the groups that a row is in, outermost first. */
  headsOf(row: number): number[];
}

const SWITCHES = ['groupBy', 'treeData', 'nestedRows', 'detailRenderer'];
/** These change the groups' order, their totals, or which rows are in them. */
const SHAPERS = ['columns', 'type', 'locale', 'rowId', 'fixedRowsTop', 'fixedRowsBottom', 'minSpareRows', 'minRows'];

/** Groups, trees and detail rows: all that opens and closes. */
export class Outline extends BasePlugin {
  static readonly PLUGIN_KEY = 'outline';
  static override PLUGIN_PRIORITY = 200;
  static override SETTING_KEYS = [...SWITCHES, ...SHAPERS, 'aggregate', 'startCollapsed'];
  /** @internal */
  outside: OutsideGroups | undefined;
  readonly #details = new Details(this.hot);
  readonly #structure = new Structure(this.hot, this.#details);
  readonly #toggles = new Toggles(this, (row) => this.#headsOf(row));
  /** What `setGroupBy` chose, which holds for as long as the setting stays as it was then. */
  #chosen: { props: GroupProp[]; setting: GridSettings['groupBy'] } | undefined;

  override isEnabled(): boolean {
    const settings = this.hot.getSettings();
    return SWITCHES.some((key) => settings[key] || settings[key] === 0);
  }

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot } = this;
    const toggles = this.#toggles;
    hot.kit.addStyles(styles + totalStyles);
    this.#structure.watch(this.signal);
    for (const name of ['afterLoadData', 'afterUpdateData'] as const) this.addHook(name, () => this.#configure());
    hot.kit.transactions.dependentsOf = (sourceRows) => this.#structure.tree?.descendantsOf(sourceRows) ?? [];
    this.addHook('beforeRemoveRow', (_row, _amount, sourceRows) => {
      for (const descendant of this.#structure.tree?.descendantsOf(sourceRows) ?? []) sourceRows.push(descendant);
    });
    this.addHook('beforeRowMove', () => this.#structure.refuseMove());
    this.addHook('afterGetRowInfo', (row, info) => this.#describe(row, info));
    this.addHook('afterGetRowHeader', (row, th) => toggles.nameHeader(row, th));
    this.addHook('afterViewRender', () => this.#details.releaseUnneeded());
    this.addHook('beforeOnCellMouseDown', (event, _at, cell) => toggles.beforePress(event, cell));
    this.addHook('afterOnCellMouseDown', (event, at, cell) => toggles.afterPress(event, at, cell));
    this.addHook('beforeBeginEditing', (_row, _col, _value, event) => (toggles.isOwnEvent(event) ? false : undefined));
    this.addHook('afterDropdownMenuDefaultOptions', ({ items }) => {
      if (hot.getSettings().groupBy != null && !this.#structure.tree) items.unshift(...groupingItems(this));
    });
    this.addShortcuts(toggles.shortcuts());
    this.onDisable(hot.kit.values.onChange((sourceRows) => sourceRows && this.#details.redraw(sourceRows)));
    this.onDisable(hot.kit.cols.onChange(({ kind, remap }) => kind === 'splice' && this.#followColumns(remap)));
    this.onDisable(() => {
      this.#chosen = undefined;
      toggles.show({ kind: 'flat', hasDetails: false });
      this.#details.close();
      this.#structure.use({ kind: 'flat' });
    });
    this.#configure();
  }

  override updatePlugin(): void {
    const { hierarchy } = this.#structure;
    if (!this.hot.getSettings().detailRenderer) this.#details.close();
    this.#configure();
    if (hierarchy === this.#structure.hierarchy) this.#structure.noteChange();
  }

  /** Opens the group, the node or the details of the record in a row. */
  expand(row: number): void {
    this.#setExpanded(row, true);
  }

  /** Closes it. */
  collapse(row: number): void {
    this.#setExpanded(row, false);
  }

  /** Opens every group or node. In a grid that has neither, it opens the details of every record. */
  expandAll(): void {
    this.#setAllExpanded(true);
  }

  /** Closes every group, node and detail row. */
  collapseAll(): void {
    this.#setAllExpanded(false);
  }

  /** The props that the rows are grouped by, outermost first. */
  getGroupBy(): GroupProp[] {
    const { plan } = this.#structure;
    return plan.kind === 'groups' ? [...plan.props] : [];
  }

  /** Groups by other props, as the column menu does, until the `groupBy` setting changes. */
  setGroupBy(groupBy: GroupProp | readonly GroupProp[]): void {
    const { hot } = this;
    const props = groupPropsIn(groupBy);
    if (!this.enabled) throw new Error('hot-grid: setGroupBy needs the groupBy setting, which may be an empty list.');
    planOutline(hot, props);
    this.#chosen = { props, setting: hot.getSettings().groupBy };
    hot.batch(() => {
      this.#configure();
      hot.runHooks('afterGroup', this.getGroupBy());
    });
  }

  /** @internal Fetches again the children that a row says could not be had. Returns whether it is such a row. */
  retry(row: number): boolean {
    const { rows } = this.hot.kit;
    return this.#structure.tree?.loads.retry(rows.toSource(row - 1)) ?? false;
  }

  /** @internal The row of a group that a data source has made. */
  groupRow(group: GroupFacts): AddedRow {
    return new GroupRow(this.hot, group);
  }

  /** @internal The source indexes of all that is in the group in a row, folded away or not. */
  rowsInGroup(row: number): Int32Array | undefined {
    return this.#structure.grouping?.rowsIn(this.hot.kit.rows.toSource(row));
  }

  /** @internal Every row but the details, in order, with those that are folded away. It is `undefined` without groups or a tree. */
  unfoldedRows(): UnfoldedRow[] | undefined {
    const { hierarchy } = this.#structure;
    return hierarchy && this.hot.kit.records.isArray ? unfoldedRows(this.hot, hierarchy) : undefined;
  }

  /** @internal The groups or the tree of an array, which list the rows that are folded away too. */
  get hierarchy(): Pick<Hierarchy, 'order' | 'indexOf'> | undefined {
    return this.hot.kit.records.isArray ? this.#structure.hierarchy : undefined;
  }

  /** @internal Opens the branches that a record is under. */
  reveal(sourceRow: number): void {
    const { hot } = this;
    hot.batch(() => {
      for (const head of this.#sourcesAbove(sourceRow)) this.expand(hot.kit.rows.toVisual(head));
    });
  }

  /** @internal The visual indexes of the detail rows, ascending. */
  get detailRows(): number[] {
    return this.#details.rows;
  }

  #configure(): void {
    const { hot } = this;
    const { groupBy, detailRenderer } = hot.getSettings();
    if (!isEqual(groupBy, this.#chosen?.setting)) this.#chosen = undefined;
    hot.batch(() => {
      this.#structure.configure(() => this.#chosen?.props ?? groupPropsIn(groupBy));
      this.#toggles.show({ kind: this.#structure.plan.kind, hasDetails: Boolean(detailRenderer) });
    });
  }

  /** Where the records are arrays, a prop is a position, which moves as columns come and go. */
  #followColumns(remap: Remap): void {
    this.#structure.shiftOpenGroups(remap);
    const before = this.getGroupBy();
    const props = before.map((prop) => (typeof prop === 'number' ? remap(prop) : prop)).filter((prop) => prop !== -1);
    if (!isEqual(props, before)) this.setGroupBy(props);
  }

  /** A node that has children opens those. Any other record opens its details. */
  #describe(row: number, info: RowInfo): void {
    const { kit } = this.hot;
    if (info.kind !== 'record' || !kit.records.isArray) return;
    const sourceRow = kit.rows.toSource(row);
    this.#structure.hierarchy?.describe(sourceRow, info);
    if (this.hot.getSettings().detailRenderer) info.expanded ??= this.#details.isOpen(sourceRow);
  }

  #headsOf(row: number): number[] {
    const { rows } = this.hot.kit;
    return this.outside?.headsOf(row) ?? this.#sourcesAbove(rows.toSource(row)).map((head) => rows.toVisual(head));
  }

  /** The branches that a row is under, outermost first. */
  #sourcesAbove(source: number): number[] {
    return this.#structure.hierarchy?.headsOf(this.#details.ownerOf(source) ?? source) ?? [];
  }

  #setExpanded(row: number, expanded: boolean): void {
    const { hot } = this;
    const info = hot.getRowInfo(row);
    if (!this.enabled || info?.expanded !== !expanded) return;
    const source = hot.kit.rows.toSource(row);
    const { hierarchy, tree } = this.#structure;
    this.#keepingSelection(() => {
      if (this.outside) return this.outside.setExpanded(row, expanded);
      if (info.kind === 'record' && tree?.isExpanded(source) === undefined) {
        return expanded ? this.#details.open([source]) : this.#details.close(source);
      }
      hierarchy?.setExpanded(source, expanded);
      this.#structure.refold();
    });
    hot.runHooks('afterExpand', { ...info, row, expanded });
  }

  #setAllExpanded(expanded: boolean): void {
    const { hot } = this;
    const { hierarchy } = this.#structure;
    if (!this.enabled) return;
    this.#keepingSelection(() => {
      if (this.outside) return this.outside.setAllExpanded(expanded);
      if (!expanded) this.#details.close();
      else if (!hierarchy && hot.getSettings().detailRenderer) this.#details.open(Array(hot.countSourceRows()).keys());
      hierarchy?.setAllExpanded(expanded);
      this.#structure.refold();
    });
    hot.runHooks('afterExpand', { expanded });
  }

  /** When `change` folds the active cell away, the row that it is folded into is selected. */
  #keepingSelection(change: () => void): void {
    const { hot } = this;
    const { rows } = hot.kit;
    const active = hot.getSelectedRangeLast()?.highlight;
    if (!active?.isCell() || this.outside) return hot.batch(change);
    const source = rows.toSource(active.row);
    const outwards = [source, this.#details.ownerOf(source) ?? source, ...this.#sourcesAbove(source).reverse()];
    hot.batch(() => {
      change();
      const shown = outwards.find((one) => rows.toVisual(one) >= 0) ?? source;
      if (shown !== source) hot.selectCell(rows.toVisual(shown), active.col, undefined, undefined, true, false);
    });
  }
}
