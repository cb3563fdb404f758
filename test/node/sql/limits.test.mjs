// The handler's limits, exceeded as far as a request can, in a process with little memory.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';

test('with 128 MB of memory, the handler refuses each request that is past a limit', () => {
  const output = execFileSync(process.execPath, ['--max-old-space-size=128', 'test/node/sql/past-limits.mjs']);
  assert.deepEqual(JSON.parse(output), {
    rows: '400 A request may have 10,000 rows, and this has 1,000,000,000.',
    bytes: '400 A request may have 5 MB, and this has more.',
    conditions: '400 A request may have 100 conditions, and this has 101.',
    words: '400 A request may have 100 words in a search, and this has 2,000,000.',
    sort: '400 A request may have 100 entries in sort, and this has 100,000.',
    list: '400 A request may have 10,000 entries in by_value, and this has 2,000,000.',
    lists: '400 A request may have 30,000 values, and this has 40,000.',
    removals: '400 A request may have 10,000 entries in remove, and this has 2,000,000.',
    changes: '400 A request may have 10,000 rows, and this has 20,000.',
    nesting: '400 search must be text, a number, true or false, but it is an array of 1.',
    saves: '200',
  });
});
