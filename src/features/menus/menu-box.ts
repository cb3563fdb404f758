import { createElement, setAttribute, type Portal } from '../../kit/index.js';
import { isSeparator, type Commands } from './commands.js';
import type { MenuItem, MenuSubject } from './types.js';

/**
 * One popup: the menu itself or a submenu. A `menu` role may hold only commands, so a popup with panels is a dialog,
 * and each run of commands in it is a menu.
 */
export class MenuBox {
  readonly element: HTMLElement;
  readonly portal: Portal;
  readonly hasPanels: boolean;
  /** The commands, by their elements and in order. */
  readonly entries = new Map<HTMLElement, MenuItem>();
  /** The entry whose submenu this is. */
  readonly opener: HTMLElement | undefined;
  readonly #subject: MenuSubject;

  constructor(subject: MenuSubject, commands: Commands, items: MenuItem[], label: string, opener?: HTMLElement) {
    const { kit } = subject.hot;
    this.#subject = subject;
    this.opener = opener;
    this.hasPanels = items.some((item) => item.isCommand === false);
    const className = `ht-menu ht${subject.kind}Menu`;
    const element = (this.element = createElement(kit.frame, 'div', className, this.hasPanels ? 'dialog' : 'menu'));
    element.ariaLabel = label;
    // Firefox leaves a control where it is if any of it is in view, even behind a panel's buttons.
    element.addEventListener('keyup', ({ key, target }) => {
      if (key === 'Tab') (target as Element).scrollIntoView({ block: 'nearest' });
    });
    element.tabIndex = -1;
    element.dir = subject.hot.isRtl() ? 'rtl' : 'ltr';
    this.portal = kit.createPortal(element);

    let list = this.hasPanels ? undefined : element;
    for (const item of items) {
      if (isSeparator(item)) {
        (list ?? element).append(createElement(element, 'div', 'ht-menu-separator', 'separator'));
      } else if (item.isCommand === false) {
        list = undefined;
        this.#render(item, element.appendChild(createElement(element, 'div', 'ht-menu-panel')), commands);
      } else {
        list ??= element.appendChild(createElement(element, 'div', '', 'menu'));
        list.ariaLabel = label;
        this.#addEntry(item, list, commands);
      }
    }
    const [first] = this.entries.keys();
    if (first) first.tabIndex = 0;
  }

  /** The commands are one stop for Tab, at the one that had focus last. */
  focus(entry: HTMLElement | undefined, options?: FocusOptions): void {
    if (!entry) return;
    for (const other of this.entries.keys()) other.tabIndex = other === entry ? 0 : -1;
    entry.focus(options);
  }

  /** Lets the commands with these keys share rows, which keeps a menu of tall items short. */
  putSideBySide(keys: string[]): void {
    for (const [entry, { key }] of this.entries) entry.classList.toggle('ht-shares-row', keys.includes(key ?? ''));
  }

  /** Keeps the commands at the end in sight while the panels before them scroll. */
  pinCommands(): void {
    const list = this.element.lastElementChild as HTMLElement;
    if (list.role !== 'menu') return;
    list.className = 'ht-menu-foot';
    // Its height depends on the menu's width, which is known only when the panels have been drawn.
    const view = list.ownerDocument.defaultView as Window & typeof globalThis;
    const note = (): void => this.element.style.setProperty('--_foot-height', `${list.offsetHeight}px`);
    new view.ResizeObserver(note).observe(list);
  }

  #addEntry(item: MenuItem, list: HTMLElement, commands: Commands): void {
    const role = 'checked' in item ? 'menuitemcheckbox' : 'menuitem';
    const entry = list.appendChild(createElement(list, 'div', 'ht-menu-item', role));
    entry.tabIndex = -1;
    if ('checked' in item) entry.ariaChecked = String(Boolean(commands.read(item.checked)));
    if (commands.read(item.disabled)) entry.ariaDisabled = 'true';
    if (item.submenu) Object.assign(entry, { ariaHasPopup: 'menu', ariaExpanded: 'false' });
    setAttribute(entry, 'data-key', item.key);
    this.#render(item, entry.appendChild(createElement(list, 'div', 'htItemWrapper')), commands);
    this.entries.set(entry, item);
  }

  #render(item: MenuItem, wrapper: HTMLElement, commands: Commands): void {
    const { hot, row, col } = this.#subject;
    try {
      const content = item.renderer ? item.renderer(hot, wrapper, row, col) : commands.read(item.name);
      if (content && content !== wrapper) wrapper.append(content);
    } catch (error) {
      hot.kit.report(error);
    }
  }
}
