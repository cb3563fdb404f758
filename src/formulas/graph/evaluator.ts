import { LIMITS } from '../limits.js';
import { CYCLE, FormulaError } from '../values/errors.js';
import type { Result, Value } from '../values/value.js';
import type { Cell } from './cell.js';

/** How many levels of formulas may be on JavaScript's stack before the work goes on from the bottom of it. */
const STACK_BUDGET = 250;

const RUNAWAY = new FormulaError('#NUM!', { phrase: 'The formula calls itself too often.' });

/** Thrown through all the formulas under way. It is no `FormulaError`, so `IFERROR` does not stop it. */
export class Signal {}

const TOO_DEEP = new Signal();
const CIRCLE = new Signal();

/**
 * Works formulas out when they are asked for.
 *
 * A formula that reads a stale cell works that one out on the spot. Where a chain gets too long for JavaScript's stack,
 * all that is under way is dropped but stays on a stack of our own, and is begun again from the innermost cell outwards.
 *
 * To meet an active cell is to have gone round a circle. Every cell on the stack then depends on that circle and gives
 * `#CYCLE!`, as does any that reads one of them later. So the results do not depend on which cell was asked for first.
 */
export class Evaluator {
  /** The cell whose formula is running, and to which whatever is read counts. */
  reader: Cell | undefined;
  /** Cells that use the clock or chance, and so are stale after any edit. */
  readonly volatile = new Set<Cell>();
  readonly #stack: Cell[] = [];
  #depth = 0;
  /** The depth at which the reader began, and its calls since. */
  #readerDepth = 0;
  #calls = 0;

  get isRunning(): boolean {
    return this.#stack.length > 0;
  }

  resultOf(cell: Cell): Result {
    if (cell.state === 'stale') {
      const isOutermost = !this.isRunning;
      cell.state = 'active';
      this.#stack.push(cell);
      if (isOutermost) this.#emptyStack();
      else if (this.#depth > STACK_BUDGET) throw TOO_DEEP;
      else this.#run(cell);
    }
    if (cell.state === 'active' || cell.value === CYCLE) throw CIRCLE;
    return cell.value;
  }

  /** For the `catch` of a read from outside. */
  resultOfSignal(thrown: unknown): Result {
    if (thrown === CIRCLE && !this.isRunning) return CYCLE;
    throw thrown;
  }

  /** Runs a `LAMBDA` or a name that has so many levels. Either may call itself without end. */
  call(levels: number, run: () => Value): Value {
    if (this.#depth - this.#readerDepth > LIMITS.recursion) this.#calls = Infinity;
    if (++this.#calls > LIMITS.calls) return RUNAWAY;
    const depth = this.#depth;
    this.#depth += levels;
    try {
      return run();
    } finally {
      this.#depth = depth;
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

    const result = formula.resultAt(cell);
    cell.value = cell.sheet.saved.inPlaceOf(this.#calls > LIMITS.calls ? RUNAWAY : result, cell);
    cell.state = 'done';

    this.#stack.pop();
    this.#depth = this.#readerDepth;
    this.#readerDepth = outerDepth;
    this.#calls = outerCalls;
    this.reader = outer;
  }

  #emptyStack(): void {
    const stack = this.#stack;
    while (stack.length) {
      try {
        this.#run(stack[stack.length - 1]);
      } catch (thrown) {
        this.reader = undefined;
        this.#depth = 0;
        if (thrown === TOO_DEEP) continue;
        for (const cell of stack.splice(0)) {
          cell.state = thrown === CIRCLE ? 'done' : 'stale';
          cell.value = CYCLE;
        }
        if (thrown !== CIRCLE) throw thrown;
      }
    }
  }
}
