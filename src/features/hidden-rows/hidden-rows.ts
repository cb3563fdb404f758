import { checkLimit } from '../../kit/index.js';
import { indexesIn, selectedAreas } from '../areas.js';
import { Hiding, type HidingChange } from '../layout/hiding.js';
import type { MenuItem } from '../menus/types.js';
import styles from './hidden-rows.css?inline';

export interface HiddenRowsSettings {
  /** The source rows that are hidden to start with. @default [] */
  rows?: readonly number[];
  /** Marks the headers beside hidden rows. @default false */
  indicators?: boolean;
}

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Lets rows be hidden. They keep their indexes and their data. @default false */
    hiddenRows?: boolean | HiddenRowsSettings;
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** Rows are about to be hidden. */
    beforeHideRows: (...change: HidingChange) => Veto;
    /** Rows were hidden, or could not be. */
    afterHideRows: (...change: [...HidingChange, stateChanged: boolean]) => void;
    /** Rows are about to be shown. */
    beforeUnhideRows: (...change: HidingChange) => Veto;
    /** Rows were shown, or could not be. */
    afterUnhideRows: (...change: [...HidingChange, stateChanged: boolean]) => void;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    hiddenRows: HiddenRows;
  }
}

/** Hides and shows rows. A hidden record stays so through sorting and filtering. */
export class HiddenRows extends Hiding {
  static readonly PLUGIN_KEY = 'hiddenRows';
  static override PLUGIN_PRIORITY = 75;

  override enablePlugin(): void {
    super.enablePlugin();
    this.hot.kit.addStyles(styles);
    this.addHook('afterContextMenuDefaultOptions', ({ items }) => void items.push(...this.#menuItems()));
  }

  /** Hides the rows given as arguments. */
  hideRow(...rows: number[]): void {
    this.hideRows(rows);
  }

  /** Hides a list of rows. */
  hideRows(rows: readonly number[]): void {
    this.hide(rows);
  }

  /** Shows the hidden rows given as arguments. */
  showRow(...rows: number[]): void {
    this.showRows(rows);
  }

  /** Shows a list of hidden rows. */
  showRows(rows: readonly number[]): void {
    this.show(rows);
  }

  /** Their visual indexes, in order. */
  getHiddenRows(): number[] {
    return this.hiddenIndexes();
  }

  #menuItems(): MenuItem[] {
    const { hot, axis } = this;
    const { kit } = hot;
    const isForColumns = kit.selectionKind === 'columns';
    // The selection may have a billion rows, and so they are listed only once a person has chosen to hide them.
    const areas = isForColumns ? [] : selectedAreas(hot);
    const size = areas.reduce((sum, { start, end }) => sum + end.row - start.row + 1, 0);
    const isSelected = (row: number): boolean => areas.some(({ start, end }) => row >= start.row && row <= end.row);
    const allHidden = this.getHiddenRows();
    const shownCount = size - allHidden.filter(isSelected).length;
    // Those in the selection or next to it, since a hidden row cannot be selected by itself.
    const hidden = allHidden.filter(
      (row) => isSelected(axis.nearestShown(row, -1)) || isSelected(axis.nearestShown(row, 1)),
    );
    const hideSelected = (): void => {
      checkLimit('rows', size, 'the selection');
      this.hideRows(indexesIn(areas, 'row').filter((row) => !axis.isAdded(row) && !axis.isHidden(row)));
    };
    return [
      { name: '---------' },
      {
        key: 'hidden_rows_hide',
        name: kit.phrase(shownCount > 1 ? 'Hide rows' : 'Hide row'),
        hidden: isForColumns,
        // With no row left there would be none to bring them back by.
        disabled: !shownCount || shownCount + allHidden.length >= axis.count,
        callback: hideSelected,
      },
      {
        key: 'hidden_rows_show',
        name: kit.phrase(hidden.length > 1 ? 'Show rows' : 'Show row'),
        hidden: !hidden.length,
        callback: () => this.showRows(hidden),
      },
    ];
  }
}
