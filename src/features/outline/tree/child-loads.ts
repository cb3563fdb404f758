import { badValue, createElement, messageOf } from '../../../kit/index.js';
import type { AddedRow, Grid, Remap, RendererFunction, RowData } from '../../../kit/index.js';

/** One call of `loadChildren`. */
interface Load {
  /** Where its record is now, or -1. */
  sourceRow: number;
  readonly life: AbortController;
  state: 'waiting' | 'failed' | 'empty';
  error?: unknown;
}

export interface LoadListener {
  /** Rows that tell of loads have come or gone. */
  onChange(): void;
  onChildren(sourceRow: number, children: RowData[]): void;
}

function checkChildren(children: unknown): asserts children is RowData[] {
  if (Array.isArray(children) && children.every((child) => Object(child) === child)) return;
  throw badValue('what loadChildren gives', children, 'an array of records');
}

/** The children that are being fetched, and the rows that stand in for them meanwhile or tell why they did not come. */
export class ChildLoads {
  readonly #hot: Grid;
  readonly #listener: LoadListener;
  #loads = new Map<number, Load>();

  constructor(hot: Grid, listener: LoadListener) {
    this.#hot = hot;
    this.#listener = listener;
  }

  get count(): number {
    return this.#loads.size;
  }

  /** Whether a record that has no children may have some to fetch. */
  mayHaveChildren(sourceRow: number): boolean {
    const { hasChildren, loadChildren } = this.#hot.getSettings().treeData || {};
    if (!loadChildren || this.#loads.get(sourceRow)?.state === 'empty') return false;
    return hasChildren ? Boolean(hasChildren(this.#hot.kit.records.at(sourceRow))) : true;
  }

  start(sourceRow: number): void {
    this.#loads.get(sourceRow)?.life.abort();
    const load: Load = { sourceRow, life: new AbortController(), state: 'waiting' };
    this.#loads.set(sourceRow, load);
    this.#listener.onChange();
    void this.#fetch(load);
  }

  /** Gives up the load of one record, or all. */
  cancel(sourceRow?: number): void {
    const rows = sourceRow === undefined ? [...this.#loads.keys()] : [sourceRow];
    const ended = rows.filter((row) => this.#loads.has(row) && this.#loads.get(row)?.state !== 'empty');
    for (const row of ended) {
      this.#loads.get(row)?.life.abort();
      this.#loads.delete(row);
    }
    if (ended.length) this.#listener.onChange();
  }

  follow(remap: Remap): void {
    const loads = [...this.#loads.values()];
    this.#loads = new Map();
    for (const load of loads) {
      load.sourceRow = remap(load.sourceRow);
      if (load.sourceRow < 0) load.life.abort();
      else this.#loads.set(load.sourceRow, load);
    }
  }

  /** The row to show under a record, if its children are on their way or have failed. */
  rowUnder(sourceRow: number, level: number): AddedRow | undefined {
    const load = this.#loads.get(sourceRow);
    if (!load || load.state === 'empty') return undefined;
    const { kit } = this.#hot;
    const firstCol = (): number => kit.cols.nearestShown(0, 1);
    const renderer: RendererFunction = (_hot, td) => this.#draw(td, load);
    return {
      key: load,
      info: () => ({ kind: 'loading', level }),
      colspans: () => (firstCol() < kit.cols.count - 1 ? [{ col: firstCol(), lastCol: kit.cols.count - 1 }] : []),
      settings: (sourceCol) => {
        if (sourceCol !== kit.cols.toSource(firstCol())) return { renderer: 'text' };
        const own = load.state === 'waiting' ? kit.slots.renderer('loading') : undefined;
        const className = `htToggle ${load.state === 'failed' ? 'htLoadFailed' : 'htDimmed'}`;
        return { renderer: own ?? renderer, className, ownPart: 'loading' };
      },
    };
  }

  /** Tries a failed load again, and returns whether there was one. */
  retry(sourceRow: number): boolean {
    const hasFailed = this.#loads.get(sourceRow)?.state === 'failed';
    if (hasFailed) this.start(sourceRow);
    return hasFailed;
  }

  async #fetch(load: Load): Promise<void> {
    const hot = this.#hot;
    const { signal } = load.life;
    const { loadChildren } = hot.getSettings().treeData || {};
    try {
      const children = await loadChildren?.(hot.kit.records.at(load.sourceRow), signal);
      if (signal.aborted) return;
      checkChildren(children);
      load.state = 'empty';
      hot.batch(() => {
        if (children.length) {
          this.#loads.delete(load.sourceRow);
          this.#listener.onChildren(load.sourceRow, children);
        } else {
          this.#listener.onChange();
        }
      });
    } catch (error) {
      if (signal.aborted) return;
      Object.assign(load, { state: 'failed', error });
      this.#loads.set(load.sourceRow, load);
      this.#listener.onChange();
      hot.kit.announce(messageOf(error));
      hot.kit.report(error);
    }
  }

  #draw(td: HTMLElement, load: Load): void {
    const { kit } = this.#hot;
    if (load.state !== 'failed') return td.replaceChildren(kit.phrase('Loading…'));
    const button = Object.assign(createElement(td, 'button', 'ht-retry'), { type: 'button', tabIndex: -1 });
    button.textContent = kit.phrase('Retry');
    button.addEventListener('click', () => this.retry(load.sourceRow));
    // The button comes first, since a long reason is cut off.
    td.replaceChildren(button, messageOf(load.error));
  }
}
