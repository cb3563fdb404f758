import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launchChromium } from '../../scripts/browsers.mjs';
import { serve, splitBundle, typeInto, visit } from '../support/site.mjs';

const POLICY = "default-src 'none'; script-src 'self'; img-src 'self'; require-trusted-types-for 'script'";

const gridWith = (attributes, columns = '') =>
  `<!doctype html><script type="module" src="/index.js"></script>
  <hot-grid data='[[4, "=A1*2"]]' ${attributes}><hot-column data="0"></hot-column><hot-column data="1"></hot-column>${columns}</hot-grid>`;

const ALL_PARTS = ['NETWORKDAYS', 'no_commas', 'BESSELJ', 'ht-formula-popup'];

const PAGES = {
  '/plain': gridWith(''),
  '/column': gridWith('', '<hot-column formula="[0] + 1"></hot-column>'),
  '/rounded': gridWith('', '<hot-column formula="ROUND([0] / 3, 1)"></hot-column>'),
  '/formatted': gridWith('', '<hot-column formula="LEN(FIXED([0]))"></hot-column>'),
  '/cells': gridWith('formulas formula-bar'),
};

describe('formulas in a page with a strict Content Security Policy', () => {
  let browser, site, files;
  let fetched = [];

  before(async () => {
    files = { ...PAGES, ...(await splitBundle()) };
    site = await serve((path) => (fetched.push(path), files[path]), { 'content-security-policy': POLICY });
    browser = await launchChromium();
  });
  after(async () => {
    await browser?.close();
    site?.close();
  });

  async function open(path) {
    fetched = [];
    const { page, faults } = await visit(browser, new URL(path, site.url).href);
    await page.$eval('hot-grid', (grid) => grid.updateComplete);
    return { page, faults, row: () => page.$eval('hot-grid', ({ hot }) => hot.getDataAtRow(0)) };
  }

  /** By a text that only it has, which have been downloaded: each library of functions, and the editor. */
  const downloaded = () => ALL_PARTS.filter((name) => fetched.some((path) => files[path]?.includes(name)));

  it('are not downloaded by a grid without any', async () => {
    const { row, faults } = await open('/plain');
    assert.deepEqual([await row(), downloaded(), faults], [[4, '=A1*2'], [], []]);
  });

  for (const [path, result, parts] of [
    ['/column', 5, []],
    ['/rounded', 1.3, ['NETWORKDAYS']],
    ['/formatted', 4, ['NETWORKDAYS', 'no_commas']],
  ]) {
    it(`come with no more than a column needs: ${path}`, async () => {
      const { row, faults } = await open(path);
      assert.deepEqual([await row(), downloaded(), faults], [[4, '=A1*2', result], parts, []]);
    });
  }

  it('are typed and worked out in cells', async () => {
    const { page, row, faults } = await open('/cells');
    await typeInto(page, 0, '=ROUND(GAMMA(4),0)+REGEXTEST("a","a")');
    assert.deepEqual([await row(), downloaded(), faults], [[7, 14], ALL_PARTS, []]);
  });
});
