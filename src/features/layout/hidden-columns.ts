import { Hiding, type HidingChange } from './hiding.js';

export interface HiddenColumnsSettings {
  /** The source columns that are hidden to start with. @default [] */
  columns?: readonly number[];
  /** Marks the headers beside hidden columns. @default false */
  indicators?: boolean;
}

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Lets columns be hidden. They keep their indexes and their data. @default false */
    hiddenColumns?: boolean | HiddenColumnsSettings;
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** Columns are about to be hidden. */
    beforeHideColumns: (...change: HidingChange) => Veto;
    /** Columns were hidden, or could not be. */
    afterHideColumns: (...change: [...HidingChange, stateChanged: boolean]) => void;
    /** Columns are about to be shown. */
    beforeUnhideColumns: (...change: HidingChange) => Veto;
    /** Columns were shown, or could not be. */
    afterUnhideColumns: (...change: [...HidingChange, stateChanged: boolean]) => void;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    hiddenColumns: HiddenColumns;
  }
}

/** Hides and shows columns. A list with a column that does not exist changes nothing. */
export class HiddenColumns extends Hiding {
  static readonly PLUGIN_KEY = 'hiddenColumns';
  static override PLUGIN_PRIORITY = 70;

  /** Hides the columns given as arguments. */
  hideColumn(...cols: number[]): void {
    this.hideColumns(cols);
  }

  /** Hides a list of columns. */
  hideColumns(cols: readonly number[]): void {
    this.hide(cols);
  }

  /** Shows the hidden columns given as arguments. */
  showColumn(...cols: number[]): void {
    this.showColumns(cols);
  }

  /** Shows a list of hidden columns. */
  showColumns(cols: readonly number[]): void {
    this.show(cols);
  }

  /** Their visual indexes, in order. */
  getHiddenColumns(): number[] {
    return this.hiddenIndexes();
  }
}
