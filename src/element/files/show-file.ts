import { messageOf, type RowData } from '../../kit/index.js';
import type { HotGrid } from '../hot-grid.js';
import type { ColumnPlan } from '../source.js';
import { FileColumns, textColumnsIn, twoDigitYearMaxIn } from './file-columns.js';
import { Notice } from './notice.js';
import { read, type FileInput, type ReadOptions } from './read.js';

export interface FileLoad {
  element: HotGrid;
  input: FileInput;
  options?: ReadOptions;
  /** Aborts when something newer takes the file's place. */
  superseded: AbortSignal;
  plan: ColumnPlan;
  loadData(data: RowData[], warnings: string[]): void;
}

/** A URL's query is left out, as it may hold a token. */
function nameOf(input: FileInput): string | undefined {
  const url = typeof input === 'string' ? input : (input as Response | undefined)?.url;
  if (url === undefined) return (input as File | undefined)?.name;
  return /^(?:data|blob):/.test(url) ? undefined : /([^/?#]+)\/?(?:[?#]|$)/.exec(url)?.[1];
}

/** Reads a file and puts it in the grid, with a notice of how that goes. If it throws, the grid has what it had. */
export async function showFile({ element, input, options: own, superseded, plan, loadData }: FileLoad): Promise<void> {
  superseded.throwIfAborted();
  const { hot } = element;
  const options = { ...hot.getSettings().readOptions, ...own };
  const signal = options.signal ? AbortSignal.any([superseded, options.signal]) : superseded;
  const name = nameOf(input) ?? hot.kit.phrase('the file');
  const notice = new Notice(hot);
  superseded.addEventListener('abort', () => notice.remove());
  const moveBar = notice.showProgress(name);
  const onProgress = (fraction: number): void => {
    moveBar(fraction);
    options.onProgress?.(fraction);
  };

  try {
    const table = await read(input, element, {
      textColumns: textColumnsIn(plan.given),
      ...options,
      twoDigitYearMax: options.twoDigitYearMax ?? hot.getSettings().twoDigitYearMax,
      twoDigitYearMaxOf: (key, index) => twoDigitYearMaxIn(plan.given, key, index),
      signal,
      onProgress,
    });
    signal.throwIfAborted();
    const columns = new FileColumns(table.columns, options.twoDigitYearMax);
    const missing = columns.missingFrom(plan.given).map((key) => `The file has no column "${key}".`);
    const warnings = [...missing, ...table.warnings];
    // An open edit belongs to the old records and columns.
    hot.kit.finishEditing();
    notice.showWarnings(warnings);
    plan.fileColumns = columns;
    element.requestUpdate();
    // Reading `hot` applies the columns.
    void element.hot;
    loadData(table.data, warnings);
  } catch (error) {
    if (signal.aborted) notice.remove();
    else notice.showError(name, messageOf(error).replace(/^hot-grid: /, ''));
    throw error;
  }
}
