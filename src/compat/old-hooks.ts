// Hooks that Handsontable has and the engine does without. They run only in a grid made by `hot-grid/base`.
import type { CellChange, CellValue, ChangeSource, RowData } from '../api/data.js';
import type { CellProperties } from '../api/settings.js';
import type { Engine } from '../grid/engine.js';
import type { Grid } from '../kit/index.js';
import type { CellCoords } from '../model/range.js';
import { around } from './around.js';

declare module '../api/hooks.js' {
  interface Hooks {
    /** `hot-grid/base` only. As `afterInit`, and just before it. */
    init: () => void;
    /** `hot-grid/base` only. Values were set, and `beforeChange` is next. Entries may be edited. */
    afterSetDataAtCell: (changes: CellChange[], source?: ChangeSource) => void;
    /** `hot-grid/base` only. As `afterSetDataAtCell`, for `setDataAtRowProp`. */
    afterSetDataAtRowProp: (changes: CellChange[], source?: ChangeSource) => void;
    /** `hot-grid/base` only. The grid got focus. */
    afterListen: () => void;
    /** `hot-grid/base` only. The grid lost focus. */
    afterUnlisten: () => void;
    /** `hot-grid/base` only. Settings were applied, the first ones too. */
    afterCellMetaReset: () => void;
    /** `hot-grid/base` only. As `afterGetCellMeta`, and just before it. */
    beforeGetCellMeta: (row: number, col: number, cellProperties: CellProperties) => void;
    /** `hot-grid/base` only. A person is starting a range at `coords`, which may be changed. */
    beforeSetRangeStart: (coords: CellCoords) => void;
    /** `hot-grid/base` only. Code is starting a range at `coords`, which may be changed. */
    beforeSetRangeStartOnly: (coords: CellCoords) => void;
    /** `hot-grid/base` only. A range is about to end at `coords`, which may be changed. */
    beforeSetRangeEnd: (coords: CellCoords) => void;
    /** `hot-grid/base` only. A value is being read or stored. Assign `holder.value` to replace it. */
    modifyData: (sourceRow: number, col: number, holder: { value: CellValue }, mode: 'get' | 'set') => void;
    /** `hot-grid/base` only. Gives another record to read in place of this one. */
    modifyRowData: (sourceRow: number) => RowData;
    /** `hot-grid/base` only. Gives the source row to show in place of this one. */
    modifyRow: (row: number) => number | void;
    /** `hot-grid/base` only. Gives the source column to show in place of this one. */
    modifyCol: (col: number) => number | void;
    /** `hot-grid/base` only. The inverse of `modifyRow`. Without it the rows are searched. */
    unmodifyRow: (sourceRow: number) => number | void;
    /** `hot-grid/base` only. The inverse of `modifyCol`. Without it the columns are searched. */
    unmodifyCol: (sourceCol: number) => number | void;
  }
}

/** Hooks whose names do not show the engine that a setting is one. */
export const PLAIN_NAMED_HOOKS = ['init', 'unmodifyRow', 'unmodifyCol'] as const;

/** The source of a write whose caller named none. Each hook gets what Handsontable gave it then. */
export const UNNAMED_SOURCE = '';
const SOURCE_POSITIONS: Record<string, number> = {
  beforeChange: 1,
  afterChange: 1,
  beforeValidate: 3,
  afterValidate: 4,
};
/** Handsontable called every listener with this many arguments, and tests of code written for it expect them. */
const ARGUMENT_COUNT = 6;

function oldArguments(name: string, given: unknown[]): unknown[] {
  const values = given.slice();
  const position = SOURCE_POSITIONS[name];
  if (values[position] === UNNAMED_SOURCE) values[position] = name.endsWith('Change') ? 'edit' : undefined;
  // The third argument says whether the sort can be done.
  if (name.endsWith('ColumnSort')) values[2] ??= true;
  while (values.length < ARGUMENT_COUNT) values.push(undefined);
  return values;
}

