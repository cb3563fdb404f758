import { html, nothing, type TemplateResult } from 'lit';
import { badValue, BasePlugin, isPlainObject, messageOf, type Bar, type Phrase } from '../../kit/index.js';
import { icon, type IconName } from '../icons.js';
import { leaveEditorFor } from '../leave-editor.js';
import toolStyles from '../tools.css?inline';
import { chips } from './chips.js';
import { columnChooser } from './column-chooser.js';
import { saveFile, type FileFormat } from './export.js';
import { Panel } from './panel.js';
import { SearchField } from './search-field.js';
import styles from './toolbar.css?inline';

export interface ToolbarSettings {
  /** The field that sets `quickFilter`. @default true */
  search?: boolean;
  /** A chip for each group and filter. @default true */
  chips?: boolean;
  /** The button that shows and hides columns. @default true */
  columns?: boolean;
  /** The button that saves and prints. @default true */
  export?: boolean;
  /** The name of a saved file, without its ending. @default the grid's `ariaLabel`, or "table" */
  fileName?: string;
}

declare module '../../api/settings.js' {
  interface GridSettings {
    /** A bar above the table, to search, choose columns and export. An object leaves parts out. @default false */
    toolbar?: boolean | ToolbarSettings;
  }
}

/** The bar above the table. */
export class Toolbar extends BasePlugin {
  static readonly PLUGIN_KEY = 'toolbar';
  static override PLUGIN_PRIORITY = 260;
  readonly #search = new SearchField(this.hot, () => this.#bar?.update());
  #bar: Bar | undefined;
  #panel: Panel | undefined;
  #isExporting = false;
  #failure = '';

  override enablePlugin(): void {
    const { hot } = this;
    const { kit } = hot;
    const { toolbar } = hot.getSettings();
    if (toolbar !== true && !isPlainObject(toolbar)) throw badValue('toolbar', toolbar, 'true, false or an object');
    super.enablePlugin();
    kit.addStyles(toolStyles);
    kit.addStyles(styles);
    const panel = (this.#panel = new Panel(hot, () => this.#bar?.update()));
    const bar = (this.#bar = kit.bars.add({ name: 'toolbar', place: 'top', order: -20, render: () => this.#render() }));
    leaveEditorFor(bar.element, hot);
    this.addHook('afterRender', () => panel.update());
    this.onDisable(() => {
      this.#bar = this.#panel = undefined;
      this.#search.stop();
      panel.remove();
      bar.remove();
    });
  }

  /** The bar reads its settings whenever it is drawn, and so keeps its focus. */
  override updatePlugin(): void {}

  get #settings(): ToolbarSettings {
    return Object(this.hot.getSettings().toolbar);
  }

  #render(): TemplateResult {
    const { hot } = this;
    const shows = (part: keyof ToolbarSettings): boolean => this.#settings[part] !== false;
    const chooser = (): TemplateResult => columnChooser(hot, () => this.#panel?.update());
    return html`
      ${shows('search') ? this.#search.render() : nothing} ${shows('chips') ? chips(hot) : nothing}
      <div class="ht-toolbar-end">
        <slot name="toolbar"></slot>
        ${this.#findButton()} ${shows('columns') ? this.#opener('columns', 'Columns', chooser) : nothing}
        ${shows('export') ? this.#opener('export', 'Export', () => this.#exportChoices()) : nothing}
      </div>
      ${this.#failure ? html`<p class="ht-toolbar-failure" role="alert">${this.#failure}</p>` : nothing}
    `;
  }

  /** A finger has no Ctrl+F. */
  #findButton(): TemplateResult | typeof nothing {
    const { hot } = this;
    if (!hot.getSettings().findReplace) return nothing;
    const open = (): void => hot.getPlugin('findReplace').open({ replace: true });
    return html`
      <button type="button" class="ht-tool" part="toolbar-button" @click=${open}>
        ${icon('replace')}<span>${hot.kit.phrase('Find')}</span>
      </button>
    `;
  }

  #opener(name: IconName, english: Phrase, render: () => unknown): TemplateResult {
    const label = this.hot.kit.phrase(english);
    const toggle = (event: Event): void => this.#panel?.toggle(event.currentTarget as HTMLElement, { label, render });
    return html`
      <button
        type="button"
        class="ht-tool ${name === 'export' && this.#isExporting ? 'ht-busy' : ''}"
        part="toolbar-button"
        aria-haspopup="dialog"
        aria-expanded=${this.#panel?.label === label}
        @click=${toggle}
      >
        ${icon(name)}<span>${label}</span>
      </button>
    `;
  }

  #exportChoices(): unknown {
    const { hot } = this;
    const name = this.#settings.fileName || hot.getSettings().ariaLabel || 'table';
    const save = (format: FileFormat) => (): Promise<void> => saveFile(hot, format, name);
    const choice = (english: Phrase, work: () => Promise<void>): TemplateResult => html`
      <button type="button" class="ht-panel-item" aria-disabled=${this.#isExporting} @click=${() => this.#export(work)}>
        ${hot.kit.phrase(english)}
      </button>
    `;
    const printing = hot.getPlugin('printing');
    return [
      choice('Save as CSV', save('csv')),
      choice('Save as Excel workbook', save('xlsx')),
      printing?.enabled ? choice('Print', () => printing.print()) : nothing,
    ];
  }

  async #export(work: () => Promise<void>): Promise<void> {
    const { kit } = this.hot;
    if (this.#isExporting) return;
    this.#isExporting = true;
    this.#failure = '';
    this.#panel?.close();
    try {
      await work();
    } catch (error) {
      // A person who cancels the fetching of rows needs no error.
      if (this.hot.isDestroyed || (error as Error | undefined)?.name === 'AbortError') return;
      this.#failure = kit.phrase('The export failed: {reason}', { reason: messageOf(error).replace('hot-grid: ', '') });
      kit.report(error);
    } finally {
      this.#isExporting = false;
      this.#bar?.update();
    }
  }
}
