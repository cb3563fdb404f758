import { isEqual, type ColumnSettings, type Grid, type QueryResult } from '../../kit/index.js';

/** Gives a grid that has no columns of its own those that its source describes. */
export class DescribedColumns {
  readonly #hot: Grid;
  #described: QueryResult['columns'];
  /** The `columns` setting that was made of them. */
  #setting: ColumnSettings[] | undefined;

  constructor(hot: Grid) {
    this.#hot = hot;
  }

  /** Takes those of the first answer of a source. Where there are none, the grid goes by the records. */
  take(described: QueryResult['columns']): void {
    const { columns, colHeaders = true } = this.#hot.getSettings();
    if ((columns && columns !== this.#setting) || isEqual(described, this.#described)) return;
    this.#described = described;
    this.#setting = described?.map(({ prop, type, readOnly }) => ({
      data: prop,
      ...(colHeaders === true && { title: prop }),
      ...(type && { type }),
      ...(readOnly && { readOnly }),
    }));
    this.#hot.updateSettings({ columns: this.#setting });
  }
}
