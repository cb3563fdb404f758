// Makes the references of a whole book follow rows or columns that have gone into one of its sheets, or out of it.
import { formulaAfter, type Splice } from '../syntax/splice.js';
import type { Sheet } from './sheet.js';
import type { InputChange } from './source.js';

/** The formulas that a splice has changed, as they were before: by sheet, and then by `row,col` and the new text. */
type Originals = Map<Sheet, Map<string, string>>;

/** Returns the formulas that it changed. One that is in `known` gets the text that it has there. */
function rewrite(sheet: Sheet, spliced: Sheet, splice: Splice, known?: Map<string, string>): Map<string, string> {
  const { book, source, saved } = sheet;
  const isSpliced = (name: string | undefined): boolean => (name ? book.sheet(name) : sheet) === spliced;
  const changes: InputChange[] = [];
  const originals = new Map<string, string>();
  for (let row = 0; row < source.rowCount; row++) {
    for (let col = 0; col < source.colCount; col++) {
      const before = source.formula(row, col);
      if (!before || (sheet !== spliced && !before.includes('!'))) continue;
      const after = known?.get(`${row},${col}${before}`) ?? formulaAfter(before, splice, isSpliced);
      if (after === before) continue;
      changes.push([row, col, after]);
      saved.reword(row, col, before, after);
      if (sheet !== spliced) originals.set(`${row},${col}${after}`, before);
    }
  }
  source.write(changes, true);
  return originals;
}

/**
 * Call it once the sheet has its new rows or columns. With `keepsOwn`, the sheet's own formulas are left alone.
 * The result takes all of it back but the changes to those, which a grid's history has as edits.
 */
export function followSplice(spliced: Sheet, splice: Splice, keepsOwn = false): () => void {
  const { book, saved } = spliced;
  const others = (): Sheet[] => book.sheets.filter((sheet) => sheet !== spliced);
  const isSpliced = (name: string | undefined): boolean => (name ? book.sheet(name) === spliced : !others().length);
  const names = [...book.names].map(([name, before]) => ({
    name,
    before,
    after: formulaAfter(before, splice, isSpliced),
  }));

  for (const { name, after } of names) book.names.set(name, after);
  spliced.saved = saved.after(splice);
  if (!keepsOwn) rewrite(spliced, spliced, splice);
  const originals: Originals = new Map(others().map((sheet) => [sheet, rewrite(sheet, spliced, splice)]));
  book.reset();

  return () => {
    for (const { name, before, after } of names) if (book.names.get(name) === after) book.names.set(name, before);
    spliced.saved = saved;
    // The opposite splice alone would not bring back a reference that became `#REF!`.
    const opposite = { ...splice, isInsertion: !splice.isInsertion };
    for (const sheet of others()) rewrite(sheet, spliced, opposite, originals.get(sheet));
    book.reset();
  };
}
