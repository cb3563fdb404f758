// What the grid gives an editor's field at each opening, unless the editor's author has chosen something else.
import { setAttribute } from '../../dom/elements.js';

const written = new WeakMap<Element, Record<string, string>>();

/** Runs `write` only if `read` gives nothing, or what the last `write` left. */
function suggest(element: Element, name: string, read: () => string, write: () => void): void {
  const last = written.get(element) ?? {};
  if (read() && read() !== last[name]) return;
  write();
  written.set(element, { ...last, [name]: read() });
}

export function suggestAttribute(element: Element, name: string, value: string | number | undefined): void {
  suggest(
    element,
    name,
    () => element.getAttribute(name) ?? '',
    () => setAttribute(element, name, value),
  );
}

export function suggestStyle(element: HTMLElement, name: string, value: string): void {
  suggest(
    element,
    `style ${name}`,
    () => element.style.getPropertyValue(name),
    () => element.style.setProperty(name, value),
  );
}
