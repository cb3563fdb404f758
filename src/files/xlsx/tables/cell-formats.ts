import type { ReadJob } from '../../read-job.js';
import { formatCount } from '../../wording.js';
import type { SheetList } from '../workbook.js';
import { overColumn, type CellFormat } from './column-styles.js';
import { inTable, type Placement } from './layout.js';

/** Each costs the grid an object, where the cells of a column share one. */
const MOST_OWN_FORMATS = 200_000;

export type PlacedFormat = Partial<CellFormat> & { row: number; col: number };

/** The formats of a table's columns, and of the cells that differ from theirs. */
export class CellFormats {
  readonly #own = new Map<number, PlacedFormat>();
  #isFull = false;

  constructor(readonly columns: CellFormat[]) {}

  set(row: number, col: number, format: CellFormat): void {
    this.#isFull = this.#own.size >= MOST_OWN_FORMATS;
    if (this.#isFull) return;
    this.#own.set(row * this.columns.length + col, { row, col, ...overColumn(format, this.columns[col]) });
  }

  /** A list that has a whole column becomes the column's type. */
  addLists(lists: SheetList[], placement: Placement): void {
    for (const list of lists) {
      const { row: top, col: left, rowspan, colspan } = inTable(list, placement);
      for (let col = left; col < left + colspan; col++) {
        const format: CellFormat = { type: 'dropdown', source: optionsOf(list, this.columns[col]) };
        if (rowspan === placement.rows.length && rowspan > 0) this.columns[col] = format;
        else for (let row = top; row < top + rowspan && !this.#isFull; row++) this.set(row, col, format);
      }
    }
  }

  /** The `cell` setting. */
  cells(reading: ReadJob): PlacedFormat[] {
    if (this.#isFull) {
      reading.warn(
        "More than {limit} cells have another format than their column. The later ones take their column's.",
        { limit: formatCount(MOST_OWN_FORMATS) },
      );
    }
    const isUnderList = ({ col, source }: PlacedFormat): boolean => !source && this.columns[col].type === 'dropdown';
    return [...this.#own.values()].filter((format) => !isUnderList(format));
  }
}

/** A list that is typed out has only text, which Excel takes as numbers where it looks like them. */
function optionsOf({ values }: SheetList, column: CellFormat): SheetList['values'] {
  if (column.type !== 'numeric') return values;
  return values.map((value) => (String(Number(value)) === value ? Number(value) : value));
}
