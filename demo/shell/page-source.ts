// The button that shows the page's source, and its dialog. Nothing is fetched until it is pressed.
import { html, render, type TemplateResult } from 'lit';
import { currentPage } from './pages.js';

async function fetchViewer(): Promise<TemplateResult> {
  try {
    const [{ filesOf }] = await Promise.all([import('./page-files.js'), import('./source-files.js')]);
    return html`<source-files .files=${await filesOf(currentPage)}></source-files>`;
  } catch {
    return html`<p role="alert">
      The source did not load. See that the demo's server is running, and reload the page.
    </p>`;
  }
}

async function open(): Promise<void> {
  const dialog = document.querySelector('.page-source') as HTMLDialogElement;
  const place = dialog.querySelector('.viewer') as HTMLElement;
  dialog.showModal();
  if (place.querySelector('source-files')) return;
  render(html`<p role="status">Loading…</p>`, place);
  render(await fetchViewer(), place);
}

/** The dialog's children fill it, so a press on the dialog itself is one on its backdrop. */
function closeOnBackdrop({ target }: Event): void {
  if (target instanceof HTMLDialogElement) target.close();
}

export const sourceButton = html`
  <button class="control source-button" aria-haspopup="dialog" @click=${open}>Source</button>
`;

export const sourceDialog = html`
  <dialog class="page-source" aria-labelledby="page-source-title" @pointerdown=${closeOnBackdrop}>
    <form method="dialog" class="panel-bar">
      <h2 id="page-source-title">The source of “${currentPage.title}”</h2>
      <button class="control">Close</button>
    </form>
    <div class="viewer"></div>
  </dialog>
`;
