import type { Hooks } from '../../kit/index.js';
import { isHookName } from '../../model/hooks.js';

/** The built-in hooks, for code that wires up every one. A test holds this list to the `Hooks` type. */
// prettier-ignore
const HOOK_NAMES: readonly (keyof Hooks)[] = [
  'afterActions', 'afterAutofill', 'afterBeginEditing', 'afterCellMetaReset', 'afterChange', 'afterColumnCollapse',
  'afterColumnExpand', 'afterColumnMove', 'afterColumnResize', 'afterColumnSort', 'afterComputedChange',
  'afterContextMenuDefaultOptions', 'afterContextMenuHide', 'afterContextMenuShow', 'afterCopy', 'afterCreateCol',
  'afterCreateRow', 'afterCut', 'afterDeselect', 'afterDestroy', 'afterDocumentKeyDown',
  'afterDropdownMenuDefaultOptions', 'afterDropdownMenuHide', 'afterDropdownMenuShow', 'afterError', 'afterFilter',
  'afterFinishEditing', 'afterGetCellMeta', 'afterGetColGroupHeader', 'afterGetColHeader', 'afterGetRowHeader',
  'afterHideColumns', 'afterInit', 'afterInvalid', 'afterListen', 'afterLoadData', 'afterMergeCells',
  'afterModifyTransformEnd', 'afterModifyTransformStart', 'afterOnCellMouseDown', 'afterOnCellMouseOut',
  'afterOnCellMouseOver', 'afterOnCellMouseUp', 'afterPaste', 'afterRedo', 'afterRemoveCellMeta', 'afterRemoveCol',
  'afterRemoveRow', 'afterRender', 'afterRenderer', 'afterRowMove', 'afterRowResize', 'afterScroll',
  'afterScrollHorizontally', 'afterScrollVertically', 'afterSelection', 'afterSelectionByProp', 'afterSelectionEnd',
  'afterSelectionEndByProp', 'afterSetCellMeta', 'afterSetDataAtCell', 'afterSetDataAtRowProp', 'afterTransaction', 'afterUndo',
  'afterUnhideColumns', 'afterUnlisten', 'afterUnmergeCells', 'afterUpdateData', 'afterUpdateSettings', 'afterValidate',
  'afterViewRender', 'beforeAutofill', 'beforeAutofillInsidePopulate', 'beforeBeginEditing', 'beforeChange',
  'beforeColumnCollapse', 'beforeColumnExpand', 'beforeColumnMove', 'beforeColumnResize', 'beforeColumnSort',
  'beforeContextMenuSetItems', 'beforeContextMenuShow', 'beforeCopy', 'beforeCreateCol', 'beforeCreateRow', 'beforeCut',
  'beforeDropdownMenuSetItems', 'beforeDropdownMenuShow', 'beforeFilter', 'beforeGetCellMeta', 'beforeHideColumns',
  'beforeInit', 'beforeKeyDown', 'beforeLoadData', 'beforeMeasureCells', 'beforeMeasureColumns', 'beforeMergeCells',
  'beforeOnCellMouseDown', 'beforePaste', 'beforeRedo', 'beforeRemoveCellMeta', 'beforeRemoveCol', 'beforeRemoveRow',
  'beforeRender', 'beforeRenderer', 'beforeRowMove', 'beforeRowResize', 'beforeSetCellMeta', 'beforeSetRangeEnd',
  'beforeSetRangeStart', 'beforeSetRangeStartOnly', 'beforeUndo', 'beforeUnhideColumns', 'beforeUnmergeCells',
  'beforeUpdateData', 'beforeValidate', 'beforeViewportChange', 'init', 'modifyCol', 'modifyColWidth', 'modifyData',
  'modifyRow', 'modifyRowData', 'modifyRowHeight', 'modifyTransformEnd', 'modifyTransformStart', 'unmodifyCol',
  'unmodifyRow',
];

/** The built-in hooks, and those that `Handsontable.hooks.register` added. */
export const registeredHooks = new Set<string>(HOOK_NAMES);

/** Whether a setting is a hook, although its name does not show the engine that. */
export const isPlainNamedHook = (key: string): key is keyof Hooks => registeredHooks.has(key) && !isHookName(key);
