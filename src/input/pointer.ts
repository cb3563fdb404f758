import { CLICK_SLACK, isOnControl } from '../dom/controls.js';
import { isElement } from '../dom/elements.js';
import { BY_TOUCH, hasCoarsePointer, isFinger } from '../dom/touch.js';
import { clamp } from '../model/basics/values.js';
import { CellCoords } from '../model/selection/range.js';
import type { SelectOptions } from '../model/selection/selection.js';
import type { DrawnCell } from '../view/table/drawn.js';
import type { Drag } from './drag.js';
import { isTakenBy } from './events.js';
import type { InputParts } from './parts.js';

const DOUBLE_TAP_TIME = 500;

const coordsOf = (cell: DrawnCell): CellCoords => new CellCoords(cell.coords.row, cell.coords.col);

/** Selection by mouse and touch. A tap arrives as mouse events and a swipe does not, so both share one path. */
export class Pointer {
  /** Whether the last press was a finger's. Before the first, whether the device is one for fingers. */
  isTouch = false;
  readonly #parts: InputParts;
  readonly #drag: Drag;
  #lastTap: { at: CellCoords; time: number } | undefined;
  /** Whether `beforeOnCellMouseOver` turned down the cell that the mouse is on. */
  #isOverRefused = false;

  constructor(parts: InputParts, drag: Drag) {
    this.#parts = parts;
    this.#drag = drag;
    const { view, focus } = parts;
    const { scroller, table } = view.frame;
    if (hasCoarsePointer(view.mount.window)) this.#notePointer(true);
    view.frame.element.addEventListener('pointerdown', (event) => this.#notePointer(isFinger(event)), true);
    scroller.addEventListener('mousedown', (event) => this.#onMouseDown(event));
    table.addEventListener('dblclick', (event) => this.isTouch || this.#onDoubleClick(event));
    table.addEventListener('mouseup', (event) => {
      this.#tell('MouseUp', event);
      if (this.isTouch) this.#onTap(event);
      // On Linux the middle button would paste into the focus field, and so over the cell.
      if (event.button === 1 && focus.isOnField) event.preventDefault();
    });
    table.addEventListener('mouseover', (event) => (this.#isOverRefused = !this.#tell('MouseOver', event)));
    table.addEventListener('mouseout', (event) => this.#tell('MouseOut', event));
    // The menus listen on the frame.
    table.addEventListener('contextmenu', (event) => this.#tell('ContextMenu', event) || event.stopPropagation());
  }

  #notePointer(isTouch: boolean): void {
    const { view, focus } = this.#parts;
    this.isTouch = isTouch;
    view.frame.element.classList.toggle(BY_TOUCH, isTouch);
    focus.notePointer(isTouch ? 'touch' : 'mouse');
  }

  #onMouseDown(event: MouseEvent): void {
    const { view, session, focus, sheet } = this.#parts;
    const cell = view.table.cellOf(event);
    // Someone who places the caret with the pointer wants the arrow keys to move it too.
    if (session.owns(event)) return session.editor?.enableFullEditMode();
    if (!cell) {
      const [target] = event.composedPath();
      if (isElement(target) && target.closest('.ht-overlay')) return;
      const pinned = view.table.anyCellOf(event);
      if (pinned && isOnControl(event, pinned.element)) return void session.leave();
      // A press on a scrollbar leaves focus and an open editor as they are.
      event.preventDefault();
      if (target !== view.frame.scroller) session.leave(() => focus.take());
      return;
    }

    const at = coordsOf(cell);
    if (session.isAt(at)) return isOnControl(event, cell.element) ? undefined : event.preventDefault();
    if (isTakenBy(event, () => sheet.hooks.run('beforeOnCellMouseDown', event, at, cell.element))) return;
    const isControl = isOnControl(event, cell.element);
    const pressed = this.#placeIn(cell, event);
    const isNow = session.leave(() => this.#select(event, pressed, isControl));
    if (!isControl || !isNow) event.preventDefault();
    if (isNow) sheet.hooks.run('afterOnCellMouseDown', event, at, cell.element);
  }

  /** Which of a span's cells is under the pointer. That one is in view, which the first need not be. */
  #placeIn(cell: DrawnCell, { clientX, clientY }: MouseEvent): CellCoords {
    const span = cell.slot.host?.span;
    if (!span) return coordsOf(cell);
    const { row, col } = this.#parts.view.viewport.locate(clientX, clientY);
    return new CellCoords(clamp(row, span.row, span.lastRow), clamp(col, span.col, span.lastCol));
  }

  #select(event: MouseEvent, at: CellCoords, isControl: boolean): void {
    const { selection, focus } = this.#parts;
    if (!isControl || !focus.isWithin) focus.take();
    const isInSelection = selection.layers.some(({ range, kind }) => {
      const isWhole = kind === 'all' || kind === (at.row < 0 ? 'columns' : 'rows');
      return (at.isCell() || isWhole) && range.includes({ row: Math.max(at.row, 0), col: Math.max(at.col, 0) });
    });
    if (event.button !== 0 && isInSelection) return;

    // `eventPhase` is zero when a slow validator made the press wait.
    const drags = event.button === 0 && !isControl && event.eventPhase !== 0 && !this.#drag.isActive;
    // A control must stay under the pointer until it is released.
    const options = { inProgress: drags, ...(isControl && { reveal: false as const }) };
    if (event.shiftKey) this.#extend(at, options);
    else selection.start(at, event.ctrlKey || event.metaKey, options);
    if (!drags) return;
    let hasMoved = false;
    this.#drag.start(event, {
      scroll: at.row < 0 ? 'horizontal' : at.col < 0 ? 'vertical' : 'both',
      move: ({ row, col, dx, dy }) => {
        // Revealing a half-hidden cell moves others under the pointer, which is no drag yet.
        hasMoved ||= Math.hypot(dx, dy) > CLICK_SLACK;
        if (hasMoved && !this.#isOverRefused)
          selection.extend(new CellCoords(row, col), { inProgress: true, reveal: false });
      },
      end: () => {
        // The second press of a double click must not take back what the first one added.
        if (!hasMoved && !event.shiftKey && event.detail === 1) selection.toggleLast();
        selection.finish();
      },
    });
  }

  /** Extending to a header takes in whole rows or columns, from where the range began. */
  #extend(to: CellCoords, options: SelectOptions): void {
    const { selection } = this.#parts;
    if (to.isCell() || !selection.last) return selection.extend(to, options);
    const { from, highlight } = selection.last.range;
    const start = new CellCoords(to.row < 0 ? to.row : from.row, to.col < 0 ? -1 : from.col);
    const layer = selection.layerBetween(start, to);
    const kept = layer.range.includes(highlight) ? selection.layerBetween(start, to, highlight) : layer;
    selection.set([...selection.layers.slice(0, -1), kept], { reveal: to, ...options });
  }

  #onDoubleClick(event: MouseEvent): void {
    const { view, session, selection } = this.#parts;
    const cell = view.table.cellOf(event);
    if (
      !cell ||
      isOnControl(event, cell.element) ||
      !coordsOf(cell).isCell() ||
      !selection.last?.range.includes(coordsOf(cell))
    )
      return;
    const isExtending = selection.isMultiple && (event.shiftKey || event.ctrlKey || event.metaKey);
    session.open({ event, needsConsent: isExtending });
  }

  /** Not every browser makes a `dblclick` of two taps. */
  #onTap(event: MouseEvent): void {
    const cell = this.#parts.view.table.cellOf(event);
    const last = this.#lastTap;
    this.#lastTap = cell && { at: coordsOf(cell), time: event.timeStamp };
    if (!cell || !last?.at.isEqual(coordsOf(cell)) || event.timeStamp - last.time >= DOUBLE_TAP_TIME) return;
    this.#lastTap = undefined;
    this.#onDoubleClick(event);
  }

  /** Runs the two hooks of an event on a cell. Returns false if the first stopped it. */
  #tell(name: 'MouseUp' | 'MouseOver' | 'MouseOut' | 'ContextMenu', event: MouseEvent): boolean {
    const { sheet, view } = this.#parts;
    const { hooks } = sheet;
    const [before, after] = [`beforeOnCell${name}`, `afterOnCell${name}`] as const;
    const cell = hooks.has(before) || hooks.has(after) ? view.table.cellOf(event) : undefined;
    if (!cell) return true;
    if (isElement(event.relatedTarget) && cell.element.contains(event.relatedTarget)) return !this.#isOverRefused;
    if (isTakenBy(event, () => hooks.run(before, event, coordsOf(cell), cell.element))) return false;
    hooks.run(after, event, coordsOf(cell), cell.element);
    return true;
  }
}