function passOldArguments({ sheet: { hooks } }: Engine): void {
  type Run = (name: string, ...values: unknown[]) => unknown;
  for (const method of ['run', 'modify'] as const) {
    around(hooks as unknown as Record<typeof method, Run>, method, (run) => (name, ...values) => {
      if (name === 'afterGetCellMeta') run('beforeGetCellMeta', ...oldArguments(name, values));
      return run(name, ...oldArguments(name, values));
    });
  }
  around(hooks, 'has', (has) => (name) => has(name) || (name === 'afterGetCellMeta' && has('beforeGetCellMeta')));
}

function tellOfLife(hot: Grid): void {
  const tellOfSettings = (): void => {
    if (!hot.hasHook('afterCellMetaReset')) return;
    hot.runHooks('afterCellMetaReset');
    hot.render();
  };
  hot.addHook('afterInit', [tellOfSettings, () => void hot.runHooks('init')]);
  hot.addHook('afterUpdateSettings', tellOfSettings);

  let isListening = false;
  const tell = (hasFocus: boolean): void => {
    if (hasFocus === isListening || hot.isDestroyed) return;
    isListening = hasFocus;
    hot.runHooks(hasFocus ? 'afterListen' : 'afterUnlisten');
  };
  const { frame } = hot.kit;
  frame.addEventListener('focusin', () => tell(true));
  frame.addEventListener('focusout', ({ relatedTarget }) => {
    // Focus may be on its way to an editor outside the frame, which shows only once it has arrived.
    if (hot.kit.isEditing) hot.rootWindow.setTimeout(() => tell(hot.isListening()));
    else if (!hot.rootElement.contains(relatedTarget as Node | null)) tell(false);
  });
}

/** The record at a source row, or what `modifyRowData` puts in its place. */
export function modifiedRecord({ sheet }: Engine, sourceRow: number): RowData {
  const other = sheet.hooks.has('modifyRowData') && sheet.hooks.run('modifyRowData', sourceRow);
  return other && typeof other === 'object' ? other : sheet.record(sourceRow);
}

function letModifyData(engine: Engine): void {
  const { sheet } = engine;
  const { hooks } = sheet;
  const modified = (sourceRow: number, sourceCol: number, value: CellValue, mode: 'get' | 'set'): CellValue => {
    const holder = { value };
    hooks.run('modifyData', sourceRow, sheet.cols.toVisual(sourceCol), holder, mode);
    return holder.value;
  };
  sheet.value = (sourceRow, sourceCol) => {
    const value: CellValue = sheet.columns[sourceCol]?.field.read(modifiedRecord(engine, sourceRow));
    return hooks.has('modifyData') ? modified(sourceRow, sourceCol, value, 'get') : value;
  };
  around(sheet.records, 'write', (write) => (sourceRow, field, value) => {
    const stored = hooks.has('modifyData') ? modified(sourceRow, sheet.columnOf(field.prop), value, 'set') : value;
    return write(sourceRow, field, stored);
  });
}

function letModifyIndexes({ sheet }: Engine, name: 'Row' | 'Col'): void {
  const { hooks } = sheet;
  const axis = name === 'Row' ? sheet.rows : sheet.cols;
  const [modify, unmodify] = [`modify${name}`, `unmodify${name}`] as const;
  around(axis, 'toSource', (toSource) => (visual) => {
    return visual >= 0 && hooks.has(modify) ? hooks.modify(modify, toSource(visual)) : toSource(visual);
  });
  around(axis, 'toVisual', (toVisual) => (source) => {
    if (source >= 0 && hooks.has(unmodify)) return toVisual(hooks.modify(unmodify, source));
    if (source < 0 || !hooks.has(modify)) return toVisual(source);
    for (let visual = 0; visual < axis.count; visual++) if (axis.toSource(visual) === source) return visual;
    return source < axis.sourceCount ? -1 : toVisual(source);
  });
}

export function addOldHooks(hot: Grid, engine: Engine): void {
  passOldArguments(engine);
  tellOfLife(hot);
  letModifyData(engine);
  letModifyIndexes(engine, 'Row');
  letModifyIndexes(engine, 'Col');
}
