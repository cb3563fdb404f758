import { toCol } from '@borgar/fx';
import { CellCoords, clamp, type Axis, type Grid } from '../../../kit/index.js';
import { expectsOperand, replaceText, type TextField } from './caret.js';
import { runsOf, type Run } from './colours.js';

/** Cells that a sort has parted are written as a list of at most this many ranges. */
const MOST_RANGES = 100;

const STEPS: Record<string, [rows: number, cols: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The source indexes between two visual ones, as runs. */
function sourceRuns(axis: Axis, from: number, to: number): Run[] {
  const sources: number[] = [];
  for (let visual = Math.min(from, to); visual <= Math.max(from, to); visual++) {
    if (axis.has(visual) && !axis.isAdded(visual)) sources.push(axis.toSource(visual));
  }
  return runsOf(sources.sort((a, b) => a - b));
}

/** The reference for a range on screen. From a header, it is whole columns or rows. */
function referenceTo({ kit }: Grid, from: CellCoords, to: CellCoords): string | undefined {
  const rows = sourceRuns(kit.rows, from.row, to.row);
  const cols = sourceRuns(kit.cols, from.col, to.col);
  if (from.row < 0) return cols.map(([left, right]) => `${toCol(left)}:${toCol(right)}`).join(',');
  if (rows.length * Math.max(cols.length, 1) > MOST_RANGES) return undefined;
  if (from.col < 0) return rows.map(([top, bottom]) => `${top + 1}:${bottom + 1}`).join(',');
  const ranges = rows.flatMap(([top, bottom]) =>
    cols.map(([left, right]) => [...new Set([toCol(left) + (top + 1), toCol(right) + (bottom + 1)])].join(':')),
  );
  return ranges.join(',');
}

/** The reference that was last pointed at. It is replaced by the next, until something is typed. */
interface Pointed {
  from: CellCoords;
  to: CellCoords;
  start: number;
  end: number;
  /** The whole formula with it. */
  text: string;
}

/** Writes a reference into a formula for the cells that are clicked, dragged over or reached with the arrow keys. */
export class Pointing {
  readonly #hot: Grid;
  readonly #field: TextField;
  #last: Pointed | undefined;

  constructor(hot: Grid, field: TextField) {
    this.#hot = hot;
    this.#field = field;
  }

  takesPress(press: MouseEvent, at: CellCoords): boolean {
    if (press.button !== 0 || (at.row < 0 && at.col < 0) || !this.#isPossible) return false;
    // With Ctrl, it goes after the last one.
    const last = this.#pointed;
    if (last && (press.ctrlKey || press.metaKey)) replaceText(this.#field, last.end, last.end, ',');
    const from = press.shiftKey && last ? last.from : at;
    this.#point(from, at);
    this.#hot.kit.drag(press, { move: ({ row, col }) => this.#point(from, new CellCoords(row, col)) });
    return true;
  }

  takesKey({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    const hot = this.#hot;
    const step = STEPS[key];
    const last = this.#pointed;
    const origin = last?.to ?? hot.getSelectedRangeLast()?.highlight;
    if (!step || !origin || ctrlKey || metaKey || altKey || !this.#isPossible) return false;
    const row = clamp(origin.row + step[0], 0, hot.countRows() - 1);
    const col = clamp(origin.col + (hot.isRtl() ? -step[1] : step[1]), 0, hot.countCols() - 1);
    const to = new CellCoords(row, col);
    this.#point(shiftKey && last ? last.from : to, to);
    hot.scrollViewportTo({ row, col });
    return true;
  }

  get #pointed(): Pointed | undefined {
    const { value, selectionStart } = this.#field;
    return this.#last?.text === value && this.#last.end === selectionStart ? this.#last : undefined;
  }

  get #isPossible(): boolean {
    const { value, selectionStart, selectionEnd } = this.#field;
    if (value[0] !== '=' || selectionStart === null || selectionEnd === null) return false;
    return this.#pointed !== undefined || expectsOperand(value, selectionStart, selectionEnd);
  }

  #point(from: CellCoords, to: CellCoords): void {
    const field = this.#field;
    const reference = referenceTo(this.#hot, from, to);
    if (reference === undefined) return;
    const { start, end } = this.#pointed ?? { start: field.selectionStart ?? 0, end: field.selectionEnd ?? 0 };
    replaceText(field, start, end, reference);
    this.#last = { from, to, start, end: start + reference.length, text: field.value };
  }
}
