// In the grid, A1 is the first record. Where a sheet's header becomes the grid's, every reference to that sheet moves
// up. A sheet keeps its header as a row if that would change what any formula means.
import type { ReadJob } from '../../read-job.js';
import { functionsIn, moveReferences, POSITIONAL_FUNCTIONS, splitFormula, type FormulaPart } from '../references.js';
import type { DefinedName, Worksheet } from '../workbook.js';

const FORMULAS_BETWEEN_PAUSES = 256;

const keyOf = (sheetName: string): string => sheetName.toLowerCase();

/** How many rows are taken off the top of each sheet. */
export class RowShifts {
  readonly #shifts = new Map<string, number>();

  of(sheetName: string): number {
    return this.#shifts.get(keyOf(sheetName)) ?? 0;
  }

  set(sheetName: string, rows: number): void {
    this.#shifts.set(keyOf(sheetName), rows);
  }

  /** Takes back the shift of every sheet whose top rows a formula needs. */
  async yieldTo(sheets: Worksheet[], names: DefinedName[], reading: ReadJob): Promise<void> {
    for (const { formula, sheet = '' } of names) this.#yieldToFormula(splitFormula(formula), sheet);
    let count = 0;
    for (const { name, formulas } of sheets) {
      // `Object.entries` does not visit the holes.
      for (const [row, cells] of Object.entries(formulas)) {
        for (const formula of Object.values(cells)) {
          if (![...this.#shifts.values()].some(Boolean)) return;
          if (Number(row) < this.of(name)) this.set(name, 0);
          this.#yieldToFormula(splitFormula(formula as string), name);
          if (++count % FORMULAS_BETWEEN_PAUSES === 0) await reading.pause('classify', 0);
        }
      }
    }
  }

  /** A formula of a sheet as the grid has it. `undefined` if it refers to rows that are gone. */
  move(formula: string, sheetName: string): string | undefined {
    if (![...this.#shifts.values()].some(Boolean)) return formula;
    return moveReferences(splitFormula(formula), (reference) => {
      const { context, range } = reference;
      const shift = context.length > 1 ? 0 : this.of(context[0] ?? sheetName);
      if (!shift || range.top === null || range.bottom === null) return reference;
      if (range.top < shift) return undefined;
      return { context, range: { ...range, top: range.top - shift, bottom: range.bottom - shift } };
    });
  }

  #yieldToFormula(parts: FormulaPart[], sheetName: string): void {
    const functions = functionsIn(parts);
    // Its references are texts, which may lead anywhere.
    if (functions.includes('INDIRECT')) this.#shifts.clear();
    // The text of a formula has the rows that it refers to.
    const isPositional = functions.some((name) => POSITIONAL_FUNCTIONS.includes(name) || name === 'FORMULATEXT');
    if (isPositional) this.set(sheetName, 0);
    for (const { reference } of parts) {
      if (!reference || reference.context.length > 1) continue;
      const target = reference.context[0] ?? sheetName;
      if (isPositional || (reference.range.top ?? 0) < this.of(target)) this.set(target, 0);
    }
  }
}
