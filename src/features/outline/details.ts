import { countWhile, createElement } from '../../kit/index.js';
import type { AddedRow, Grid, Remap, RendererFunction, RowStage, StageHandle } from '../../kit/index.js';
import { copyRun } from './fold.js';
import { RecordMap } from './record-map.js';

/** The open details of one record. */
interface Detail {
  /** The source index of its row, once it has one. */
  source: number;
  /** What the app's renderer draws in. It goes from cell to cell, so no record gets what was typed for another. */
  box?: HTMLElement;
  /** Whether a person has been at work in it. Then it is kept while it is out of view. */
  isUsed?: boolean;
}

/** The stage that puts a full-width row under each record whose details are open. With none, it is not in the pipeline. */
export class Details implements RowStage {
  readonly place = 'outline';
  readonly isTrusted = true;
  readonly keepsOrder = true;
  /** A hidden record has no detail row. */
  readonly readsHidden = true;
  readonly #hot: Grid;
  readonly #open: RecordMap<Detail>;
  readonly #drawn = new Set<Detail>();
  #stage: StageHandle | undefined;
  #indexInInput: (source: number) => number = () => -1;
  /** Where the records with a detail row are in the stage's input, ascending. */
  #positions: number[] = [];
  /** By the source index of each detail row. */
  #owners = new Map<number, { sourceRow: number; detail: Detail }>();

  constructor(hot: Grid) {
    this.#hot = hot;
    this.#open = new RecordMap(hot);
  }

  run(rows: Int32Array, add: (row: AddedRow) => number, indexOf: (source: number) => number): Int32Array {
    const { hidden } = this.#hot.kit.rows;
    const shown = Array.from(this.#open, ([sourceRow, detail]) => ({ sourceRow, detail, position: indexOf(sourceRow) }))
      .filter(({ position, sourceRow }) => position >= 0 && !hidden.has(sourceRow))
      .sort((a, b) => a.position - b.position);
    this.#indexInInput = indexOf;
    this.#positions = shown.map(({ position }) => position);
    this.#owners = new Map();
    if (!shown.length) return rows;

    const output = new Int32Array(rows.length + shown.length);
    let [from, at] = [0, 0];
    for (const { sourceRow, detail, position } of shown) {
      at = copyRun(rows, from, position + 1, output, at);
      from = position + 1;
      output[at++] = detail.source = add(this.#rowOf(sourceRow, detail));
      this.#owners.set(detail.source, { sourceRow, detail });
    }
    copyRun(rows, from, rows.length, output, at);
    return output;
  }

  follow(remap: Remap, count: number): void {
    this.#open.follow(remap, count);
  }

  indexOf(source: number): number {
    const owner = this.ownerOf(source);
    if (owner !== undefined) return this.indexOf(owner) + 1;
    const position = this.#indexInInput(source);
    return position < 0 ? -1 : position + countWhile(this.#positions.length, (at) => this.#positions[at] < position);
  }

  /** The visual indexes of the detail rows, ascending. */
  get rows(): number[] {
    return this.#stage ? this.#positions.map((position, before) => position + before + 1) : [];
  }

  /** The source row of the record that a detail row is about. */
  ownerOf(source: number): number | undefined {
    return this.#owners.get(source)?.sourceRow;
  }

  isOpen(sourceRow: number): boolean {
    return this.#open.get(sourceRow) !== undefined;
  }

  open(sourceRows: Iterable<number>): void {
    for (const sourceRow of sourceRows) if (!this.isOpen(sourceRow)) this.#open.set(sourceRow, { source: -1 });
    this.#update();
  }

  /** Closes those of one record, or of all. */
  close(sourceRow?: number): void {
    if (sourceRow === undefined) this.#open.clear();
    else this.#open.delete(sourceRow);
    this.#update();
    this.releaseUnneeded();
  }

  /** Takes its stage out while `work` adds others, so that it comes after them. */
  stayLast(work: () => void): void {
    this.#leave();
    work();
    this.#update();
  }

  /** Draws the details of these records again. */
  redraw(sourceRows: readonly number[]): void {
    if (this.#stage)
      this.#hot.kit.redrawRows(sourceRows.flatMap((sourceRow) => this.#open.get(sourceRow)?.source ?? []));
  }

  /** Ends the life of the content that is closed, or is out of view and has nothing of a person's in it. */
  releaseUnneeded(): void {
    if (!this.#drawn.size) return;
    for (const detail of this.#drawn) {
      const box = detail.box as HTMLElement;
      const isOpen = (): boolean => [...this.#open].some(([, other]) => other === detail);
      if ((box.isConnected && this.#owners.has(detail.source)) || (detail.isUsed && isOpen())) continue;
      this.#hot.kit.slots.release(box);
      this.#drawn.delete(detail);
      detail.box = undefined;
    }
  }

  #update(): void {
    if (this.#open.isEmpty) this.#leave();
    else if (this.#stage) this.#stage.refresh();
    else this.#stage = this.#hot.kit.rows.addStage(this);
  }

  #leave(): void {
    const stage = this.#stage;
    this.#stage = undefined;
    this.#owners = new Map();
    if (!this.#hot.isDestroyed) stage?.remove();
  }

  #rowOf(sourceRow: number, detail: Detail): AddedRow {
    const hot = this.#hot;
    return {
      key: detail,
      fullWidth: true,
      settings: () => ({ renderer: this.#draw, className: 'htDetail', ownPart: 'detail' }),
      info: () => {
        const level = hot.getRowInfo(hot.kit.rows.toVisual(sourceRow))?.level ?? 0;
        return { kind: 'detail', level: level + 1, record: hot.kit.records.at(sourceRow) };
      },
    };
  }

  readonly #draw: RendererFunction = ({ kit }, td, _row, _col, _prop, _value, { row: source }) => {
    const owner = this.#owners.get(source);
    const renderer = kit.slots.renderer('detail');
    if (!owner || !renderer) return;
    const { sourceRow, detail } = owner;
    const box = detail.box ?? this.#createBox(detail, td);
    if (box.parentNode !== td) td.replaceChildren(box);
    const record = kit.records.at(sourceRow);
    kit.slots.draw(renderer, box, { cell: kit.cellProperties(sourceRow, 0), value: record, scope: { record } });
  };

  #createBox(detail: Detail, near: HTMLElement): HTMLElement {
    const box = (detail.box = createElement(near, 'div', 'ht-detail'));
    for (const type of ['focusin', 'pointerdown']) box.addEventListener(type, () => (detail.isUsed = true), true);
    this.#drawn.add(detail);
    return box;
  }
}
