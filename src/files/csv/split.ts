import { checkLimit } from '../../kit/index.js';
import { CHUNK, countLineBreaks } from '../read-job.js';

const QUOTE = 0x22;
const SPACE = 0x20;
const CR = 0x0d;
const LF = 0x0a;

/** One row of a file. */
export interface Row {
  cells: string[];
  /** The line on which it starts, from 1. */
  line: number;
  /** Whether any of its values is in quotes. */
  isQuoted: boolean;
}

/**
 * Splits delimited text into rows. It reads RFC 4180, and also any mix of line ends and spaces around values.
 * A quote that does not close at the end of a value is text, so that it cannot swallow the rows after it.
 */
export class Splitter {
  /** The position in the text that has been reached. */
  position = 0;
  /** How many quotes so far have opened a value and not closed it. */
  strayQuotes = 0;
  firstStrayLine = 0;
  readonly #text: string;
  readonly #delimiter: number;
  #line = 1;

  constructor(text: string, delimiter: string) {
    this.#text = text;
    this.#delimiter = delimiter.charCodeAt(0);
  }

  /** `undefined` at the end of the text. An empty line is a row of one empty value. */
  nextRow(): Row | undefined {
    if (this.position >= this.#text.length) return undefined;
    const row: Row = { cells: [], line: this.#line, isQuoted: false };
    do {
      row.cells.push(this.#readValue(row));
      // The caller checks whole rows. This stops an endless one from filling the memory first.
      if (row.cells.length > 2 * CHUNK) checkLimit('columns', row.cells.length, 'the start of a row of the file');
    } while (this.#skip(this.#delimiter));
    this.#skip(CR);
    this.#skip(LF);
    this.#line++;
    return row;
  }

  #readValue(row: Row): string {
    this.position = this.#afterPadding(this.position);
    if (!this.#isAt(QUOTE)) return this.#readBare();
    const quoted = this.#readQuoted();
    if (quoted !== undefined) {
      row.isQuoted = true;
      return quoted;
    }
    this.strayQuotes++;
    this.firstStrayLine ||= this.#line;
    return this.#readBare().trimEnd();
  }

  #readBare(): string {
    const text = this.#text;
    const start = this.position;
    let end = start;
    while (!this.#endsValue(end)) end++;
    this.position = end;
    while (end > start && text.charCodeAt(end - 1) === SPACE) end--;
    return text.slice(start, end);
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
    if (!this.#endsValue(end)) return undefined;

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

  #endsValue(position: number): boolean {
    if (position >= this.#text.length) return true;
    const code = this.#text.charCodeAt(position);
    return code === this.#delimiter || code === LF || code === CR;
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
