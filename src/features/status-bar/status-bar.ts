import { html, nothing, type TemplateResult } from 'lit';
import { BasePlugin, isEqual, numberLocaleOf, shownText, litBars, type Area, type Bar } from '../../kit/index.js';
import { SlicedJob, type Steps } from '../slices.js';
import { AVERAGE_DECIMALS, EXACT_DIGITS, rounded } from '../totals/tally.js';
import { addUp, selectedCells, type SelectionTotals } from './selection-totals.js';
import styles from './status-bar.css?inline';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** A bar under the table with the number of rows, and the count, sum and average of the selection. @default false */
    statusBar?: boolean;
  }
}

/** Tells how many rows there are, and adds up the selection. A large one is added up in slices, and nothing waits for it. */
export class StatusBar extends BasePlugin {
  static readonly PLUGIN_KEY = 'statusBar';
  static override PLUGIN_PRIORITY = 280;
  readonly #job = new SlicedJob((error) => this.hot.kit.report(error));
  #bar: Bar | undefined;
  #areas: Area[] = [];
  #totals: SelectionTotals | 'missing' | undefined;
  /** Whether values or rows have changed since the adding up began. */
  #isStale = false;

  override enablePlugin(): void {
    super.enablePlugin();
    const { kit } = this.hot;
    kit.addStyles(styles);
    const bar = (this.#bar = litBars(kit).add({
      name: 'status',
      place: 'bottom',
      order: 10,
      render: () => this.#render(),
    }));
    const invalidate = (): void => void (this.#isStale = true);
    for (const axis of [kit.rows, kit.cols]) this.onDisable(axis.onChange(invalidate));
    this.onDisable(kit.values.onChange(invalidate));
    this.addHook('afterViewRender', () => this.#follow());
    this.onDisable(() => {
      this.#job.stop();
      this.#areas = [];
      this.#bar = this.#totals = undefined;
      bar.remove();
    });
    this.#follow();
  }

  /** Under a live feed, work that began again at each change would never end. So it ends first, and is then redone. */
  #follow(): void {
    const areas = selectedCells(this.hot);
    const isSame = isEqual(areas, this.#areas);
    if (isSame && (!this.#isStale || this.#job.isRunning)) return;
    if (!isSame) this.#totals = undefined;
    this.#areas = areas;
    this.#job.start(this.#addUp());
    if (this.#job.isRunning) this.#bar?.update();
  }

  *#addUp(): Steps {
    const { hot } = this;
    do {
      this.#isStale = false;
      const isComplete = this.#areas.every(({ row, lastRow }) => hot.kit.records.hasRows(row, lastRow));
      this.#totals = isComplete ? yield* addUp(hot, this.#areas) : 'missing';
      this.#bar?.update();
    } while (this.#isStale);
  }

  #describeRows(): string {
    const { hot } = this;
    const { kit } = hot;
    const { rows, records } = kit;
    const written = (count: number): string => count.toLocaleString(hot.getSettings().locale);
    if (!records.isArray) {
      // A source's groups are among its rows, and the records in those that are closed are not.
      if (hot.getPlugin('outline')?.getGroupBy().length) return '';
      return kit.phrase('Rows: {count}', { count: written(rows.count) + (records.isCountKnown ? '' : '+') });
    }
    const spare = hot.getSettings().minSpareRows ? hot.countEmptyRows(true) : 0;
    // A hidden record in a closed group has no visual index, and passes the filters all the same.
    const hierarchy = hot.getPlugin('outline')?.hierarchy;
    const passes = (sourceRow: number): boolean => (hierarchy?.indexOf(sourceRow) ?? rows.toVisual(sourceRow)) >= 0;
    const hidden = [...rows.hidden].filter((sourceRow) => sourceRow < rows.sourceCount && passes(sourceRow)).length;
    const [count, total] = [(rows.passing?.length ?? rows.sourceCount) - hidden - spare, rows.sourceCount - spare];
    const counts = { count: written(count), total: written(total) };
    return kit.phrase(count === total ? 'Rows: {count}' : 'Rows: {count} of {total}', counts);
  }

  /** Numbers whose columns all have one format are shown in it. */
  #writeAmount(amount: number, { numberColumns }: SelectionTotals, decimals: number): string {
    const [first, ...others] = [...numberColumns].map((sourceCol) => this.hot.kit.columnProperties(sourceCol));
    const exact = rounded(amount);
    const hasOneFormat = first.numericFormat && others.every((one) => isEqual(one.numericFormat, first.numericFormat));
    // A `valueFormatter` may expect a record, which a total has not.
    if (hasOneFormat && !first.valueFormatter) return shownText(exact, first);
    const digits = Math.abs(exact) < 1 ? { maximumSignificantDigits: decimals } : { maximumFractionDigits: decimals };
    return exact.toLocaleString(numberLocaleOf(first), digits);
  }

  #describeSelection(): string[] {
    const { hot } = this;
    const { kit } = hot;
    const totals = this.#totals;
    if (totals === 'missing') return [kit.phrase('Some of these rows have not been loaded.')];
    if (!totals) return this.#areas.length ? ['…'] : [];
    const { filled, count, sum } = totals.tally;
    // One cell speaks for itself.
    if (filled < 2) return [];
    const counted = kit.phrase('Count: {count}', { count: filled.toLocaleString(hot.getSettings().locale) });
    if (!count) return [counted];
    return [
      counted,
      kit.phrase('Sum: {sum}', { sum: this.#writeAmount(sum, totals, EXACT_DIGITS) }),
      kit.phrase('Average: {average}', { average: this.#writeAmount(sum / count, totals, AVERAGE_DECIMALS) }),
    ];
  }

  #render(): TemplateResult {
    return html`
      <span class="ht-status-rows" part="status-rows">${this.#describeRows() || nothing}</span>
      ${this.#describeSelection().map((text) => html`<span part="status-total">${text}</span>`)}
    `;
  }
}
