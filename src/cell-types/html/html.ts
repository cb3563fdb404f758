import { isEmpty, stringify, textRenderer, writeHtml, type Grid, type RendererFunction } from '../../kit/index.js';

const remeasuredGrids = new WeakSet<Grid>();

/** Cells that waited for DOMPurify were measured while they were empty. */
function remeasure(hot: Grid, error: unknown): void {
  if (hot.isDestroyed || remeasuredGrids.has(hot)) return;
  remeasuredGrids.add(hot);
  if (error) hot.kit.report(error);
  hot.getPlugin('autoColumnSize')?.recalculateAllColumnsWidth();
  hot.render();
}

/** Draws the value as HTML, after DOMPurify or the cell's `sanitizer` has been through it. */
export const htmlRenderer: RendererFunction = (hot, td, row, col, prop, value, cellProperties) => {
  const { sanitizer } = cellProperties;
  const html = stringify(value);
  if (isEmpty(value) || (!sanitizer && !/[<&]/.test(html))) textRenderer(hot, td, row, col, prop, html, cellProperties);
  else writeHtml(td, html, sanitizer, (error) => remeasure(hot, error));
};
htmlRenderer.RENDERER_TYPE = 'html';
