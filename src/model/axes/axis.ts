import type { AddedRow, Mask, PageStage, RowStage, StageHandle } from '../../api/rows.js';
import { badValue } from '../basics/errors.js';
import { Gaps } from './gaps.js';
import { MaskStage } from './mask.js';
import { KeptOrder, type Standing } from './order.js';
import { Pipeline } from './pipeline.js';
import { isAddedSource } from './row-list.js';
import { countWhile } from '../basics/splice.js';
import { sequence } from '../basics/values.js';

/** Gives the new source index of what was at a source index, or -1 if it is gone. */
export type Remap = (source: number) => number;

export interface AxisChange {
  /** `arrange` covers order, filter and hiding; `splice` insertion and removal; `replace` new data. */
  kind: 'arrange' | 'splice' | 'replace';
  remap: Remap;
  /** The source index that a visual index had before. */
  sourceBefore(visual: number): number;
  countBefore: number;
  /** The new data only hands the grid's own edits back, so the sort and the filter have stayed. */
  isEcho?: boolean;
  /** @internal A stage was run again, and the selection goes with its rows. */
  isRefresh?: boolean;
  /** @internal Plugins' stages are waiting for new data to be sorted and filtered, and another change will follow. */
  isProvisional?: boolean;
}

/** Where removed entries stood, which is what it takes to put them back. */
export interface Placement {
  /** Ascending. */
  sources: number[];
  orders: { moved?: Standing; sorted?: Standing };
  /** The source index, before they came, of the entry that new ones were asked for beside. */
  neighbour?: number;
  sizes?: [number, number][];
  hidden?: number[];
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

const unchanged: Remap = (source) => source;

/** An added row has no place among the entries, and keeps its source index whatever happens to them. */
function keepingAdded(remap: Remap): Remap {
  return remap === unchanged ? remap : (source) => (isAddedSource(source) ? source : remap(source));
}

/** For new entries that end up at `sources` (ascending). */
export function remapAfterInsertion(sources: readonly number[]): Remap {
  return (source) => source + countWhile(sources.length, (index) => sources[index] - index <= source);
}

/** For the removal of the entries at `sources` (ascending). */
export function remapAfterRemoval(sources: readonly number[]): Remap {
  return (source) => {
    const before = countWhile(sources.length, (index) => sources[index] < source);
    return sources[before] === source ? -1 : source - before;
  };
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
  /** The order that a person made by moving. The pipeline starts from it, so it comes back when a sort is cleared. */
  #moved: KeptOrder | undefined;
  #sorted: KeptOrder | undefined;
  #page: PageStage | undefined;
  readonly #pipeline: Pipeline;
  /** The masks that are set. */
  readonly #masks = new Set<MaskStage>();
  readonly #ownMask = this.createMask();
  #hidden: ReadonlySet<number> = new Set();
  #sizes = new Map<number, number>();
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

  /** The source indexes that pass the filters, or `null` for all. It is the same list until they may have changed. */
  get passing(): Int32Array | null {
    return this.#pipeline.filtered.sources;
  }

  /** Source indexes that keep their visual index but are not drawn. */
  get hidden(): ReadonlySet<number> {
    return this.#hidden;
  }

  /** Sizes in pixels that a person chose, by source index. They win over all settings. */
  get sizes(): ReadonlyMap<number, number> {
    return this.#sizes;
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
    return (
      visual >= Math.max(this.#limit, this.count) && !(this.#pipeline.isOutlined && this.#sourceCount < this.#limit)
    );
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

  /** Whether a visual index has a record that is not hidden, on this page or on another. */
  isListed(visual: number): boolean {
    return !this.isAdded(visual) && !(this.#hidden.size > 0 && this.#hidden.has(this.toSource(visual)));
  }

  /** @internal The visual indexes that are not drawn. */
  get gaps(): Gaps {
    this.#gaps ??= this.#findGaps();
    return this.#gaps;
  }

  /** Whether stages decide where a row stands, so that it cannot be moved. */
  get isOrderedByStages(): boolean {
    return this.outside !== undefined || this.#pipeline.mayReorder;
  }

  /** Every source index in the order that moving or sorting made, or null for none. It must not be changed. */
  getOrder(madeBy: 'moved' | 'sorted'): Int32Array | null {
    return (madeBy === 'moved' ? this.#moved : this.#sorted)?.sources ?? null;
  }

  setOrder(madeBy: 'moved' | 'sorted', order: Int32Array | null): void {
    this.#checkLength(order);
    this.#change('arrange', unchanged, () => {
      if (madeBy !== 'moved') return this.#setSorted(order);
      this.#moved = order ? new KeptOrder(order) : undefined;
      this.#pipeline.invalidate();
    });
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
      this.#change('arrange', unchanged, () => {
        if (stage) this.#dropMask(stage);
        stage = excluded ? new MaskStage(excluded) : undefined;
        if (!stage) return;
        this.#masks.add(stage);
        this.#pipeline.add(stage, true);
      });
    };
    const update = (verdicts: ReadonlyMap<number, boolean>): void => {
      if (stage?.update(verdicts)) this.#change('arrange', unchanged, () => this.#pipeline.invalidate(stage));
    };
    return { set, update, remove: () => set(null) };
  }

