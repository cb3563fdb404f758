import type { GridSettings } from '../../api/settings.js';
import { hasCellType } from '../../cells/registries.js';
import { isEqual } from '../../kit/index.js';

interface ColumnPlaces {
  /** For each column of the file, which of the grid's shows it, or -1. */
  shownAt: number[];
  /** For each column of the grid, whether the page leaves its look to the file. */
  takesFormats: boolean[];
}

/** These say nothing that holds once the page has chosen other columns than the file's. */
const BY_COLUMN_POSITION = ['mergeCells', 'nestedHeaders', 'hiddenColumns', 'fixedColumnsStart'];
/** A page that declares its columns, or has a tree, says for itself how its rows are grouped and totalled. */
const GROUPING = ['groupBy', 'startCollapsed', 'summaryRow'];

/** What a sheet's layout adds to the page's settings. A feature that the page only turns on gets the file's list. */
export function layoutUnder(given: GridSettings, layout: GridSettings, places: ColumnPlaces): GridSettings {
  const { shownAt, takesFormats } = places;
  const { cell = [], ...rest } = layout;
  const hasFileColumns = shownAt.every((col, index) => col === index);
  const isOpen = (key: string): boolean => {
    if (key === 'nestedHeaders' && (given.columns || (given.colHeaders ?? true) !== true)) return false;
    if (GROUPING.includes(key) && (given.columns || given.treeData || given.nestedRows)) return false;
    // An empty list only offers grouping.
    if (key === 'groupBy' && isEqual(given.groupBy, [])) return true;
    if (key === 'startCollapsed' && !isOpen('groupBy')) return false;
    if (key === 'fixedColumnsStart' && given.fixedColumnsLeft !== undefined) return false;
    return (given[key] ?? true) === true && (hasFileColumns || !BY_COLUMN_POSITION.includes(key));
  };
  const cells = cell
    .filter(({ col, type = 'text' }) => takesFormats[shownAt[col]] && hasCellType(type))
    .map((own) => (hasFileColumns ? own : { ...own, col: shownAt[own.col] }));
  return {
    ...Object.fromEntries(Object.entries(rest).filter(([key]) => isOpen(key))),
    ...(cells.length > 0 && { cell: [...cells, ...(given.cell ?? [])] }),
  };
}
