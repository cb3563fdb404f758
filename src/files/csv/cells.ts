/**
 * A value of delimited text while its column's type is not yet known. A short whole number is held as a number, which
 * takes no memory and no second reading. It is never zero, so a cell is falsy only if it is empty.
 */
export type Cell = string | number;

const ZERO = 0x30;
/** Engines keep a number of up to nine digits in the place of a pointer. */
const MOST_DIGITS = 9;

/** The cell for a part of a text. `String` gives that part back. */
export function cellAt(text: string, start: number, end: number): Cell {
  if (end - start > MOST_DIGITS) return text.slice(start, end);
  let number = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < (number ? 0 : 1) || digit > 9) return text.slice(start, end);
    number = number * 10 + digit;
  }
  return number || '';
}

export const textsOf = (cells: Cell[]): string[] => cells.map(String);
