import { MOST_SOURCE_ROWS, type CellValue, type QueryGroup, type RowData } from '../../../kit/index.js';

/** How many rows are fetched, kept and dropped together. */
export const BLOCK_SIZE = 100;

export interface Block {
  /** Records, or in a list of groups `Group`s. */
  rows: RowData[];
  firstKey?: unknown;
  lastKey?: unknown;
  /** It is shown until it has been fetched again. */
  isStale?: boolean;
}

/** A row by its index in the source's own order. */
export interface Place {
  list: RowList;
  index: number;
}

export const blockOf = (index: number): number => Math.floor(index / BLOCK_SIZE);

/** One group, as the source last told of it. It outlasts the block that it came in. */
export class Group {
  readonly key: CellValue;
  readonly parent: RowList;
  readonly children: RowList;
  index = 0;
  count = 0;
  values: QueryGroup['values'] = {};

  constructor(key: CellValue, parent: RowList) {
    this.key = key;
    this.parent = parent;
    this.children = new RowList(parent.groupLevels - 1, this);
  }
}

/** The rows that one query pages through: those of the whole table, or of one group. */
export class RowList {
  /** How many levels of groups lie between it and the records. */
  readonly groupLevels: number;
  readonly owner: Group | undefined;
  readonly blocks = new Map<number, Block>();
  /** Why a block could not be fetched. It is not asked for again until this is cleared. */
  readonly failures = new Map<number, unknown>();
  /** The rows that may have to be left out: they were removed here, or are shown where they were added. */
  readonly skippable = new Map<number, RowData>();
  /** How many rows to make room for. */
  length = 1;
  /** Whether `length` is the total, and not just as far as the rows are known to go. */
  isComplete = false;
  /** Whether the source gives keys with its blocks. */
  hasKeys = false;
  readonly #groups = new Map<unknown, Group>();

  constructor(groupLevels: number, owner?: Group) {
    this.groupLevels = groupLevels;
    this.owner = owner;
  }

  get holdsGroups(): boolean {
    return this.groupLevels > 0;
  }

  get groupKeys(): unknown[] {
    return this.owner ? [...this.owner.parent.groupKeys, this.owner.key] : [];
  }

  /** Whether its length is a mere guess. */
  get isUnheardOf(): boolean {
    return !this.isComplete && !this.blocks.size;
  }

  /** The groups that have arrived, in their order. */
  get groups(): Group[] {
    if (!this.holdsGroups) return [];
    const arrived = [...this.blocks].sort(([a], [b]) => a - b).flatMap(([, { rows }]) => rows as Group[]);
    // A stale block may still have a group that a newer one has elsewhere.
    return [...new Set(arrived)].filter((group) => this.at(group.index) === group);
  }

  at(index: number): RowData {
    return this.blocks.get(blockOf(index))?.rows[index % BLOCK_SIZE];
  }

  needs(block: number): boolean {
    const { rows, isStale } = this.blocks.get(block) ?? {};
    // What was the last block lacks rows once the table has grown.
    return !rows || Boolean(isStale) || rows.length < Math.min(BLOCK_SIZE, this.length - block * BLOCK_SIZE);
  }

  setTotal(total: number): void {
    this.length = Math.min(total, MOST_SOURCE_ROWS);
    this.isComplete = true;
    for (const block of this.blocks.keys()) if (block * BLOCK_SIZE > total) this.drop(block);
  }

  /** There are rows up to `end`, and perhaps more. */
  reach(end: number): void {
    if (this.isComplete && end <= this.length) return;
    this.length = this.isUnheardOf ? end + 1 : Math.max(this.length, end + 1);
    this.isComplete = false;
  }

  put(block: number, content: Block): void {
    const first = block * BLOCK_SIZE;
    this.drop(block);
    this.hasKeys ||= content.lastKey != null;
    const rows = this.holdsGroups ? content.rows.map((row, offset) => this.#group(row, first + offset)) : content.rows;
    this.blocks.set(block, { ...content, rows });
  }

  /** Forgets all about a block, as its rows may be others by now. */
  drop(block: number): void {
    this.blocks.delete(block);
    for (const index of this.skippable.keys()) if (blockOf(index) === block) this.skippable.delete(index);
  }

  /** This list and all below it. */
  *withDescendants(): Iterable<RowList> {
    yield this;
    for (const { children } of this.#groups.values()) yield* children.withDescendants();
  }

  #group({ key = null, count, values = {} }: QueryGroup, index: number): Group {
    const identity = key instanceof Date ? key.getTime() : key;
    const group = this.#groups.get(identity) ?? new Group(key, this);
    this.#groups.set(identity, group);
    Object.assign(group, { index, count, values });
    if (!group.children.holdsGroups) group.children.setTotal(count);
    return group;
  }
}
