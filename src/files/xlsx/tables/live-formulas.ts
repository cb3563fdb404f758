// In the grid, A1 is the first record. Where a sheet's header becomes the grid's, every reference to that sheet moves
// up. A sheet keeps its header as a row if that would change what any formula means. The same goes for the rows of
// its groups and totals.
import type { ReadJob } from '../../read-job.js';
import { countBelow } from '../address.js';
import { functionsIn, moveReferences, POSITIONAL_FUNCTIONS, splitFormula, type FormulaPart } from '../references.js';
import type { Workbook, Worksheet } from '../workbook.js';

const FORMULAS_BETWEEN_PAUSES = 256;

const keyOf = (sheetName: string): string => sheetName.toLowerCase();

/** `FORMULATEXT` does too, since it gives references as they are written. */
const dependsOnPlace = (functions: string[]): boolean =>
  functions.some((name) => POSITIONAL_FUNCTIONS.includes(name) || name === 'FORMULATEXT');

/** Visits each formula with its sheet and row, which is -1 for that of a name, for as long as `goesOn` holds. */
async function eachFormula(
  { sheets, names }: Pick<Workbook, 'sheets' | 'names'>,
  reading: ReadJob,
  goesOn: () => boolean,
  visit: (parts: FormulaPart[], sheetName: string, row: number) => void,
): Promise<void> {
  for (const { formula, sheet = '' } of names) visit(splitFormula(formula), sheet, -1);
  let count = 0;
  for (const { name, formulas } of sheets) {
    // `Object.entries` does not visit the holes.
    for (const [row, cells] of Object.entries(formulas)) {
      for (const formula of Object.values(cells)) {
        if (!goesOn()) return;
        visit(splitFormula(formula as string), name, Number(row));
        if (++count % FORMULAS_BETWEEN_PAUSES === 0) await reading.pause('classify', 0);
      }
    }
  }
}

/** Of the sheets that would like to lose some rows, given in order, those whose formulas and others' allow that. */
export async function sheetsThatCanLose(
  wanted: Map<Worksheet, number[]>,
  workbook: Pick<Workbook, 'sheets' | 'names'>,
  reading: ReadJob,
): Promise<Worksheet[]> {
  const losses = new Map([...wanted].map(([{ name }, rows]) => [keyOf(name), rows]));
  const losesAny = (key: string, top: number, bottom: number): boolean => {
    const rows = losses.get(key) ?? [];
    return countBelow(rows, top) < countBelow(rows, bottom + 1);
  };
  const visit = (parts: FormulaPart[], sheetName: string, row: number): void => {
    const [own, functions] = [keyOf(sheetName), functionsIn(parts)];
    // A total goes with its row. One that reads another sheet counts, since its row may yet stay.
    if (losesAny(own, row, row) && parts.every(({ reference }) => !reference?.context.length)) return;
    if (functions.includes('INDIRECT')) losses.clear();
    const isPositional = dependsOnPlace(functions);
    if (isPositional) losses.delete(own);
    for (const { reference } of parts) {
      if (!reference) continue;
      const { context, range } = reference;
      const target = keyOf(context[0] ?? sheetName);
      if (isPositional || losesAny(target, range.top ?? 0, range.bottom ?? Infinity)) losses.delete(target);
    }
  };
  await eachFormula(workbook, reading, () => losses.size > 0, visit);
  return [...wanted.keys()].filter(({ name }) => losses.has(keyOf(name)));
}

/** How many rows are taken off the top of each sheet, and which out of its middle. */
export class RowShifts {
  readonly #shifts = new Map<string, number>();
  readonly #lostRows = new Map<string, number[]>();

  of(sheetName: string): number {
    return this.#shifts.get(keyOf(sheetName)) ?? 0;
  }

  set(sheetName: string, rows: number): void {
    this.#shifts.set(keyOf(sheetName), rows);
  }

  /** No formula refers to these rows, which are in order. */
  leaveOut(sheetName: string, rows: number[]): void {
    this.#lostRows.set(keyOf(sheetName), rows);
  }

  /** Takes back the shift of every sheet whose top rows a formula needs. */
  async yieldTo(workbook: Pick<Workbook, 'sheets' | 'names'>, reading: ReadJob): Promise<void> {
    const visit = (parts: FormulaPart[], sheetName: string, row: number): void => {
      if (row >= 0 && row < this.of(sheetName)) this.set(sheetName, 0);
      this.#yieldToFormula(parts, sheetName);
    };
    await eachFormula(workbook, reading, () => this.#shiftsAny, visit);
  }

  /** A formula of a sheet as the grid has it. `undefined` if it refers to rows that are gone. */
  move(formula: string, sheetName: string): string | undefined {
    if (!this.#shiftsAny && !this.#lostRows.size) return formula;
    return moveReferences(splitFormula(formula), (reference) => {
      const { context, range } = reference;
      if (context.length > 1 || range.top === null || range.bottom === null) return reference;
      const target = context[0] ?? sheetName;
      if (range.top < this.of(target)) return undefined;
      const moved = (row: number): number =>
        row - this.of(target) - countBelow(this.#lostRows.get(keyOf(target)) ?? [], row);
      return { context, range: { ...range, top: moved(range.top), bottom: moved(range.bottom) } };
    });
  }

  get #shiftsAny(): boolean {
    return [...this.#shifts.values()].some(Boolean);
  }

  #yieldToFormula(parts: FormulaPart[], sheetName: string): void {
    const functions = functionsIn(parts);
    // Its references are texts, which may lead anywhere.
    if (functions.includes('INDIRECT')) this.#shifts.clear();
    const isPositional = dependsOnPlace(functions);
    if (isPositional) this.set(sheetName, 0);
    for (const { reference } of parts) {
      if (!reference || reference.context.length > 1) continue;
      const target = reference.context[0] ?? sheetName;
      if (isPositional || (reference.range.top ?? 0) < this.of(target)) this.set(target, 0);
    }
  }
}
