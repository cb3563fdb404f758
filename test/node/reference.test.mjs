import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { referenceFiles } from '../../scripts/reference/files.mjs';

for (const [path, text] of referenceFiles()) {
  test(`${path} is what the source gives`, () => {
    const advice = 'Run `npm run reference`, and read the diff: nothing that was public may be gone or changed.';
    assert.ok(readFileSync(path, 'utf8') === text, `${path} is out of date. ${advice}`);
  });
}
