import { badValue, foldCase, stringify, type CellProperties, type CellValue } from '../../kit/index.js';

/** A choice: a plain value, or a pair that shows its `value` and stores its `key`. */
export type SourceItem = string | number | boolean | null | { key: CellValue; value: CellValue };
type Items = readonly SourceItem[];

/** The choices of a cell. A function answers by calling `process`, or by returning them or a promise of them. */
export type Source =
  Items | PromiseLike<Items> | ((this: CellProperties, query: string, process: (items: Items) => void) => unknown);

export interface Option {
  key: CellValue;
  label: string;
}

/** Options in their order, each found in constant time. */
export class Options {
  readonly list: Option[] = [];
  hasPairs = false;
  /** The first item that is no option. An editor of one's own may keep records of any shape in `source`. */
  misfit: unknown;
  readonly #byKey = new Map<string, Option>();
  readonly #byLabel = new Map<string, Option>();
  #folded: { locale?: string; byLabel: Map<string, Option> } | undefined;

  add(option: Option): void {
    const key = stringify(option.key);
    if (!this.#byKey.has(key)) this.list.push(option);
    this.hasPairs ||= key !== option.label;
    this.#byKey.set(key, option);
    if (!this.#byLabel.has(option.label)) this.#byLabel.set(option.label, option);
    this.#folded = undefined;
  }

  withKey(key: CellValue): Option | undefined {
    return this.#byKey.get(stringify(key));
  }

  /** The option that a typed, pasted or written value means: by its very key, else its label, else its key as text. */
  find(value: CellValue): Option | undefined {
    const keyed = this.withKey(value);
    return keyed?.key === value ? keyed : (this.#byLabel.get(stringify(value)) ?? keyed);
  }

  /** Like `find`, but a label may differ in case and in the spaces around it. */
  findLoosely(value: CellValue, locale?: string): Option | undefined {
    const exact = this.find(value);
    if (exact) return exact;
    const fold = (label: string): string => foldCase(label.trim(), locale);
    if (!this.#folded || this.#folded.locale !== locale)
      this.#folded = { locale, byLabel: new Map(this.list.toReversed().map((option) => [fold(option.label), option])) };
    return this.#folded.byLabel.get(fold(stringify(value)));
  }
}

const read = new WeakMap<Items, [length: number, options: Options]>();
/** What promises and functions have answered so far. */
const remembered = new WeakMap<object, Options>();

function optionFor(item: SourceItem): Option | undefined {
  if (typeof item !== 'object' || !item) return { key: item, label: stringify(item) };
  return 'key' in item ? { key: item.key, label: stringify(item.value ?? item.key) } : undefined;
}

/** Gives `options` back, or throws if an item was left out of them. */
export function checked(options: Options): Options {
  if (options.misfit) throw badValue('an item of source', options.misfit, 'text, a number or { key, value }');
  return options;
}

/** Comparing a long list is far quicker than indexing it again. */
function isUnchanged(items: Items, { list }: Options): boolean {
  return items.every((item, index) => {
    const option = optionFor(item);
    return option && list[index]?.label === option.label && list[index].key === option.key;
  });
}

/** Reads an array once, and again when its length has changed or, with `afresh`, any of its items. */
export function readOptions(items: Items, afresh?: boolean): Options {
  if (!Array.isArray(items)) throw badValue('source', items, 'an array, or a function or promise that gives one');
  const known = read.get(items);
  if (known?.[0] === items.length && (!afresh || isUnchanged(items, known[1]))) return known[1];
  const options = new Options();
  for (const item of items as Items) {
    const option = optionFor(item);
    if (option) options.add(option);
    else options.misfit ??= item;
  }
  read.set(items, [items.length, options]);
  return options;
}

const isPromise = (value: unknown): value is PromiseLike<Items> => Boolean((value as PromiseLike<Items>)?.then);

/** `cells` may make a new function for every cell, so such functions are remembered by their column. */
function ownerOf({ source, instance, col }: CellProperties): object {
  const column = typeof source === 'function' && instance.kit.columnProperties(col);
  return column && column.source !== source ? column : (source as object);
}

/** Asks a cell's source. `take` runs at once if it can, and `fail` in its place if the source is at fault. */
export function askSource(
  cell: CellProperties,
  query: string,
  take: (options: Options) => void,
  fail: (error: unknown) => void,
): void {
  const source: unknown = cell.source ?? [];
  const isFunction = typeof source === 'function';
  if (!isFunction && !isPromise(source)) return take(checked(readOptions(source as Items)));
  const owner = ownerOf(cell);
  const memory = remembered.get(owner) ?? new Options();
  remembered.set(owner, memory);
  if (!isFunction && memory.list.length) return take(memory);

  const process = (items: Items): void => {
    let options: Options;
    try {
      const known = read.get(items)?.[1];
      options = checked(readOptions(items));
      // Plain answers of a function need no memory: each is its own label.
      const isNews = options !== known || options.list.length > memory.list.length;
      if (isNews && (options.hasPairs || !isFunction)) for (const option of options.list) memory.add(option);
    } catch (error) {
      return fail(error);
    }
    take(options);
  };
  const answer: unknown = isFunction ? source.call(cell, query, process) : source;
  if (isPromise(answer)) answer.then((items) => (items || !isFunction) && process(items), fail);
  else if (Array.isArray(answer)) process(answer);
}

/** The options known right now. A promise or a function is asked once, and the grid drawn again if labels come of it. */
export function knownOptions(cell: CellProperties): Options {
  const { source, instance, row, col } = cell;
  if (typeof source !== 'function' && !isPromise(source)) return readOptions(source ?? []);
  const owner = ownerOf(cell);
  if (!remembered.has(owner)) {
    if (cell.prefetchSource === false && !isPromise(source)) return readOptions([]);
    let isLate = false;
    // A promise that `cells` makes anew would be asked again by each draw, for ever.
    const lasts = owner !== source || instance.kit.cellProperties(row, col).source === source;
    askSource(
      cell,
      '',
      ({ hasPairs }) => isLate && hasPairs && lasts && !instance.isDestroyed && instance.render(),
      (error) => instance.isDestroyed || instance.kit.report(error),
    );
    isLate = true;
  }
  return remembered.get(owner) as Options;
}

/** The text that stands for a stored value. */
export const labelOf = (value: CellValue, cell: CellProperties): string =>
  knownOptions(cell).withKey(value)?.label ?? stringify(value);

/** The value to store for a label or a key. Anything else stays as it is. */
export function keyOf(value: CellValue, cell: CellProperties): CellValue {
  const option = value != null && knownOptions(cell).find(value);
  return option ? option.key : value;
}

declare module '../../api/settings.js' {
  interface CellSettings {
    /** The choices of a list cell: an array, a promise of one, or `function (query, process)`. */
    source?: Source;
    /** Whether a `source` function is asked once before any edit, for the labels of stored keys. @default true */
    prefetchSource?: boolean;
  }
}
