/** A double is exact to this many digits, and spreadsheets show no more: 0.1 and 0.2 make 0.3. */
export const EXACT_DIGITS = 15;

export function rounded(sum: number): number {
  return Number.isInteger(sum) ? sum : Number(sum.toPrecision(EXACT_DIGITS));
}

/** An average that has no format is shown with this many decimals, or below 1 with this many digits. */
export const AVERAGE_DECIMALS = 4;

export function roundedAverage(average: number): number {
  return Number(Math.abs(average) < 1 ? average.toPrecision(AVERAGE_DECIMALS) : average.toFixed(AVERAGE_DECIMALS));
}

/** What the built-in aggregates need to know of some numbers. Two tallies add up to that of all their numbers. */
export class Tally {
  /** How many values were not blank, numbers or not. */
  filled = 0;
  count = 0;
  min = Infinity;
  max = -Infinity;
  /** The source rows that hold those two, since a date must be shown as a date and not as its number. */
  rowOfMin = -1;
  rowOfMax = -1;
  #sum = 0;
  /** What rounding has taken from the sum, so that a million cents add up to the same in any order. */
  #lost = 0;

  get sum(): number {
    return Number.isFinite(this.#sum) ? this.#sum + this.#lost : this.#sum;
  }

  add(number: number, sourceRow: number): void {
    this.count++;
    this.#addToSum(number);
    this.#reach(number, sourceRow);
  }

  merge(other: Tally): void {
    this.filled += other.filled;
    if (!other.count) return;
    this.count += other.count;
    this.#addToSum(other.#sum);
    this.#lost += other.#lost;
    this.#reach(other.min, other.rowOfMin);
    this.#reach(other.max, other.rowOfMax);
  }

  #addToSum(number: number): void {
    const before = this.#sum;
    this.#sum += number;
    this.#lost += Math.abs(before) >= Math.abs(number) ? before - this.#sum + number : number - this.#sum + before;
  }

  #reach(number: number, sourceRow: number): void {
    if (number < this.min || this.rowOfMin < 0) {
      this.min = number;
      this.rowOfMin = sourceRow;
    }
    if (number > this.max || this.rowOfMax < 0) {
      this.max = number;
      this.rowOfMax = sourceRow;
    }
  }
}
