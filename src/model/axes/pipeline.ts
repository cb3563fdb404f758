// The way from all the entries of an axis to those on screen. Each stage turns a list of source indexes into another.
// What a stage gave is kept, so a change to one stage runs only that and those after it. With no stage there is no list.
import type { AddedRow, RowStage } from '../../api/rows.js';
import { badValue } from '../basics/errors.js';
import type { Remap } from './remap.js';
import { KeptOrder } from './order.js';
import { allSources, FIRST_ADDED, isAddedSource, listOf, type RowList } from './row-list.js';

const PLACES: readonly RowStage['place'][] = ['filter', 'sort', 'outline'];

interface Step {
  stage: RowStage;
  /** It is a mask or the sort, which the axis keeps for a plugin. */
  isOwn: boolean;
  /** `undefined` while it must run again. */
  output?: RowList;
  sourcesByKey: Map<unknown, number>;
  added: Map<number, AddedRow>;
}

/** Stages of one place run in the order in which they came, but the sort comes first in its own. */
const rankOf = ({ stage }: Step): number => PLACES.indexOf(stage.place) - (stage instanceof KeptOrder ? 0.5 : 0);

export class Pipeline {
  /** While true, plugins' stages wait, and the rows pass them by. */
  isHeld = false;
  /** What the last run gave. */
  shown = listOf(null, 0);
  /** What its filters let through. */
  filtered = this.shown;
  /** Whether an outline has had its say. It got no more rows than the limit, which does not count those that it adds. */
  isOutlined = false;
  #steps: Step[] = [];
  #start: RowList | undefined;
  #nextAdded = FIRST_ADDED;
  readonly #report: (error: unknown) => void;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  get hasPluginStages(): boolean {
    return this.#steps.some(({ isOwn }) => !isOwn);
  }

  /** Whether a plugin's stage may put the rows in an order of its own, or has added some. */
  get mayReorder(): boolean {
    return this.#steps.some(
      ({ stage, isOwn, added }) => !isOwn && !stage.keepsOrder && (stage.place !== 'filter' || added.size > 0),
    );
  }

  /** The stages that must run again when other entries are hidden. */
  get readersOfHidden(): RowStage[] {
    return this.#steps.map(({ stage }) => stage).filter((stage) => stage.readsHidden);
  }

  addedRow(source: number): AddedRow | undefined {
    return this.#steps.find(({ added }) => added.has(source))?.added.get(source);
  }

  add(stage: RowStage, isOwn = false): void {
    if (!PLACES.includes(stage?.place)) {
      throw badValue("a stage's place", stage?.place, `one of ${PLACES.join(', ')}, page`);
    }
    if (typeof stage.run !== 'function') throw badValue("a stage's run", stage.run, 'a function');
    const step: Step = { stage, isOwn, sourcesByKey: new Map(), added: new Map() };
    this.#steps = [...this.#steps, step].sort((a, b) => rankOf(a) - rankOf(b));
  }

  remove(stage: RowStage | undefined): void {
    const index = this.#steps.findIndex((step) => step.stage === stage);
    if (index < 0) return;
    this.#steps = this.#steps.toSpliced(index, 1);
    if (this.#steps[index]) this.#steps[index].output = undefined;
  }

  removeMasks(): void {
    for (const { stage, isOwn } of this.#steps) if (isOwn && stage.place === 'filter') this.remove(stage);
  }

  /** Has a stage run again next time, or all of them. */
  invalidate(stage?: RowStage): void {
    if (!stage) this.#start = undefined;
    for (const step of this.#steps) if (!stage || step.stage === stage) step.output = undefined;
  }

  /** Tells the stages that entries have come, gone or been replaced, and that there are now `count`. */
  follow(remap: Remap, count: number): void {
    this.invalidate();
    for (const { stage } of this.#steps) {
      try {
        stage.follow?.(remap, count);
      } catch (error) {
        this.#report(error);
      }
    }
  }

  /** `order` has each of the `count` source indexes once, or is `null` for their own order. If it is new, `invalidate` comes first. */
  run(order: Int32Array | null, count: number, limit: number): void {
    const start = (this.#start ??= listOf(order, count));
    let hasNewInput = false;
    let list = start;
    this.filtered = start;
    this.isOutlined = false;
    for (const step of this.#steps) {
      const { stage } = step;
      if (this.isHeld && !step.isOwn) {
        step.output = undefined;
        continue;
      }
      hasNewInput ||= !step.output;
      if (stage.place === 'outline' && !this.isOutlined) {
        this.isOutlined = true;
        if (hasNewInput && limit < count) list = listOf((list.sources ?? allSources(count)).subarray(0, limit), count);
      }
      // A sort of all the rows is the order itself.
      if (hasNewInput && stage instanceof KeptOrder && list === start) step.output = listOf(stage.sources, count);
      else if (hasNewInput) step.output = this.#runStep(step, list, count);
      list = step.output as RowList;
      if (stage.place === 'filter') this.filtered = list;
    }
    this.shown = list;
  }

  /** Runs no stage, and shows all `count` entries in their own order. */
  skip(count: number): void {
    this.invalidate();
    this.shown = this.filtered = listOf(null, count);
    this.isOutlined = false;
  }

  /** A stage that fails is reported, and its rows go on as they came. */
  #runStep(step: Step, input: RowList, count: number): RowList {
    const { stage } = step;
    const earlier = step.sourcesByKey;
    step.sourcesByKey = new Map();
    step.added = new Map();
    const add = (row: AddedRow): number => {
      const source = step.sourcesByKey.get(row.key) ?? earlier.get(row.key) ?? this.#nextAdded++;
      step.sourcesByKey.set(row.key, source);
      step.added.set(source, row);
      return source;
    };
    try {
      const rows = input.sources ?? allSources(count);
      const given = stage.run(rows, add, input.indexOf);
      if (given === rows) return input;
      if (!Array.isArray(given) && !ArrayBuffer.isView(given)) throw badValue("a stage's rows", given, 'a list');
      if (!stage.isTrusted) this.#check(given, count);
      const sources = Array.isArray(given) ? Int32Array.from(given) : (given as Int32Array);
      return stage.indexOf ? { sources, indexOf: stage.indexOf.bind(stage) } : listOf(sources, count);
    } catch (error) {
      step.added.clear();
      this.#report(error);
      return input;
    }
  }

  /** A row that is shown twice, or that is not there, would send a write to the wrong record. */
  #check(rows: Iterable<number>, count: number): void {
    const seen = new Uint8Array(count);
    const seenAdded = new Set<number>();
    for (const source of rows) {
      const isAdded = isAddedSource(source);
      const isNew = isAdded ? this.addedRow(source) && !seenAdded.has(source) : seen[source] === 0;
      if (!isNew) throw badValue('a row of a stage', source, 'the source index of a row, given once');
      if (isAdded) seenAdded.add(source);
      else seen[source] = 1;
    }
  }
}
