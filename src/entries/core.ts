// Both tags with text cells, editing and templates. The app registers the cell types and features that it uses.
import { defineElements } from '../element/define.js';

export { registerCellType } from '../cells/registries.js';
export * from './elements.js';

defineElements();
