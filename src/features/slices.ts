// Long work in short slices, between which the page answers.
import { nextTask } from '../kit/index.js';

/** Short enough to leave most of a frame for drawing. */
const SLICE_MS = 8;
/** How many cells are dealt with between two looks at the clock. */
export const CELLS_PER_STEP = 2000;

/** Work that yields wherever it can be paused. */
export type Steps<Result = void> = Generator<void, Result>;

/** Does all the work now. */
export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** One piece of work at a time. A new one takes the place of the one that is under way. */
export class SlicedJob {
  readonly #report: (error: unknown) => void;
  #steps: Steps | undefined;
  #whenOver: Promise<void> = Promise.resolve();

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  get isRunning(): boolean {
    return this.#steps !== undefined;
  }

  /** The first slice runs before this returns, so work of one step is done at once. */
  start(steps: Steps): void {
    this.#steps = steps;
    this.#whenOver = this.#run(steps);
  }

  stop(): void {
    this.#steps = undefined;
  }

  /** Resolves when no work is under way. It never rejects. */
  async whenIdle(): Promise<void> {
    while (this.isRunning) await this.#whenOver;
  }

  async #run(steps: Steps): Promise<void> {
    try {
      let sliceEnd = performance.now() + SLICE_MS;
      while (this.#steps === steps && !steps.next().done) {
        if (performance.now() < sliceEnd) continue;
        await nextTask();
        sliceEnd = performance.now() + SLICE_MS;
      }
    } catch (error) {
      this.#report(error);
    } finally {
      if (this.#steps === steps) this.#steps = undefined;
    }
  }
}
