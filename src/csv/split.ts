import Papa from 'papaparse';
import { CHUNK, countLineBreaks } from './reading.js';

/** Some rows of a file. */
export interface Batch {
  rows: string[][];
  /** The line on which each row starts, from 1. */
  lines: number[];
  /** The positions in the text of quotes that open a value and do not close it. */
  strayQuotes: number[];
  /** The position in the text that has been reached. */
  end: number;
}

/** The position of the first quote after `open` that is not doubled, or -1. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/**
 * Splits delimited text into rows, a chunk at a time. Papa Parse wants one kind of line end and no space before a
 * quote, and lets a stray quote swallow the rows after it, so each chunk is first rewritten as strict CSV.
 */
export function* split(text: string, delimiter: string): Generator<Batch> {
  const edge = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}\\r\\n`;
  const space = delimiter === ' ' ? '[]' : ' ';
  const padding = new RegExp(`(?<![^${edge}])${space}+|(?<! )${space}+(?![^${edge}])`, 'g');
  const opening = new RegExp(`"(?<=(?:^|[${edge}])${space}*")`, 'g');
  const closes = new RegExp(`${space}*(?![^${edge}])`, 'y');
  const rest = new RegExp(`[^${edge}]*`, 'y');
  const lineEnd = /\r\n?|\n|$/g;
  const from = (pattern: RegExp, start: number): RegExpExecArray | null => {
    pattern.lastIndex = start;
    return pattern.exec(text);
  };
  const tidy = (bare: string): string =>
    bare.length > 1 || bare < '!' ? bare.replace(/\r\n?/g, '\n').replace(padding, '') : bare;
  const endOfLine = (start: number): number => (from(lineEnd, start) ? lineEnd.lastIndex : text.length);

  let open = from(opening, 0)?.index ?? Infinity;
  for (let at = 0, line = 1; at < text.length;) {
    const strayQuotes: number[] = [];
    let end = endOfLine(at + CHUNK);
    let strict = '';
    let hasTallCells = false;
    while (open < end) {
      strict += tidy(text.slice(at, open));
      const close = closingQuote(text, open);
      if (close >= 0 && from(closes, close + 1)) {
        const quoted = text.slice(open, (at = close + 1));
        hasTallCells ||= /[\r\n]/.test(quoted);
        strict += quoted;
      } else {
        const value = from(rest, open)?.[0] ?? '';
        strayQuotes.push(open);
        strict += `"${value.trimEnd().replaceAll('"', '""')}"`;
        at = open + value.length;
      }
      if (at >= end) end = endOfLine(at);
      open = from(opening, at)?.index ?? Infinity;
    }
    strict += tidy(text.slice(at, end));
    at = end;

    const rows = Papa.parse<string[]>(strict, { delimiter, newline: '\n' }).data;
    if (strict.endsWith('\n')) rows.pop();
    const lines = rows.map((cells) => {
      const first = line;
      line += 1 + (hasTallCells ? countLineBreaks(cells.join()) : 0);
      return first;
    });
    yield { rows, lines, strayQuotes, end };
  }
}
