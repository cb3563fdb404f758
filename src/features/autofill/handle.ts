import { CellCoords, createElement, isEmpty, type CellRange, type Grid, type Overlay } from '../../kit/index.js';
import styles from './autofill.css?inline';
import { reach } from './fill.js';

type FillTo = (row: number, col: number, asSeries?: boolean) => void;

/** The square at the selection's corner, to be dragged or double-clicked. */
export class FillHandle {
  readonly #hot: Grid;
  readonly #fillTo: FillTo;
  #overlay: Overlay | undefined;

  constructor(hot: Grid, fillTo: FillTo) {
    this.#hot = hot;
    this.#fillTo = fillTo;
  }

  remove(): void {
    this.#overlay?.remove();
  }

  place(): void {
    const hot = this.#hot;
    const ranges = hot.getSelectedRange();
    const corner =
      ranges?.length === 1 && !hot.kit.isEditing && !hot.getSettings().readOnly
        ? ranges[0].getBottomEndCorner()
        : undefined;
    if (!corner) this.#overlay?.hide();
    else (this.#overlay ??= this.#create()).show(corner.row, corner.col, corner.row, corner.col);
  }

  #create(): Overlay {
    const { kit } = this.#hot;
    const overlay = kit.createOverlay();
    const handle = overlay.box.appendChild(createElement(overlay.box, 'div', 'ht-fill-handle'));
    kit.addStyles(styles);
    handle.addEventListener('mousedown', (event) => {
      if (event.button === 0) this.#drag(event);
      this.#hot.runHooks('afterOnCellCornerMouseDown', event);
    });
    handle.addEventListener('dblclick', (event) => {
      this.#fillBesideNeighbour();
      this.#hot.runHooks('afterOnCellCornerDblClick', event);
    });
    return overlay;
  }

  #drag(press: MouseEvent): void {
    const hot = this.#hot;
    const source = hot.getSelectedRangeLast() as CellRange;
    const preview = hot.kit.createOverlay();
    let last: { row: number; col: number; event: MouseEvent } | undefined;
    preview.box.className = 'ht-fill-preview';
    press.preventDefault();
    hot.listen();
    hot.kit.drag(press, {
      move: (point) => {
        // The handle itself lies partly on the next cell.
        last = Math.hypot(point.dx, point.dy) > 6 ? point : undefined;
        const target = last && reach(hot, source, new CellCoords(last.row, last.col))?.target;
        if (target) preview.show(target.from.row, target.from.col, target.to.row, target.to.col);
        else preview.hide();
      },
      end: (isCancelled) => {
        preview.remove();
        // New data may have taken rows or columns away since the pointer last moved.
        if (!last || isCancelled || !hot.kit.rows.has(last.row) || !hot.kit.cols.has(last.col)) return;
        this.#fillTo(last.row, last.col, !last.event.ctrlKey && !last.event.altKey);
      },
    });
  }

  /** Fills the empty cells below, for as far as a column beside them has values. */
  #fillBesideNeighbour(): void {
    const hot = this.#hot;
    const source = hot.getSelectedRangeLast() as CellRange;
    const [start, end] = [source.getTopStartCorner(), source.getBottomEndCorner()];
    const has = (row: number, col: number): boolean => !isEmpty(hot.getDataAtCell(row, col));
    const cols = hot.kit.cols.shownBetween(start.col, end.col);
    let { row } = end;
    while ((has(row + 1, start.col - 1) || has(row + 1, end.col + 1)) && !cols.some((col) => has(row + 1, col))) row++;
    this.#fillTo(row, end.col);
  }
}
