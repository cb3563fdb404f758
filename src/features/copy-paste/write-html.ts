// The HTML that a copy puts on the clipboard.
import type { Area } from '../../kit/index.js';
import { areaFinder, type MergePattern } from '../merge-patterns.js';

/** Excel's way to say that a cell is text, so that 00123 keeps its zeros and =A1 is no formula. */
const AS_TEXT = ` style="mso-number-format:'\\@'"`;

const escape = (text: string): string =>
  text
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/\r\n?|\n/g, '<br style="mso-data-placement:same-cell">');

function spanAttributes(area: Area | undefined): string {
  const [rowspan, colspan] = area ? [area.lastRow - area.row + 1, area.lastCol - area.col + 1] : [1, 1];
  return (rowspan > 1 ? ` rowspan="${rowspan}"` : '') + (colspan > 1 ? ` colspan="${colspan}"` : '');
}

/** The table carries the copy's `manifest`, for clipboards that drop a type they do not know. */
export function toHtmlTable(
  table: string[][],
  isText: (row: number, col: number) => boolean,
  manifest: string,
  merges: MergePattern,
): string {
  const areaAt = areaFinder(merges);
  const cellOf = (text: string, row: number, col: number): string => {
    const area = areaAt(row, col);
    if (area && (area.row !== row || area.col !== col)) return '';
    return `<td${spanAttributes(area)}${isText(row, col) ? AS_TEXT : ''}>${escape(text)}</td>`;
  };
  const rows = table.map((line, row) => line.map((text, col) => cellOf(text, row, col)).join(''));
  const attributes = `style="white-space:pre-wrap" data-hot-grid="${encodeURIComponent(manifest)}"`;
  return `<meta charset="utf-8"><table ${attributes}><tr>${rows.join('</tr><tr>')}</tr></table>`;
}

export function manifestIn(html: string): string {
  try {
    return decodeURIComponent(/ data-hot-grid="([^"]*)"/.exec(html)?.[1] ?? '');
  } catch {
    // Another program has garbled it, and the text will do.
    return '';
  }
}
