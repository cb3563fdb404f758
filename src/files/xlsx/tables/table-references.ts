// The grid has no Excel tables, so `Sales[Price]` becomes the range that it stands for when the workbook is opened.
import { parseStructRef, tokenize, tokenTypes } from '@borgar/fx';
import type { ReadJob } from '../../read-job.js';
import { isSameName } from '../address.js';
import type { ExcelTable } from '../read/excel-tables.js';
import { writeReference } from '../references.js';
import type { Worksheet } from '../workbook.js';

interface Place {
  sheet: string;
  row: number;
  col: number;
}

const ROWS_BETWEEN_PAUSES = 64;

function contains({ sheet, area }: ExcelTable, place: Place): boolean {
  const [down, along] = [place.row - area.row, place.col - area.col];
  return sheet === place.sheet && down >= 0 && down < area.rowspan && along >= 0 && along < area.colspan;
}

/** The first and the last row of some sections of a table. With none named, those of its data. */
function rowsOf({ area, headerRows, totalsRows }: ExcelTable, sections: string[], ownRow: number): [number, number] {
  const [first, last] = [area.row, area.row + area.rowspan - 1];
  const data: [number, number] = [first + headerRows, last - totalsRows];
  const bySection: Record<string, [number, number]> = {
    all: [first, last],
    data,
    headers: [first, data[0] - 1],
    totals: [data[1] + 1, last],
    'this row': [Math.max(ownRow, data[0]), Math.min(ownRow, data[1])],
  };
  const ranges = sections.length ? sections.map((section) => bySection[section]) : [data];
  return [Math.min(...ranges.map(([top]) => top)), Math.max(...ranges.map(([, bottom]) => bottom))];
}

/** `undefined` where the table has no such part. */
function rangeFor(text: string, tables: ExcelTable[], place: Place): string | undefined {
  const { context = [], table: name, columns = [], sections = [] } = parseStructRef(text) ?? { context: ['?'] };
  const table = tables.find((one) => (name ? isSameName(one.name, name) : contains(one, place)));
  if (!table || context.length) return undefined;
  const named = columns.map((column) => table.columns.findIndex((one) => isSameName(one, column)));
  const cols = named.length ? named : [0, table.area.colspan - 1];
  const [top, bottom] = rowsOf(table, sections, place.row);
  if (cols.includes(-1) || top > bottom) return undefined;
  const isFixed = !sections.includes('this row');
  const [left, right] = [Math.min(...cols), Math.max(...cols)].map((col) => table.area.col + col);
  return writeReference({
    context: table.sheet === place.sheet ? [] : [table.sheet],
    range: { top, left, bottom, right, $top: isFixed, $bottom: isFixed, $left: true, $right: true },
  });
}

function withRanges(formula: string, tables: ExcelTable[], place: Place): string {
  const parts = tokenize(formula).map(({ type, value }) => {
    // A table's name alone stands for its data.
    if (type === tokenTypes.REF_NAMED) return rangeFor(`${value}[]`, tables, place) ?? value;
    return type === tokenTypes.REF_STRUCT ? (rangeFor(value, tables, place) ?? value) : value;
  });
  return parts.join('');
}

/** Rewrites the formulas of the sheets. */
export async function resolveTableReferences(
  sheets: Worksheet[],
  tables: ExcelTable[],
  reading: ReadJob,
): Promise<void> {
  if (!tables.length) return;
  for (const { name: sheet, formulas } of sheets) {
    for (const [key, cells] of Object.entries(formulas)) {
      const row = Number(key);
      cells.forEach((formula = '', col) => (cells[col] = withRanges(formula, tables, { sheet, row, col })));
      if (row % ROWS_BETWEEN_PAUSES === 0) await reading.pause('classify', 0);
    }
  }
}
