// Dragging headers and their edges. This file and the cursors are loaded when a grid first has one of these plugins.
import { CLICK_SLACK, isOnControl } from '../../kit/index.js';
import type { AxisPlugin } from './axis-plugin.js';
import styles from './layout.css?inline';
import type { Moving } from './move.js';
import type { Resize } from './resize.js';

export const css: string = styles;

/** How far from a header's edge a press takes hold of it. The cursor in layout.css has the same reach. */
const REACH = 5;

/** The header of the plugin's axis that an event is in, and how far the pointer is from its two edges. */
function headerOf(
  plugin: AxisPlugin,
  event: MouseEvent,
): { index: number; element: HTMLElement; fromStart: number; fromEnd: number } | undefined {
  const { hot, key } = plugin;
  const cell = hot.kit.cellOf(event);
  if (!cell || cell[key] < 0 || cell[key === 'row' ? 'col' : 'row'] >= 0) return;
  const { top, bottom, left, right } = cell.element.getBoundingClientRect();
  const { clientX: x, clientY: y } = event;
  const gaps = key === 'row' ? [y - top, bottom - y] : hot.isRtl() ? [right - x, x - left] : [x - left, right - x];
  const [fromStart, fromEnd] = gaps.map((gap) => gap / hot.kit.viewport.scale);
  return { index: cell[key], element: cell.element, fromStart, fromEnd };
}

/** The row or column whose far edge is under the pointer, or -1. */
function edgeAt(plugin: Resize, event: MouseEvent): number {
  const header = headerOf(plugin, event);
  if (!header || event.button) return -1;
  if (header.fromEnd <= REACH) return header.index;
  return header.fromStart < REACH - 1 ? plugin.axis.nearestShown(header.index - 1, -1) : -1;
}

function dragEdge(plugin: Resize, press: PointerEvent, index: number): void {
  const { axis } = plugin;
  const { kit } = plugin.hot;
  press.preventDefault();
  if (!kit.finishEditing()) return;
  const source = axis.toSource(index);
  const [chosen, start] = [axis.sizes.get(source), plugin.sizeOf(index)];
  let size: number | undefined;
  kit.drag(press, {
    scroll: 'none',
    move: ({ dx, dy }) => {
      const distance = plugin.key === 'row' ? dy : dx;
      if (distance || size) size = plugin.setManualSize(index, start + distance);
    },
    end: (isCancelled) => {
      if (!size) return;
      axis.setSize(source, chosen);
      plugin.resize(isCancelled ? [] : (plugin.selectedWith(index) ?? [index]), () => size);
    },
  });
}

/** Lets the edges of headers be dragged and double-clicked, until `signal` aborts. */
export function dragEdges(plugin: Resize, signal: AbortSignal): void {
  const { frame } = plugin.hot.kit;
  const options = { capture: true, signal };
  let held = -1;
  frame.addEventListener(
    'pointerdown',
    (event) => {
      held = edgeAt(plugin, event);
      if (held >= 0) dragEdge(plugin, event, held);
    },
    options,
  );
  // A press on an edge is no click on the header, which would sort.
  const onClick = (event: MouseEvent): void => {
    if (held < 0 || !event.detail) return;
    event.stopPropagation();
    if (event.type === 'dblclick') plugin.fit(plugin.selectedWith(held) ?? [held]);
  };
  frame.addEventListener('click', onClick, options);
  frame.addEventListener('dblclick', onClick, options);
}

/** Takes a press on a selected header, and returns `false` if it did. */
export function dragHeader(plugin: Moving, press: MouseEvent): false | undefined {
  const { hot, key } = plugin;
  const { kit } = hot;
  const header = headerOf(plugin, press);
  const isPlain = !(press.button || press.shiftKey || press.ctrlKey || press.metaKey || kit.isEditing);
  const indexes = header && isPlain && !isOnControl(press, header.element) && plugin.selectedWith(header.index);
  if (!indexes) return;
  press.preventDefault();
  hot.listen();
  const line = kit.createOverlay(true);
  let dropIndex = -1;
  kit.drag(press, {
    scroll: key === 'row' ? 'vertical' : 'horizontal',
    move(point) {
      if (dropIndex < 0 && Math.hypot(point.dx, point.dy) <= CLICK_SLACK) return;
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
      if (dropIndex < 0) hot[`select${plugin.kind}s`](header.index);
      else plugin.dropSelection(indexes, dropIndex);
    },
  });
  return false;
}
