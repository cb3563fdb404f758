// The way from all the entries of an axis to those on screen. Each stage turns a list of source indexes into another.
// What a stage gave is kept, so a change to one stage runs only that and those after it. With no stage there is no list.
import type { AddedRow, RowStage, StagePlace } from '../../api/rows.js';
import { badValue } from '../basics/errors.js';

const PLACES: readonly StagePlace[] = ['filter', 'sort', 'outline', 'page'];

/** The source indexes of added rows start here, beyond those of any table. */
const FIRST_ADDED = 2 ** 30;

export const isAddedSource = (source: number): boolean => source >= FIRST_ADDED;

interface Step {
  stage: RowStage;
  /** Its output is not checked. */
  isTrusted: boolean;
  /** `undefined` while it must run again. */
  output?: Int32Array;
  sourcesByKey: Map<unknown, number>;
  added: Map<number, AddedRow>;
}

export interface Arrangement {
  /** Source indexes by visual index, or `null` where those are the same. */
  shown: Int32Array | null;
  /** Those of them that are on the page, or `null` for all. */
  paged: Int32Array | null;
}

function allSources(count: number): Int32Array {
  const sources = new Int32Array(count);
  for (let source = 0; source < count; source++) sources[source] = source;
  return sources;
}

export class Pipeline {
  #steps: Step[] = [];
  #nextAdded = FIRST_ADDED;
  readonly #report: (error: unknown) => void;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  get hasAddedRows(): boolean {
    return this.#steps.some(({ added }) => added.size > 0);
  }

  /** Whether a stage may put the rows in an order of its own. */
  get mayReorder(): boolean {
    return this.#steps.some(({ stage }) => stage.place === 'sort' || stage.place === 'outline');
  }

  addedRow(source: number): AddedRow | undefined {
    return this.#steps.find(({ added }) => added.has(source))?.added.get(source);
  }

  /** Stages of one place run in the order in which they came. */
  add(stage: RowStage, isTrusted = false): void {
    if (!PLACES.includes(stage?.place)) throw badValue("a stage's place", stage?.place, `one of ${PLACES.join(', ')}`);
    if (typeof stage.run !== 'function') throw badValue("a stage's run", stage.run, 'a function');
    const step: Step = { stage, isTrusted, sourcesByKey: new Map(), added: new Map() };
    const rank = (one: Step): number => PLACES.indexOf(one.stage.place);
    this.#steps = [...this.#steps, step].sort((a, b) => rank(a) - rank(b));
  }

  remove(stage: RowStage): void {
    const index = this.#steps.findIndex((step) => step.stage === stage);
    if (index < 0) return;
    this.#steps = this.#steps.toSpliced(index, 1);
    if (this.#steps[index]) this.#steps[index].output = undefined;
  }

  /** Has a stage run again next time, or all of them. */
  invalidate(stage?: RowStage): void {
    for (const step of this.#steps) if (!stage || step.stage === stage) step.output = undefined;
  }

  /** `order` has each of the `count` source indexes once, or is `null` for their own order. If it is new, `invalidate` comes first. */
  run(order: Int32Array | null, count: number): Arrangement {
    let hasNewInput = false;
    let rows = order;
    let shown = order;
    let paged: Int32Array | null = null;
    for (const step of this.#steps) {
      hasNewInput ||= !step.output;
      if (hasNewInput) step.output = this.#runStep(step, rows ?? allSources(count), count);
      rows = step.output as Int32Array;
      if (step.stage.place === 'page') paged = rows;
      else shown = rows;
    }
    return { shown, paged };
  }

  /** A stage that fails is reported, and its rows go on as they came. */
  #runStep(step: Step, input: Int32Array, count: number): Int32Array {
    const earlier = step.sourcesByKey;
    step.sourcesByKey = new Map();
    step.added = new Map();
    const add = (row: AddedRow): number => {
      if (step.stage.place === 'page') throw new Error('hot-grid: a page stage cannot add rows.');
      const source = step.sourcesByKey.get(row.key) ?? earlier.get(row.key) ?? this.#nextAdded++;
      step.sourcesByKey.set(row.key, source);
      step.added.set(source, row);
      return source;
    };
    try {
      const given = step.stage.run(input, add);
      if (!Array.isArray(given) && !ArrayBuffer.isView(given)) throw badValue("a stage's rows", given, 'a list');
      if (!step.isTrusted && given !== input) this.#check(given, count);
      return Array.isArray(given) ? Int32Array.from(given) : (given as Int32Array);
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
