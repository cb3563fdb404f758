// The lists of a query, laid end to end as the grid shows them. Most rows simply follow the one before, so only the
// breaks are kept: an open group, a row that is left out, a row that was added here. A billion plain rows are one run.
import { countWhile, MOST_SOURCE_ROWS, type RowData } from '../../../kit/index.js';
import type { Group, Place, RowList } from './row-list.js';

/** A row that the source does not list here. It is shown before the row at its place. */
export interface Pin {
  place: Place;
}

/** Rows that follow each other both in their list and on screen, or one pinned row. */
export interface Run extends Place {
  /** The source row of the first. */
  start: number;
  length: number;
  pin?: Pin;
}

interface Arrangement {
  pins: readonly Pin[];
  isOpen(group: Group): boolean;
  isLeftOut(record: RowData): boolean;
}

type Break = { index: number; pin?: Pin; group?: Group };

export class RowMap {
  count = 0;
  /** Whether no list in it may have more rows. */
  isComplete = true;
  /** Whether its groups have more rows than a grid can show. */
  isCut = false;
  readonly #runs: Run[] = [];
  readonly #runsByList = new Map<RowList, Run[]>();
  readonly #pinRows = new Map<Pin, number>();

  constructor(root: RowList, arrangement: Arrangement) {
    this.#layOut(root, arrangement);
    // Each list stops at the limit, but many together may pass it.
    this.isCut = root.holdsGroups && this.count > MOST_SOURCE_ROWS;
    if (this.isCut) this.count = MOST_SOURCE_ROWS;
  }

  /** The place of a source row, or the pin that stands there. */
  locate(sourceRow: number): (Place & { pin?: Pin }) | undefined {
    const runs = this.#runs;
    const run = runs[countWhile(runs.length, (at) => runs[at].start <= sourceRow) - 1];
    if (!run || sourceRow >= this.count) return undefined;
    return { list: run.list, index: run.index + sourceRow - run.start, pin: run.pin };
  }

  /** -1 for a row that is left out, or in a closed group. */
  rowOf({ list, index }: Place): number {
    const runs = this.#runsByList.get(list) ?? [];
    const run = runs[countWhile(runs.length, (at) => runs[at].index <= index) - 1];
    return run && index < run.index + run.length ? run.start + index - run.index : -1;
  }

  rowOfPin(pin: Pin): number {
    return this.#pinRows.get(pin) ?? -1;
  }

  /** The parts of the lists that lie between two source rows. */
  *between(first: number, last: number): Iterable<Run> {
    const runs = this.#runs;
    const firstRun = countWhile(runs.length, (at) => runs[at].start + runs[at].length <= first);
    for (let at = firstRun; at < runs.length && runs[at].start <= last; at++) {
      const run = runs[at];
      const start = Math.max(run.start, first);
      const length = Math.min(run.start + run.length, last + 1) - start;
      if (!run.pin && length > 0) yield { list: run.list, index: run.index + start - run.start, start, length };
    }
  }

  isLike(other: RowMap): boolean {
    const keys = ['list', 'index', 'length', 'pin'] as const;
    const isSame = (run: Run, at: number): boolean => keys.every((key) => run[key] === other.#runs[at][key]);
    return this.#runs.length === other.#runs.length && this.#runs.every(isSame);
  }

  #layOut(list: RowList, arrangement: Arrangement): void {
    this.isComplete &&= list.isComplete;
    const runs: Run[] = [];
    this.#runsByList.set(list, runs);
    let next = 0;
    const addRowsUpTo = (end: number): void => {
      if (end > next) runs.push(this.#add({ list, index: next, length: end - next }));
      next = Math.max(next, end);
    };

    for (const { index, pin, group } of breaksIn(list, arrangement)) {
      addRowsUpTo(group ? index + 1 : index);
      if (group) this.#layOut(group.children, arrangement);
      else if (pin) this.#pinRows.set(pin, this.#add({ list, index, length: 1, pin }).start);
      else next = index + 1;
    }
    addRowsUpTo(list.length);
  }

  #add(part: Omit<Run, 'start'>): Run {
    const run = { ...part, start: this.count };
    this.#runs.push(run);
    this.count += run.length;
    return run;
  }
}

/** The sort is stable, so pins keep their order and come before the row at their place. */
function breaksIn(list: RowList, { pins, isOpen, isLeftOut }: Arrangement): Break[] {
  const pinned = pins
    .filter(({ place }) => place.list === list)
    .map((pin) => ({ index: Math.min(pin.place.index, list.length), pin }));
  const leftOut = [...list.skippable].filter(([, record]) => isLeftOut(record)).map(([index]) => ({ index }));
  const open = list.groups.filter(isOpen).map((group) => ({ index: group.index, group }));
  const listed = [...leftOut, ...open].filter(({ index }) => index < list.length);
  return [...pinned, ...listed].sort((a, b) => a.index - b.index);
}
