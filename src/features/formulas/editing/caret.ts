// What is being typed at the caret of a formula that is not finished.
import { tokenize } from '@borgar/fx';

/** A call that the caret is inside. */
export interface OpenCall {
  name: string;
  /** The index of the argument that the caret is in. */
  argument: number;
}

const isInText = (before: string): boolean => before.split('"').length % 2 === 0;

/** Whether a reference could come next. */
export function expectsOperand(text: string, start: number, end: number): boolean {
  const before = text.slice(0, start);
  return !isInText(before) && /[-+*/^&=<>(,:]\s*$/.test(before) && !/^[\w$"'([]/.test(text.slice(end));
}

/** The start of a function, a name or a `[column]` that ends at the caret. */
export function wordAt(text: string, caret: number): string | undefined {
  const before = text.slice(0, caret);
  if (isInText(before) || /^[\w.(]/.test(text.slice(caret))) return undefined;
  return /(?<=[-+*/^&=<>(,\s])(\[@?[^[\]]*|[\p{L}_][\p{L}\d_.]*)$/u.exec(before)?.[0];
}

export function callAt(text: string, caret: number): OpenCall | undefined {
  const open: OpenCall[] = [];
  let name = '';
  for (const { type, value } of tokenize(text.slice(0, caret))) {
    if (value === '(' || value === '{') open.push({ name, argument: 0 });
    else if (value === ')' || value === '}') open.pop();
    else if (value === ',' && open.length) open[open.length - 1].argument++;
    name = type === 'func' ? value.toUpperCase() : '';
  }
  return open.findLast((call) => call.name);
}

/** Puts text in place of a part of a field's, and tells of it as typing would. */
export function replaceText(field: TextField, start: number, end: number, text: string): void {
  field.setRangeText(text, start, end, 'end');
  field.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertReplacementText' }));
}

export type TextField = HTMLTextAreaElement | HTMLInputElement;
