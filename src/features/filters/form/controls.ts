import { createElement, type Grid, type Phrase } from '../../../kit/index.js';

export function button(hot: Grid, english: Phrase, onClick: () => void, className?: string): HTMLButtonElement {
  const element = createElement(hot.kit.frame, 'button', className);
  element.type = 'button';
  element.textContent = hot.kit.phrase(english);
  element.addEventListener('click', onClick);
  return element;
}

/** `choices` are English names by their values. */
export function select(hot: Grid, label: string, choices: [string, Phrase][], chosen: string): HTMLSelectElement {
  const element = createElement(hot.kit.frame, 'select');
  element.ariaLabel = label;
  for (const [value, english] of choices) {
    element.append(Object.assign(createElement(element, 'option'), { value, text: hot.kit.phrase(english) }));
  }
  element.value = chosen;
  return element;
}

export function box(hot: Grid, className: string, ...content: (Node | string)[]): HTMLElement {
  const element = createElement(hot.kit.frame, 'div', className);
  element.append(...content);
  return element;
}
