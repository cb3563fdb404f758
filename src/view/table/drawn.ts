// What the view remembers of each row and cell element, so that it writes only what differs.
import type { RendererFunction } from '../../api/cells.js';
import type { CellProperties } from '../../api/settings.js';
import type { PinnedRow } from '../../api/spans.js';
import { classesIn, createElement, pixels, setAttribute } from '../../dom/elements.js';
import { anchorOf } from '../../model/selection/area.js';
import { writeHost, type SpanHost } from './span-host.js';

/** The key of a row or cell whose record or column is gone. It is below those of all header rows. */
export const GONE = -(2 ** 20);

/** Where the cells of one column go. All rows without spans share it. */
export interface Slot {
  /** The source column; -1 for the row header, and for the cell of a full-width row. */
  readonly key: number;
  readonly col: number;
  /** Counted from 1, with the row header. */
  readonly ariaIndex: number;
  readonly width: number;
  /** The width of the columns before it, and after it, that are not drawn. */
  readonly gap: number;
  readonly gapAfter: number;
  /** The distance that a frozen cell keeps from the start or the end of the window. */
  readonly start?: number;
  readonly end?: number;
  readonly frozen?: '' | 'edge' | 'end-edge';
  /** With `:last-child`, each sideways scroll would have one more cell of every row styled again. */
  readonly isLast?: boolean;
  /** The cell is stretched over a span. */
  readonly host?: SpanHost;
  /** Another cell is stretched over it. */
  readonly isCovered?: boolean;
}

/** A row to draw. */
export interface Line {
  row: number;
  top: number;
  height: number;
  /** It is at least `height` tall, and else as tall as its content. */
  grows?: boolean;
  /** Its cells, if spans make them differ from the columns. */
  slots?: readonly Slot[];
  isFullWidth?: boolean;
  /** It shares a span with another row. */
  isJoined?: boolean;
  /** It stays at `top` in the window, over the rows that have a lower number here. */
  stuckAt?: number;
  pinned?: PinnedRow;
}

const UNPLACED: Slot = { key: GONE, col: GONE, ariaIndex: 0, width: -1, gap: 0, gapAfter: 0 };

export class DrawnRow {
  readonly element: HTMLTableRowElement;
  /** The source row. Column headers and pinned rows have negative ones. */
  key = GONE;
  /** The visual row. */
  row = GONE;
  header: DrawnCell | undefined;
  cells: DrawnCell[] = [];
  slots: readonly Slot[] | undefined;
  /** Whether all its cells must be drawn again. */
  isStale = true;
  hasSelection = false;
  pinned: PinnedRow | undefined;
  #line: Line = { row: GONE, top: NaN, height: NaN };
  #attributes: readonly string[] = [];

  constructor(near: Node) {
    this.element = createElement(near, 'tr', 'ht-row', 'row');
  }

  get isFullWidth(): boolean {
    return this.#line.isFullWidth === true;
  }

  place(line: Line): void {
    const { element } = this;
    const { style } = element;
    const was = this.#line;
    this.#line = line;
    if (was.height !== line.height || was.grows !== line.grows) {
      style.height = line.grows ? '' : pixels(line.height);
      style.minHeight = line.grows ? pixels(line.height) : '';
    }
    if (was.top !== line.top) style.top = pixels(line.top);
    if (!was.isFullWidth !== !line.isFullWidth) element.toggleAttribute('data-full-width', Boolean(line.isFullWidth));
    if (!was.isJoined !== !line.isJoined) element.toggleAttribute('data-joined', Boolean(line.isJoined));
    if (was.stuckAt !== line.stuckAt) {
      element.toggleAttribute('data-stuck', line.stuckAt !== undefined);
      style.zIndex = String(line.stuckAt ?? '');
    }
  }

