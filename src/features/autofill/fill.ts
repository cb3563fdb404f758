// Which cells a fill reaches, and what it writes there.
import {
  CellCoords,
  CellRange,
  checkLimit,
  sequence,
  type CellProperties,
  type CellValue,
  type CellWrite,
  type Grid,
} from '../../kit/index.js';
import { asValue, carry } from '../carry.js';
import { cellLookup } from '../cell-lookup.js';
import { merger, ShownBlock, TiledBlock, type SourceCell } from '../merge-patterns.js';
import { whenRowsAreIn } from '../missing-rows.js';
import { seriesOf } from './series/series.js';

export type Direction = 'up' | 'down' | 'left' | 'right';
export type Corners = [row: number, col: number, lastRow: number, lastCol: number];
export type Key = 'row' | 'col';
type Block = ShownBlock | TiledBlock;

/** How a fill goes. */
interface Manner {
  key: Key;
  isBackwards: boolean;
  asSeries: boolean;
}

/** `range`, with other ends along one axis. */
export function along(range: CellRange, key: Key, first: number, last: number): CellRange {
  const start = Object.assign(range.getTopStartCorner(), { [key]: first });
  return new CellRange(start, start, Object.assign(range.getBottomEndCorner(), { [key]: last }));
}

/** Whether the settings let a fill go along this axis. */
export function allows(hot: Grid, key: Key): boolean {
  const { fillHandle } = hot.getSettings();
  return (
    (typeof fillHandle === 'object' ? fillHandle?.direction : fillHandle) !==
    (key === 'row' ? 'horizontal' : 'vertical')
  );
}

/** The cells between `source` and a place, along the axis on which that is further out. */
export function reach(hot: Grid, source: CellRange, to: CellCoords): { target: CellRange; key: Key } | undefined {
  const [start, end] = [source.getTopStartCorner(), source.getBottomEndCorner()];
  const beyond = (key: Key): number => (allows(hot, key) ? Math.max(start[key] - to[key], to[key] - end[key], 0) : 0);
  const key = beyond('row') >= beyond('col') ? 'row' : 'col';
  if (!beyond(key)) return undefined;
  return {
    key,
    target:
      to[key] > end[key] ? along(source, key, end[key] + 1, to[key]) : along(source, key, to[key], start[key] - 1),
  };
}

/** `target`, reaching as far along its axis as `modifyAutofillRange` lets it. */
export function modifiedTarget(hot: Grid, source: CellRange, target: CellRange, key: Key): CellRange | undefined {
  const [start, end] = [source.getTopStartCorner(), source.getBottomEndCorner()];
  const cornersOf = (from: CellCoords, to: CellCoords): Corners => [from.row, from.col, to.row, to.col];
  const isBackwards = target.from[key] < start[key];
  const entire = isBackwards ? cornersOf(target.from, end) : cornersOf(start, target.to);
  const [row, col, lastRow, lastCol] = hot.runHooks('modifyAutofillRange', entire, cornersOf(start, end));
  const [first, last] = key === 'row' ? [row, lastRow] : [col, lastCol];
  const [from, to] = isBackwards ? [Math.max(first, 0), start[key] - 1] : [end[key] + 1, last];
  return from <= to ? along(source, key, from, to) : undefined;
}

/** Fills `target` from `source`. A failure is reported, since a drag or a key has no caller to throw to. */
export function fill(...details: Parameters<typeof fillNow>): void {
  const [hot, source, target] = details;
  const rows = [source, target].flatMap(({ from, to }) => [from.row, to.row]);
  whenRowsAreIn(hot, Math.min(...rows), Math.max(...rows), () => fillNow(...details));
}

function fillNow(hot: Grid, source: CellRange, target: CellRange, key: Key, asSeries: boolean, selects = true): void {
  const [start, end] = [source.getTopStartCorner(), source.getBottomEndCorner()];
  const isBackwards = target.from[key] < start[key];
  const direction = key === 'row' ? (isBackwards ? 'up' : 'down') : isBackwards === hot.isRtl() ? 'right' : 'left';
  try {
    checkLimit('cells', Math.max(source.getCellsCount(), target.getCellsCount()), 'the fill');
    const data = hot.getData(start.row, start.col, end.row, end.col);
    const given: CellValue[][] | false = hot.runHooks('beforeAutofill', data, source, target, direction);
    if ((given as unknown) === false) return;
    const replacement = given !== data && Array.isArray(given) ? given : undefined;
    hot.kit.step(() => {
      if (replacement)
        hot.populateFromArray(
          target.from.row,
          target.from.col,
          replacement,
          target.to.row,
          target.to.col,
          'Autofill.fill',
        );
      else repeat(hot, source, target, { key, isBackwards, asSeries });
      const [from, to] = isBackwards ? [target.from, end] : [start, target.to];
      if (selects) hot.selectCell(from.row, from.col, to.row, to.col, false, false);
    });
    hot.runHooks('afterAutofill', replacement ?? data, source, target, direction);
  } catch (error) {
    hot.kit.report(error);
  }
}

