import { isError, type FormulaError } from './errors.js';
import type { Result } from './value.js';

/** What `SUM`, `COUNT`, `AVERAGE`, `MIN` and `MAX` need to know of some values. Only numbers count. */
export class Totals {
  sum = 0;
  count = 0;
  min = Infinity;
  max = -Infinity;
  /** The first among the values. */
  error: FormulaError | undefined;

  add(value: Result): void {
    if (typeof value === 'number') {
      this.sum += value;
      this.count++;
      if (value < this.min) this.min = value;
      if (value > this.max) this.max = value;
    } else if (isError(value)) {
      this.error ??= value;
    }
  }

  /** Takes in the totals of further values. */
  merge(other: Totals): this {
    this.sum += other.sum;
    this.count += other.count;
    this.min = Math.min(this.min, other.min);
    this.max = Math.max(this.max, other.max);
    this.error ??= other.error;
    return this;
  }
}
