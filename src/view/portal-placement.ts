// This file and Floating UI are loaded when a grid first makes a portal.
import { autoUpdate, computePosition, flip, hide, offset, shift, size, type ReferenceElement } from '@floating-ui/dom';
import { isElement, pixels } from '../dom/elements.js';
import type { PortalOptions } from './portal.js';

/** The distance to keep from the window's edges. */
const padding = 4;

/** Only a popup that is larger than the window scrolls, since scrolling clips its shadow and whatever hangs out of it. */
function confineToWindow(popup: HTMLElement): void {
  const { innerWidth, innerHeight } = popup.ownerDocument.defaultView as Window;
  const [width, height] = [innerWidth - 2 * padding, innerHeight - 2 * padding];
  const isTooLarge = popup.scrollWidth > width || popup.scrollHeight > height;
  popup.style.maxWidth = isTooLarge ? pixels(width) : '';
  popup.style.maxHeight = isTooLarge ? pixels(height) : '';
  popup.style.overflow = isTooLarge ? 'auto' : '';
}

async function place(anchor: ReferenceElement, popup: HTMLElement, options: PortalOptions): Promise<void> {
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
        apply: ({ availableHeight }) => style.setProperty('--ht-available-height', pixels(availableHeight)),
      }),
      shift({ padding, crossAxis: true }),
      hide(),
    ],
  });
  style.left = pixels(Math.round(x));
  style.top = pixels(Math.round(y));
  // An overlay says when it is under headers or frozen cells, which clip nothing.
  const isCovered = isElement(anchor) && anchor.hasAttribute('data-covered');
  popup.classList.toggle('ht-adrift', (isCovered || Boolean(middlewareData.hide?.referenceHidden)) && width > 0);
}

/** Keeps `popup` beside `anchor` and inside the window, until `signal` aborts. */
export function follow(
  anchor: ReferenceElement,
  popup: HTMLElement,
  options: PortalOptions,
  signal: AbortSignal,
): void {
  if (signal.aborted) return;
  const view = popup.ownerDocument.defaultView as Window & typeof globalThis;
  const update = (): void => void (signal.aborted || place(anchor, popup, options));
  const stopUpdates = autoUpdate(anchor, popup, update, { elementResize: false });
  // Placing may resize the popup, which must not happen while the browser delivers sizes.
  const observer = new view.ResizeObserver(() => view.requestAnimationFrame(update));
  observer.observe(popup);
  signal.addEventListener('abort', () => {
    stopUpdates();
    observer.disconnect();
  });
}
