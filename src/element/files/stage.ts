import type { GridSettings } from '../../api/settings.js';
import type { RowData } from '../../kit/index.js';
import type { HotGrid } from '../hot-grid.js';
import type { ColumnPlan } from '../source.js';
import type { FileColumns } from './file-columns.js';

/** Puts what was read from a file into an element. */
export class Stage {
  constructor(
    readonly element: HotGrid,
    private readonly plan: ColumnPlan,
    private readonly loadData: (data: RowData[], warnings: string[]) => void,
  ) {}

  /** The page's own settings. */
  get given(): GridSettings {
    return this.plan.given;
  }

  /** Applies columns and their settings now. */
  setColumns(columns: FileColumns): void {
    this.plan.fileColumns = columns;
    this.element.requestUpdate();
    // Reading `hot` applies them.
    void this.element.hot;
  }

  /** `whenIn` runs once the records are in, before `hot-load` tells the page. */
  show(columns: FileColumns, data: RowData[], warnings: string[], whenIn?: () => void): void {
    const { hot } = this.element;
    this.setColumns(columns);
    if (whenIn) hot.addHookOnce('afterLoadData', whenIn);
    try {
      this.loadData(data, warnings);
    } finally {
      if (whenIn) hot.removeHook('afterLoadData', whenIn);
    }
  }
}
