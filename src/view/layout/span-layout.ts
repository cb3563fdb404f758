// Spans are drawn with the cells that are in the pool anyway. One drawn cell of each span, its host, is stretched over
// the others and shows the span's first cell, wherever that is. The others stay in their places, empty and unseen. So a
// span costs what its drawn part does, however large it is, and scrolling makes and drops no element.
import type { Span } from '../../api/spans.js';
import { clamp } from '../../model/basics/values.js';
import { anchorOf } from '../../model/selection/area.js';
import type { Sheet } from '../../model/sheet.js';
import type { Viewport } from '../scrolling/viewport.js';
import type { DrawnCell, Slot } from '../table/drawn.js';
import type { Columns } from '../table/table.js';
import type { Dimensions } from './dimensions.js';
import type { Track } from './track.js';

/** The content of a span over more rows or columns than this is kept in the part that is in view. */
const MOST_ENTRIES_LEFT_ALONE = 2;

/** The window along one axis. */
interface Pane {
  track: Track;
  scroll: number;
  size: number;
}

/** A host's box along one axis. */
interface Stretch {
  /** How far it starts before the host's own place. */
  rise: number;
  size: number;
  /** How much of its start and of its end is out of view. */
  hidden: [number, number];
}

/** Of the drawn entries of a span, a frozen one must be the host, since only those are always in view. */
function hostAmong(drawn: number[], { first, end }: Track, focused: number | undefined): number {
  if (drawn[0] < first) return drawn[0];
  return drawn.find((index) => index >= end) ?? drawn.find((index) => index === focused) ?? drawn[0];
}

function stretch({ track, scroll, size }: Pane, first: number, last: number, host: number): Stretch {
  const [from, to, place] = [track.positionOf(first), track.positionOf(last + 1), track.positionOf(host)];
  const [least, most] = [track.lead, size - track.trail];
  if (host >= track.first && host < track.end) {
    // Browsers are inexact with huge boxes, so it ends a window's length out of view. But it keeps its host's size, since
    // a box cannot be smaller than its padding, and would push the cells after it aside.
    const own = track.sizeOf(host);
    const start = clamp(from - scroll, -size - own, 2 * size);
    const end = clamp(to - scroll, -size, 2 * size + own);
    const hidden = [least - start, end - most].map((length) => clamp(length, 0, end - start));
    return { rise: place - scroll - start, size: end - start, hidden: [hidden[0], hidden[1]] };
  }

  // The box of a frozen host does not scroll, so it has the length that shows of the span.
  const mostScroll = Math.max(track.total - size, 0);
  const onScreen = (position: number, index: number): number => {
    if (index < track.first) return position;
    return index >= track.end ? position - mostScroll : clamp(position - scroll, least, most);
  };
  const start = onScreen(from, first);
  return { rise: onScreen(place, host) - start, size: onScreen(to, last) - start, hidden: [0, 0] };
}

/** The padding that keeps content in view, and leaves it `room`. */
function paddingFor({ size, hidden: [before, after] }: Stretch, room: number): [number, number] {
  const spare = Math.max(size - room, 0);
  return [Math.min(before, spare), clamp(spare - before, 0, after)];
}

/** The cells of the rows that have spans, for one draw. */
export class SpanLayout {
  /** By visual row. The other rows have the plain columns. */
  readonly slots = new Map<number, Slot[]>();
  /** The rows that a span reaches out of or into. */
  readonly joined = new Set<number>();
  readonly #sheet: Sheet;
  readonly #rows: number[];
  readonly #columns: Columns;
  readonly #cols: number[];
  readonly #down: Pane;
  readonly #across: Pane;
  readonly #focused: DrawnCell | undefined;
  readonly #wraps: boolean;

  /** `rows` are the drawn ones, ascending, with those of the headers. */
  constructor(
    sheet: Sheet,
    dimensions: Dimensions,
    { top, start, port }: Viewport,
    drawn: { rows: number[]; columns: Columns; focused: DrawnCell | undefined; wraps: boolean },
  ) {
    this.#sheet = sheet;
    this.#rows = drawn.rows;
    this.#columns = drawn.columns;
    this.#cols = drawn.columns.slots.map(({ col }) => col);
    this.#focused = drawn.focused;
    this.#wraps = drawn.wraps;
    this.#down = { track: dimensions.rows, scroll: top, size: port.height };
    this.#across = { track: dimensions.cols, scroll: start, size: port.width };
    for (const span of this.#providedSpans()) this.#place(span);
    for (const row of drawn.rows) {
      if (row < -1) this.#placeGroups(row);
      else if (sheet.spans.isFullWidth(row)) this.#placeFullWidth(row);
      else if (sheet.rows.isAdded(row)) for (const span of sheet.spans.ofAddedRow(row)) this.#place(span);
    }
  }

  /** Frozen entries are far from the others, so each run of neighbours is asked about by itself. */
  #providedSpans(): Span[] {
    const { spans } = this.#sheet;
    if (!spans.providers.size) return [];
    const colRuns = runsIn(this.#cols);
    return runsIn(this.#rows.filter((row) => row >= 0)).flatMap(([row, lastRow]) =>
      colRuns.flatMap(([col, lastCol]) => spans.within({ row, col, lastRow, lastCol })),
    );
  }

  #placeGroups(row: number): void {
    let reached = -1;
    for (const col of this.#cols) {
      const span = col > reached ? this.#sheet.spans.at(row, col) : undefined;
      if (!span) continue;
      this.#place(span);
      reached = span.lastCol;
    }
  }

