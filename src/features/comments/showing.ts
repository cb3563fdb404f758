import { activeCell } from '../active-cell.js';
import { cellShownAt, isCellOfRecord } from '../cell-setting.js';
import type { CommentBox } from './comment-box.js';
import type { Comments } from './comments.js';

/** How long the pointer may be on neither a cell nor its comment, as it crosses from one to the other. */
const CROSSING_TIME = 300;

type Shown = Pick<Comments, 'hot' | 'getCommentAtCell' | 'showAtCell'>;

/** Shows the comment of the cell under the pointer or of the active cell. A comment that is being written stays. */
export function showOnDemand(comments: Shown, box: CommentBox, delay: number, signal: AbortSignal): void {
  const { hot } = comments;
  const { kit } = hot;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const hasComment = (row: number, col: number): boolean =>
    isCellOfRecord(hot, row, col) && Boolean(comments.getCommentAtCell(row, col));
  const show = (row = -1, col = -1): void => {
    clearTimeout(timer);
    if (box.hasFocus) return;
    if (hasComment(row, col) && !kit.isEditing && !kit.isDragging) comments.showAtCell(row, col);
    else box.close();
  };
  const showLater = (row = -1, col = -1): void => {
    clearTimeout(timer);
    if (hasComment(row, col)) timer = setTimeout(() => show(row, col), delay);
    else if (box.place) timer = setTimeout(() => show(), CROSSING_TIME);
  };
  const hide = (): void => show();

  const onPointerOver = (event: PointerEvent): void => {
    if (event.composedPath().includes(box.field)) return clearTimeout(timer);
    const pointed = kit.cellOf(event);
    const cell = pointed && cellShownAt(hot, pointed);
    if (event.pointerType !== 'touch') showLater(cell?.row, cell?.col);
  };
  kit.frame.addEventListener('pointerover', onPointerOver, { signal });
  kit.frame.addEventListener('pointerleave', (event) => event.pointerType === 'touch' || showLater(), { signal });

  // Keys and fingers have no hover, and so the active cell shows its comment too.
  const showActive = (): void => {
    const { row, col, isAlone } = activeCell(hot);
    if (isAlone && kit.focusField.matches(':focus')) show(row, col);
    else hide();
  };
  const hooks = [
    ['afterSelectionEnd', showActive],
    ['afterDeselect', hide],
    ['afterBeginEditing', hide],
    ['beforeContextMenuShow', hide],
  ] as const;
  for (const [name, listener] of hooks) hot.addHook(name, listener);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !box.place) return;
    event.preventDefault();
    hide();
  };
  kit.focusField.addEventListener('keydown', onKeyDown, { signal });
  kit.focusField.addEventListener('blur', (event) => event.relatedTarget === box.field || hide(), { signal });

  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    for (const [name, listener] of hooks) hot.removeHook(name, listener);
  });
}
