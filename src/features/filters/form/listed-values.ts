import {
  foldCase,
  searchTexts,
  shownText,
  type CellProperties,
  type CellValue,
  type Grid,
} from '../../../kit/index.js';
import { freeRows } from '../../arranging.js';
import { cellLookup } from '../../cell-lookup.js';
import { sortByValue } from '../../sorting/sort-rows.js';
import { excludedRows, type ColumnConditions } from '../conditions.js';
import { identityOf } from '../tests.js';

/** No search has it, since it cannot be typed in a field of one line. */
const BETWEEN_TEXTS = '\n';

/**
 * One of a column's different values. There may be millions, so it holds no list or function of its own, and its texts
 * are worked out only when needed.
 */
export class ListedValue {
  readonly value: CellValue;
  isTicked = true;
  readonly #cellAt: (sourceRow: number) => CellProperties;
  /** The first row that has this value. */
  readonly #sourceRow: number;
  #searchedText: string | undefined;
  #locale: string | undefined;

  constructor(value: CellValue, cellAt: (sourceRow: number) => CellProperties, sourceRow = -1) {
    this.value = value;
    this.#cellAt = cellAt;
    this.#sourceRow = sourceRow;
  }

  get label(): string {
    const cell = this.#cellAt(this.#sourceRow);
    return (this.value !== '' && shownText(this.value, cell)) || cell.instance.kit.phrase('(Blank)');
  }

  contains(text: string): boolean {
    if (this.#searchedText === undefined) {
      const cell = this.#cellAt(this.#sourceRow);
      const texts = this.value === '' ? [foldCase(this.label, cell.locale)] : searchTexts(this.value, cell);
      this.#searchedText = texts.join(BETWEEN_TEXTS);
      this.#locale = cell.locale;
    }
    return this.#searchedText.includes(foldCase(text, this.#locale));
  }
}

/** The different values, in order, of the rows that `otherColumns` let through. Without `ticked`, all are ticked. */
export function listValues(
  hot: Grid,
  sourceCol: number,
  otherColumns: ColumnConditions[],
  ticked: CellValue[] | undefined,
): ListedValue[] {
  const column = hot.kit.columnProperties(sourceCol);
  const read = hot.kit.values.column(sourceCol);
  const lookUp = cellLookup(hot);
  const cellAt = (sourceRow: number): CellProperties => lookUp(sourceRow, sourceCol);
  const excluded = excludedRows(hot, otherColumns);
  const tickedIdentities = ticked && new Set(ticked.map((value) => identityOf(value, column)));
  const { order, start, end } = freeRows(hot);

  const found = new Map<CellValue, ListedValue>();
  for (const sourceRow of order.subarray(start, end)) {
    if (excluded[sourceRow]) continue;
    const value: CellValue = read(sourceRow) ?? '';
    const identity: CellValue = identityOf(value, column);
    if (found.has(identity)) continue;
    const listed = new ListedValue(value, cellAt, sourceRow);
    listed.isTicked = tickedIdentities?.has(identity) ?? true;
    found.set(identity, listed);
  }

  const all = [...found.values()];
  // Sorting needs the memory.
  found.clear();
  return inOrder(all, column);
}

export function inOrder(all: ListedValue[], column: CellProperties): ListedValue[] {
  const places = Int32Array.from(all.keys());
  sortByValue(
    places,
    all.map(({ value }) => value),
    column,
    1,
    true,
  );
  return Array.from(places, (place) => all[place]);
}
