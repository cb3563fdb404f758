export type { CustomFunction, SheetOptions } from '../formulas/calculator.js';
export type { Input } from '../formulas/graph/source.js';
export { Calculator } from '../formulas/index.js';
export { FormulaError } from '../formulas/values/errors.js';
export type { Result } from '../formulas/values/value.js';
