import { nextTask } from '../kit/index.js';

const BUSY_MS = 25;

/** Ways to follow or stop long work. */
export interface ProgressOptions {
  /** Called now and then with how much is done, from 0 to 1. */
  onProgress?: (fraction: number) => void;
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Keeps the page answering during long work, tells how far it is, and stops it when asked to. */
export class Pace {
  #busySince = performance.now();
  #done = 0;

  constructor(private readonly options: ProgressOptions) {}

  /** Lets the event loop run if it has waited long enough. Progress never goes back. */
  async pause(done: number): Promise<void> {
    if (performance.now() - this.#busySince > BUSY_MS) {
      this.#done = Math.max(this.#done, done);
      this.options.onProgress?.(this.#done);
      await nextTask();
      this.#busySince = performance.now();
    }
    this.options.signal?.throwIfAborted();
  }
}
