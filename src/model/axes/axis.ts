import type { AddedRow, Mask, PageStage, RowStage, StageHandle } from '../../api/rows.js';
import { badValue } from '../basics/errors.js';
import { sequence } from '../basics/values.js';
import { Gaps } from './gaps.js';
import { Marks, type MarksOfSome } from './marks.js';
import { MaskStage } from './mask.js';
import { Orders, type Standings } from './orders.js';
import { Pipeline } from './pipeline.js';
import {
  keepingAdded,
  remapAfterInsertion,
  remapAfterRemoval,
  unchanged,
  type AxisChange,
  type Remap,
} from './remap.js';
import { isAddedSource } from './row-list.js';

/** Where removed entries stood, which is what it takes to put them back. */
export interface Placement extends MarksOfSome {
  /** Ascending. */
  sources: number[];
  orders: Standings;
  /** The source index, before they came, of the entry that new ones were asked for beside. */
  neighbour?: number;
}

/** Has the last word on which entry is shown where. Each function gets the axis's own way, to fall back on. */
export interface IndexOverride {
  toSource(visual: number, own: (visual: number) => number): number;
  toVisual(source: number, own: (source: number) => number): number;
}

/** Rows that come from a plugin's row source, which arranges them itself. Their visual and source indexes are the same. */
export interface OutsideRows {
  addedRow(source: number): AddedRow | undefined;
  /** Whether a source index is in use, and not among the rows. */
  isAside(source: number): boolean;
}

/**
 * The rows or the columns: which source entry is shown where. It holds nothing per entry until it is sorted, moved
 * or given a stage. Indexes past the end map to the entries that growing the table would add.
 */
export class Axis {
  /** @internal */
  indexOverride: IndexOverride | undefined;
  /** @internal While it is set, no order, mask or stage has a say, but for the page. `replace` must follow a change of it. */
  outside: OutsideRows | undefined;
  #sourceCount = 0;
  #limit = Infinity;
  #page: PageStage | undefined;
  readonly #pipeline: Pipeline;
  readonly #orders: Orders;
  readonly #marks = new Marks();
  readonly #ownMask = this.createMask();
  /** Source indexes in visual order, or null while they are the same. */
  #shown: Int32Array | null = null;
  /** It is worked out when it is first needed. */
  #gaps: Gaps | undefined;
  /** It is there while `live` runs. */
  #live: { isRearranged: boolean } | undefined;
  readonly #listeners = new Set<(change: AxisChange) => void>();
  /** @internal Runs when source indexes have changed, before any stage reads a value. */
  onRenumber = (): void => {};

  /** @internal `report` hears of a stage that fails. */
  constructor(report: (error: unknown) => void) {
    this.#pipeline = new Pipeline(report);
    this.#orders = new Orders(this.#pipeline);
  }

  /** How many entries there are in the data. */
  get sourceCount(): number {
    return this.#sourceCount;
  }

  /** How many visual indexes there are. */
  get count(): number {
    const count = this.#shown?.length ?? this.#sourceCount;
    return this.#pipeline.isOutlined ? count : Math.min(count, this.#limit);
  }

  /** @internal The source indexes that pass the filters, or `null` for all. It is the same list until they may have changed. */
  get passing(): Int32Array | null {
    return this.#pipeline.filtered.sources;
  }

  /** Source indexes that keep their visual index but are not drawn. */
  get hidden(): ReadonlySet<number> {
    return this.#marks.hidden;
  }

  /** Sizes in pixels that a person chose, by source index. They win over all settings. */
  get sizes(): ReadonlyMap<number, number> {
    return this.#marks.sizes;
  }

