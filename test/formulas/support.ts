import { expect } from '@open-wc/testing';
import { Calculator, FormulaError } from 'hot-grid/formulas';

/** A calculator with one sheet, `S`. */
export function calculatorWith(rows = []) {
  const calculator = new Calculator();
  calculator.setSheet('S', rows);
  return calculator;
}

/** An error is given as its code. */
export const plain = (result) => (result instanceof FormulaError ? result.code : result);

/** The result of a formula, written without its `=`, in a cell far from `rows`. */
export function resultOf(formula, rows = []) {
  const calculator = calculatorWith(rows);
  calculator.setCell('S', 99, 9, `=${formula}`);
  return calculator.getValue('S', 99, 9);
}

/** Takes pairs of a formula and its result. */
export function expectResults(pairs, rows = []) {
  expect(pairs.map(([formula]) => [formula, plain(resultOf(formula, rows))])).to.deep.equal(pairs);
}
