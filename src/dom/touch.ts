/** A grid's frame has this class while a finger, and not a mouse, is working it. */
export const BY_TOUCH = 'ht-by-touch';

/** A finger that travels further than this many pixels is dragging, and not tapping. */
export const TAP_SLACK = 6;

/** Whether an event is a finger's. On a touch screen a pen scrolls and taps as a finger does. */
export function isFinger(event: Event): boolean {
  const { pointerType, view } = event as PointerEvent;
  return pointerType === 'touch' || (pointerType === 'pen' && hasCoarsePointer(view));
}

export const hasCoarsePointer = (view: Window | null): boolean =>
  Boolean(view?.matchMedia?.('(pointer: coarse)').matches);

/** The mouse events that a tap raises do not say where they come from, so the frame remembers. */
export const isWorkedByTouch = (frame: Element): boolean => frame.classList.contains(BY_TOUCH);

/** The part of the window that shows, which an on-screen keyboard or a pinch makes smaller. */
export function visibleArea({ visualViewport, innerWidth, innerHeight }: Window): DOMRect {
  if (!visualViewport) return new DOMRect(0, 0, innerWidth, innerHeight);
  const { offsetLeft, offsetTop, width, height } = visualViewport;
  return new DOMRect(offsetLeft, offsetTop, width, height);
}
