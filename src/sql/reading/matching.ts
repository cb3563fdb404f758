// Looking for a person's text in a column, in any case.
import { sql } from 'kysely';
import { checkCount, checkText } from '../checks.js';
import type { Column } from '../columns/column.js';
import { LIMITS } from '../limits.js';
import { allOf, ALWAYS, anyOf, asText, type Sql } from '../logic.js';

/** Makes the wildcards of `like` plain text. A backslash would mean different things to different engines. */
const plain = (text: string): string => text.replace(/[!%_]/g, '!$&');

/** Both sides are folded by the database, so they agree even where it knows few letters. */
function isLike(column: Column, pattern: string): Sql {
  // Two letters have a second small form. Replacing them is slow, and of no use to a pattern that has neither.
  const hasTwoForms = /[sßσ]/iu.test(pattern);
  const folded = (text: Sql): Sql =>
    hasTwoForms ? sql`replace(replace(lower(${text}), 'ß', 'ss'), 'ς', 'σ')` : sql`lower(${text})`;
  const matchesBlanks = /^%+$/.test(pattern);
  return matchesBlanks ? ALWAYS : sql`${folded(column.text)} like ${folded(asText(sql.val(pattern)))} escape '!'`;
}

export const hasText = (column: Column, text: string): Sql => isLike(column, plain(text));
export const beginsWith = (column: Column, text: string): Sql => isLike(column, `${plain(text)}%`);
export const endsWith = (column: Column, text: string): Sql => isLike(column, `%${plain(text)}`);
export const contains = (column: Column, text: string): Sql => isLike(column, `%${plain(text)}%`);

/** Writing out every number and day of a table is slow, and most words cannot be part of one. */
function mayShow({ type }: Column, word: string): boolean {
  return type === 'text' || (type !== 'checkbox' && /^[-.\d]+$/.test(word));
}

/** Each word of `search` is in one of the columns. */
export function hasWords(columns: Column[], search: unknown): Sql {
  const words = checkText('search', search).match(/\S+/g) ?? [];
  checkCount('words in a search', words.length, LIMITS.terms);
  const isFound = (word: string): Sql =>
    anyOf(columns.filter((column) => mayShow(column, word)).map((column) => contains(column, word)));
  return allOf(words.map(isFound));
}
