import type { CellWrite } from '../api/data.js';
import { focusablesIn, focusedElement, isElement } from '../dom/elements.js';
import type { CellCoords } from '../model/range.js';
import { isComposing, isTakenBy, typesCharacter } from './events.js';
import { Moves } from './moves.js';
import type { InputParts } from './parts.js';
import { isPressed, type Shortcut } from './shortcuts.js';
import { insertText, type TextEntry } from './text-entry.js';

const ARROWS = ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'];
const COMMAND = 'Control/Meta';
/** Controls that have no use for the arrow keys. */
const SIMPLE_CONTROLS = 'a,button:not([role],[aria-haspopup]),input[type=checkbox],input[type=button]';

/** Each of `keys` with the `modifiers`, and the same again with Shift. */
const withShift = (keys: string[], ...modifiers: string[]): string[][] =>
  keys.flatMap((key) => [
    [...modifiers, key],
    [...modifiers, 'Shift', key],
  ]);

/** Sends each key to the selected cell, to the control in a cell, or to the open editor. */
export class Keyboard {
  readonly #parts: InputParts;
  readonly #textEntry: TextEntry;
  readonly #moves: Moves;
  #lastEvent: Event | undefined;
  /** The selection at the last Escape. While it stands, Tab leaves the grid from any cell. */
  #escapedFrom: unknown;

  constructor(parts: InputParts, textEntry: TextEntry, signal: AbortSignal) {
    this.#parts = parts;
    this.#textEntry = textEntry;
    this.#moves = new Moves(parts);
    const { view, shortcuts, session } = parts;
    shortcuts.getContext('grid').addShortcuts(this.#gridShortcuts());
    shortcuts.getContext('editor').addShortcuts(this.#editorShortcuts());

    const listen = (target: EventTarget, until: AbortSignal, isOurs: (event: Event) => boolean): void => {
      const handle = (event: Event): unknown => isOurs(event) && this.#onKeyDown(event as KeyboardEvent);
      // A picker would answer Escape by closing, and its close callback by saving. So the grid hears it first.
      const early = (event: Event): unknown =>
        session.isOpen && (event as KeyboardEvent).key === 'Escape' && handle(event);
      target.addEventListener('keydown', early, { signal: until, capture: true });
      target.addEventListener('keydown', handle, { signal: until });
    };
    listen(view.mount.container, signal, () => true);
    view.mount.container.addEventListener('beforeinput', (event) => session.owns(event) && session.reveal(), {
      signal,
    });
    // An editor may have parts elsewhere in the page, or may lose its focused element to a redraw.
    session.onOpen = (until) =>
      listen(view.mount.document, until, (event) => session.owns(event) || parts.focus.isNowhere);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { sheet, view, session, focus, shortcuts, selection } = this.#parts;
    if (event === this.#lastEvent || isComposing(event)) return;
    this.#lastEvent = event;
    const [target] = event.composedPath();
    if (target === focus.field) this.#textEntry.flush();
    else if (!session.isOpen && !this.#passesFromContent(event, view.table.cellOf(event)?.element)) return;

    if (isTakenBy(event, () => sheet.hooks.run('beforeKeyDown', event))) return;
    if (session.isOpen) {
      session.guard(() => shortcuts.getContext('editor').run(event));
    } else if (selection.active) {
      shortcuts.getContext('grid').run(event);
      if (!event.defaultPrevented && typesCharacter(event)) this.#startTyping(event);
    } else if (event.key === 'Tab') {
      focus.leave(event.shiftKey);
    } else if (!shortcuts.getContext('grid').run(event, false) && ARROWS.includes(event.key)) {
      event.preventDefault();
      focus.onEnter();
    }
    if (event.key !== 'Shift' && event.key !== 'Escape') this.#escapedFrom = undefined;
    sheet.hooks.run('afterDocumentKeyDown', event);
  }

  /** The editor takes focus at once, and so the browser types the character into it. */
  #startTyping(event: KeyboardEvent): void {
    const { session, focus, shortcuts } = this.#parts;
    session.open({ event, typed: true });
    if (session.isOpen) session.guard(() => shortcuts.getContext('editor').run(event));
    if (focus.isOnField) event.preventDefault();
  }

  /** A control in a cell keeps its keys. Returns true for those that the grid should handle all the same. */
  #passesFromContent(event: KeyboardEvent, cell: HTMLElement | undefined): boolean {
    if (!cell || event.defaultPrevented) return false;
    const { focus } = this.#parts;
    const [target] = event.composedPath();
    if (event.key === 'Escape') {
      event.preventDefault();
      focus.take();
      return false;
    }
    const stops = event.key === 'Tab' ? focusablesIn(cell) : undefined;
    const passes = stops
      ? !stops[stops.indexOf(target as HTMLElement) + (event.shiftKey ? -1 : 1)]
      : ARROWS.includes(event.key) && isElement(target) && target.matches(SIMPLE_CONTROLS);
    if (passes) focus.take();
    return passes;
  }

  #gridShortcuts(): Shortcut[] {
    const { sheet, selection, session, focus, view } = this.#parts;
    const moves = this.#moves;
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
      { keys: [['Delete'], ['Backspace']], callback: () => this.#write(() => selection.writesToClear()) },
      { keys: [[COMMAND, 'Backspace']], callback: () => selection.active && view.reveal(selection.active) },
      {
        keys: [[COMMAND, 'Enter']],
        runOnlyIf: () => selection.isMultiple,
        callback: () =>
          this.#write(({ row, col }) =>
            selection.writesToFill(sheet.value(sheet.rows.toSource(row), sheet.cols.toSource(col)) ?? null),
          ),
      },
      { keys: [['F2']], callback: (event) => session.open({ event }) },
      { keys: [['Alt', 'Enter']], callback: () => void this.#enterContent() },
      {
        keys: withShift(['Enter']),
        callback: (event) => {
          if (!event.shiftKey && !session.hasOwnEditor && this.#enterContent()) return;
          if (sheet.settings.enterBeginsEditing && session.canEdit) session.open({ event });
          else moves.advance(event);
        },
      },
      {
        keys: withShift(['Tab']),
        preventDefault: false,
        callback: (event) => {
          const stays = sheet.settings.tabNavigation && this.#escapedFrom !== selection.layers;
          if (stays && moves.advance(event)) event.preventDefault();
          else focus.leave(event.shiftKey);
        },
      },
      { keys: [['Escape']], preventDefault: false, callback: () => void (this.#escapedFrom = selection.layers) },
    ];
  }

  #editorShortcuts(): Shortcut[] {
    const { session, selection, focus } = this.#parts;
    const moves = this.#moves;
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
  #enterContent(): boolean {
    const { view, selection } = this.#parts;
    if (!selection.active) return false;
    view.reveal(selection.active);
    const cell = view.table.cellAt(selection.active.row, selection.active.col);
    const [first] = cell ? focusablesIn(cell.element) : [];
    first?.focus({ preventScroll: true });
    return first !== undefined;
  }

  /** A selection past the limit is reported, since a key has no caller to throw to. */
  #write(writesFrom: (active: CellCoords) => CellWrite[]): void {
    const { sheet, selection, writer } = this.#parts;
    if (!selection.active?.isCell()) return;
    try {
      writer.write(writesFrom(selection.active), 'edit', { skipReadOnly: true });
    } catch (error) {
      sheet.report(error);
    }
  }
}
