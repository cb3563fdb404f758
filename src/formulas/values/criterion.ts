import { booleanInText, numberInText } from './coerce.js';
import { compare, COMPARISONS, type KeyOf } from './compare.js';
import { FormulaError, isError } from './errors.js';
import type { Result } from './value.js';
import { hasWildcards, patternTest } from './wildcards.js';

/** A condition such as `">5"` or `"North*"`, as `COUNTIF` and its family take it. */
export interface Criterion {
  test(value: Result): boolean;
  /** If it asks for one value, the `criterionKey` of that, by which an index can find it. */
  key?: unknown;
}

/** To a criterion, the text `"5"` is equal to 5. */
export const criterionKey: KeyOf = (value) => {
  if (typeof value === 'string') return numberInText(value) ?? value.toLowerCase();
  // A code has capitals, so it is the key of no text.
  return isError(value) ? value.code : value;
};

const ERROR_CODE = /^#(N\/A|(NULL|DIV\/0|VALUE|REF|NUM|SPILL|CALC)!|NAME\?)$/i;

function operandOf(text: string): Result {
  if (ERROR_CODE.test(text)) return new FormulaError(text.toUpperCase());
  return numberInText(text) ?? booleanInText(text) ?? text;
}

function equalTo(operand: Result): Criterion {
  if (typeof operand === 'string' && hasWildcards(operand)) return { test: patternTest(operand) };
  const key = criterionKey(operand);
  return { key, test: (value) => criterionKey(value) === key };
}

export function criterionOf(given: Result): Criterion {
  if (typeof given !== 'string') return equalTo(given ?? 0);
  if (given === '') return { test: (value) => value === null || value === '' };
  const [sign = ''] = /^(<>|[<>]=?|=)/.exec(given) ?? [];
  const operand = operandOf(given.slice(sign.length));

  if (sign === '' || sign === '=') return operand === '' ? { test: (value) => value === null } : equalTo(operand);
  if (sign === '<>') {
    if (operand === '') return { test: (value) => value !== null };
    // Text is never equal to a number here, though it may be to `=`.
    const { test } = equalTo(operand);
    return { test: (value) => typeof value !== typeof operand || !test(value) };
  }
  if (operand === '') return { test: () => false };
  const holds = COMPARISONS[sign];
  return { test: (value) => value !== null && typeof value === typeof operand && holds(compare(value, operand)) };
}
