// The clipboard's plain text, as spreadsheets write it: tabs between cells, and quotes around a cell that needs them.
import { checkLimit, LIMITS } from '../../kit/index.js';

export function toTabText(table: string[][]): string {
  const quote = (text: string): string => (/^"|[\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const text = table.map((line) => line.map(quote).join('\t')).join('\n');
  // A reader drops the last line end, and would drop an empty last row with it.
  return text.endsWith('\n') ? `${text}\n` : text;
}

/** Where the quoted cell that opens at `start` ends, or -1 if that quote is just a character. */
function endOfQuoted(text: string, start: number): number {
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  const endsCell = close >= 0 && /^[\t\r\n]?$/.test(text.charAt(close + 1));
  // A spreadsheet quotes only what needs it, so the quotes of "word" are the user's own.
  return endsCell && /["\t\r\n]/.test(text.slice(start + 1, close)) ? close + 1 : -1;
}

const BARE_CELL = /[^\t\r\n]*/y;

function endOfBare(text: string, start: number): number {
  BARE_CELL.lastIndex = start;
  BARE_CELL.test(text);
  return BARE_CELL.lastIndex;
}

function eachLine(text: string, readsQuotes: boolean, visit: (line: string[]) => void): void {
  const line: string[] = [];
  for (let start = 0, count = 1; ; count++) {
    checkLimit('cells', count, 'the paste');
    const quotedEnd = readsQuotes && text[start] === '"' ? endOfQuoted(text, start) : -1;
    const end = quotedEnd < 0 ? endOfBare(text, start) : quotedEnd;
    line.push(quotedEnd < 0 ? text.slice(start, end) : text.slice(start + 1, end - 1).replaceAll('""', '"'));
    start = end + 1;
    if (text[end] === '\t') continue;
    // What is taken out has none of the spare room that an array keeps as it grows.
    visit(line.splice(0));
    if (text.startsWith('\r\n', end)) start++;
    if (start >= text.length) return;
  }
}

function split(text: string, readsQuotes: boolean): string[][] {
  const table: string[][] = [];
  eachLine(text, readsQuotes, (line) => table.push(line));
  return table;
}

export const isRectangle = (table: string[][]): boolean => table.every((line) => line.length === table[0].length);

export function fromTabText(text: string): string[][] {
  // A paste with too many cells is refused before any memory is spent on them.
  if (text.length > LIMITS.cells) eachLine(text, true, () => {});
  const table = split(text, true);
  if (isRectangle(table) || !text.includes('"')) return table;
  // Two stray quotes can look like one quoted cell, but then the rows between them no longer line up.
  const unquoted = split(text, false);
  return isRectangle(unquoted) ? unquoted : table;
}
