/** A scroll is over when no other has followed for this many milliseconds. */
const QUIET = 150;

/** Gives an element the `scrollend` event where the browser has none, as in Safari before 26.2. */
export function ensureScrollEnd(scroller: HTMLElement): void {
  if (Reflect.has(scroller, 'onscrollend')) return;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isScrolling = false;
  let isTouched = false;

  const end = (): void => {
    // A finger that rests has not let go.
    if (isTouched || !isScrolling) return;
    isScrolling = false;
    if (scroller.isConnected) scroller.dispatchEvent(new Event('scrollend'));
  };
  const wait = (): void => {
    clearTimeout(timer);
    timer = setTimeout(end, QUIET);
  };
  const onScroll = (): void => {
    isScrolling = true;
    wait();
  };
  const onLift = ({ touches }: TouchEvent): void => {
    isTouched = touches.length > 0;
    wait();
  };
  const onTouch = ({ target }: TouchEvent): void => {
    isTouched = true;
    // The scroll may take the touched cell out of the table, and its events then no longer reach the scroller.
    for (const type of ['touchend', 'touchcancel'])
      target?.addEventListener(type, onLift as EventListener, { passive: true, once: true });
  };
  scroller.addEventListener('scroll', onScroll, { passive: true });
  scroller.addEventListener('touchstart', onTouch, { passive: true });
}
