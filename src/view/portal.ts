import { autoUpdate, computePosition, flip, hide, offset, shift, size, type Placement } from '@floating-ui/dom';
import { createElement, pixels } from '../dom/elements.js';
import type { Mount } from './mount.js';

const WINDOW_MARGIN = 4;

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

export class Portals {
  readonly #mount: Mount;
  readonly #parent: HTMLElement;
  readonly #open = new Set<Portal>();

  constructor(mount: Mount, parent: HTMLElement) {
    this.#mount = mount;
    this.#parent = parent;
  }

  create(content: HTMLElement): Portal {
    const popup = this.#parent.appendChild(createElement(this.#parent, 'div', 'ht-portal'));
    popup.popover = 'manual';
    const projection = this.#mount.project(content, popup);
    const open = this.#open;
    let stopFollowing: (() => void) | undefined;

    const portal: Portal = {
      get isOpen() {
        return open.has(portal);
      },
      show(anchor, options = {}) {
        stopFollowing?.();
        if (!popup.isConnected) return;
        open.add(portal);
        popup.classList.toggle('ht-passive', options.passive ?? false);
        popup.togglePopover(true);
        const reference =
          'nodeType' in anchor ? anchor : { getBoundingClientRect: () => new DOMRect(anchor.x, anchor.y) };
        // Placing may resize the popup, which must not happen while the browser delivers sizes.
        const view = popup.ownerDocument.defaultView as Window;
        let frame = 0;
        const placeSoon = (): void => {
          view.cancelAnimationFrame(frame);
          frame = view.requestAnimationFrame(() => void place(reference, popup, options));
        };
        const observer = new ResizeObserver(placeSoon);
        const stopUpdates = autoUpdate(reference, popup, () => void place(reference, popup, options), {
          elementResize: false,
        });
        observer.observe(popup);
        stopFollowing = () => {
          stopUpdates();
          observer.disconnect();
          view.cancelAnimationFrame(frame);
        };
      },
      hide() {
        stopFollowing = void stopFollowing?.();
        if (open.delete(portal) && popup.isConnected) popup.togglePopover(false);
      },
      remove() {
        portal.hide();
        projection.remove();
        popup.remove();
      },
    };
    return portal;
  }

  hideAll(): void {
    for (const portal of this.#open) portal.hide();
  }
}

async function place(
  anchor: Parameters<typeof computePosition>[0],
  popup: HTMLElement,
  { placement = 'bottom-start', gap = 0 }: PortalOptions,
): Promise<void> {
  const { style } = popup;
  const { width, height } = anchor.getBoundingClientRect();
  style.setProperty('--ht-anchor-width', pixels(width));
  style.setProperty('--ht-anchor-height', pixels(height));
  const padding = WINDOW_MARGIN;
  const { x, y, middlewareData } = await computePosition(anchor, popup, {
    strategy: 'fixed',
    placement: placement satisfies Placement,
    middleware: [
      offset(gap === 'cover' ? -height : gap),
      flip({ padding }),
      size({
        padding,
        apply: ({ availableHeight }) => style.setProperty('--ht-available-height', pixels(availableHeight)),
      }),
      shift({ padding, crossAxis: true }),
      hide(),
    ],
  });
  style.left = pixels(Math.round(x));
  style.top = pixels(Math.round(y));
  popup.classList.toggle('ht-adrift', Boolean(middlewareData.hide?.referenceHidden) && width > 0);
}
