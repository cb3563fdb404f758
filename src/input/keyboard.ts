import { focusablesIn, isElement } from '../dom/elements.js';
import { isComposing, isTakenBy, nameShiftTab, typesCharacter } from './events.js';
import { ARROWS, editorShortcuts, gridShortcuts } from './key-bindings.js';
import { Moves } from './moves.js';
import type { InputParts } from './parts.js';
import type { Shortcut } from './shortcuts.js';
import type { TextEntry } from './text-entry.js';

/** Controls that have no use for the arrow keys. */
const SIMPLE_CONTROLS = 'a,button:not([role],[aria-haspopup]),input[type=checkbox],input[type=button]';

/** Sends each key to the selected cell, to the control in a cell, or to the open editor. */
export class Keyboard {
  readonly #parts: InputParts;
  readonly #textEntry: TextEntry;
  #lastEvent: Event | undefined;
  /** The selection at the last Escape. While it stands, Tab leaves the grid from any cell. */
  #escapedFrom: unknown;

  constructor(parts: InputParts, textEntry: TextEntry, signal: AbortSignal) {
    this.#parts = parts;
    this.#textEntry = textEntry;
    const { view, shortcuts, session } = parts;
    let moves: Moves | undefined;
    const getMoves = (): Moves => (moves ??= new Moves(parts));
    shortcuts
      .getContext('grid')
      .setBuiltIn(() => [...gridShortcuts(parts, getMoves()), ...this.#tabShortcuts(getMoves())]);
    shortcuts.getContext('editor').setBuiltIn(() => editorShortcuts(parts, getMoves()));

    const listen = (target: EventTarget, until: AbortSignal, isOurs: (event: Event) => boolean): void => {
      const handle = (event: Event): unknown => isOurs(event) && this.#onKeyDown(event as KeyboardEvent);
      // A picker would answer Escape by closing, and its close callback by saving. So the grid hears it first.
      const early = (event: Event): unknown =>
        session.isOpen && (event as KeyboardEvent).key === 'Escape' && handle(event);
      target.addEventListener('keydown', (event) => nameShiftTab(event as KeyboardEvent), {
        signal: until,
        capture: true,
      });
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

  #tabShortcuts(moves: Moves): Shortcut[] {
    const { sheet, selection, focus } = this.#parts;
    return [
      {
        keys: [['Tab'], ['Shift', 'Tab']],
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
}
