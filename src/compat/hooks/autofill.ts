import type { Engine } from '../../grid/engine.js';
import type { CellValue, CellWrite, Hooks } from '../../kit/index.js';
import type { HookTaps } from './hook-taps.js';

type Place = { row: number; col: number };

const wrapped = (index: number, length: number): number => ((index % length) + length) % length;

/** Runs `beforeAutofillInsidePopulate` for each cell of a fill. */
export class AutofillHooks {
  readonly #engine: Engine;
  #direction: Parameters<Hooks['beforeAutofill']>[3] | undefined;
  #input: CellValue[][] = [];
  #start: Place = { row: 0, col: 0 };

  constructor(engine: Engine, taps: HookTaps) {
    this.#engine = engine;
    const { sheet, writer } = engine;
    taps.set('beforeAutofill', ([data, source, , direction]) => {
      this.#direction = direction;
      this.takeFrom(data, source.getTopStartCorner());
    });
    taps.set('afterAutofill', () => {
      this.#direction = undefined;
      this.#input = [];
    });
    writer.interceptors.add((write, writes, source, options) => {
      const isAsked = source === 'Autofill.fill' && sheet.hooks.has('beforeAutofillInsidePopulate');
      write(isAsked ? this.#offering(writes) : writes, source, options);
    });
  }

  /** The next fill repeats `input`, whose first value belongs at the visual place `start`. */
  takeFrom(input: CellValue[][], start: Place): void {
    this.#input = input;
    this.#start = start;
  }

  *#offering(writes: Iterable<CellWrite>): Iterable<CellWrite> {
    const { sheet } = this.#engine;
    const [direction, input, start] = [this.#direction, this.#input, this.#start];
    for (const write of writes) {
      const { visualRow, visualCol, readOnly } = sheet.properties(write.sourceRow, write.sourceCol);
      const row = wrapped(visualRow - start.row, input.length || 1);
      const index = { row, col: wrapped(visualCol - start.col, input[row]?.length || 1) };
      const answer = readOnly ? undefined : sheet.hooks.run('beforeAutofillInsidePopulate', index, direction, input);
      const value = (answer as { value?: CellValue } | null | undefined)?.value;
      yield value === undefined ? write : { ...write, value };
    }
  }
}
