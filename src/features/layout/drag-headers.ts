import { CLICK_SLACK, isFinger, isOnControl } from '../../kit/index.js';
import { edgeAt, headerOf, letFingersDrag } from './headers.js';
import type { Moving } from './move.js';

/** Starts to drag the selected headers, if the press is on one. `onClick` runs if it is released where it was. */
function takeHeaders(plugin: Moving, press: MouseEvent, onClick?: (first: number, last: number) => void): boolean {
  const { hot, key } = plugin;
  const { kit } = hot;
  const header = headerOf(plugin, press);
  const isPlain = !(press.button || press.shiftKey || press.ctrlKey || press.metaKey || kit.isEditing);
  const indexes = header && isPlain && !isOnControl(press, header.element) && plugin.selectedWith(header.index);
  if (!indexes || !indexes.includes(header.last)) return false;
  const line = kit.createOverlay(true);
  let dropIndex = -1;
  kit.drag(press, {
    scroll: key === 'row' ? 'vertical' : 'horizontal',
    move(point) {
      if (dropIndex < 0 && Math.hypot(point.dx, point.dy) <= CLICK_SLACK) return;
      // A finger that rested first has opened the menu, which closes when focus leaves it.
      if (dropIndex < 0) hot.listen();
      // They take the place of the one under the pointer, so the line is on its far side.
      const over = point[key];
      const isOnMoved = indexes.includes(over);
      const isAfter = !isOnMoved && over > header.index;
      const at = isOnMoved ? indexes[0] : over;
      dropIndex = at + Number(isAfter);
      line.box.className = `ht-drop-${key}${isAfter ? ' ht-after' : ''}`;
      if (key === 'row') line.show(at, -1, at, hot.countCols() - 1);
      else line.show(-1, at, hot.countRows() - 1, at);
    },
    end: (isCancelled) => {
      line.remove();
      if (isCancelled) return;
      if (dropIndex < 0) onClick?.(header.index, header.last);
      else plugin.dropSelection(indexes, dropIndex);
    },
  });
  return true;
}

/** Takes a `mousedown` on a selected header, and returns `false` if it did. */
export function dragHeader(plugin: Moving, press: MouseEvent): false | undefined {
  const { hot, kind } = plugin;
  if (!takeHeaders(plugin, press, (first, last) => hot[`select${kind}s`](first, last))) return;
  press.preventDefault();
  hot.listen();
  return false;
}

/** A finger that drags raises no `mousedown`. One that only taps does, when it lifts. */
export function dragHeadersByFinger(plugin: Moving, signal: AbortSignal): void {
  const { hot, kind } = plugin;
  const isResizing = (press: PointerEvent): boolean =>
    Boolean(hot.getPlugin(`manual${kind}Resize`)?.enabled && edgeAt(plugin, press));
  const onPress = (press: PointerEvent): unknown => isFinger(press) && !isResizing(press) && takeHeaders(plugin, press);
  hot.kit.frame.addEventListener('pointerdown', onPress, { signal });
  letFingersDrag(plugin, signal);
}
