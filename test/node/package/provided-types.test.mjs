import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { test } from 'node:test';

/** The declaration files that one brings along, itself included. */
function reachedFrom(path, reached = new Set()) {
  if (reached.has(path)) return reached;
  reached.add(path);
  for (const [, other] of readFileSync(path, 'utf8').matchAll(/(?:from |import |import\()['"](\.[^'"]*)\.js['"]/g)) {
    reachedFrom(posix.join(posix.dirname(path), `${other}.d.ts`), reached);
  }
  return reached;
}

test('an import path whose types mention the grid brings the class along, also when it is the only one imported', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const files = Object.values(exports).map((target) => target.types ?? target.replace(/\.js$/, '.d.ts'));
  const mentioning = [...new Set(files)]
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => ({ file, reached: reachedFrom(posix.normalize(file)) }))
    .filter(({ reached }) => reached.has('dist/api/provided.d.ts'));
  assert.ok(mentioning.length > 10);
  const lacking = mentioning.filter(({ reached }) => !reached.has('dist/grid/grid.d.ts'));
  assert.deepEqual(
    lacking.map(({ file }) => file),
    [],
  );
});
