import type { CellProperties } from '../../kit/index.js';
import { activeCell } from '../active-cell.js';
import { changeCellSetting, isCellOfRecord } from '../cell-setting.js';
import type { MenuItem } from '../menus/types.js';
import { commentOf, textOfComment } from './comment.js';
import type { Comments } from './comments.js';

/** The context menu's items. The first is about the active cell, and the others about every selected comment. */
export function commentItems(comments: Comments): MenuItem[] {
  const { hot } = comments;
  const { kit } = hot;
  const { row, col, isAlone } = activeCell(hot);
  const active = isCellOfRecord(hot, row, col)
    ? kit.cellProperties(kit.rows.toSource(row), kit.cols.toSource(col))
    : undefined;
  const hasComment = Boolean(active && textOfComment(active));
  const isLocked = Boolean(active && comments.isLocked(active));
  const noneToChange = Boolean(hot.getSettings().disabled) || !active || (isAlone && !hasComment);

  const change = (cells: CellProperties[], valueFor: (cell: CellProperties) => unknown): void => {
    const kept = cells.map(({ visualRow, visualCol }) => hot.getCellMeta(visualRow, visualCol));
    const changes = kept.map((cell) => ({ cell, value: valueFor(cell) }));
    changeCellSetting(hot, 'comment', 'comment', changes);
  };
  const commented = (): CellProperties[] => kit.selectedCells().filter(textOfComment);
  const remove = (): void => {
    const unlocked = commented().filter((cell) => !comments.isLocked(cell));
    change(unlocked, () => undefined);
  };

  return [
    { name: '---------' },
    {
      key: 'commentsAddEdit',
      name: kit.phrase(hasComment ? 'Edit comment' : 'Add comment'),
      disabled: !active || isLocked,
      callback: () => comments.edit(row, col),
    },
    {
      key: 'commentsRemove',
      name: kit.phrase('Delete comment'),
      disabled: noneToChange || (isAlone && isLocked),
      callback: remove,
    },
    {
      key: 'commentsReadOnly',
      name: kit.phrase('Read-only comment'),
      // People must not lift what the settings say of all comments.
      hidden: Boolean(Object(hot.getSettings().comments).readOnly),
      disabled: noneToChange,
      checked: isLocked,
      callback: () => change(commented(), (cell) => ({ ...commentOf(cell), readOnly: !isLocked })),
    },
  ];
}
