// Each input is past a stated limit, and would take far more memory than its process has if it were read first.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import { build } from 'esbuild';

const outfile = `node_modules/.cache/file-limits-${crypto.randomUUID()}.mjs`;
await build({ entryPoints: ['test/support/oversized.ts'], outfile, bundle: true, packages: 'external', format: 'esm' });
after(() => rmSync(outfile));

const REFUSALS = {
  'a file of too many bytes': 'the limit is 268,435,456 bytes',
  'a response that never ends': 'the limit is 268,435,456 bytes',
  'a CSV with too many rows': 'the limit is 10,000,000 rows',
  'a CSV with too many rows, and quotes': 'the limit is 10,000,000 rows',
  'a CSV with too many columns': 'the limit is 16,384 columns',
  'a CSV with a wide header over short rows': 'the limit is 10,000,000 cells for a file of its size',
  'JSON with too many records': 'the limit is 10,000,000 rows',
  'a JSON list of too many records': 'the limit is 10,000,000 rows',
  'JSON with too many records, after long ones': 'the limit is 10,000,000 rows',
  'a JSON object that wraps too many records': 'the limit is 10,000,000 rows',
  'a JSON object of columns that are too long': 'the limit is 10,000,000 rows',
  'JSON with too many columns': 'the limit is 16,384 columns',
  'JSON with too many cells': 'the limit is 100,000,000 cells',
  'a CSV with too many cells': 'the limit is 100,000,000 cells',
  'JSON that is nested too deeply': 'The limit is 500 levels',
  'a workbook that is far larger than it says': 'the limit is 268,435,456 bytes',
  'a workbook whose cells share a long formula': 'the limit is 268,435,456 bytes',
  'a workbook with values far apart': 'more than 20,000,000 empty cells',
  'a Parquet file with too many rows': 'the limit is 10,000,000 rows',
  'a Parquet file with too many cells': 'the limit is 100,000,000 cells',
  'a Parquet file that is far larger than it says': 'the limit is 268,435,456 bytes',
  'a paste of too many cells': 'the limit is 5,000,000 cells',
  'a pasted table with large spans': 'the limit is 5,000,000 cells',
  'a pasted table with a tall span far along': 'the limit is 5,000,000 cells',
};

for (const [name, reason] of Object.entries(REFUSALS)) {
  test(`${name} is refused within 256 MB`, async () => {
    const { stdout } = await promisify(execFile)(process.execPath, ['--max-old-space-size=256', outfile, name]);
    assert.ok(stdout.startsWith('RangeError: hot-grid: ') && stdout.includes(reason), stdout);
  });
}
