import { AxisPlugin } from './axis-plugin.js';

export interface HiddenColumnsSettings {
  /** The source columns that are hidden to start with. @default [] */
  columns?: readonly number[];
  /** Marks the headers beside hidden columns. @default false */
  indicators?: boolean;
}

type Change = [hiddenBefore: number[], hiddenAfter: number[], actionPossible: boolean];

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Lets columns be hidden. They keep their indexes and their data. @default false */
    hiddenColumns?: boolean | HiddenColumnsSettings;
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** Columns are about to be hidden. */
    beforeHideColumns: (...change: Change) => Veto;
    /** Columns were hidden, or could not be. */
    afterHideColumns: (...change: [...Change, stateChanged: boolean]) => void;
    /** Columns are about to be shown. */
    beforeUnhideColumns: (...change: Change) => Veto;
    /** Columns were shown, or could not be. */
    afterUnhideColumns: (...change: [...Change, stateChanged: boolean]) => void;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    hiddenColumns: HiddenColumns;
  }
}

/** Hides and shows columns. A list with a column that does not exist changes nothing. */
export class HiddenColumns extends AxisPlugin {
  static readonly PLUGIN_KEY = 'hiddenColumns';
  static override PLUGIN_PRIORITY = 70;

  override enablePlugin(): void {
    super.enablePlugin();
    if (!(this.hot.getSettings().hiddenColumns as HiddenColumnsSettings).indicators) return;
    this.addHook('afterGetColHeader', (col, th) => {
      if (col > 0 && this.isHidden(col - 1)) th.classList.add('afterHiddenColumn');
      if (col >= 0 && this.isHidden(col + 1)) th.classList.add('beforeHiddenColumn');
    });
    this.onDisable(this.axis.onChange(() => this.hot.kit.redrawRows([-1])));
  }

  /** Hides the columns given as arguments. */
  hideColumn(...cols: number[]): void {
    this.hideColumns(cols);
  }

  /** Hides a list of columns. */
  hideColumns(cols: readonly number[]): void {
    this.#change('Hide', cols, [...new Set([...this.getHiddenColumns(), ...cols])]);
  }

  /** Shows the hidden columns given as arguments. */
  showColumn(...cols: number[]): void {
    this.showColumns(cols);
  }

  /** Shows a list of hidden columns. */
  showColumns(cols: readonly number[]): void {
    const after = this.getHiddenColumns().filter((col) => !cols.includes(col));
    this.#change('Unhide', cols, after);
  }

  /** Whether a column is hidden. */
  isHidden(col: number): boolean {
    return this.axis.isHidden(col);
  }

  /** Their visual indexes, in order. */
  getHiddenColumns(): number[] {
    return [...this.axis.hidden].map((source) => this.axis.toVisual(source)).sort((a, b) => a - b);
  }

  /** @internal */
  protected arrange({ columns = [] }: HiddenColumnsSettings = {}): void {
    const sources = this.checkIndexes('hiddenColumns.columns', columns);
    this.axis.setHidden(sources.filter((source) => source < this.axis.sourceCount));
  }

  #change(verb: 'Hide' | 'Unhide', cols: readonly number[], wanted: number[]): void {
    const { hot, axis } = this;
    const before = this.getHiddenColumns();
    const isPossible = cols.every((col) => axis.has(col));
    const after = isPossible ? wanted : before;
    if (!hot.hooksAllow(`before${verb}Columns`, before, after, isPossible)) return;
    hot.batch(() => axis.setHidden(after.map((col) => axis.toSource(col))));
    hot.runHooks(`after${verb}Columns`, before, after, isPossible, before.length !== after.length);
  }
}
