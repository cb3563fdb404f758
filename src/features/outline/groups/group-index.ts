import { createField, isBlank, isEmpty, jsonText, sequence } from '../../../kit/index.js';
import type { CellProperties, CellValue, Grid, Remap } from '../../../kit/index.js';
import type { GroupProp } from '../settings.js';

/** The records that have the same values in the first few grouped props. */
export class Group {
  readonly parent: Group | undefined;
  /** Its index among all groups, which is above its parent's. */
  readonly number: number;
  readonly level: number;
  /** The first value that was met, or `null` for the blanks. */
  readonly key: CellValue;
  /** The same for the same keys in other data. */
  readonly id: string;
  /** By token, and also by each plain value that has been met, which spares making its token. */
  children: Map<unknown, Group> | undefined;
  // These are set each time that the rows are laid out.
  count = 0;
  source = -1;
  start = 0;
  end = 0;

  constructor(parent: Group | undefined, number: number, key: CellValue, name: string) {
    this.parent = parent;
    this.number = number;
    this.level = parent ? parent.level + 1 : -1;
    this.key = key;
    this.id = `${parent?.id ?? ''}/${name}`;
  }

  /** The groups from the outermost down to this one. */
  get path(): Group[] {
    return this.parent ? [...this.parent.path, this] : [];
  }
}

/** One level of an id whose prop is an index: that index, and the token. */
const LEVEL_BY_INDEX = /\[(\d+),("(?:[^"\\]|\\.)*")\]/g;

/** The id of the same group of arrays, after columns have come or gone. */
export const shiftedId = (id: string, remap: Remap): string =>
  id.replace(LEVEL_BY_INDEX, (_, index: string, token: string) => `[${remap(Number(index))},${token}]`);

/** A value as its column would store it after an edit. Data may have a `Date` for a day, or `"1.50"` for a number. */
function asStored(value: CellValue, column: CellProperties): CellValue {
  const { CELL_TYPE: type, valueScale } = column;
  if (type === 'numeric' && typeof value === 'string') {
    const number: unknown = column.valueParser?.(value, column);
    return typeof number === 'number' ? number : value;
  }
  const place = type === 'date' || type === 'time' ? valueScale?.toNumber(value, column) : undefined;
  return place === undefined ? value : valueScale?.fromNumber(place, column);
}

/** Values with the same token are one group: 1 and "1", all blanks, and dates or objects that are alike. */
function tokenOf(given: CellValue, column: CellProperties | undefined): string {
  if (isEmpty(given) || isBlank(given) || (Array.isArray(given) && !given.length)) return '';
  const value: CellValue = column ? asStored(given, column) : given;
  return typeof value === 'object' ? jsonText(value, String(value)) : String(value);
}

/** The source column that shows a prop, or -1. */
export function columnOfProp({ kit }: Grid, prop: GroupProp): number {
  return sequence(0, kit.cols.sourceCount).findIndex((sourceCol) => kit.columnProperties(sourceCol).prop === prop);
}

/** Which group each record is in. Sorting and filtering leave that alone, so they read no grouped value. */
export class GroupIndex {
  readonly groups = [new Group(undefined, 0, null, '')];
  /** By source row: the number of its innermost group. */
  readonly numbers: Int32Array;
  /** By level: the source column that shows the prop, or -1. */
  readonly sourceCols: number[];
  readonly #props: readonly GroupProp[];
  readonly #columns: (CellProperties | undefined)[];
  readonly #readers: ((sourceRow: number) => CellValue)[];

  constructor(hot: Grid, props: readonly GroupProp[]) {
    const { values, records, rows } = hot.kit;
    this.#props = props;
    this.numbers = new Int32Array(rows.sourceCount);
    this.sourceCols = props.map((prop) => columnOfProp(hot, prop));
    this.#columns = this.sourceCols.map((sourceCol) =>
      sourceCol < 0 ? undefined : hot.kit.columnProperties(sourceCol),
    );
    this.#readers = this.sourceCols.map((sourceCol, level) => {
      if (sourceCol >= 0) return (sourceRow) => values.computed(sourceRow, sourceCol);
      const { read } = createField(props[level], hot.getSettings().dataDotNotation);
      return (sourceRow) => read(records.at(sourceRow));
    });
    this.sourceCols.forEach((sourceCol, level) =>
      this.#split(sourceCol >= 0 ? values.column(sourceCol) : this.#readers[level]),
    );
  }

  groupOf(sourceRow: number): Group {
    return this.groups[this.numbers[sourceRow]];
  }

  /** Reads one record again. Returns whether it is now in another group. */
  update(sourceRow: number): boolean {
    const before = this.numbers[sourceRow];
    const group = this.#readers.reduce((parent, read) => this.#childOf(parent, read(sourceRow)), this.groups[0]);
    this.numbers[sourceRow] = group.number;
    return group.number !== before;
  }

  /** Takes every record one level down. */
  #split(read: (sourceRow: number) => CellValue): void {
    const { groups, numbers } = this;
    for (let sourceRow = 0; sourceRow < numbers.length; sourceRow++) {
      const parent = groups[numbers[sourceRow]];
      const value = read(sourceRow);
      numbers[sourceRow] = (parent.children?.get(value) ?? this.#childOf(parent, value)).number;
    }
  }

  #childOf(parent: Group, value: CellValue): Group {
    const children = (parent.children ??= new Map());
    const token = tokenOf(value, this.#columns[parent.level + 1]);
    let child = children.get(token);
    if (!child) {
      const name = JSON.stringify([this.#props[parent.level + 1], token]);
      child = new Group(parent, this.groups.length, token ? value : null, name);
      this.groups.push(child);
      children.set(token, child);
    }
    if (Object(value) !== value) children.set(value, child);
    return child;
  }
}
