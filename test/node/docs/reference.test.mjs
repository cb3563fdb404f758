import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { program } from '../../../scripts/reference/declarations.mjs';
import { PAGES } from '../../../scripts/reference/pages.mjs';

for (const name of ['settings', 'methods', 'hooks', 'element']) {
  test(`each row of docs/reference/${name}.md has a doc comment to show`, () => {
    assert.deepEqual(PAGES[name]().match(/^.*\| +\|$/gm) ?? [], []);
  });
}

test('each file that adds settings, hooks or plugins is reached by the published types', () => {
  const declarations = readdirSync('dist', { recursive: true }).filter((path) => path.endsWith('.d.ts'));
  const adding = declarations
    .map((path) => `dist/${path}`)
    .filter((path) => /^declare module/m.test(readFileSync(path, 'utf8')));
  assert.ok(adding.length);
  assert.deepEqual(
    adding.filter((path) => !program.getSourceFile(path)),
    [],
  );
});
