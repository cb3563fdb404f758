// A request may come from anyone, so nothing is taken to have the shape that its type promises.
import { describe } from '../model/basics/errors.js';
import { isPlainObject } from '../model/basics/values.js';
import { SourceError } from '../source/source-error.js';
import { LIMITS } from './limits.js';

export const badRequest = (message: string): SourceError => new SourceError(message, { status: 400 });

export function mustBe(name: string, expected: string, value: unknown): SourceError {
  return badRequest(`${name} must be ${expected}, but it is ${describe(value)}.`);
}

export function checkCount(things: string, count: number, most: number): void {
  if (count <= most) return;
  throw badRequest(
    `A request may have ${most.toLocaleString('en')} ${things}, and this has ${count.toLocaleString('en')}.`,
  );
}

export function checkObject<Value>(name: string, value: Value): Value & Record<string, unknown> {
  if (isPlainObject(value)) return value;
  throw mustBe(name, 'an object', value);
}

/** A list that is left out is empty. */
export function checkList<Item>(name: string, list: Item[] | undefined, most = LIMITS.terms): Item[] {
  if (list == null) return [];
  if (!Array.isArray(list)) throw mustBe(name, 'an array', list);
  checkCount(`entries in ${name}`, list.length, most);
  return list;
}

export function checkObjects<Item>(name: string, list: Item[] | undefined, most?: number): Item[] {
  return checkList(name, list, most).map((item) => checkObject(`An entry of ${name}`, item));
}

/** Gives the entry of `choices` that `key` names. */
export function checkChoice<Choice>(name: string, key: unknown, choices: Record<string, Choice>): Choice {
  if (typeof key === 'string' && Object.hasOwn(choices, key)) return choices[key];
  throw mustBe(name, `one of ${Object.keys(choices).join(', ')}`, key);
}

/** A single value as text. A blank is `''`. */
export function checkText(name: string, value: unknown): string {
  if (value == null) return '';
  if (typeof value === 'object') throw mustBe(name, 'text, a number, true or false', value);
  const text = String(value);
  if (text.includes('\0')) throw badRequest(`${name} has a NUL character, which a database cannot hold.`);
  return text;
}

export function checkRange({ start, end }: { start: number; end: number }): void {
  if (!Number.isSafeInteger(start) || start < 0) throw mustBe('start', 'a whole number from 0', start);
  if (!Number.isSafeInteger(end) || end < start) throw mustBe('end', `a whole number from ${start}`, end);
  checkCount('rows', end - start, LIMITS.rows);
}
