import { nothing } from 'lit';
import { addClasses, BasePlugin, stringify, litBars, type Bar, type CellWrite } from '../../kit/index.js';
import { leaveEditorFor } from '../leave-editor.js';
import { reportUnlessAborted } from '../missing-rows.js';
import markStyles from '../search/search.css?inline';
import toolStyles from '../tools.css?inline';
import { findBar, type FindBarState } from './find-bar.js';
import styles from './find-replace.css?inline';
import { Finder } from './finder.js';
import { Matches, type Place } from './matches.js';
import { replacedValue, type FindQuery } from './query.js';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Lets people find text with Ctrl+F, and replace it with Ctrl+H. @default false */
    findReplace?: boolean;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    findReplace: FindReplace;
  }
}

/** Finds text in the cells of the present view, also in closed groups and nodes, and replaces it. */
export class FindReplace extends BasePlugin {
  static readonly PLUGIN_KEY = 'findReplace';
  static override PLUGIN_PRIORITY = 270;
  readonly #finder = new Finder(this.hot, () => this.#bar?.update());
  readonly #state: FindBarState = { canReplace: true, isReplacing: false, replacement: '', status: '' };
  #bar: Bar | undefined;
  #isOpen = false;
  /** What the bar had when it was closed. */
  #lastQuery: FindQuery = { text: '' };
  /** The outcome of replacing, which shows until the next move. */
  #outcome = '';

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot } = this;
    const { kit } = hot;
    for (const css of [toolStyles, markStyles, styles]) kit.addStyles(css);
    const bar = (this.#bar = litBars(kit).add({
      name: 'find',
      place: 'top',
      order: -10,
      render: () => this.#render(),
    }));
    bar.element.addEventListener('keydown', (event) => this.#onKey(event));
    leaveEditorFor(bar.element, hot);
    this.addShortcuts([
      { keys: [['Control/Meta', 'f']], withoutSelection: true, callback: () => this.open() },
      { keys: [['Control/Meta', 'h']], withoutSelection: true, callback: () => this.open({ replace: true }) },
    ]);
    this.addHook('afterContextMenuDefaultOptions', ({ items }) => {
      const callback = (): void => this.open({ replace: true });
      items.push({ name: '---------' }, { key: 'find_replace', name: kit.phrase('Find and replace'), callback });
    });
    this.#followGrid();
    this.onDisable(() => {
      this.close();
      bar.remove();
      this.#bar = undefined;
    });
  }

  /** Shows the bar, and gives it focus. */
  open({ replace = false } = {}): void {
    if (!this.enabled) return;
    this.#state.isReplacing = replace || (this.#isOpen && this.#state.isReplacing);
    if (!this.#isOpen) this.#setQuery(this.#lastQuery, true);
    this.#bar?.update();
    const field = this.#bar?.element.querySelector('input');
    field?.focus();
    field?.select();
  }

  /** Hides the bar and the highlights. The match that was last found stays selected. */
  close(): void {
    if (!this.#isOpen) return;
    this.#lastQuery = this.#finder.query;
    this.#setQuery({ text: '' }, false);
  }

  /** Shows the bar with a query, selects the first match from the active cell on, and gives the number of matches. */
  async find(query: string | FindQuery): Promise<number> {
    this.#setQuery(typeof query === 'object' ? { ...query, text: stringify(query.text) } : { text: query }, true);
    await this.#step(0);
    return this.#finder.counted?.total ?? 0;
  }

  /** Selects the next match, or the first after the last. */
  next(): Promise<void> {
    return this.#step(1);
  }

  /** Selects the match before. */
  previous(): Promise<void> {
    return this.#step(-1);
  }

  /** Replaces the text in the selected match, and goes on to the next. With none selected, it only goes on. */
  replace(replacement: string): Promise<void> {
    const place = this.#finder.selectedMatch;
    if (place) this.#write([place], replacement);
    return this.next();
  }

  /** Replaces the text in every match that is not read-only, as one step to undo. It gives the number of cells. */
  async replaceAll(replacement: string): Promise<number> {
    const { hot } = this;
    const { query } = this.#finder;
    if (!query.text) return 0;
    const work = hot.kit.records.withRows(0, Infinity, () => {
      const matches = new Matches(hot, query);
      matches.checkFewEnough();
      const places = [...matches];
      const count = this.#write(places, replacement);
      const counts = { count: this.#written(count), total: this.#written(places.length) };
      this.#outcome = this.#withCaveat(hot.kit.phrase('Replaced {count} of {total}', counts), matches);
      this.#bar?.update();
      return count;
    });
    reportUnlessAborted(hot, work);
    return work.catch(() => 0);
  }

  #followGrid(): void {
    const { kit } = this.hot;
    const finder = this.#finder;
    const rearranged = (): void => {
      finder.current = undefined;
      finder.invalidate();
    };
    for (const axis of [kit.rows, kit.cols]) this.onDisable(axis.onChange(rearranged));
    this.onDisable(kit.values.onChange((sourceRows) => finder.followValues(sourceRows)));
    this.addHook('afterUpdateSettings', () => finder.invalidate());
    this.addHook('beforeRender', () => finder.refresh());
    this.addHook('afterSelection', () => {
      finder.current = undefined;
      if (this.#isOpen) this.#bar?.update();
    });
    this.addHook('afterChange', (_changes, source) => void (source === 'findReplace' || (this.#outcome = '')));
  }

  /** The hook that marks cells makes every draw slower, so it is there only while the bar is. */
  readonly #mark = (td: HTMLElement, row: number, col: number): void => {
    if (this.#finder.isMatch(row, col)) addClasses(td, 'htSearchResult');
  };

  #setQuery(query: FindQuery, isOpen: boolean): void {
    const { hot } = this;
    hot.removeHook('afterRenderer', this.#mark);
    if (isOpen) hot.addHook('afterRenderer', this.#mark);
    this.#isOpen = isOpen;
    this.#outcome = '';
    this.#finder.setQuery(query);
    if (hot.isDestroyed) return;
    hot.kit.redrawRows(hot.kit.drawnCells().map(({ row }) => hot.kit.rows.toSource(row)));
    this.#bar?.update();
  }

  async #step(step: -1 | 0 | 1): Promise<void> {
    this.#outcome = '';
    await this.#finder.step(step);
    this.#bar?.update();
  }

  /** Gives how many cells were written to. A hook or a validator may refuse some. */
  #write(places: Place[], replacement: string): number {
    const { kit } = this.hot;
    const writes = places.flatMap(({ sourceRow, col }): CellWrite[] => {
      const sourceCol = kit.cols.toSource(col);
      const cell = kit.cellProperties(sourceRow, sourceCol);
      const value = cell.readOnly ? undefined : replacedValue(cell, this.#finder.query, replacement);
      return value === undefined ? [] : [{ sourceRow, sourceCol, value }];
    });
    return kit.tryWrite(writes, 'findReplace', { skipReadOnly: true }).length;
  }

  #written(count: number): string {
    return count.toLocaleString(this.hot.getSettings().locale);
  }

  #describeMatches(): string {
    const { kit } = this.hot;
    const { query, counted, current } = this.#finder;
    if (!query.text) return '';
    if (!counted) return kit.phrase('Searching…');
    const count = this.#written(counted.total);
    let text = counted.total ? kit.phrase('Matches: {count}', { count }) : kit.phrase('No matches');
    if (current && counted.has(current)) {
      text = kit.phrase('{number} of {count}', { number: this.#written(counted.countBefore(current) + 1), count });
    }
    return this.#withCaveat(text, counted);
  }

  #withCaveat(text: string, { isPartial }: Matches): string {
    return isPartial ? this.hot.kit.phrase('{matches} in the loaded rows', { matches: text }) : text;
  }

  #render(): unknown {
    if (!this.#isOpen) return nothing;
    this.#finder.refresh();
    this.#state.canReplace = !this.hot.getSettings().readOnly;
    this.#state.status = this.#outcome || this.#describeMatches();
    return findBar(this, this.#finder.query, this.#state);
  }

  #onKey(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const isCommand = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
    if (event.isComposing) return;
    if (key === 'escape') this.close();
    else if (isCommand && (key === 'f' || key === 'h')) this.open({ replace: key === 'h' });
    else return;
    event.preventDefault();
  }
}
