import type { Cell } from './cell.js';

/** Most cells have one reader, and a set for each would double the time and the memory of a load. */
type Entry = Cell | Set<Cell> | undefined;

/** By level, and then by the number of the block. A block of level `n` has 2ⁿ indexes. */
type Blocks<Item> = (Item | undefined)[][];

/** Cuts a run of indexes into the fewest aligned blocks: at most two of each level. */
function eachBlock(first: number, last: number, visit: (level: number, block: number) => void): void {
  for (let level = 0, start = first, end = last + 1; start < end; level++, start >>= 1, end >>= 1) {
    if (start & 1) visit(level, start++);
    if (end & 1) visit(level, --end);
  }
}

function enter(entries: Entry[], index: number, reader: Cell): void {
  const entry = entries[index];
  if (!entry) entries[index] = reader;
  else if (entry instanceof Set) entry.add(reader);
  else if (entry !== reader) entries[index] = new Set([entry, reader]);
}

/**
 * Which formulas have read which cells of a sheet: the edges of the dependency graph.
 *
 * It is a segment tree over the columns with one over the rows in each node. A range of any size is entered in a few
 * blocks, and a cell lies in one block of each level, so neither adding nor asking depends on how many ranges there are.
 *
 * An edge is used up when its cell changes, and the reader makes it again when it is next worked out. So no edge is ever
 * looked for and removed. One that a formula no longer needs costs it one needless turn.
 */
export class Readers {
  readonly #columns: Blocks<Blocks<Cell | Set<Cell>>> = [];

  addCell(row: number, col: number, reader: Cell): void {
    enter((this.#rowsOf(0, col)[0] ??= []), row, reader);
  }

  addArea(top: number, left: number, bottom: number, right: number, reader: Cell): void {
    eachBlock(left, right, (colLevel, colBlock) => {
      const rows = this.#rowsOf(colLevel, colBlock);
      eachBlock(top, bottom, (level, block) => enter((rows[level] ??= []), block, reader));
    });
  }

  /** Hands over the readers of a cell, and forgets that they read it. */
  take(row: number, col: number, visit: (reader: Cell) => void): void {
    for (let colLevel = 0; colLevel < this.#columns.length; colLevel++) {
      const rows = this.#columns[colLevel]?.[col >> colLevel] ?? [];
      for (let level = 0; level < rows.length; level++) {
        const entry = rows[level]?.[row >> level];
        if (!entry) continue;
        rows[level][row >> level] = undefined;
        if (entry instanceof Set) entry.forEach(visit);
        else visit(entry);
      }
    }
  }

  #rowsOf(level: number, block: number): Blocks<Cell | Set<Cell>> {
    return ((this.#columns[level] ??= [])[block] ??= []);
  }
}
