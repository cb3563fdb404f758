import { isFinger, isOnControl } from '../../kit/index.js';
import { edgeAt, letFingersDrag } from './headers.js';
import type { Resize } from './resize.js';

/** A finger drags an edge from further away than this, but a tap there is one on the header's title. */
const TAP_REACH = 8;
const DOUBLE_TAP_TIME = 500;

function dragEdge(plugin: Resize, press: PointerEvent, index: number, onTap: () => void): void {
  const { axis } = plugin;
  const source = axis.toSource(index);
  const [chosen, start] = [axis.sizes.get(source), plugin.sizeOf(index)];
  let size: number | undefined;
  plugin.hot.kit.drag(press, {
    scroll: 'none',
    move: ({ dx, dy }) => {
      const distance = plugin.key === 'row' ? dy : dx;
      if (distance || size) size = plugin.setManualSize(index, start + distance);
    },
    end: (isCancelled) => {
      if (!size) return isCancelled ? undefined : onTap();
      axis.setSize(source, chosen);
      plugin.resize(isCancelled ? [] : (plugin.selectedWith(index) ?? [index]), () => size);
    },
  });
}

/** Lets the edges of headers be dragged, and double-clicked or double-tapped, until `signal` aborts. */
export function dragEdges(plugin: Resize, signal: AbortSignal): void {
  const { kit } = plugin.hot;
  const options = { capture: true, signal };
  const fit = (index: number): void => plugin.fit(plugin.selectedWith(index) ?? [index]);
  /** The edge that the last press was on, if that is to be no click on the header, which would sort. */
  let held: { index: number; isByFinger: boolean } | undefined;
  let lastTap: { index: number; time: number } | undefined;

  // Not every browser makes a `dblclick` of two taps.
  const onTap = (time: number): void => {
    const before = lastTap;
    lastTap = held?.isByFinger ? { index: held.index, time } : undefined;
    if (!lastTap || before?.index !== lastTap.index || time - before.time >= DOUBLE_TAP_TIME) return;
    lastTap = undefined;
    fit(before.index);
  };

  const onPress = (press: PointerEvent): void => {
    const edge = edgeAt(plugin, press);
    const isByFinger = isFinger(press);
    held = undefined;
    if (!edge) return;
    const isOnTitle = isByFinger && (edge.distance > TAP_REACH || isOnControl(press, kit.cellOf(press)!.element));
    if (!isOnTitle) held = { index: edge.index, isByFinger };
    // A finger may only be tapping, which still selects.
    if (!isByFinger) press.preventDefault();
    if (kit.finishEditing()) dragEdge(plugin, press, edge.index, () => onTap(press.timeStamp));
  };

  const onClick = (event: MouseEvent): void => {
    if (!held || !event.detail) return;
    event.stopPropagation();
    if (event.type === 'dblclick' && !held.isByFinger) fit(held.index);
  };

  kit.frame.addEventListener('pointerdown', onPress, options);
  kit.frame.addEventListener('click', onClick, options);
  kit.frame.addEventListener('dblclick', onClick, options);
  letFingersDrag(plugin, signal);
}
