import { toCsv } from 'hot-grid/csv';
import sampleUrl from '../../node_modules/vega-datasets/data/birdstrikes.csv?url';
import { countOf, formatCount, grid, onCountChange, showStatus } from '../shell/panel.js';

const find = <Kind extends HTMLElement>(selector: string): Kind => document.querySelector(selector) as Kind;
const searchBox = find<HTMLInputElement>('#search');
const workbookButton = find('#save-workbook');
const chooser = find<HTMLInputElement>('#file');

let baseName = 'wildlife-strikes';
let saving: AbortController | undefined;
let shownMatch = -1;

async function open(file: File | undefined): Promise<void> {
  if (!file || !(await grid.loadFile(file))) return;
  baseName = file.name.replace(/\.\w+$/, '');
  find('.panel h2').textContent = file.name;
  find('.credit').hidden = true;
}

const showCount = (): void => showStatus(countOf('rows'));

function download(content: BlobPart, extension: string, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: `${baseName}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const saveCsv = (): void => download(toCsv(grid.hot, { bom: true }), 'csv', 'text/csv');

/** Meanwhile its button cancels it. */
async function saveWorkbook(): Promise<void> {
  const { signal } = (saving = new AbortController());
  const label = workbookButton.textContent;
  const warnings: string[] = [];
  workbookButton.textContent = 'Cancel';
  try {
    const { toXlsx } = await import('hot-grid/xlsx');
    const bytes = await toXlsx(grid.hot, {
      allSheets: true,
      includeHidden: true,
      signal,
      onProgress: (done) => showStatus(`Saving… ${Math.round(done * 100)}%`),
      onWarning: (warning) => warnings.push(warning),
    });
    download(bytes, 'xlsx', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet');
    showStatus(warnings[0] ?? countOf('rows'));
  } catch (error) {
    showStatus(signal.aborted ? countOf('rows') : `Not saved: ${(error as Error).message.replace('hot-grid: ', '')}`);
  } finally {
    saving = undefined;
    workbookButton.textContent = label;
  }
}

/** It searches again at each step, since an edit, a sort or a filter may have moved the matches. */
function showMatch(index: number): void {
  const matches = grid.hot.getPlugin('search').query(searchBox.value);
  if (!searchBox.value) return showCount();
  if (!matches.length) return showStatus('No matches');
  shownMatch = (index + matches.length) % matches.length;
  const { row, col } = matches[shownMatch];
  grid.hot.selectCell(row, col, row, col, true, false);
  showStatus(`Match ${formatCount(shownMatch + 1)} of ${formatCount(matches.length)}`);
}

searchBox.addEventListener('input', () => showMatch(0));
searchBox.addEventListener('keydown', ({ key, shiftKey }) => {
  if (key === 'Enter') showMatch(shownMatch + (shiftKey ? -1 : 1));
});

find('#open').addEventListener('click', () => chooser.click());
find('#save').addEventListener('click', saveCsv);
workbookButton.addEventListener('click', () => (saving ? saving.abort() : void saveWorkbook()));
chooser.addEventListener('change', () => {
  void open(chooser.files?.[0]);
  // Choosing the same file again then counts as a change.
  chooser.value = '';
});

for (const type of ['dragover', 'dragleave', 'drop'] as const) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.toggle('dropping', type === 'dragover');
    if (type === 'drop') void open(event.dataTransfer.files[0]);
  });
}

grid.addEventListener('hot-load', () => {
  searchBox.value = '';
  showMatch(0);
});
onCountChange(showCount);
grid.addEventListener('hot-error', showCount);
grid.src = sampleUrl;
