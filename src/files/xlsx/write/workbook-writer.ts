import { LIMITS } from '../../../kit/index.js';
import { Pace } from '../../pace.js';
import { andMore, quote, say, spell } from '../../wording.js';
import { LISTS_SHEET } from '../address.js';
import type { XlsxOptions } from '../to-xlsx.js';
import { CellWriter } from './cells.js';
import { FormulaWriter } from './formulas.js';
import { ListTable } from './lists.js';
import { markersOf } from './markers.js';
import { sheetNamesFor, sheetPath, writePackage } from './package.js';
import { plainSheet } from './sheet-frame.js';
import { SheetView, type SheetSource } from './sheet-view.js';
import { SheetWriter, type WorkbookWriters } from './sheet-writer.js';
import { Contents, textContent } from './values.js';
import { DECLARATION, element, MAIN_NAMESPACE, textElement } from './xml.js';
import { ZipWriter } from './zip.js';

const CELLS_BETWEEN_PAUSES = 2048;
/** The part of the progress that the sheets stand for. Their texts are the rest. */
const SHEETS_SHARE = 0.85;

function listsSheet({ lists, cells }: WorkbookWriters): string {
  const rows = lists.onSheet.map((label, row) => {
    const content = typeof label === 'number' ? { value: label } : textContent(label);
    return element('row', { r: row + 1 }, cells.toXml(`A${row + 1}`, content, 'plain'));
  });
  return plainSheet(rows.join(''));
}

async function writeSheets(
  views: SheetView[],
  writers: WorkbookWriters,
  zip: ZipWriter,
  pace: Pace,
  options: XlsxOptions,
): Promise<void> {
  const total = views.reduce((sum, { rows }) => sum + rows.sources.length, 1);
  let done = 0;
  for (const [index, view] of views.entries()) {
    const writer = new SheetWriter(view, writers);
    const rowsBetweenPauses = Math.ceil(CELLS_BETWEEN_PAUSES / (view.sourceCols.length || 1));
    zip.startPart(`xl/${sheetPath(index)}`);
    view.checkIsIntact();
    for (const piece of writer.pieces()) {
      zip.write(piece);
      if (++done % rowsBetweenPauses) continue;
      await pace.pause(SHEETS_SHARE * Math.min(done / total, 1));
      view.checkIsIntact();
    }
    warnOfLosses(view, writer.unwrittenFormulas, options);
  }
}

function warnOfLosses({ hot: { kit }, name, rows }: SheetView, lost: string[], { onWarning }: XlsxOptions): void {
  if (!kit.records.isArray && !rows.matchTotals) {
    onWarning?.(kit.phrase('The records of closed groups are on the server, and were left out.'));
  }
  if (!lost.length) return;
  const warning = say(
    'The formula in {cell} on {sheet} would not mean the same in the file, so its result was written.',
    { cell: andMore(lost[0], lost.length), sheet: quote(name) },
  );
  onWarning?.(spell(warning, kit.phrase.bind(kit)));
}

async function writeStrings(strings: Map<string, number>, zip: ZipWriter, pace: Pace): Promise<void> {
  zip.startPart('xl/sharedStrings.xml', `${DECLARATION}<sst xmlns="${MAIN_NAMESPACE}" uniqueCount="${strings.size}">`);
  for (const [text, number] of strings) {
    zip.write(`<si>${textElement(text)}</si>`);
    if (number % CELLS_BETWEEN_PAUSES === 0)
      await pace.pause(SHEETS_SHARE + ((1 - SHEETS_SHARE) * number) / strings.size);
  }
  zip.write('</sst>');
}

export async function writeWorkbook(sources: SheetSource[], options: XlsxOptions): Promise<Uint8Array<ArrayBuffer>> {
  const names = sheetNamesFor(sources.map(({ name }) => name));
  const views = sources.map((source, index) => new SheetView(source, names[index], options));
  const [zip, pace] = [new ZipWriter(), new Pace(options)];
  const formulas = new FormulaWriter(views);
  const writers = { cells: new CellWriter(), contents: new Contents(), lists: new ListTable(), formulas };
  const stops = views.map((view) => view.followChanges());
  try {
    await writeSheets(views, writers, zip, pace, options);
  } finally {
    for (const stop of stops) stop();
  }

  const sheets = sources.map(({ hidden = false }, index) => ({ name: names[index], hidden }));
  if (writers.lists.onSheet.length) {
    zip.startPart(`xl/${sheetPath(sheets.length)}`, listsSheet(writers));
    sheets.push({ name: LISTS_SHEET, hidden: true });
  }
  await writeStrings(writers.cells.strings, zip, pace);
  zip.startPart('xl/styles.xml', writers.cells.styles.toXml());
  writePackage(zip, sheets, [...formulas.names, ...views.flatMap(markersOf)]);
  if (zip.size > LIMITS.bytes)
    options.onWarning?.(sources[0].hot.kit.phrase('The workbook is too large for the grid to open again.'));
  options.signal?.throwIfAborted();
  options.onProgress?.(1);
  return zip.finish();
}
