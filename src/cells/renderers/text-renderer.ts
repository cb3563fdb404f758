import type { RendererFunction } from '../../api/cells.js';
import { setText } from '../../dom/elements.js';
import { isEmpty } from '../../model/basics/values.js';
import { plainText } from '../../text/meaning.js';

/** Draws the value as text, or the placeholder for an empty one. */
export const textRenderer: RendererFunction = (_hot, td, _row, _col, _prop, value, cellProperties) => {
  setText(td, plainText(isEmpty(value) ? cellProperties?.placeholder : value, cellProperties));
};
textRenderer.RENDERER_TYPE = 'text';
textRenderer.drawsText = true;
