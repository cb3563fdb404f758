// Where a press is on a header.
import { isFinger, screenBoxOf } from '../../kit/index.js';
import type { AxisPlugin } from './axis-plugin.js';

/** How far before and after an edge a press takes hold of it. */
type Reach = readonly [before: number, after: number];

/** The cursors in layout.css have the same reach. */
const MOUSE: Reach = [5, 4];
const FINGER_ON_COLUMN: Reach = [12, 12];
/** A row is low, and most of its header is left to be dragged as a whole. */
const FINGER_ON_ROW: Reach = [8, 16];

export interface PressedHeader {
  index: number;
  /** The header of a group of columns reaches on to this one. */
  last: number;
  element: HTMLElement;
  /** How far the pointer is from its two edges. */
  fromStart: number;
  fromEnd: number;
}

export interface Edge {
  /** The row or column that ends there. */
  index: number;
  distance: number;
}

/** The header of the plugin's axis that an event is in. */
export function headerOf(plugin: AxisPlugin, event: MouseEvent): PressedHeader | undefined {
  const { hot, key } = plugin;
  const cell = hot.kit.cellOf(event);
  if (!cell || cell[key] < 0 || cell[key === 'row' ? 'col' : 'row'] >= 0) return;
  const { top, bottom, left, right } = screenBoxOf(cell.element);
  const { clientX: x, clientY: y } = event;
  const gaps = key === 'row' ? [y - top, bottom - y] : hot.isRtl() ? [right - x, x - left] : [x - left, right - x];
  const [fromStart, fromEnd] = gaps.map((gap) => gap / hot.kit.viewport.scale);
  const last = hot.kit.spans.at(cell.row, cell.col)?.lastCol ?? cell[key];
  return { index: cell[key], last, element: cell.element, fromStart, fromEnd };
}

/** Were all edges of rows as easy to take as the selection's last, a swipe on their headers would never scroll. */
function reachOf(plugin: AxisPlugin, index: number, press: MouseEvent): Reach {
  if (!isFinger(press)) return MOUSE;
  if (plugin.key === 'col') return FINGER_ON_COLUMN;
  return plugin.selectedWith(index)?.at(-1) === index ? FINGER_ON_ROW : MOUSE;
}

/** The edge that a press takes hold of. */
export function edgeAt(plugin: AxisPlugin, press: MouseEvent): Edge | undefined {
  const header = headerOf(plugin, press);
  if (!header || press.button) return undefined;
  const previous = plugin.axis.nearestShown(header.index - 1, -1);
  const own = { index: plugin.axis.nearestShown(header.last, -1), distance: header.fromEnd };
  const other = { index: previous, distance: header.fromStart };
  const edges = [
    ...(own.distance <= reachOf(plugin, own.index, press)[0] ? [own] : []),
    ...(previous >= 0 && other.distance < reachOf(plugin, previous, press)[1] ? [other] : []),
  ];
  return edges.sort((a, b) => a.distance - b.distance)[0];
}

/**
 * A browser decides whether a touch can be kept from scrolling before it tells of the press. It can if something was
 * listening by then.
 */
export function letFingersDrag({ hot }: AxisPlugin, signal: AbortSignal): void {
  hot.kit.frame.addEventListener('touchmove', () => {}, { passive: false, signal });
}
