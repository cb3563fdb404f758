// HotTable as code that was written for Handsontable's React wrapper expects it.
import Handsontable from 'hot-grid';
import type { CellValue, Grid } from 'hot-grid/kit';
import { forwardRef, type ReactNode, type Ref } from 'react';
import { classesIn } from '../kit/basics.js';
import { definedIn, type Without } from './cell-props.js';
import type * as plain from './hot-table.js';
import type { HotRendererProps as PlainRendererProps } from './renderers.js';
import { useTable } from './table.js';

/** What a `HotTable`'s `ref` gets. */
export interface HotTableRef extends plain.HotTableRef {
  /** The engine. */
  readonly hotInstance: Handsontable;
}

/** Any setting or hook is a prop. `aria-*` and `data-*` props go to the element. */
export interface HotTableProps extends Without<plain.TableProps, 'ref' | 'lightDom'> {
  /** Classes of the element and of its cells. */
  className?: string | string[];
  ref?: Ref<HotTableRef>;
}

/** What a component or a function child is told of its cell. It also gets the keys of `rendererProps`. */
export interface HotRendererProps<Value = CellValue> extends PlainRendererProps<Value> {
  instance: Handsontable;
}

/** Effects may ask for a few renders in a row. A hook that sets state at each draw would ask for them without end. */
const MOST_REDRAWS_IN_A_ROW = 3;
const redrawsInARow = new WeakMap<Grid, number>();

/** Such code changes its data in place, or what a renderer reads, and counts on the next render to show that. */
function redraw(hot: Grid): void {
  const count = redrawsInARow.get(hot) ?? 0;
  if (count === MOST_REDRAWS_IN_A_ROW) return;
  if (!count) queueMicrotask(() => redrawsInARow.delete(hot));
  redrawsInARow.set(hot, count + 1);
  hot.render();
}

/** A data grid in the page's own DOM, with Handsontable's defaults, methods and hooks. */
export const HotTable = forwardRef<plain.HotTableRef, object>(function HotTable(given, ref): ReactNode {
  const props = given as plain.TableProps;
  const classes = classesIn(props.className);
  const themeName = classes.find((name) => name.startsWith('ht-theme-'));
  const settings = { ...definedIn({ className: props.className, themeName }), ...props.settings };
  // React writes the whole attribute, and would take away the class that the engine adds.
  const className = ['handsontable', ...classes];
  return useTable({ ...props, settings, className, lightDom: true }, ref, {
    gridClass: Handsontable,
    afterEqualProps: redraw,
  });
}) as (props: HotTableProps) => ReactNode;
