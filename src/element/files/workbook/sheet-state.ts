// What people have done to a sheet beside editing its values. The grid has one sheet at a time, and forgets the rest.
import type { GridSettings } from '../../../api/settings.js';
import type { Action, Grid } from '../../../kit/index.js';
import type { Change } from '../../../model/writing/change-set.js';

export interface SheetState {
  /** Merges, hidden rows and columns, and the settings of single cells, by where their records are now. */
  layout: GridSettings;
  widths: ReadonlyMap<number, number>;
  /** Puts back the order, frozen columns, filters, selection and history, once the sheet is in the grid again. */
  restoreView(): void;
}

/** The engine writes these into a cell's own settings to say where it is. */
const PLACE_KEYS = ['row', 'col', 'visualRow', 'visualCol', 'prop'];

function ownCells({ kit }: Grid): GridSettings['cell'] {
  return [...kit.cellsWithSettings()].flatMap(([row, col, settings]) => {
    const own = Object.entries(settings).filter(([key]) => !PLACE_KEYS.includes(key));
    return own.length ? { ...Object.fromEntries(own), row, col } : [];
  });
}

/** People change these by freezing columns, and the element then leaves them alone. */
const FREEZING = ['fixedColumnsStart', 'fixedColumnsLeft'] as const;

function freezeAs(hot: Grid, wanted: GridSettings): void {
  for (const key of FREEZING) {
    const count = wanted[key] ?? 0;
    if (count !== (hot.getSettings()[key] ?? 0)) hot.updateSettings({ [key]: count });
  }
}

function mergesIn({ kit }: Grid): Record<'row' | 'col' | 'rowspan' | 'colspan', number>[] {
  return kit.spans
    .within({ row: 0, col: 0, lastRow: kit.rows.count - 1, lastCol: kit.cols.count - 1 })
    .filter(({ repeats }) => !repeats)
    .map(({ row, col, lastRow, lastCol }) => ({ row, col, rowspan: lastRow - row + 1, colspan: lastCol - col + 1 }));
}

/**
 * Whether an action can still be undone when its sheet comes back. Only a change of values holds nothing of the grid's
 * state, and a formula in it must not refer to another sheet, whose rows may have moved by then.
 */
function outlastsSheet({ actionType, cells }: Action, hot: Grid): boolean {
  const formulas = hot.getPlugin('formulas');
  const leavesSheet = (value: unknown): boolean => Boolean(formulas?.refersToOtherSheet(value));
  const isOwn = ({ oldValue, newValue }: Change): boolean => !leavesSheet(oldValue) && !leavesSheet(newValue);
  return actionType === 'change' && (cells as Change[]).every(isOwn);
}

/** It leaves the grid unsorted and unfiltered, where visual indexes are source ones and every merge shows. */
export function takeState(hot: Grid, given: GridSettings): SheetState {
  const { kit } = hot;
  const sorter = [hot.getPlugin('columnSorting'), hot.getPlugin('multiColumnSorting')].find((one) => one?.enabled);
  const filters = hot.getPlugin('filters')?.enabled ? hot.getPlugin('filters') : undefined;
  const [sort, conditions] = [sorter?.getSortConfig() ?? [], filters?.exportConditions() ?? []];
  const [rowOrder, colOrder] = [kit.rows.getOrder('moved'), kit.cols.getOrder('moved')];
  const [heights, selected] = [new Map(kit.rows.sizes), hot.getSelected()];
  const restoreHistory = hot.getPlugin('undoRedo')?.setAside((action) => outlastsSheet(action, hot));

  const frozen = Object.fromEntries(FREEZING.map((key) => [key, hot.getSettings()[key]]));

  hot.deselectCell();
  freezeAs(hot, given);
  if (sort.length) sorter?.clearSort();
  const filterBy = (wanted: typeof conditions): void => {
    if (!conditions.length) return;
    filters?.importConditions(wanted);
    filters?.filter();
  };
  filterBy([]);
  kit.cols.setOrder('moved', null);
  let merges: ReturnType<typeof mergesIn> = [];
  // The rows of groups would count among those of the merges.
  kit.rows.holdStages(() => {
    kit.rows.setOrder('moved', null);
    merges = mergesIn(hot);
  });
  const [rows, columns] = [[...kit.rows.hidden], [...kit.cols.hidden]];
  return {
    layout: {
      cell: ownCells(hot),
      mergeCells: merges.length ? merges : undefined,
      hiddenRows: rows.length ? { rows, indicators: true } : undefined,
      hiddenColumns: columns.length ? { columns, indicators: true } : undefined,
    },
    widths: new Map(kit.cols.sizes),
    restoreView() {
      kit.rows.setOrder('moved', rowOrder);
      kit.cols.setOrder('moved', colOrder);
      freezeAs(hot, frozen);
      for (const [row, height] of heights) kit.rows.setSize(row, height);
      if (sort.length) sorter?.sort(sort);
      filterBy(conditions);
      if (selected) hot.selectCells(selected, true, false);
      restoreHistory?.();
    },
  };
}
