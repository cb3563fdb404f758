import { sequence, type Grid } from '../../kit/index.js';

/** The pauses before each look, in milliseconds. Nothing tells when an element has drawn inside its shadow root. */
const PAUSES = [0, 50, 150, 300, 500, 1000, 2000];

/** Looks again at drawn cells whose content may come late: elements, framework components and images. */
export class LateContent {
  readonly #hot: Grid;
  readonly #look: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(hot: Grid, look: () => void, signal: AbortSignal) {
    this.#hot = hot;
    this.#look = look;
    hot.kit.frame.addEventListener('load', () => this.expect(), { capture: true, signal });
    signal.addEventListener('abort', () => clearTimeout(this.#timer));
  }

  /** Looks a few times, at growing intervals, and then no more. */
  expect(looksDone = 0): void {
    clearTimeout(this.#timer);
    if (looksDone === PAUSES.length || !this.#hot.rootElement.isConnected) return;
    this.#timer = setTimeout(() => {
      this.#look();
      this.expect(looksDone + 1);
    }, PAUSES[looksDone]);
  }
}

/** The width that the drawn cells of a column need, if one of them holds elements that do not fit. Else 0. */
export function overflowWidth(hot: Grid, col: number): number {
  const rows = [-1, ...sequence(hot.getFirstPartiallyVisibleRow(), hot.countVisibleRows())];
  const widths = rows.map((row) => {
    const cell = hot.getCell(row, col);
    const box = row < 0 ? cell?.querySelector<HTMLElement>('.colHeader') : cell;
    if (!cell || cell.colSpan > 1 || !box?.firstElementChild) return 0;
    if (box.scrollWidth <= box.clientWidth) return 0;
    const padding = parseFloat(hot.rootWindow.getComputedStyle(box).paddingInlineEnd);
    // Firefox sometimes counts the end padding as overflow. An animation takes it away without touching the cell.
    const unpadded = box.animate({ paddingInlineEnd: ['0', '0'] }, 1);
    const excess = box.scrollWidth - box.clientWidth;
    unpadded.cancel();
    return excess > 0 ? cell.offsetWidth + excess + Math.ceil(padding) : 0;
  });
  return Math.max(...widths);
}
