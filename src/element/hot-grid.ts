import { html, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import type { RowData } from '../api/data.js';
import type { DataSource } from '../api/data-source.js';
import type { GridSettings } from '../api/settings.js';
import { adoptStyles } from '../dom/styles.js';
import { Grid } from '../grid/grid.js';
import { createHosted, type GridClass } from '../grid/host.js';
import { badValue } from '../model/basics/errors.js';
import { ChildStyles } from './child-styles.js';
import { warnOfCompatOnly } from './compat-only.js';
import { Declarations } from './declarations.js';
import { ElementSettings } from './element-settings.js';
import { relayEvents, type HotGridEventMap } from './events.js';
import type { ReadOptions } from './files/read.js';
import { FormElement } from './form/form-element.js';
import { Labels } from './form/labels.js';
import styles from './hot-grid.css?inline';
import { Source } from './source.js';

// This stays in the type declarations, and brings along `readOptions`.
export type {} from './source.js';

/**
 * A spreadsheet-style data grid. Any setting can also be given as a kebab-case attribute.
 * With a `name` it is a form control.
 *
 * @tagname hot-grid
 * @attribute src - The URL of a CSV, TSV, JSON, Excel or Parquet file to show.
 * @attribute name - The name under which a form submits the rows, as JSON.
 * @attribute form - The id of the form that it belongs to, if it is not inside it.
 * @attribute light-dom - Puts the whole table in the page's DOM.
 * @slot - `<hot-column>`, `<hot-column-group>`, `<style>` and `<link>` elements.
 * @slot renderer - A `<template>` that is a renderer alias by its `name`, or without one draws every cell.
 * @slot editor - The same for an editor.
 * @slot header - The same for a column header.
 * @slot top - Your own bars above the table.
 * @slot bottom - Your own bars below it.
 * @slot toolbar - Your own controls in the `toolbar`.
 * @slot tooltip - A `<template>` that draws the tooltip of every cell.
 * @slot group - A `<template>` that draws the label of each group.
 * @slot detail - A `<template>` that draws a row of details under a record.
 * @slot summary - A `<template>` that draws totals.
 * @slot loading - A `<template>` that draws a cell whose row is being fetched.
 * @slot empty - A `<template>` that shows while there is no row.
 * @csspart frame - The box around the table.
 * @csspart scroller - The element that scrolls.
 * @csspart cell - Every cell. Each of a cell's classes is a part too.
 * @csspart column-header - Every column header.
 * @csspart column-group - The header of a group of columns.
 * @csspart column-group-toggle - The button in it that collapses and expands the group.
 * @csspart row-header - Every row header.
 * @csspart sort-indicator - The arrow in the header of a column that can be sorted.
 * @csspart filter-indicator - The mark in the header of a filtered column.
 * @csspart menu-button - The button in a header that opens the column's menu.
 * @csspart column-letter - The letter in a header, under `formulas`.
 * @csspart reference - The outline of a range that the edited formula refers to.
 * @csspart formula-bar - The formula bar. It has `formula-address`, `formula-input` and `formula-note`.
 * @csspart sheets - The bar with the tabs of a workbook.
 * @csspart file - The bar that holds the notice about a file.
 * @csspart source-status - The bar that holds the notices of a data source.
 * @csspart bar - Every bar that a feature adds above or below the table. Its name is a part too.
 * @csspart notice - The bar about a file, which is also `notice-loading`, `notice-warning` or `notice-error`.
 * @csspart sheet-tab - The tab of a workbook's sheet. That of the one in view is also `sheet-tab-current`.
 * @csspart group - The cell with a group's label.
 * @csspart summary - Every cell with a total, and the other cells of the summary row.
 * @csspart detail - The cell of a detail row.
 * @csspart empty - What shows while there is no row.
 * @csspart row-checkbox - The checkboxes of `rowSelection`.
 * @csspart pagination - The bar that turns pages.
 * @csspart toolbar - The toolbar. Its controls are `search-field`, `toolbar-button` and `chip`.
 * @csspart toolbar-panel - The popup under a button of the toolbar.
 * @csspart filter-field - Each field of the filter row.
 * @csspart find - The bar that finds and replaces. Its fields are `find-field` and `replace-field`.
 * @csspart status - The status bar. Its texts are `status-rows` and `status-total`.
 * @csspart tooltip - The tooltip of a cell.
 * @csspart print - What takes the table's place on paper.
 * @csspart corner - Where the headers meet.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class HotGrid<Row = RowData> extends FormElement {
  static override properties: PropertyDeclarations = {
    data: { attribute: false, hasChanged: (): boolean => true },
    columns: { attribute: false, hasChanged: (): boolean => true },
    settings: { attribute: false, hasChanged: (): boolean => true },
    dataSource: { attribute: false },
    api: { reflect: true },
    selectedRecords: { attribute: false, hasChanged: (): boolean => true },
    gridClass: { attribute: false },
    src: { reflect: true },
    // Frameworks write a false boolean as "false".
    lightDom: {
      attribute: 'light-dom',
      converter: (text: string | null): boolean => text !== null && text !== 'false',
    },
  };

  /** The columns. Without them, they are inferred from the data. */
  declare columns: GridSettings<Row>['columns'];
  /** Any settings. They win over attributes, and `data` and `columns` win over them. */
  declare settings: GridSettings<Row> | undefined;
  /** Where the rows are fetched from as they come into view, in place of `data`. */
  declare dataSource: DataSource<Row> | undefined;
  /** The records that are ticked under `rowSelection`. Assigned ones are found as the same objects, or by `rowId`. */
  get selectedRecords(): Row[] {
    return this.#recordsToSelect?.slice() ?? this.#hot?.getPlugin('rowSelection')?.getSelectedRecords() ?? [];
  }

  set selectedRecords(records: readonly Row[] | null | undefined) {
    if (records != null && !Array.isArray(records)) throw badValue('selectedRecords', records, 'an array of records');
    this.#recordsToSelect = records ?? [];
    if (!this.isUpdatePending) this.#selectRecords();
  }

  /** The URL of a data source. */
  declare api: string | undefined;
  /** Puts the whole table in the page's DOM, where the page's CSS reaches every cell. */
  declare lightDom: boolean;
  /** @internal The subclass of `Grid` that `hot` is to be, for the wrappers that stand in for Handsontable's. */
  declare gridClass: GridClass | undefined;

  #hot: Grid | undefined;
  #src: string | undefined;
  #isUpdating = false;
  /** What was assigned to `selectedRecords`, until the data and the feature that it needs are in. */
  #recordsToSelect: readonly Row[] | undefined;
  /** The grid has made a change since data was last assigned, as when one key makes two and a listener echoes each. */
  #hasNewerData = false;
  readonly #settings = new ElementSettings();
  readonly #source = new Source(this, this.#settings);
  readonly #declarations = new Declarations(this, () => this.requestUpdate());
  readonly #childStyles = new ChildStyles();
  readonly #labels = new Labels(this, this.formControl.internals, () => this.requestUpdate());

  /** The records. The array is used in place; with immutable records, this gives the newest one. */
  get data(): Row[] {
    const assigned = this.#hasNewerData ? undefined : this.#settings.newData;
    return (assigned ?? this.#hot?.data ?? this.settings?.data ?? []) as Row[];
  }

  set data(data: readonly Row[] | null | undefined) {
    this.#settings.newData = data ?? [];
    this.#hasNewerData = false;
    // Frameworks assign nothing to the properties that a page leaves out.
    if (data) this.#source.cancel();
  }

  /** The URL of a CSV, TSV, JSON, Excel or Parquet file to show. */
  get src(): string | undefined {
    return this.#src;
  }

  set src(src: string | null | undefined) {
    if (!src && this.#source.input === this.#src) this.#source.cancel();
    this.#src = src ?? undefined;
    if (src && src !== this.#source.input) void this.#source.load(src);
  }

  /**
   * Shows a file, or the one at a URL, as `src` does. Resolves to false if something newer took its place, or if it
   * failed, which also raises `hot-error`.
   */
  loadFile(file: Blob | Response | string, options?: ReadOptions): Promise<boolean> {
    return this.#source.load(file, options);
  }

  /** The engine. Reading it applies pending changes first. */
  get hot(): Grid<Row> {
    this.#declarations.flush();
    if (!this.#isUpdating) this.performUpdate();
    return this.#hot as Grid;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Lit's own way of adopting styles ties them to one document.
    adoptStyles(this.renderRoot, styles);
    this.#hot?.attach(this.#tableRoot);
    if (this.#hot) this.#labels.check();
    this.#childStyles.update(this.renderRoot as ShadowRoot);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hot?.detach();
    this.#labels.release();
  }

  /** Gives the grid focus. */
  override focus(): void {
    this.hot.kit.focusField.focus({ preventScroll: true });
  }

  /** The engine puts the table and the bars of plugins into `#table`, or under `light-dom` into the default slot. */
  protected override render(): TemplateResult {
    // The toolbar has this slot itself, but a slot does nothing in the page's DOM.
    const toolbarSlot = this.lightDom ? html`<slot name="toolbar"></slot>` : '';
    return html`
      <div class="ht-tokens"><slot name="top"></slot>${toolbarSlot}</div>
      <div class="ht-tokens ht-content"><slot></slot></div>
      <div id="table"></div>
      <div class="ht-tokens"><slot name="bottom"></slot></div>
    `;
  }

  protected override updated(changed: PropertyValues): void {
    this.#isUpdating = true;
    try {
      if (changed.has('gridClass')) this.#startOver();
      if (changed.has('lightDom') || !this.#hot?.kit.frame.parentNode) this.#hot?.attach(this.#tableRoot);
      this.#applySettings(changed);
      this.#selectRecords();
      this.#childStyles.update(this.renderRoot as ShadowRoot);
      this.formControl.update(this.#hot as Grid);
    } finally {
      this.#isUpdating = false;
    }
  }

  /** `updateComplete` also waits for the features that are being fetched. */
  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    const features = this.#hot?.kit.features;
    if (!features?.isLoading) return isComplete;
    await features.ready;
    return this.getUpdateComplete();
  }

  get #tableRoot(): ShadowRoot | undefined {
    return this.lightDom ? undefined : (this.renderRoot as ShadowRoot);
  }

  /** An element from a server has started as a plain grid by the time that its wrapper names a class. */
  #startOver(): void {
    const settings = this.#settings;
    settings.infersColumns = !this.gridClass;
    if (!this.#hot) return;
    if (this.#hot.data.length && !this.settings?.data) settings.newData ??= this.#hot.data;
    settings.startOver();
    this.#hot.destroy();
    this.#hot = undefined;
  }

  #selectRecords(): void {
    const [hot, records] = [this.#hot, this.#recordsToSelect];
    if (!hot || !records) return;
    if (hot.kit.features.isLoading) return void hot.kit.features.ready.then(() => this.#selectRecords());
    const plugin = hot.getPlugin('rowSelection');
    if (!plugin?.enabled) return;
    this.#recordsToSelect = undefined;
    plugin.setSelectedRecords(records);
  }

  #applySettings(assigned: PropertyValues): void {
    const errors: unknown[] = [];
    const isSameArray = this.#hot !== undefined && this.#settings.newData === this.#hot.data;
    try {
      const label = this.#labels.read();
      const declared = {
        ...this.#declarations.read(errors),
        ...(this.dataSource && { dataSource: this.dataSource }),
        ...(label && { ariaLabel: label }),
        ...(this.isDisabled && { readOnly: true, disabled: true }),
      };
      const given = { declared, settings: this.settings ?? undefined, columns: this.columns, assigned };
      this.#settings.apply(this.#settings.changesIn(given, this.#hot), (changes) => this.#configure(changes));
      // Its owner may have changed values in it.
      if (isSameArray) this.#hot?.render();
    } catch (error) {
      if (!this.#waitsFor(error)) errors.push(error);
    }
    // A grid with bad settings is an empty grid, which is offered them again at each update.
    if (!this.#hot) this.#configure({});
    for (const error of errors) this.#hot?.kit.report(error);
  }

  #configure(settings: GridSettings): void {
    if (!this.gridClass) warnOfCompatOnly(settings);
    if (this.#hot) return this.#hot.updateSettings(settings);
    // A clone, or a page restored from its HTML, comes with what another grid drew.
    for (const stale of this.querySelectorAll(':scope>:is([slot^=ht-],.ht-frame,.ht-bars)')) stale.remove();
    const setUp = (hot: Grid): void => {
      this.#hot = hot;
      const inferAgain = (data: readonly RowData[], _isFirst: boolean, source?: string): void => {
        if (data.length && !this.#isUpdating && source !== 'file')
          hot.updateSettings(this.#settings.columnsFor(data, hot));
      };
      for (const name of ['beforeLoadData', 'beforeUpdateData'] as const) {
        hot.addHook(name, (data) => void (this.#isUpdating || this.#settings.checkColumnsFor(data, hot)));
      }
      hot.addHook('afterLoadData', inferAgain);
      hot.addHook('afterUpdateData', inferAgain);
      hot.addHook('afterChange', (changes) => void (this.#hasNewerData ||= changes !== null));
      hot.addHook('afterTransaction', () => void (this.#hasNewerData = true));
      hot.onRowSplice(() => (this.#hasNewerData = true));
      relayEvents(hot, this, () => this.#source.takeWarnings());
      this.formControl.watch(hot);
    };
    try {
      createHosted(this.gridClass ?? Grid, this, settings, { shadowRoot: this.#tableRoot, setUp });
    } catch (error) {
      this.#hot = undefined;
      throw error;
    }
  }

  /** An alias or a tag may come from a script that has not run yet. While the page loads, that is no error. */
  #waitsFor(error: unknown): boolean {
    const name = (error as { unknownName?: unknown } | undefined)?.unknownName;
    if (typeof name !== 'string') return false;
    const retry = (): void => {
      this.#settings.insist();
      this.requestUpdate();
    };
    // It rejects a name that no element can have.
    customElements.whenDefined(name).then(retry, () => {});
    const { readyState, defaultView } = this.ownerDocument;
    if (readyState === 'complete' || !defaultView) return false;
    this.ownerDocument.addEventListener('DOMContentLoaded', () => this.requestUpdate(), { once: true });
    defaultView.addEventListener('load', retry, { once: true });
    return true;
  }
}

// A listener on the grid itself is told the type of its records.
export interface HotGrid<Row = RowData> {
  addEventListener<Type extends keyof EventsOf<Row>>(
    type: Type,
    listener: (this: HotGrid<Row>, event: EventsOf<Row>[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...values: Parameters<HTMLElement['addEventListener']>): void;
}

type EventsOf<Row> = HotGridEventMap<Row> & Omit<HTMLElementEventMap, keyof HotGridEventMap>;

declare global {
  interface HTMLElementTagNameMap {
    'hot-grid': HotGrid;
  }
  // The events bubble, so any element or the document may listen for them.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends HotGridEventMap {}
}
