import { areaOfRange, BasePlugin, checkIndex, contains, rangeOfArea, union } from '../../kit/index.js';
import type { Area, CellRange, SpanHandle } from '../../kit/index.js';
import type { MergePattern, WrittenCell } from '../merge-patterns.js';
import { mergeItem, toggleMerge } from './commands.js';
import { conflictIn, declare, listIn, nameOf } from './declared.js';
import { exchange, Follower } from './following.js';
import { isMerge, mergeOver, remapped, type Merge } from './merge.js';
import { MergeStore } from './merge-store.js';
import type { MergedCell } from './settings.js';
import { hasAnyOf, tile } from './tiling.js';

declare module '../../api/plugins.js' {
  interface Plugins {
    mergeCells: MergeCells;
  }
}

function cellOf({ row, col, lastRow, lastCol }: Area): Required<MergedCell> {
  return { row, col, rowspan: lastRow - row + 1, colspan: lastCol - col + 1 };
}

/** Merged cells. The covered values stay in the data, and the methods take visual indexes. */
export class MergeCells extends BasePlugin {
  static readonly PLUGIN_KEY = 'mergeCells';
  static override PLUGIN_PRIORITY = 175;
  readonly #store = new MergeStore(this.hot.kit);
  #spans: SpanHandle | undefined;

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot } = this;
    this.#spans = hot.kit.spans.provide(this.#store);
    const follower: Follower = new Follower(hot, this.#store, () => {
      if (!hot.kit.records.isArray && follower.takeFreshStart()) this.#declare();
      else this.#spans?.changed();
    });
    this.onDisable(() => follower.stop());
    // The setting applies again to a table that has nothing in common with the old, as when its data comes in late.
    for (const hook of ['afterLoadData', 'afterUpdateData', 'afterUpdateSettings'] as const) {
      this.addHook(hook, () => void (follower.takeFreshStart() && this.#declare()));
    }
    this.addShortcuts([{ keys: [['Control', 'm']], callback: () => toggleMerge(hot) }]);
    this.addHook('afterContextMenuDefaultOptions', ({ items }) => items.push({ name: '---------' }, mergeItem(hot)));
    this.onDisable(() => {
      this.#store.reset();
      this.#spans = void this.#spans?.remove();
    });
    this.#declare();
  }

  override updatePlugin(): void {
    this.#declare();
  }

  /** @internal Whether keys, menus, a paste and a fill may change the merges. */
  get isOpenToPeople(): boolean {
    const { readOnly, disabled } = this.hot.getSettings();
    return this.enabled && !readOnly && !disabled && this.hot.kit.records.isArray;
  }

  /** The merged cells that show, from the top. Those whose records are parted are left out. */
  getMerges(): Required<MergedCell>[] {
    const spans = this.#store.all.flatMap((merge) => this.#store.spanOf(merge) ?? []);
    return spans.sort((a, b) => a.row - b.row || a.col - b.col).map(cellOf);
  }

  /** Handsontable's way to read the merges. */
  get mergedCellsCollection(): {
    mergedCells: Required<MergedCell>[];
    get(row: number, col: number): Required<MergedCell> | false;
  } {
    const getMerges = (): Required<MergedCell>[] => this.getMerges();
    return {
      get mergedCells() {
        return getMerges();
      },
      get: (row, col) => this.#store.within({ row, col, lastRow: row, lastCol: col }).map(cellOf)[0] ?? false,
    };
  }

  /** Merges the cells between two corners, and takes in the merges among them. It throws if it would cut one. */
  merge(row: number, col: number, row2: number, col2: number): void {
    const { hot } = this;
    const area = this.#areaBetween(row, col, row2, col2);
    const fault = this.#faultOf(area);
    if (fault) throw new RangeError(`hot-grid: the merge ${nameOf(cellOf(area))} ${fault}.`);
    const merge = mergeOver(area, hot.kit);
    if (!isMerge(merge) || !hot.hooksAllow('beforeMergeCells', rangeOfArea(area), false)) return;
    hot.kit.step(() => {
      this.#change(this.#store.touching(merge), [merge]);
      hot.runHooks('afterMergeCells', rangeOfArea(area), cellOf(area), false);
    });
  }

  /** Parts every merged cell that reaches in between two corners. */
  unmerge(row: number, col: number, row2 = row, col2 = col): void {
    const { hot } = this;
    const area = this.#areaBetween(row, col, row2, col2);
    const spans = this.#store.within(area);
    if (!spans.length || !hot.hooksAllow('beforeUnmergeCells', rangeOfArea(area), false)) return;
    hot.kit.step(() => {
      this.#change(
        spans.flatMap((span) => this.#store.touching(mergeOver(span, hot.kit))),
        [],
      );
      hot.runHooks('afterUnmergeCells', rangeOfArea(area), false);
    });
  }

  /** Merges a range, or the last selected one. It is widened over the merges that it cuts. */
  mergeSelection(range = this.hot.getSelectedRangeLast()): void {
    if (!range) return;
    const { row, col, lastRow, lastCol } = this.hot.kit.spans.around(areaOfRange(range));
    this.merge(row, col, lastRow, lastCol);
  }

  /** Parts the merged cells in a range, or in the last selected one. */
  unmergeSelection(range = this.hot.getSelectedRangeLast()): void {
    if (range) this.unmerge(range.from.row, range.from.col, range.to.row, range.to.col);
  }

  /** Parts all merged cells. No hook runs, and it is no step to undo. */
  clearCollections(): void {
    this.#store.reset();
    this.#spans?.changed();
  }

  /**
   * @internal Gives a block that was pasted or filled the merges of a pattern, in place of those that it had. Merges
   * change only where a cell was `written` to.
   */
  repeat(pattern: MergePattern, block: Merge, written: readonly WrittenCell[]): void {
    const { hot } = this;
    const rangesOf = (merges: Merge[]): CellRange[] =>
      merges.flatMap((merge) => this.#store.spanOf(merge) ?? []).map(rangeOfArea);
    const isWritten = hasAnyOf(written);
    const come = tile(pattern, block, hot.kit).filter((merge) => isWritten(merge) && !conflictIn(hot, merge.cols));
    const shown = this.#store.touching(block).filter((merge) => isWritten(merge) && this.#store.spanOf(merge));
    const gone = [...new Set([...shown, ...come.flatMap((merge) => this.#store.touching(merge))])];
    if (!come.length && !gone.length) return;

    const [parted, merged] = [rangesOf(gone), rangesOf(come)];
    for (const range of parted) hot.runHooks('beforeUnmergeCells', range, true);
    for (const range of merged) hot.runHooks('beforeMergeCells', range, true);
    this.#change(gone, come);
    for (const range of parted) hot.runHooks('afterUnmergeCells', range, true);
    for (const range of merged) hot.runHooks('afterMergeCells', range, cellOf(areaOfRange(range)), true);
  }

  #areaBetween(row: number, col: number, row2: number, col2: number): Area {
    if (!this.enabled) throw new Error('hot-grid: cells can be merged only while the setting mergeCells is on.');
    for (const [name, index] of Object.entries({ row, col, row2, col2 })) checkIndex(name, index);
    return union({ row, col, lastRow: row, lastCol: col }, { row: row2, col: col2, lastRow: row2, lastCol: col2 });
  }

  #faultOf(area: Area): string | undefined {
    const { hot } = this;
    const { rows, cols, records } = hot.kit;
    if (!records.isArray) return 'cannot be made under dataSource';
    if (area.lastRow >= rows.count || area.lastCol >= cols.count) {
      return `leaves the table of ${rows.count} rows and ${cols.count} columns`;
    }
    const cut = this.#store.within(area).find((span) => !contains(area, span));
    if (cut) return `overlaps ${nameOf(cellOf(cut))}`;
    const merge = mergeOver(area, hot.kit);
    return merge.rows.some((source) => rows.addedRow(source))
      ? 'has a row that is no record'
      : conflictIn(hot, merge.cols);
  }

  /** Takes merges away and adds others, as something that can be undone. */
  #change(gone: Merge[], come: Merge[]): void {
    const apply = (out: Merge[], into: Merge[]): void => {
      if (!this.enabled) return;
      exchange(this.#store, out, into);
      this.#spans?.changed();
    };
    apply(gone, come);
    this.hot.kit.did({
      actionType: come.length ? 'merge_cells' : 'unmerge_cells',
      undo: () => apply(come, gone),
      redo: () => apply(gone, come),
      followRows(remap) {
        [gone, come] = [gone, come].map((list) => list.map((merge) => remapped(merge, 'rows', remap)).filter(isMerge));
        return remap;
      },
    });
  }

  /** An empty table is taken to be waiting for its data. */
  #declare(): void {
    const { hot } = this;
    const list = listIn(hot.getSettings().mergeCells);
    const { rows, records } = hot.kit;
    // A server's order is not ours to follow, and its rows come and go.
    if (!records.isArray) hot.kit.report(new Error('hot-grid: mergeCells cannot work with dataSource. spanRows can.'));
    declare(hot, this.#store, records.isArray && rows.sourceCount ? list : []);
    this.#spans?.changed();
  }
}
