// This file, and all that it imports, is loaded when a grid first has a menu.
import {
  focusablesIn,
  focusedElement,
  isWorkedByTouch,
  screenBoxOf,
  type Grid,
  type PortalOptions,
} from '../../kit/index.js';
import { Commands } from './commands.js';
import { FOR_FINGER } from './default-items.js';
import { MenuBox } from './menu-box.js';
import css from './menu.css?inline';
import { selectPressed } from './selection.js';
import { whenSubjectMoves } from './subject-moves.js';
import type { MenuPosition, MenuSubject } from './types.js';

/** How long the pointer must rest on an item to open or close a submenu, so that it can cut across others. */
const HOVER_TIME = 180;
/** The longest pause between letters that spell one name. */
const TYPING_TIME = 700;
/** The menu of a long press keeps clear of the finger. */
const UNDER_FINGER: PortalOptions = { placement: 'bottom', gap: 16 };
const UNDER_HEADER: PortalOptions = { placement: 'bottom-start', gap: 2 };

export function executeCommand(subject: MenuSubject, key: string): void {
  new Commands(subject).execute(key);
}

/** One showing of a menu, with its submenus. */
export class Menu {
  readonly #subject: MenuSubject;
  readonly #hot: Grid;
  /** The menu, and then each open submenu. */
  readonly #boxes: MenuBox[] = [];
  readonly #life = new AbortController();
  #commands!: Commands;
  #hover: ReturnType<typeof setTimeout> | undefined;
  #typed = { text: '', time: 0 };

  constructor(subject: MenuSubject) {
    this.#subject = subject;
    this.#hot = subject.hot;
  }

  get isOpen(): boolean {
    return this.#boxes[0]?.portal.isOpen ?? false;
  }

