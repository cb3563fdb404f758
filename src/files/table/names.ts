import type { ReadJob } from '../read-job.js';
import { quote } from '../wording.js';

/** Gives each column a title, and a key that no other has. */
export class ColumnNames {
  readonly #taken: Set<string>;
  readonly #declared: (string | undefined)[];
  readonly #uses = new Map<string, number>();

  /** `headers` are by the columns' places in the file. */
  constructor(
    private readonly headers: readonly string[],
    private readonly reading: ReadJob,
  ) {
    this.#declared = reading.options.declaredKeysOf?.(headers) ?? [];
    this.#taken = new Set([...headers, ...this.#declared.filter((key) => key !== undefined)]);
  }

  of(index: number): { key: string; title: string } {
    const header = this.headers[index];
    const title = header || `Column ${index + 1}`;
    const declared = this.#declared[index];
    if (declared !== undefined) return { key: declared, title };
    const isHeaderElsewhere = !header && this.#taken.has(title);
    let use = (this.#uses.get(title) ?? Number(isHeaderElsewhere)) + 1;
    let key = title;
    if (use > 1) {
      while (this.#taken.has(`${title}_${use}`)) use++;
      key = `${title}_${use}`;
      this.reading.warn('The header {title} is repeated. Column {number} has the key {key}.', {
        title: quote(title),
        number: index + 1,
        key: quote(key),
      });
    }
    this.#uses.set(title, use);
    this.#taken.add(key);
    return { key, title };
  }
}
