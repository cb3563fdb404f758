import type { RowData } from '../../api/data.js';
import type { ColumnSettings, GridSettings } from '../../api/settings.js';
import { hasCellType } from '../../cells/registries.js';
import type { Table } from './read.js';

const CONVERTED_TYPES: unknown[] = [undefined, 'numeric', 'date', 'checkbox'];

const declaredIn = ({ columns }: GridSettings): readonly ColumnSettings[] => (Array.isArray(columns) ? columns : []);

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

/** The columns of a file, and how they combine with those that the page declares. */
export class FileColumns {
  readonly #byKey: Map<unknown, Table['columns'][number]>;

  /** `twoDigitYearMax` is the read option, so that cells read as the file did. Without it they follow the grid. */
  constructor(
    private readonly columns: Table['columns'],
    private readonly twoDigitYearMax?: number,
  ) {
    this.#byKey = new Map(columns.map((column) => [column.data, column]));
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

  /** A declared column is matched by its key, or without one by its position, and the file fills what it leaves out. */
  mergeInto(given: GridSettings): GridSettings['columns'] {
    if (typeof given.columns === 'function') return given.columns;
    const { colHeaders = true } = given;
    const isTyped = given.type ?? given.renderer ?? given.editor ?? given.validator;
    const declared: readonly ColumnSettings[] = given.columns ?? this.columns.map(() => ({}));
    return declared.map((column, index) => {
      const wanted = column.data ?? index;
      const found = typeof wanted === 'number' ? this.columns[wanted] : this.#byKey.get(wanted);
      if (!found) return column;
      const takesType = !isTyped && found.type !== 'text' && hasCellType(found.type);
      const twoDigitYearMax = column.twoDigitYearMax ?? this.twoDigitYearMax;
      const isDate = found.type === 'date' || (column.type ?? given.type) === 'date';
      return {
        ...column,
        data: found.data,
        ...(colHeaders === true && { title: column.title ?? found.title }),
        ...(takesType && { type: column.type ?? found.type }),
        ...(isDate && twoDigitYearMax !== undefined && { twoDigitYearMax }),
      };
    });
  }
}
