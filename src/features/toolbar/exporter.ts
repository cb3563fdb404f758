import { html, nothing, type TemplateResult } from 'lit';
import { reasonIn, type Grid, type Phrase } from '../../kit/index.js';
import { iconButton } from '../icons.js';
import { saveFile, type FileFormat } from './export.js';

/** The choices of the Export button, and the line that tells how an export goes. */
export class Exporter {
  readonly #hot: Grid;
  readonly #update: () => void;
  #running: AbortController | undefined;
  /** From 0 to 1, once the work has lasted long enough to tell. */
  #progress: number | undefined;
  #problems: string[] = [];

  constructor(hot: Grid, update: () => void) {
    this.#hot = hot;
    this.#update = update;
  }

  get isRunning(): boolean {
    return this.#running !== undefined;
  }

  stop(): void {
    this.#running?.abort();
    this.#problems = [];
  }

  renderChoices(fileName: string, onChoice: () => void): unknown {
    const { kit } = this.#hot;
    const choice = (english: Phrase, work: (signal: AbortSignal) => Promise<void>): TemplateResult => {
      const choose = (): void => {
        if (this.isRunning) return;
        onChoice();
        void this.#run(work);
      };
      return html`
        <button type="button" class="ht-panel-item" aria-disabled=${this.isRunning} @click=${choose}>
          ${kit.phrase(english)}
        </button>
      `;
    };
    const printing = this.#hot.getPlugin('printing');
    return [
      choice('Save as CSV', (signal) => this.#save('csv', fileName, signal)),
      choice('Save as Excel workbook', (signal) => this.#save('xlsx', fileName, signal)),
      printing?.enabled ? choice('Print', () => printing.print()) : nothing,
    ];
  }

  renderNote(): TemplateResult | typeof nothing {
    const { kit } = this.#hot;
    const dismiss = (): void => {
      this.stop();
      this.#update();
    };
    if (this.#progress !== undefined) {
      return html`
        <div class="ht-export-note">
          <progress aria-label=${kit.phrase('Export')} value=${this.#progress}></progress>
          <button type="button" @click=${dismiss}>${kit.phrase('Cancel')}</button>
        </div>
      `;
    }
    if (!this.#problems.length) return nothing;
    return html`
      <div class="ht-export-note">
        <span role="alert">${this.#problems.join(' ')}</span> ${iconButton('close', kit.phrase('Close'), dismiss)}
      </div>
    `;
  }

  #save(format: FileFormat, name: string, signal: AbortSignal): Promise<void> {
    return saveFile(this.#hot, format, name, {
      signal,
      onWarning: (warning) => this.#problems.push(warning),
      onProgress: (progress) => {
        this.#progress = progress;
        this.#update();
      },
    });
  }

  async #run(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const { kit } = this.#hot;
    const { signal } = (this.#running = new AbortController());
    this.#problems = [];
    this.#update();
    try {
      await work(signal);
    } catch (error) {
      // A person who cancels needs no error.
      if (this.#hot.isDestroyed || (error as Error | undefined)?.name === 'AbortError') return;
      const reason = reasonIn(error);
      this.#problems = [kit.phrase('The export failed: {reason}', { reason })];
      kit.report(error);
    } finally {
      this.#running = this.#progress = undefined;
      this.#update();
    }
  }
}
