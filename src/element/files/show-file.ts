import { reasonIn, type RowData } from '../../kit/index.js';
import type { HotGrid } from '../hot-grid.js';
import type { ColumnPlan } from '../source.js';
import type { EncodingChoice } from './encodings.js';
import { declaredKeysIn, FileColumns, storedFormatIn, textColumnsIn, twoDigitYearMaxIn } from './file-columns.js';
import { Notice } from './notice.js';
import { read, type FileContents, type FileInput, type ReadOptions } from './read.js';
import { Stage } from './stage.js';

const EDITS = ['hot-change', 'hot-rows-change'];

export interface FileLoad {
  element: HotGrid;
  input: FileInput;
  options?: ReadOptions;
  /** Aborts when something newer takes the file's place. */
  superseded: AbortSignal;
  plan: ColumnPlan;
  loadData(data: RowData[], warnings: string[]): void;
  cancel(): void;
}

/** A URL's query is left out, as it may hold a token. */
function nameOf(input: FileInput): string | undefined {
  const url = typeof input === 'string' ? input : (input as Response | undefined)?.url;
  if (url === undefined) return (input as File | undefined)?.name;
  return /^(?:data|blob):/.test(url) ? undefined : /([^/?#]+)\/?(?:[?#]|$)/.exec(url)?.[1];
}

function localesAround(element: HotGrid): string[] {
  const { language, locale } = element.hot.getSettings();
  const { documentElement, defaultView } = element.ownerDocument;
  const ofPage = (element.closest('[lang]') ?? documentElement).getAttribute('lang');
  const all = [language, locale, ofPage, ...(defaultView?.navigator.languages ?? [])];
  return all.filter((one) => typeof one === 'string');
}

/** The files that are being read again in an encoding that a person chose. They may want to try yet another. */
const reopened = new WeakMap<object, Uint8Array>();

function encodingChoice(load: FileLoad, name: string, { table, bytes }: FileContents): EncodingChoice | undefined {
  const { element, input, options, superseded } = load;
  const { hot } = element;
  const original = bytes ?? reopened.get(input as object);
  if (!original) return undefined;
  let isEdited = false;
  const noteEdit = (): void => {
    isEdited = true;
    Notice.of(hot).update();
  };
  const stopListening = (): void => {
    for (const type of EDITS) element.removeEventListener(type, noteEdit);
  };
  for (const type of EDITS) element.addEventListener(type, noteEdit);
  superseded.addEventListener('abort', stopListening);
  return {
    current: table.encoding ?? options?.encoding ?? '',
    locale: hot.getSettings().locale,
    isOpen: () => !isEdited,
    choose(encoding) {
      const file = new File([original as BlobPart], name);
      reopened.set(file, original);
      void element.loadFile(file, { ...options, encoding, signal: undefined });
    },
  };
}

/** Reads a file and puts it in the grid, with a notice of how that goes. If it throws, the grid has what it had. */
export async function showFile(load: FileLoad): Promise<void> {
  const { element, input, superseded, plan } = load;
  const { hot } = element;
  // What is said about the file is worded as it is read.
  if (hot.getSettings().language && hot.kit.features.isLoading) await hot.kit.features.ready;
  superseded.throwIfAborted();
  const options = { ...hot.getSettings().readOptions, ...load.options };
  const signal = options.signal ? AbortSignal.any([superseded, options.signal]) : superseded;
  const name = nameOf(input) ?? hot.kit.phrase('the file');
  const notice = Notice.of(hot);
  superseded.addEventListener('abort', () => notice.remove());
  const moveBar = notice.showProgress(name, load.cancel);
  const onProgress = (fraction: number): void => {
    moveBar(fraction);
    options.onProgress?.(fraction);
  };

  try {
    const { given } = plan;
    const contents = await read(input, element, {
      textColumns: textColumnsIn(given),
      // A grid with formulas needs the apostrophe of `'=1+1` as much as a spreadsheet does.
      unescapeFormulas: !given.formulas,
      ...options,
      twoDigitYearMax: options.twoDigitYearMax ?? hot.getSettings().twoDigitYearMax,
      declaredKeysOf: (headers) => declaredKeysIn(plan.given, headers),
      twoDigitYearMaxOf: (key, index) => twoDigitYearMaxIn(plan.given, key, index),
      storedFormatOf: (key, type) => storedFormatIn(plan.given, key, type),
      locales: localesAround(element),
      translate: hot.kit.phrase.bind(hot.kit),
      allSheets: true,
      formulas: given.formulas ? (given.columns ? 'saved' : 'live') : undefined,
      signal,
      onProgress,
    });
    const { table, workbook } = contents;
    const stage = new Stage(element, plan, load.loadData);
    const tabs = workbook && (await (await import('./workbook/open-workbook.js')).OpenWorkbook.from(workbook, stage));
    signal.throwIfAborted();
    const columns = new FileColumns(table.columns, options.twoDigitYearMax);
    const missing = columns
      .missingFrom(plan.given)
      .map((key) => hot.kit.phrase('The file has no column "{key}".', { key }));
    const warnings = [...missing, ...table.warnings];
    // An open edit belongs to the old records and columns.
    hot.kit.finishEditing();
    notice.showWarnings(warnings, encodingChoice(load, name, contents));
    if (tabs) tabs.start(workbook, warnings);
    else stage.show(columns, table.data, warnings);
    await hot.kit.features.ready;
  } catch (error) {
    // A newer file has the notice by now.
    if (superseded.aborted) throw error;
    if (signal.aborted) notice.remove();
    else notice.showError(name, reasonIn(error));
    throw error;
  }
}
