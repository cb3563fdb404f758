// CSS `zoom`, also in browsers from before its standard, such as Safari.
import { drawnParent, isElement } from './elements.js';

/** Without `currentCSSZoom` a browser also leaves the zoom out of the boxes that it reports. */
const isStandard = (element: Element): boolean => Reflect.has(element, 'currentCSSZoom');

/** The product of the `zoom` of an element and of all around it. */
function zoomOf(element: Element): number {
  if (isStandard(element)) return element.currentCSSZoom;
  const view = element.ownerDocument.defaultView;
  let zoom = 1;
  for (let node: Node | null = element; node; node = drawnParent(node)) {
    if (isElement(node)) zoom *= Number(view?.getComputedStyle(node).zoom) || 1;
  }
  return zoom;
}

/** The zoom that `getBoundingClientRect()` leaves out. */
const unreportedZoomOf = (element: Element): number => (isStandard(element) ? 1 : zoomOf(element));

/** Where an element is in the window, in the pixels of `clientX` and `clientY`. */
export function screenBoxOf(element: Element): DOMRect {
  const box = element.getBoundingClientRect();
  const zoom = unreportedZoomOf(element);
  if (zoom === 1) return box;
  // The page's scroll was taken off after the division by the zoom.
  const { scrollX = 0, scrollY = 0 } = element.ownerDocument.defaultView ?? {};
  const [x, y] = [(box.x + scrollX) * zoom - scrollX, (box.y + scrollY) * zoom - scrollY];
  return new DOMRect(x, y, box.width * zoom, box.height * zoom);
}
