import { toCol } from '@borgar/fx';
import { anchorOf, CellCoords, type Axis, type Grid } from '../../../kit/index.js';
import { expectsOperand, replaceText, type TextField } from './caret.js';
import { runsOf, type Run } from './colours.js';

/** Cells that a sort has parted are written as a list of at most this many ranges. */
const MOST_RANGES = 100;

type Step = [rows: 1 | 0 | -1, cols: 1 | 0 | -1];

const STEPS: Record<string, Step> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

/** The source indexes between two visual ones, as runs. */
function sourceRuns(axis: Axis, from: number, to: number): Run[] {
  const sources: number[] = [];
  for (let visual = Math.min(from, to); visual <= Math.max(from, to); visual++) {
    if (axis.has(visual) && !axis.isAdded(visual)) sources.push(axis.toSource(visual));
  }
  return runsOf(sources.sort((a, b) => a - b));
}

/** The cell whose value shows at a place. A merge covers values that nobody sees, and so nobody means. */
function shownAt({ kit }: Grid, place: CellCoords): CellCoords {
  const span = place.isCell() ? kit.spans.at(place.row, place.col) : undefined;
  if (!span || span.repeats) return place;
  const { row, col } = anchorOf(span);
  return new CellCoords(row, col);
}

/** The next row or column that is drawn and has records, going from `edge` by `step`. */
function beyond(axis: Axis, edge: number, step: 1 | -1): number | undefined {
  let next = axis.nearestShown(edge + step, step);
  while (next >= 0 && axis.isAdded(next)) next = axis.nearestShown(next + step, step);
  return next < 0 ? undefined : next;
}

/** Where an arrow key leads. It leaves a merged cell in one step, and stays at the edge of the table or the page. */
function neighbour({ kit }: Grid, { row, col }: CellCoords, [down, across]: Step): CellCoords {
  const area = kit.spans.at(row, col) ?? { row, col, lastRow: row, lastCol: col };
  const nextRow = down ? beyond(kit.rows, down > 0 ? area.lastRow : area.row, down) : undefined;
  const nextCol = across ? beyond(kit.cols, across > 0 ? area.lastCol : area.col, across) : undefined;
  return new CellCoords(Math.max(nextRow ?? row, 0), Math.max(nextCol ?? col, 0));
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
    const step = STEPS[hot.isRtl() ? (MIRRORED[key] ?? key) : key];
    const last = this.#pointed;
    const origin = last?.to ?? hot.getSelectedRangeLast()?.highlight;
    if (!step || !origin || ctrlKey || metaKey || altKey || !this.#isPossible) return false;
    const to = neighbour(hot, origin, step);
    this.#point(shiftKey && last ? last.from : to, to);
    hot.scrollViewportTo({ row: to.row, col: to.col });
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
    const reference = referenceTo(this.#hot, shownAt(this.#hot, from), shownAt(this.#hot, to));
    if (reference === undefined) return;
    const { start, end } = this.#pointed ?? { start: field.selectionStart ?? 0, end: field.selectionEnd ?? 0 };
    replaceText(field, start, end, reference);
    this.#last = { from, to, start, end: start + reference.length, text: field.value };
  }
}
