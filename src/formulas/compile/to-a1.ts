import { toCol, type AstExpression } from '@borgar/fx';
import { takesColumns } from './calls.js';
import { readColumnReference } from './references.js';
import { parameterAt } from '../functions/define.js';
import type { Sheet } from '../graph/sheet.js';
import { parseFormula, plainName } from '../syntax/parse.js';
import { Template } from '../syntax/template.js';

function childrenOf(node: AstExpression): (AstExpression | null)[] {
  if (node.type === 'LetExpression') return [...node.declarations.map(({ init }) => init), node.body];
  if (node.type === 'LambdaExpression') return [node.body];
  return 'arguments' in node ? node.arguments : [];
}

/** A formula with addresses in place of `[Price]` and `[@Price]`, as it is for one row. Throws its error if it has a fault. */
export function toA1(text: string, sheet: Sheet, row: number): string {
  const edits: [start: number, end: number, address: string][] = [];
  const pending: [AstExpression | null, boolean][] = [[parseFormula(new Template(text).tokens), false]];
  for (const [node, isInRange] of pending) {
    if (!node) continue;
    if (node.type === 'ReferenceIdentifier' && node.kind === 'table' && node.loc) {
      const { left, width, isThisRow } = readColumnReference(node.value, sheet, isInRange);
      const [first, last] = [toCol(left), toCol(left + width - 1)];
      const inRow = width > 1 ? `${first}${row + 1}:${last}${row + 1}` : `${first}${row + 1}`;
      edits.push([node.loc[0], node.loc[1], isThisRow ? inRow : `${first}$1:${last}$${sheet.source.rowCount}`]);
    }
    const called = node.type === 'CallExpression' && sheet.book.functions.get(plainName(node.callee.name ?? ''));
    for (const [index, child] of childrenOf(node).entries()) {
      pending.push([child, isInRange || (called ? takesColumns(parameterAt(called, index)) : false)]);
    }
  }
  edits.sort(([a], [b]) => b - a);
  return edits.reduce((result, [start, end, address]) => result.slice(0, start) + address + result.slice(end), text);
}
