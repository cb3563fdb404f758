import { CellCoords } from '../model/selection/range.js';
import type { InputParts } from './parts.js';

/** For `returnAfterTab`: remembers the column where a run of Tabs began, until something else moves the selection. */
export class TabRun {
  readonly #parts: Pick<InputParts, 'sheet' | 'selection'>;
  /** Where the run began, and the cell that it has reached. */
  #run: { sourceCol: number; reached: CellCoords | undefined } | undefined;

  constructor(parts: Pick<InputParts, 'sheet' | 'selection'>) {
    this.#parts = parts;
    const { sheet, selection } = parts;
    // Saving a cell may sort the rows or add a spare one. The selection goes along, and that is no move.
    sheet.rows.onChange(() => {
      if (this.#run) this.#run.reached = selection.active;
    });
    sheet.cols.onChange(({ remap }) => {
      if (!this.#run) return;
      this.#run = { sourceCol: remap(this.#run.sourceCol), reached: selection.active };
      if (this.#run.sourceCol < 0) this.end();
    });
  }

  /** The cell of the active row that is in the column where the run began, or the nearest one that shows. */
  get start(): CellCoords | undefined {
    const { sheet, selection } = this.#parts;
    if (!this.#run || !selection.active || !sheet.settings.returnAfterTab) return undefined;
    const visual = sheet.cols.toVisual(this.#run.sourceCol);
    if (visual < 0) return undefined;
    const col = [sheet.cols.nearestShown(visual, 1), sheet.cols.nearestShown(visual, -1)].find((one) => one >= 0);
    return col === undefined ? undefined : new CellCoords(selection.active.row, col);
  }

  /** Makes a Tab's `move` part of the run, or the start of one. */
  extend(move: () => void): void {
    const { sheet, selection } = this.#parts;
    const from = selection.active;
    if (!sheet.settings.returnAfterTab || !from?.isCell()) return move();
    const sourceCol = this.#run?.sourceCol ?? sheet.cols.toSource(from.col);
    this.end();
    move();
    this.#run = { sourceCol, reached: selection.active };
    sheet.hooks.add('afterSelection', this.#onSelection);
    sheet.hooks.add('afterDeselect', this.#onSelection);
  }

  end(): void {
    if (!this.#run) return;
    const { hooks } = this.#parts.sheet;
    this.#run = undefined;
    hooks.remove('afterSelection', this.#onSelection);
    hooks.remove('afterDeselect', this.#onSelection);
  }

  /** A paste or a click on a list's arrow selects the same cell again, which is no move either. */
  readonly #onSelection = (): void => {
    const { active, isMultiple } = this.#parts.selection;
    if (isMultiple || !active || !this.#run?.reached?.isEqual(active)) this.end();
  };
}
