import { BasePlugin, createElement, setText, shownText } from '../../kit/index.js';
import type { CellProperties, Portal, Renderer } from '../../kit/index.js';
import { activeCell } from '../active-cell.js';
import { isOnForAnyColumn } from '../checks.js';
import styles from './tooltip.css?inline';

declare module '../../api/settings.js' {
  interface CellSettings {
    /** Draws a tooltip for the cell, from what a renderer gets. `true` shows the text that is cut off. @default false */
    tooltip?: Renderer | boolean;
  }
}

/** How long the pointer or the selection rests on a cell before its tooltip shows. */
const DELAY_MS = 400;
/** How long the pointer may be on neither a cell nor its tooltip, as it crosses from one to the other. */
const CROSSING_MS = 150;

const isCutOff = (td: HTMLElement): boolean => td.scrollWidth > td.clientWidth || td.scrollHeight > td.clientHeight + 1;

/** Shows the tooltip of the cell under the pointer. Keys and fingers have no hover, so the active cell shows its own too. */
export class Tooltips extends BasePlugin {
  static readonly PLUGIN_KEY = 'tooltips';
  static override PLUGIN_PRIORITY = 290;
  static override SETTING_KEYS = false;
  readonly #box = createElement(this.hot.kit.frame, 'div', 'ht-tooltip', 'tooltip');
  #portal: Portal | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #shown: { row: number; col: number; td: HTMLElement } | undefined;

  override isEnabled(): boolean {
    const { cell = [] } = this.hot.getSettings();
    return isOnForAnyColumn(this.hot, 'tooltip') || cell.some(({ tooltip }) => tooltip);
  }

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot, signal } = this;
    const { kit } = hot;
    kit.addStyles(styles);
    const portal = (this.#portal = kit.createPortal(this.#box, 'tooltip'));
    const hide = (): void => this.#hide();
    kit.frame.addEventListener('pointerover', (event) => this.#onPointerOver(event), { signal });
    kit.frame.addEventListener('pointerleave', (event) => event.pointerType === 'touch' || this.#hideSoon(), {
      signal,
    });
    kit.focusField.addEventListener('blur', () => this.#box.matches(':hover') || hide(), { signal });
    kit.focusField.addEventListener('keydown', (event) => this.#onKey(event), { signal });
    this.addHook('afterSelectionEnd', () => this.#followSelection());
    for (const name of ['afterBeginEditing', 'beforeContextMenuShow', 'afterDeselect'] as const)
      this.addHook(name, hide);
    this.addHook('afterRender', () => this.#shown && this.#show(this.#shown.row, this.#shown.col));
    this.addHook('afterViewRender', () => {
      const shown = this.#shown;
      if (shown && hot.getCell(shown.row, shown.col) !== shown.td) hide();
    });
    this.onDisable(() => {
      hide();
      portal.remove();
    });
  }

  #onPointerOver(event: PointerEvent): void {
    if (event.pointerType === 'touch') return;
    const cell = this.hot.kit.cellOf(event);
    const isOnShown = event.composedPath().some((node) => node === this.#box || node === this.#shown?.td);
    if (isOnShown) return clearTimeout(this.#timer);
    if (!cell) return this.#hideSoon();
    this.#after(this.#shown ? CROSSING_MS : DELAY_MS, () => this.#show(cell.row, cell.col));
  }

  #followSelection(): void {
    const { kit } = this.hot;
    const { row, col, isAlone } = activeCell(this.hot);
    this.#hide();
    if (!isAlone) return;
    this.#after(DELAY_MS, () => {
      if (!kit.focusField.matches(':focus')) return;
      this.#show(row, col);
      // A screen reader has read the cell's whole text already, but not what an app has drawn.
      const slot = this.#box.querySelector('slot');
      const text = (slot?.assignedElements()[0] ?? this.#box).textContent.trim();
      if (text && text !== this.#shown?.td.textContent) kit.announce(text);
    });
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.#shown) return;
    event.preventDefault();
    this.#hide();
  }

  #after(delay: number, work: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(work, delay);
  }

  #hideSoon(): void {
    if (this.#shown) this.#after(CROSSING_MS, () => this.#hide());
    else clearTimeout(this.#timer);
  }

  #hide(): void {
    clearTimeout(this.#timer);
    if (!this.#shown) return;
    this.#shown = undefined;
    this.#portal?.hide();
    this.hot.kit.slots.release(this.#box);
  }

  #show(row: number, col: number): void {
    const { hot } = this;
    const { kit } = hot;
    const td = hot.getCell(row, col);
    const hasRecord = row >= 0 && col >= 0 && hot.getRowInfo(row)?.kind === 'record';
    if (!td || !hasRecord || kit.isEditing || kit.isDragging) return this.#hide();
    const isNew = td !== this.#shown?.td;
    if (isNew) this.#hide();
    this.#shown = { row, col, td };
    try {
      const hasContent = this.#draw(td, kit.cellProperties(kit.rows.toSource(row), kit.cols.toSource(col)));
      if (!hasContent) this.#hide();
      else if (isNew) this.#portal?.show(td, { placement: 'bottom-start', gap: 2 });
    } catch (error) {
      this.#hide();
      kit.report(error, { row, col });
    }
  }

  /** Returns whether there is something to show. */
  #draw(td: HTMLElement, cell: CellProperties): boolean {
    const { slots, values } = this.hot.kit;
    const renderer = slots.renderer('tooltip', cell);
    const value = values.computed(cell.row, cell.col) ?? null;
    if (renderer) {
      slots.draw(renderer, this.#box, { cell, value: cell.valueFormatter ? cell.valueFormatter(value, cell) : value });
    } else {
      const isWanted = cell.tooltip && cell.CELL_TYPE !== 'password' && isCutOff(td);
      setText(this.#box, isWanted ? shownText(value, cell) : '');
    }
    return Boolean(this.#box.textContent || this.#box.firstElementChild);
  }
}
