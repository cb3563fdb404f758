// In a sheet each cell has its own type and format. A column takes those of most of its cells, and the others keep theirs.
import { formatOf, readIso } from '../../../kit/index.js';
import type { GridReadOptions } from '../../options.js';
import type { FileFormat, TableColumn } from '../../table/table.js';
import { isPlaceholder } from '../../types/numbers.js';
import { kindOfFormat } from '../formats/codes.js';
import { numericFormatOf, renderFormatOf } from '../formats/to-grid.js';
import type { SheetValue } from '../workbook.js';
import { isDateFormat } from './extent.js';

export type CellFormat = FileFormat & Pick<TableColumn, 'type'>;
type Kind = 'text' | 'numeric' | 'checkbox' | 'date' | 'time';

const DAY_LENGTH = 'yyyy-MM-dd'.length;
const LONGEST = { date: 'yyyy-MM-dd HH:mm:ss.SSS', time: 'HH:mm:ss.SSS' };
const ZEROS = { date: '0000-00-00 00:00:00.000', time: '00:00:00.000' };

function kindOf(value: SheetValue, format: string | undefined): Kind {
  if (typeof value === 'boolean') return 'checkbox';
  if (typeof value === 'number') return 'numeric';
  if (!isDateFormat(format)) return value === null ? 'numeric' : 'text';
  if (value !== null) return value[2] === ':' ? 'time' : 'date';
  // A formula that has no result yet has only its format to go by.
  const kind = kindOfFormat(format);
  return kind === 'number' ? 'numeric' : kind === 'time' ? 'time' : 'date';
}

/** The cells of a column that have one kind of value in one format. */
export class Style {
  count = 0;
  /** The length of the most exact date or time, to which the others are filled up. */
  #length = 0;
  #declaredFormat: string | undefined;

  constructor(
    readonly kind: Kind,
    readonly code: string | undefined,
  ) {}

  add(value: SheetValue): void {
    this.count++;
    if (typeof value === 'string' && value.length > this.#length) this.#length = value.length;
  }

  /** Has dates and times stored as the page declares them. */
  follow({ storedFormatOf }: GridReadOptions, key: string): void {
    if (this.kind === 'date' || this.kind === 'time') this.#declaredFormat = storedFormatOf?.(key, this.kind);
  }

  /** The value for a record. */
  store(value: SheetValue): SheetValue {
    const { kind } = this;
    if ((kind !== 'date' && kind !== 'time') || typeof value !== 'string') return value;
    if (this.#declaredFormat) {
      const time = readIso(kind === 'time' ? `1970-01-01T${value}` : value) ?? NaN;
      return formatOf(this.#declaredFormat, undefined, `${kind}Format`).write(time);
    }
    if (kind === 'date' && this.#length === DAY_LENGTH) return value;
    return value.replace('T', ' ') + ZEROS[kind].slice(value.length, this.#length);
  }

  settings(): CellFormat {
    const { kind: type, code } = this;
    if (!code) return { type };
    if (type === 'numeric') return withoutBlanks({ type, xlsxFormat: code, numericFormat: numericFormatOf(code) });
    const stored = this.#declaredFormat ?? LONGEST[type as 'date'].slice(0, this.#length || (type === 'date' ? 10 : 8));
    const renderFormat = renderFormatOf(code);
    return withoutBlanks({ type, xlsxFormat: code, [`${type}Format`]: stored, renderFormat });
  }
}

const withoutBlanks = (format: CellFormat): CellFormat =>
  Object.fromEntries(Object.entries(format).filter(([, value]) => value !== undefined)) as CellFormat;

export class ColumnStyles {
  readonly #styles = new Map<string, Style>();
  #last: Style | undefined;

  get all(): Style[] {
    return [...this.#styles.values()];
  }

  styleOf(value: SheetValue, format: string | undefined): Style {
    const kind = kindOf(value, format);
    const code = kind === 'text' ? undefined : format;
    // A cell is mostly like the one above it.
    if (this.#last?.kind === kind && this.#last.code === code) return this.#last;
    const key = `${kind} ${code}`;
    this.#last = this.#styles.get(key) ?? new Style(kind, code);
    this.#styles.set(key, this.#last);
    return this.#last;
  }

  /** The commonest style of the commonest kind. On a tie, text gives way. */
  usual(): Style {
    const { all } = this;
    const counts = new Map<Kind, number>();
    for (const { kind, count } of all) counts.set(kind, (counts.get(kind) ?? (kind === 'text' ? 0 : 0.5)) + count);
    const weightOf = ({ kind }: Style): number => counts.get(kind) ?? 0;
    return all.sort((a, b) => weightOf(b) - weightOf(a) || b.count - a.count)[0] ?? new Style('text', undefined);
  }
}

/** `n/a` or `#DIV/0!` among numbers stands for one, and a number may be typed over it. */
export const standsForValue = (value: SheetValue, usual: Style): boolean =>
  typeof value === 'string' && usual.kind !== 'checkbox' && isPlaceholder(value);

/** A cell's own settings. `null` takes away what it would inherit from its column. */
export function overColumn(own: CellFormat, column: CellFormat): CellFormat {
  const inherited = (['numericFormat', 'renderFormat', 'xlsxFormat'] as const).filter((key) => key in column);
  return { ...Object.fromEntries(inherited.map((key) => [key, null])), ...own };
}
