import type { Area } from '../../api/spans.js';
import { anchorOf, areaOfRange, contains, union } from './area.js';
import { CellCoords, CellRange } from './range.js';
import type { SelectionPart } from './selection-part.js';
import type { SpanMap } from './span-map.js';

/** Widens a range so that it cuts no span, and makes the cell that a span shows the active one in place of any other of its cells. */
export function fitToSpans(part: SelectionPart, spans: SpanMap): SelectionPart {
  const asked = part.asked ?? part.range;
  const area = areaOfRange(asked);
  const wider = widen(area, part, spans);
  const active = anchorOf(spans.areaAt(asked.highlight.row, asked.highlight.col));
  if (contains(area, wider) && asked.highlight.isEqual(active)) {
    return part.asked ? { ...part, range: asked, asked: undefined } : part;
  }

  const isOneSpan = contains(spans.areaAt(area.row, area.col), wider);
  const endsOf = (key: 'row' | 'col', first: number, last: number): [from: number, to: number] => {
    const [from, to] = [asked.from[key], asked.to[key]];
    // A range that has grown only backwards still starts where it was begun.
    const isBackwards = from > to || (from === last && !isOneSpan && part.kind === 'cells');
    return isBackwards ? [last, first] : [first, last];
  };
  const [fromRow, toRow] = endsOf('row', wider.row, wider.lastRow);
  const [fromCol, toCol] = endsOf('col', wider.col, wider.lastCol);
  const highlight = new CellCoords(active.row, active.col);
  const range = new CellRange(highlight, new CellCoords(fromRow, fromCol), new CellCoords(toRow, toCol));
  return { ...part, range, asked };
}

/** Whole rows and columns may cut a span, or one title across the table would make every column select all. */
function widen(area: Area, { kind, headerRow = -1 }: SelectionPart, spans: SpanMap): Area {
  if (kind === 'columns') {
    const { col, lastCol } = union(spans.areaAt(headerRow, area.col), spans.areaAt(headerRow, area.lastCol));
    return { ...area, col, lastCol };
  }
  if (kind !== 'cells') return area;
  // The span of an added row is taken whole only from within. It does not widen a range that passes through.
  const first = spans.at(area.row, area.col);
  return first && contains(first, area) ? first : spans.around(area);
}
