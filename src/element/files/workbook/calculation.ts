import type { Calculator, WorkbookTables } from '../read.js';

type ResultAt = Calculator['getValue'];

/**
 * Hands all sheets to the calculator, which keeps those that are out of view. `spare` gets them too, as they were
 * opened, once a result is not the one that was saved: it tells whether an edit is the cause.
 */
export function fillCalculator(calculator: Calculator, tables: WorkbookTables, spare: Calculator): void {
  // It then gives the saved result for `TODAY`, `RAND` and all that depends on them, which are bound to differ.
  spare.book.evaluator.refusesVolatile = true;
  fill(calculator, tables, (sheet, row, col) => {
    if (!spare.book.sheet(sheet)) fill(spare, tables);
    return spare.getValue(sheet, row, col);
  });
}

function fill(calculator: Calculator, { sheets, names = [] }: WorkbookTables, uneditedAt?: ResultAt): void {
  for (const { name, table, savedResults } of sheets) {
    const { rows: hiddenRows } = Object(table.settings?.hiddenRows) as { rows?: number[] };
    const unedited = uneditedAt?.bind(undefined, name);
    calculator.setSheet(name, table.data as never[][], { isoDates: true, hiddenRows, saved: savedResults, unedited });
  }
  // A calculator's names hold for all sheets. Formulas that use one which does not show Excel's results.
  const uses = new Map<string, number>();
  for (const { name } of names) uses.set(name.toUpperCase(), (uses.get(name.toUpperCase()) ?? 0) + 1);
  for (const { name, formula } of names.filter(({ name }) => uses.get(name.toUpperCase()) === 1)) {
    try {
      calculator.setName(name, formula);
    } catch {
      // So do those that use a name which it does not take.
    }
  }
}
