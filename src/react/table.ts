// The `<hot-grid>` behind both kinds of HotTable.
import 'hot-grid';
import type { HotGrid } from 'hot-grid';
import type { Grid } from 'hot-grid/kit';
import {
  createElement,
  useImperativeHandle,
  useInsertionEffect,
  useRef,
  useState,
  type ReactNode,
  type Ref,
} from 'react';
import { classesIn } from '../kit/basics.js';
import { definedIn, useCellProps, useChangeCheck } from './cell-props.js';
import { isFlushing, noteBusy, redrawOutdated } from './flushing.js';
import { HookRelay } from './hook-relay.js';
import type { HotTableRef, TableProps } from './hot-table.js';
import { useCommitEffect } from './outlet.js';
import { useSlotProps } from './slot-props.js';

interface TableOptions {
  /** The subclass of `Grid` that the engine is to be. */
  gridClass?: new (container: HTMLElement) => Grid;
  /** Runs after a render that changed none of the table's props. */
  afterEqualProps?(hot: Grid): void;
}

const isAttribute = ([name]: [string, unknown]): boolean => /^(id|style|name|dir|lang)$|^(aria|data)-/.test(name);

/** Gives the element to render, and keeps its grid in step with `props`. */
export function useTable(props: TableProps, ref: Ref<HotTableRef>, options: TableOptions = {}): ReactNode {
  // The package installs beside any React, for those who want only the element.
  if (!useInsertionEffect) throw new Error('hot-grid: HotTable needs React 18 or later.');

  const { settings, children, className, lightDom, renderer, hotRenderer, editor, hotEditor, ...rest } = props;
  const { gridClass, afterEqualProps } = options;
  const given = Object.entries(definedIn(rest));
  const [cells, portals] = useCellProps({ renderer, hotRenderer, editor, hotEditor });
  const [slots, slotPortals] = useSlotProps(props);
  const [hooks] = useState(() => new HookRelay());
  const hasChanged = useChangeCheck();
  const elementRef = useRef<HotGrid>(null);
  const mounted = useRef<HotGrid>(undefined);
  const commit = useRef({ hasNewSettings: false, startedEarly: false });

  // The settings come first, since a `ref` that is a function may read the engine, which starts it.
  useCommitEffect(() => {
    noteBusy();
    const element = elementRef.current as HotGrid;
    const own = Object.fromEntries(given.filter((entry) => !isAttribute(entry)));
    const next = hooks.adapt({ ...settings, ...own, ...cells, ...slots });
    // An element from a server has started as an empty grid, before any hook could hear of it. A class starts it anew.
    const startedEarly = !mounted.current && element.hasUpdated && !gridClass;
    const hasNewSettings = hasChanged(next);
    commit.current = { hasNewSettings, startedEarly };
    element.gridClass = gridClass;
    // In a server's HTML, this would have the element draw children that hydration does not expect.
    element.toggleAttribute('light-dom', Boolean(lightDom));
    if (hasNewSettings) element.settings = next;
  });

  // The ref comes next, so that `afterInit` finds it set.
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
    mounted.current = element;
    // The grid may be drawing. Left alone, the element applies its settings in a microtask.
    if (isFlushing() && !isFirst) return;
    const { hot } = element;
    if (commit.current.startedEarly) hot.runHooks('afterInit');
    if (!commit.current.hasNewSettings) afterEqualProps?.(hot);
    redrawOutdated();
  });

  // Other effects are also cleaned up by StrictMode and Suspense, after which the grid is still needed.
  useInsertionEffect(() => () => queueMicrotask(() => mounted.current?.hot.destroy()), []);

  const attributes = {
    ...Object.fromEntries(given.filter(isAttribute)),
    ref: elementRef,
    // React 18 does not turn `className` into this on a custom element.
    class: classesIn(className).join(' ') || undefined,
    suppressHydrationWarning: true,
  };
  return createElement('hot-grid', attributes, portals, slotPortals, children);
}
