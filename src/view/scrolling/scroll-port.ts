import { drawnParent, isElement } from '../../dom/elements.js';
import { screenBoxOf } from '../../dom/zoom.js';
import type { Mount } from '../mounting/mount.js';
import { ensureScrollEnd } from './scroll-end.js';
import { makeRoomForScrollbars } from './scrollbar-room.js';

function scaleOf(element: HTMLElement): number {
  const [drawn, laidOut] = [screenBoxOf(element).width, element.offsetWidth];
  // `offsetWidth` is rounded.
  return Math.abs(drawn - laidOut) < 1 ? 1 : drawn / laidOut;
}

/** The window onto the table. Vertically that is the grid's own scroller, or under `height: 'auto'` the page. */
export class ScrollPort {
  followsPage = false;
  /** The size of the window, without scrollbars. */
  width = 0;
  height = 0;
  /** The room that the scrollbars take. */
  scrollbarWidth = 0;
  scrollbarHeight = 0;
  readonly #mount: Mount;
  readonly #scroller: HTMLElement;
  readonly #onScroll: () => void;
  #pageListeners: AbortController | undefined;
  #scrollingAncestor: HTMLElement | undefined;

  constructor(mount: Mount, scroller: HTMLElement, onScroll: () => void) {
    this.#mount = mount;
    this.#scroller = scroller;
    this.#onScroll = onScroll;
    scroller.addEventListener('scroll', onScroll, { passive: true });
    ensureScrollEnd(scroller);
  }

  /** How far the window is below the table's top. On a page it is negative while the table starts lower down. */
  get top(): number {
    if (!this.followsPage) return this.#scroller.scrollTop;
    return (this.#pageWindow().top - screenBoxOf(this.#scroller).top) / this.scale;
  }

  set top(top: number) {
    if (this.followsPage) this.#scrollPageBy((top - this.top) * this.scale);
    else this.#scroller.scrollTop = top;
  }

  /** How far the window is from the start of the rows, in either direction of layout. */
  get start(): number {
    return Math.abs(this.#scroller.scrollLeft);
  }

  set start(start: number) {
    this.#scroller.scrollLeft = this.isRtl ? -start : start;
  }

  get isRtl(): boolean {
    return this.#mount.window.getComputedStyle(this.#scroller).direction === 'rtl';
  }

  /** How much an ancestor's transform or zoom magnifies the grid. */
  get scale(): number {
    return scaleOf(this.#scroller);
  }

  /** The elements around the grid whose size decides which rows show. */
  get surroundings(): Element[] {
    return this.followsPage ? [this.#scrollingAncestor ?? this.#mount.document.documentElement] : [];
  }

  /** A point on the screen, as distances from the window's top and start. */
  locate(clientX: number, clientY: number): { x: number; y: number } {
    const { left, right, top } = screenBoxOf(this.#scroller);
    const { scale } = this;
    const y = clientY - (this.followsPage ? this.#pageWindow().top : top);
    return { x: (this.isRtl ? right - clientX : clientX - left) / scale, y: y / scale };
  }

  /** Reads the layout. Returns whether the window's size changed. */
  measure(): boolean {
    const before = [this.width, this.height, this.scrollbarHeight].join();
    makeRoomForScrollbars(this.#scroller);
    const { clientWidth, clientHeight, offsetWidth, offsetHeight } = this.#scroller;
    if (this.followsPage) this.#scrollingAncestor = this.#findScrollingAncestor();
    this.width = clientWidth;
    this.height = this.followsPage && clientWidth ? this.#pageWindow().height / this.scale : clientHeight;
    this.scrollbarWidth = offsetWidth - clientWidth;
    this.scrollbarHeight = offsetHeight - clientHeight;
    return before !== [this.width, this.height, this.scrollbarHeight].join();
  }

  /** Listens to the page for as long as it is the page that scrolls, and no longer. */
  listen(isAttached: boolean): void {
    this.#pageListeners?.abort();
    if (!isAttached || !this.followsPage) return;
    const options = { capture: true, passive: true, signal: (this.#pageListeners = new AbortController()).signal };
    this.#mount.window.addEventListener('resize', this.#onScroll, options);
    // Scroll events do not leave a shadow root.
    for (let node: Node | null = this.#mount.container; node; node = drawnParent(node)) {
      node.getRootNode().addEventListener('scroll', this.#onScroll, options);
    }
  }

  #scrollPageBy(onScreen: number): void {
    const ancestor = this.#scrollingAncestor;
    const top = ancestor ? onScreen / scaleOf(ancestor) : onScreen;
    (ancestor ?? this.#mount.window).scrollBy({ top, behavior: 'instant' });
  }

  #findScrollingAncestor(): HTMLElement | undefined {
    const { container, document, window } = this.#mount;
    for (let node = drawnParent(container); node && node !== document.documentElement; node = drawnParent(node)) {
      if (!isElement(node) || node.scrollHeight <= node.clientHeight) continue;
      // The body usually hands its `overflow` on to the window, and then cannot scroll by itself.
      if (node === document.body && window.getComputedStyle(document.documentElement).overflowY === 'visible') continue;
      if (/auto|scroll/.test(window.getComputedStyle(node).overflowY)) return node;
    }
    return undefined;
  }

  #pageWindow(): { top: number; height: number } {
    const ancestor = this.#scrollingAncestor;
    const { innerHeight } = this.#mount.window;
    if (!ancestor) return { top: 0, height: innerHeight };
    const scale = scaleOf(ancestor);
    const inside = screenBoxOf(ancestor).top + ancestor.clientTop * scale;
    const top = Math.max(inside, 0);
    return { top, height: Math.max(Math.min(inside + ancestor.clientHeight * scale, innerHeight) - top, 1) };
  }
}
