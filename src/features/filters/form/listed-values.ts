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

/** One of a column's different values. Its texts are worked out only when needed, since there may be a million. */
export class ListedValue {
  readonly value: CellValue;
  isTicked = true;
  /** Gives the first cell that has this value. */
  readonly #cell: () => CellProperties;
  #searched: { texts: string[]; locale?: string } | undefined;

  constructor(value: CellValue, cell: () => CellProperties) {
    this.value = value;
    this.#cell = cell;
  }

  get label(): string {
    const cell = this.#cell();
    return (this.value !== '' && shownText(this.value, cell)) || cell.instance.kit.phrase('(Blank)');
  }

  contains(text: string): boolean {
    if (!this.#searched) {
      const cell = this.#cell();
      const texts = this.value === '' ? [foldCase(this.label, cell.locale)] : searchTexts(this.value, cell);
      this.#searched = { texts, locale: cell.locale };
    }
    const wanted = foldCase(text, this.#searched.locale);
    return this.#searched.texts.some((known) => known.includes(wanted));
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
  const cellAt = cellLookup(hot);
  const excluded = excludedRows(hot, otherColumns);
  const tickedIdentities = ticked && new Set(ticked.map((value) => identityOf(value, column)));
  const { order, start, end } = freeRows(hot);

  const found = new Map<CellValue, ListedValue>();
  for (const sourceRow of order.subarray(start, end)) {
    if (excluded[sourceRow]) continue;
    const value: CellValue = read(sourceRow) ?? '';
    const identity: CellValue = identityOf(value, column);
    if (found.has(identity)) continue;
    const listed = new ListedValue(value, () => cellAt(sourceRow, sourceCol));
    listed.isTicked = tickedIdentities?.has(identity) ?? true;
    found.set(identity, listed);
  }

  return inOrder([...found.values()], column);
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