  toSource(visual: number): number {
    return this.indexOverride ? this.indexOverride.toSource(visual, this.#toSource) : this.#toSource(visual);
  }

  /** Gives -1 for an entry that is filtered out. */
  toVisual(source: number): number {
    return this.indexOverride ? this.indexOverride.toVisual(source, this.#toVisual) : this.#toVisual(source);
  }

  readonly #toSource = (visual: number): number => {
    const shown = this.#shown;
    if (!shown || visual < 0) return visual;
    return visual < shown.length ? shown[visual] : this.#sourceCount + visual - shown.length;
  };

  readonly #toVisual = (source: number): number => {
    const shown = this.#shown;
    if (source < 0) return source;
    if (this.outside) return this.outside.isAside(source) ? -1 : source;
    if (!shown) return isAddedSource(source) ? -1 : source;
    if (source >= this.#sourceCount && !isAddedSource(source)) return shown.length + source - this.#sourceCount;
    return this.#pipeline.shown.indexOf(source);
  };

  /** Whether a visual index exists. */
  has(visual: number): boolean {
    return Number.isInteger(visual) && visual >= 0 && visual < this.count;
  }

  /** @internal Whether a visual index lies beyond `maxRows` or `maxCols`, which count only entries. */
  isPastLimit(visual: number): boolean {
    const hasRoomBesideAdded = this.#pipeline.isOutlined && this.#sourceCount < this.#limit;
    return visual >= Math.max(this.#limit, this.count) && !hasRoomBesideAdded;
  }

  /** Whether a visual index is not drawn: it is hidden, or on another page. */
  isHidden(visual: number): boolean {
    return !this.gaps.isEmpty && this.gaps.has(visual);
  }

  /** Whether a visual index has a row that a stage added, and no record. */
  isAdded(visual: number): boolean {
    if (this.outside) return this.outside.addedRow(visual) !== undefined;
    return this.#shown !== null && isAddedSource(this.#shown[visual]);
  }

  /** What a stage gave for the row at a source index, if it added that. */
  addedRow(source: number): AddedRow | undefined {
    if (this.outside) return this.outside.addedRow(source);
    return isAddedSource(source) ? this.#pipeline.addedRow(source) : undefined;
  }

  /** The first visual index from `visual` on, going by `step`, that is not hidden; or -1. */
  nearestShown(visual: number, step: 1 | -1): number {
    const nearest = this.has(visual) ? this.gaps.skip(visual, step) : -1;
    return this.has(nearest) ? nearest : -1;
  }

  /** The visual indexes from `first` to `last` that are not hidden. */
  shownBetween(first: number, last: number): number[] {
    const { gaps } = this;
    if (gaps.isEmpty) return sequence(first, last - first + 1);
    const visuals: number[] = [];
    for (let visual = gaps.skip(first, 1); visual <= last; visual = gaps.skip(visual + 1, 1)) visuals.push(visual);
    return visuals;
  }

  /** @internal Whether a visual index has a record that is not hidden, on this page or on another. */
  isListed(visual: number): boolean {
    const { hidden } = this.#marks;
    return !this.isAdded(visual) && !(hidden.size > 0 && hidden.has(this.toSource(visual)));
  }

  /** @internal The visual indexes that are not drawn. */
  get gaps(): Gaps {
    this.#gaps ??= this.#findGaps();
    return this.#gaps;
  }

  /** @internal Whether stages decide where a row stands, so that it cannot be moved. */
  get isOrderedByStages(): boolean {
    return this.outside !== undefined || this.#pipeline.mayReorder;
  }

  /** Every source index in the order that moving or sorting made, or null for none. It must not be changed. */
  getOrder(madeBy: 'moved' | 'sorted'): Int32Array | null {
    return this.#orders.get(madeBy);
  }

  setOrder(madeBy: 'moved' | 'sorted', order: Int32Array | null): void {
    this.#checkLength(order);
    this.#arrange(() => this.#orders.set(madeBy, order));
  }

  /** Filters out each source index whose entry in `excluded` is not zero. All who call it share one mask. */
  setExcluded(excluded: Uint8Array | null): void {
    this.#ownMask.set(excluded);
  }

  /** A filter like that of `setExcluded`, which no other plugin can overwrite. */
  createMask(): Mask {
    let stage: MaskStage | undefined;
    const set = (excluded: Uint8Array | null): void => {
      this.#checkLength(excluded);
      this.#arrange(() => {
        this.#pipeline.remove(stage);
        stage = excluded ? new MaskStage(excluded) : undefined;
        if (stage) this.#pipeline.add(stage, true);
      });
    };
    const update = (verdicts: ReadonlyMap<number, boolean>): void => {
      if (stage?.update(verdicts)) this.#arrange(() => this.#pipeline.invalidate(stage));
    };
    return { set, update, remove: () => set(null) };
  }

