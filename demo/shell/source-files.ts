import { html, LitElement, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { highlight } from './highlight.js';

export interface SourceFile {
  name: string;
  text: string;
}

/** Shows one of its files at a time, and copies it. */
class SourceFiles extends LitElement {
  static override properties = {
    files: { attribute: false },
    shown: { state: true },
    status: { state: true },
  };

  declare files: SourceFile[];
  declare private shown: number | undefined;
  declare private status: string | undefined;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): TemplateResult {
    const file = this.files[this.shown ?? 0];
    const code = highlight(file.text, file.name.slice(file.name.lastIndexOf('.') + 1));
    return html`
      <div class="panel-bar">
        <div class="file-names" role="group" aria-label="Files">
          ${this.files.map(
            ({ name }, index) =>
              html`<button aria-pressed=${name === file.name} @click=${() => this.#show(index)}>${name}</button>`,
          )}
        </div>
        <span role="status">${this.status}</span>
        <button class="copy" @click=${() => this.#copy(file.text)}>Copy</button>
      </div>
      ${keyed(file, html`<pre tabindex="0" role="group" aria-label=${file.name}><code>${code}</code></pre>`)}
    `;
  }

  #show(index: number): void {
    this.shown = index;
    this.status = undefined;
  }

  async #copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.status = 'Copied';
    } catch {
      this.status = 'The browser refused to copy';
    }
  }
}

customElements.define('source-files', SourceFiles);
