import { defineElements } from './element/define.js';
import { registerAllCellTypes } from './entries/registry.js';
import { registerStandardPlugins } from './features/register.js';

export { Handsontable as default } from './compat/complete.js';
export * from './entries/cellTypes.js';
export * from './entries/editors.js';
export * from './entries/elements.js';
export * from './entries/renderers.js';
export * from './entries/validators.js';
export type { MenuItem, MenuSelection, MenuSettings } from './features/menus/types.js';

registerAllCellTypes();
registerStandardPlugins();
defineElements();
