import { isRange, parseA1Ref, toCol, tokenize, type RangeA1, type ReferenceA1, type Token } from '@borgar/fx';
import { LIMITS, SHEET_COLS, SHEET_ROWS } from '../limits.js';

/** A reference to cells, as it is written in a formula. Whole columns have no rows, and whole rows no columns. */
export interface WrittenReference {
  text: string;
  /** Where it starts in the formula. */
  position: number;
  /** The name before the `!`. */
  sheet: string | undefined;
  /** That name as it is written, with its `!`. */
  prefix: string;
  /** The `:`, which may have dots beside it. A single cell has none. */
  colon: string | undefined;
  range: RangeA1;
}

/** Gives the new text of a reference. */
export type Rewording = (reference: WrittenReference) => string;

function referenceOf({ value: text }: Token, position: number): WrittenReference | undefined {
  const parsed = parseA1Ref(text, { allowNamed: false }) as ReferenceA1 | undefined;
  if (!parsed) return undefined;
  const prefix = text.slice(0, text.lastIndexOf('!') + 1);
  const colon = /\.?:\.?/.exec(text.slice(prefix.length))?.[0];
  return { text, position, sheet: parsed.context?.join(']') || undefined, prefix, colon, range: parsed.range };
}

const letters: string[] = [];

/** `undefined` once it has left the sheet. */
function cornerText(
  row: number | null,
  col: number | null,
  isRowFixed: boolean,
  isColFixed: boolean,
): string | undefined {
  let text = '';
  if (col !== null) {
    if (col < 0 || col >= SHEET_COLS) return undefined;
    text = (isColFixed ? '$' : '') + (letters[col] ??= toCol(col));
  }
  if (row === null) return text;
  return row < 0 || row >= SHEET_ROWS ? undefined : text + (isRowFixed ? '$' : '') + (row + 1);
}

const moved = (index: number | null | undefined, isFixed: boolean | null | undefined, by: number): number | null =>
  index == null ? null : index + (isFixed ? 0 : by);

/** A reference as text, with its relative parts moved by some rows and columns. */
export function referenceText({ prefix, colon, range }: WrittenReference, rows = 0, cols = 0): string {
  const { top, left, bottom, right, $top, $left, $bottom, $right } = range;
  const from = cornerText(moved(top, $top, rows), moved(left, $left, cols), !!$top, !!$left);
  if (!colon) return from ? prefix + from : '#REF!';
  const to = cornerText(moved(bottom, $bottom, rows), moved(right, $right, cols), !!$bottom, !!$right);
  return from && to ? prefix + from + colon + to : '#REF!';
}

/** A formula's text, cut at its references, so that it can be written again with others. It may be malformed. */
export class Template {
  readonly tokens: Token[];
  readonly references: WrittenReference[] = [];
  /** The text before each reference, and after the last. */
  readonly #between: string[] = [''];

  constructor(text: string) {
    const isReadable = text.length <= LIMITS.formulaLength;
    this.tokens = isReadable ? tokenize(text) : [{ type: 'unknown', value: text }];
    let position = 0;
    for (const token of this.tokens) {
      const reference = isRange(token) ? referenceOf(token, position) : undefined;
      if (reference) {
        this.references.push(reference);
        this.#between.push('');
      } else {
        this.#between[this.references.length] += token.value;
      }
      position += token.value.length;
    }
  }

  write(textOf: Rewording): string {
    let text = this.#between[0];
    for (let index = 0; index < this.references.length; index++) {
      text += textOf(this.references[index]) + this.#between[index + 1];
    }
    return text;
  }

  /** The text as it is when copied by some rows and columns. */
  shifted(rows: number, cols: number): string {
    return this.write((reference) => referenceText(reference, rows, cols));
  }

  /** Text that is the same for all copies of a formula, given the cell that this one is in. */
  shapeAt(row: number, col: number): string {
    return this.write(({ prefix, colon, range }) => {
      const { top, left, bottom, right, $top, $left, $bottom, $right } = range;
      const rows = [moved(top, $top, -row), $top, moved(bottom, $bottom, -row), $bottom];
      const cols = [moved(left, $left, -col), $left, moved(right, $right, -col), $right];
      return `\0${prefix}${colon}${rows},${cols}\0`;
    });
  }
}

/** Whether a cell's input is a formula. A lone `=` is text. */
export const isFormula = (input: unknown): input is `=${string}` =>
  typeof input === 'string' && input.length > 1 && input[0] === '=';

/** A formula as it is when copied by some rows and columns. What leaves the sheet becomes `#REF!`. */
export const shiftFormula = (text: string, rows: number, cols: number): string =>
  new Template(text).shifted(rows, cols);
