export { AutoColumnSize } from '../features/auto-column-size/auto-column-size.js';
export { AutoRowSize } from '../features/auto-row-size/auto-row-size.js';
export { Autofill } from '../features/autofill/autofill.js';
export { CopyPaste } from '../features/copy-paste/copy-paste.js';
export { ContextMenu } from '../features/menus/context-menu.js';
export { DropdownMenu } from '../features/menus/dropdown-menu.js';
export { UndoRedo } from '../features/undo-redo/undo-redo.js';
export { BasePlugin, getPlugin, hasPlugin, registerPlugin } from '../grid/plugin.js';
