import { digestOf } from '../digest.js';

const MOST_SAVES = 10_000;
const MOST_CHARACTERS = 20_000_000;

/**
 * A grid that got no answer cannot know whether its save was done, and sends it again. This gives it the first answer,
 * or lets it wait for that, in place of a second save. A save that failed wrote nothing, and is forgotten.
 */
export class RecentSaves {
  readonly #underWay = new Map<string, Promise<string>>();
  /** The oldest comes first. */
  readonly #answers = new Map<string, string>();
  #characters = 0;

  /** `request` tells the save from all others. */
  async once(request: string, save: () => Promise<string>): Promise<string> {
    const key = await digestOf(request);
    const earlier = this.#answers.get(key) ?? this.#underWay.get(key);
    if (earlier) return earlier;

    const saving = save();
    this.#underWay.set(key, saving);
    try {
      this.#keep(key, await saving);
      return saving;
    } finally {
      this.#underWay.delete(key);
    }
  }

  #keep(key: string, answer: string): void {
    this.#characters += answer.length;
    for (const [oldKey, oldAnswer] of this.#answers) {
      if (this.#answers.size < MOST_SAVES && this.#characters <= MOST_CHARACTERS) break;
      this.#answers.delete(oldKey);
      this.#characters -= oldAnswer.length;
    }
    this.#answers.set(key, answer);
  }
}
