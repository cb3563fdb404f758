// Reads the `nestedHeaders` setting, and keeps its groups with their columns.
import { badValue, checkIndex, checkLimit, rendererOf, sequence, stringify } from '../../kit/index.js';
import type { Axis, Grid, HeaderRenderer, Remap, Renderer } from '../../kit/index.js';

export interface NestedHeader {
  label?: string;
  /** How many columns it is over. @default 1 */
  colspan?: number;
  headerClassName?: string;
  /** Fills a group's label, as it does a column's. */
  headerRenderer?: HeaderRenderer;
  /** Fills a group's label with any form of cell renderer, whose `value` is the label. */
  renderer?: Renderer;
}

export interface Group {
  /** The same group has the same key when the setting is given again. */
  readonly key: string;
  readonly text: string;
  readonly className?: string;
  readonly renderer?: HeaderRenderer;
}

/** What each source column has above it. */
export interface Groups {
  /** By level, from the top. */
  readonly levels: readonly (readonly (Group | undefined)[])[];
  readonly titles: readonly (string | undefined)[];
}

export const NO_GROUPS: Groups = { levels: [], titles: [] };

interface Placed extends NestedHeader {
  name: string;
  col: number;
  colspan: number;
}

function placeRow(row: unknown, level: number): Placed[] {
  if (!Array.isArray(row)) throw badValue(`nestedHeaders[${level}]`, row, 'a list of headers');
  let next = 0;
  return row.map((given: NestedHeader | string | undefined, index) => {
    const header = typeof given === 'object' && given ? given : { label: stringify(given) };
    const name = `nestedHeaders[${level}][${index}]`;
    const col = next;
    const colspan = checkIndex(`${name}.colspan`, header.colspan ?? 1, 1);
    next += colspan;
    checkLimit('columns', next, name);
    return { ...header, name, col, colspan };
  });
}

const isGroup = ({ label, renderer, headerRenderer }: Placed): boolean => Boolean(label || renderer || headerRenderer);

function checkNesting(upper: Placed[], lower: Placed[]): void {
  for (const inner of lower.filter(isGroup)) {
    const outer = upper.find(({ col }) => col > inner.col && col < inner.col + inner.colspan);
    if (!outer) continue;
    const [own, other] = [inner, outer].map(({ name, label = '' }) => `${name} ("${label}")`);
    throw new RangeError(`hot-grid: ${own} lies partly under ${other}. A header must be under one header.`);
  }
}

function headerRendererOf(
  hot: Grid,
  { name, renderer, headerRenderer }: Placed,
  row: number,
): HeaderRenderer | undefined {
  if (!renderer) return headerRenderer;
  const draw = rendererOf({ renderer, rendererAliases: hot.getSettings().rendererAliases }, `${name}.renderer`);
  return (_hot, label, col, text) => {
    const sourceCol = hot.kit.cols.toSource(col);
    const place = { row, col: sourceCol, visualRow: row, visualCol: col };
    const properties = Object.assign(Object.create(hot.kit.columnProperties(sourceCol)), place, {
      valueFormatter: undefined,
    });
    draw(hot, label as HTMLTableCellElement, row, col, properties.prop, text, properties);
  };
}

/** The last row has the columns' own titles, unless it joins columns too. It throws for a setting that is malformed. */
export function readGroups(hot: Grid, setting: unknown): Groups {
  if (!Array.isArray(setting)) throw badValue('nestedHeaders', setting, 'a list of rows of headers');
  const rows = setting.map(placeRow);
  rows.slice(1).forEach((row, level) => checkNesting(rows[level], row));
  const hasTitles = rows.at(-1)?.every(({ colspan }) => colspan === 1);
  const titles = hasTitles ? rows.pop()?.map(({ label }) => label) : undefined;

  const levels = rows.map((row, level) =>
    row.flatMap((header) => {
      const text = stringify(header.label);
      const renderer = headerRendererOf(hot, header, level - rows.length - 1);
      const group = { key: `${level} ${header.col} ${text}`, text, className: header.headerClassName, renderer };
      return sequence(0, header.colspan).map(() => (isGroup(header) ? group : undefined));
    }),
  );
  return { levels, titles: titles ?? [] };
}

/** The groups after columns were inserted or removed. A new column joins a group that is on both its sides. */
export function groupsAfter({ levels, titles }: Groups, axis: Axis, remap: Remap, countBefore: number): Groups {
  const move = <Item>(list: readonly Item[]): (Item | undefined)[] => {
    const moved: (Item | undefined)[] = [];
    list.forEach((item, source) => {
      if (remap(source) >= 0) moved[remap(source)] = item;
    });
    return moved;
  };
  const old = new Set(sequence(0, countBefore).map((source) => remap(source)));
  const inOrder = sequence(0, axis.count).map((col) => axis.toSource(col));
  const takeInNew = (level: (Group | undefined)[]): (Group | undefined)[] => {
    inOrder.forEach((source, col) => {
      if (old.has(source)) return;
      const next = inOrder.find((other, at) => at > col && old.has(other)) ?? -1;
      level[source] = level[inOrder[col - 1]] === level[next] ? level[next] : undefined;
    });
    return level;
  };
  return { levels: levels.map((level) => takeInNew(move(level))), titles: move(titles) };
}
