import { toText } from '../values/coerce.js';
import { checkLength } from '../values/effort.js';
import { isError, need, VALUE } from '../values/errors.js';
import { asTable, firstOf, Table } from '../values/value.js';
import { searchPattern } from '../values/wildcards.js';
import { allValuesOf, partsOf } from './collect.js';
import { EMPTY_IS_BLANK, fn, type FormulaFunction, type Functions } from './define.js';

/** The characters from 128 to 159 in Windows-1252, by which `CHAR` and `CODE` count. The others are as in Unicode. */
const FROM_128 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Joins texts, and gives up as soon as they are too long. */
export function joinTexts(texts: readonly string[], separatorAt: (index: number) => string = () => ''): string {
  let joined = texts[0] ?? '';
  for (let index = 1; index < texts.length; index++) {
    joined += separatorAt(index - 1) + texts[index];
    checkLength(joined.length);
  }
  return joined;
}

/** A negative count is refused before it is cut to a whole number. */
function count(number: number, least = 0): number {
  need(number >= least, VALUE);
  return Math.floor(number);
}

const finder = (indexOf: (wanted: string, text: string, from: number) => number): FormulaFunction =>
  fn(
    'wanted: text, text: text, start?: int',
    (wanted, text, start = 1) => {
      need(start >= 1 && start <= text.length + 1, VALUE);
      return indexOf(wanted, text, start - 1) + 1 || VALUE;
    },
    EMPTY_IS_BLANK,
  );

function firstCodeOf(text: string): number {
  need(text, VALUE);
  return text.codePointAt(0) as number;
}

/** Excel changes one letter for one, so `ß` stays. */
const upper = (text: string): string => text.replace(/[^ß]+/g, (run) => run.toUpperCase());

export const text: Functions = {
  LEN: fn('text: text', (text) => text.length),
  LEFT: fn('text: text, count?', (text, length = 1) => [...text].slice(0, count(length)).join(''), EMPTY_IS_BLANK),
  RIGHT: fn(
    'text: text, count?',
    (text, length = 1) => (count(length) ? [...text].slice(-count(length)).join('') : ''),
    EMPTY_IS_BLANK,
  ),
  MID: fn('text: text, start, count', (text, start, length) => text.slice(count(start, 1) - 1).slice(0, count(length))),
  REPLACE: fn('text: text, start, count, new_text: text', (text, start, length, inserted) => {
    const index = count(start, 1) - 1;
    return text.slice(0, index) + inserted + text.slice(index + count(length));
  }),
  SUBSTITUTE: fn(
    'text: text, old_text: text, new_text: text, instance?: int',
    (text, old, inserted, instance) => {
      need(instance === undefined || instance >= 1, VALUE);
      const replacementAt = (index: number): string => (!instance || index + 1 === instance ? inserted : old);
      return old ? joinTexts(text.split(old), replacementAt) : text;
    },
    EMPTY_IS_BLANK,
  ),
  FIND: finder((wanted, text, from) => text.indexOf(wanted, from)),
  SEARCH: finder(searchPattern),
  EXACT: fn('text: text, other: text', (text, other) => text === other),
  UPPER: fn('text: text', upper),
  LOWER: fn('text: text', (text) => text.toLowerCase()),
  PROPER: fn('text: text', (text) => text.toLowerCase().replace(/(?<![\p{L}\p{M}])\p{L}/gu, upper)),
  TRIM: fn('text: text', (text) => text.split(' ').filter(Boolean).join(' ')),
  CLEAN: fn('text: text', (text) => [...text].filter((character) => character >= ' ').join('')),
  REPT: fn('text: text, count', (text, times) => {
    checkLength(text.length * count(times));
    return text && text.repeat(count(times));
  }),
  CONCATENATE: fn('...text: text', (...texts) => joinTexts(texts)),
  CONCAT: fn('...text: raw', (...args) =>
    joinTexts(partsOf(args).flatMap((part) => asTable(part).filled().map(toText))),
  ),
  TEXTJOIN: fn('delimiter: raw, skip_empty: value, ...text: values', (delimiter, skipEmpty, ...args) => {
    // Left empty, it is `TRUE`.
    const skips = Boolean(skipEmpty ?? true);
    const delimiters = allValuesOf(asTable(delimiter)).map(toText);
    const values = partsOf(args).flatMap((part) =>
      skips && part instanceof Table ? part.filled() : allValuesOf(asTable(part)),
    );
    const texts = values.map(toText).filter((text) => text || !skips);
    return joinTexts(texts, (index) => delimiters[index % delimiters.length]);
  }),
  T: fn('value: raw', (given) => {
    const value = firstOf(given);
    return typeof value === 'string' || isError(value) ? value : '';
  }),
  CHAR: fn('code: int', (code) =>
    code >= 1 && code <= 255 ? (FROM_128[code - 128] ?? String.fromCharCode(code)) : VALUE,
  ),
  CODE: fn('text: text', (text) => {
    const code = firstCodeOf(text);
    if (FROM_128.includes(text[0])) return 128 + FROM_128.indexOf(text[0]);
    return code <= 255 ? code : '?'.charCodeAt(0);
  }),
  UNICHAR: fn('code: int', (code) => (code >= 1 && code <= 0x10ffff ? String.fromCodePoint(code) : VALUE)),
  UNICODE: fn('text: text', firstCodeOf),
  ENCODEURL: fn('text: text', (text) => {
    const bytes = new TextEncoder().encode(text);
    const escaped = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
    return Array.from(bytes, (byte) => /[\w.-]/.exec(String.fromCharCode(byte))?.[0] ?? escaped(byte)).join('');
  }),
};
