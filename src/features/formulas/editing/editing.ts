import type { Grid } from '../../../kit/index.js';
import type { LiveSheet } from '../live-sheet.js';
import { CellEditing } from './cell-editing.js';
import { CutFormulas } from './cut-formulas.js';
import { Cuts } from './cuts.js';
import styles from './editing.css?inline';
import { FormulaBar } from './formula-bar.js';

/** What people type and move formulas with. A grid that has only column formulas never fetches it. */
export class Editing {
  readonly inCell: CellEditing;
  readonly cuts: Cuts;
  readonly cutFormulas: CutFormulas;
  readonly #hot: Grid;
  readonly #live: LiveSheet;
  #bar: FormulaBar | undefined;

  constructor(hot: Grid, live: LiveSheet) {
    this.#hot = hot;
    this.#live = live;
    this.inCell = new CellEditing(hot, live.sheet, (text) => this.#bar?.showDraft(text));
    this.cutFormulas = new CutFormulas(live.sheet);
    this.cuts = new Cuts(hot, live.sheet);
    hot.kit.addStyles(styles);
  }

  showBar(isShown: boolean): void {
    if (isShown === Boolean(this.#bar)) return;
    this.#bar?.remove();
    this.#bar = isShown ? new FormulaBar(this.#hot, this.#live) : undefined;
  }

  remove(): void {
    this.inCell.end();
    this.showBar(false);
  }
}
