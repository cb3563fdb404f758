/** After a pause of this many milliseconds, a letter starts a new search. */
const PAUSE = 1000;

/** Finds an option by the first letters of its label, as a `<select>` does. */
export class TypeAhead {
  readonly #collator: Intl.Collator;
  #typed = '';
  #time = 0;

  constructor(locale: string | undefined) {
    this.#collator = new Intl.Collator(locale, { usage: 'search', sensitivity: 'base' });
  }

  /** Whether the next letter would go on with a search. */
  get isUnderWay(): boolean {
    return this.#typed !== '' && Date.now() - this.#time < PAUSE;
  }

  add(text: string): void {
    this.#typed = (this.isUnderWay ? this.#typed : '') + text;
    this.#time = Date.now();
  }

  /** The index of the label that matches, looking on from `current` and round; -1 if there is none. */
  find(labels: string[], current: number): number {
    const [first, ...rest] = this.#typed;
    if (first === undefined) return -1;
    // The same letter again steps through the options that start with it, unless one starts with them all, as 11 does.
    const whole = rest.length ? this.#search(labels, this.#typed, current) : -1;
    const isOneLetter = rest.every((letter) => letter === first);
    return whole < 0 && isOneLetter ? this.#search(labels, first, current + 1) : whole;
  }

  #search(labels: string[], start: string, from: number): number {
    for (let count = 0; count < labels.length; count++) {
      const index = (from + count) % labels.length;
      if (this.#collator.compare(labels[index].trimStart().slice(0, start.length), start) === 0) return index;
    }
    return -1;
  }
}