  /** Puts a stage in the pipeline that leads from the entries to what is on screen. There is one page at most. */
  addStage(stage: RowStage | PageStage): StageHandle {
    const arrange = (apply: () => void): void => this.#arrange(apply, { isRefresh: true });
    if (stage?.place === 'page') {
      if (typeof stage.ranges !== 'function') throw badValue("a page's ranges", stage.ranges, 'a function');
      if (this.#page) throw new Error('hot-grid: the rows already have a page stage.');
      arrange(() => (this.#page = stage));
      return {
        refresh: () => arrange(() => {}),
        remove: () => arrange(() => (this.#page = this.#page === stage ? undefined : this.#page)),
      };
    }
    arrange(() => this.#pipeline.add(stage));
    return {
      refresh: () => arrange(() => this.#pipeline.invalidate(stage)),
      remove: () => arrange(() => this.#pipeline.remove(stage)),
    };
  }

  setHidden(sources: Iterable<number>): void {
    const stages = this.#pipeline.readersOfHidden;
    const apply = (): void => {
      this.#marks.hidden = new Set(sources);
      for (const stage of stages) this.#pipeline.invalidate(stage);
    };
    this.#arrange(apply, { isRefresh: stages.length > 0 });
  }

  /** Sets or clears a chosen size. `kit.resize()` shows it. */
  setSize(source: number, size: number | undefined): void {
    if (size === undefined) this.#marks.sizes.delete(source);
    else this.#marks.sizes.set(source, size);
  }

  /** Calls `listener` after every change. Whatever is kept by source index must go through its `remap`. */
  onChange(listener: (change: AxisChange) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** @internal */
  setLimit(limit: number): void {
    if (limit === this.#limit) return;
    this.#arrange(() => {
      this.#limit = limit;
      if (this.#pipeline.isOutlined) this.#pipeline.invalidate();
    });
  }

  /** @internal Runs `work`, which brings new data and has it sorted and filtered, and only then plugins' stages, once. */
  holdStages(work: () => void): void {
    const pipeline = this.#pipeline;
    if (pipeline.isHeld) return work();
    pipeline.isHeld = true;
    try {
      work();
    } finally {
      pipeline.isHeld = false;
      if (pipeline.hasPluginStages) this.#arrange(() => {});
    }
  }

  /** @internal Whether a transaction is at work. Its changes are none of the person's, who must not lose their place. */
  get isLive(): boolean {
    return this.#live !== undefined;
  }

  /** @internal Runs a transaction. However often it sets an order, a mask or a stage, the pipeline runs once for them. */
  live(work: () => void): void {
    const live = (this.#live = { isRearranged: false });
    try {
      work();
    } finally {
      try {
        // A listener may rearrange the rows again.
        while (live.isRearranged) {
          live.isRearranged = false;
          this.#commit('arrange', unchanged, this.count, { isRefresh: true });
        }
      } finally {
        this.#live = undefined;
      }
    }
  }

  /** @internal Where `amount` new entries go to be shown beside `visual`, or last if there is no such entry. */
  placeBeside(visual: number, amount: number, side: 'before' | 'after'): Placement {
    // What goes beside an added row goes before the next record.
    if (this.isAdded(visual)) side = 'before';
    while (this.isAdded(visual)) visual++;
    const neighbour = this.has(visual) ? this.toSource(visual) : -1;
    const beside = (index: number): number[] =>
      sequence(neighbour < 0 ? this.#sourceCount : index + Number(side === 'after'), amount);
    const sources = beside(neighbour);
    return { sources, orders: this.#orders.beside(neighbour, sources, beside), neighbour };
  }

  /** @internal */
  insert(placement: Placement): void {
    const { sources, orders } = placement;
    const remap = remapAfterInsertion(sources);
    this.#change('splice', remap, () => {
      this.#orders.insert(sources, orders, remap, this.#sourceCount);
      this.#follow(remap, this.#sourceCount + sources.length, placement);
    });
  }

  /** @internal `sources` are ascending. */
  remove(sources: number[]): Placement {
    const remap = remapAfterRemoval(sources);
    const placement: Placement = { sources, orders: {}, ...this.#marks.lostIn(remap) };
    this.#change('splice', remap, () => {
      placement.orders = this.#orders.remove(remap);
      this.#follow(remap, this.#sourceCount - sources.length);
    });
    return placement;
  }

  /** @internal Takes new data. A sort and a filter are dropped, and their owners apply them again. */
  replace(sourceCount: number, remap: Remap): void {
    this.#change('replace', remap, () => {
      if (this.outside) this.#orders.set('moved', null);
      this.#orders.replace(sourceCount, remap);
      this.#pipeline.removeMasks();
      this.#follow(remap, sourceCount);
    });
  }

  /** @internal Takes new data that has the same entries, and shows each where it was. */
  echo(remap: Remap): void {
    const apply = (): void => {
      this.#orders.renumber(remap);
      this.#follow(remap, this.#sourceCount);
    };
    this.#change('replace', remap, apply, { isEcho: true });
  }

  #follow(remap: Remap, sourceCount: number, returning?: MarksOfSome): void {
    this.#sourceCount = sourceCount;
    this.#pipeline.follow(remap, sourceCount);
    this.#marks.follow(remap, returning);
  }

  #findGaps(): Gaps {
    const { hidden } = this.#marks;
    if (!hidden.size && !this.#page) return Gaps.NONE;
    const visuals = Int32Array.from(hidden, (source) => this.toVisual(source)).filter((visual) => visual >= 0);
    return new Gaps(visuals.sort(), this.#page?.ranges(this.count), this.count);
  }

  #checkLength(list: ArrayLike<number> | null): void {
    if (list && list.length !== this.#sourceCount) {
      throw new RangeError(`hot-grid: an order or filter needs ${this.#sourceCount} entries, not ${list.length}.`);
    }
  }

  /** A change of the order, the filter or the hiding, in which every entry keeps its source index. */
  #arrange(apply: () => void, traits?: Partial<AxisChange>): void {
    this.#change('arrange', unchanged, apply, traits);
  }

  #change(kind: AxisChange['kind'], remap: Remap, apply: () => void, traits?: Partial<AxisChange>): void {
    const countBefore = this.count;
    apply();
    if (kind !== 'arrange') this.onRenumber();
    if (this.#live && kind === 'arrange') this.#live.isRearranged = true;
    else this.#commit(kind, remap, countBefore, traits);
  }

  #commit(kind: AxisChange['kind'], remap: Remap, countBefore: number, traits?: Partial<AxisChange>): void {
    const shownBefore = this.#shown;
    const pipeline = this.#pipeline;
    if (this.outside) pipeline.skip(this.#sourceCount);
    else pipeline.run(this.getOrder('moved'), this.#sourceCount, this.#limit);
    this.#shown = pipeline.shown.sources;
    this.#gaps = undefined;
    const sourceBefore = (visual: number): number => shownBefore?.[visual] ?? visual;
    const isProvisional = pipeline.isHeld && pipeline.hasPluginStages;
    const change = {
      kind,
      remap: keepingAdded(remap),
      countBefore,
      sourceBefore,
      isEcho: false,
      isProvisional,
      ...traits,
    };
    for (const listener of [...this.#listeners]) listener(change);
  }
}
