// `*` is any text, `?` any character, and `~` makes the next character plain. Case does not count.
// The pieces between the stars are found one after another, since one expression with many `.*` can take for ever.
import { need, VALUE } from './errors.js';

/** As in Excel. */
const LONGEST_PATTERN = 255;

export const hasWildcards = (pattern: string): boolean => /[*?~]/.test(pattern);

/** The sources of regular expressions for what lies between the stars. */
function piecesOf(pattern: string): string[] {
  need(pattern.length <= LONGEST_PATTERN, VALUE);
  const pieces = [''];
  for (const [token] of pattern.matchAll(/~?./gs)) {
    if (token === '*') pieces.push('');
    else pieces[pieces.length - 1] += token === '?' ? '.' : token.slice(-1).replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
  }
  return pieces;
}

function finderOf(pieces: string[]): (text: string, from: number) => number {
  const expressions = pieces.map((piece) => new RegExp(piece, 'gis'));
  return (text, from) => {
    let start: number | undefined;
    for (const expression of expressions) {
      expression.lastIndex = from;
      const match = expression.exec(text);
      if (!match) return -1;
      start ??= match.index;
      from = match.index + match[0].length;
    }
    return start ?? -1;
  };
}

/** The first index from `from` at which a pattern is found, or -1. */
export const searchPattern = (pattern: string, text: string, from: number): number =>
  finderOf(piecesOf(pattern))(text, from);

/** A test of whether a value is text that a pattern matches as a whole. */
export function patternTest(pattern: string): (value: unknown) => boolean {
  const pieces = piecesOf(pattern);
  pieces[0] = `^${pieces[0]}`;
  pieces[pieces.length - 1] += '$';
  const find = finderOf(pieces);
  return (value) => typeof value === 'string' && find(value, 0) === 0;
}
