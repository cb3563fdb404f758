import { BasePlugin } from '../../kit/index.js';
import { moveAction } from '../layout/order.js';
import type { MenuItem } from '../menus/types.js';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Lets people freeze a column at the start, and unfreeze it, from the menus. @default false */
    manualColumnFreeze?: boolean;
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** A column is about to be frozen. */
    beforeColumnFreeze: (col: number, actionPossible: boolean) => Veto;
    /** The column that was at `col` was frozen, or could not be. */
    afterColumnFreeze: (col: number, actionPossible: boolean) => void;
    /** A column is about to be unfrozen. */
    beforeColumnUnfreeze: (col: number, actionPossible: boolean) => Veto;
    /** The column that was at `col` was unfrozen, or could not be. */
    afterColumnUnfreeze: (col: number, actionPossible: boolean) => void;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    manualColumnFreeze: ManualColumnFreeze;
  }
}

/** Freezes single columns, by moving them and changing `fixedColumnsStart`. Each change is one step to undo. */
export class ManualColumnFreeze extends BasePlugin {
  static readonly PLUGIN_KEY = 'manualColumnFreeze';
  static override PLUGIN_PRIORITY = 77;

  override enablePlugin(): void {
    super.enablePlugin();
    for (const hook of ['afterContextMenuDefaultOptions', 'afterDropdownMenuDefaultOptions'] as const) {
      this.addHook(hook, ({ items }) => void items.push(...this.#menuItems()));
    }
  }

  /** Moves a column to the end of the frozen ones, and freezes it. */
  freezeColumn(col: number): void {
    const frozen = this.#frozenCount;
    const isPossible = this.hot.kit.cols.has(col) && col >= frozen;
    if (!this.hot.hooksAllow('beforeColumnFreeze', col, isPossible)) return;
    if (isPossible) this.#move(col, frozen, frozen + 1);
    this.hot.runHooks('afterColumnFreeze', col, isPossible);
  }

  /** Unfreezes a column, and puts it back in front of the first of the others that comes after it in the data. */
  unfreezeColumn(col: number): void {
    const { cols } = this.hot.kit;
    const frozen = this.#frozenCount;
    const isPossible = cols.has(col) && col < frozen;
    if (!this.hot.hooksAllow('beforeColumnUnfreeze', col, isPossible)) return;
    if (isPossible) {
      const end = cols.count - (this.hot.getSettings().fixedColumnsEnd ?? 0);
      let next = frozen;
      while (next < end && cols.toSource(next) < cols.toSource(col)) next++;
      this.#move(col, next - 1, frozen - 1);
    }
    this.hot.runHooks('afterColumnUnfreeze', col, isPossible);
  }

  get #frozenCount(): number {
    const { fixedColumnsStart, fixedColumnsLeft } = this.hot.getSettings();
    return Math.min(fixedColumnsStart || fixedColumnsLeft || 0, this.hot.countCols());
  }

  #move(col: number, finalIndex: number, frozenAfter: number): void {
    const { hot } = this;
    const frozenBefore = this.#frozenCount;
    const move = col === finalIndex ? undefined : moveAction(hot.kit.cols, [col], finalIndex);
    // The setting has two names, and the app's is the one to change.
    const settings = hot.getSettings();
    const usesLeft = Object.hasOwn(settings, 'fixedColumnsLeft') && !settings.fixedColumnsStart;
    const freeze = (count: number): void =>
      hot.updateSettings({ [usesLeft ? 'fixedColumnsLeft' : 'fixedColumnsStart']: count });
    const redo = (source: string): void => {
      move?.redo(source);
      freeze(frozenAfter);
    };
    const undo = (source: string): void => {
      move?.undo(source);
      freeze(frozenBefore);
    };
    hot.kit.step(() => {
      hot.kit.did({ actionType: 'col_freeze', undo, redo, followRows: (remap) => remap });
      redo('freeze');
    });
  }

  #menuItems(): MenuItem[] {
    const { hot } = this;
    const range = hot.getSelectedRangeLast();
    const isOneColumn = hot.getSelectedRange()?.length === 1 && range?.getWidth() === 1;
    const col = isOneColumn ? range.getTopStartCorner().col : -1;
    const thenSelect = (change: () => void) => (): void => {
      const sourceCol = hot.kit.cols.toSource(col);
      change();
      hot.selectColumns(hot.kit.cols.toVisual(sourceCol));
    };
    return [
      { name: '---------' },
      {
        key: 'freeze_column',
        name: hot.kit.phrase('Freeze column'),
        hidden: col < this.#frozenCount,
        callback: thenSelect(() => this.freezeColumn(col)),
      },
      {
        key: 'unfreeze_column',
        name: hot.kit.phrase('Unfreeze column'),
        hidden: col < 0 || col >= this.#frozenCount,
        callback: thenSelect(() => this.unfreezeColumn(col)),
      },
    ];
  }
}
