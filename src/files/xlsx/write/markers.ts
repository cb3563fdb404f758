// The hidden names by which a sheet says what its rows and columns are, so that opening it again need not guess.
import { aggregateName, BODY_NAME, DEEPEST_LEVEL, groupName, HEADER_NAME, TOTAL_NAME } from '../address.js';
import { writeReference } from '../references.js';
import type { SheetArea } from '../workbook.js';
import type { StoredName } from './package.js';
import type { SheetView } from './sheet-view.js';

/** Excel takes no longer text in a formula. */
const LONGEST_TEXT = 255;

/** A name, and the cells or the text that it stands for. */
type Marker = [name: string, meaning: SheetArea | string];

/** The props that the rows are grouped by, or `undefined` if the file's records would not give those groups again. */
function groupPropsOf({ rows }: SheetView): unknown[] | undefined {
  const props: unknown[] = [];
  for (const { group, level } of rows.details.values()) {
    if (!group) continue;
    // A data source gives no records for a group that is closed, and its totals are all that the file has of them.
    if (!group.size || level >= DEEPEST_LEVEL) return undefined;
    props[level] = group.prop;
  }
  return props;
}

function titleOf({ kit }: SheetView['hot'], prop: unknown): string {
  for (let col = 0; col < kit.cols.count; col++) {
    if (kit.columnProperties(kit.cols.toSource(col)).prop === prop) return kit.describeColumn(col);
  }
  return String(prop);
}

function outlineMarkers(view: SheetView, body: SheetArea): Marker[] {
  const props = groupPropsOf(view);
  if (!props || (!props.length && !view.hasTotals)) return [];
  const columns = view.sourceCols.map((sourceCol) => view.hot.kit.columnProperties(sourceCol));
  const areaOf = (col: number): SheetArea => ({ ...body, col, colspan: 1 });
  const markers = props.map((prop, level): Marker => {
    const col = columns.findIndex((column) => column.prop === prop);
    return [groupName(level), col < 0 ? titleOf(view.hot, prop) : areaOf(col)];
  });
  columns.forEach(({ aggregate }, col) => {
    if (aggregate) markers.push([aggregateName(typeof aggregate === 'string' ? aggregate : 'own', col), areaOf(col)]);
  });
  if (view.hasTotals) markers.push([TOTAL_NAME, { ...body, row: body.row + body.rowspan, rowspan: 1 }]);
  return markers;
}

function referenceTo({ row, col, rowspan, colspan }: SheetArea, sheetName: string): string {
  const edges = { top: row, left: col, bottom: row + rowspan - 1, right: col + colspan - 1 };
  const range = { ...edges, $top: true, $left: true, $bottom: true, $right: true };
  return writeReference({ context: [sheetName], range });
}

export function markersOf(view: SheetView, sheet: number): StoredName[] {
  const header = { row: 0, col: 0, rowspan: view.top, colspan: view.sourceCols.length };
  const body = { ...header, row: view.top, rowspan: view.rows.sources.length };
  const markers: Marker[] = [[HEADER_NAME, header], [BODY_NAME, body], ...outlineMarkers(view, body)];
  return markers.flatMap(([name, meaning]) => {
    if (typeof meaning === 'string') {
      return { name, sheet, formula: `"${meaning.slice(0, LONGEST_TEXT).replaceAll('"', '""')}"` };
    }
    return meaning.rowspan && meaning.colspan ? { name, sheet, formula: referenceTo(meaning, view.name) } : [];
  });
}
