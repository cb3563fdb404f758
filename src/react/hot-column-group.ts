import type { ColumnGroupSettings } from 'hot-grid';
import { createElement, type ReactNode } from 'react';
import { definedIn, useCellProps, type CellProps } from './cell-props.js';
import { useDeclaration } from './hot-column.js';

export interface HotColumnGroupProps
  extends Omit<ColumnGroupSettings, 'renderer'>, Pick<CellProps, 'renderer' | 'hotRenderer'> {
  /** `HotColumn`s and other groups. */
  children?: ReactNode;
}

/** A header over the columns in it. Its `renderer` draws that header, and gets the text as `value`. */
export function HotColumnGroup({ children, renderer, hotRenderer, ...rest }: HotColumnGroupProps): ReactNode {
  const [label, portals] = useCellProps({ renderer, hotRenderer });
  const ref = useDeclaration('HotColumnGroup', { ...definedIn(rest), ...label });
  return createElement('hot-column-group', { ref }, portals, children);
}
