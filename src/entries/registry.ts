import { htmlRenderer } from '../cell-types/html/html.js';
import { BUILT_IN_CELL_TYPES } from '../cell-types/index.js';
import { hasCellType, hasRenderer, registerCellType, registerRenderer } from '../cells/registries.js';
import { BUILT_IN_PLUGINS } from '../features/index.js';
import { registerPlugin } from '../grid/plugin.js';

/** Registers the built-in cell types and the `html` renderer. A name that is already taken keeps what it has. */
export function registerAllCellTypes(): void {
  for (const type of BUILT_IN_CELL_TYPES) if (!hasCellType(type.CELL_TYPE)) registerCellType(type);
  if (!hasRenderer('html')) registerRenderer('html', htmlRenderer);
}

// A type brings its renderer, editor and validator with it.
export {
  registerAllCellTypes as registerAllEditors,
  registerAllCellTypes as registerAllRenderers,
  registerAllCellTypes as registerAllValidators,
};

export function registerAllPlugins(): void {
  for (const plugin of BUILT_IN_PLUGINS) registerPlugin(plugin);
}

/** Registers every built-in cell type and feature. Importing `hot-grid` does this. */
export function registerAllModules(): void {
  registerAllCellTypes();
  registerAllPlugins();
}