  /** `earlyKeys` were pressed for the menu before it was there. */
  open(position: MenuPosition | undefined, earlyKeys: KeyboardEvent[]): void {
    const { hot, kind, row, col } = this.#subject;
    const { kit } = hot;
    const isByPointer = position !== undefined && 'button' in position;
    if (isByPointer && kind === 'Context') selectPressed(this.#subject);
    if (!this.#tell('before', 'Show')) return;
    this.#commands = new Commands(this.#subject);
    const items = this.#commands.shown();
    if (!items.length) return;

    kit.addStyles(css);
    const label = kit.phrase(kind === 'Context' ? 'Context menu' : 'Column menu');
    const box = new MenuBox(this.#subject, this.#commands, items, label);
    const anchor = position ? pointOf(position) : this.#revealedCell(row, col);
    const isByTouch = isWorkedByTouch(kit.frame);
    if (isByTouch && kind === 'Context' && this.#commands.isDefault) box.putSideBySide(FOR_FINGER.flat());
    if (kind === 'Dropdown' && this.#commands.isDefault) box.pinCommands();
    if (kind === 'Dropdown' && !position) box.element.classList.add('ht-under-header');
    // Beside a cell, a tall menu does not have to cover it.
    const forCells = isByTouch && isByPointer ? UNDER_FINGER : this.#beside;
    this.#show(box, anchor, kind === 'Context' ? forCells : UNDER_HEADER);
    // On a touch screen, a field that took focus would raise the keyboard or its own list over the menu.
    const first = isByPointer || (isByTouch && box.hasPanels) ? undefined : focusablesIn(box.element)[0];
    (first ?? box.element).focus({ preventScroll: true });
    this.#closeOnOutside(anchor);
    whenSubjectMoves(this.#subject, this.#life.signal, () => this.close());
    this.#tell('after', 'Show');
    for (const key of earlyKeys)
      focusedElement(kit.frame)?.dispatchEvent(new hot.rootWindow.KeyboardEvent('keydown', key));
  }

  close(): void {
    if (!this.#boxes.length) return;
    this.#life.abort();
    const hadFocus = this.#boxes.some(({ element }) => element.matches(':focus-within'));
    this.#closeFrom(0);
    if (hadFocus && !this.#hot.isDestroyed) this.#hot.listen();
    this.#tell('after', 'Hide');
  }

  get #beside(): PortalOptions {
    return { placement: this.#hot.isRtl() ? 'left-start' : 'right-start', gap: 2 };
  }

  #tell(...[when, what]: ['before' | 'after', 'Show'] | ['after', 'Hide']): boolean {
    const { hot, kind, isStandIn } = this.#subject;
    if (isStandIn) return true;
    const plugin = hot.getPlugin(`${kind}Menu`);
    return hot.hooksAllow(`${when}${kind}Menu${what}` as 'beforeContextMenuShow', plugin as never);
  }

  #revealedCell(row: number, col: number): Element | { x: number; y: number } {
    const hot = this.#hot;
    const place = { row: row < 0 ? undefined : row, col: col < 0 ? undefined : col };
    hot.scrollViewportTo(place);
    const { left, right, top } = screenBoxOf(hot.kit.frame);
    const cell = hot.getCell(row, col) ?? hot.getCell(hot.getFirstPartiallyVisibleRow(), col);
    return cell ?? { x: hot.isRtl() ? right : left, y: top };
  }

  /** The document cannot see into a closed shadow root, so what happens in the grid is judged on its own element. */
  #closeOnOutside(anchor: object): void {
    const { rootElement, rootDocument } = this.#hot;
    const options = { passive: true, signal: this.#life.signal };
    let lastInside: Event | undefined;
    const onGridEvent = (event: Event): void => {
      const path = event.composedPath();
      // The header's button closes its own menu, on the click.
      const isOnButton = path.includes(anchor as Element) && (path[0] as Element).matches('.changeType');
      if (isOnButton || this.#boxes.some(({ element }) => path.includes(element))) lastInside = event;
      else this.close();
    };
    for (const type of ['pointerdown', 'wheel', 'focusin']) {
      rootElement.addEventListener(type, onGridEvent, { ...options, capture: true });
      rootDocument.addEventListener(type, (event) => event === lastInside || this.close(), options);
    }
  }

  #show(box: MenuBox, anchor: Element | { x: number; y: number }, options: PortalOptions): void {
    const { element } = box;
    const entryOf = (event: Event): HTMLElement | undefined =>
      event.composedPath().find((node): node is HTMLElement => box.entries.has(node as HTMLElement));
    this.#boxes.push(box);
    box.portal.show(anchor, options);
    element.addEventListener('keydown', (event) => this.#onKeyDown(event, box, entryOf(event)));
    element.addEventListener('click', (event) => this.#choose(box, entryOf(event), event));
    element.addEventListener('pointerdown', (event) => entryOf(event) || this.#closeFrom(this.#boxes.indexOf(box) + 1));
    element.addEventListener('mousemove', (event) => this.#onHover(box, entryOf(event)));
    element.addEventListener('mouseleave', () => clearTimeout(this.#hover));
    element.addEventListener('contextmenu', (event) => {
      if (!(event.target as Element).matches(':read-write')) event.preventDefault();
    });
  }

  #closeFrom(level: number): void {
    clearTimeout(this.#hover);
    for (const { portal, opener, element } of this.#boxes.splice(level).reverse()) {
      if (opener && element.matches(':focus-within')) opener.focus({ preventScroll: true });
      if (opener) opener.ariaExpanded = 'false';
      portal.remove();
    }
  }

  /** Shows the entry's submenu if it has one, in place of any other. */
  #expand(box: MenuBox, entry: HTMLElement): MenuBox | undefined {
    const level = this.#boxes.indexOf(box) + 1;
    if (this.#boxes[level]?.opener === entry) return this.#boxes[level];
    this.#closeFrom(level);
    const item = box.entries.get(entry);
    const items = item?.submenu && !entry.ariaDisabled ? this.#commands.shown(item) : [];
    if (!items.length) return;
    const submenu = new MenuBox(this.#subject, this.#commands, items, entry.textContent ?? '', entry);
    entry.ariaExpanded = 'true';
    this.#show(submenu, entry, this.#beside);
    return submenu;
  }

  #choose(box: MenuBox, entry: HTMLElement | undefined, event: Event): void {
    const item = entry && box.entries.get(entry);
    if (!item || entry.ariaDisabled) return;
    if (item.submenu) {
      const submenu = this.#expand(box, entry);
      return submenu && focusablesIn(submenu.element)[0]?.focus({ preventScroll: true });
    }
    this.close();
    this.#commands.run(item, event);
  }

  #onHover(box: MenuBox, entry: HTMLElement | undefined): void {
    clearTimeout(this.#hover);
    if (!entry) return;
    // A pointer that strays must not take the caret out of a panel's field.
    if (!focusedElement(entry)?.closest('.ht-menu-panel')) box.focus(entry, { preventScroll: true });
    this.#hover = setTimeout(() => this.#expand(box, entry), HOVER_TIME);
  }

  #onKeyDown(event: KeyboardEvent, box: MenuBox, entry: HTMLElement | undefined): void {
    if (event.defaultPrevented || event.isComposing) return;
    const { key } = event;
    const level = this.#boxes.indexOf(box);
    const [inwards, outwards] = this.#hot.isRtl() ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    clearTimeout(this.#hover);
    if (key === 'Tab' && box.hasPanels) return keepTabInside(event, box.element);
    if (key !== 'Escape' && !entry && event.target !== box.element) return;
    if (event.ctrlKey || event.metaKey || /^F\d/.test(key)) return;
    event.preventDefault();
    event.stopPropagation();

    if (level > 0 && (key === 'Escape' || key === outwards)) this.#closeFrom(level);
    else if (key === 'Escape' || key === 'Tab') this.close();
    else if (key === inwards) this.#choose(box, entry?.ariaHasPopup ? entry : undefined, event);
    else if (key === 'Enter' || (key === ' ' && !this.#isTyping(event))) this.#choose(box, entry, event);
    else {
      const next = this.#entryFor(event, [...box.entries.keys()], entry);
      if (next) this.#closeFrom(level + 1);
      box.focus(next);
    }
  }

  #isTyping({ timeStamp }: Event): boolean {
    return this.#typed.text !== '' && timeStamp - this.#typed.time < TYPING_TIME;
  }

  /** Where an arrow, Home, End or the first letters of a name lead. Disabled commands are passed over. */
  #entryFor(event: KeyboardEvent, entries: HTMLElement[], entry: HTMLElement | undefined): HTMLElement | undefined {
    const { key } = event;
    const isEnabled = (one: HTMLElement): boolean => !one.ariaDisabled;
    const after = entries.indexOf(entry as HTMLElement) + 1;
    const onwards = [...entries.slice(after), ...entries.slice(0, after)].filter(isEnabled);
    const text = key.length === 1 ? (this.#isTyping(event) ? this.#typed.text : '') + key.toLowerCase() : '';
    if (key !== 'Shift') this.#typed = { text, time: event.timeStamp };

    if (key === 'ArrowDown') return onwards[0];
    if (key === 'ArrowUp') return onwards.filter((one) => one !== entry).at(-1);
    if (key === 'Home' || key === 'PageUp') return entries.find(isEnabled);
    if (key === 'End' || key === 'PageDown') return entries.filter(isEnabled).at(-1);
    if (!text) return;
    const starts = (start: string) => (one: HTMLElement) => one.textContent?.trim().toLowerCase().startsWith(start);
    if (text.length > 1 && entry && starts(text)(entry)) return entry;
    // The same letter again goes on to the next name with it.
    return onwards.find(starts(text)) ?? (new Set(text).size === 1 ? onwards.find(starts(text[0])) : undefined);
  }
}

function pointOf(position: MenuPosition): { x: number; y: number } {
  return 'left' in position ? { x: position.left, y: position.top } : { x: position.clientX, y: position.clientY };
}

function keepTabInside(event: KeyboardEvent, element: HTMLElement): void {
  const stops = focusablesIn(element);
  if (event.shiftKey) stops.reverse();
  const focused = focusedElement(element);
  if (stops.length && focused !== element && focused !== stops.at(-1)) return;
  event.preventDefault();
  stops[0]?.focus();
}
