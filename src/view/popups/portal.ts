import { createElement, pixels } from '../../dom/elements.js';
import { screenBoxOf } from '../../dom/zoom.js';
import type { Mount } from '../mounting/mount.js';

export interface PortalOptions {
  /** Where to put it, if there is room. @default 'bottom-start' */
  placement?: `${'top' | 'bottom' | 'left' | 'right'}${'' | '-start' | '-end'}`;
  /** The distance from the anchor in pixels, or `'cover'` to lie over it. @default 0 */
  gap?: number | 'cover';
  /** Lets the pointer through to what is under it. @default false */
  passive?: boolean;
}

/**
 * A popup in the browser's top layer: never clipped, usable in a modal dialog, and still themed by the grid's tokens.
 * Its content can read `--ht-anchor-width`, `--ht-anchor-height` and `--ht-available-height`.
 */
export interface Portal {
  readonly isOpen: boolean;
  /** Shows it beside an element, which it then follows, or at a point of the window. */
  show(anchor: Element | { x: number; y: number }, options?: PortalOptions): void;
  hide(): void;
  remove(): void;
}

/** An anchor that is no element. It is asked at every frame. */
export interface MovingArea {
  getBoundingClientRect(): DOMRect;
}

/** What the engine's own parts can do with a portal. */
export interface OwnPortal extends Portal {
  show(anchor: Element | MovingArea | { x: number; y: number }, options?: PortalOptions): void;
}

export class Portals {
  /** The height that a popup and its anchor must leave free above or below them, for a portal that opens beside both. */
  roomToLeave = (): number => 0;
  readonly #mount: Mount;
  readonly #parent: HTMLElement;
  readonly #report: (error: unknown) => void;
  /** The portals that show, each with its content. */
  readonly #open = new Map<Portal, HTMLElement>();

  constructor(mount: Mount, parent: HTMLElement, report: (error: unknown) => void) {
    this.#mount = mount;
    this.#parent = parent;
    this.#report = report;
  }

  /** What the open portals show. */
  get contents(): HTMLElement[] {
    return [...this.#open.values()];
  }

  create(content: HTMLElement, part?: string): OwnPortal {
    const popup = this.#parent.appendChild(createElement(this.#parent, 'div', 'ht-portal'));
    popup.popover = 'manual';
    const projection = part ? undefined : this.#mount.project(content, popup);
    if (part) popup.appendChild(content).part.add(part);
    const open = this.#open;
    const roomAskedFor = (): number => this.roomToLeave();
    const placing = import('./portal-placement.js').catch(this.#report);
    let showing: AbortController | undefined;

    const portal: OwnPortal = {
      get isOpen() {
        return open.has(portal);
      },
      show(anchor, options = {}) {
        showing?.abort();
        if (!popup.isConnected) return;
        const { signal } = (showing = new AbortController());
        const isPoint = !('getBoundingClientRect' in anchor);
        const reference = isPoint ? { getBoundingClientRect: () => new DOMRect(anchor.x, anchor.y) } : anchor;
        const everyFrame = !isPoint && !('nodeType' in anchor);
        const roomToLeave = (): number => (everyFrame ? 0 : roomAskedFor());
        // It shows at once, so that it can take focus. This rough place is mended before the next frame, as a rule.
        const { left, top, bottom, width, height } =
          'nodeType' in anchor ? screenBoxOf(anchor) : reference.getBoundingClientRect();
        Object.assign(popup.style, { left: pixels(left), top: pixels(options.gap === 'cover' ? top : bottom) });
        popup.style.setProperty('--ht-anchor-width', pixels(width));
        popup.style.setProperty('--ht-anchor-height', pixels(height));
        popup.className = options.passive ? 'ht-portal ht-passive' : 'ht-portal';
        popup.togglePopover(true);
        open.set(portal, content);
        void placing.then((code) => code?.follow(reference, popup, { ...options, everyFrame, roomToLeave }, signal));
      },
      hide() {
        showing?.abort();
        if (open.delete(portal) && popup.isConnected) popup.togglePopover(false);
      },
      remove() {
        portal.hide();
        projection?.remove();
        popup.remove();
      },
    };
    return portal;
  }

  hideAll(): void {
    for (const portal of this.#open.keys()) portal.hide();
  }
}
