import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { filesLoadedAtOnce, gzipKilobytes } from '../../../scripts/download-size.mjs';

/** Gzipped kB with every export in use, a little above the size. Raising one should be a decision. */
const BUDGETS = {
  'hot-grid': 250.9,
  'hot-grid/all': 251.5,
  'hot-grid/angular': 161.4,
  'hot-grid/angular-wrapper': 254.4,
  'hot-grid/base': 116.8,
  'hot-grid/bundle': 306,
  'hot-grid/cellTypes': 24.3,
  'hot-grid/core': 105.3,
  'hot-grid/csv': 19.8,
  'hot-grid/editors': 22.6,
  'hot-grid/formulas': 152.3,
  'hot-grid/i18n': 95.5,
  'hot-grid/kit': 10.7,
  'hot-grid/plugins': 120.8,
  'hot-grid/react': 161.8,
  'hot-grid/react-wrapper': 254.7,
  'hot-grid/registry': 134.5,
  'hot-grid/renderers': 22.2,
  'hot-grid/source': 1,
  'hot-grid/sql': 9.1,
  'hot-grid/validators': 17.2,
  'hot-grid/xlsx': 74.1,
};
/** What a page pays for the element alone. */
const ELEMENT_BUDGETS = {
  'hot-grid': 157.4,
  'hot-grid/all': 222,
  'hot-grid/core': 104.4,
};

const { exports, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

async function assertFits(context, source, budget) {
  const size = await gzipKilobytes(source, Object.keys(peerDependencies));
  context.diagnostic(`${size} of ${budget} kB`);
  assert.ok(size <= budget, `${size} kB is over the budget of ${budget} kB.`);
}

for (const [entry, budget] of Object.entries(ELEMENT_BUDGETS)) {
  test(`import '${entry}' stays within its budget`, (context) => assertFits(context, `import '${entry}';`, budget));
}

test("import 'hot-grid' has none of the features that it fetches", async () => {
  const list = readFileSync('src/features/lazy.ts', 'utf8');
  const fetched = [...list.matchAll(/import\('\.\/(.*?)'\)/g)].map(([, path]) => `dist/features/${path}`);
  const atOnce = await filesLoadedAtOnce("import 'hot-grid';");
  assert.ok(fetched.length > 0 && atOnce.includes('dist/features/lazy.js'));
  assert.deepEqual(
    fetched.filter((path) => atOnce.includes(path)),
    [],
  );
});

for (const [entry, budget] of Object.entries(BUDGETS)) {
  test(`all of ${entry} stays within its budget`, (context) =>
    assertFits(context, `import * as all from '${entry}'; console.log(all);`, budget));
}

test('each entry point that has code has a budget', () => {
  const hasCode = ([path, target]) => !/\*|\.json$/.test(path) && target !== exports['./settings'];
  const entries = Object.entries(exports)
    .filter(hasCode)
    .map(([path]) => `hot-grid${path.slice(1)}`);
  assert.deepEqual(entries.sort(), Object.keys(BUDGETS));
});
