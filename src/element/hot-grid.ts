import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import type { RowData } from '../api/data.js';
import type { GridSettings } from '../api/settings.js';
import { adoptStyles } from '../dom/styles.js';
import { Grid } from '../grid/grid.js';
import { settingsInAttributes } from './attributes.js';
import { relayEvents, type HotGridEventMap } from './events.js';
import styles from './hot-grid.css?inline';
import { inferColumns } from './infer-columns.js';
import { SettingsFeed } from './settings-feed.js';

/**
 * A spreadsheet-style data grid. Any setting can also be given as a kebab-case attribute.
 *
 * @tagname hot-grid
 */
export class HotGrid extends LitElement {
  static override properties = {
    data: { attribute: false, hasChanged: (): boolean => true },
    columns: { attribute: false, hasChanged: (): boolean => true },
    settings: { attribute: false, hasChanged: (): boolean => true },
    lightDom: { attribute: 'light-dom', type: Boolean },
  };

  /** The columns. Without them, they are inferred from the data. */
  declare columns: GridSettings['columns'];
  /** Any settings. They win over attributes, and `data` and `columns` win over them. */
  declare settings: GridSettings | undefined;
  /** Puts the whole table in the page's DOM, where the page's CSS reaches every cell. */
  declare lightDom: boolean;

  #hot: Grid | undefined;
  /** Data that was assigned and that the grid has not been given yet. */
  #newData: { data: readonly RowData[] } | undefined;
  #isUpdating = false;
  readonly #feed = new SettingsFeed();
  readonly #attributeWatch = new MutationObserver((records) => this.#noteAttributes(records));

  constructor() {
    super();
    this.#attributeWatch.observe(this, { attributes: true });
  }

  /** The records. The array is used in place; with immutable records, this gives the newest one. */
  get data(): RowData[] {
    return (this.#newData?.data ?? this.#hot?.data ?? this.settings?.data ?? []) as RowData[];
  }

  set data(data: readonly RowData[] | null | undefined) {
    this.#newData = { data: data ?? [] };
  }

  /** The engine. Reading it applies pending changes first. */
  get hot(): Grid {
    this.#noteAttributes(this.#attributeWatch.takeRecords());
    if (!this.#isUpdating) this.performUpdate();
    return this.#hot as Grid;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this.renderRoot, styles);
    this.#hot?.attach(this.#tableRoot);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hot?.detach();
  }

  /** Gives the grid focus. */
  override focus(): void {
    this.hot.kit.focusField.focus({ preventScroll: true });
  }

  protected override createRenderRoot(): ShadowRoot {
    // Lit's own way of adopting styles ties them to one document.
    return this.shadowRoot ?? this.attachShadow({ mode: 'open' });
  }

  protected override render(): TemplateResult {
    return html`<div class="ht-tokens"><slot></slot></div>`;
  }

  protected override updated(changed: PropertyValues): void {
    this.#isUpdating = true;
    try {
      if (changed.has('lightDom')) this.#hot?.attach(this.#tableRoot);
      this.#applySettings(changed);
    } finally {
      this.#isUpdating = false;
    }
  }

  get #tableRoot(): ShadowRoot | undefined {
    return this.lightDom ? undefined : (this.renderRoot as ShadowRoot);
  }

  #noteAttributes(records: MutationRecord[]): void {
    if (records.some(({ attributeName }) => attributeName !== 'style' && attributeName !== 'class'))
      this.requestUpdate();
  }

  #applySettings(changed: PropertyValues): void {
    let changes: GridSettings = {};
    try {
      changes = this.#collectChanges(changed);
      if (!this.#hot) return this.#createGrid(changes);
    } catch (error) {
      // A grid with bad settings is an empty grid, which offers them again at each update.
      if (!this.#hot || this.#hot.isDestroyed) this.#createGrid({});
      if (!Object.keys(changes).length) return this.#hot?.kit.report(error);
    }
    try {
      this.#feed.apply(this.#hot as Grid, changes);
    } catch (error) {
      this.#hot?.kit.report(error);
    }
  }

  #collectChanges(changed: PropertyValues): GridSettings {
    const given: GridSettings = { ...settingsInAttributes(this), ...this.settings };
    if (this.columns) given.columns = this.columns;
    // An object that is assigned again may have been changed in place.
    const forced = [
      ...(changed.has('settings') ? Object.keys(this.settings ?? {}) : []),
      ...(changed.has('columns') ? ['columns'] : []),
    ];
    const changes = {
      ...this.#feed.take(
        given,
        forced.filter((key) => key !== 'data'),
      ),
      ...this.#newData,
    };
    this.#newData = undefined;

    const data = changes.data ?? this.#hot?.data;
    if (
      !given.columns &&
      Array.isArray(data) &&
      ('columns' in changes || 'colHeaders' in changes || (changes.data && data.length))
    ) {
      changes.columns = inferColumns(data, given);
    }
    return changes;
  }

  #createGrid(settings: GridSettings): void {
    new Grid(this, settings, {
      shadowRoot: this.#tableRoot,
      setUp: (hot) => relayEvents((this.#hot = hot), this),
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'hot-grid': HotGrid;
  }
  // The events bubble, so any element or the document may listen for them.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends HotGridEventMap {}
}
