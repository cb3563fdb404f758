// When React draws what the grid has asked for. It cannot be made to draw while it is at work, as it is when an effect
// calls the grid, and it does not say when that is. So it draws at once only where it is known to be idle, and
// otherwise in a microtask, which is still before the browser paints.
import { flushSync } from 'react-dom';

interface Drawable {
  redraw(): void;
}

const outdated = new Set<Drawable>();
let isIdle = false;
let flushes = 0;

/** Whether React is drawing because a grid, perhaps in the middle of its own draw, asked it to. */
export const isFlushing = (): boolean => flushes > 0;

/** Runs `work`, whose caller knows whether React is idle. */
function knowing(idle: boolean, work: () => void): void {
  const before = isIdle;
  isIdle = idle;
  try {
    work();
  } finally {
    isIdle = before;
  }
}

export const whileIdle = (work: () => void): void => knowing(true, work);

export const whenIdle = (work: () => void): void => queueMicrotask(() => whileIdle(work));

/** The browser has just called the grid, so React is idle until that call returns. */
export function noteIdle(): void {
  if (isIdle) return;
  isIdle = true;
  queueMicrotask(() => (isIdle = false));
}

/** React is committing after all. Any event that the grid causes in the middle of a key, such as a blur, can start that. */
export function noteBusy(): void {
  isIdle = false;
}

export function markOutdated(drawable: Drawable): void {
  if (!outdated.size) whenIdle(flush);
  outdated.add(drawable);
}

/** Asks React for what is outdated. From a layout effect, it is drawn right after the present commit. */
export function redrawOutdated(): void {
  const drawables = [...outdated];
  outdated.clear();
  for (const drawable of drawables) drawable.redraw();
}

/** Draws what is outdated now, and the state that `update` sets, if React allows it. Returns false if it has to wait. */
export function flush(update?: () => void): boolean {
  if (!outdated.size && !update) return true;
  if (!isIdle) return (update?.(), false);
  flushes++;
  try {
    knowing(false, () => flushSync(() => (update?.(), redrawOutdated())));
  } finally {
    flushes--;
  }
  return true;
}
