// `Handsontable.dom`: the small DOM operations that custom cells were written with.
import { classesIn, drawnParent, isElement } from '../../dom/elements.js';
import { writeHtml } from '../../kit/index.js';

type ClassNames = string | readonly string[] | null | undefined;
type Field = HTMLInputElement | HTMLTextAreaElement;

/** The nearest of `node` and its ancestors that passes, with none above `until`. */
function nearest(node: Node | null, passes: (node: Node) => boolean, until?: Node): HTMLElement | null {
  for (; node && node !== until; node = drawnParent(node)) if (passes(node)) return node as HTMLElement;
  return null;
}

const styleOf = (element: Element): CSSStyleDeclaration =>
  (element.ownerDocument.defaultView ?? globalThis).getComputedStyle(element);

export const dom = {
  empty: (element: Element): void => element.replaceChildren(),
  addClass: (element: Element, className: ClassNames): void => element.classList.add(...classesIn(className ?? [])),
  removeClass: (element: Element, className: ClassNames): void =>
    element.classList.remove(...classesIn(className ?? [])),
  hasClass: (element: Element, className: string): boolean => element.classList.contains(className),

  /** `wanted` holds tag names and elements. */
  closest: (node: Node, wanted: readonly (string | Node)[], until?: Node): HTMLElement | null =>
    nearest(node, (one) => wanted.includes(one) || wanted.includes(one.nodeName), until),
  /** `parent` is an element or a selector. */
  isChildOf: (child: Node, parent: Node | string): boolean =>
    nearest(drawnParent(child), (one) =>
      typeof parent === 'string' ? isElement(one) && one.matches(parent) : one === parent,
    ) !== null,
  isInput: (element: HTMLElement): boolean => element.matches('input,select,textarea') || element.isContentEditable,
  isVisible: (element: Element): boolean => element.checkVisibility(),

  addEvent<Kind extends Event>(target: EventTarget, type: string, listener: (event: Kind) => void): void {
    target.addEventListener(type, listener as EventListener);
  },
  removeEvent<Kind extends Event>(target: EventTarget, type: string, listener: (event: Kind) => void): void {
    target.removeEventListener(type, listener as EventListener);
  },
  /** In a `before` hook, keeps the event from the grid. */
  stopImmediatePropagation: (event: Event): void => event.stopImmediatePropagation(),
  isImmediatePropagationStopped: (event: Event): boolean =>
    Reflect.get(event, 'isImmediatePropagationEnabled') === false,
  /** Every event is ready for `stopImmediatePropagation` as it is. */
  enableImmediatePropagation: (_event: Event): void => {},
  isLeftClick: (event: MouseEvent): boolean => event.button === 0,
  isRightClick: (event: MouseEvent): boolean => event.button === 2,
  pageX: (event: MouseEvent): number => event.pageX,
  pageY: (event: MouseEvent): number => event.pageY,
  stopPropagation: (event: Event): void => event.stopPropagation(),

  fastInnerText: (element: Element, text: string): void => element.replaceChildren(text),
  /** The HTML goes through DOMPurify unless `sanitize` is false. */
  fastInnerHTML(element: HTMLElement, html: string, sanitize = true): void {
    writeHtml(element, html, sanitize ? undefined : false);
  },

  getComputedStyle: styleOf,
  getStyle: (element: Element, name: string): string => Reflect.get(styleOf(element), name),
  /** The name and the value of an inline transform, or -1. */
  getCssTransform: ({ style }: HTMLElement): [string, string] | -1 =>
    style.transform ? ['transform', style.transform] : -1,
  resetCssTransform: ({ style }: HTMLElement): void => void style.removeProperty('transform'),

  getWindowScrollTop: (view: Pick<Window, 'scrollY'> = globalThis): number => view.scrollY,
  getWindowScrollLeft: (view: Pick<Window, 'scrollX'> = globalThis): number => view.scrollX,
  getScrollTop: (target: Element | Window): number =>
    isElement(target) ? target.scrollTop : (target as Window).scrollY,
  getScrollLeft: (target: Element | Window): number =>
    isElement(target) ? target.scrollLeft : (target as Window).scrollX,
  getScrollbarWidth(page: Document = globalThis.document): number {
    const probe = page.body.appendChild(page.createElement('div'));
    probe.style.cssText = 'position: absolute; visibility: hidden; overflow: scroll';
    const width = probe.offsetWidth - probe.clientWidth;
    probe.remove();
    return width;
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
