// Warnings and errors. The readers have no grid to ask for its language, so they keep a phrase apart from its values.
import { fillIn, type Phrase } from '../kit/index.js';

/** A phrase, and what each `{name}` in it stands for. A value may be a wording itself. */
export interface Wording {
  phrase: Phrase;
  values?: Record<string, string | number | Wording>;
}

/** As `kit.phrase`. */
export type Translate = (phrase: Phrase, values: Record<string, unknown>) => string;

export const say = (phrase: Phrase, values?: Wording['values']): Wording => ({ phrase, values });

export function spell({ phrase, values = {} }: Wording, translate: Translate = fillIn): string {
  const texts = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'object' ? spell(value, translate) : value,
  ]);
  return translate(phrase, Object.fromEntries(texts));
}

interface FileErrorOptions extends ErrorOptions {
  type?: ErrorConstructor;
}

/** An error in English, which keeps its wording so that the element can tell it in another language. */
export function fileError(
  phrase: Phrase,
  values?: Wording['values'],
  { type = Error, ...options }: FileErrorOptions = {},
): Error {
  const wording = say(phrase, values);
  return Object.assign(new type(`hot-grid: ${spell(wording)}`, options), { wording });
}

export const formatCount = (number: number): string => number.toLocaleString('en-US');

/** A value from the file, to be shown in a message. */
export function quote(text: string, most = 40): string {
  return `"${text.length > most ? `${text.slice(0, most)}…` : text}"`;
}

/** The first of `count` places. */
export function andMore(first: string | number | Wording, count: number): string | number | Wording {
  return count > 1 ? say('{first} (and {count} more)', { first, count: formatCount(count - 1) }) : first;
}

/** There must be one at least. */
export function listOf(items: Wording[]): Wording {
  return items.reduce((first, next, index) =>
    say(index < items.length - 1 ? '{first}, {next}' : '{first} and {next}', { first, next }),
  );
}
