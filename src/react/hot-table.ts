import type { HotGrid } from 'hot-grid';
import type { Grid, GridSettings } from 'hot-grid/kit';
import { forwardRef, type CSSProperties, type ReactNode, type Ref } from 'react';
import type { CellProps, Without } from './cell-props.js';
import type { SlotProps } from './slot-props.js';
import { useTable } from './table.js';

/** What a `HotTable`'s `ref` gets. */
export interface HotTableRef {
  /** The engine. */
  readonly hotInstance: Grid;
  /** The `<hot-grid>`, which raises the events. */
  readonly hotElementRef: HotGrid;
}

/** Any setting or hook is a prop. `aria-*` and `data-*` props go to the element. */
export interface HotTableProps extends Without<GridSettings, keyof CellProps | keyof SlotProps>, CellProps, SlotProps {
  /** Settings as one object. Props win over it. */
  settings?: GridSettings;
  id?: string;
  /** Classes of the element. Those of cells are `settings.className`. */
  className?: string;
  style?: CSSProperties;
  /** Makes it a form control. */
  name?: string;
  /** Puts the whole table in the page's DOM, where the page's CSS reaches every cell. @default false */
  lightDom?: boolean;
  /** `HotColumn`s, and `<style>` or `<link>` elements for the cells. */
  children?: ReactNode;
  ref?: Ref<HotTableRef>;
}

/** `GridSettings` may be spread into a table, and theirs may be a list of classes. */
export interface TableProps extends Without<HotTableProps, 'className'> {
  className?: string | string[];
}

/** A data grid. */
export const HotTable = forwardRef<HotTableRef, object>(function HotTable(props, ref): ReactNode {
  return useTable(props as TableProps, ref);
}) as (props: TableProps) => ReactNode;
