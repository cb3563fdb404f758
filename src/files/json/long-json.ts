// Measures long JSON without parsing it, so that a file past a limit is refused before it takes time or memory.
import { checkLimit } from '../../kit/index.js';
import { checkCells } from '../limits.js';
import { CHUNK, type ReadJob } from '../read-job.js';
import { endOfString } from './json-values.js';

const [SPACE, QUOTE, COMMA, SLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from(' ",/[]{}', (mark) =>
  mark.charCodeAt(0),
);
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)|\//y;
/** The file, an object that wraps a list, the list, and a record. What lies deeper is inside a cell. */
const LEVELS = 4;

/** The size of a list or an object. */
class Size {
  items = 0;
  /** The items of its items: those of all, and of the one that has most. */
  cells = 0;
  widest = 0;
  /** Of the lists among its items, the one that has most. */
  longestList: Size | undefined;

  constructor(readonly isList: boolean) {}

  add(item: Size): void {
    this.cells += item.items;
    this.widest = Math.max(this.widest, item.items);
    if (item.isList && item.items > (this.longestList?.items ?? 0)) this.longestList = item;
  }
}

/** Counts by brackets and commas. Whether the text is valid is for the parser to say. */
class Measurer {
  position = 0;
  /** Its items are the values that stand by themselves: one, or the lines of JSON Lines. */
  readonly file = new Size(true);
  /** The first of those. */
  first: Size | undefined;
  readonly #open = [this.file];
  #depth = 0;
  #awaitsItem = true;

  constructor(private readonly text: string) {}

  readUpTo(end: number): void {
    const { text } = this;
    let at = this.position;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code <= SPACE) continue;
      if (code === COMMA) {
        this.#awaitsItem = true;
      } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
        this.#leave();
      } else if (code === SLASH) {
        COMMENT.lastIndex = at;
        COMMENT.test(text);
        at = COMMENT.lastIndex - 1;
      } else {
        if (this.#awaitsItem && this.#depth < LEVELS) this.#open[this.#depth].items++;
        this.#awaitsItem = false;
        if (code === QUOTE) at = endOfString(text, at) - 1;
        else if (code === OPEN_LIST || code === OPEN_OBJECT) this.#enter(code === OPEN_LIST);
      }
    }
    this.position = at;
  }

  #enter(isList: boolean): void {
    if (++this.#depth < LEVELS) this.#open[this.#depth] = new Size(isList);
    this.first ??= this.#open[1];
    this.#awaitsItem = true;
  }

  #leave(): void {
    if (!this.#depth) return;
    if (this.#depth < LEVELS) this.#open[this.#depth - 1].add(this.#open[this.#depth]);
    this.#awaitsItem = --this.#depth === 0;
  }
}

/** The first item may be a header. */
export const checkItemCount = (count: number): void =>
  checkLimit('rows', count - 1, 'the part of the file read so far');

function checkTable({ items, cells }: Size, reading: ReadJob): void {
  checkItemCount(items);
  checkCells(items - 1, Math.floor(cells / (items || 1)), reading.characters);
}

function checkRecords(list: Size, reading: ReadJob): void {
  checkLimit('columns', list.widest, 'a row of the file');
  checkTable(list, reading);
}

/** An object wraps the list of records, or else its own values are the columns or the records. */
function checkObject(object: Size, reading: ReadJob): void {
  if (object.longestList) checkRecords(object.longestList, reading);
  checkItemCount(Math.max(object.items, object.widest));
  checkCells(Math.floor(object.cells / (object.items || 1)), object.items, reading.characters);
}

export async function checkLongJson(text: string, isOneArray: boolean, reading: ReadJob): Promise<void> {
  const measurer = new Measurer(text);
  const { file } = measurer;
  while (measurer.position < text.length) {
    measurer.readUpTo(Math.min(measurer.position + CHUNK, text.length));
    const records = isOneArray ? measurer.first : file.items > 1 && file;
    if (records) checkRecords(records, reading);
    await reading.pause('split', 0);
  }
  if (!isOneArray && file.items === 1 && measurer.first) checkObject(measurer.first, reading);
}