  /** The row has one cell that belongs to no column, so its content outlives any scrolling and moving of columns. */
  #placeFullWidth(row: number): void {
    const { track, size } = this.#across;
    const [span] = this.#sheet.spans.ofAddedRow(row);
    const host = { span, sourceRow: this.#sheet.rows.toSource(row), sourceCol: -1, colspan: span.lastCol + 1 };
    const width = (size || track.total) - track.header;
    const place = { width, gap: 0, gapAfter: 0, start: track.header, frozen: '' as const, isLast: true };
    this.slots.set(row, [{ key: -1, col: 0, ariaIndex: track.header ? 2 : 1, ...place, host }]);
  }

  #place(span: Span): void {
    const rows = this.#rows.filter((row) => row >= span.row && row <= span.lastRow);
    const cols = this.#cols.filter((col) => col >= span.col && col <= span.lastCol);
    if (!rows.length || !cols.length) return;
    const firstSlot = this.#cols.indexOf(cols[0]);
    const plain = this.#columns.slots;
    // It was found in two runs, or it overlaps one that is placed.
    if (this.#slotsOf(rows[0])[firstSlot] !== plain[firstSlot]) return;

    for (const row of rows) {
      const slots = this.#slotsOf(row);
      for (let index = firstSlot; index < firstSlot + cols.length; index++) {
        slots[index] = { ...plain[index], isCovered: true };
      }
      if (span.lastRow > span.row) this.joined.add(row);
    }
    const hostRow = hostAmong(rows, this.#down.track, this.#focused?.row.row);
    const hostSlot = this.#cols.indexOf(hostAmong(cols, this.#across.track, this.#focused?.slot.col));
    this.#slotsOf(hostRow)[hostSlot] = this.#host(span, hostRow, plain[hostSlot], plain[firstSlot + cols.length - 1]);
  }

  #slotsOf(row: number): Slot[] {
    let slots = this.slots.get(row);
    if (!slots) this.slots.set(row, (slots = [...this.#columns.slots]));
    return slots;
  }

  #host(span: Span, row: number, slot: Slot, lastSlot: Slot): Slot {
    const { rows, cols } = this.#sheet;
    const x = stretch(this.#across, span.col, span.lastCol, slot.col);
    const y = span.lastRow > span.row ? stretch(this.#down, span.row, span.lastRow, row) : undefined;
    const isWide = row < 0 || span.lastCol - span.col >= MOST_ENTRIES_LEFT_ALONE;
    // Wrapped text may fill its span, and then needs all the room.
    const mayFill = this.#wraps && this.#down.track.fits(span.row, span.lastRow, this.#down.size);
    const isTall = y && !mayFill && span.lastRow - span.row >= MOST_ENTRIES_LEFT_ALONE;
    const isRowFrozen = row < this.#down.track.first || row >= this.#down.track.end;
    const endsAtEdge = slot.start !== undefined && lastSlot.frozen === 'edge' && lastSlot.col === span.lastCol;
    return {
      ...slot,
      width: x.size,
      gap: slot.gap - x.rise,
      gapAfter: slot.gapAfter + slot.width + x.rise - x.size,
      end: slot.end === undefined ? undefined : lastSlot.end,
      frozen: slot.start === undefined ? slot.frozen : endsAtEdge ? 'edge' : '',
      isLast: lastSlot.isLast,
      host: {
        span,
        sourceRow: rows.toSource(anchorOf(span).row),
        sourceCol: cols.toSource(anchorOf(span).col),
        rowspan: span.lastRow - row + 1,
        colspan: span.lastCol - slot.col + 1,
        height: y?.size,
        rise: y?.rise,
        paddingBlock: isTall ? paddingFor(y, this.#down.track.sizes.standard) : undefined,
        paddingInline: isWide ? paddingFor(x, slot.width) : undefined,
        // Frozen rows lie over the frozen columns of the other rows, and so would what hangs out of them.
        clipInline: y && isRowFrozen ? x.hidden : undefined,
      },
    };
  }
}

/** The first and last of each run of neighbours in an ascending list. */
function runsIn(indexes: number[]): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (const index of indexes) {
    const run = runs.at(-1);
    if (run?.[1] === index - 1) run[1] = index;
    else runs.push([index, index]);
  }
  return runs;
}
