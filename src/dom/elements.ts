// Questions about the DOM that must see through shadow roots and slots, and work for nodes of any window.

export function isElement(target: unknown): target is HTMLElement {
  return (target as Node | null)?.nodeType === 1;
}

/** The parent that a node is drawn in: its slot, its parent or its shadow host. */
export function drawnParent(node: Node): Node | null {
  return (node as Element).assignedSlot ?? node.parentNode ?? (node.nodeType === 11 ? (node as ShadowRoot).host : null);
}

/** Whether `node` is drawn inside `ancestor`, or is it. */
export function isDrawnIn(ancestor: Node, node: Node | null | undefined): boolean {
  while (node && node !== ancestor) node = drawnParent(node);
  return node === ancestor;
}

/** The element that really has focus, as far as can be seen from `near`. */
export function focusedElement(near: Node): HTMLElement | null {
  // A closed shadow root can only be seen from within, so the search goes outwards first.
  let root = near.getRootNode() as ShadowRoot;
  while (!root.activeElement && root.nodeType === 11 && root.host) root = root.host.getRootNode() as ShadowRoot;
  let focused = root.activeElement ?? near.ownerDocument?.activeElement ?? null;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement | null;
}

const FOCUSABLE = 'a[href],button,input,select,textarea,summary,iframe,[controls],[tabindex],[contenteditable]';

/** What Tab would stop at inside `parent`, in order. */
export function focusablesIn(parent: Element): HTMLElement[] {
  const assigned = (parent as HTMLSlotElement).assignedElements?.({ flatten: true });
  const children = (assigned ?? [...(parent.shadowRoot ?? parent).children]) as HTMLElement[];
  return children.flatMap((child) => {
    if (child.inert) return [];
    const isSkipped = child.matches(':disabled,[tabindex^="-"],[contenteditable=false]');
    const isStop = child.matches(FOCUSABLE) && !isSkipped && child.checkVisibility({ visibilityProperty: true });
    return isStop ? [child, ...focusablesIn(child)] : focusablesIn(child);
  });
}

export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  near: Node,
  tag: Tag,
  className?: string,
  role?: string,
): HTMLElementTagNameMap[Tag] {
  const element = (near.ownerDocument ?? (near as Document)).createElement(tag);
  if (className) element.className = className;
  if (role) element.setAttribute('role', role);
  return element;
}

/** Sets an attribute, or removes it for `undefined`. It writes nothing that is already so. */
export function setAttribute(element: Element, name: string, value: string | number | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/** Makes `text` the only content of `element`, reusing the text node that is there. */
export function setText(element: Element, text: string): void {
  const node = element.firstChild as Text | null;
  if (node?.nodeType !== 3 || node.nextSibling) element.replaceChildren(text);
  else if (node.data !== text) node.data = text;
}

/** The classes in a `className` setting. */
export function classesIn(className: string | readonly string[] | undefined): string[] {
  return [className ?? []].flat().join(' ').split(/\s+/).filter(Boolean);
}

export function pixels(length: number | undefined): string {
  return length === undefined ? '' : `${length}px`;
}
