import { isFinger, type Grid } from '../../kit/index.js';

const LONG_PRESS_TIME = 550;
/** A finger that travels further than this many pixels is dragging something, such as a slider in a cell. */
const LONG_PRESS_SLACK = 10;

/** The cell or header that a menu would be for. Editors and text fields keep the browser's own menu. */
export function pressedCell(hot: Grid, press: MouseEvent): { row: number; col: number } | undefined {
  const target = press.composedPath()[0] as HTMLElement;
  if (hot.kit.isEditing || press.defaultPrevented || target.matches(':read-write')) return undefined;
  if (target.matches('.ht-touch-handle')) return hot.getSelectedRangeLast()?.highlight;
  const isOnEmptyTable = !hot.countRows() && target.closest('.ht-scroller');
  return hot.kit.cellOf(press) ?? (isOnEmptyTable ? { row: -1, col: -1 } : undefined);
}

/** Safari makes no `contextmenu` event of a long press. `actionFor` gives what a press will do if it lasts. */
export function watchLongPress(
  { kit }: Grid,
  signal: AbortSignal,
  actionFor: (press: MouseEvent) => (() => void) | undefined,
): void {
  const { frame } = kit;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isLong = false;
  let start = { clientX: 0, clientY: 0 };
  const onPress = (press: PointerEvent): void => {
    // A second finger makes it a pinch.
    const action = isFinger(press) && press.isPrimary && actionFor(press);
    isLong = false;
    clearTimeout(timer);
    if (!action) return;
    start = { clientX: press.clientX, clientY: press.clientY };
    timer = setTimeout(() => {
      isLong = !kit.isDragging && !signal.aborted && frame.isConnected;
      if (isLong) action();
    }, LONG_PRESS_TIME);
  };
  const onMove = ({ clientX, clientY }: PointerEvent): void => {
    if (Math.hypot(clientX - start.clientX, clientY - start.clientY) > LONG_PRESS_SLACK) clearTimeout(timer);
  };
  frame.addEventListener('pointerdown', onPress, { signal });
  frame.addEventListener('pointermove', onMove, { signal });
  for (const type of ['pointerup', 'pointercancel', 'contextmenu'])
    frame.addEventListener(type, () => clearTimeout(timer), { signal });
  // Lifting the finger would be a tap on the cell, which closes the menu.
  frame.addEventListener('touchend', (event) => isLong && event.cancelable && event.preventDefault(), { signal });
}
