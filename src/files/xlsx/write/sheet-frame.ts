// The XML of a sheet before and after its rows.
import { addressOf, DEEPEST_LEVEL, PIXELS_PER_DIGIT, rangeOf, WIDEST_COLUMN } from '../address.js';
import type { SheetView } from './sheet-view.js';
import { DECLARATION, element, list, MAIN_NAMESPACE } from './xml.js';

/** For a column that was never measured. A date does not fit into Excel's own default. */
const USUAL_WIDTH = 100;

function paneOf({ rows, columns }: SheetView['frozen']): string {
  if (!rows && !columns) return '';
  return element('pane', {
    xSplit: columns || undefined,
    ySplit: rows || undefined,
    topLeftCell: addressOf(rows, columns),
    activePane: `${rows ? 'bottom' : 'top'}${columns ? 'Right' : 'Left'}`,
    state: 'frozen',
  });
}

export function sheetStart({ hot, top, rows, columns, frozen, hasTotals }: SheetView): string {
  let deepest = 0;
  for (const { level = 0 } of rows.details.values()) deepest = Math.min(Math.max(deepest, level), DEEPEST_LEVEL);
  const rowspan = Math.max(top + rows.sources.length + Number(hasTotals), 1);
  const view = element('sheetView', { rightToLeft: hot.isRtl() && 1, workbookViewId: 0 }, paneOf(frozen));
  const cols = columns.map(({ width = USUAL_WIDTH, isHidden }, col) => {
    const digits = Math.min(width / PIXELS_PER_DIGIT, WIDEST_COLUMN).toFixed(3);
    return element('col', { min: col + 1, max: col + 1, width: digits, hidden: isHidden && 1, customWidth: 1 });
  });
  return [
    `${DECLARATION}<worksheet xmlns="${MAIN_NAMESPACE}">`,
    // A group's row stands above its records.
    deepest ? element('sheetPr', {}, element('outlinePr', { summaryBelow: 0 })) : '',
    element('dimension', { ref: rangeOf({ row: 0, col: 0, rowspan, colspan: Math.max(columns.length, 1) }) }),
    list('sheetViews', [view], false),
    element('sheetFormatPr', { defaultRowHeight: 15, outlineLevelRow: deepest || undefined }),
    list('cols', cols, false),
    '<sheetData>',
  ].join('');
}

export function sheetEnd({ header, merges }: SheetView, listRules: string[]): string {
  const merged = [...header.merges, ...merges].map((area) => element('mergeCell', { ref: rangeOf(area) }));
  return `</sheetData>${list('mergeCells', merged)}${list('dataValidations', listRules)}</worksheet>`;
}

/** A sheet with only one column of values, and none of a grid's. */
export const plainSheet = (rows: string): string =>
  DECLARATION + element('worksheet', { xmlns: MAIN_NAMESPACE }, element('sheetData', {}, rows));
