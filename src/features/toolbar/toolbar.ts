import { html, nothing, type TemplateResult } from 'lit';
import { badValue, BasePlugin, isPlainObject, litBars, type Bar, type Phrase } from '../../kit/index.js';
import { icon, type IconName } from '../icons.js';
import { leaveEditorFor } from '../leave-editor.js';
import toolStyles from '../tools.css?inline';
import { chips } from './chips.js';
import { columnChooser } from './column-chooser.js';
import { Exporter } from './exporter.js';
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
  readonly #exporter = new Exporter(this.hot, () => this.#bar?.update());
  #bar: Bar | undefined;
  #panel: Panel | undefined;

  override enablePlugin(): void {
    const { hot } = this;
    const { kit } = hot;
    const { toolbar } = hot.getSettings();
    if (toolbar !== true && !isPlainObject(toolbar)) throw badValue('toolbar', toolbar, 'true, false or an object');
    super.enablePlugin();
    kit.addStyles(toolStyles);
    kit.addStyles(styles);
    const panel = (this.#panel = new Panel(hot, () => this.#bar?.update()));
    const bar = (this.#bar = litBars(kit).add({
      name: 'toolbar',
      place: 'top',
      order: -20,
      render: () => this.#render(),
    }));
    leaveEditorFor(bar.element, hot);
    this.addHook('afterRender', () => panel.update());
    this.onDisable(() => {
      this.#bar = this.#panel = undefined;
      this.#search.stop();
      this.#exporter.stop();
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
      ${this.#exporter.renderNote()}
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
        class="ht-tool ${name === 'export' && this.#exporter.isRunning ? 'ht-busy' : ''}"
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
    const fileName = this.#settings.fileName || this.hot.getSettings().ariaLabel || 'table';
    return this.#exporter.renderChoices(fileName, () => this.#panel?.close());
  }
}
