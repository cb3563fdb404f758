import type { Action, CellValue, CellWrite, ChangeSource } from '../../api/data.js';
import type { Change } from './change-set.js';

export type Write = CellWrite & Pick<Change, 'gapToRestore'> & { isReplayed?: true };

function writeOf({ sourceRow, sourceCol, field }: Change, value: CellValue): Write {
  return { sourceRow, sourceCol, prop: field.prop, value, isReplayed: true };
}

const undoingOf = (change: Change): Write => ({ ...writeOf(change, change.oldValue), gapToRestore: change.filledGap });
const redoingOf = (change: Change): Write => writeOf(change, change.newValue);

/** Stored changes, as an action that can be undone by `write`. */
export function changeAction(
  changes: Change[],
  source: ChangeSource,
  write: (writes: Write[], source: ChangeSource) => void,
): Action {
  const action: Action = {
    actionType: 'change',
    source,
    cells: changes,
    undo: (cause) => write(changes.toReversed().map(undoingOf), cause),
    redo: (cause) => write(changes.map(redoingOf), cause),
    followRows(remap) {
      for (const change of changes) change.sourceRow = remap(change.sourceRow);
      action.cells = changes = changes.filter(({ sourceRow }) => sourceRow >= 0);
      action.isVoid = !changes.length;
      return remap;
    },
  };
  return action;
}
