import { clamp } from '../../model/basics/values.js';
import { checkSize, Table, type Result } from '../values/value.js';
import type { Sheet } from './sheet.js';
import type { Strip } from './strip.js';

/** A shorter range is quicker to read again than to keep. */
const LEAST_KEPT = 24;

/** A rectangle of cells. It reads them only when asked, and the formula that is running then depends on them. */
export class Range extends Table {
  readonly sheet: Sheet;
  readonly top: number;
  readonly left: number;
  readonly height: number;
  readonly width: number;

  constructor(sheet: Sheet, top: number, left: number, height = 1, width = 1) {
    super();
    this.sheet = sheet;
    this.top = top;
    this.left = left;
    this.height = height;
    this.width = width;
  }

  /** The range with these corners, in either order. */
  static between(sheet: Sheet, row: number, col: number, row2: number, col2: number): Range {
    const [top, left] = [Math.min(row, row2), Math.min(col, col2)];
    return new Range(sheet, top, left, Math.abs(row2 - row) + 1, Math.abs(col2 - col) + 1);
  }

  get bottom(): number {
    return this.top + this.height - 1;
  }

  get right(): number {
    return this.left + this.width - 1;
  }

  /** How many of its rows the sheet has. */
  get usedHeight(): number {
    return clamp(this.sheet.source.rowCount - this.top, 0, this.height);
  }

  get usedWidth(): number {
    return clamp(this.sheet.source.colCount - this.left, 0, this.width);
  }

  get isLong(): boolean {
    return this.usedHeight >= LEAST_KEPT;
  }

  at(row: number, col: number): Result {
    return this.sheet.read(this.top + row, this.left + col);
  }

  /** The part may reach outside it. */
  part(top: number, left: number, height: number, width: number): Range {
    return new Range(this.sheet, this.top + top, this.left + left, height, width);
  }

  values(): readonly Result[] {
    return this.#read(this.width);
  }

  override filled(): readonly Result[] {
    return this.#read(this.usedWidth);
  }

  /** Of a long range in one column, the shared strip. Its first `usedHeight` values are this range's. */
  strip(): Strip | undefined {
    if (this.width > 1 || !this.isLong) return undefined;
    this.sheet.noteRead(this);
    return this.sheet.strip(this.top, this.left, this.usedHeight);
  }

  #read(width: number): Result[] {
    const { sheet, top, left, usedHeight } = this;
    const strip = this.strip();
    if (strip) return strip.values.slice(0, usedHeight);
    checkSize(usedHeight, width);
    sheet.noteRead(this);
    const values: Result[] = [];
    for (let row = top; row < top + usedHeight && !sheet.book.evaluator.interruption; row++) {
      for (let col = left; col < left + width; col++) values.push(sheet.valueAt(row, col));
    }
    return values;
  }
}
