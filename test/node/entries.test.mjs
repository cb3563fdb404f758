import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

const root = new URL('../../', import.meta.url);
const { name, exports } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));

for (const path of Object.keys(exports).filter((entry) => !/\*|\.(json|css)$/.test(entry))) {
  const specifier = name + path.slice(1);
  test(`${specifier} imports in plain Node`, async () => {
    const hasOnlyTypes = String(exports[path]).endsWith('/settings.js');
    assert.equal(Object.keys(await import(specifier)).length === 0, hasOnlyTypes);
  });
}
