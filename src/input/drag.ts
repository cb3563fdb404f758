import { clamp } from '../model/values.js';
import type { View } from '../view/view.js';

const FASTEST_SCROLL = 120;

export interface DragPoint {
  /** The nearest cell. */
  row: number;
  col: number;
  /** How far the pointer has moved, in the grid's own pixels. `dx` is positive towards the end of the rows. */
  dx: number;
  dy: number;
  event: MouseEvent;
}

export interface DragOptions {
  /** The ways in which the grid scrolls while the pointer is past its edge. @default 'both' */
  scroll?: 'both' | 'vertical' | 'horizontal' | 'none';
  move(point: DragPoint): void;
  /** A drag is cancelled by Escape, by the browser, or when the grid is removed. */
  end?(isCancelled: boolean): void;
}

/** Follows the pointer after a `mousedown` or `pointerdown`. It listens on the document only until the drag ends. */
export class Drag {
  readonly #view: View;
  #end: ((isCancelled: boolean) => void) | undefined;

  constructor(view: View) {
    this.#view = view;
  }

  get isActive(): boolean {
    return this.#end !== undefined;
  }

  cancel(): void {
    this.#end?.(true);
  }

  start(press: MouseEvent, { scroll = 'both', move, end }: DragOptions): void {
    this.cancel();
    const view = this.#view;
    const { viewport } = view;
    const { document, window } = view.mount;
    const listeners = new AbortController();
    const locate = (event: MouseEvent): ReturnType<typeof viewport.locate> =>
      viewport.locate(event.clientX, event.clientY);
    // A drag that begins on a header or a frozen cell scrolls that way only after it has been among the others.
    let { beyondX: heldX, beyondY: heldY } = locate(press);
    let frame = 0;

    const follow = (event: MouseEvent): void => {
      window.cancelAnimationFrame(frame);
      const { beyondX, beyondY } = locate(event);
      if (beyondX * heldX <= 0) heldX = 0;
      if (beyondY * heldY <= 0) heldY = 0;
      const speed = (beyond: number): number =>
        clamp(Math.sign(beyond) * Math.ceil(Math.abs(beyond) / 2), -FASTEST_SCROLL, FASTEST_SCROLL);
      const x = heldX || !/both|horizontal/.test(scroll) ? 0 : speed(beyondX);
      const y = heldY || !/both|vertical/.test(scroll) ? 0 : speed(beyondY);
      const [top, start] = [viewport.top, viewport.start];
      if (x || y) view.scrollTo(viewport.map.offset + y, start + x);
      const hasScrolled = top !== viewport.top || start !== viewport.start;
      if (hasScrolled) frame = window.requestAnimationFrame(() => follow(event));

      // While it scrolls, the pointer stands for the cell at the edge, and not for a frozen one under it.
      const { scale, isRtl } = viewport.port;
      const flip = isRtl ? -1 : 1;
      const clientX = event.clientX - (start !== viewport.start ? beyondX * scale * flip : 0);
      const { row, col } = viewport.locate(clientX, event.clientY - (top !== viewport.top ? beyondY * scale : 0));
      move({
        row,
        col,
        dx: ((event.clientX - press.clientX) * flip) / scale,
        dy: (event.clientY - press.clientY) / scale,
        event,
      });
    };

    const finish = (this.#end = (isCancelled): void => {
      this.#end = undefined;
      listeners.abort();
      window.cancelAnimationFrame(frame);
      end?.(isCancelled);
    });
    const options = { capture: true, signal: listeners.signal };
    const device = press.type === 'pointerdown' ? 'pointer' : 'mouse';
    document.addEventListener(`${device}move`, follow, options);
    document.addEventListener(`${device}up`, () => finish(false), options);
    document.addEventListener('pointercancel', () => finish(true), options);
    // A context menu or a native drag swallows the release.
    document.addEventListener('contextmenu', () => device === 'mouse' && finish(false), options);
    document.addEventListener('dragstart', () => finish(true), options);
    document.addEventListener(
      'keydown',
      (event) => {
        if (event.key !== 'Escape') return;
        event.preventDefault();
        finish(true);
      },
      options,
    );
  }
}
