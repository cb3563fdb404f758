import type { HotColumn as ColumnElement } from 'hot-grid';
import type { ColumnSettings } from 'hot-grid/kit';
import { createElement, useRef, type ReactNode, type Ref } from 'react';
import { definedIn, useCellProps, useChangeCheck, type CellProps, type Without } from './cell-props.js';
import { useCommitEffect } from './outlet.js';
import type { HotRendererProps } from './renderers.js';
import { useSlotProps, type SlotProps } from './slot-props.js';

type ColumnSlots = Pick<SlotProps, 'summaryRenderer' | 'loadingRenderer' | 'tooltip'>;

/** Any column setting is a prop. */
export interface HotColumnProps
  extends Without<ColumnSettings, keyof CellProps | keyof ColumnSlots>, CellProps, ColumnSlots {
  /** Column settings as one object. Props win over it. */
  settings?: ColumnSettings;
  /** A function that draws the cells. It is called, not mounted, so it may be written inline. */
  children?: ((cell: HotRendererProps) => ReactNode) | ReactNode;
}

/** Gives the ref for a `<hot-column>` or a `<hot-column-group>`, and keeps that element's settings in step. */
export function useDeclaration(name: string, settings: ColumnSettings): Ref<ColumnElement> {
  const ref = useRef<ColumnElement>(null);
  const hasChanged = useChangeCheck();
  useCommitEffect(() => {
    const element = ref.current as ColumnElement;
    const parent = element.parentElement?.localName;
    if (parent !== 'hot-grid' && parent !== 'hot-column-group') {
      throw new Error(`A ${name} must be directly in a HotTable, but is in <${parent}>.`);
    }
    if (hasChanged(settings)) element.settings = settings;
  });
  return ref;
}

/** One column of a `HotTable`. It may be inside fragments, providers and components that add no element. */
export function HotColumn(props: HotColumnProps): ReactNode {
  const { settings, children, renderer, hotRenderer, editor, hotEditor, ...rest } = props;
  const draws = typeof children === 'function';
  const [cells, portals] = useCellProps({ renderer: draws ? children : renderer, hotRenderer, editor, hotEditor });
  const [slots, slotPortals] = useSlotProps(props);
  const ref = useDeclaration('HotColumn', { ...settings, ...definedIn(rest as ColumnSettings), ...cells, ...slots });

  // The grid reads the order of its columns from these elements, wherever in React's tree they come from.
  return createElement('hot-column', { ref }, portals, slotPortals, draws ? null : children);
}
