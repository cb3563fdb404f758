import { editorFactory, litRenderer, type GridSettings } from 'hot-grid';
import { html, render } from 'lit';
import './stars.css';

const SCORES = [1, 2, 3, 4, 5];

/** The cell and its editor draw the same stars. Only the editor's can be picked. */
function stars(rating: number, pick?: (score: number) => void) {
  const star = (score: number) => html`
    <span class=${score <= rating ? 'lit' : ''} @click=${() => pick?.(score)}>★</span>
  `;
  const label = `${rating || 0} of 5 stars`;
  return html`
    <div class="rating ${pick ? 'editing' : ''}" role="img" aria-label=${label}>
      ${SCORES.map(star)}
    </div>
  `;
}

const StarEditor = editorFactory({
  afterInit: ({ container }) => (container.ariaLive = 'polite'),
  render(editor) {
    function pick(score: number) {
      editor.setValue(score);
      editor.finishEditing();
    }
    render(stars(editor.value, pick), editor.container);
  },
  shortcuts: [
    // A digit typed on a closed cell opens the editor, and arrives here too.
    {
      keys: SCORES.map((score) => [String(score)]),
      callback: (editor, { key }) => editor.rate(editor, Number(key)),
    },
    {
      keys: [['ArrowRight']],
      callback: (editor) => editor.rate(editor, editor.value + 1),
    },
    {
      keys: [['ArrowLeft']],
      callback: (editor) => editor.rate(editor, editor.value - 1),
    },
  ],

  rate(editor, score: number) {
    editor.setValue(Math.min(Math.max(score || 1, 1), 5));
    return false;
  },
});

export const settings: GridSettings = {
  colHeaders: true,
  data: [
    { product: 'Cast-iron pan', rating: 5 },
    { product: 'Burr grinder', rating: 4 },
    { product: 'Garlic press', rating: 2 },
    { product: 'Salad spinner', rating: 3 },
    { product: 'Egg slicer', rating: null },
  ],
  columns: [
    { data: 'product', title: 'Product', width: 200 },
    {
      data: 'rating',
      title: 'Rating',
      width: 160,
      renderer: litRenderer(({ value }) => stars(value)),
      editor: StarEditor,
      // A paste goes round the editor, but not round these.
      valueParser: (value) => (/^\d$/.test(value) ? Number(value) : value),
      validator: (value) => !value || SCORES.includes(value) || 'Rate it from 1 to 5.',
      allowInvalid: false,
    },
  ],
};
