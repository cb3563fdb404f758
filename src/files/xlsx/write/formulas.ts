// From the grid's formulas, whose references count records, to the file's, whose references count the rows written.
import { parse, tokenize, tokenTypes } from '@borgar/fx';
import { MAX_SHEET_COLUMNS, MAX_SHEET_ROWS } from '../address.js';
import {
  functionsIn,
  moveReferences,
  POSITIONAL_FUNCTIONS,
  splitFormula,
  type FormulaPart,
  type Reference,
} from '../references.js';
import { storedFunctionName } from './function-names.js';
import type { StoredName } from './package.js';
import type { SheetView } from './sheet-view.js';

export interface StoredFormula {
  /** Without its `=`. */
  text: string;
  /** Excel would otherwise take one cell of a range that stands where a value is expected. */
  isArray?: boolean;
}

/** In a formula, with its quotes. */
const LONGEST_TEXT = 257;
/** These give the same result however the rows of their ranges are sorted. */
const IN_ANY_ORDER =
  /^(?:(?:SUM|AVERAGE|COUNT|MIN|MAX)(?:A|IFS?)?|SUMPRODUCT|MEDIAN|STDEV.*|VAR.*|RANK.*|LARGE|SMALL|ROUND.*|ABS|IF|IFERROR|AND|OR)$/;
/** These take ranges as they are. In any other, or beside an operator, a range may be meant a cell at a time. */
const TAKES_RANGES =
  /^(?:(?:SUM|AVERAGE|COUNT|MIN|MAX)(?:A|IFS?)?|SUMPRODUCT|MEDIAN|STDEV.*|VAR.*|RANK.*|[VHX]?LOOKUP|X?MATCH|INDEX|SUBTOTAL)$/;

function isWellFormed(formula: string): boolean {
  try {
    return Boolean(parse(tokenize(formula)));
  } catch {
    return false;
  }
}

function isSeveralCells({ reference }: FormulaPart): boolean {
  if (!reference) return false;
  const { top, left, bottom, right } = reference.range;
  return top === null || left === null || top !== bottom || left !== right;
}

function needsArray(all: FormulaPart[]): boolean {
  const parts = all.filter(({ value }) => value.trim());
  const calls: string[] = [];
  return parts.some((part, at) => {
    if (part.value === '(') calls.push(parts[at - 1]?.value.toUpperCase() ?? '');
    if (part.value === ')') calls.pop();
    if (!isSeveralCells(part)) return false;
    const isArgument = /^[(,]$/.test(parts[at - 1]?.value) && /^[),]$/.test(parts[at + 1]?.value);
    return !isArgument || !TAKES_RANGES.test(calls.at(-1) ?? '');
  });
}

/** Translates the formulas of the sheets that go into one workbook. */
export class FormulaWriter {
  readonly names: StoredName[] = [];
  readonly #knownNames = new Set<string>();

  constructor(private readonly views: SheetView[]) {
    for (const [name, formula] of new Map(views.flatMap((view) => [...(view.formulas?.calculator.book.names ?? [])]))) {
      const stored = this.translate(formula, undefined);
      if (!stored) continue;
      this.names.push({ name, formula: stored.text });
      this.#knownNames.add(name.toUpperCase());
    }
  }

  /** `undefined` if it needs something that is not in the file, or not in one piece there. */
  translate(formula: string, own: SheetView | undefined): StoredFormula | undefined {
    // Excel refuses a whole file for one formula that it cannot read.
    if (!isWellFormed(formula)) return undefined;
    const parts = splitFormula(formula).slice(1);
    const functions = functionsIn(parts);
    const hasVariables = functions.includes('LET') || functions.includes('LAMBDA');
    const stored: FormulaPart[] = [];
    for (const part of parts) {
      const value = this.#storedText(part, hasVariables);
      if (value === undefined) return undefined;
      stored.push({ ...part, value });
    }
    const countsPlaces = functions.some((name) => name === 'INDIRECT' || POSITIONAL_FUNCTIONS.includes(name));
    if (countsPlaces && !this.views.every((view) => view.isInPlace)) return undefined;
    const inAnyOrder = functions.every((name) => IN_ANY_ORDER.test(name));
    const text = moveReferences(stored, (reference) => this.#move(reference, own, inAnyOrder));
    return text === undefined ? undefined : { text, isArray: needsArray(parts) };
  }

  #storedText({ type, value }: FormulaPart, hasVariables: boolean): string | undefined {
    if (type === tokenTypes.FUNCTION) return storedFunctionName(value);
    // A file has no spelling for `@` and `#` as operators, and no room for a long text.
    if (value === '@' || value === '#' || value.length > LONGEST_TEXT) return undefined;
    if (type === tokenTypes.REF_STRUCT || type === tokenTypes.UNKNOWN) return undefined;
    if (type !== tokenTypes.REF_NAMED || this.#knownNames.has(value.toUpperCase())) return value;
    return hasVariables ? `_xlpm.${value}` : undefined;
  }

  #move({ context, range }: Reference, own: SheetView | undefined, inAnyOrder: boolean): Reference | undefined {
    const isNamed = ({ formulaSheet }: SheetView): boolean => formulaSheet?.toLowerCase() === context[0].toLowerCase();
    const view = context.length ? this.views.find(isNamed) : own;
    if (!view || context.length > 1) return undefined;
    const moved = { context: context.length ? [view.name] : [], range: { ...range } };

    // A whole column would take in the header and the totals.
    if (range.top !== null || !view.isInPlace) {
      const hasRoom = range.top !== null && !view.hasTotals;
      const rows = view.rowPositions.ofRange(range.top ?? 0, range.bottom ?? Infinity, inAnyOrder, hasRoom);
      if (!rows || rows[0] >= MAX_SHEET_ROWS) return undefined;
      Object.assign(moved.range, { top: rows[0], bottom: Math.min(rows[1], MAX_SHEET_ROWS - 1) });
      if (range.top === null) Object.assign(moved.range, { $top: true, $bottom: true });
    }
    if (range.left === null) return view.colPositions.isUnmoved ? moved : undefined;
    const cols = view.colPositions.ofRange(range.left, range.right ?? MAX_SHEET_COLUMNS - 1, inAnyOrder, true);
    return cols && { ...moved, range: { ...moved.range, left: cols[0], right: cols[1] } };
  }
}
