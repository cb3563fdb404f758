import { isFinger, TAP_SLACK } from '../dom/touch.js';
import type { View } from '../view/view.js';
import { EdgeScroll } from './edge-scroll.js';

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
  /** A finger must first move further than it does in a tap. */
  move(point: DragPoint): void;
  /** A drag is cancelled by Escape, by the browser, or when the grid is removed. */
  end?(isCancelled: boolean): void;
}

/** Follows the pointer after a `mousedown` or `pointerdown`. It listens on the document only until the drag ends. */
export class Drag {
  readonly #view: View;
  #end: ((isCancelled: boolean) => void) | undefined;
  /** A finger that has not moved yet may still be tapping, or pressing for the menu. */
  #isResting = false;

  constructor(view: View) {
    this.#view = view;
  }

  get isActive(): boolean {
    return this.#end !== undefined && !this.#isResting;
  }

  cancel(): void {
    this.#end?.(true);
  }

  /** `aim` is how far the point that is meant lies from the pointer, on the screen. */
  start(press: MouseEvent, { scroll = 'both', move, end }: DragOptions, aim = { x: 0, y: 0 }): void {
    this.cancel();
    const { viewport, mount } = this.#view;
    const { document, window } = mount;
    const listeners = new AbortController();
    const edges = new EdgeScroll(this.#view, press, scroll);
    const isSamePointer = (event: MouseEvent): boolean =>
      press.type !== 'pointerdown' || (event as PointerEvent).pointerId === (press as PointerEvent).pointerId;
    let frame = 0;
    this.#isResting = isFinger(press);

    const follow = (event: MouseEvent): void => {
      const [across, down] = [event.clientX - press.clientX, event.clientY - press.clientY];
      if (!isSamePointer(event) || (this.#isResting &&= Math.hypot(across, down) <= TAP_SLACK)) return;
      window.cancelAnimationFrame(frame);
      const past = edges.scrollFor(event);
      if (past.x || past.y) frame = window.requestAnimationFrame(() => follow(event));

      // While it scrolls, the pointer stands for the cell at the edge, and not for a frozen one under it.
      const { scale, isRtl } = viewport.port;
      const flip = isRtl ? -1 : 1;
      const { row, col } = viewport.locate(
        event.clientX + (past.x ? -past.x * scale * flip : aim.x),
        event.clientY + (past.y ? -past.y * scale : aim.y),
      );
      move({ row, col, dx: (across * flip) / scale, dy: down / scale, event });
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
    document.addEventListener(`${device}up`, (event) => isSamePointer(event) && finish(false), options);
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
    // Else the browser scrolls, and takes the finger away. Touches stay with their element even if that is removed.
    const holdStill = (event: Event): unknown => event.cancelable && event.preventDefault();
    press.composedPath()[0]?.addEventListener('touchmove', holdStill, { ...options, passive: false });
  }
}
