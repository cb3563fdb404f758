import type { Engine } from '../../grid/engine.js';
import { clamp, type ChangeSource, type Grid } from '../../kit/index.js';

/** Removing a frozen row or column leaves one fewer frozen. */
export function unfreezeRemoved(hot: Grid, { sheet, configuration }: Engine): void {
  const shrink = (key: string, first: number, amount: number, source?: ChangeSource): void => {
    const before = sheet.settings[key] as number;
    const after = before - clamp(before - first, 0, amount);
    if (after === before || source?.startsWith('UndoRedo.')) return;
    const setTo = (count: number) => (): void => void configuration.apply({ [key]: count });
    setTo(after)();
    sheet.did({ actionType: key, source: 'auto', undo: setTo(before), redo: setTo(after) });
  };
  hot.addHook('afterRemoveRow', (index, amount, _, source) => {
    shrink('fixedRowsTop', index, amount, source);
    shrink('fixedRowsBottom', sheet.rows.count - index, amount, source);
  });
  hot.addHook('afterRemoveCol', (index, amount, _, source) => {
    for (const key of ['fixedColumnsStart', 'fixedColumnsLeft']) shrink(key, index, amount, source);
  });
}
