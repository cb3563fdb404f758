// What the borders of a cell are, and how the forms that apps give become that.
import { badValue, checkIndex, checkLimit, type CellValue } from '../../kit/index.js';

/** One line. */
export interface Border {
  /** In pixels. @default 1 */
  width?: number;
  /** Any CSS colour. @default the colour of text */
  color?: string;
  /** @default 'solid' */
  style?: 'solid' | 'dashed' | 'dotted' | 'double';
  /** There is no line. */
  hide?: boolean;
}

/** Lines by side. `left` and `right` are other names for `start` and `end`, `''` is a plain line, and `false` none. */
export type Sides = Partial<Record<Side | 'left' | 'right', Border | '' | false>>;

type Place = { row: number; col: number };

/** The lines of one cell, or those around a range. */
export type CustomBorder = Sides & (Place | { range: { from: Place; to: Place } });

/** The `borders` setting of a cell. It has every side, under both of its names. */
export type CellBorders = Record<Side | 'left' | 'right', Border> & Place & { id: string };

export type Side = 'top' | 'end' | 'bottom' | 'start';
export const SIDES: readonly Side[] = ['top', 'end', 'bottom', 'start'];

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Lets people draw borders from the context menu. A list gives those to start with. @default false */
    customBorders?: boolean | readonly CustomBorder[];
  }
  interface CellSettings {
    /** The lines around the cell, under `customBorders`. */
    borders?: Sides;
  }
}

export function lineOn(sides: Sides | undefined, side: Side): Border | undefined {
  const other = side === 'start' ? sides?.left : side === 'end' ? sides?.right : undefined;
  const line = sides?.[side] ?? other;
  if (line === false) return { hide: true };
  return line === '' ? { width: 1 } : line;
}

export const isDrawn = (line: Border | undefined): line is Border => Boolean(line) && !line?.hide && line?.width !== 0;

/** A cell's borders with `changes` over those that it has, or nothing if no line is left. */
export function withSides(present: Sides | undefined, changes: Sides, { row, col }: Place): CellBorders | undefined {
  const lines = SIDES.map((side) => ({ ...(lineOn(changes, side) ?? lineOn(present, side) ?? { hide: true }) }));
  const [top, end, bottom, start] = lines;
  if (!lines.some(isDrawn)) return undefined;
  return { id: `border_row${row}col${col}`, row, col, top, bottom, start, end, left: start, right: end };
}

/** Each cell along the edges of a range that `sides` has a line for, with that one line. */
export function* outlineOf(start: Place, end: Place, sides: Sides): Iterable<[Place, Sides]> {
  checkLimit('cells', 2 * (end.row - start.row + end.col - start.col), 'a border');
  for (const side of SIDES) {
    const line = lineOn(sides, side);
    if (!line) continue;
    const corner = side === 'top' || side === 'start' ? start : end;
    const along = side === 'top' || side === 'bottom' ? 'col' : 'row';
    for (let index = start[along]; index <= end[along]; index++) {
      yield [{ row: corner.row, col: corner.col, [along]: index }, { [side]: line }];
    }
  }
}

/** The first and last cell of an entry of `customBorders`. It throws if the entry names none. */
export function cornersOf(entry: CellValue, name: string): [start: Place, end: Place] {
  if (typeof entry !== 'object' || !entry) throw badValue(name, entry, 'an object');
  const placeIn = (place: Partial<Place> | undefined, path: string): Place => ({
    row: checkIndex(`${path}.row`, place?.row),
    col: checkIndex(`${path}.col`, place?.col),
  });
  const from = entry.range ? placeIn(entry.range.from, `${name}.range.from`) : placeIn(entry, name);
  const to = entry.range ? placeIn(entry.range.to, `${name}.range.to`) : from;
  return [
    { row: Math.min(from.row, to.row), col: Math.min(from.col, to.col) },
    { row: Math.max(from.row, to.row), col: Math.max(from.col, to.col) },
  ];
}
