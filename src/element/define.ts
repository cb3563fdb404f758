import { drawBarsWithLit } from '../grid/lit-bars.js';
import { registerElementForms } from './cells/element-forms.js';
import { HotColumn } from './hot-column.js';
import { HotColumnGroup } from './hot-column-group.js';
import { HotGrid } from './hot-grid.js';
import { registerTemplateForms } from './templates/index.js';

/** Defines the elements, unless another copy of this package already has. */
export function defineElements(): void {
  registerElementForms();
  registerTemplateForms();
  drawBarsWithLit();
  // Columns come first, so that a grid finds its own ready.
  for (const [tag, Class] of [
    ['hot-column', HotColumn],
    ['hot-column-group', HotColumnGroup],
    ['hot-grid', HotGrid],
  ] as const) {
    if (!customElements.get(tag)) customElements.define(tag, Class);
  }
}
