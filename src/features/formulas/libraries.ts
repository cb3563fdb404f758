import type { Library } from '../../formulas/functions/define.js';
import type { Book } from '../../formulas/graph/book.js';
import type { Grid } from '../../kit/index.js';

/** The most needed comes first. */
const LOADERS = [
  async () => (await import('../../formulas/functions/index.js')).EVERYDAY,
  async () => (await import('../../formulas/functions/number-formats.js')).NUMBER_FORMATS,
  async () => (await import('../../formulas/specialist/index.js')).SPECIALIST,
];

/** The first so many of them, which some grid of the page has fetched. */
let fetched: Library[] = [];

/** A grid's own calculator starts with operators alone. This fetches its functions, as its formulas call for them. */
export class Libraries {
  readonly #hot: Grid;
  readonly #book: Book;
  readonly #onAdded: () => void;
  /** How many are on their way. */
  #awaited = 0;

  /** The book gets those at hand at once. `onAdded` runs when more have come, and its results have been forgotten. */
  constructor(hot: Grid, book: Book, onAdded: () => void) {
    this.#hot = hot;
    this.#book = book;
    this.#onAdded = onAdded;
    this.#addFetched();
  }

  fetchAll(): void {
    this.#fetch(LOADERS.length);
  }

  /** No list tells which library has a function, since that would be as large as some of them. They are tried in turn. */
  fetchNext(): void {
    this.#fetch(this.#book.libraryCount + 1);
  }

  #fetch(count: number): void {
    if (count > LOADERS.length || count <= Math.max(this.#book.libraryCount, this.#awaited)) return;
    this.#awaited = count;
    this.#hot.kit.features.waitFor(this.#load(count));
  }

  async #load(count: number): Promise<void> {
    try {
      const libraries = await Promise.all(LOADERS.slice(0, count).map((load) => load()));
      if (libraries.length > fetched.length) fetched = libraries;
    } finally {
      this.#awaited = 0;
    }
    this.#addFetched();
    this.#book.reset();
    this.#onAdded();
  }

  #addFetched(): void {
    for (const library of fetched.slice(this.#book.libraryCount)) this.#book.addLibrary(library);
  }
}
