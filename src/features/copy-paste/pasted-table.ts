// Which of the clipboard's two tables to believe. A spreadsheet's plain text is right, and its HTML shows what its cells
// look like, which may be `###`. A web page's HTML is right, and its plain text breaks wherever a cell has paragraphs or spans.
import { fromHtmlTable } from './html-table.js';
import { fromTabText, isRectangle } from './tab-text.js';

const FROM_SPREADSHEET =
  /data-hot-grid=|office:excel|Excel\.Sheet|google-sheets-html|data-sheets-|mso-ignore:\s*colspan/;

/** Outlook and Word name Excel's namespace too. */
const FROM_WORD = /content=["']?Word\.Document/;

const hasSameShape = (a: string[][], b: string[][]): boolean =>
  a.length === b.length && a.every((line, row) => line.length === b[row].length);

const lettersOf = (text: string): string => text.replace(/\s/g, '').toLowerCase();

export function pastedTable(text: string, html: string): string[][] {
  if (!text) return fromHtmlTable(html);
  const plain = fromTabText(text);
  const isSpreadsheet = FROM_SPREADSHEET.test(html) && !FROM_WORD.test(html);
  if (!/<t[dh][\s>]/i.test(html) || isSpreadsheet) return plain;

  const table = fromHtmlTable(html);
  if (!table.length || hasSameShape(plain, table)) return plain;
  const hasColumns = table.some((line) => line.filter(Boolean).length > 1);
  // Mails are laid out by a table of one column, around the table that is meant.
  if (!hasColumns && isRectangle(plain) && plain[0].filter(Boolean).length > 1) return plain;
  if (lettersOf(text) === lettersOf(table.flat().join(''))) return table;
  // The plain text also has captions, bullets and the names of pictures. It is kept if it is a table in itself.
  const isTable = isRectangle(plain) && (plain[0].length > 1 || !hasColumns);
  return isTable ? plain : table;
}
