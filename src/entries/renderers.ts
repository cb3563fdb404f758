export { dateRenderer } from '../cell-types/date/date.js';
export { timeRenderer } from '../cell-types/time/time.js';
export { checkboxRenderer } from '../cell-types/checkbox/checkbox.js';
export { htmlRenderer } from '../cell-types/html/html.js';
export {
  autocompleteRenderer,
  autocompleteRenderer as dropdownRenderer,
  autocompleteRenderer as handsontableRenderer,
  autocompleteRenderer as multiselectRenderer,
} from '../cell-types/lists/renderer.js';
export { numericRenderer } from '../cell-types/numeric/numeric.js';
export { passwordRenderer } from '../cell-types/password/password.js';
export { selectRenderer } from '../cell-types/select/select.js';
export { getRegisteredRendererNames, getRenderer, hasRenderer } from '../cells/registries.js';
export { registerRenderer } from '../compat/statics/named-cells.js';
export type { RendererFunction as BaseRenderer } from '../api/cells.js';
export { baseRenderer } from '../cells/renderers/base-renderer.js';
export { rendererFactory } from '../cells/renderers/factories.js';
export { textRenderer } from '../cells/renderers/text-renderer.js';
