import type { Sheet } from '../graph/sheet.js';
import type { Value } from '../values/value.js';

/** Where a formula is being worked out. */
export interface Place {
  readonly sheet: Sheet;
  readonly row: number;
  readonly col: number;
  /** The values of the `LET`s and `LAMBDA`s around, outermost first. An argument that was left out is `undefined`. */
  readonly variables?: readonly (Value | undefined)[];
}

/** A compiled part of a formula. Formulas become closures, so no code is ever made from text. */
export type Expression = (place: Place) => Value;

/** What a part of a formula is compiled for. */
export interface Context {
  /** The names of `Place.variables`. */
  readonly variables: readonly string[];
  /** Whether `[Price]` is the whole column, and not this row's cell. */
  readonly takesColumns: boolean;
  /** Whether a reference to one cell must stay a reference. Otherwise it is read at once. */
  readonly takesReference: boolean;
  readonly level: number;
}

export function withVariables(place: Place, values: readonly (Value | undefined)[]): Place {
  const { sheet, row, col, variables = [] } = place;
  return { sheet, row, col, variables: [...variables, ...values] };
}