/** The cells of a range that take part in a fill. */
function blockOf(hot: Grid, range: CellRange): ShownBlock {
  const { rows, cols } = hot.kit;
  const [start, end] = [range.getTopStartCorner(), range.getBottomEndCorner()];
  const records = rows.shownBetween(start.row, end.row).filter((row) => !rows.isAdded(row));
  return new ShownBlock(hot, records, cols.shownBetween(start.col, end.col));
}

/** The target as it will be with the merges of the source. */
function tiled(pattern: ShownBlock, { rows, cols }: ShownBlock, key: Key, isBackwards: boolean): TiledBlock {
  const [lines, period] = key === 'row' ? [rows, pattern.height] : [cols, pattern.width];
  // Backwards it is the pattern's end that meets the source, so lines that are not there stand for the rest of its start.
  const missing = isBackwards ? (period - (lines.length % period)) % period : 0;
  const padded = [...Array<number>(missing).fill(-1), ...lines];
  return new TiledBlock(pattern, key === 'row' ? { rows: padded, cols } : { rows, cols: padded });
}

/** Writes the values, and gives the cells that took them the merges of the source, in place of their own. */
function repeat(hot: Grid, source: CellRange, target: CellRange, manner: Manner): void {
  const [from, shown] = [blockOf(hot, source), blockOf(hot, target)];
  if (!from.height || !from.width) return;
  const merges = merger(hot);
  const to = merges ? tiled(from, shown, manner.key, manner.isBackwards) : shown;
  hot.kit.writeThen(writes(hot, from, to, manner), 'Autofill.fill', { skipReadOnly: true }, (stored) => {
    if (merges?.enabled) merges.repeat(from, to, stored);
  });
}

function* writes(hot: Grid, from: Block, to: Block, { key, isBackwards, asSeries }: Manner): Iterable<CellWrite> {
  const { kit } = hot;
  const cellsAlong = (block: Block, line: number): SourceCell[] =>
    sequence(0, key === 'row' ? block.height : block.width)
      .map((index) => (key === 'row' ? block.cellAt(index, line) : block.cellAt(line, index)))
      .filter((cell) => cell !== undefined);
  const cellAt = cellLookup(hot);

  for (const line of sequence(0, key === 'row' ? from.width : from.height)) {
    const cells = cellsAlong(from, line).map((seed) => kit.cellProperties(...seed));
    if (!cells.length) continue;
    const targets = cellsAlong(to, line);
    const firstPosition = isBackwards ? -targets.length : cells.length;
    const values = cells.map(({ row, col }) => kit.values.entered(row, col) ?? null);
    const hasFormulas = values.some((value) => kit.values.isFormula(value));
    const isOneType = cells.every(({ type }) => type === cells[0].type);
    const series = asSeries && isOneType && !hasFormulas ? seriesOf(values, cells) : undefined;
    // A series makes new values, which a parser may want to change, unless they come from the type's own scale.
    const isStorable = !series || !cells[0].valueParser || Boolean(cells[0].valueScale);

    for (const [offset, [sourceRow, sourceCol]] of targets.entries()) {
      const position = firstPosition + offset;
      const repeated = cells.at(position % cells.length) as CellProperties;
      // A series is written in the manner of its first seed.
      const seed = series ? cells[0] : repeated;
      const value: CellValue = series ? series(position) : values.at(position % values.length);
      if (!repeated.copyable || value === undefined) continue;
      if (hasFormulas && kit.values.isFormula(value)) {
        yield { sourceRow, sourceCol, value: kit.values.shifted(value, sourceRow - seed.row, sourceCol - seed.col) };
        continue;
      }
      // Cells of one column can hold each other's values, unless settings of their own set them apart.
      const isAlike = isStorable && cellAt(sourceRow, sourceCol) === cellAt(seed.row, seed.col);
      const delivery = isAlike ? asValue(value) : carry(value, seed, kit.cellProperties(sourceRow, sourceCol));
      yield { sourceRow, sourceCol, ...delivery };
    }
  }
}
