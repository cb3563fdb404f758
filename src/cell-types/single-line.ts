import { createElement, type TextEditor } from '../kit/index.js';

/** Gives a text editor an `<input>` in place of its `<textarea>`. */
export function useSingleLine(editor: TextEditor): HTMLInputElement {
  const input = createElement(editor.TEXTAREA, 'input', editor.TEXTAREA.className);
  Object.assign(input, { autocomplete: 'off', spellcheck: false, size: 1 });
  input.dataset.hotInput = '';
  editor.TEXTAREA.replaceWith(input);
  editor.TEXTAREA = input;
  editor.textareaStyle = input.style;
  return input;
}
