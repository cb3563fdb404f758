import type { Kit } from '../../kit/index.js';

const LONG_PRESS_TIME = 550;

/** Safari makes no `contextmenu` event of a long press. `actionFor` gives what a press will do if it lasts. */
export function watchLongPress(
  kit: Kit,
  signal: AbortSignal,
  actionFor: (press: MouseEvent) => (() => void) | undefined,
): void {
  const { frame } = kit;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isLong = false;
  const onPress = (press: PointerEvent): void => {
    const action = press.pointerType === 'touch' && actionFor(press);
    isLong = false;
    clearTimeout(timer);
    if (!action) return;
    timer = setTimeout(() => {
      isLong = !kit.isDragging && !signal.aborted;
      if (isLong) action();
    }, LONG_PRESS_TIME);
  };
  frame.addEventListener('pointerdown', onPress, { signal });
  for (const type of ['pointerup', 'pointercancel', 'contextmenu'])
    frame.addEventListener(type, () => clearTimeout(timer), { signal });
  // Lifting the finger would be a tap on the cell, which closes the menu.
  frame.addEventListener('touchend', (event) => isLong && event.cancelable && event.preventDefault(), { signal });
}
