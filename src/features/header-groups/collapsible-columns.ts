import { badValue, BasePlugin, checkIndex, sequence, type RowRange, type StageHandle } from '../../kit/index.js';
import { addControls } from './controls.js';
import type { Group } from './groups.js';

/** The header of a group. Row -2 is the one above the columns' own headers. */
export interface GroupPosition {
  row: number;
  col: number;
}

export interface CollapsibleGroup extends GroupPosition {
  /** @default true */
  collapsible?: boolean;
  /** It is collapsed to start with. @default false */
  collapsed?: boolean;
}

type Change = [collapsedBefore: number[], collapsedAfter: number[], actionPossible: boolean];

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Lets all groups of columns collapse to their first column, or those that are listed by a source column. @default false */
    collapsibleColumns?: boolean | readonly CollapsibleGroup[];
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** Groups are about to collapse. The lists have the visual columns that are folded away. */
    beforeColumnCollapse: (...change: Change) => Veto;
    /** Groups collapsed, or could not. */
    afterColumnCollapse: (...change: [...Change, stateChanged: boolean]) => void;
    /** Groups are about to expand. */
    beforeColumnExpand: (...change: Change) => Veto;
    /** Groups expanded, or could not. */
    afterColumnExpand: (...change: [...Change, stateChanged: boolean]) => void;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    collapsibleColumns: CollapsibleColumns;
  }
}

/** Folds a group of columns away behind its first. The others keep their indexes, apart from `hiddenColumns`. */
export class CollapsibleColumns extends BasePlugin {
  static readonly PLUGIN_KEY = 'collapsibleColumns';
  static override PLUGIN_PRIORITY = 178;
  /** The keys of the groups that can collapse, and whether each is collapsed. */
  #isCollapsed = new Map<string, boolean>();
  /** What the setting last said of each, since a person's choice lasts until that changes. */
  #startsCollapsed = new Map<string, boolean>();
  #stage: StageHandle | undefined;

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot } = this;
    // Columns are left undrawn as the rows of other pages are, so nothing that hides or shows columns gets in the way.
    this.#stage = hot.batch(() => hot.kit.cols.addStage({ place: 'page', ranges: (count) => this.#unfolded(count) }));
    this.onDisable(() => {
      this.#isCollapsed.clear();
      this.#startsCollapsed.clear();
      this.#stage = void hot.batch(() => this.#stage?.remove());
    });
    addControls(this, { addHook: this.addHook.bind(this), addShortcuts: this.addShortcuts.bind(this) });
    this.refresh();
  }

  override updatePlugin(): void {
    this.refresh();
  }

  /** Whether the group at a header is collapsed, or `undefined` if there is none that can be. */
  isCollapsed({ row, col }: GroupPosition): boolean | undefined {
    return this.#isCollapsed.get(this.#keyAt(row, col));
  }

  /** Collapses the group at a header, by its row and any of its visual columns. */
  collapseSection({ row, col }: GroupPosition): void {
    this.#change('Collapse', [this.#keyAt(row, col)]);
  }

  /** Expands it. The groups within it are as they were left. */
  expandSection({ row, col }: GroupPosition): void {
    this.#change('Expand', [this.#keyAt(row, col)]);
  }

  /** Collapses every group that can be. */
  collapseAll(): void {
    this.#change('Collapse', [...this.#isCollapsed.keys()]);
  }

  /** Expands every group. */
  expandAll(): void {
    this.#change('Expand', [...this.#isCollapsed.keys()]);
  }

  /** @internal Catches up with the setting and the groups. */
  refresh(): void {
    const stage = this.#stage;
    if (!stage) return;
    const starts = this.#readSetting();
    const stateOf = (key: string, start: boolean): boolean =>
      this.#startsCollapsed.get(key) === start ? this.#isCollapsed.get(key) === true : start;
    this.#isCollapsed = new Map([...starts].map(([key, start]) => [key, stateOf(key, start)]));
    this.#startsCollapsed = starts;
    this.hot.batch(() => stage.refresh());
  }

  get #levels(): readonly (readonly (Group | undefined)[])[] {
    return this.hot.getPlugin('nestedHeaders')?.groups.levels ?? [];
  }

  #keyAt(row: number, col: number): string {
    return this.hot.getPlugin('nestedHeaders')?.groupOf(row, col)?.key ?? '';
  }

  /** The keys of the groups that can collapse, and whether each starts so. A group of one column cannot. */
  #readSetting(): Map<string, boolean> {
    const { collapsibleColumns: setting } = this.hot.getSettings();
    const levels = this.#levels;
    const wide = new Set(levels.flatMap((level) => level.filter((group, col) => level.indexOf(group) < col)));
    if (setting === true) return new Map([...wide].flatMap((group) => (group ? [[group.key, false] as const] : [])));
    if (setting && !Array.isArray(setting)) throw badValue('collapsibleColumns', setting, 'true or a list of headers');

    const declared = this.hot.getPlugin('nestedHeaders')?.declared.levels ?? [];
    const starts = new Map<string, boolean>();
    (setting || []).forEach((entry: CollapsibleGroup, index: number) => {
      const row = checkIndex(`collapsibleColumns[${index}].row`, entry?.row, -Infinity);
      const group = declared[declared.length + row + 1]?.[checkIndex(`collapsibleColumns[${index}].col`, entry.col)];
      if (group && wide.has(group) && entry.collapsible !== false) starts.set(group.key, entry.collapsed === true);
    });
    return starts;
  }

  /** The visual columns that collapsed groups fold away: all of each run but the first that is not hidden. */
  #folded(isCollapsed: ReadonlyMap<string, boolean>): number[] {
    const { cols } = this.hot.kit;
    const listed = sequence(0, cols.count).filter((col) => cols.isListed(col));
    const sources = listed.map((col) => cols.toSource(col));
    return listed.filter((_, at) =>
      this.#levels.some((level) => {
        const group = level[sources[at]];
        return group && group === level[sources[at - 1]] && isCollapsed.get(group.key);
      }),
    );
  }

  #unfolded(count: number): RowRange[] {
    const folded = this.#folded(this.#isCollapsed);
    const ranges = [-1, ...folded].map((before, at): RowRange => [before + 1, folded[at] ?? count]);
    return ranges.filter(([start, end]) => start < end);
  }

  #change(verb: 'Collapse' | 'Expand', keys: string[]): void {
    const { hot } = this;
    const next = new Map(this.#isCollapsed);
    const isPossible = keys.length > 0 && keys.every((key) => next.has(key));
    if (isPossible) for (const key of keys) next.set(key, verb === 'Collapse');
    const [before, after] = [this.#folded(this.#isCollapsed), this.#folded(next)];
    if (!hot.hooksAllow(`beforeColumn${verb}`, before, after, isPossible)) return;
    this.#isCollapsed = next;
    hot.batch(() => this.#stage?.refresh());
    hot.runHooks(`afterColumn${verb}`, before, after, isPossible, before.length !== after.length);
  }
}
