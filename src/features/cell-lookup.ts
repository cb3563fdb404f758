import { anchorOf, type CellProperties, type CellValue, type Grid } from '../kit/index.js';

export type CellLookup = (sourceRow: number, sourceCol: number) => CellProperties;

/**
 * Gives the settings of cells for a pass over many of them. Where nothing can set a cell apart from its column, it gives
 * the column's shared settings, and so makes no object.
 */
export function cellLookup(hot: Grid): CellLookup {
  const { kit } = hot;
  const anyMayDiffer = Boolean(hot.getSettings().cells) || hot.hasHook('afterGetCellMeta');
  const rowsWithSettings = new Set<number>();
  for (const [sourceRow] of kit.cellsWithSettings()) rowsWithSettings.add(sourceRow);
  const columns: (CellProperties | null)[] = [];

  /** `null` where a function of the column may ask which row it is in. */
  const sharedBy = (sourceCol: number): CellProperties | null => {
    const column = kit.columnProperties(sourceCol);
    return column.valueFormatter || typeof column.selectOptions === 'function' ? null : column;
  };

  return (sourceRow, sourceCol) => {
    if (anyMayDiffer || rowsWithSettings.has(sourceRow)) return kit.cellProperties(sourceRow, sourceCol);
    if (columns[sourceCol] === undefined) columns[sourceCol] = sharedBy(sourceCol);
    return columns[sourceCol] ?? kit.cellProperties(sourceRow, sourceCol);
  };
}

export type CellTest = (value: CellValue, cell: CellProperties) => boolean;

/** A column with more different values than this repeats too few of them to be worth the memory. */
const MOST_REMEMBERED = 50_000;

/** Works on each value once, in the cells that have just the settings of `column`. Dates and formats are slow. */
export function remembering<Result extends boolean | number>(
  work: (value: CellValue, cell: CellProperties) => Result,
  column: CellProperties,
): typeof work {
  const results = new Map<CellValue, Result>();
  return (value, cell) => {
    if (cell !== column) return work(value, cell);
    const known = results.get(value);
    if (known !== undefined) return known;
    const result = work(value, cell);
    if (results.size < MOST_REMEMBERED) results.set(value, result);
    return result;
  };
}

/** Whether a merge shows another cell's value in the place of this one's. Indexes are visual. */
export function isCovered({ kit }: Grid, row: number, col: number): boolean {
  const span = kit.spans.at(row, col);
  return span !== undefined && !span.repeats && (anchorOf(span).row !== row || anchorOf(span).col !== col);
}
