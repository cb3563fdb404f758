import { setAttribute } from '../../dom/elements.js';
import { spans } from '../../model/selection/selection-part.js';
import type { Selection } from '../../model/selection/selection.js';
import type { DrawnCell, DrawnRow } from './drawn.js';

const SELECTED = 1;
const ACTIVE = 2;
/** A cell in a selection of several, or the header of a row or column that is selected whole. */
const AREA = 4;
const EDGES = { t: 8, b: 16, s: 32, e: 64 };

/** The id that `aria-activedescendant` points to. It changes with the place, which is what makes a reader speak. */
export const activeCellId = (gridId: string, row: number, col: number): string => `${gridId}-${row}-${col}`;

/** Shows the selection as attributes of the drawn cells. No renderer runs for it. */
export function markSelection(rows: Iterable<DrawnRow>, selection: Selection, gridId: string): void {
  const { active, isMultiple } = selection;
  const boxes = selection.layers.map(({ range, kind }) => ({
    kind,
    start: range.getTopStartCorner(),
    end: range.getBottomEndCorner(),
  }));

  for (const drawn of rows) {
    const { row } = drawn;
    const crossing = boxes.filter(({ start, end }) => row < 0 || (row >= start.row && row <= end.row));
    if (!crossing.length && !drawn.hasSelection && drawn.cells.every((cell) => !cell.selectionMarks)) continue;
    drawn.hasSelection = crossing.length > 0;

    for (const cell of drawn.header ? [drawn.header, ...drawn.cells] : drawn.cells) {
      const { col } = cell.slot;
      let marks = active?.row === row && active.col === col ? ACTIVE : 0;
      for (const { kind, start, end } of crossing) {
        if (col >= 0 && (col < start.col || col > end.col)) continue;
        if (row < 0 && col < 0) marks |= kind === 'all' ? SELECTED | AREA : 0;
        else if (row < 0 || col < 0) marks |= SELECTED | (spans(kind, row < 0 ? 'row' : 'col') ? AREA : 0);
        else if (!isMultiple) marks |= SELECTED;
        else {
          marks |= SELECTED | AREA | (row === start.row ? EDGES.t : 0) | (row === end.row ? EDGES.b : 0);
          marks |= (col === start.col ? EDGES.s : 0) | (col === end.col ? EDGES.e : 0);
        }
      }
      if (marks !== cell.selectionMarks || marks & ACTIVE) write(cell, marks, activeCellId(gridId, row, col));
    }
  }
}

function write(cell: DrawnCell, marks: number, activeId: string): void {
  const { element } = cell;
  const has = (mark: number): boolean => (marks & mark) !== 0;
  if (has(ACTIVE)) setAttribute(element, 'id', activeId);
  else if (element.classList.contains('current') || element.id.startsWith('hot-grid-')) element.removeAttribute('id');
  cell.selectionMarks = marks;
  element.classList.toggle('current', has(ACTIVE));
  if (element.localName === 'th') {
    element.classList.toggle('ht__highlight', has(SELECTED));
    element.classList.toggle('ht__active_highlight', has(AREA));
    setAttribute(element, 'aria-selected', has(AREA) ? 'true' : undefined);
    return;
  }
  const edges = Object.entries(EDGES).flatMap(([letter, mark]) => (has(mark) ? letter : []));
  element.classList.toggle('area', has(AREA));
  setAttribute(element, 'aria-selected', has(SELECTED) ? 'true' : undefined);
  setAttribute(element, 'data-edges', edges.join('') || undefined);
}
