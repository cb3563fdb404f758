// `Handsontable.dom`: the small DOM operations that custom cells were written with.
import { classesIn } from '../dom/elements.js';
import { writeHtml } from '../kit/index.js';

type ClassNames = string | readonly string[] | null | undefined;
type Field = HTMLInputElement | HTMLTextAreaElement;

export const dom = {
  empty: (element: Element): void => element.replaceChildren(),
  addClass: (element: Element, className: ClassNames): void => element.classList.add(...classesIn(className ?? [])),
  removeClass: (element: Element, className: ClassNames): void =>
    element.classList.remove(...classesIn(className ?? [])),
  hasClass: (element: Element, className: string): boolean => element.classList.contains(className),

  addEvent<Kind extends Event>(target: EventTarget, type: string, listener: (event: Kind) => void): void {
    target.addEventListener(type, listener as EventListener);
  },
  removeEvent<Kind extends Event>(target: EventTarget, type: string, listener: (event: Kind) => void): void {
    target.removeEventListener(type, listener as EventListener);
  },
  /** In a `before` hook, keeps the event from the grid. */
  stopImmediatePropagation: (event: Event): void => event.stopImmediatePropagation(),
  stopPropagation: (event: Event): void => event.stopPropagation(),

  fastInnerText: (element: Element, text: string): void => element.replaceChildren(text),
  /** The HTML goes through DOMPurify unless `sanitize` is false. */
  fastInnerHTML(element: HTMLElement, html: string, sanitize = true): void {
    writeHtml(element, html, sanitize ? undefined : false);
  },

  outerWidth: (element: HTMLElement): number => element.offsetWidth,
  outerHeight: (element: HTMLElement): number => element.offsetHeight,
  innerWidth: (element: Element): number => element.clientWidth,
  innerHeight: (element: Element): number => element.clientHeight,
  /** From the corner of the page. */
  offset(element: Element): { top: number; left: number } {
    const { top, left } = element.getBoundingClientRect();
    const { scrollX = 0, scrollY = 0 } = element.ownerDocument.defaultView ?? {};
    return { top: top + scrollY, left: left + scrollX };
  },

  getCaretPosition: (field: Field): number => field.selectionStart ?? 0,
  getSelectionEndPosition: (field: Field): number => field.selectionEnd ?? 0,
  setCaretPosition(field: Field, start: number, end = start): void {
    field.focus();
    field.setSelectionRange(start, end);
  },
};
