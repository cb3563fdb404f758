import { isElement, type CellProperties, type CellValue, type CellWrite, type Grid } from '../../kit/index.js';
import styles from './checkbox.css?inline';
import { stateOf, valueFor } from './state.js';

export const INPUT_CLASS = 'htCheckboxRendererInput';
export const LABEL_CLASS = 'htCheckboxRendererLabel';

type IsCheckbox = (cell: CellProperties) => boolean;

const servedGrids = new WeakSet<Grid>();

function cellAt({ kit }: Grid, { row, col }: { row: number; col: number }): CellProperties {
  return kit.cellProperties(kit.rows.toSource(row), kit.cols.toSource(col));
}

function valueOf({ instance, row, col }: CellProperties): CellValue {
  return instance.kit.values.computed(row, col);
}

const writeOf = ({ row, col }: CellProperties, value: CellValue): CellWrite => ({
  sourceRow: row,
  sourceCol: col,
  value,
});

/** The selected cells that can be changed. Past the limit, that is reported. */
function selectedCells({ kit }: Grid): CellProperties[] | undefined {
  try {
    return kit.selectedCells().filter((cell) => !cell.readOnly);
  } catch (error) {
    return void kit.report(error);
  }
}

/** Checks all of `cells`, or unchecks them if all are checked. */
export function toggle({ kit }: Grid, cells: CellProperties[]): void {
  const isChecked = (cell: CellProperties): boolean => stateOf(valueOf(cell), cell) === true;
  const checks = !cells.every(isChecked);
  const changing = checks ? cells.filter((cell) => !isChecked(cell)) : cells;
  kit.write(
    changing.map((cell) => writeOf(cell, valueFor(checks, cell))),
    'edit',
    { skipReadOnly: true },
  );
  // Focus is not on the box, so a screen reader would not tell of it.
  if (changing.length && isChecked(changing[0]) === checks) kit.announce(kit.phrase(checks ? 'Checked' : 'Unchecked'));
}

/** A toggle is a whole edit, so it asks as an editor does before it opens. */
const mayEdit = (hot: Grid, { row, col }: { row: number; col: number }, event: Event): boolean =>
  hot.hooksAllow('beforeBeginEditing', row, col, null, event, true);

function listenToKeys(hot: Grid, isCheckbox: IsCheckbox): void {
  const toggleSelection = (event: KeyboardEvent): false | undefined => {
    const active = hot.getSelectedRangeLast()?.highlight;
    if (!active?.isCell() || !isCheckbox(cellAt(hot, active))) return;
    if (event.key === 'Enter' && hot.getSettings().enterBeginsEditing === false) return;
    const cells = selectedCells(hot)?.filter(isCheckbox);
    if (cells?.length === 0) return;
    if (cells && mayEdit(hot, active, event)) toggle(hot, cells);
    return false;
  };
  const clearSelection = (): false | undefined => {
    const cells = hot.getSelectedRangeLast()?.highlight.isCell() ? selectedCells(hot) : [];
    if (!cells) return false;
    if (!cells.some(isCheckbox)) return;
    const writes = cells.flatMap((cell) => {
      const cleared = isCheckbox(cell) ? valueFor(false, cell) : null;
      return (valueOf(cell) ?? null) === cleared ? [] : [writeOf(cell, cleared)];
    });
    hot.kit.write(writes, 'edit');
    return false;
  };
  const shortcuts = [
    { keys: [['Space'], ['Enter']], callback: toggleSelection },
    { keys: [['Delete'], ['Backspace']], callback: clearSelection },
  ];
  hot.getShortcutManager().getContext('grid').addShortcuts(shortcuts, { group: 'checkbox', preventDefault: false });
}

function listenToPointer(hot: Grid): void {
  const { kit } = hot;
  const isOn = ({ target }: Event, selector: string): boolean => isElement(target) && target.matches(selector);
  const anyPart = `.${INPUT_CLASS},.${LABEL_CLASS}`;
  // Focus stays with the grid, so that its keys and the clipboard go on working.
  kit.frame.addEventListener('mousedown', (event) => isOn(event, anyPart) && event.preventDefault());
  kit.frame.addEventListener(
    'focusin',
    (event) => isOn(event, anyPart) && kit.focusField.focus({ preventScroll: true }),
  );
  kit.frame.addEventListener('click', (event) => {
    const isSelecting = event.shiftKey || event.ctrlKey || event.metaKey;
    if (isOn(event, anyPart) && (isSelecting || kit.isEditing)) event.preventDefault();
  });
  kit.frame.addEventListener('change', (event) => {
    const place = isOn(event, `.${INPUT_CLASS}`) && kit.cellOf(event);
    if (!place) return;
    const input = event.target as HTMLInputElement;
    // The box shows the data. It changes when the write is drawn, and not if that is refused.
    input.checked = !input.checked;
    if (mayEdit(hot, place, event)) toggle(hot, [cellAt(hot, place)]);
  });
}

/** Gives a grid the styles, keys and clicks of checkboxes, the first time that it has one. */
export function serveCheckboxes(hot: Grid, isCheckbox: IsCheckbox): void {
  if (servedGrids.has(hot)) return;
  servedGrids.add(hot);
  hot.kit.addStyles(styles);
  listenToKeys(hot, isCheckbox);
  listenToPointer(hot);
}
