import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipKilobytes } from '../../../scripts/download-size.mjs';

/** Gzipped kB with every export in use, about 2% above the size. Raising one should be a decision. */
const BUDGETS = {
  'hot-grid': 157.9,
  'hot-grid/all': 160,
  'hot-grid/angular': 129.8,
  'hot-grid/angular-wrapper': 158.1,
  'hot-grid/base': 92.8,
  'hot-grid/bundle': 197.9,
  'hot-grid/cellTypes': 24.1,
  'hot-grid/csv': 15.7,
  'hot-grid/editors': 22.4,
  'hot-grid/i18n': 0.6,
  'hot-grid/kit': 8,
  'hot-grid/plugins': 33.6,
  'hot-grid/react': 129.3,
  'hot-grid/react-wrapper': 157.7,
  'hot-grid/registry': 51,
  'hot-grid/renderers': 19.6,
  'hot-grid/validators': 16.9,
};
/** What a page pays for the element alone. */
const ELEMENT_BUDGET = 125;

const { exports, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

async function assertFits(context, source, budget) {
  const size = await gzipKilobytes(source, Object.keys(peerDependencies));
  context.diagnostic(`${size} of ${budget} kB`);
  assert.ok(size <= budget, `${size} kB is over the budget of ${budget} kB.`);
}

test("import 'hot-grid' stays within its budget", (context) =>
  assertFits(context, "import 'hot-grid';", ELEMENT_BUDGET));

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
