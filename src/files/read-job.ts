import type { Phrase } from '../kit/index.js';
import type { GridReadOptions } from './options.js';
import { Pace } from './pace.js';
import { say, spell, type Wording } from './wording.js';

/** How many bytes or characters are handled between two chances to pause. */
export const CHUNK = 1 << 17;
const MAX_WARNINGS = 50;
const LINE_BREAK = /\r\n?|\n/g;

/** The part of the whole that each stage stands for. A text goes through the first four, and other files the rest. */
const STAGES = {
  decode: [0, 0.05],
  split: [0.05, 0.45],
  survey: [0.45, 0.7],
  convert: [0.7, 1],
  unpack: [0, 0.85],
  classify: [0.85, 0.9],
  arrange: [0.9, 1],
};
type Stage = keyof typeof STAGES;
/** The part that a download stands for. The stages then share the rest. */
const DOWNLOAD_SHARE = 0.5;

export function countLineBreaks(text: string): number {
  let count = 0;
  // The last test fails, which puts the pattern back at the start.
  while (LINE_BREAK.test(text)) count++;
  return count;
}

/** One reading of a file: its options, its warnings and its pace. */
export class ReadJob {
  /** The length of the file's text, once it is decoded. */
  characters = 0;
  /** The encoding of a text that is not UTF-8 and does not say what it is. */
  guessedEncoding: string | undefined;
  readonly #warnings: Wording[] = [];
  readonly #pace: Pace;
  #downloaded = 0;

  constructor(readonly options: GridReadOptions) {
    this.#pace = new Pace(options);
  }

  warn(phrase: Phrase, values?: Wording['values']): void {
    this.#warnings.push(say(phrase, values));
  }

  /** The warnings since the last time. */
  takeWarnings(): string[] {
    const warnings = this.#warnings.splice(0);
    const extra = warnings.length - MAX_WARNINGS;
    if (extra > 1) warnings.splice(MAX_WARNINGS, extra, say('There are {count} more warnings.', { count: extra }));
    return warnings.map((warning) => spell(warning, this.options.translate));
  }

  reportDownload(done: number): void {
    this.#downloaded = done * DOWNLOAD_SHARE;
    this.options.onProgress?.(this.#downloaded);
  }

  /** Lets the event loop run if it has waited long enough. */
  pause(stage: Stage, done: number): Promise<void> {
    const [from, to] = STAGES[stage];
    return this.#pace.pause(this.#downloaded + (1 - this.#downloaded) * (from + (to - from) * done));
  }

  async eachRow<Cells extends readonly unknown[]>(
    stage: Stage,
    rows: readonly Cells[],
    visit: (cells: Cells, row: number) => void,
  ): Promise<void> {
    for (let row = 0, work = 0; row < rows.length; row++) {
      work += rows[row].length + 1;
      visit(rows[row], row);
      if (work < CHUNK / 16) continue;
      work = 0;
      await this.pause(stage, row / rows.length);
    }
  }
}
