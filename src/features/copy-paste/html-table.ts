// The clipboard's HTML. It is read as text and never becomes DOM, so it can run nothing and fetch nothing.
import { checkLimit, clamp, decodeText } from '../../kit/index.js';

/** Excel's way to say that a cell is text, so that 00123 keeps its zeros and =A1 is no formula. */
const AS_TEXT = ` style="mso-number-format:'\\@'"`;
const LONGEST_SPAN = 1000;

export function toHtmlTable(table: string[][], isText: (row: number, col: number) => boolean): string {
  const escape = (text: string): string =>
    text
      .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
      .replace(/\r\n?|\n/g, '<br style="mso-data-placement:same-cell">');
  const rows = table.map((line, row) =>
    line.map((text, col) => `<td${isText(row, col) ? AS_TEXT : ''}>${escape(text)}</td>`).join(''),
  );
  return `<meta charset="utf-8"><table style="white-space:pre-wrap"><tr>${rows.join('</tr><tr>')}</tr></table>`;
}

/** Carries `json` beside a table, for clipboards that drop a type they do not know. */
export const toNumbersTag = (json: string): string => `<meta name="hot-grid-numbers" content="${encodeURI(json)}">`;

export const fromNumbersTag = (html: string): string =>
  decodeURI(/<meta name="hot-grid-numbers" content="([^"]*)"/.exec(html)?.[1] ?? '');

/** The cells of the tables in `html`. A merged cell has its text in its first place. Without a table it is empty. */
export function fromHtmlTable(html: string): string[][] {
  const table: string[][] = [];
  let [row, col, count] = [-1, -1, 0];
  const tokens =
    /<!--[^]*?(?:-->|$)|<(style|script)\b[^]*?(?:<\/\1>|$)|<(\/?\w+)((?:"[^"]*"|'[^']*'|[^<>"'])*)>|([^<]+)/gi;

  for (const [, , name, attributes, text] of html.matchAll(tokens)) {
    const tag = name?.toLowerCase();
    if (tag === 'tr') {
      table[++row] ??= [];
      col = -1;
    } else if ((tag === 'td' || tag === 'th') && row >= 0) {
      const span = (kind: string): number =>
        clamp(Number(new RegExp(`${kind}span=["']?(\\d+)`, 'i').exec(attributes)?.[1] ?? 1), 1, LONGEST_SPAN);
      const [height, width] = [span('row'), span('col')];
      checkLimit('cells', (count += height * width), 'the paste');
      for (col = Math.max(col, 0); table[row][col] !== undefined;) col++;
      for (let down = 0; down < height; down++)
        for (let across = 0; across < width; across++) (table[row + down] ??= [])[col + across] = '';
    } else if (col >= 0 && (text || tag === 'br' || tag === '/p')) {
      table[row][col] += text ? decodeText(text) : '\n';
    }
  }
  return table.slice(0, row + 1).map((line) => Array.from(line, (text = '') => text.replace(/ ?\n ?/g, '\n').trim()));
}
