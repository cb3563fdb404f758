import type { ChangeSource, RowData } from '../api/data.js';
import type { Grid } from '../grid/grid.js';
import type { RowSplice } from '../model/writing/structure.js';

export interface RowsChange {
  added: RowData[];
  removed: RowData[];
  source: ChangeSource;
}

/**
 * Calls `listener` when the grid has added records or removed some, once the step that did so is complete: a paste
 * adds its rows before it fills them. Call it before listening for changed values, which should be heard of second.
 */
export function onRowsChange(hot: Grid, listener: (change: RowsChange) => void): void {
  const waiting: RowSplice[] = [];
  let isLoading = false;
  const tell = (): void => {
    const changes = waiting.splice(0).map(({ isInsertion, sourceRows, records, source = 'edit' }) => {
      if (!isInsertion) return { added: [], removed: records, source };
      // A write replaces an immutable record.
      return {
        added: records.map((record, index) => hot.kit.records.at(sourceRows[index]) ?? record),
        removed: [],
        source,
      };
    });
    for (const change of changes) listener(change);
  };

  hot.kit.rows.onChange(({ kind, remap }) => {
    // A data source replaces its rows at every sort and count, and no hook tells of new data afterwards.
    isLoading ||= kind === 'replace' && hot.kit.records.isArray;
    for (const splice of waiting) splice.sourceRows = splice.sourceRows.map((sourceRow) => remap(sourceRow));
  });
  hot.onRowSplice((splice) => {
    // The spare rows of new data are a part of it.
    if (isLoading) return;
    waiting.push({ ...splice });
    // Undoing and redoing are no steps of their own.
    if (splice.source?.startsWith('UndoRedo.')) tell();
  });
  for (const name of ['afterLoadData', 'afterUpdateData'] as const) hot.addHook(name, () => void (isLoading = false));
  for (const name of ['afterActions', 'afterChange'] as const) hot.addHook(name, tell);
}
