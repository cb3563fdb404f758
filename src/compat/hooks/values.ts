// The old hooks that stand between a cell and its record.
import type { Engine } from '../../grid/engine.js';
import type { CellValue, RowData } from '../../kit/index.js';
import type { HookTaps } from './hook-taps.js';

/** The record at a source row, or what `modifyRowData` puts in its place. */
export function modifiedRecord({ sheet }: Engine, sourceRow: number): RowData {
  const other = sheet.hooks.has('modifyRowData') && sheet.hooks.run('modifyRowData', sourceRow);
  return other && typeof other === 'object' ? other : sheet.record(sourceRow);
}

/** Runs `modifyData`, `modifyRowData` and `beforeGetCellMeta`. */
export function letModifyValues(engine: Engine, taps: HookTaps): void {
  const { sheet, writer } = engine;
  const { hooks } = sheet;
  const modified = (sourceRow: number, sourceCol: number, value: CellValue, mode: 'get' | 'set'): CellValue => {
    const holder = { value };
    hooks.run('modifyData', sourceRow, sheet.cols.toVisual(sourceCol), holder, mode);
    return holder.value;
  };
  sheet.reader.add({
    covers: () => hooks.has('modifyRowData'),
    valueAt: (sourceRow, sourceCol) => sheet.columns[sourceCol]?.field.read(modifiedRecord(engine, sourceRow)),
  });
  sheet.reader.add({
    covers: () => hooks.has('modifyData'),
    valueAt: (sourceRow, sourceCol, value) => modified(sourceRow, sourceCol, value, 'get'),
  });

  writer.valueToStore = ({ sourceRow, sourceCol, newValue }, source) => {
    // Undoing writes back what was stored, and that has been through the hook once.
    const isAsked = hooks.has('modifyData') && source !== 'UndoRedo.undo';
    return isAsked ? modified(sourceRow, sourceCol, newValue, 'set') : newValue;
  };

  taps.set(
    'afterGetCellMeta',
    (values) => hooks.run('beforeGetCellMeta', ...values),
    () => hooks.has('beforeGetCellMeta'),
  );
}
