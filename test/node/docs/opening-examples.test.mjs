import assert from 'node:assert/strict';
import { once } from 'node:events';
import { after, before, describe, it } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import { httpSource } from 'hot-grid/source';
import { launchChromium } from '../../../scripts/browsers.mjs';
import { PAGES } from '../../support/docs.mjs';
import { openApp, openingBlocksOf, openingExampleOf, TUTORIAL } from '../../support/examples.mjs';
import { poolOf } from '../../support/databases.mjs';

const SERVER = 'docs/sql.md';
/** The index, and the pages that are about the project and not about using it. */
const WITHOUT_EXAMPLE = ['docs/README.md', 'docs/architecture.md', 'docs/performance.md'];
const pages = PAGES.filter(
  (path) => /^docs\/[^/]+$/.test(path) && ![...WITHOUT_EXAMPLE, TUTORIAL, SERVER].includes(path),
);

/** Runs in the page. A cell's content may be in the page, so the values are those of the drawn cells. */
function isEveryGridDrawn() {
  const grids = [...document.querySelectorAll('hot-grid')].filter(({ hot }) => hot?.countRows());
  if (!grids.length) return document.querySelector('.handsontable td')?.textContent;
  return grids.every(({ hot }) => hot.getCell(0, 0)) && grids[0].hot.getData(0, 0, 1, 1).flat().some(Boolean);
}

describe('the example that opens a page', () => {
  let browser;
  before(async () => (browser = await launchChromium()));
  after(() => browser?.close());

  for (const path of pages) {
    it(`draws a grid with data, and warns of nothing, in ${path}`, async (test) => {
      const { page, faults, close } = await openApp(browser, openingExampleOf(path));
      test.after(close);
      const failed = new Promise((done) => page.once('pageerror', done));
      if (!faults.length) await Promise.race([page.waitForFunction(isEveryGridDrawn), failed]);
      assert.deepEqual(faults, []);
    });
  }

  it(`serves and saves the table in ${SERVER}`, async (test) => {
    const codeIn = (language) => openingBlocksOf(SERVER).find((block) => block.language === language).code;
    const database = await PGlite.create();
    test.after(() => database.close());
    await database.exec(codeIn('sql'));

    // PGlite stands in for the reader's PostgreSQL server, and the system chooses the port.
    globalThis.examplePool = poolOf(database);
    process.env.PORT = '0';
    const moduleOf = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
    const pg = moduleOf('export function Pool() { return examplePool; }');
    const code = codeIn('js').replace(
      /(?<=from )'(.*)'/g,
      (_, name) => `"${name === 'pg' ? pg : import.meta.resolve(name)}"`,
    );
    const { server } = await import(moduleOf(code));
    test.after(() => server.close().closeAllConnections());
    if (!server.listening) await once(server, 'listening');

    const source = httpSource(`http://127.0.0.1:${server.address().port}/api/orders`);
    await source.save({ add: [], update: [{ id: 1, values: { paid: true }, previous: { paid: false } }], remove: [] });
    const { rows } = await source.getRows({ start: 0, end: 100 });
    assert.deepEqual(rows, [{ id: 1, customer: 'North shop', amount: 120, due: '2030-01-31', paid: true }]);
  });
});
