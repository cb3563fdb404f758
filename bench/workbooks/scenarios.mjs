// Opening a workbook, beside SheetJS under --peers, and saving one.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from '../measure.mjs';
import { makeWorkbook } from './make.mjs';

const ROWS = 100_000;
const READERS = { 'hot-grid': 'hot-grid', sheetjs: 'SheetJS' };

export const WORKBOOK_SCENARIOS = {
  'save-workbook': {
    rows: ROWS,
    cols: 10,
    ours: 'hot-grid-workbooks',
    step: (page) => page.evaluate('bench.grid.save()'),
  },
};

function open(reader, path, rows) {
  const output = execFileSync(process.execPath, [
    '--max-old-space-size=4096',
    'bench/workbooks/open.mjs',
    reader,
    path,
  ]);
  const run = JSON.parse(output);
  if (run.rows !== rows) throw new Error(`${reader} read ${run.rows} rows of ${rows}.`);
  return run;
}

/** It runs in Node, which tells the peak of a process's memory, and prints a table of its own. */
export function measureOpening({ peers, scales, rounds }, print) {
  const readers = peers ? Object.keys(READERS) : ['hot-grid'];
  const folder = mkdtempSync(join(tmpdir(), 'hot-grid-bench-'));
  const path = join(folder, 'book.xlsx');
  console.log(`\nNode ${process.version}: CPU time and peak memory\n`);
  print('Scenario', 'Rows', ...readers.map((reader) => READERS[reader]));
  print('---', '--:', ...readers.map(() => '--:'));
  try {
    for (const rows of scales.split(',').map((scale) => ROWS * scale)) {
      writeFileSync(path, makeWorkbook(rows));
      const runs = Array.from({ length: rounds }, () => readers.map((reader) => open(reader, path, rows)));
      const figure = (index, key) => `${median(runs.map((round) => round[index][key])).toFixed(0)} ${key}`;
      print(
        'open-workbook',
        rows.toLocaleString('en-US'),
        ...readers.map((_, index) => `${figure(index, 'ms')}, ${figure(index, 'MB')}`),
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
