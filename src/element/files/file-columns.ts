import type { RowData } from '../../api/data.js';
import type { CellSettings, ColumnSettings, GridSettings } from '../../api/settings.js';
import { hasCellType } from '../../cells/registries.js';
import { layoutUnder } from './file-layout.js';

const CONVERTED_TYPES: unknown[] = [undefined, 'numeric', 'date', 'checkbox'];
const SHOWING = ['numericFormat', 'renderFormat', 'valueFormatter', 'xlsxFormat'];

const declaredIn = ({ columns }: GridSettings): readonly ColumnSettings[] => (Array.isArray(columns) ? columns : []);

const plainName = (name: unknown): string => String(name).trim().toLowerCase();

/**
 * Finds the declared columns whose keys are not among a file's headers: by title, as the grid's own export has them, or
 * in another case. It gives their keys by the headers' places.
 */
export function declaredKeysIn(given: GridSettings, headers: readonly string[]): (string | undefined)[] {
  const columns = declaredIn(given);
  const { colHeaders } = given;
  const present = new Set(headers);
  const taken = new Set(columns.map((column) => column?.data));
  const free = headers.map((header) => (header && !taken.has(header) ? plainName(header) : undefined));
  const keys: (string | undefined)[] = [];
  columns.forEach((column, index) => {
    const { data, title = Array.isArray(colHeaders) ? colHeaders[index] : undefined } = column ?? {};
    if (typeof data !== 'string' || present.has(data)) return;
    const place = [title ?? data, data].map((name) => free.indexOf(plainName(name))).find((found) => found >= 0);
    if (place === undefined) return;
    keys[place] = data;
    free[place] = undefined;
    present.add(data);
  });
  return keys;
}

/** The columns whose own type or date format expects the file's text as it is written. */
export function textColumnsIn(given: GridSettings): string[] | true {
  const wantsText = ({ type = given.type, dateFormat = given.dateFormat }: ColumnSettings): boolean =>
    !CONVERTED_TYPES.includes(type) ||
    (type === 'date' && dateFormat !== undefined && !/^yyyy-MM-dd$/i.test(dateFormat));
  if (!given.columns) return wantsText({}) || [];
  return declaredIn(given).flatMap((column) =>
    typeof column.data === 'string' && wantsText(column) ? column.data : [],
  );
}

/** The `twoDigitYearMax` that the page declares for one column of a file, if any. */
export function twoDigitYearMaxIn(given: GridSettings, key: string, index: number): number | undefined {
  const isMatch = ({ data }: ColumnSettings, position: number): boolean => data === key || (data ?? position) === index;
  return declaredIn(given).find(isMatch)?.twoDigitYearMax;
}

/** The format in which the page has a column's dates or times stored, if it names one. */
export function storedFormatIn(given: GridSettings, key: string, type: 'date' | 'time'): string | undefined {
  const column = declaredIn(given).find(({ data }) => data === key);
  return column?.[`${type}Format`] ?? given[`${type}Format`];
}

const choosesLook = ({ type, renderer, editor, validator }: CellSettings): boolean =>
  (type ?? renderer ?? editor ?? validator) !== undefined;

/** What a file's format adds to the settings that the page has for a column. The page's own come first. */
function formatUnder(given: GridSettings, column: ColumnSettings, format: ColumnSettings): ColumnSettings {
  const hasOwn = (key: string): boolean => (column[key] ?? given[key]) !== undefined;
  const isShownByPage = ['numericFormat', 'renderFormat', 'valueFormatter'].some(hasOwn);
  const isWanted = (key: string): boolean => !hasOwn(key) && !(isShownByPage && SHOWING.includes(key));
  return Object.fromEntries(Object.entries(format).filter(([key]) => isWanted(key)));
}

export type FileColumn = ColumnSettings & { data: string | number; title: string };

/** The columns of a file and its other settings, and how they combine with those that the page declares. */
export class FileColumns {
  /** The settings that are about the file's rows and cells, from when those are in the grid. */
  layout: GridSettings = {};
  readonly #byKey: Map<unknown, FileColumn>;

  /** `twoDigitYearMax` is the read option, so that cells read as the file did. Without it they follow the grid. */
  constructor(
    private readonly columns: FileColumn[],
    private readonly twoDigitYearMax?: number,
    /** What wins over the page's settings. */
    public fixed: GridSettings = {},
  ) {
    this.#byKey = new Map(columns.map((column) => [String(column.data), column]));
  }

  /** Whether other data has the file's shape, as a filtered copy of it does. */
  fit(data: readonly RowData[]): boolean {
    const keys = Object.keys(data[0] ?? {});
    return keys.length === this.columns.length && keys.every((key) => this.#byKey.has(key));
  }

  /** The keys of declared columns that the file does not have. */
  missingFrom(given: GridSettings): string[] {
    return declaredIn(given).flatMap(({ data }) => (typeof data === 'string' && !this.#byKey.has(data) ? data : []));
  }

  /** The page's settings, with what the file adds. */
  mergeInto(given: GridSettings): GridSettings {
    if (typeof given.columns === 'function') return { ...given, ...this.fixed };
    const declared: readonly ColumnSettings[] = given.columns ?? this.columns.map(() => ({}));
    const found = declared.map((column, index) => {
      const wanted = column.data ?? index;
      return typeof wanted === 'number' ? this.columns[wanted] : this.#byKey.get(wanted);
    });
    const columns = declared.map((column, index) => (found[index] ? this.#merge(given, column, found[index]) : column));
    const places = {
      shownAt: this.columns.map((column) => found.indexOf(column)),
      takesFormats: declared.map((column) => !choosesLook(given) && !choosesLook(column)),
    };
    return { ...given, columns, ...layoutUnder(given, this.layout, places), ...this.fixed };
  }

  /** A declared column is matched by its key, or without one by its position, and the file fills what it leaves out. */
  #merge(given: GridSettings, column: ColumnSettings, found: FileColumn): ColumnSettings {
    const { data, id, title, type = 'text', width, aggregate, ...format } = found;
    const { colHeaders = true } = given;
    const takesType = !choosesLook(given) && type !== 'text' && hasCellType(type);
    const hasFileType = (column.type ?? (takesType ? type : given.type)) === type;
    const twoDigitYearMax = column.twoDigitYearMax ?? this.twoDigitYearMax;
    const isDate = type === 'date' || (column.type ?? given.type) === 'date';
    return {
      ...column,
      ...(hasFileType && formatUnder(given, column, format)),
      data,
      ...(id && { id }),
      ...(colHeaders === true && { title: column.title ?? title }),
      ...(takesType && { type: column.type ?? type }),
      ...(width !== undefined && given.colWidths === undefined && { width: column.width ?? width }),
      ...(aggregate && !given.columns && { aggregate }),
      ...(isDate && twoDigitYearMax !== undefined && { twoDigitYearMax }),
    };
  }
}
