import { createElement, type TextEditor } from '../../kit/index.js';
import styles from './sign-button.css?inline';

/** Puts a button that changes the sign beside an editor's field, since an iPhone's keyboard for numbers has no minus. */
export function addSignButton({ hot, TEXTAREA: field, TEXTAREA_PARENT: holder }: TextEditor): void {
  const button = createElement(holder, 'button', 'ht-sign-button');
  button.type = 'button';
  button.tabIndex = -1;
  button.textContent = '±';
  button.ariaLabel = hot.kit.phrase('Change the sign');
  // The field keeps focus, and the keyboard stays up.
  button.addEventListener('mousedown', (event) => event.preventDefault());
  button.addEventListener('click', () => {
    field.value = field.value.startsWith('-') ? field.value.slice(1) : `-${field.value}`;
  });
  hot.kit.addStyles(styles);
  holder.append(button);
}
