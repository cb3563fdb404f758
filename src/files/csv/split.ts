import { checkLimit } from '../../kit/index.js';
import { CHUNK, countLineBreaks } from '../read-job.js';

const QUOTE = 0x22;
const SPACE = 0x20;
const CR = 0x0d;
const LF = 0x0a;

/** One row of a file. */
export interface Row<Bare = string> {
  cells: (string | Bare)[];
  /** The line on which it starts, from 1. */
  line: number;
  /** Whether any of its values is in quotes. */
  isQuoted: boolean;
}

/** Makes a cell of the part of a text that is a value without quotes. */
type TakeBare<Bare> = (text: string, start: number, end: number) => string | Bare;

const endsValue = (code: number, delimiter: number): boolean => code === delimiter || code === LF || code === CR;
const slice = (text: string, start: number, end: number): string => text.slice(start, end);

function afterPadding(text: string, start: number, delimiter: number): number {
  if (delimiter === SPACE) return start;
  while (start < text.length && text.charCodeAt(start) === SPACE) start++;
  return start;
}

function beforePadding(text: string, start: number, end: number): number {
  while (end > start && text.charCodeAt(end - 1) === SPACE) end--;
  return end;
}

function endOfBare(text: string, start: number, delimiter: number): number {
  let end = start;
  while (end < text.length && !endsValue(text.charCodeAt(end), delimiter)) end++;
  return end;
}

const afterLineEnd = (text: string, end: number): number =>
  Math.min(end + (text.startsWith('\r\n', end) ? 2 : 1), text.length);

/**
 * Splits delimited text into rows. It reads RFC 4180, and also any mix of line ends and spaces around values.
 * A quote that does not close at the end of a value is text, so that it cannot swallow the rows after it.
 */
export class Splitter<Bare = string> {
  /** The position in the text that has been reached. */
  position = 0;
  /** How many quotes so far have opened a value and not closed it. */
  strayQuotes = 0;
  firstStrayLine = 0;
  readonly #text: string;
  readonly #delimiter: number;
  readonly #takeBare: TakeBare<Bare>;
  /** Every row is gathered here and copied out, so that none has the spare room that an array keeps as it grows. */
  readonly #cells: (string | Bare)[] = [];
  #line = 1;

  constructor(text: string, delimiter: string, takeBare: TakeBare<Bare> = slice) {
    this.#text = text;
    this.#delimiter = delimiter.charCodeAt(0);
    this.#takeBare = takeBare;
  }

  /** `undefined` at the end of the text. An empty line is a row of one empty value. */
  nextRow(): Row<Bare> | undefined {
    const text = this.#text;
    if (this.position >= text.length) return undefined;
    const delimiter = this.#delimiter;
    const takeBare = this.#takeBare;
    const cells = this.#cells;
    const line = this.#line;
    let count = 0;
    let isQuoted = false;
    let end = this.position - 1;
    do {
      const start = afterPadding(text, end + 1, delimiter);
      if (start < text.length && text.charCodeAt(start) === QUOTE) {
        this.position = start;
        const quoted = this.#readQuoted();
        isQuoted ||= quoted !== undefined;
        cells[count++] = quoted ?? this.#readStray();
        end = this.position;
      } else {
        end = endOfBare(text, start, delimiter);
        cells[count++] = takeBare(text, start, beforePadding(text, start, end));
      }
      // The caller checks whole rows. This stops an endless one from filling the memory first.
      if (count > 2 * CHUNK) checkLimit('columns', count, 'the start of a row of the file');
    } while (end < text.length && text.charCodeAt(end) === delimiter);
    this.position = afterLineEnd(text, end);
    this.#line++;
    return { cells: cells.slice(0, count), line, isQuoted };
  }

  #readStray(): string {
    this.strayQuotes++;
    this.firstStrayLine ||= this.#line;
    const start = this.position;
    this.position = endOfBare(this.#text, start, this.#delimiter);
    return this.#text.slice(start, this.position).trimEnd();
  }

  /** `undefined`, with nothing read, if the quote is stray. */
  #readQuoted(): string | undefined {
    const text = this.#text;
    const start = this.position + 1;
    const firstQuote = text.indexOf('"', start);
    let close = firstQuote;
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if (close < 0) return undefined;
    const end = afterPadding(text, close + 1, this.#delimiter);
    if (end < text.length && !endsValue(text.charCodeAt(end), this.#delimiter)) return undefined;

    const value = text.slice(start, close);
    this.position = end;
    this.#line += countLineBreaks(value);
    return close === firstQuote ? value : value.replaceAll('""', '"');
  }
}
