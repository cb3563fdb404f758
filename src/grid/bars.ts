import type { RootPart } from 'lit';
import { createElement, setAttribute } from '../dom/elements.js';
import type { Sheet } from '../model/sheet.js';
import type { View } from '../view/view.js';
import styles from './bars.css?inline';

export interface BarOptions {
  /** Its CSS part, beside `bar`, and its class as `ht-bar-<name>`. */
  name: string;
  /** Above or below the table. */
  place: 'top' | 'bottom';
  /** The bars of one place go from the lowest number down. @default 0 */
  order?: number;
  /** Gives a Lit template, a node or text. A bar that gives Lit's `nothing` takes no room. */
  render(): unknown;
}

/** A strip above or below the table. It is drawn again whenever cells are, for another reason than scrolling. */
export interface Bar {
  readonly element: HTMLElement;
  /** Draws it again now. */
  update(): void;
  remove(): void;
}

type Fill = (content: unknown, element: HTMLElement) => RootPart | undefined;

let fill: Fill = (content, element) => void element.replaceChildren((content as Node | string | null) ?? '');

/** @internal Until this is called, a bar can hold only a node or text. */
export function drawBarsWith(render: Fill): void {
  fill = render;
}

interface Entry extends Required<BarOptions> {
  readonly element: HTMLElement;
  part?: RootPart;
}

/** The bars of a grid. They stand beside the frame wherever that is: in a shadow root, in light DOM or in a container. */
export class Bars {
  readonly #sheet: Sheet;
  readonly #view: View;
  readonly #holders: Record<BarOptions['place'], HTMLElement>;
  readonly #entries = new Set<Entry>();

  /** @internal */
  constructor(sheet: Sheet, view: View) {
    this.#sheet = sheet;
    this.#view = view;
    const holder = (place: string): HTMLElement =>
      createElement(view.frame.element, 'div', `ht-tokens ht-bars ht-bars-${place}`);
    this.#holders = { top: holder('top'), bottom: holder('bottom') };
    view.mount.addStyles(styles);
    sheet.hooks.add('afterRender', () => this.#entries.forEach((entry) => this.#draw(entry)));
    sheet.hooks.add('afterViewRender', () => this.#followFrame());
    sheet.hooks.add('afterDestroy', () => this.#entries.forEach((entry) => this.#remove(entry)));
  }

  /** Adds a bar and draws it. */
  add(options: BarOptions): Bar {
    const { name, place, order = 0 } = options;
    const element = createElement(this.#view.frame.element, 'div', `ht-bar ht-bar-${name}`);
    element.part.add('bar', name);
    const entry: Entry = { name, place, order, element, render: () => options.render() };
    const later = [...this.#entries].filter((other) => other.place === place && other.order > order);
    const next = [...this.#holders[place].children].find((child) => later.some((other) => other.element === child));
    this.#holders[place].insertBefore(element, next ?? null);
    this.#entries.add(entry);
    this.#followFrame();
    this.#draw(entry);
    return { element, update: () => this.#draw(entry), remove: () => this.#remove(entry) };
  }

  #draw(entry: Entry): void {
    if (!this.#entries.has(entry)) return;
    setAttribute(entry.element, 'dir', this.#view.frame.element.dir || undefined);
    this.#keepingFocus(entry, () => {
      try {
        entry.part = fill(entry.render(), entry.element);
      } catch (error) {
        this.#sheet.report(error);
      }
    });
    this.#view.expectResize();
  }

  #remove(entry: Entry): void {
    this.#entries.delete(entry);
    entry.part?.setConnected(false);
    this.#keepingFocus(entry, () => entry.element.remove());
    this.#followFrame();
    this.#view.expectResize();
  }

  /** When `change` takes away the control that has focus, the table gets it, and not the page. */
  #keepingFocus({ element }: Entry, change: () => void): void {
    const hadFocus = element.matches(':focus-within');
    change();
    const { activeElement, body } = element.ownerDocument;
    if (hadFocus && activeElement === body) this.#view.frame.scroller.focus({ preventScroll: true });
  }

  #followFrame(): void {
    const frame = this.#view.frame.element;
    for (const [place, holder] of Object.entries(this.#holders)) {
      if (!holder.firstChild) holder.remove();
      else if (holder.parentNode !== frame.parentNode) frame[place === 'top' ? 'before' : 'after'](holder);
    }
  }
}
