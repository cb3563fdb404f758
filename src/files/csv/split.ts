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
    const cells = this.#cells;
    const line = this.#line;
    let count = 0;
    let isQuoted = false;
    do {
      this.position = this.#afterPadding(this.position);
      const opensQuote = this.#isAt(QUOTE);
      const quoted = opensQuote ? this.#readQuoted() : undefined;
      isQuoted ||= quoted !== undefined;
      cells[count++] = quoted ?? (opensQuote ? this.#readStray() : this.#readBare());
      // The caller checks whole rows. This stops an endless one from filling the memory first.
      if (count > 2 * CHUNK) checkLimit('columns', count, 'the start of a row of the file');
    } while (this.#skip(this.#delimiter));
    this.#skip(CR);
    this.#skip(LF);
    this.#line++;
    return { cells: cells.slice(0, count), line, isQuoted };
  }

  #readBare(): string | Bare {
    const text = this.#text;
    const start = this.position;
    let end = this.#endOfBare(start);
    this.position = end;
    while (end > start && text.charCodeAt(end - 1) === SPACE) end--;
    return this.#takeBare(text, start, end);
  }

  #readStray(): string {
    this.strayQuotes++;
    this.firstStrayLine ||= this.#line;
    const start = this.position;
    this.position = this.#endOfBare(start);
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
    const end = this.#afterPadding(close + 1);
    if (end < text.length && !endsValue(text.charCodeAt(end), this.#delimiter)) return undefined;

    const value = text.slice(start, close);
    this.position = end;
    this.#line += countLineBreaks(value);
    return close === firstQuote ? value : value.replaceAll('""', '"');
  }

  #afterPadding(start: number): number {
    if (this.#delimiter === SPACE) return start;
    let end = start;
    while (end < this.#text.length && this.#text.charCodeAt(end) === SPACE) end++;
    return end;
  }

  #endOfBare(start: number): number {
    const text = this.#text;
    const delimiter = this.#delimiter;
    let end = start;
    while (end < text.length && !endsValue(text.charCodeAt(end), delimiter)) end++;
    return end;
  }

  #isAt(code: number): boolean {
    return this.position < this.#text.length && this.#text.charCodeAt(this.position) === code;
  }

  /** Moves past a character, if it is the next one. */
  #skip(code: number): boolean {
    const isNext = this.#isAt(code);
    if (isNext) this.position++;
    return isNext;
  }
}
