import { badValue, stringify, type CellProperties, type CellValue, type Prop } from '../../kit/index.js';

/** Values, `{ key, value }` pairs, or an object of labels by key. */
type OptionList = readonly CellValue[] | Readonly<Record<string, CellValue>>;

export type SelectOptions = OptionList | ((row: number, col: number, prop: Prop) => OptionList);

interface Option {
  key: CellValue;
  label: string;
}

/** What a `select` cell can hold. */
export class Options {
  readonly all: Option[];
  readonly #byKey = new Map<string, Option>();
  readonly #byLabel = new Map<string, Option>();

  constructor(list: OptionList) {
    if (typeof list !== 'object' || !list) throw badValue('selectOptions or source', list, 'an array or an object');
    const pairs = Array.isArray(list)
      ? list.map((item) => (item?.key === undefined ? [item, item] : [item.key, item.value ?? item.key]))
      : Object.entries(list);
    this.all = pairs.map(([key, label]) => ({ key, label: stringify(label) }));
    for (const option of this.all.toReversed()) {
      this.#byKey.set(stringify(option.key), option);
      this.#byLabel.set(option.label.trim().toLowerCase(), option);
    }
  }

  withKey(value: CellValue): Option | undefined {
    return this.#byKey.get(stringify(value));
  }

  /** The option that a key, or else a label, stands for. */
  named(text: CellValue): Option | undefined {
    return this.withKey(text) ?? this.#byLabel.get(stringify(text).trim().toLowerCase());
  }
}

const NONE = new Options([]);
/** The options of each list, and the last answer of each `source` that has to be asked. */
const known = new WeakMap<object, Options>();

/** Reads the cell's options anew. They come as a promise from a slow `source`. */
export function loadOptions(cell: CellProperties): Options | Promise<Options> {
  const { selectOptions, visualRow, visualCol, prop } = cell;
  if (typeof selectOptions === 'function') return new Options(selectOptions(visualRow, visualCol, prop));
  const source: CellValue = selectOptions ?? cell.source ?? NONE.all;
  const keep = (list: OptionList): Options => {
    const options = new Options(list);
    known.set(source, options);
    return options;
  };
  if (typeof source.then === 'function') return Promise.resolve(source).then(keep);
  if (typeof source !== 'function') return keep(source);

  let answer: OptionList | undefined;
  let process = (list: OptionList): void => void (answer = list);
  const result = source.call(cell, '', (list: OptionList) => process(list));
  if (answer || Array.isArray(result)) return keep(answer ?? result);
  return new Promise<OptionList>((resolve, reject) => {
    process = resolve;
    result?.then?.((list?: OptionList) => list && resolve(list), reject);
  }).then(keep);
}

/** The cell's options as far as they are known now. The grid is drawn again when a slow `source` first answers. */
export function knownOptions(cell: CellProperties): Options {
  const { instance: hot } = cell;
  const source: CellValue = cell.selectOptions ?? cell.source ?? NONE.all;
  const cached = known.get(source);
  if (cached && (!Array.isArray(source) || source.length === cached.all.length)) return cached;
  const options = loadOptions(cell);
  if (options instanceof Options) return options;

  known.set(source, NONE);
  // A source that `cells` makes anew for each draw would be asked for ever.
  const isLasting = source === hot.kit.columnProperties(cell.col).source;
  options.then(
    () => isLasting && !hot.isDestroyed && hot.render(),
    (error) => hot.isDestroyed || hot.kit.report(error),
  );
  return NONE;
}
