import { sequence, type CellValue, type QueryResult, type RowData } from '../../../kit/index.js';
import type { Stretch } from './ask.js';
import { NewerValues } from './newer-values.js';
import type { RowList } from './row-list.js';

export interface Answer extends Stretch {
  result: QueryResult;
  /** The number of its request, by which it is known whether a save ended before it. */
  serial: number;
}

interface Request extends Stretch {
  controller: AbortController;
  /** It replaces rows that are on show. */
  isRenewal: boolean;
  /** What has been heard since it was made, and may be missing from its answer. */
  newer: NewerValues;
  answer?: Answer;
  /** Settles once it is over in any way, and never rejects. */
  done: Promise<void>;
  finish(): void;
}

interface Owner {
  idOf(record: RowData): CellValue;
  ask(stretch: Stretch, signal: AbortSignal): Promise<QueryResult>;
  /** Gets the answers that are to be shown together. */
  receive(answers: Answer[]): void;
  fail(error: unknown): void;
}

export const covers = (stretch: Stretch, list: RowList, block: number): boolean =>
  stretch.list === list && block >= stretch.firstBlock && block < stretch.firstBlock + stretch.blockCount;

function latestAnswerOf({ answer, newer }: Request): Answer {
  const { result, ...rest } = answer as Answer;
  return { ...rest, result: { ...result, rows: result.rows.map((row) => newer.over(row)) } };
}

/** The requests for rows that are under way. */
export class Requests {
  /** How many have been made. */
  serial = 0;
  readonly #owner: Owner;
  readonly #open = new Set<Request>();

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  get isIdle(): boolean {
    return !this.#open.size;
  }

  /** Resolves once a block is no longer under way, if it is now. */
  find(list: RowList, block: number): Promise<void> | undefined {
    return [...this.#open].find((request) => covers(request, list, block))?.done;
  }

  async whenIdle(): Promise<void> {
    while (this.#open.size) await Promise.all([...this.#open].map(({ done }) => done));
  }

  start(stretch: Stretch): Promise<void> {
    let finish = (): void => {};
    const done = new Promise<void>((resolve) => (finish = resolve));
    const isRenewal = stretch.list.blocks.has(stretch.firstBlock);
    const newer = new NewerValues(this.#owner.idOf);
    const request: Request = { ...stretch, controller: new AbortController(), isRenewal, newer, done, finish };
    this.#open.add(request);
    void this.#run(request, ++this.serial);
    return done;
  }

  /** Keeps these values from being overwritten by an answer that was read before them. */
  noteNewer(records: readonly RowData[]): void {
    for (const { list, newer } of this.#open) if (!list.holdsGroups) newer.add(records);
  }

  /** Gives up those that `isUnwanted` picks, or all. Their answers are dropped, should they come all the same. */
  abort(isUnwanted: (stretch: Stretch) => boolean = () => true): void {
    const unwanted = [...this.#open].filter(isUnwanted);
    for (const request of unwanted) {
      request.controller.abort();
      this.#close(request);
    }
    // Others may have been waiting for them. This can run in the middle of a draw.
    if (unwanted.length && this.#open.size) queueMicrotask(() => this.#deliver());
  }

  async #run(request: Request, serial: number): Promise<void> {
    const { list, firstBlock, blockCount, controller } = request;
    try {
      const result = await this.#owner.ask(request, controller.signal);
      request.answer = { list, firstBlock, blockCount, result, serial };
    } catch (error) {
      if (controller.signal.aborted) return;
      for (const block of sequence(firstBlock, blockCount)) list.failures.set(block, error);
      this.#close(request);
      this.#owner.fail(error);
    }
    this.#deliver();
  }

  /** Renewed blocks are shown together, or a record that has moved from one to the next would be in both or in neither. */
  #deliver(): void {
    const open = [...this.#open];
    if (open.some(({ isRenewal, answer }) => isRenewal && !answer)) return;
    const answered = open.filter(({ answer }) => answer);
    for (const request of answered) this.#close(request);
    if (answered.length) this.#owner.receive(answered.map(latestAnswerOf));
  }

  #close(request: Request): void {
    this.#open.delete(request);
    request.finish();
  }
}
