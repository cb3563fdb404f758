// Components for the parts of a grid that are no cells: group labels, details, totals and the like.
import type { CellSettings } from 'hot-grid/kit';
import { createElement, Fragment, useState, type ReactNode } from 'react';
import type { CellProps } from './cell-props.js';
import { identityOf, isComponent } from './component.js';
import { CellPortals, DrawnCells, type HotRendererProps } from './renderers.js';

/** Each takes a component, which gets the names of its slot as props, or any other form of renderer. */
export interface SlotProps {
  groupRenderer?: CellProps['renderer'];
  detailRenderer?: CellProps['renderer'];
  summaryRenderer?: CellProps['renderer'];
  emptyRenderer?: CellProps['renderer'] | boolean;
  loadingRenderer?: CellProps['renderer'];
  tooltip?: CellProps['renderer'] | boolean;
}

const NAMES: (keyof SlotProps)[] = [
  'groupRenderer',
  'detailRenderer',
  'summaryRenderer',
  'emptyRenderer',
  'loadingRenderer',
  'tooltip',
];

/** What one component has drawn, and the setting that stands for it. */
class Slot {
  readonly cells = new DrawnCells();
  #identity: unknown;
  #renderer: CellSettings['renderer'];

  /** It stays the same setting for as long as it is the same component, even one that is written inline. */
  rendererFor(component: unknown): CellSettings['renderer'] {
    if (identityOf(component) !== this.#identity) this.#renderer = this.cells.createRenderer();
    this.#identity = identityOf(component);
    return this.#renderer;
  }
}

/** Gives the settings that stand for those props which are components, and the portals that show them. */
export function useSlotProps(props: SlotProps): [CellSettings, ReactNode] {
  const [slots] = useState(() => new Map<string, Slot>());
  const settings: CellSettings = {};
  const portals = NAMES.map((name) => {
    const renderer = props[name];
    if (!isComponent<HotRendererProps>(renderer)) return null;
    const slot = slots.get(name) ?? new Slot();
    slots.set(name, slot);
    Object.assign(settings, { [name]: slot.rendererFor(renderer) });
    return createElement(CellPortals, { key: name, cells: slot.cells, renderer });
  });
  return [settings, createElement(Fragment, null, portals)];
}
