import type { SortConfig } from '../../features/sorting/settings.js';
import type { Grid } from '../../kit/index.js';

/** Handsontable answered a sort that cannot be done through its hooks, where the engine throws. */
export function excuseBadSorts(hot: Grid): void {
  const isPossible = (entry: SortConfig | undefined): boolean =>
    hot.kit.cols.has(entry?.column as number) && (entry?.sortOrder === 'asc' || entry?.sortOrder === 'desc');
  const tell = hot.hooksAllow.bind(hot) as (name: string, ...values: unknown[]) => boolean;

  for (const plugin of [hot.getPlugin('columnSorting'), hot.getPlugin('multiColumnSorting')]) {
    if (!plugin) continue;
    plugin.takesOver = (wanted) => {
      if (wanted.every(isPossible)) return false;
      console.warn('hot-grid: a sort needs the index of a column and a sortOrder of "asc" or "desc". Nothing changed.');
      const present = plugin.getSortConfig();
      if (tell('beforeColumnSort', present, wanted, false)) tell('afterColumnSort', present, present, false);
      return true;
    };
  }
}
