// `selectOptions`, which a `select` cell takes in place of a `source`.
import { badValue, type CellProperties, type CellValue, type Prop } from '../../kit/index.js';
import { askSource, checked, knownOptions, readOptions, type Options, type SourceItem } from '../lists/options.js';

/** Values, `{ key, value }` pairs, or an object of labels by key. */
type OptionList = readonly SourceItem[] | Readonly<Record<string, CellValue>>;

export type SelectOptions = OptionList | ((row: number, col: number, prop: Prop) => OptionList);

const pairsByObject = new WeakMap<object, SourceItem[]>();

function readSelectOptions({ selectOptions, visualRow, visualCol, prop }: CellProperties, afresh?: boolean): Options {
  const list = typeof selectOptions === 'function' ? selectOptions(visualRow, visualCol, prop) : selectOptions;
  if (Array.isArray(list)) return checked(readOptions(list, afresh));
  if (typeof list !== 'object' || !list) throw badValue('selectOptions', list, 'an array or an object');
  const pairs = (!afresh && pairsByObject.get(list)) || Object.entries(list).map(([key, value]) => ({ key, value }));
  pairsByObject.set(list, pairs);
  return readOptions(pairs);
}

/** The options known right now. */
export const knownSelectOptions = (cell: CellProperties): Options =>
  cell.selectOptions == null ? knownOptions(cell) : readSelectOptions(cell);

/** Reads all the options anew. `take` runs at once if it can. */
export function askSelectOptions(
  cell: CellProperties,
  take: (options: Options) => void,
  fail: (error: unknown) => void,
): void {
  if (cell.selectOptions != null) take(readSelectOptions(cell, true));
  else if (Array.isArray(cell.source)) take(checked(readOptions(cell.source, true)));
  else askSource(cell, '', take, fail);
}
