import { Matrix, type Value } from '../values/value.js';
import type { Evaluator } from './evaluator.js';
import { Range } from './range.js';

/** How many values may be kept. An entry of its own weighs as much as `ENTRY_WEIGHT` of them. */
const MOST_WEIGHT = 4_000_000;
const ENTRY_WEIGHT = 20;

function keyOf(argument: unknown): string | undefined {
  if (argument instanceof Range) {
    const { sheet, top, left, height, width } = argument;
    return `${top},${left},${height},${width}!${sheet.name}`;
  }
  if (typeof argument === 'string') return JSON.stringify(argument);
  return typeof argument === 'object' && argument !== null ? undefined : String(argument);
}

/**
 * The results of calls over long ranges, until the next change. Many rows often make the same call, such as the median of
 * a column or the total of their region, and to work it out for each would take quadratic time.
 */
export class Memos {
  readonly #results = new Map<string, Value>();
  readonly #evaluator: Evaluator;
  #weight = 0;

  constructor(evaluator: Evaluator) {
    this.#evaluator = evaluator;
  }

  /** `compute` must read no cells but those of the ranges in `args`. */
  recall<Kind extends Value>(name: string, args: readonly unknown[], compute: () => Kind): Kind {
    if (!args.some((argument) => argument instanceof Range && argument.isLong)) return compute();
    const keys = args.map(keyOf);
    if (keys.includes(undefined)) return compute();
    const key = `${name}\0${keys.join('\0')}`;

    for (const argument of args) if (argument instanceof Range) argument.sheet.noteRead(argument);
    if (this.#results.has(key)) return this.#results.get(key) as Kind;
    const result = compute();
    if (this.#evaluator.interruption) return result;
    if (this.#weight > MOST_WEIGHT) this.clear();
    this.#weight += ENTRY_WEIGHT + (result instanceof Matrix ? result.size : 0);
    this.#results.set(key, result);
    return result;
  }

  clear(): void {
    this.#results.clear();
    this.#weight = 0;
  }
}
