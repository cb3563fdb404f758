import type { CellValue, ChangeSource, Prop, RowData } from '../api/data.js';
import type { ColumnConditions } from '../features/filters/conditions.js';
import type { Expansion, GroupProp } from '../features/outline/settings.js';
import type { SortConfig } from '../features/sorting/settings.js';
import type { Grid } from '../grid/grid.js';
import type { SelectedRange } from '../grid/methods/selecting.js';
import { ChangeList } from './change-list.js';
import { onRowsChange } from './row-events.js';

/** A cell, by visual indexes, and its record. */
export interface HotCell<Row = RowData> {
  row: number;
  col: number;
  prop: Prop;
  record: Row;
}

export interface HotChange<Row = RowData> extends HotCell<Row> {
  oldValue: CellValue;
  newValue: CellValue;
}

/** The events of `<hot-grid>`. All bubble and are composed. */
export interface HotGridEventMap<Row = RowData> {
  /** Values are about to change. Cancel it to keep them all, or assign a `newValue` to store another. */
  'hot-before-change': CustomEvent<{ source: ChangeSource; changes: HotChange<Row>[] }>;
  /** Values changed. */
  'hot-change': CustomEvent<{ source: ChangeSource; changes: HotChange<Row>[] }>;
  /** The grid added records to the data, or removed some. New data raises `hot-load` instead. */
  'hot-rows-change': CustomEvent<{ added: Row[]; removed: Row[]; source: ChangeSource }>;
  /** The selection is complete, or was cleared. `row` and `col` are those of the active cell. */
  'hot-select': CustomEvent<Partial<HotCell<Row>> & { ranges: SelectedRange[] }>;
  /** A person is opening an editor. Cancel it to keep it closed. */
  'hot-edit-start': CustomEvent<HotCell<Row>>;
  /** An editor closed. */
  'hot-edit-end': CustomEvent<HotCell<Row> & { cancelled: boolean }>;
  /** A value is invalid. It was stored and marked, or refused. */
  'hot-invalid': CustomEvent<HotCell<Row> & { value: CellValue; reason: string; refused: boolean }>;
  /** The rows were sorted. `sort` is empty when a sort was cleared. */
  'hot-sort': CustomEvent<{ sort: SortConfig[] }>;
  /** The rows were filtered. `conditions` is empty when the filters were cleared. */
  'hot-filter': CustomEvent<{ conditions: ColumnConditions[] }>;
  /** A group, a node or a record's details were opened or closed. After `expandAll` or `collapseAll` there is no `row`. */
  'hot-expand': CustomEvent<Expansion<Row>>;
  /** The column menu or `setGroupBy` changed what the rows are grouped by. */
  'hot-group': CustomEvent<{ groupBy: GroupProp[] }>;
  /** Other records are ticked than before. `records` are all that are. */
  'hot-select-records': CustomEvent<{ records: Row[] }>;
  /** New data is in. `warnings` tell what was ambiguous or odd in a file. */
  'hot-load': CustomEvent<{ data: Row[]; warnings: string[] }>;
  /** Something failed, and the grid went on. Cancel it to keep the error out of the console. */
  'hot-error': CustomEvent<{ error: unknown; row?: number; col?: number }>;
}

const CANCELABLE = ['hot-before-change', 'hot-edit-start', 'hot-error'];

/** Returns false if a listener cancelled it. */
export function raise<Type extends keyof HotGridEventMap>(
  target: Element,
  type: Type,
  detail: HotGridEventMap[Type]['detail'],
): boolean {
  return target.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: CANCELABLE.includes(type) }),
  );
}

/** Makes the grid's hooks raise DOM events on `element`. */
export function relayEvents(hot: Grid, element: Element, takeWarnings: () => string[]): void {
  const recordAt = (row: number): RowData => hot.kit.records.at(hot.kit.rows.toSource(row));
  const cellAt = (row: number, col: number): HotCell => ({ row, col, prop: hot.colToProp(col), record: recordAt(row) });

  let isReady = false;
  hot.addHook('afterInit', () => void (isReady = true));
  onRowsChange(hot, (change) => void raise(element, 'hot-rows-change', change));
  hot.addHook('beforeChange', (offered, source) => {
    const list = new ChangeList(hot, offered);
    if (list.isEmpty) return undefined;
    if (!raise(element, 'hot-before-change', list.toDetail(source))) return false;
    list.takeNewValues();
    return undefined;
  });
  hot.addHook('afterChange', (made, source) => {
    const list = made && new ChangeList(hot, made);
    if (list && !list.isEmpty) raise(element, 'hot-change', list.toDetail(source));
    // The empty table that a grid starts with is not news.
    else if (!made && (isReady || hot.countSourceRows()))
      raise(element, 'hot-load', { data: hot.data, warnings: takeWarnings() });
  });

  const tellSelection = (): void => {
    const active = hot.getSelectedRangeLast()?.highlight;
    raise(element, 'hot-select', { ...(active && cellAt(active.row, active.col)), ranges: hot.getSelected() ?? [] });
  };
  hot.addHook('afterSelectionEnd', tellSelection);
  hot.addHook('afterDeselect', tellSelection);
  hot.addHook('beforeBeginEditing', (row, col) =>
    raise(element, 'hot-edit-start', cellAt(row, col)) ? undefined : false,
  );
  hot.addHook(
    'afterFinishEditing',
    (row, col, cancelled) => void raise(element, 'hot-edit-end', { ...cellAt(row, col), cancelled }),
  );
  hot.addHook('afterInvalid', (value, row, col, reason, refused) => {
    raise(element, 'hot-invalid', { ...cellAt(row, col), value, reason, refused });
  });
  hot.addHook('afterColumnSort', (_, sort) => void raise(element, 'hot-sort', { sort }));
  hot.addHook('afterFilter', (conditions) => void raise(element, 'hot-filter', { conditions }));
  hot.addHook('afterExpand', (expansion) => void raise(element, 'hot-expand', expansion));
  hot.addHook('afterGroup', (groupBy) => void raise(element, 'hot-group', { groupBy }));
  hot.addHook('afterSelectRecords', (records) => void raise(element, 'hot-select-records', { records }));
  hot.addHook('afterError', (error, cell) => raise(element, 'hot-error', { error, ...cell }));
}
