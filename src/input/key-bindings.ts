import type { CellWrite } from '../api/data.js';
import { focusablesIn, focusedElement } from '../dom/elements.js';
import type { CellCoords } from '../model/selection/range.js';
import type { Moves } from './moves.js';
import type { InputParts } from './parts.js';
import { isPressed, type Shortcut } from './shortcuts.js';
import { insertText } from './text-entry.js';

export const ARROWS = ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'];
const COMMAND = 'Control/Meta';

/** Each of `keys` with the `modifiers`, and the same again with Shift. */
const withShift = (keys: string[], ...modifiers: string[]): string[][] =>
  keys.flatMap((key) => [
    [...modifiers, key],
    [...modifiers, 'Shift', key],
  ]);

/** The keys of a selected cell, but for Tab and Escape. */
export function gridShortcuts(parts: InputParts, moves: Moves): Shortcut[] {
  const { sheet, selection, session, view } = parts;
  const sign = (event: KeyboardEvent): 1 | -1 => (['Home', 'PageUp'].includes(event.key) ? -1 : 1);
  return [
    { keys: withShift(ARROWS), callback: (event) => moves.step(moves.arrowStep(event), event.shiftKey) },
    { keys: withShift(ARROWS, COMMAND), callback: (event) => moves.toEdge(moves.arrowStep(event), event.shiftKey) },
    {
      keys: withShift(['Home', 'End']),
      callback: (event) => moves.toEdge({ row: 0, col: sign(event) }, event.shiftKey),
    },
    {
      keys: withShift(['Home', 'End'], COMMAND),
      callback: (event) => moves.toEdge({ row: sign(event), col: sign(event) }, event.shiftKey),
    },
    { keys: withShift(['PageUp', 'PageDown']), callback: (event) => moves.page(sign(event), event.shiftKey) },
    {
      keys: [
        [COMMAND, 'a'],
        [COMMAND, 'Shift', 'Space'],
      ],
      callback: () => moves.widen(true, true),
    },
    { keys: [['Shift', 'Space']], callback: () => moves.widen(true, false) },
    { keys: [['Control', 'Space']], callback: () => moves.widen(false, true) },
    { keys: [['Delete'], ['Backspace']], callback: () => write(parts, () => selection.writesToClear()) },
    { keys: [[COMMAND, 'Backspace']], callback: () => selection.active && view.reveal(selection.active) },
    {
      keys: [[COMMAND, 'Enter']],
      runOnlyIf: () => selection.isMultiple,
      callback: () =>
        write(parts, ({ row, col }) =>
          selection.writesToFill(sheet.reader.entered(sheet.rows.toSource(row), sheet.cols.toSource(col)) ?? null),
        ),
    },
    { keys: [['F2']], callback: (event) => session.open({ event }) },
    { keys: [['Alt', 'Enter']], callback: () => void enterContent(parts) },
    {
      keys: withShift(['Enter']),
      callback: (event) => {
        if (!event.shiftKey && !session.hasOwnEditor && enterContent(parts)) return;
        if (sheet.settings.enterBeginsEditing && session.canEdit) session.open({ event });
        else moves.advance(event);
      },
    },
  ];
}

/** The keys of an open editor. */
export function editorShortcuts(parts: InputParts, moves: Moves): Shortcut[] {
  const { session, selection, focus } = parts;
  const breakLine = (): boolean => {
    const isMultiLine = focusedElement(focus.field)?.localName === 'textarea' && !focus.isOnField;
    if (isMultiLine) insertText(focus.field, '\n');
    return isMultiLine;
  };
  return [
    { keys: withShift(['Enter', 'Tab']), callback: (event) => void session.leave(() => moves.advance(event)) },
    {
      keys: [['PageUp'], ['PageDown']],
      callback: ({ key }) => void session.leave(() => moves.page(key === 'PageUp' ? -1 : 1)),
    },
    {
      keys: ARROWS.map((key) => [key]),
      runOnlyIf: () => session.isQuickEdit,
      callback: (event) => void session.leave(() => moves.step(moves.arrowStep(event))),
    },
    { keys: [['Escape']], stopPropagation: true, callback: () => session.cancel() },
    { keys: [['F2']], callback: () => session.editor?.enableFullEditMode() },
    {
      keys: [
        ['Alt', 'Enter'],
        [COMMAND, 'Enter'],
      ],
      callback: (event) => {
        const fillsAll = selection.isMultiple && isPressed(event, [COMMAND, 'Enter']);
        if (fillsAll || !breakLine()) session.leave(undefined, fillsAll);
      },
    },
  ];
}

/** Moves focus to the first control in the active cell, if it has one. */
function enterContent(parts: InputParts): boolean {
  const { view, selection } = parts;
  if (!selection.active) return false;
  view.reveal(selection.active);
  const cell = view.table.cellAt(selection.active.row, selection.active.col);
  const [first] = cell ? focusablesIn(cell.element) : [];
  first?.focus({ preventScroll: true });
  return first !== undefined;
}

/** A selection past the limit is reported, since a key has no caller to throw to. */
function write(parts: InputParts, writesFrom: (active: CellCoords) => CellWrite[]): void {
  const { sheet, selection, writer } = parts;
  if (!selection.active?.isCell()) return;
  try {
    writer.write(writesFrom(selection.active), 'edit', { skipReadOnly: true });
  } catch (error) {
    sheet.report(error);
  }
}