  /** Puts a stage in the pipeline that leads from the entries to what is on screen. There is one page at most. */
  addStage(stage: RowStage | PageStage): StageHandle {
    const arrange = (apply: () => void): void => this.#change('arrange', unchanged, apply, { isRefresh: true });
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
    this.#change('arrange', unchanged, () => (this.#hidden = new Set(sources)));
  }

  /** Sets or clears a chosen size. `kit.resize()` shows it. */
  setSize(source: number, size: number | undefined): void {
    if (size === undefined) this.#sizes.delete(source);
    else this.#sizes.set(source, size);
  }

  /** Calls `listener` after every change. Whatever is kept by source index must go through its `remap`. */
  onChange(listener: (change: AxisChange) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** @internal */
  setLimit(limit: number): void {
    if (limit === this.#limit) return;
    this.#change('arrange', unchanged, () => {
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
      if (pipeline.hasPluginStages) this.#change('arrange', unchanged, () => {});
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
    const placement: Placement = { sources: beside(neighbour), orders: {}, neighbour };
    const standingIn = (order: KeptOrder): Standing => ({
      positions: beside(order.sources.indexOf(neighbour)),
      sources: placement.sources,
    });
    if (this.#moved) placement.orders.moved = standingIn(this.#moved);
    if (this.#sorted) placement.orders.sorted = standingIn(this.#sorted);
    return placement;
  }

  /** @internal */
  insert({ sources, orders, sizes, hidden }: Placement): void {
    const remap = remapAfterInsertion(sources);
    this.#change('splice', remap, () => {
      // They may have left before there was such an order. The moves made since have been undone, and a sort has not.
      this.#moved?.insert(orders.moved ?? { positions: sources, sources }, remap);
      this.#sorted?.insert(orders.sorted ?? { positions: sequence(this.#sourceCount, sources.length), sources }, remap);
      this.#sourceCount += sources.length;
      this.#remapMarks(remap, sizes, hidden);
    });
  }

  /** @internal `sources` are ascending. */
  remove(sources: number[]): Placement {
    const remap = remapAfterRemoval(sources);
    const placement: Placement = {
      sources,
      orders: {},
      sizes: [...this.#sizes].filter(([source]) => remap(source) < 0),
      hidden: [...this.#hidden].filter((source) => remap(source) < 0),
    };
    this.#change('splice', remap, () => {
      this.#sourceCount -= sources.length;
      if (this.#moved) placement.orders.moved = this.#moved.remove(remap);
      if (this.#sorted) placement.orders.sorted = this.#sorted.remove(remap);
      this.#remapMarks(remap);
    });
    return placement;
  }

  /** @internal Takes new data. A sort and a filter are dropped, and their owners apply them again. */
  replace(sourceCount: number, remap: Remap): void {
    this.#change('replace', remap, () => {
      this.#sourceCount = sourceCount;
      const kept = this.outside ? undefined : this.#moved?.sources.map(remap).filter((source) => source >= 0);
      const moved = kept?.length ? Int32Array.from(new Set([...kept, ...sequence(0, sourceCount)])) : null;
      this.#moved = moved ? new KeptOrder(moved) : undefined;
      this.#setSorted(null);
      for (const mask of this.#masks) this.#dropMask(mask);
      this.#remapMarks(remap);
    });
  }

  /** @internal Takes new data that has the same entries, and shows each where it was. */
  echo(remap: Remap): void {
    const apply = (): void => {
      for (const order of [this.#moved, this.#sorted]) if (order) order.sources = order.sources.map(remap);
      this.#remapMarks(remap);
    };
    this.#change('replace', remap, apply, { isEcho: true });
  }

  #remapMarks(remap: Remap, sizes: [number, number][] = [], hidden: number[] = []): void {
    this.#pipeline.follow(remap, this.#sourceCount);
    this.#sizes = new Map([...remapKeys(this.#sizes, keepingAdded(remap)), ...sizes]);
    this.#hidden = new Set([...[...this.#hidden].map(keepingAdded(remap)).filter((source) => source >= 0), ...hidden]);
  }

  #dropMask(stage: MaskStage): void {
    this.#masks.delete(stage);
    this.#pipeline.remove(stage);
  }

  #setSorted(order: Int32Array | null): void {
    this.#pipeline.remove(this.#sorted);
    this.#sorted = order ? new KeptOrder(order) : undefined;
    if (this.#sorted) this.#pipeline.add(this.#sorted, true);
  }

  #findGaps(): Gaps {
    if (!this.#hidden.size && !this.#page) return Gaps.NONE;
    const hidden = Int32Array.from(this.#hidden, (source) => this.toVisual(source)).filter((visual) => visual >= 0);
    return new Gaps(hidden.sort(), this.#page?.ranges(this.count), this.count);
  }

  #checkLength(list: ArrayLike<number> | null): void {
    if (list && list.length !== this.#sourceCount) {
      throw new RangeError(`hot-grid: an order or filter needs ${this.#sourceCount} entries, not ${list.length}.`);
    }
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

/** A copy of a map by source index, with its keys moved and without the entries that are gone. */
export function remapKeys<Value>(map: ReadonlyMap<number, Value>, remap: Remap): Map<number, Value> {
  const moved = new Map<number, Value>();
  for (const [source, value] of map) moved.set(remap(source), value);
  moved.delete(-1);
  return moved;
}
