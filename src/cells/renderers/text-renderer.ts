import type { RendererFunction } from '../../api/cells.js';
import { setText } from '../../dom/elements.js';
import { isEmpty, stringify } from '../../model/basics/values.js';

/** Draws the value as text, or the placeholder for an empty one. */
export const textRenderer: RendererFunction = (_hot, td, _row, _col, _prop, value, cellProperties) => {
  setText(td, stringify(isEmpty(value) ? cellProperties?.placeholder : value));
};
textRenderer.RENDERER_TYPE = 'text';
textRenderer.drawsText = true;
