import { BasePlugin, listOf, type CellSettings, type CellValue, type RowList } from '../../kit/index.js';
import { totalCell, withRoom } from './total-cell.js';
import styles from './totals.css?inline';
import { Totals, type Run, type Total } from './totals.js';

export type {} from './settings.js';

declare module '../../api/plugins.js' {
  interface Plugins {
    summaryRow: SummaryRow;
  }
}

/** The totals of the rows that pass the filters, for as long as those are the same rows. */
interface Summed {
  list: RowList;
  run: Run;
  totals: Totals;
}

/** Pins the grand totals under the table. */
export class SummaryRow extends BasePlugin {
  static readonly PLUGIN_KEY = 'summaryRow';
  static override PLUGIN_PRIORITY = 210;
  static override SETTING_KEYS = true;
  /** @internal Gives a column's total where the records are not all here, as under a data source. */
  outsideValue: ((sourceCol: number) => CellValue) | undefined;
  #summed: Summed | undefined;

  override enablePlugin(): void {
    super.enablePlugin();
    const { kit } = this.hot;
    kit.addStyles(styles);
    const forget = (): void => (this.#summed = undefined);
    for (const axis of [kit.rows, kit.cols])
      this.onDisable(axis.onChange(({ kind }) => kind !== 'arrange' && forget()));
    this.onDisable(kit.values.onChange((sourceRows) => (sourceRows ? this.#follow(sourceRows) : forget())));
    this.onDisable(forget);
    const pinned = kit.spans.pinRows([
      {
        value: (sourceCol) => this.#totalOf(sourceCol)?.value,
        settings: (sourceCol) => this.#settingsOf(sourceCol),
        header: 'Σ',
      },
    ]);
    this.onDisable(() => this.hot.isDestroyed || pinned.remove());
  }

  override updatePlugin(): void {
    this.#summed = undefined;
  }

  /** The total of a column, or `null` if it has no aggregate or no number. */
  getValue(col: number): CellValue {
    const { cols } = this.hot.kit;
    return (this.enabled && cols.has(col) ? this.#totalOf(cols.toSource(col))?.value : null) ?? null;
  }

  #settingsOf(sourceCol: number): CellSettings {
    const { kit } = this.hot;
    const total = this.#totalOf(sourceCol);
    if (total) return totalCell(this.hot, sourceCol, total);
    const isFirst = kit.cols.toVisual(sourceCol) === kit.cols.nearestShown(0, 1);
    return {
      renderer: 'text',
      valueFormatter: (_value, cell) => (isFirst ? withRoom(kit.phrase('Total'), cell) : ''),
      ownPart: 'summary',
    };
  }

  #totalOf(sourceCol: number): Total | undefined {
    const { hot } = this;
    const { rows, records } = hot.kit;
    if (!records.isArray) {
      return hot.kit.columnProperties(sourceCol).aggregate && { value: this.outsideValue?.(sourceCol) ?? null };
    }
    const { passing, sourceCount } = rows;
    if (this.#summed?.list.sources !== passing) {
      const end = Math.min(passing?.length ?? sourceCount, hot.getSettings().maxRows ?? Infinity);
      this.#summed = { list: listOf(passing, sourceCount), run: { start: 0, end }, totals: new Totals(hot, passing) };
    }
    return this.#summed.totals.of(this.#summed.run, sourceCol);
  }

  #follow(sourceRows: readonly number[]): void {
    if (!this.#summed) return;
    const { list, run, totals } = this.#summed;
    for (const sourceRow of sourceRows) {
      const place = list.indexOf(sourceRow);
      if (place >= 0) totals.forget(place, [run]);
    }
  }
}
