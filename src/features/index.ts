import { AutoColumnSize } from './auto-column-size/auto-column-size.js';
import { AutoRowSize } from './auto-row-size/auto-row-size.js';
import { Autofill } from './autofill/autofill.js';
import { CopyPaste } from './copy-paste/copy-paste.js';
import { ContextMenu } from './menus/context-menu.js';
import { DropdownMenu } from './menus/dropdown-menu.js';
import { UndoRedo } from './undo-redo/undo-redo.js';

/** The built-in features, in the order in which they are turned on. */
export const BUILT_IN_PLUGINS = [AutoColumnSize, AutoRowSize, UndoRedo, CopyPaste, Autofill, ContextMenu, DropdownMenu];
