import type { Phrase } from '../../api/phrase.js';
import { fillIn } from '../../model/basics/values.js';

/** What is known of an error beyond its code. */
export interface ErrorDetail {
  /** A sentence in English, in which `{name}` stands for `values.name`. */
  phrase: Phrase;
  values?: Record<string, string | number>;
  /** The index in the formula's text at which it is wrong. */
  position?: number;
}

/**
 * A result such as `#DIV/0!`. It is a value, and no `Error`: a million cells may hold one, and none needs a stack trace.
 * A function may return it or throw it.
 */
export class FormulaError {
  readonly code: string;
  /** @internal */
  readonly detail: ErrorDetail | undefined;

  constructor(code: string);
  /** @internal */
  constructor(code: string, detail: ErrorDetail | undefined);
  constructor(code: string, detail?: ErrorDetail) {
    this.code = code;
    this.detail = detail;
  }

  /** The cause in English, where more is known than the code tells. */
  get message(): string | undefined {
    return this.detail && fillIn(this.detail.phrase, this.detail.values);
  }

  /** In a malformed formula, the index of the character at which it is wrong. */
  get position(): number | undefined {
    return this.detail?.position;
  }

  toString(): string {
    return this.code;
  }

  toJSON(): string {
    return this.code;
  }
}

export const NULL = new FormulaError('#NULL!');
export const DIV0 = new FormulaError('#DIV/0!');
export const VALUE = new FormulaError('#VALUE!');
export const REF = new FormulaError('#REF!');
export const NUM = new FormulaError('#NUM!');
export const NA = new FormulaError('#N/A');
export const CALC = new FormulaError('#CALC!');
export const SPILL = new FormulaError('#SPILL!', { phrase: 'The result has more than one value.' });
export const CYCLE = new FormulaError('#CYCLE!', { phrase: 'The formula depends on a circle of references.' });

export const isError = (value: unknown): value is FormulaError => value instanceof FormulaError;

export const isNa = (value: unknown): boolean => isError(value) && value.code === NA.code;

/** No formula gives an infinity or `NaN`. */
export const finite = <Kind>(value: Kind): Kind | FormulaError =>
  typeof value === 'number' && !Number.isFinite(value) ? NUM : value;

/** Ends a function with `error`, unless `condition` holds. */
export function need(condition: unknown, error: FormulaError = NUM): asserts condition {
  if (!condition) throw error;
}

/** For a `catch`: gives a formula's error as a result, and lets all else go on. */
export function caught(thrown: unknown): FormulaError {
  if (isError(thrown)) return thrown;
  throw thrown;
}
