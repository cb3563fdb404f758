import type { RowData } from '../api/data.js';
import type { GridSettings } from '../api/settings.js';
import type { Grid } from '../grid/grid.js';
import type { FileColumns } from './files/file-columns.js';
import type { FileInput, ReadOptions } from './files/read.js';
import type { HotGrid } from './hot-grid.js';

// This stays in the type declarations, and brings along `getPlugin('workbook')`.
export type {} from './files/workbook/plugin.js';

declare module '../api/settings.js' {
  interface GridSettings {
    /** How the element reads `src` and `loadFile`, where a file is ambiguous: the options of `readTable`. */
    readOptions?: ReadOptions;
  }
}

/** What a load needs to know of the element's settings, and to change in them. */
export interface ColumnPlan {
  /** The settings as they were given, before a file added to them. */
  readonly given: GridSettings;
  fileColumns: FileColumns | undefined;
}

/** Loads files into an element, one at a time. All that a load needs is fetched with the first. */
export class Source {
  /** The file that is loading or shown. */
  input: FileInput | undefined;
  /** Aborts when anything takes the file's place, also after it has loaded. */
  #current: AbortController | undefined;
  #warnings: string[] = [];

  constructor(
    private readonly element: HotGrid,
    private readonly plan: ColumnPlan,
  ) {}

  /** The warnings of the file that has just gone into the grid. They are given once. */
  takeWarnings(): string[] {
    return this.#warnings.splice(0);
  }

  cancel(): void {
    this.#current?.abort();
    this.input = this.#current = undefined;
  }

  async load(input: FileInput, options?: ReadOptions): Promise<boolean> {
    this.cancel();
    this.input = input;
    const { signal } = (this.#current = new AbortController());
    // Reading `hot` applies older data, which must not count as newer. That has to wait for the update under way.
    await undefined;
    if (signal.aborted) return false;
    const { hot } = this.element;
    this.#giveWayToData(hot, signal);
    const loadData = (data: RowData[], warnings: string[]): void => {
      this.#warnings = [...warnings];
      hot.loadData(data, 'file');
    };
    try {
      const { showFile } = await import('./files/show-file.js');
      const { element, plan } = this;
      await showFile({ element, input, options, superseded: signal, plan, loadData, cancel: () => this.cancel() });
      return true;
    } catch (error) {
      if (signal.aborted) return false;
      this.input = undefined;
      if (!options?.signal?.aborted) hot.kit.report(error);
      return false;
    }
  }

  #giveWayToData(hot: Grid, signal: AbortSignal): void {
    const giveWay = (_data: unknown, _isFirst: boolean, source?: string): void => {
      if (source !== 'file' && source !== 'auto') this.cancel();
    };
    for (const hook of ['afterLoadData', 'afterUpdateData'] as const) {
      hot.addHook(hook, giveWay);
      signal.addEventListener('abort', () => hot.removeHook(hook, giveWay));
    }
  }
}
