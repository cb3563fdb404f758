// This file and Floating UI are loaded when a grid first makes a portal.
import { autoUpdate, computePosition, flip, hide, offset, shift, size, type ReferenceElement } from '@floating-ui/dom';
import { focusedElement, isDrawnIn, isElement, pixels } from '../../dom/elements.js';
import { BY_TOUCH, visibleArea } from '../../dom/touch.js';
import type { PortalOptions } from './portal.js';

export interface Placing extends PortalOptions {
  /** Whether the anchor can move without a scroll or a resize. */
  everyFrame: boolean;
  /** The height to leave free above or below the popup and its anchor. */
  roomToLeave(): number;
}

/** The distance to keep from the window's edges. */
const padding = 4;

/** The field in `popup` that a person is typing in. */
function fieldIn(popup: HTMLElement): HTMLElement | undefined {
  const focused = focusedElement(popup);
  return focused?.matches(':read-write') && isDrawnIn(popup, focused) ? focused : undefined;
}

/** Only a popup that is larger than the window scrolls, since scrolling clips its shadow and whatever hangs out of it. */
function confineToWindow(popup: HTMLElement): void {
  const visible = visibleArea(popup.ownerDocument.defaultView as Window);
  const [width, height] = [visible.width - 2 * padding, visible.height - 2 * padding];
  popup.style.setProperty('--_window-height', pixels(height));
  const isTooLarge = popup.scrollWidth > width || popup.scrollHeight > height;
  popup.style.maxWidth = isTooLarge ? pixels(width) : '';
  popup.style.maxHeight = isTooLarge ? pixels(height) : '';
  popup.style.overflow = isTooLarge ? 'auto' : '';
}

/** The room on the side of the anchor that the popup is not on. */
function roomBehind(anchor: ReferenceElement, popup: HTMLElement, placement: string): number {
  const visible = visibleArea(popup.ownerDocument.defaultView as Window);
  const { top, bottom } = anchor.getBoundingClientRect();
  return (placement.startsWith('top') ? visible.bottom - bottom : top - visible.top) - padding;
}

async function place(anchor: ReferenceElement, popup: HTMLElement, options: Placing): Promise<void> {
  const { placement = 'bottom-start', gap = 0 } = options;
  const { style } = popup;
  // The top layer escapes an ancestor's transform but not its `zoom`, which would multiply every length here.
  style.zoom = String(1 / (popup.parentElement?.currentCSSZoom ?? 1));
  const { width, height } = anchor.getBoundingClientRect();
  style.setProperty('--ht-anchor-width', pixels(width));
  style.setProperty('--ht-anchor-height', pixels(height));
  confineToWindow(popup);
  const { x, y, middlewareData } = await computePosition(anchor, popup, {
    strategy: 'fixed',
    placement,
    middleware: [
      offset(gap === 'cover' ? -height : gap),
      flip({ padding }),
      size({
        padding,
        apply({ availableHeight, placement: side }) {
          const room = options.roomToLeave();
          const height = roomBehind(anchor, popup, side) < room ? availableHeight - room : availableHeight;
          style.setProperty('--ht-available-height', pixels(height));
        },
      }),
      shift({ padding, crossAxis: true }),
      // The on-screen keyboard may cover the anchor of the very field that raised it.
      hide({ rootBoundary: popup.closest(`.${BY_TOUCH}`) && fieldIn(popup) ? 'document' : 'viewport' }),
    ],
  });
  style.left = pixels(Math.round(x));
  style.top = pixels(Math.round(y));
  // An overlay says when it is under headers or frozen cells, which clip nothing.
  const isCovered = isElement(anchor) && anchor.hasAttribute('data-covered');
  popup.classList.toggle('ht-adrift', (isCovered || Boolean(middlewareData.hide?.referenceHidden)) && width > 0);
}

/** Keeps `popup` beside `anchor` and inside what shows of the window, until `signal` aborts. */
export function follow(anchor: ReferenceElement, popup: HTMLElement, options: Placing, signal: AbortSignal): void {
  if (signal.aborted) return;
  const view = popup.ownerDocument.defaultView as Window & typeof globalThis;
  const update = (): void => void (signal.aborted || place(anchor, popup, options));
  const stopUpdates = autoUpdate(anchor, popup, update, { elementResize: false, animationFrame: options.everyFrame });
  // A keyboard that comes up shortens the popup, and its field must stay in view.
  const keepField = (): Promise<void> =>
    place(anchor, popup, options).then(() => fieldIn(popup)?.scrollIntoView({ block: 'nearest' }));
  view.visualViewport?.addEventListener('resize', () => void keepField(), { signal });
  // Placing may resize the popup, which must not happen while the browser delivers sizes.
  const observer = new view.ResizeObserver(() => view.requestAnimationFrame(update));
  observer.observe(popup);
  signal.addEventListener('abort', () => {
    stopUpdates();
    observer.disconnect();
  });
}
