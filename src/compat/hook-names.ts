import type { Hooks } from '../kit/index.js';

/** The built-in hooks, for code that wires up every one. */
// prettier-ignore
export const HOOK_NAMES: readonly (keyof Hooks)[] = [
  'afterActions', 'afterAutofill', 'afterBeginEditing', 'afterCellMetaReset', 'afterChange', 'afterColumnMove',
  'afterColumnResize', 'afterColumnSort', 'afterContextMenuDefaultOptions', 'afterContextMenuHide',
  'afterContextMenuShow', 'afterCopy', 'afterCreateCol', 'afterCreateRow', 'afterCut', 'afterDeselect', 'afterDestroy',
  'afterDocumentKeyDown', 'afterDropdownMenuDefaultOptions', 'afterDropdownMenuHide', 'afterDropdownMenuShow',
  'afterError', 'afterFilter', 'afterFinishEditing', 'afterGetCellMeta', 'afterGetColHeader', 'afterGetRowHeader',
  'afterHideColumns', 'afterInit', 'afterInvalid', 'afterListen', 'afterLoadData', 'afterModifyTransformEnd',
  'afterModifyTransformStart', 'afterOnCellMouseDown', 'afterOnCellMouseOut', 'afterOnCellMouseOver',
  'afterOnCellMouseUp', 'afterPaste', 'afterRedo', 'afterRemoveCellMeta', 'afterRemoveCol', 'afterRemoveRow',
  'afterRender', 'afterRenderer', 'afterRowMove', 'afterRowResize', 'afterScroll', 'afterScrollHorizontally',
  'afterScrollVertically', 'afterSelection', 'afterSelectionByProp', 'afterSelectionEnd', 'afterSelectionEndByProp',
  'afterSetCellMeta', 'afterSetDataAtCell', 'afterSetDataAtRowProp', 'afterUndo', 'afterUnhideColumns', 'afterUnlisten',
  'afterUpdateData', 'afterUpdateSettings', 'afterValidate', 'afterViewRender', 'beforeAutofill', 'beforeBeginEditing',
  'beforeChange', 'beforeColumnMove', 'beforeColumnResize', 'beforeColumnSort', 'beforeContextMenuSetItems',
  'beforeContextMenuShow', 'beforeCopy', 'beforeCreateCol', 'beforeCreateRow', 'beforeCut',
  'beforeDropdownMenuSetItems', 'beforeDropdownMenuShow', 'beforeFilter', 'beforeGetCellMeta', 'beforeHideColumns',
  'beforeInit', 'beforeKeyDown', 'beforeLoadData', 'beforeMeasureCells', 'beforeMeasureColumns',
  'beforeOnCellMouseDown', 'beforePaste', 'beforeRedo', 'beforeRemoveCellMeta', 'beforeRemoveCol', 'beforeRemoveRow',
  'beforeRender', 'beforeRenderer', 'beforeRowMove', 'beforeRowResize', 'beforeSetCellMeta', 'beforeSetRangeEnd',
  'beforeSetRangeStart', 'beforeSetRangeStartOnly', 'beforeUndo', 'beforeUnhideColumns', 'beforeUpdateData',
  'beforeValidate', 'beforeViewportChange', 'init', 'modifyCol', 'modifyColWidth', 'modifyData', 'modifyRow',
  'modifyRowData', 'modifyRowHeight', 'modifyTransformEnd', 'modifyTransformStart', 'unmodifyCol', 'unmodifyRow',
];
