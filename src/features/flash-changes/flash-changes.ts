import { addClasses, badValue, BasePlugin, type CellValue, type TransactionEffect } from '../../kit/index.js';
import styles from './flash-changes.css?inline';

export interface FlashChangesSettings {
  /** How many milliseconds a mark takes to fade. @default 1000 */
  duration?: number;
}

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Marks for a moment the cells that `applyTransaction` has changed or added. @default false */
    flashChanges?: boolean | FlashChangesSettings;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    flashChanges: FlashChanges;
  }
}

interface Flash {
  time: number;
  className: string;
}

/** The source column that stands for all of a new row. */
const WHOLE_ROW = -1;
/** From the mark's colour to whatever background the cell has. */
const FADE = [{ offset: 0, backgroundColor: 'var(--_flash-own, var(--_flash))', easing: 'ease-in' }];

function classFor(oldValue: CellValue, newValue: CellValue): string {
  if (typeof oldValue !== 'number' || typeof newValue !== 'number') return 'ht-flash';
  return `ht-flash ht-flash-${newValue > oldValue ? 'up' : 'down'}`;
}

/** Marks what a transaction has changed. A mark belongs to its record, and fades on wherever that is drawn. */
export class FlashChanges extends BasePlugin {
  static readonly PLUGIN_KEY = 'flashChanges';
  static override PLUGIN_PRIORITY = 250;
  /** By source row, and then by source column. */
  #flashes = new Map<number, Map<number, Flash>>();
  /** What each element of the pool is showing. */
  readonly #shown = new Map<HTMLElement, { flash: Flash; animation: Animation }>();
  #duration = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  override enablePlugin(): void {
    const { kit } = this.hot;
    const { duration = 1000 } = this.hot.getSettings().flashChanges as FlashChangesSettings;
    if (!Number.isFinite(duration) || duration <= 0)
      throw badValue('flashChanges.duration', duration, 'a number above 0');
    this.#duration = duration;
    super.enablePlugin();
    kit.addStyles(styles);
    this.addHook('afterRenderer', (td, _row, _col, _prop, _value, { row, col }) => this.#show(td, row, col));
    this.onDisable(kit.transactions.onApply((effect) => this.#note(effect)));
    this.onDisable(kit.cols.onChange(({ kind }) => kind !== 'arrange' && this.#forget(Infinity)));
    this.onDisable(
      kit.rows.onChange(({ kind, remap }) => {
        if (kind === 'arrange') return;
        this.#flashes = new Map([...this.#flashes].map(([sourceRow, ofRow]) => [remap(sourceRow), ofRow]));
        this.#flashes.delete(-1);
      }),
    );
    this.onDisable(() => this.#forget(Infinity));
  }

  #note({ addedRows, cells }: TransactionEffect): void {
    const time = performance.now();
    const set = (sourceRow: number, sourceCol: number, className: string): void => {
      const ofRow = this.#flashes.get(sourceRow) ?? new Map<number, Flash>();
      this.#flashes.set(sourceRow, ofRow.set(sourceCol, { time, className }));
    };
    for (const sourceRow of addedRows) set(sourceRow, WHOLE_ROW, 'ht-flash');
    for (const { sourceRow, sourceCol, oldValue, newValue } of cells)
      set(sourceRow, sourceCol, classFor(oldValue, newValue));
    this.#planToForget();
  }

  #show(td: HTMLElement, sourceRow: number, sourceCol: number): void {
    const ofRow = this.#flashes.get(sourceRow);
    const flash = ofRow?.get(sourceCol) ?? ofRow?.get(WHOLE_ROW);
    if (flash) addClasses(td, flash.className);
    const shown = this.#shown.get(td);
    if (shown?.flash === flash) return;
    shown?.animation.cancel();
    this.#shown.delete(td);
    if (!flash) return;

    const animation = td.animate(FADE, this.#duration);
    animation.currentTime = performance.now() - flash.time;
    this.#shown.set(td, { flash, animation });
  }

  #planToForget(): void {
    if (this.#timer !== undefined || !this.#flashes.size) return;
    this.#timer = setTimeout(() => this.#forget(performance.now() - this.#duration), this.#duration);
  }

  /** Drops the marks that were made up to `time`. */
  #forget(time: number): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const [td, { flash, animation }] of this.#shown) {
      if (flash.time > time) continue;
      animation.cancel();
      this.#shown.delete(td);
    }
    const faded: number[] = [];
    for (const [sourceRow, ofRow] of this.#flashes) {
      const count = ofRow.size;
      for (const [sourceCol, flash] of ofRow) if (flash.time <= time) ofRow.delete(sourceCol);
      if (ofRow.size < count) faded.push(sourceRow);
      if (!ofRow.size) this.#flashes.delete(sourceRow);
    }
    if (faded.length && !this.hot.isDestroyed) this.hot.kit.redrawRows(faded);
    this.#planToForget();
  }
}
