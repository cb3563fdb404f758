import type { GridReadOptions } from './options.js';

/** How many bytes or characters are handled between two chances to pause. */
export const CHUNK = 1 << 17;
const BUSY_MS = 25;
const MAX_WARNINGS = 50;
const LINE_BREAK = /\r\n?|\n/g;

/** The part of the whole that each stage stands for. */
const STAGES = { decode: [0, 0.05], split: [0.05, 0.45], survey: [0.45, 0.7], convert: [0.7, 1] };
type Stage = keyof typeof STAGES;
/** The part that a download stands for. The stages then share the rest. */
const DOWNLOAD_SHARE = 0.5;

/** The values of a file before they have types. */
export interface RawTable {
  titles: string[];
  rows: unknown[][];
  /** Says where a row is in the file, such as "line 7". */
  placeOf(row: number): string;
  /** Absent for JSON, whose values say themselves whether they are numbers. */
  delimiter?: string;
}

/** A value from the file, to be shown in a message. */
export function quote(text: string, most = 40): string {
  return `"${text.length > most ? `${text.slice(0, most)}…` : text}"`;
}

export function andMore(count: number): string {
  return count > 1 ? ` (and ${(count - 1).toLocaleString('en-US')} more)` : '';
}

export function countLineBreaks(text: string): number {
  let count = 0;
  // The last test fails, which puts the pattern back at the start.
  while (LINE_BREAK.test(text)) count++;
  return count;
}

// Timers in a background tab fire once a second at best; messages are not held back.
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** One run of `readTable`: its options, its warnings and its pace. */
export class ReadJob {
  /** The length of the file's text, once it is decoded. */
  characters = 0;
  readonly #warnings: string[] = [];
  #busySince = performance.now();
  #progress = 0;
  #downloaded = 0;

  constructor(readonly options: GridReadOptions) {}

  get warnings(): string[] {
    const extra = this.#warnings.length - MAX_WARNINGS;
    return extra > 1 ? [...this.#warnings.slice(0, MAX_WARNINGS), `There are ${extra} more warnings.`] : this.#warnings;
  }

  warn(message: string): void {
    this.#warnings.push(message);
  }

  reportDownload(done: number): void {
    this.#downloaded = done * DOWNLOAD_SHARE;
    this.options.onProgress?.(this.#downloaded);
  }

  /** Lets the event loop run if it has waited long enough. */
  async pause(stage: Stage, done: number): Promise<void> {
    if (performance.now() - this.#busySince > BUSY_MS) {
      const [from, to] = STAGES[stage];
      this.#progress = Math.max(this.#progress, from + (to - from) * done);
      this.options.onProgress?.(this.#downloaded + (1 - this.#downloaded) * this.#progress);
      await nextTask();
      this.#busySince = performance.now();
    }
    this.options.signal?.throwIfAborted();
  }

  async eachRow(stage: Stage, rows: unknown[][], visit: (cells: unknown[], row: number) => void): Promise<void> {
    for (let row = 0, work = 0; row < rows.length; row++) {
      work += rows[row].length + 1;
      visit(rows[row], row);
      if (work < CHUNK / 16) continue;
      work = 0;
      await this.pause(stage, row / rows.length);
    }
  }
}
