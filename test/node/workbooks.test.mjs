import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { readTable } from 'hot-grid/csv';
import { readWorkbook } from 'hot-grid/xlsx';
import { writeXlsx } from 'hucre/xlsx';
import { launchChromium } from '../../scripts/browsers.mjs';
import { serve, visit } from '../support/site.mjs';

const cells = new Map([['1,1', { formula: 'A2*2', formulaResult: 4 }]]);
const book = await writeXlsx({
  sheets: [
    {
      name: 'One',
      rows: [
        ['n', 'double'],
        [2, null],
      ],
      cells,
    },
  ],
});

test('a workbook is read without a DOM', async () => {
  assert.deepEqual((await readWorkbook(Buffer.from(book))).sheets[0].rows[1], [2, 4]);
  assert.deepEqual((await readTable(book)).data, [{ n: 2, double: 4 }]);
});

test('the bundle fetches workbooks from beside it, to open and to save one', async (context) => {
  assert.doesNotMatch(readFileSync('dist/bundle.js', 'utf8'), /sharedStrings/);
  const files = {
    '/': '<script type="module" src="/bundle.js"></script><hot-grid src="/book.xlsx" formulas></hot-grid>',
    '/book.xlsx': book,
  };
  const site = await serve(
    (path) => files[path] ?? (existsSync(`dist${path}`) ? readFileSync(`dist${path}`) : undefined),
  );
  context.after(site.close);
  const browser = await launchChromium();
  context.after(() => browser.close());
  const { page, faults } = await visit(browser, site.url);
  await page.waitForFunction(() => document.querySelector('hot-grid').hot?.getDataAtCell(0, 1) === 4);
  const saved = await page.$eval('hot-grid', async ({ hot }) => {
    hot.setDataAtCell(0, 0, 5);
    const { toXlsx } = await import('/bundle/xlsx.js');
    return [...(await toXlsx(hot))];
  });
  const [{ rows, formulas }] = (await readWorkbook(Uint8Array.from(saved))).sheets;
  assert.deepEqual([rows[1], formulas[1][1], faults], [[5, 10], '=A2*2', []]);
});
