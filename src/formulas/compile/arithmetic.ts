// Most formulas of a column are sums and products of numbers in the same row, and a sort asks for a million of their results.
// This is a short way for those. It gives `NaN` for a row with anything else in it, which then goes the ordinary way.
import type { AstExpression } from '@borgar/fx';
import type { Sheet } from '../graph/sheet.js';
import { add } from './operators.js';
import { readColumnReference } from './references.js';

export type Arithmetic = (row: number) => number;

/** Its closures call each other, so a long chain of operators is left to the ordinary way too. */
const MOST_LEVELS = 16;

const OPERATORS: Record<string, ((left: Arithmetic, right: Arithmetic) => Arithmetic) | undefined> = {
  '+': (left, right) => (row) => add(left(row), right(row)),
  '-': (left, right) => (row) => add(left(row), -right(row)),
  '*': (left, right) => (row) => left(row) * right(row),
  '/': (left, right) => (row) => {
    // Only here could an overflow or a division by 0 turn back into a number.
    const divisor = right(row);
    return Number.isFinite(divisor) ? left(row) / divisor : NaN;
  },
};

function columnOf(text: string, sheet: Sheet): Arithmetic | undefined {
  const { source } = sheet;
  const { left: col, width } = readColumnReference(text, sheet, false);
  if (width > 1 || source.columnFormulas?.has(col)) return undefined;
  return (row) => {
    const input = source.input(row, col);
    return typeof input === 'number' ? input : NaN;
  };
}

/** Gives nothing for a formula that has more than numbers, `[columns]` and the four operators. */
export function compileArithmetic(node: AstExpression, sheet: Sheet, level = 0): Arithmetic | undefined {
  if (node.type === 'Literal') {
    const { value } = node;
    return typeof value === 'number' ? () => value : undefined;
  }
  if (node.type === 'ReferenceIdentifier') return node.kind === 'table' ? columnOf(node.value, sheet) : undefined;
  if (node.type !== 'BinaryExpression' || level > MOST_LEVELS) return undefined;
  const [left, right] = node.arguments.map((operand) => compileArithmetic(operand, sheet, level + 1));
  return left && right && OPERATORS[node.operator]?.(left, right);
}
