import { sequence, type CellValue, type QueryResult, type RowData } from '../../../kit/index.js';
import type { Stretch } from './ask.js';
import { covers, Requests, type Answer } from './requests.js';
import { BLOCK_SIZE, blockOf, type RowList } from './row-list.js';
import type { RowStore } from './row-store.js';

/** Rows this near to the window are fetched. */
const ROWS_AHEAD = 30;
/** After a jump, the view must rest for this many milliseconds before its rows are asked for. */
const REST = 150;
/** How many blocks of records are kept. Those in view are kept in any case. */
const MOST_BLOCKS = 50;
/** How many blocks one request for a copy or an export may ask for. */
const MOST_BLOCKS_AT_ONCE = 50;

/** Groups come in larger helpings. Their counts make the table's length, and a database works all of them out anyway. */
const BLOCKS_OF_GROUPS = 10;

export type Range = readonly [first: number, last: number];

interface Owner {
  idOf(record: RowData): CellValue;
  ask(stretch: Stretch, signal: AbortSignal): Promise<QueryResult>;
  receive(answers: Answer[]): void;
  fail(error: unknown): void;
  /** The rows that are always in view. */
  frozenRanges(): Range[];
}

interface Wanted {
  list: RowList;
  block: number;
}

/** Decides which blocks to ask for, and which to keep. */
export class Fetcher {
  readonly requests: Requests;
  readonly #store: RowStore;
  readonly #owner: Owner;
  #inView: Range = [0, 0];
  /** Ranges that a copy or an export needs. */
  readonly #loading = new Set<Range>();
  /** The blocks of records, from the one that was needed longest ago. */
  #used: Wanted[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(store: RowStore, owner: Owner) {
    this.#store = store;
    this.#owner = owner;
    const receive = (answers: Answer[]): void => {
      for (const { list, firstBlock, blockCount } of answers) {
        this.#use(sequence(firstBlock, blockCount).map((block) => ({ list, block })));
      }
      owner.receive(answers);
      this.#evict();
    };
    this.requests = new Requests({ ...owner, receive });
  }

  /** The window has moved, or has been drawn again. */
  show(first: number, last: number): void {
    const [firstBefore, lastBefore] = this.#inView;
    this.#inView = [first, last];
    if (first <= lastBefore + 1 && last >= firstBefore - 1) return;
    // A drag of the scrollbar is a run of such jumps.
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.fetchNow(), REST);
  }

  /** Asks for what the window lacks, unless it is still on its way somewhere. */
  fetch(): void {
    if (this.#timer === undefined) this.fetchNow();
  }

  fetchNow(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const wanted = this.#nearView();
    this.#abortUnwanted(wanted);
    this.#use(wanted.filter(({ list, block }) => list.blocks.has(block)));
    for (const { list, block } of wanted) {
      if (!list.needs(block) || list.failures.has(block) || this.requests.find(list, block)) continue;
      if (!this.#awaitsKey(list, block)) void this.requests.start(stretchAround(list, block));
    }
  }

  /** Whether rows are on their way, or about to be asked for. */
  get isBusy(): boolean {
    return !this.requests.isIdle || this.#timer !== undefined;
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.requests.abort();
  }

  /** Brings in all the rows of a range, and keeps them until `signal` aborts. `beforeEach` may throw to give up. */
  async load(range: Range, signal: AbortSignal, beforeEach: (nextRow: number) => void): Promise<void> {
    this.#loading.add(range);
    signal.addEventListener('abort', () => {
      this.#loading.delete(range);
      this.#abortUnwanted(this.#nearView());
      this.#evict();
    });
    const aborted = new Promise((resolve) => signal.addEventListener('abort', resolve));
    for (let lack = this.#firstLack(range); lack; lack = this.#firstLack(range)) {
      const { list, firstBlock, sourceRow } = lack;
      for (const block of sequence(firstBlock, lack.blockCount)) list.failures.delete(block);
      beforeEach(sourceRow);
      await Promise.race([aborted, this.requests.find(list, firstBlock) ?? this.requests.start(lack)]);
      signal.throwIfAborted();
      if (list.failures.has(firstBlock)) throw list.failures.get(firstBlock);
    }
  }

  #firstLack([first, last]: Range): (Stretch & { sourceRow: number }) | undefined {
    for (const { list, index, length, start } of this.#store.map.between(first, last)) {
      // Past the last known row of a list there may be any number more.
      const isOpenEnded = !list.isComplete && index + length >= list.length;
      const lastBlock = blockOf(index + (isOpenEnded ? last - start : length - 1));
      let firstBlock = blockOf(index);
      while (firstBlock <= blockOf(index + length - 1) && !list.needs(firstBlock)) firstBlock++;
      if (firstBlock > blockOf(index + length - 1)) continue;
      const isFree = (block: number): boolean => list.needs(block) && !this.requests.find(list, block);
      let blockCount = 1;
      while (blockCount < MOST_BLOCKS_AT_ONCE && firstBlock + blockCount <= lastBlock) {
        if (!isFree(firstBlock + blockCount)) break;
        blockCount++;
      }
      return { list, firstBlock, blockCount, sourceRow: start + Math.max(firstBlock * BLOCK_SIZE - index, 0) };
    }
    return undefined;
  }

  #nearView(): Wanted[] {
    const { root, map } = this.#store;
    const [first, last] = this.#inView.map((sourceRow) => Math.min(sourceRow, map.count - 1));
    const ranges: Range[] = [[first, last], [first - ROWS_AHEAD, last + ROWS_AHEAD], ...this.#owner.frozenRanges()];
    const wanted: Wanted[] = [];
    for (const range of ranges) {
      const blocks = this.#blocksIn(range);
      // A list of unknown length will push all that follows out of view.
      const unheardOf = blocks.findIndex(({ list }) => list.isUnheardOf);
      wanted.push(...(unheardOf < 0 ? blocks : blocks.slice(0, unheardOf + 1)));
      if (unheardOf >= 0) break;
    }
    // An empty table has no row to ask for, and a refresh must ask all the same.
    if (!wanted.length) return [{ list: root, block: 0 }];
    return wanted.flatMap((one) => [one, ...blocksAbove(one.list)]);
  }

  /** A neighbour that is on its way will bring a key, which spares the database a second deep offset. */
  #awaitsKey(list: RowList, block: number): boolean {
    if (!list.hasKeys || list.holdsGroups || list.blocks.has(block)) return false;
    return [block - 1, block + 1].some((neighbour) => this.requests.find(list, neighbour));
  }

  /** While a copy or an export waits, any request may be one of its own. */
  #abortUnwanted(wanted: Wanted[]): void {
    if (this.#loading.size) return;
    this.requests.abort((stretch) => !wanted.some(({ list, block }) => covers(stretch, list, block)));
  }

  #blocksIn([first, last]: Range): Wanted[] {
    return [...this.#store.map.between(first, last)].flatMap(({ list, index, length }) => {
      const firstBlock = blockOf(index);
      return sequence(firstBlock, blockOf(index + length - 1) - firstBlock + 1).map((block) => ({ list, block }));
    });
  }

  #use(blocks: Wanted[]): void {
    for (const one of blocks) {
      if (one.list.holdsGroups) continue;
      this.#used = [...this.#used.filter((other) => !isSame(one, other)), one];
    }
  }

  /** The rows that are left out stay known, or those below them would move. */
  #evict(): void {
    if (this.#used.length <= MOST_BLOCKS || this.#loading.size) return;
    const wanted = this.#nearView();
    const old = this.#used.slice(0, -MOST_BLOCKS).filter((one) => !wanted.some((other) => isSame(one, other)));
    for (const { list, block } of old) list.blocks.delete(block);
    this.#used = this.#used.filter((one) => !old.includes(one));
  }
}

const isSame = (a: Wanted, b: Wanted): boolean => a.list === b.list && a.block === b.block;

function stretchAround(list: RowList, block: number): Stretch {
  const blockCount = list.holdsGroups ? BLOCKS_OF_GROUPS : 1;
  return { list, firstBlock: block - (block % blockCount), blockCount };
}

/** The blocks that have the groups which a list lies in. */
function blocksAbove({ owner }: RowList): Wanted[] {
  return owner ? [{ list: owner.parent, block: blockOf(owner.index) }, ...blocksAbove(owner.parent)] : [];
}
