const SOLID = 'ht-solid-scrollbars';

/**
 * An overlay scrollbar takes no room, and so lies over the last row or column and takes its clicks. Once one is seen,
 * `frame.css` asks for scrollbars that have room of their own. It reads the layout.
 */
export function makeRoomForScrollbars(scroller: HTMLElement): void {
  if (scroller.classList.contains(SOLID)) return;
  const { clientWidth, clientHeight, offsetWidth, offsetHeight, scrollWidth, scrollHeight } = scroller;
  const isOverflowing = scrollWidth > clientWidth || scrollHeight > clientHeight;
  if (!isOverflowing || offsetWidth > clientWidth || offsetHeight > clientHeight) return;
  const { overflowX, overflowY } = scroller.ownerDocument.defaultView?.getComputedStyle(scroller) ?? {};
  const scrolls =
    (scrollWidth > clientWidth && overflowX === 'auto') || (scrollHeight > clientHeight && overflowY === 'auto');
  if (!scrolls) return;
  scroller.classList.add(SOLID);
  // WebKit keeps the scrollbars that it has, until there has been a layout without any.
  scroller.style.overflow = 'hidden';
  void scroller.offsetWidth;
  scroller.style.overflow = '';
}
