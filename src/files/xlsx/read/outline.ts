// The groups and totals of a sheet that `toXlsx` wrote. People may have worked on it in a spreadsheet since, so a row
// counts as a group's or the totals' only while it still looks like one. Any other is a record, and nothing is lost.
import { aggregateIn, areaOf, BODY_NAME, DEEPEST_LEVEL, groupName, TOTAL_NAME } from '../address.js';
import type { SheetArea, Worksheet } from '../workbook.js';

export interface GroupHead {
  row: number;
  level: number;
  /** The cell that has the group's key, or -1 for the group of the blanks. */
  keyCol: number;
}

export interface SheetOutline {
  /** The first row below the header. */
  bodyStart: number;
  /** From the outermost: the column that is grouped by, or the title of one that is not in the sheet. */
  groupBy: (number | string)[];
  /** In order. */
  heads: GroupHead[];
  /** The outline level of each row that has one. */
  levels: ReadonlyMap<number, number>;
  /** The kind of total by column. */
  aggregates: Map<number, string>;
  totalRow: number | undefined;
}

/** The formulas of the names that belong to one sheet. */
type Names = ReadonlyMap<string, string>;

const areaIn = (formula = ''): SheetArea | undefined => areaOf(formula.slice(formula.lastIndexOf('!') + 1));

function groupByIn(names: Names): SheetOutline['groupBy'] {
  const groupBy: SheetOutline['groupBy'] = [];
  for (let level = 0; level < DEEPEST_LEVEL; level++) {
    const formula = names.get(groupName(level));
    if (!formula) break;
    const title = /^="(.*)"$/s.exec(formula)?.[1].replaceAll('""', '"');
    // Where the column has been deleted, the keys went with it.
    const by = title ?? areaIn(formula)?.col;
    if (by === undefined) return [];
    groupBy.push(by);
  }
  return groupBy;
}

function aggregatesIn(names: Names): SheetOutline['aggregates'] {
  const aggregates = new Map<number, string>();
  for (const [name, formula] of names) {
    const kind = aggregateIn(name);
    const area = kind && areaIn(formula);
    if (area) aggregates.set(area.col, kind);
  }
  return aggregates;
}

export function findOutline(sheet: Worksheet, levels: SheetOutline['levels'], names: Names): SheetOutline | undefined {
  const markedTotalRow = areaIn(names.get(TOTAL_NAME))?.row;
  const bodyStart = areaIn(names.get(BODY_NAME))?.row ?? markedTotalRow;
  if (bodyStart === undefined) return undefined;
  const [groupBy, aggregates] = [groupByIn(names), aggregatesIn(names)];
  /** The columns in which a row has anything but a total. */
  const labelsIn = (row: number): number[] =>
    (sheet.rows[row] ?? []).flatMap((value, col) => (value == null || value === '' || aggregates.has(col) ? [] : col));

  const heads: GroupHead[] = [];
  for (const [first, firstLevel] of levels) {
    const [row, level] = [first - 1, firstLevel - 1];
    if (row < bodyStart || level >= groupBy.length || (levels.get(row) ?? 0) !== level) continue;
    const [keyCol = -1, ...others] = labelsIn(row);
    if (!others.length) heads.push({ row, level, keyCol });
  }
  heads.sort((a, b) => a.row - b.row);
  const totalRow = markedTotalRow !== undefined && labelsIn(markedTotalRow).length <= 1 ? markedTotalRow : undefined;
  if (!heads.length && totalRow === undefined) return undefined;
  return { bodyStart, groupBy: heads.length ? groupBy : [], heads, levels, aggregates, totalRow };
}

/** The rows that are no records, in order. */
export function addedRowsOf({ heads, totalRow }: SheetOutline): number[] {
  const rows = new Set(heads.map(({ row }) => row));
  return [...(totalRow === undefined ? rows : rows.add(totalRow))].sort((a, b) => a - b);
}
