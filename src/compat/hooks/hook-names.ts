import type { Hooks } from '../../kit/index.js';
import { isHookName } from '../../model/hooks.js';

/** The built-in hooks, for code that wires up every one. A test holds this list to the `Hooks` type. */
// prettier-ignore
const HOOK_NAMES: readonly (keyof Hooks)[] = [
  'afterActions', 'afterAutofill', 'afterBeginEditing', 'afterCellMetaReset', 'afterChange', 'afterColumnCollapse',
  'afterColumnExpand', 'afterColumnFreeze', 'afterColumnMove', 'afterColumnResize', 'afterColumnSort',
  'afterColumnUnfreeze', 'afterComputedChange', 'afterContextMenuDefaultOptions', 'afterContextMenuHide',
  'afterContextMenuShow', 'afterCopy', 'afterCreateCol', 'afterCreateRow', 'afterCut', 'afterDeselect', 'afterDestroy',
  'afterDocumentKeyDown', 'afterDrawSelection', 'afterDropdownMenuDefaultOptions', 'afterDropdownMenuHide',
  'afterDropdownMenuShow', 'afterError', 'afterExpand', 'afterFilter', 'afterFinishEditing', 'afterGetCellMeta',
  'afterGetColGroupHeader', 'afterGetColHeader', 'afterGetRowHeader', 'afterGetRowInfo', 'afterGroup',
  'afterHideColumns', 'afterHideRows', 'afterInit', 'afterInvalid', 'afterListen', 'afterLoadData', 'afterMergeCells',
  'afterModifyTransformEnd', 'afterModifyTransformStart', 'afterOnCellContextMenu', 'afterOnCellCornerDblClick',
  'afterOnCellCornerMouseDown', 'afterOnCellMouseDown', 'afterOnCellMouseOut', 'afterOnCellMouseOver',
  'afterOnCellMouseUp', 'afterPageChange', 'afterPageSizeChange', 'afterPaste', 'afterPendingChange',
  'afterQuickFilter', 'afterRedo', 'afterRemoveCellMeta', 'afterRemoveCol', 'afterRemoveRow', 'afterRender',
  'afterRenderer', 'afterRowMove', 'afterRowResize', 'afterScroll', 'afterScrollHorizontally', 'afterScrollVertically',
  'afterSelectRecords', 'afterSelection', 'afterSelectionByProp', 'afterSelectionEnd', 'afterSelectionEndByProp',
  'afterSetCellMeta', 'afterSetDataAtCell', 'afterSetDataAtRowProp', 'afterTransaction', 'afterTrimRow', 'afterUndo',
  'afterUnhideColumns', 'afterUnhideRows', 'afterUnlisten', 'afterUnmergeCells', 'afterUntrimRow', 'afterUpdateData',
  'afterUpdateSettings', 'afterValidate', 'afterViewRender', 'beforeAutofill', 'beforeAutofillInsidePopulate',
  'beforeBeginEditing', 'beforeCellAlignment', 'beforeChange', 'beforeColumnCollapse', 'beforeColumnExpand',
  'beforeColumnFreeze', 'beforeColumnMove', 'beforeColumnResize', 'beforeColumnSort', 'beforeColumnUnfreeze',
  'beforeContextMenuSetItems', 'beforeContextMenuShow', 'beforeCopy', 'beforeCreateCol', 'beforeCreateRow', 'beforeCut',
  'beforeDropdownMenuSetItems', 'beforeDropdownMenuShow', 'beforeFilter', 'beforeGetCellMeta', 'beforeHideColumns',
  'beforeHideRows', 'beforeInit', 'beforeKeyDown', 'beforeLoadData', 'beforeMeasureCells', 'beforeMeasureColumns',
  'beforeMergeCells', 'beforeOnCellContextMenu', 'beforeOnCellMouseDown', 'beforeOnCellMouseOut',
  'beforeOnCellMouseOver', 'beforeOnCellMouseUp', 'beforePaste', 'beforeRedo', 'beforeRemoveCellMeta',
  'beforeRemoveCol', 'beforeRemoveRow', 'beforeRender', 'beforeRenderer', 'beforeRowMove', 'beforeRowResize',
  'beforeSetCellMeta', 'beforeSetRangeEnd', 'beforeSetRangeStart', 'beforeSetRangeStartOnly',
  'beforeStretchingColumnWidth', 'beforeTrimRow', 'beforeUndo', 'beforeUnhideColumns', 'beforeUnhideRows',
  'beforeUnmergeCells', 'beforeUntrimRow', 'beforeUpdateData', 'beforeValidate', 'beforeValueRender',
  'beforeViewportChange', 'init', 'modifyAutofillRange', 'modifyCol', 'modifyColHeader', 'modifyColWidth',
  'modifyCopyableRange', 'modifyData', 'modifyRow', 'modifyRowData', 'modifyRowHeader', 'modifyRowHeaderWidth',
  'modifyRowHeight', 'modifyTransformEnd', 'modifyTransformStart', 'unmodifyCol', 'unmodifyRow',
];

/** The built-in hooks, and those that `Handsontable.hooks.register` added. */
export const registeredHooks = new Set<string>(HOOK_NAMES);

/** Whether a setting is a hook, although its name does not show the engine that. */
export const isPlainNamedHook = (key: string): key is keyof Hooks => registeredHooks.has(key) && !isHookName(key);
