import { html, nothing, type TemplateResult } from 'lit';
import { badValue, BasePlugin } from '../../../kit/index.js';
import type { OpenSheet, OpenWorkbook, SheetGrid } from './open-workbook.js';
import styles from './tabs.css?inline';

declare module '../../../api/plugins.js' {
  interface Plugins {
    /** It is there once the element has opened a workbook. */
    workbook: WorkbookPlugin;
  }
}

/** The sheets of the workbook that the element shows. Several are tabs under the table. */
export class WorkbookPlugin extends BasePlugin {
  static readonly PLUGIN_KEY = 'workbook';
  static override PLUGIN_PRIORITY = 900;

  /** The names of the sheets, hidden ones too. */
  get sheetNames(): string[] {
    return this.#workbook?.sheets.map(({ name }) => name) ?? [];
  }

  /** The name of the sheet that is shown. */
  get sheet(): string | undefined {
    return this.#workbook?.current.name;
  }

  override enablePlugin(): void {
    super.enablePlugin();
    const { kit } = this.hot;
    kit.addStyles(styles);
    const bar = kit.bars.add({ name: 'sheets', place: 'bottom', order: -10, render: () => this.#render() });
    this.onDisable(() => bar.remove());
  }

  /** Shows a sheet, by its name or its index, and raises `hot-load`. The one that it leaves keeps its edits. */
  showSheet(wanted: string | number): void {
    const sheet = this.#workbook?.sheets.find(({ name }, index) => wanted === name || wanted === index);
    if (!sheet) throw badValue('the sheet', wanted, `one of ${JSON.stringify(this.sheetNames)}, or its index`);
    this.#workbook?.show(sheet);
  }

  /** @internal */
  withAllSheets<Result>(work: (sheets: SheetGrid[]) => Promise<Result>): Promise<Result> {
    return (this.#workbook as OpenWorkbook).withAllSheets(work);
  }

  /** The element sets this for as long as it has the workbook's columns. */
  get #workbook(): OpenWorkbook | undefined {
    return this.hot.getSettings().workbook as OpenWorkbook | undefined;
  }

  get #tabs(): OpenSheet[] {
    const workbook = this.#workbook;
    return workbook?.sheets.filter((sheet) => !sheet.hidden || sheet === workbook.current) ?? [];
  }

  #render(): TemplateResult | typeof nothing {
    const tabs = this.#tabs;
    if (tabs.length < 2) return nothing;
    return html`
      <div role="tablist" aria-label=${this.hot.kit.phrase('Sheets')} @keydown=${this.#onKey}>
        ${tabs.map((sheet) => this.#renderTab(sheet))}
      </div>
    `;
  }

  #renderTab(sheet: OpenSheet): TemplateResult {
    const isCurrent = sheet === this.#workbook?.current;
    return html`
      <button
        type="button"
        role="tab"
        part=${isCurrent ? 'sheet-tab sheet-tab-current' : 'sheet-tab'}
        aria-selected=${isCurrent}
        tabindex=${isCurrent ? 0 : -1}
        .textContent=${sheet.name}
        @click=${() => this.#workbook?.show(sheet)}
      ></button>
    `;
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const tabs = this.#tabs;
    const at = tabs.findIndex((sheet) => sheet === this.#workbook?.current);
    const forward = this.hot.isRtl() ? -1 : 1;
    const wanted = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
    if (wanted === undefined || event.altKey) return;
    event.preventDefault();
    const list = event.currentTarget as HTMLElement;
    this.#workbook?.show(tabs[(wanted + tabs.length) % tabs.length]);
    list.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
  };
}
