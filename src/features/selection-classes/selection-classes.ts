import { BasePlugin, classesIn, type CellRange, type CellOnScreen } from '../../kit/index.js';
import styles from './selection-classes.css?inline';

type Mark = 'current' | 'area' | 'header';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** A class for the cells and headers of every row that has a selected cell. */
    currentRowClassName?: string;
    /** A class for the cells and headers of every column that has a selected cell. */
    currentColClassName?: string;
    /** A class for the headers of the selected cells. */
    currentHeaderClassName?: string;
    /** A class for the headers of rows and columns that are selected whole. */
    activeHeaderClassName?: string;
  }
  interface CellSettings {
    /** The marks of the selection not to draw: the active cell's, a range's, the headers', or all. @default false */
    disableVisualSelection?: boolean | Mark | readonly Mark[];
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** A selected cell on screen was marked, for the range with these corners. It may return a class for that cell. */
    afterDrawSelection: (row: number, col: number, corners: number[], layer: number) => string | void;
  }
}

const SETTINGS = ['currentRowClassName', 'currentColClassName', 'currentHeaderClassName', 'activeHeaderClassName'];

const isOff = (setting: unknown, mark: Mark): boolean => setting === true || [setting].flat().includes(mark);

function cornersOf(range: CellRange): number[] {
  const [start, end] = [range.getTopStartCorner(), range.getBottomEndCorner()];
  return [start.row, start.col, end.row, end.col];
}

/** Gives drawn cells the app's classes for the selection. Like the grid's own marks, they run no renderer. */
export class SelectionClasses extends BasePlugin {
  static readonly PLUGIN_KEY = 'selectionClasses';
  static override PLUGIN_PRIORITY = 195;
  static override SETTING_KEYS = false;
  #marked = new Map<HTMLElement, string[]>();

  /** A hook or a cell may ask for it at any time, so each draw decides. */
  override isEnabled(): boolean {
    return true;
  }

  override enablePlugin(): void {
    super.enablePlugin();
    this.addHook('afterViewRender', () => this.#mark(this.#isAskedFor() ? this.#wanted() : new Map()));
    this.onDisable(() => this.#mark(new Map()));
  }

  #isAskedFor(): boolean {
    const { hot } = this;
    const settings = hot.getSettings();
    const range = hot.getSelectedRangeLast();
    if (!range) return false;
    if (hot.hasHook('afterDrawSelection') || SETTINGS.some((key) => settings[key])) return true;
    return hot.kit.drawnCells().some(({ properties }) => properties?.disableVisualSelection);
  }

  #wanted(): Map<HTMLElement, string[]> {
    const { hot } = this;
    const boxes = (hot.getSelectedRange() ?? []).map(cornersOf);
    const cells = hot.kit.drawnCells();
    const active = cells.find(({ element, properties }) => properties && element.classList.contains('current'));
    const ofActive = (active?.properties ?? hot.getSettings()).disableVisualSelection;
    const wanted = new Map<HTMLElement, string[]>(
      cells.map((cell) => [cell.element, this.#classesOf(cell, boxes, ofActive)]),
    );
    // The fill handle would be a square on its own.
    const isSingle = hot.getSelectedRangeLast()?.isSingle();
    if (isOff(ofActive, isSingle ? 'current' : 'area')) wanted.set(hot.kit.frame, ['ht-no-handle']);
    return wanted;
  }

  /** A header has no settings of a cell, and goes by `ofActive`, the active cell's `disableVisualSelection`. */
  #classesOf({ row, col, element, properties }: CellOnScreen, boxes: number[][], ofActive: unknown): string[] {
    const { hot } = this;
    const settings = hot.getSettings();
    const hasRow = ([first, , last]: number[]): boolean => row >= 0 && row >= first && row <= last;
    const hasCol = ([, first, , last]: number[]): boolean => col >= 0 && col >= first && col <= last;
    const classes: (string | void)[] = [];
    if (boxes.some(hasRow)) classes.push(settings.currentRowClassName);
    if (boxes.some(hasCol)) classes.push(settings.currentColClassName);

    if (element.classList.contains('ht__highlight')) {
      if (isOff(ofActive, 'header')) classes.push('ht-no-header');
      else classes.push(settings.currentHeaderClassName);
      if (element.classList.contains('ht__active_highlight')) classes.push(settings.activeHeaderClassName);
    }
    boxes.forEach((corners, layer) => {
      if (!hasRow(corners) || !hasCol(corners)) return;
      for (const mark of ['current', 'area'] as const) {
        if (isOff(properties?.disableVisualSelection, mark)) classes.push(`ht-no-${mark}`);
      }
      // With no answer from a listener, its first argument comes back.
      const answer: unknown = hot.runHooks('afterDrawSelection', row, col, corners, layer);
      if (typeof answer === 'string') classes.push(answer);
    });
    return classesIn(classes.map((name) => name ?? ''));
  }

  /** A cell may have been drawn again and lost its classes, so what it has counts, and not what it was given. */
  #mark(wanted: Map<HTMLElement, string[]>): void {
    const drawn = this.#marked.size ? this.hot.kit.drawnCells() : [];
    const ownClasses = new Map<HTMLElement, string[]>(
      drawn.map(({ element, properties }) => [element, classesIn(properties?.className)]),
    );
    for (const [element, classes] of this.#marked) {
      const stays = (name: string): boolean =>
        Boolean(wanted.get(element)?.includes(name) || ownClasses.get(element)?.includes(name));
      const stale = classes.filter((name) => !stays(name));
      if (stale.length) for (const list of [element.classList, element.part]) list.remove(...stale);
    }
    if (wanted.size && !this.#marked.size) this.hot.kit.addStyles(styles);
    for (const [element, classes] of wanted) {
      const missing = classes.filter((name) => !element.classList.contains(name) || !element.part.contains(name));
      if (missing.length) for (const list of [element.classList, element.part]) list.add(...missing);
    }
    this.#marked = wanted;
  }
}
