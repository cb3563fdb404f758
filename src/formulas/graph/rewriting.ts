// Makes the references of a whole book follow cells of one of its sheets: when rows or columns go in or out, or cells move.
import { afterMove, type Move } from '../syntax/move.js';
import { afterSplice, type Splice } from '../syntax/splice.js';
import { Template, type Rewording } from '../syntax/template.js';
import type { Sheet } from './sheet.js';
import type { InputChange } from './source.js';

/** Formulas as they were before they were rewritten, by `row,col` and the new text. */
type Originals = Map<string, string>;

/** It takes back all but the changes to the sheet's own formulas, which a grid's history has as edits. */
export type Undo = () => void;

/** `isTarget` is asked about the sheet that each reference names. */
function reworded(formula: string, reword: Rewording, isTarget: (sheet: string | undefined) => boolean): string {
  return new Template(formula).write((reference) => (isTarget(reference.sheet) ? reword(reference) : reference.text));
}

/** Rewords the references from `sheet` to `target`. A formula that is in `known` gets the text that it has there. */
function rewrite(sheet: Sheet, target: Sheet, reword: Rewording, known?: Originals): Originals {
  const { book, source, saved } = sheet;
  const isTarget = (name: string | undefined): boolean => (name ? book.sheet(name) : sheet) === target;
  const changes: InputChange[] = [];
  const originals: Originals = new Map();
  for (let row = 0; row < source.rowCount; row++) {
    for (let col = 0; col < source.colCount; col++) {
      const before = source.formula(row, col);
      if (!before || (sheet !== target && !before.includes('!'))) continue;
      const after = known?.get(`${row},${col}${before}`) ?? reworded(before, reword, isTarget);
      if (after === before) continue;
      changes.push([row, col, after]);
      saved.reword(row, col, before, after);
      if (sheet !== target) originals.set(`${row},${col}${after}`, before);
    }
  }
  source.write(changes, true);
  return originals;
}

/** `back` is for the formulas that are written between this and its undoing. */
function follow(target: Sheet, reword: Rewording, back: Rewording, keepsOwn: boolean): Undo {
  const { book } = target;
  const others = (): Sheet[] => book.sheets.filter((sheet) => sheet !== target);
  const isTarget = (name: string | undefined): boolean => (name ? book.sheet(name) === target : !others().length);
  const names = [...book.names].map(([name, before]) => ({ name, before, after: reworded(before, reword, isTarget) }));

  for (const { name, after } of names) book.names.set(name, after);
  if (!keepsOwn) rewrite(target, target, reword);
  const originals = new Map(others().map((sheet) => [sheet, rewrite(sheet, target, reword)]));
  book.reset();

  return () => {
    for (const { name, before, after } of names) if (book.names.get(name) === after) book.names.set(name, before);
    // `back` alone would not bring back a reference that became `#REF!`.
    for (const sheet of others()) rewrite(sheet, target, back, originals.get(sheet));
    book.reset();
  };
}

/** Call it once the sheet has its new rows or columns. With `keepsOwn`, the sheet's own formulas are left alone. */
export function followSplice(sheet: Sheet, splice: Splice, keepsOwn = false): Undo {
  const { saved } = sheet;
  sheet.saved = saved.after(splice);
  const opposite = { ...splice, isInsertion: !splice.isInsertion };
  const undo = follow(sheet, afterSplice(splice), afterSplice(opposite), keepsOwn);
  return () => {
    sheet.saved = saved;
    undo();
  };
}

/** A formula from `sheet` that is in no cell just now, as it would be had it stayed there. */
export const spliced = (formula: string, sheet: Sheet, splice: Splice): string =>
  reworded(formula, afterSplice(splice), (name) => !name || sheet.book.sheet(name) === sheet);

/** As `followSplice`, once the cells are in their new place. */
export const followMove = (sheet: Sheet, move: Move, keepsOwn: boolean): Undo =>
  follow(sheet, afterMove(move), ({ text }) => text, keepsOwn);
