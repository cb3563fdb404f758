import { spliced } from '../../../formulas/graph/rewriting.js';
import type { Sheet } from '../../../formulas/graph/sheet.js';
import type { Splice } from '../../../formulas/syntax/splice.js';
import { isFormula } from '../../../formulas/syntax/template.js';
import type { CellChange } from '../../../kit/index.js';

/** People cut, insert rows to make room, and then paste. The formulas on the clipboard must follow those rows too. */
export class CutFormulas {
  readonly #sheet: Sheet;
  /** What each formula on the clipboard has become. */
  readonly #present = new Map<string, string>();

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
  }

  noteCut(changes: CellChange[]): void {
    this.forget();
    for (const [, , oldValue] of changes) if (isFormula(oldValue)) this.#present.set(oldValue, oldValue);
  }

  follow(describe: () => Splice): void {
    if (!this.#present.size) return;
    const splice = describe();
    for (const [cut, formula] of this.#present) this.#present.set(cut, spliced(formula, this.#sheet, splice));
  }

  /** Brings the formulas of a paste up to date. */
  update(changes: (CellChange | null)[]): void {
    if (!this.#present.size) return;
    for (const change of changes) if (change) change[3] = this.#present.get(change[3]) ?? change[3];
  }

  forget(): void {
    this.#present.clear();
  }
}
