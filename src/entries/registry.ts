import { htmlRenderer } from '../cell-types/html/html.js';
import { BUILT_IN_CELL_TYPES } from '../cell-types/index.js';
import { hasCellType, hasRenderer, registerCellType, registerRenderer } from '../cells/registries.js';
import { registerPluginsAtOnce } from '../features/register-at-once.js';
import { registerStandardPlugins } from '../features/register.js';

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

/** Registers every built-in feature. Only formulas are still fetched when they are first on. */
export function registerAllPlugins(): void {
  registerStandardPlugins();
  registerPluginsAtOnce();
}

/** Registers every built-in cell type and feature. Importing `hot-grid/all` does this. */
export function registerAllModules(): void {
  registerAllCellTypes();
  registerAllPlugins();
}
