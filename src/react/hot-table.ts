import 'hot-grid';
import type { HotGrid } from 'hot-grid';
import type { Grid, GridSettings } from 'hot-grid/kit';
import {
  createElement,
  forwardRef,
  useImperativeHandle,
  useInsertionEffect,
  useRef,
  useState,
  type CSSProperties,
  type ReactNode,
  type Ref,
} from 'react';
import { definedIn, useCellProps, useChangeCheck, type CellProps, type Without } from './cell-props.js';
import { isFlushing, redrawOutdated } from './flushing.js';
import { HookRelay } from './hook-relay.js';
import { useCommitEffect } from './outlet.js';

/** What a `HotTable`'s `ref` gets. */
export interface HotTableRef {
  /** The engine. */
  readonly hotInstance: Grid;
  /** The `<hot-grid>`, which raises the events. */
  readonly hotElementRef: HotGrid;
}

/** Any setting or hook is a prop. `aria-*` and `data-*` props go to the element. */
export interface HotTableProps extends Without<GridSettings, keyof CellProps>, CellProps {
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

const isAttribute = ([name]: [string, unknown]): boolean => /^(id|style|name|dir|lang)$|^(aria|data)-/.test(name);

/** A data grid. */
export const HotTable = forwardRef<HotTableRef, object>(function HotTable(props, ref): ReactNode {
  const { settings, children, className, lightDom, renderer, hotRenderer, editor, hotEditor, ...rest } =
    props as HotTableProps;
  const given = Object.entries(definedIn(rest));
  const [cells, portals] = useCellProps({ renderer, hotRenderer, editor, hotEditor });
  const [hooks] = useState(() => new HookRelay());
  const hasChanged = useChangeCheck();
  const elementRef = useRef<HotGrid>(null);
  const mounted = useRef<HotGrid>(undefined);

  // It comes first, so that `afterInit` finds the ref set.
  useImperativeHandle(ref, () => {
    const hotElementRef = elementRef.current as HotGrid;
    return {
      hotElementRef,
      get hotInstance() {
        return hotElementRef.hot;
      },
    };
  }, []);

  useCommitEffect(() => {
    const element = elementRef.current as HotGrid;
    const isFirst = !mounted.current;
    // An element from a server has started as an empty grid, before any hook could hear of it.
    const startedEarly = isFirst && element.hasUpdated;
    mounted.current = element;
    const own = Object.fromEntries(given.filter((entry) => !isAttribute(entry)));
    const next = hooks.adapt({ ...settings, ...own, ...cells });
    if (hasChanged(next)) element.settings = next;
    // The grid may be drawing. Left alone, the element applies them in a microtask.
    if (isFlushing() && !isFirst) return;
    const { hot } = element;
    if (startedEarly) hot.runHooks('afterInit');
    redrawOutdated();
  });

  // Other effects are also cleaned up by StrictMode and Suspense, after which the grid is still needed.
  useInsertionEffect(() => () => queueMicrotask(() => mounted.current?.hot.destroy()), []);

  const attributes = {
    ...Object.fromEntries(given.filter(isAttribute)),
    ref: elementRef,
    // React 18 does not turn `className` into this on a custom element.
    class: className,
    'light-dom': lightDom ? '' : undefined,
    suppressHydrationWarning: true,
  };
  return createElement('hot-grid', attributes, portals, children);
}) as (props: HotTableProps) => ReactNode;
