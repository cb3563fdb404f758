import type { Step } from '../api/step.js';
import { screenBoxOf } from '../dom/zoom.js';
import { isWhole, type SelectionPart } from '../model/selection/selection-part.js';
import { areaOfRange } from '../model/selection/area.js';
import { edgeOf, exitOf, neighbour, neighbourWithin, type MoveOptions } from '../model/selection/navigation.js';
import { CellCoords, CellRange } from '../model/selection/range.js';
import type { InputParts } from './parts.js';
import { TabRun } from './tab-run.js';

/** The active cell, or with `extend` the far corner, as it was before spans moved it. */
function movingCorner({ range, asked = range }: SelectionPart, extend: boolean): CellCoords {
  return extend ? asked.to : asked.highlight;
}

/** The ways in which keys move the selection. */
export class Moves {
  readonly #parts: InputParts;
  readonly #tabRun: TabRun;

  constructor(parts: InputParts) {
    this.#parts = parts;
    this.#tabRun = new TabRun(parts);
  }

  /** The step of an arrow key. Left and right follow the screen. */
  arrowStep({ key }: KeyboardEvent): Step {
    const forwards = this.#parts.view.viewport.port.isRtl ? 'ArrowLeft' : 'ArrowRight';
    if (key === 'ArrowUp' || key === 'ArrowDown') return { row: key === 'ArrowUp' ? -1 : 1, col: 0 };
    return { row: 0, col: key === forwards ? 1 : -1 };
  }

  /** Moves the active cell, or with `extend` the far corner of its range. */
  step(by: Step, extend = false): void {
    const { sheet, selection } = this.#parts;
    if (!selection.last) return;
    const options: MoveOptions = extend ? {} : { wrap: true, loop: true, headers: true };
    const from = movingCorner(selection.last, extend);
    const corner = extend ? 'End' : 'Start';
    const step = new CellCoords(by.row, by.col);
    sheet.hooks.run(`modifyTransform${corner}`, step);
    const next = neighbour(sheet, extend ? this.#pastSpans(selection.last, step) : from, step, options);
    const beyond = (key: keyof Step): number => (next ? 0 : Math.sign(step[key]));
    sheet.hooks.run(`afterModifyTransform${corner}`, next ?? from, beyond('row'), beyond('col'));
    this.#goTo(next ?? from, extend);
  }

  /** Goes as far as possible along each axis on which `by` is not zero. */
  toEdge(by: Step, extend = false): void {
    const { sheet, selection } = this.#parts;
    if (!selection.last) return;
    const { row, col } = movingCorner(selection.last, extend);
    this.#goTo(
      new CellCoords(by.row ? edgeOf(sheet.rows, by.row) : row, by.col ? edgeOf(sheet.cols, by.col) : col),
      extend,
    );
  }

  /** Moves by a screen, and scrolls along so that the cell keeps its place in the window. */
  page(direction: 1 | -1, extend = false): void {
    const { sheet, selection, view } = this.#parts;
    if (!selection.last) return;
    const { rows } = view.dimensions;
    const from = movingCorner(selection.last, extend);
    const screen = view.viewport.port.height - rows.lead - rows.trail;
    const start = Math.max(from.row, 0);
    const target = rows.sizes.indexAt(
      rows.sizes.offsetOf(start) + direction * screen + (direction < 0 ? rows.sizeOf(start) - 1 : 0),
    );
    const to =
      neighbour(sheet, from, { row: direction * Math.max(direction * (target - from.row), 1), col: 0 }) ?? from;
    view.batch(() => {
      view.scrollTo(view.viewport.map.offset + rows.positionOf(Math.max(to.row, 0)) - rows.positionOf(start));
      this.#goTo(to, extend);
    });
  }

  /** What Enter and Tab do: they go round inside a selected range. Returns false at the edge of the table. */
  advance(event: KeyboardEvent): boolean {
    const { sheet, selection } = this.#parts;
    const { last } = selection;
    if (!last) return false;
    const isTab = event.key === 'Tab';
    const setting = isTab ? sheet.settings.tabMoves : sheet.settings.enterMoves;
    const { row, col } = typeof setting === 'function' ? setting(event) : setting;
    const by = event.shiftKey ? { row: -row, col: -col } : { row, col };

    const active = movingCorner(last, false);
    if (!selection.isOneCell(last.range) && active.isCell() && (row || col)) {
      const range = new CellRange(active, last.range.from, last.range.to);
      range.highlight = neighbourWithin(sheet, range, by);
      selection.set([...selection.layers.slice(0, -1), { range, kind: last.kind }]);
      return true;
    }
    // An Enter that moves along the row has no new row to return for.
    const runStart = !isTab && row ? this.#tabRun.start : undefined;
    const step = new CellCoords(by.row, runStart ? 0 : by.col);
    sheet.hooks.run('modifyTransformStart', step, event);
    const next = neighbour(sheet, runStart ?? active, step, { wrap: true, loop: !isTab }) ?? runStart;
    if (!next) return false;
    if (isTab) this.#tabRun.extend(() => this.#goTo(next, false));
    else this.#goTo(next, false);
    return true;
  }

  /** Selects the whole rows, the whole columns or both of the last range. */
  widen(wholeRows: boolean, wholeColumns: boolean): void {
    const { selection } = this.#parts;
    if (!selection.last) return;
    const { from, to, highlight } = selection.last.range;
    const start = new CellCoords(wholeColumns ? -1 : from.row, wholeRows ? -1 : from.col);
    selection.set([selection.layerBetween(start, to, highlight)], { reveal: false });
  }

  /** Where the far corner of a range steps off from. A span that holds the range open is passed whole. */
  #pastSpans(part: SelectionPart, by: Step): CellCoords {
    const to = movingCorner(part, true);
    if (part.kind !== 'cells') return to;
    const area = areaOfRange(part.range);
    const line = by.row ? { ...area, row: to.row, lastRow: to.row } : { ...area, col: to.col, lastCol: to.col };
    return exitOf(this.#parts.sheet.spans.around(line), to, by);
  }

  #goTo(place: CellCoords, extend: boolean): void {
    const { selection, view } = this.#parts;
    this.#tabRun.end();
    if (extend) selection.extend(place);
    else selection.set([selection.layerBetween(place, place, place)]);

    // The grid shows the cell, but the page may not show that part of the grid.
    if (extend && selection.last && isWhole(selection.last.kind, 'row')) return;
    const cell = view.table.cellAt(place.row, place.col)?.element;
    const box = cell && screenBoxOf(cell);
    if (box && (box.top < 0 || box.bottom > view.mount.window.innerHeight))
      cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }
}
