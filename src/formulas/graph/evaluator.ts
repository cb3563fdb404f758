import { LIMITS } from '../limits.js';
import { CYCLE, FormulaError } from '../values/errors.js';
import type { Result, Value } from '../values/value.js';
import type { Cell } from './cell.js';

/** How many levels of formulas may be on JavaScript's stack before the work goes on from the bottom of it. */
const STACK_BUDGET = 250;

const RUNAWAY = new FormulaError('#NUM!', { phrase: 'The formula calls itself too often.' });

/**
 * Works formulas out when they are asked for.
 *
 * A formula that reads a stale cell works that one out on the spot. Where a chain gets too long for JavaScript's stack,
 * all that is under way is given up but stays on a stack of our own, and is begun again from the innermost cell outwards.
 *
 * To meet an active cell is to have gone round a circle. Every cell on the stack then depends on that circle and gives
 * `#CYCLE!`, as does any that reads one of them later. So the results do not depend on which cell was asked for first.
 */
export class Evaluator {
  /** The cell whose formula is running, and to which whatever is read counts. */
  reader: Cell | undefined;
  /**
   * Why the formulas under way are being given up. They run to their ends on empty cells, and nothing of that may be kept.
   * An exception would have to be thrown again by every function on the way, which is very slow under a debugger.
   */
  interruption: 'depth' | 'circle' | undefined;
  /** Cells that use the clock or chance, and so are stale after any edit. */
  readonly volatile = new Set<Cell>();
  /** Whether such cells count as circles, so that all that depends on the clock or on chance gives no result. */
  refusesVolatile = false;
  readonly #stack: Cell[] = [];
  #depth = 0;
  /** The depth at which the reader began, and its calls since. */
  #readerDepth = 0;
  #calls = 0;

  get isRunning(): boolean {
    return this.#stack.length > 0;
  }

  resultOf(cell: Cell): Result {
    if (cell.state === 'stale' && !this.interruption) {
      const isOutermost = !this.isRunning;
      cell.state = 'active';
      this.#stack.push(cell);
      if (isOutermost) this.#emptyStack();
      else if (this.#depth > STACK_BUDGET) this.interruption = 'depth';
      else this.#run(cell);
    }
    if (cell.state === 'active' || cell.value === CYCLE) this.interruption ??= 'circle';
    return this.interruption ? null : cell.value;
  }

  /** Ends a read from outside, which may have met a circle. */
  conclude(result: Result): Result {
    if (!this.interruption || this.isRunning) return result;
    this.interruption = undefined;
    return CYCLE;
  }

  /** Runs a `LAMBDA` or a name that has so many levels. Either may call itself without end. */
  call(levels: number, run: () => Value): Value {
    if (this.#depth - this.#readerDepth > LIMITS.recursion) this.#calls = Infinity;
    if (++this.#calls > LIMITS.calls || this.interruption) return RUNAWAY;
    this.#depth += levels;
    try {
      return run();
    } finally {
      this.#depth -= levels;
    }
  }

  #run(cell: Cell): void {
    const outer = this.reader;
    const outerDepth = this.#readerDepth;
    const outerCalls = this.#calls;
    const { formula } = cell;
    this.reader = cell;
    this.#readerDepth = this.#depth;
    this.#calls = 0;
    this.#depth += formula.levels;
    if (formula.isVolatile) this.volatile.add(cell);
    if (formula.isVolatile && this.refusesVolatile) this.interruption = 'circle';

    const result = formula.resultAt(cell);
    if (!this.interruption) {
      cell.value = cell.sheet.saved.inPlaceOf(this.#calls > LIMITS.calls ? RUNAWAY : result, cell);
      cell.state = 'done';
      this.#stack.pop();
    }

    this.#depth = this.#readerDepth;
    this.#readerDepth = outerDepth;
    this.#calls = outerCalls;
    this.reader = outer;
  }

  #emptyStack(): void {
    const stack = this.#stack;
    try {
      while (stack.length) {
        this.#run(stack[stack.length - 1]);
        if (this.interruption === 'circle') {
          for (const cell of stack.splice(0)) Object.assign(cell, { state: 'done', value: CYCLE });
        }
        this.interruption = undefined;
      }
    } catch (error) {
      // A column's own function may throw while it is read. The cells that waited for it are tried again when asked for.
      for (const cell of stack.splice(0)) cell.state = 'stale';
      this.reader = this.interruption = undefined;
      this.#depth = 0;
      throw error;
    }
  }
}
