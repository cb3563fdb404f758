import type { Area } from '../../api/spans.js';
import { setAttribute } from '../../dom/elements.js';
import { areaOfCell, areaOfRange, contains, overlaps } from '../../model/selection/area.js';
import { isWhole, type RangeKind } from '../../model/selection/selection-part.js';
import type { Selection } from '../../model/selection/selection.js';
import type { DrawnCell, DrawnRow } from './drawn.js';

const SELECTED = 1;
const ACTIVE = 2;
/** A cell in a selection of several, or the header of a row or column that is selected whole. */
const AREA = 4;
const EDGES = { t: 8, b: 16, s: 32, e: 64 };

type Box = Area & { kind: RangeKind };

/** The id that `aria-activedescendant` points to. It changes with the place, which is what makes a reader speak. */
export const activeCellId = (gridId: string, row: number, col: number): string => `${gridId}-${row}-${col}`;

/** Shows the selection as attributes of the drawn cells. No renderer runs for it. */
export function markSelection(rows: Iterable<DrawnRow>, selection: Selection, gridId: string): void {
  const { active, isMultiple } = selection;
  const boxes = selection.layers.map(({ range, kind }) => ({ kind, ...areaOfRange(range) }));

  for (const drawn of rows) {
    const { row } = drawn;
    const crossing = boxes.filter((box) => row < 0 || (row >= box.row && row <= box.lastRow));
    const isPlain = (cell: DrawnCell): boolean => !cell.selectionMarks && !cell.slot.host;
    if (!crossing.length && !drawn.hasSelection && drawn.cells.every(isPlain)) continue;
    drawn.hasSelection = crossing.length > 0;

    for (const cell of drawn.header ? [drawn.header, ...drawn.cells] : drawn.cells) {
      const { col, host, isCovered } = cell.slot;
      const area = host?.span ?? areaOfCell(row, col);
      let marks = 0;
      if (!isCovered && active) {
        if (contains(area, areaOfCell(active.row, active.col))) marks = ACTIVE;
        for (const box of host ? boxes : crossing) {
          marks |= row < 0 || col < 0 ? marksOfHeader(area, box) : marksOfCell(area, box, isMultiple);
        }
      }
      if (marks !== cell.selectionMarks || marks & ACTIVE) write(cell, marks, activeCellId(gridId, area.row, area.col));
    }
  }
}

function marksOfHeader(header: Area, box: Box): number {
  if (header.col < 0 && header.row < 0) return box.kind === 'all' ? SELECTED | AREA : 0;
  if (header.col < 0) return SELECTED | (isWhole(box.kind, 'col') ? AREA : 0);
  // A group is marked only when all its columns are.
  if (header.col < box.col || header.lastCol > box.lastCol) return 0;
  return SELECTED | (isWhole(box.kind, 'row') ? AREA : 0);
}

function marksOfCell(cell: Area, box: Box, isMultiple: boolean): number {
  if (!overlaps(cell, box)) return 0;
  if (!isMultiple) return SELECTED;
  const ends = (cell.row <= box.row ? EDGES.t : 0) | (cell.lastRow >= box.lastRow ? EDGES.b : 0);
  const sides = (cell.col <= box.col ? EDGES.s : 0) | (cell.lastCol >= box.lastCol ? EDGES.e : 0);
  return SELECTED | AREA | ends | sides;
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