  /** Gives it these attributes and CSS variables, in place of those that it was given before. */
  describe(attributes: Readonly<Record<string, string | number | undefined>>): void {
    const names = Object.keys(attributes);
    for (const name of new Set([...this.#attributes, ...names])) {
      if (name.startsWith('--')) this.element.style.setProperty(name, String(attributes[name] ?? ''));
      else setAttribute(this.element, name, attributes[name]);
    }
    this.#attributes = names;
  }

  get isDescribed(): boolean {
    return this.#attributes.length > 0;
  }
}

export class DrawnCell {
  readonly element: HTMLTableCellElement;
  readonly row: DrawnRow;
  readonly role: string;
  /** The source column; -1 for a row header. */
  key = GONE;
  slot = UNPLACED;
  /** What changed since it was last drawn. A new column implies a new record. */
  change: 'column' | 'record' | 'value' | undefined = 'column';
  /** Whether a person has interacted with its content, which may then hold state that no other record must get. */
  isUsed = false;
  /** The attributes that code outside the view has changed. */
  changedOutside: Set<string> | undefined;
  renderer: RendererFunction | undefined;
  properties: CellProperties | undefined;
  /** The classes and states that its settings gave it, and what the selection did. */
  marks: string | undefined;
  /** -1 when it must be written again. */
  selectionMarks = 0;
  /** Whether it has the attributes of a read-only, invalid or waiting cell. */
  hasStates = false;
  /** The classes that its settings gave it. */
  classes = '';
  /** The most that its content can be wide, in digits. That is known only of a built-in renderer's text. */
  textWidth = Infinity;
  /** Whether it is marked as in no need of clipping. */
  fits = false;

  constructor(row: DrawnRow, role: 'gridcell' | 'columnheader' | 'rowheader') {
    this.row = row;
    this.element = createElement(row.element, role === 'gridcell' ? 'td' : 'th', undefined, role);
    this.role = role;
  }

  /** The visual position that it stands for: its own, or that of the cell which its span shows. */
  get coords(): { row: number; col: number } {
    const { host } = this.slot;
    const { row, col } = host ? anchorOf(host.span) : { row: this.row.row, col: this.slot.col };
    return { row, col };
  }

  place(slot: Slot): void {
    const was = this.slot;
    if (was === slot) return;
    const { element } = this;
    this.slot = slot;
    if (was.width !== slot.width) element.style.width = pixels(slot.width);
    if (was.gap !== slot.gap) element.style.marginInlineStart = pixels(slot.gap || undefined);
    if (was.gapAfter !== slot.gapAfter) element.style.marginInlineEnd = pixels(slot.gapAfter || undefined);
    if (was.start !== slot.start) element.style.insetInlineStart = pixels(slot.start);
    if (was.end !== slot.end) element.style.insetInlineEnd = pixels(slot.end);
    if (was.frozen !== slot.frozen) setAttribute(element, 'data-frozen', slot.frozen);
    if (!was.isLast !== !slot.isLast) element.toggleAttribute('data-last', Boolean(slot.isLast));
    if (was.ariaIndex !== slot.ariaIndex) element.ariaColIndex = String(slot.ariaIndex);
    if (was.isCovered !== slot.isCovered) element.toggleAttribute('data-spanned', Boolean(slot.isCovered));
    if (was.host !== slot.host) writeHost(element, was.host, slot.host);
  }

  /** Takes a slot that spans may have changed. If it is then to show another cell, that is noted. */
  takeSlot(slot: Slot): void {
    const was = this.slot;
    this.place(slot);
    if (was.isCovered !== slot.isCovered || was.host?.sourceCol !== slot.host?.sourceCol) this.change = 'column';
    else if (was.host?.sourceRow !== slot.host?.sourceRow && this.change !== 'column') this.change = 'record';
  }

  /** Puts back what it needs of the attributes that others have just changed, which they may have assigned whole. */
  repair(classes = ''): void {
    const { element, changedOutside } = this;
    if (changedOutside?.has('style') && element.style.width !== pixels(this.slot.width)) this.#placeAgain();
    if (!changedOutside?.has('class')) return;
    element.classList.add(...classesIn(classes));
    element.part.add(...element.classList);
    this.forgetSelection();
  }

  /** Takes off all that others put on the element. Most change only `style` and `class`, which are quick to redo. */
  reset(): void {
    const { element, changedOutside } = this;
    if (!changedOutside) return;
    this.changedOutside = undefined;
    for (const name of changedOutside) element.removeAttribute(name);
    if (changedOutside.has('role')) element.role = this.role;
    if (changedOutside.has('style') || changedOutside.has('aria-colindex') || changedOutside.has('data-frozen'))
      this.#placeAgain();
    if (changedOutside.size === 1 && changedOutside.has('style')) return;
    this.marks = undefined;
    this.forgetSelection();
  }

  /** Has the marks of the selection written again, after something wrote over its classes. */
  forgetSelection(): void {
    if (this.selectionMarks) this.selectionMarks = -1;
  }

  #placeAgain(): void {
    const { slot } = this;
    this.slot = UNPLACED;
    if (slot !== UNPLACED) this.place(slot);
  }
}
