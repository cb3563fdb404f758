// Merging as people do it: by the context menu, and by Ctrl+M.
import { areaOfRange, type Grid } from '../../kit/index.js';
import type { MenuItem } from '../menus/types.js';
import { merger } from '../merge-patterns.js';
import { mergeOver } from './merge.js';
import { conflictIn } from './declared.js';

/** What the command would do to the selection, if anything. */
function commandFor(hot: Grid): 'merge' | 'unmerge' | undefined {
  const { kit } = hot;
  const [range, other] = hot.getSelectedRange() ?? [];
  if (!range || other || range.isSingle() || !merger(hot)) return undefined;
  const area = areaOfRange(range);
  for (let row = area.row; row <= area.lastRow; row++) if (kit.rows.isAdded(row)) return undefined;
  if (conflictIn(hot, mergeOver({ ...area, lastRow: area.row }, kit).cols)) return undefined;
  const span = kit.spans.at(area.row, area.col);
  const isOneMerge =
    span?.row === area.row && span.col === area.col && span.lastRow === area.lastRow && span.lastCol === area.lastCol;
  return isOneMerge ? 'unmerge' : 'merge';
}

/** Merges the selected cells, or parts them if they are one merged cell. */
export function toggleMerge(hot: Grid): void {
  const command = commandFor(hot);
  if (!command) return;
  hot.getPlugin('mergeCells')[`${command}Selection`]();
  hot.kit.announce(hot.kit.phrase(command === 'merge' ? 'Cells merged' : 'Cells unmerged'));
}

export function mergeItem(hot: Grid): MenuItem {
  const command = commandFor(hot);
  return {
    key: 'mergeCells',
    name: hot.kit.phrase(command === 'unmerge' ? 'Unmerge cells' : 'Merge cells'),
    disabled: !command,
    callback: () => toggleMerge(hot),
  };
}
