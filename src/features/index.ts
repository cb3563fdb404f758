import { AutoColumnSize } from './auto-column-size/auto-column-size.js';
import { AutoRowSize } from './auto-row-size/auto-row-size.js';
import { Autofill } from './autofill/autofill.js';
import { CopyPaste } from './copy-paste/copy-paste.js';
import { HiddenColumns } from './layout/hidden-columns.js';
import { ManualColumnMove, ManualRowMove } from './layout/move.js';
import { ManualColumnResize, ManualRowResize } from './layout/resize.js';
import { ContextMenu } from './menus/context-menu.js';
import { DropdownMenu } from './menus/dropdown-menu.js';
import { TouchMenu } from './menus/touch-menu.js';
import { UndoRedo } from './undo-redo/undo-redo.js';
import { Filters } from './filters/filters.js';
import { Printing } from './printing/printing.js';
import { Search } from './search/search.js';
import { ColumnSorting, MultiColumnSorting } from './sorting/column-sorting.js';
import { ViewState } from './view-state/view-state.js';

// This stays in the type declarations, and brings along the settings and hooks of the features that are fetched.
export type {} from './at-once.js';
export type {} from './formulas/formulas.js';

/** The features that `hot-grid` has at once, by their `PLUGIN_PRIORITY`. */
export const BUILT_IN_PLUGINS = [
  AutoColumnSize,
  AutoRowSize,
  ManualColumnMove,
  ManualRowMove,
  ManualColumnResize,
  ManualRowResize,
  HiddenColumns,
  UndoRedo,
  CopyPaste,
  Autofill,
  ContextMenu,
  TouchMenu,
  DropdownMenu,
  ColumnSorting,
  MultiColumnSorting,
  Filters,
  Search,
  Printing,
  ViewState,
];
