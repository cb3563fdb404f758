import { createElement, pixels, setAttribute } from '../../dom/elements.js';
import { adoptStyles } from '../../dom/styles.js';
import type { Settings } from '../../model/settings/defaults.js';
import type { Mount } from '../mounting/mount.js';
import cellStyles from '../styles/cells.css?inline';
import forcedColorStyles from '../styles/forced-colors.css?inline';
import frameStyles from '../styles/frame.css?inline';
import spanStyles from '../styles/spans.css?inline';
import themeStyles from '../styles/theme.css?inline';
import type { Track } from './track.js';

const STYLES = themeStyles + frameStyles + cellStyles + spanStyles + forcedColorStyles;

function toLength(size: Settings['width']): string {
  const value = typeof size === 'function' ? size() : size;
  return value == null || value === '' ? '' : Number.isNaN(Number(value)) ? String(value) : `${value}px`;
}

/** The range of scroll positions for which the drawn cells fill the window. An open end is `undefined`. */
export type Reach = [least: number | undefined, most: number | undefined];

/** The elements around the rows. `frame.css` says what each is for. */
export class Frame {
  readonly element: HTMLElement;
  readonly scroller: HTMLElement;
  readonly canvas: HTMLElement;
  readonly table: HTMLElement;
  readonly head: HTMLElement;
  readonly frozenTop: HTMLElement;
  readonly body: HTMLElement;
  readonly frozenBottom: HTMLElement;
  readonly foot: HTMLElement;
  /** As tall as a one-line row in the present theme. */
  readonly gauge: HTMLElement;
  readonly #sizer: HTMLElement;
  readonly #carrier: HTMLElement;
  readonly #announcer: HTMLElement;
  readonly #mount: Mount;
  /** What was last written, to spare the browser from hearing it again. */
  readonly #written = new Map<HTMLElement, Record<string, string>>();

  constructor(mount: Mount) {
    this.#mount = mount;
    const add = (parent: Node, tag: keyof HTMLElementTagNameMap, className: string, role?: string): HTMLElement =>
      parent.appendChild(createElement(mount.container, tag, className, role));

    this.element = add(mount.root, 'div', 'ht-frame handsontable');
    this.scroller = add(this.element, 'div', 'ht-scroller');
    this.#sizer = add(this.scroller, 'div', 'ht-sizer');
    this.#carrier = add(add(this.#sizer, 'div', 'ht-rails'), 'div', 'ht-sheet');
    this.canvas = add(this.#carrier, 'div', 'ht-canvas');
    this.table = add(this.canvas, 'table', 'ht-table htCore', 'grid');
    this.head = add(this.table, 'thead', 'ht-head', 'rowgroup');
    this.frozenTop = add(this.table, 'tbody', 'ht-frozen-top', 'rowgroup');
    this.body = add(this.table, 'tbody', 'ht-body', 'rowgroup');
    this.frozenBottom = add(this.table, 'tbody', 'ht-frozen-bottom', 'rowgroup');
    this.foot = add(this.table, 'tfoot', 'ht-foot', 'rowgroup');
    this.gauge = add(this.element, 'div', 'ht-gauge');
    this.#announcer = add(this.element, 'div', 'ht-unseen', 'status');
    this.element.part.value = 'frame';
    this.scroller.part.value = 'scroller';
    this.scroller.tabIndex = -1;
  }

  /** Catches up with the place where the grid is mounted. */
  attach(): void {
    const { root } = this.#mount;
    if (this.element.parentNode !== root) root.append(this.element);
    adoptStyles(root, STYLES);
  }

  configure(settings: Settings, label: string): void {
    const { container } = this.#mount;
    this.#style(container, 'width', toLength(settings.width));
    this.#style(container, 'height', toLength(settings.height));
    this.#style(container, 'color-scheme', settings.theme === 'auto' ? 'light dark' : (settings.theme ?? ''));
    setAttribute(this.element, 'data-themed', settings.theme && '');
    this.#style(this.head, 'min-height', pixels(settings.columnHeaderHeight));
    setAttribute(this.element, 'dir', settings.layoutDirection === 'inherit' ? undefined : settings.layoutDirection);
    setAttribute(this.table, 'aria-label', label);
    setAttribute(this.table, 'aria-multiselectable', String(settings.selectionMode !== 'single'));
    setAttribute(this.table, 'aria-readonly', settings.readOnly ? 'true' : undefined);
  }

  /** `natural` is the size that the grid asks for when CSS gives it none. */
  resize(width: number, height: number, natural: { width: number; height: number }, followsPage: boolean): void {
    for (const element of [this.#sizer, this.canvas]) {
      this.#style(element, 'width', pixels(width));
      this.#style(element, 'height', pixels(height));
    }
    const rows = followsPage ? pixels(natural.height) : `min(${natural.height}px, 80vh)`;
    this.#style(this.element, 'grid-template', `minmax(0, ${rows}) / minmax(0, ${natural.width}px)`);
  }

  placeFrozenRows({ header, footer, lead, trail }: Track, [above, below]: [number, number]): void {
    this.#style(this.head, 'top', pixels(above));
    this.#style(this.frozenTop, 'top', pixels(above + header));
    this.#style(this.frozenTop, 'height', pixels(lead - header));
    this.#style(this.frozenBottom, 'bottom', pixels(below + footer));
    this.#style(this.frozenBottom, 'height', pixels(trail - footer));
    this.#style(this.foot, 'bottom', pixels(below));
  }

  /** Keeps the drawn cells in the window when the browser scrolls past them before they can be redrawn. */
  holdWithin([leastTop, mostTop]: Reach, [leastStart, mostStart]: Reach, width: number, height: number): void {
    this.#style(this.#carrier, 'top', pixels(mostTop && -mostTop));
    this.#style(this.#carrier, 'bottom', pixels(leastTop === undefined ? undefined : height + leastTop));
    this.#style(this.#carrier, 'inset-inline-start', pixels(mostStart && -mostStart));
    this.#style(this.#carrier, 'inset-inline-end', pixels(leastStart === undefined ? undefined : width + leastStart));
    // Firefox moves a sticky box for new insets without placing the sticky headers in it again, unless there is a
    // layout. A new limit on a size that is zero anyway causes one.
    const [down, across] = [(leastTop ?? 0) + (mostTop ?? 0), (leastStart ?? 0) + (mostStart ?? 0)];
    this.#style(this.#carrier, 'max-height', pixels(Math.abs(down)));
    this.#style(this.#carrier, 'max-width', pixels(Math.abs(across)));
  }

  /** Has a screen reader say `message`. */
  announce(message: string): void {
    // A new node is read out even when its text is the same.
    this.#announcer.replaceChildren(Object.assign(createElement(this.element, 'div'), { textContent: message }));
  }

  remove(): void {
    this.element.remove();
    for (const property of ['width', 'height', 'color-scheme']) this.#style(this.#mount.container, property, '');
  }

  #style(element: HTMLElement, property: string, value: string): void {
    const written = this.#written.get(element);
    if ((written?.[property] ?? '') === value) return;
    this.#written.set(element, { ...written, [property]: value });
    element.style.setProperty(property, value);
  }
}
