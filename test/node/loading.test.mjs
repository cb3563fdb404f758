// What the built package fetches, and when, as an application's bundler splits it.
import assert from 'node:assert/strict';
import { basename, resolve } from 'node:path';
import { after, before, test } from 'node:test';
import { build } from 'esbuild';
import { build as buildWithVite } from 'vite';
import { launchChromium } from '../../scripts/browsers.mjs';
import { AS_AN_APPLICATION } from '../../scripts/download-size.mjs';
import { serve, typeInto, visit } from '../support/site.mjs';

const PAGE = `<!doctype html><script type="module" src="/stdin.js"></script><hot-grid data='[[2], [1]]'></hot-grid>`;
let browser;

before(async () => (browser = await launchChromium()));
after(() => browser.close());

/** Opens a page whose script is `source`. `fetched` lists the files it asks for, and those that `isLost` picks are a 404. */
async function open(context, source, isLost = () => false) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: '.' },
    ...AS_AN_APPLICATION,
    format: 'esm',
    splitting: true,
  });
  const files = { '/': PAGE, ...Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text])) };
  const fetched = [];
  const site = await serve((path) => (isLost(files[path]) ? undefined : (fetched.push(files[path]), files[path])));
  context.after(() => site.close());
  return { ...(await visit(browser, site.url)), fetched };
}

const hasComments = (code) => code?.includes('htCommentTextArea');

/** Turns comments on. Says whether the plugin was there at once and after the update, and what the first cell shows. */
const turnOnComments = (page) =>
  page.$eval('hot-grid', async (grid) => {
    const errors = [];
    grid.addEventListener('hot-error', ({ detail }) => errors.push(detail.error.message));
    grid.toggleAttribute('comments');
    grid.data = [['new']];
    const isOn = () => grid.hot.getPlugin('comments')?.enabled ?? false;
    const atOnce = isOn();
    await grid.updateComplete;
    return { atOnce, later: isOn(), text: grid.hot.getCell(0, 0).textContent, errors };
  });

test('hot-grid fetches a feature when its attribute is first on', async (context) => {
  const { page, faults, fetched } = await open(context, "import 'hot-grid';");
  assert.equal(fetched.some(hasComments), false);
  assert.deepEqual(await turnOnComments(page), { atOnce: false, later: true, text: 'new', errors: [] });
  assert.equal(fetched.some(hasComments), true);
  assert.deepEqual(faults, []);
});

test('a feature that is missing from the server is reported, and the rows are drawn', async (context) => {
  const { page } = await open(context, "import 'hot-grid';", hasComments);
  const { errors, ...state } = await turnOnComments(page);
  assert.deepEqual(state, { atOnce: false, later: false, text: 'new' });
  assert.match(errors.join(), /^hot-grid: the feature "comments" could not be loaded/);
});

const AT_ONCE = {
  'hot-grid/all': "import 'hot-grid/all';",
  'the Handsontable constructor':
    "import Handsontable from 'hot-grid'; new Handsontable(document.createElement('div'));",
};
for (const [name, source] of Object.entries(AT_ONCE)) {
  test(`${name} has a feature at once`, async (context) => {
    const { page } = await open(context, source);
    assert.deepEqual(await turnOnComments(page), { atOnce: true, later: true, text: 'new', errors: [] });
  });
}

test('hot-grid/base has no feature that the app does not register', async (context) => {
  const { fetched } = await open(context, "import Handsontable from 'hot-grid/base'; console.log(Handsontable);");
  assert.deepEqual([fetched.some((code) => code.includes('htCore')), fetched.some(hasComments)], [true, false]);
});

test('hot-grid/core edits text, and has only the features that the app registers', async (context) => {
  const source = `import { registerPlugin } from 'hot-grid/core';
    import { UndoRedo } from 'hot-grid/plugins';
    registerPlugin(UndoRedo);`;
  const { page, faults, fetched } = await open(context, source);
  await page.$eval('hot-grid', (grid) => void (grid.settings = { undo: true, columnSorting: true }));
  await typeInto(page, 0, 'x');
  const state = await page.$eval('hot-grid', ({ hot }) => {
    const typed = hot.getDataAtCell(0, 0);
    hot.undo();
    return [typed, hot.getDataAtCell(0, 0), Boolean(hot.getPlugin('columnSorting'))];
  });
  assert.deepEqual([state, faults], [['x', 2, false], []]);
  assert.equal(
    fetched.some((code) => hasComments(code) || code.includes('sort-indicator')),
    false,
  );
});

/** The code that a page must load before it runs, as Vite builds `source`. */
async function firstLoadWithVite(source) {
  const input = resolve('app.js');
  const app = {
    name: 'app',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? source : null),
  };
  const { output } = await buildWithVite({
    configFile: false,
    logLevel: 'error',
    plugins: [app],
    build: { write: false, minify: false, rolldownOptions: { input } },
  });
  const first = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of first) for (const chunk of output) if (imports.includes(chunk.fileName)) first.add(chunk);
  return [...first].map(({ code }) => code).join('');
}

test('Vite too leaves a feature out of the first load, unless the app uses the constructor', async () => {
  const sources = ["import 'hot-grid';", AT_ONCE['the Handsontable constructor']];
  assert.deepEqual((await Promise.all(sources.map(firstLoadWithVite))).map(hasComments), [false, true]);
});
