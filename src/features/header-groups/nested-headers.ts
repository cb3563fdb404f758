import { BasePlugin, type HeaderGroup, type SpanHandle } from '../../kit/index.js';
import { restoreOnUndo } from '../removal-undo.js';
import { groupsAfter, NO_GROUPS, readGroups, type Group, type Groups, type NestedHeader } from './groups.js';

declare module '../../api/settings.js' {
  interface GridSettings {
    /**
     * Rows of headers, from the top, over the source columns. The last row has the columns' own titles, and may be
     * empty. @default false
     */
    nestedHeaders?: false | readonly (readonly (string | NestedHeader)[])[];
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    nestedHeaders: NestedHeaders;
  }
}

/** Headers over groups of columns. A group goes with its columns, and has a header over each run of them. */
export class NestedHeaders extends BasePlugin {
  static readonly PLUGIN_KEY = 'nestedHeaders';
  static override PLUGIN_PRIORITY = 177;
  /** @internal */
  groups: Groups = NO_GROUPS;
  /** @internal As the setting has them, before columns were inserted or removed. */
  declared = NO_GROUPS;
  #levels: SpanHandle | undefined;

  override enablePlugin(): void {
    const { hot } = this;
    const { cols } = hot.kit;
    // It stays off if the setting is malformed.
    this.updatePlugin();
    super.enablePlugin();

    let count = cols.sourceCount;
    const stop = cols.onChange(({ kind, remap }) => {
      const [before, countBefore] = [this.groups, count];
      count = cols.sourceCount;
      if (kind === 'replace' && before !== this.declared) this.#show(this.declared);
      if (kind !== 'splice') return;
      this.#show(groupsAfter(before, cols, remap, countBefore));
      if (count < countBefore) restoreOnUndo(hot, cols, () => this.enabled && this.#show(before));
    });
    this.onDisable(stop);
    this.onDisable(() => {
      this.groups = NO_GROUPS;
      this.#levels = void this.#levels?.remove();
      hot.getPlugin('collapsibleColumns')?.refresh();
    });
  }

  /** A setting that is malformed leaves the headers as they are. */
  override updatePlugin(): void {
    this.declared = readGroups(this.hot, this.hot.getSettings().nestedHeaders);
    this.#show(this.declared);
  }

  /** @internal The group over a visual column, in row -2 or above. */
  groupOf(row: number, col: number): Group | undefined {
    const { cols } = this.hot.kit;
    const { levels } = this.groups;
    return cols.has(col) ? levels[levels.length + row + 1]?.[cols.toSource(col)] : undefined;
  }

  #show(groups: Groups): void {
    const { hot } = this;
    this.groups = groups;
    hot.batch(() => {
      this.#levels = hot.kit.spans.setHeaderLevels({
        count: groups.levels.length,
        groupAt: (row, col) => this.#headerAt(row, col),
        titleOf: (sourceCol) => groups.titles[sourceCol],
      });
      hot.getPlugin('collapsibleColumns')?.refresh();
    });
  }

  #headerAt(row: number, col: number): HeaderGroup | undefined {
    const group = this.groupOf(row, col);
    if (!group) return undefined;
    let [first, last] = [col, col];
    while (this.groupOf(row, first - 1) === group) first--;
    while (this.groupOf(row, last + 1) === group) last++;
    return { ...group, col: first, lastCol: last };
  }
}
