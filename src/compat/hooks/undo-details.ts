import type { Engine } from '../../grid/engine.js';
import type { CellChange, Grid } from '../../kit/index.js';
import type { Change } from '../../model/writing/change-set.js';
import { copyOf } from '../../model/basics/values.js';
import { UNNAMED_SOURCE } from './hook-taps.js';

/** Gives the actions that undo hooks get the details that Handsontable's had. */
export function describeActions(hot: Grid, { sheet }: Engine): void {
  let details: object | undefined;
  for (const name of ['beforeCreateRow', 'beforeCreateCol', 'beforeRemoveCol'] as const) {
    hot.addHook(name, (index: number, amount: number) => void (details = { index, amount }));
  }
  hot.addHook('beforeRemoveRow', (index, amount, sourceRows) => {
    details = { index, amount, data: sourceRows.map((sourceRow) => copyOf(sheet.record(sourceRow), 1)) };
  });
  const tupleOf = ({ sourceRow, field, oldValue, newValue }: Change): CellChange => [
    sheet.rows.toVisual(sourceRow),
    field.prop,
    oldValue,
    newValue,
  ];

  sheet.onAction = (action) => {
    if (action.source === UNNAMED_SOURCE) action.source = 'edit';
    if (/^(insert|remove)_/.test(action.actionType)) Object.assign(action, details);
    if (action.actionType === 'change') {
      Object.defineProperty(action, 'changes', { get: () => (action.cells as Change[]).map(tupleOf) });
    }
  };
}
