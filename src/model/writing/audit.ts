import type { Sheet } from '../sheet.js';
import { needsValidation, type Validation } from './validation.js';
import { MOST_MARKED_VALID } from './writer.js';

/** Validates values that are already stored. */
export class Audit {
  readonly #sheet: Sheet;
  readonly #validation: Validation;
  /** The cells that wait for a slow validator. */
  readonly #waiting = new Set<{ sourceRow: number; sourceCol: number }>();

  constructor(sheet: Sheet, validation: Validation) {
    this.#sheet = sheet;
    this.#validation = validation;
    sheet.rows.onChange(({ remap }) => this.#waiting.forEach((cell) => (cell.sourceRow = remap(cell.sourceRow))));
    sheet.cols.onChange(({ remap }) => this.#waiting.forEach((cell) => (cell.sourceCol = remap(cell.sourceCol))));
  }

  /** Marks each cell as valid or not, then tells `done` whether all were valid. */
  check(cells: Iterable<[sourceRow: number, sourceCol: number]>, done?: (isValid: boolean) => void): void {
    const sheet = this.#sheet;
    let asked = 0;
    let isValid = true;
    // The loop below counts as one, so that an answer which comes at once does not seem to be the last.
    let unanswered = 1;
    const countAnswer = (): void => {
      unanswered--;
      if (unanswered === 0) done?.(isValid);
    };

    sheet.display.batch(() => {
      for (const [sourceRow, sourceCol] of cells) {
        const properties = sheet.properties(sourceRow, sourceCol);
        if (!needsValidation(properties) && properties.valid !== false) continue;
        const cell = { sourceRow, sourceCol };
        const value = sheet.value(sourceRow, sourceCol) ?? null;
        const sparingly = ++asked > MOST_MARKED_VALID;
        unanswered++;
        this.#waiting.add(cell);
        this.#validation.ask(value, properties, 'validateCells', (answer) => {
          if (!this.#waiting.delete(cell)) return;
          // A newer value has had a verdict of its own.
          if (
            cell.sourceRow >= 0 &&
            cell.sourceCol >= 0 &&
            Object.is(sheet.value(cell.sourceRow, cell.sourceCol) ?? null, value)
          ) {
            const verdict = this.#validation.conclude(answer, value, properties, 'validateCells');
            isValid &&= verdict.valid;
            if (!verdict.crashed) this.#validation.mark(cell.sourceRow, cell.sourceCol, verdict, sparingly);
            if (verdict.valid !== (properties.valid ?? true))
              sheet.display.batch(() => sheet.display.touchRow(cell.sourceRow));
          }
          countAnswer();
        });
      }
    });
    countAnswer();
  }

  /** Judges again the cells that are marked invalid, since new data may have mended them. */
  recheckInvalid(): void {
    const invalid = [...this.#sheet.cascade.cells].filter(([, , own]) => own.valid === false);
    if (invalid.length) this.check(invalid.map(([sourceRow, sourceCol]) => [sourceRow, sourceCol]));
  }

  /** Judges again the invalid cells whose values the owner has changed in the array. */
  recheckChanged(): void {
    const changed = [...this.#sheet.cascade.cells].filter((cell) => this.#validation.isMarkOutdated(cell));
    if (!changed.length) return;
    // A validator that renders would be asked again and again.
    for (const cell of changed) this.#validation.renewMark(cell);
    this.check(changed.map(([sourceRow, sourceCol]) => [sourceRow, sourceCol]));
  }

  cancel(): void {
    this.#waiting.clear();
  }
}
