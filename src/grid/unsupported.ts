/** Handsontable's settings and hooks that have no effect here. docs/migrating.md lists them too. */
const UNSUPPORTED = `
  activeHeaderClassName bindRowsWithHeaders collapsibleColumns columnSummary comments currentColClassName
  currentHeaderClassName currentRowClassName customBorders dataProvider dialog disableVisualSelection emptyDataState
  formulas fragmentSelection ganttChart headerTooltips hiddenRows isEmptyCol isEmptyRow language loading
  manualColumnFreeze mergeCells nestedHeaders nestedRows observeChanges pagination persistentState skipColumnOnPaste
  skipRowOnPaste trimRows valueGetter valueSetter

  afterDrawSelection afterOnCellContextMenu afterOnCellCornerDblClick afterOnCellCornerMouseDown
  beforeCellAlignment beforeDrawBorders beforeOnCellContextMenu beforeOnCellMouseOut
  beforeOnCellMouseOver beforeOnCellMouseUp beforeStretchingColumnWidth beforeValueRender modifyAutofillRange
  modifyColHeader modifyCopyableRange modifyGetCellCoords modifyRowHeader modifySourceData
`;

const unannounced = new Set(UNSUPPORTED.trim().split(/\s+/));

/** Says once, for the whole page, that a setting or hook of this name does nothing. */
export function warnIfUnsupported(name: string): void {
  if (unannounced.delete(name)) console.warn(`hot-grid: Handsontable's "${name}" is not supported, and is ignored.`);
}
