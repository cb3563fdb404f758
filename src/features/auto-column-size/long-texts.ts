/**
 * The longest text that has been drawn in each column outside its records, as a total is. A sample of the records says
 * nothing of those, and working all of them out would cost a pass over the table.
 */
export class LongTexts {
  /** By source column. Rows are visual. */
  readonly #longest = new Map<number, { row: number; length: number; isMeasured: boolean }>();

  note(sourceCol: number, row: number, length: number): void {
    const known = this.#longest.get(sourceCol);
    if (length > (known?.length ?? 0)) this.#longest.set(sourceCol, { row, length, isMeasured: false });
  }

  /** The widths are gone, so those rows must be measured again, and any text that is drawn may be the longest. */
  startOver(): void {
    for (const text of this.#longest.values()) Object.assign(text, { length: 0, isMeasured: false });
  }

  rowOf(sourceCol: number): number | undefined {
    return this.#longest.get(sourceCol)?.row;
  }

  /** The source columns that have had a longer text since it was last asked. */
  takeColumns(): number[] {
    const due = [...this.#longest].filter(([, text]) => !text.isMeasured);
    for (const [, text] of due) text.isMeasured = true;
    return due.map(([sourceCol]) => sourceCol);
  }
}
