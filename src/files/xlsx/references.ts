// Formulas as text with references in it, so that they can be moved without being understood.
import { parseA1Ref, stringifyA1Ref, tokenize, tokenTypes } from '@borgar/fx';

/** A cell or a range. An edge is `null` where a reference takes whole rows or columns. */
export interface Range {
  top: number | null;
  left: number | null;
  bottom: number | null;
  right: number | null;
  $top?: boolean;
  $left?: boolean;
  $bottom?: boolean;
  $right?: boolean;
}

export interface Reference {
  /** None, the sheet's name, or another workbook and its sheet. */
  context: string[];
  range: Range;
}

export interface FormulaPart {
  type: string;
  value: string;
  reference?: Reference;
}

const RANGE_TYPES: string[] = [tokenTypes.REF_RANGE, tokenTypes.REF_BEAM];

export function splitFormula(formula: string): FormulaPart[] {
  return tokenize(formula).map(({ type, value }) => ({
    type,
    value,
    reference: RANGE_TYPES.includes(type) ? (parseA1Ref(value) as Reference | undefined) : undefined,
  }));
}

export const writeReference = (reference: Reference): string =>
  stringifyA1Ref(reference as Parameters<typeof stringifyA1Ref>[0]);

/** The formula with each reference as `move` gives it, or `undefined` if that has no place for one. */
export function moveReferences(
  parts: FormulaPart[],
  move: (reference: Reference) => Reference | undefined,
): string | undefined {
  let formula = '';
  for (const { value, reference } of parts) {
    const moved = reference && move(reference);
    if (reference && !moved) return undefined;
    formula += moved ? writeReference(moved) : value;
  }
  return formula;
}

/** The formula as it is when copied so many rows down and columns along. */
export function copyFormula(parts: FormulaPart[], down: number, along: number): string {
  const shift = (edge: number | null, isFixed: boolean | undefined, by: number): number | null =>
    edge === null || isFixed ? edge : edge + by;
  const copy = moveReferences(parts, ({ context, range }) => {
    const edges = {
      top: shift(range.top, range.$top, down),
      left: shift(range.left, range.$left, along),
      bottom: shift(range.bottom, range.$bottom, down),
      right: shift(range.right, range.$right, along),
    };
    const isOnSheet = Object.values(edges).every((edge) => edge === null || edge >= 0);
    return isOnSheet ? { context, range: { ...range, ...edges } } : undefined;
  });
  return copy ?? '=#REF!';
}

/** These tell or count where a cell is, so their results change when a header comes or goes. */
export const POSITIONAL_FUNCTIONS = ['ROW', 'OFFSET', 'ADDRESS', 'CELL'];

export const functionsIn = (parts: FormulaPart[]): string[] =>
  parts.filter(({ type }) => type === tokenTypes.FUNCTION).map(({ value }) => value.toUpperCase());

/** A file marks newer functions and their variables with prefixes that nobody types. */
export function typedFormula(stored: string): string {
  if (!stored.includes('_xl')) return `=${stored}`;
  return `=${stored.replace(/("[^"]*"|'[^']*')|\b_xl(?:fn|ws|pm)\./g, '$1')}`;
}
