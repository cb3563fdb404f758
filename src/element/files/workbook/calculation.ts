import type { Calculator, WorkbookTables } from '../read.js';

/** Hands all sheets to the calculator, which keeps those that are out of view. */
export function fillCalculator(calculator: Calculator, { sheets, names = [] }: WorkbookTables): void {
  for (const { name, table, savedResults } of sheets) {
    const { rows: hiddenRows } = Object(table.settings?.hiddenRows) as { rows?: number[] };
    calculator.setSheet(name, table.data as never[][], { isoDates: true, hiddenRows, saved: savedResults });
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
