// Reads pasted HTML. It is read as text and never becomes DOM, so it can run nothing and fetch nothing.
import { checkLimit, clamp, isBlockTag, scanHtml, type Area, type HtmlTag } from '../../kit/index.js';

const LONGEST_SPAN = 1000;
/** Stands for the edge of a block. Unlike a line break, several in a row are one. */
const BLOCK_EDGE = '\v';

const ROWSPAN = /(?:^|\s)rowspan\s*=\s*["']?(\d+)/i;
const COLSPAN = /(?:^|\s)colspan\s*=\s*["']?(\d+)/i;

const spanIn = (attributes: string, pattern: RegExp): number =>
  clamp(Number(pattern.exec(attributes)?.[1] ?? 1), 1, LONGEST_SPAN);

function tidy(text = ''): string {
  return text
    .replace(/ +/g, ' ')
    .replace(/ ?([\n\v]) ?/g, '$1')
    .replace(/\n?\v+/g, '\n')
    .trim();
}

/** Lays tags and text out as rows of cells. */
class TableBuilder {
  hasCells = false;
  readonly spans: Area[] = [];
  readonly #rows: string[][] = [];
  #row = -1;
  /** The column of the open cell, or of the last one in this row. */
  #col = -1;
  #isInCell = false;
  #isInRow = false;
  #isInCaption = false;
  /** How many tables inside the open cell are open. Their content is that cell's text. */
  #nesting = 0;
  #cellCount = 0;
  /** Text outside any table. */
  #prose = '';

  addText(text: string): void {
    if (this.#isInCaption) return;
    if (this.#isInCell) this.#rows[this.#row][this.#col] += text;
    else this.#prose += text;
  }

  addTag({ name, isEnd, attributes }: HtmlTag): void {
    // A caption's end tag may be left out.
    if (name === 'caption' || name === 'tr') this.#isInCaption = name === 'caption' && !isEnd;
    const isCell = name === 'td' || name === 'th';
    const isNested = this.#nesting > 0 || (name === 'table' && !isEnd && this.#isInCell);
    if (isNested && name === 'table') this.#nesting += isEnd ? -1 : 1;

    if (name === 'br') this.addText('\n');
    else if (isNested && isCell) this.addText(' ');
    else if (!isNested && isCell) this.#atCellEdge(isEnd, attributes);
    else if (!isNested && /^(?:table|thead|tbody|tfoot|tr)$/.test(name)) this.#atRowEdge(name, isEnd);
    else if (isBlockTag(name)) this.addText(BLOCK_EDGE);
  }

  finish(): string[][] {
    this.#addProse();
    return this.#rows.slice(0, this.#row + 1).map((line) => Array.from(line, tidy));
  }

  #atRowEdge(name: string, isEnd: boolean): void {
    this.#isInCell = false;
    this.#isInRow = false;
    // A span ends with its part of the table.
    if (name !== 'tr') this.#rows.length = this.#row + 1;
    else if (!isEnd) this.#startRow();
  }

  #startRow(): void {
    this.#addProse();
    this.#rows[++this.#row] ??= [];
    // A row without cells is pasted as one with an empty cell.
    checkLimit('cells', this.#row + 1, 'the paste');
    this.#col = -1;
    this.#isInRow = true;
  }

  #atCellEdge(isEnd: boolean, attributes: string): void {
    this.#isInCell = !isEnd;
    if (isEnd) return;
    if (!this.#isInRow) this.#startRow();
    const [height, width] = [spanIn(attributes, ROWSPAN), spanIn(attributes, COLSPAN)];
    this.hasCells = true;

    while (this.#col < 0 || this.#rows[this.#row][this.#col] !== undefined) this.#col++;
    const [row, col] = [this.#row, this.#col];
    if (height * width > 1) this.spans.push({ row, col, lastRow: row + height - 1, lastCol: col + width - 1 });
    for (let down = 0; down < height; down++) {
      const line = (this.#rows[this.#row + down] ??= []);
      // The places before a span count too, since they become empty cells.
      this.#count(Math.max(width, col + width - line.length));
      for (let across = 0; across < width; across++) line[this.#col + across] = '';
    }
  }

  #count(cells: number): void {
    this.#cellCount += cells;
    checkLimit('cells', this.#cellCount, 'the paste');
  }

  /** A heading above a table, or a note under it, gets a row for each of its lines. */
  #addProse(): void {
    const lines = tidy(this.#prose).split('\n');
    this.#prose = '';
    for (const line of lines) if (line) this.#rows[++this.#row] = [line];
  }
}

function build(html: string): TableBuilder {
  const builder = new TableBuilder();
  scanHtml(
    html,
    (tag) => builder.addTag(tag),
    (text) => builder.addText(text),
  );
  return builder;
}

/** The cells of the tables in `html`. A merged cell has its text in its first place. Without a table it is empty. */
export function fromHtmlTable(html: string): string[][] {
  const builder = build(html);
  return builder.hasCells ? builder.finish() : [];
}

/** Where its merged cells are. One may claim more rows than the table has. */
export function spansInHtmlTable(html: string): Area[] {
  const builder = build(html);
  const lastRow = builder.finish().length - 1;
  return builder.spans.map((span) => ({ ...span, lastRow: Math.min(span.lastRow, lastRow) }));
}
