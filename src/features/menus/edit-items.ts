import { messageOf, type Grid, type Phrase } from '../../kit/index.js';
import { allows } from '../autofill/fill.js';
import { showFailure } from './failure-note.js';
import type { MenuItem } from './types.js';

const MOST_SEARCHED = 10_000;

function historyItems(hot: Grid): MenuItem[] {
  const history = hot.getPlugin('undoRedo');
  const hidden = !history?.enabled;
  return [
    {
      key: 'undo',
      name: hot.kit.phrase('Undo'),
      hidden,
      disabled: () => !history?.isUndoAvailable(),
      callback: () => history.undo(),
    },
    {
      key: 'redo',
      name: hot.kit.phrase('Redo'),
      hidden,
      disabled: () => !history?.isRedoAvailable(),
      callback: () => history.redo(),
    },
  ];
}

function clipboardItems(hot: Grid): MenuItem[] {
  const { kit } = hot;
  const clipboard = hot.getPlugin('copyPaste');
  const hidden = !clipboard?.enabled;
  const disabled = (): boolean => !hot.getSelectedLast();
  const onPasteFailure = (error: unknown): void => {
    if (hot.isDestroyed) return;
    kit.report(error);
    // A limit that is reported has a notice of its own.
    if (!(error instanceof RangeError)) showFailure(hot, messageOf(error));
  };
  return [
    { key: 'cut', name: kit.phrase('Cut'), hidden, disabled, callback: () => clipboard.cut() },
    { key: 'copy', name: kit.phrase('Copy'), hidden, disabled, callback: () => clipboard.copy() },
    {
      key: 'paste',
      name: kit.phrase('Paste'),
      hidden,
      // An empty table has nothing to select, and takes a paste all the same.
      disabled: () => disabled() && hot.countRows() > 0,
      callback: () => void clipboard.pasteFromClipboard().catch(onPasteFailure),
    },
  ];
}

function fillItems(hot: Grid): MenuItem[] {
  const autofill = hot.getPlugin('autofill');
  const range = hot.getSelectedRangeLast();
  const item = (key: string, name: Phrase, direction: 'down' | 'right', asSeries = false): MenuItem => {
    const axis = direction === 'down' ? 'row' : 'col';
    return {
      key,
      name: hot.kit.phrase(name),
      hidden: !autofill?.enabled || !allows(hot, axis),
      // A single line is filled from the one before it, and a series needs cells to go on into.
      disabled: !range || range.getBottomEndCorner()[axis] < 1 || (asSeries && range.isSingle()),
      callback: () => autofill.fillSelection(direction, asSeries),
    };
  };
  return [
    item('fill_down', 'Fill down', 'down'),
    item('fill_right', hot.isRtl() ? 'Fill left' : 'Fill right', 'right'),
    item('fill_series', 'Fill series', range?.getHeight() === 1 ? 'right' : 'down', true),
  ];
}

function selectionItems(hot: Grid): MenuItem[] {
  // Cell types and pages bind their own ways of clearing to this key, as a checkbox does.
  const pressDelete = (): void => {
    const key = { key: 'Delete', code: 'Delete', keyCode: 46, bubbles: true, composed: true, cancelable: true };
    hot.kit.focusField.dispatchEvent(new hot.rootWindow.KeyboardEvent('keydown', key));
  };
  return [
    { key: 'clear', name: hot.kit.phrase('Clear'), disabled: !hot.getSelectedLast(), callback: pressDelete },
    {
      key: 'select_all',
      name: hot.kit.phrase('Select all'),
      hidden: hot.getSettings().selectionMode === 'single',
      disabled: !hot.countRows() || !hot.countCols(),
      callback: () => hot.selectAll(),
    },
  ];
}

const writes = ({ key = '' }: MenuItem): boolean => /^(cut|paste|clear|fill_)/.test(key);

/** Whether it is plain that no selected cell can be changed. A large selection is not searched. */
function isReadOnly(hot: Grid): boolean {
  const count = hot.getSelectedRange()?.reduce((sum, range) => sum + range.getCellsCount(), 0) ?? 0;
  const cells = count <= MOST_SEARCHED ? hot.kit.selectedCells() : [];
  return cells.length > 0 && cells.every(({ readOnly }) => readOnly);
}

/** The items that stand for keys: the clipboard, clearing, filling, undo and redo. */
export function editItems(hot: Grid): MenuItem[] {
  const items = [...historyItems(hot), ...clipboardItems(hot), ...fillItems(hot), ...selectionItems(hot)];
  // Elsewhere a paste may reach cells beyond the selection that can be changed.
  const isLocked = hot.getSettings().readOnly && isReadOnly(hot);
  return items.map((item) => (isLocked && writes(item) ? { ...item, disabled: true } : item));
}
