// Components as renderers: the grid says which cells it has drawn, and each gets a portal.
import {
  componentRenderer,
  focusedElement,
  type CellComponent,
  type CellProperties,
  type CellValue,
  type Grid,
  type Prop,
  type RendererContext,
  type RendererFunction,
  type RowData,
} from 'hot-grid/kit';
import { createElement, memo, useMemo, useRef, type ComponentType, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { messageOf } from '../kit/basics.js';
import { Boundary } from './boundary.js';
import { elementOf } from './component.js';
import { Outlet, useCommitEffect, useOutlet } from './outlet.js';

/** What a component or a function child is told of its cell. It also gets the keys of `rendererProps`. */
export interface HotRendererProps<Value = CellValue> {
  /** The value, after `valueFormatter`. */
  value: Value;
  /** The visual row. */
  row: number;
  /** The visual column. */
  col: number;
  prop: Prop;
  /** The record that the cell belongs to. */
  record: RowData;
  /** The cell's element. Its children are the grid's to arrange. */
  TD: HTMLTableCellElement;
  cellProperties: CellProperties;
  instance: Grid;
}

type Renderer = ComponentType<HotRendererProps>;

interface Drawing {
  key: number;
  host: HTMLElement;
  props: HotRendererProps;
}

/** The cells that one renderer has drawn. */
export class DrawnCells extends Outlet {
  readonly drawings = new Map<HTMLElement, Drawing>();
  #keys = 0;

  /** Each such renderer takes over the cells of the one before. */
  createRenderer(): RendererFunction {
    return componentRenderer(this, (host): CellComponent => ({
      update: (cell) => this.#draw(host, cell),
      release: () => {
        this.drawings.delete(host);
        this.changed();
      },
    }));
  }

  #draw(host: HTMLElement, { instance, td, row, column, prop, value, cellProperties }: RendererContext): void {
    const record = instance.kit.records.at(cellProperties.row);
    const own = { value, row, col: column, prop, record, TD: td, cellProperties, instance };
    const props = { ...cellProperties.rendererProps, ...own };
    const last = this.drawings.get(host);
    const hasFocus = host.contains(focusedElement(host));
    // A recycled cell gets a new key, so that no state goes from one record to another.
    const key = last && (hasFocus || isSameCell(last.props, props)) ? last.key : ++this.#keys;
    this.drawings.set(host, { key, host, props });
    this.changed();
    // A controlled input that wrote this value keeps its caret only if React has it before the event ends.
    if (hasFocus) this.redraw();
  }
}

/** New data may have a copy of the record, in another place. */
function hasSameRecord(last: HotRendererProps, { record, instance }: HotRendererProps): boolean {
  if (record == null || last.record == null) return false;
  const id: unknown = instance.kit.records.idOf(record);
  return record === last.record || (id != null && id === instance.kit.records.idOf(last.record));
}

function isSameCell(last: HotRendererProps, next: HotRendererProps): boolean {
  const isSameRecord = last.cellProperties.row === next.cellProperties.row || hasSameRecord(last, next);
  const isSameColumn = last.prop === next.prop || last.cellProperties.col === next.cellProperties.col;
  return isSameRecord && isSameColumn;
}

/** Marks a cell as the grid marks one whose function threw. */
function Failure({ error, cell }: { error: unknown; cell: HotRendererProps }): ReactNode {
  const { TD: td, instance } = cell;
  useCommitEffect(() => {
    const message = (td.title = messageOf(error));
    for (const list of [td.classList, td.part]) list.add('htError');
    return () => {
      for (const list of [td.classList, td.part]) list.remove('htError');
      if (td.title === message) td.removeAttribute('title');
    };
  }, [error, cell]);
  return instance.kit.phrase('#ERROR');
}

const Cell = memo(function Cell({ drawing, renderer }: { drawing: Drawing; renderer: Renderer }): ReactNode {
  const { host, props: cell } = drawing;
  const attempt = useMemo(() => ({}), [drawing, renderer]);
  const reported = useRef<Drawing>(undefined);
  const onError = (error: unknown): void => {
    // A hook that hears of the error may render the parent, whose new inline function fails again.
    if (reported.current === drawing) return;
    reported.current = drawing;
    cell.instance.kit.report(error, { row: cell.row, col: cell.col });
  };
  const fallback = (error: unknown): ReactNode => createElement(Failure, { error, cell });
  return createPortal(createElement(Boundary, { attempt, fallback, onError }, elementOf(renderer, cell)), host);
});

export function CellPortals({ cells, renderer }: { cells: DrawnCells; renderer: Renderer }): ReactNode {
  useOutlet(cells);
  return Array.from(cells.drawings.values(), (drawing) => createElement(Cell, { key: drawing.key, drawing, renderer }));
}
