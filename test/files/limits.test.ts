import { expect } from '@open-wc/testing';
import { readTable } from 'hot-grid/csv';
import { checkCells } from '../../src/files/limits.js';

const keys = (count) => Array.from({ length: count }, (_, index) => `k${index}`);
const withKeys = (count, valueOf) => Object.fromEntries(keys(count).map((key) => [key, valueOf(key)]));
const failure = (input) => readTable(input).then(() => 'no error', String);

describe('a small file that would fill the memory', () => {
  const ownKeys = keys(15_000).map((key) => JSON.stringify({ [key]: 1 }));
  const files = {
    'records with a key of their own': `[${ownKeys.join()}]`,
    'such records as JSON Lines': ownKeys.join('\n'),
    'such records in a wrapper': `{"items":[${ownKeys.join()}]}`,
    'such records by key': JSON.stringify(withKeys(15_000, (key) => ({ id: 1, [key]: 1 }))),
    'one long column beside many empty ones': JSON.stringify({ ...withKeys(15_000, () => []), long: keys(15_000) }),
    'one long array above many short ones': JSON.stringify([keys(15_000), ...keys(15_000).map(() => [1])]),
    'a wide header above short rows': `${keys(15_000).join()}\n${'1,2\n'.repeat(15_000)}`,
    'a wide header above empty rows': `${keys(15_000).join()}\n${'"",\n'.repeat(15_000)}`,
    'one wide row below short ones': `a,b\n${'1,2\n'.repeat(15_000)}${keys(15_000).join()}`,
  };
  for (const [name, text] of Object.entries(files)) {
    it(`is refused: ${name}`, async () => {
      expect(await failure(text)).to.match(/^RangeError.* rows by .* columns.*limit is 10,000,000 cells/);
    });
  }

  it('is read if its many columns have neither names nor values', async () => {
    const { columns, data } = await readTable(`a,b${','.repeat(15_000)}\n${'1,2\n'.repeat(15_000)}`);
    expect([columns.length, data.length]).to.eql([2, 15_000]);
  });

  it('is read within the limit, without a null for each key that a record lacks', async () => {
    const { columns, data } = await readTable(`[${ownKeys.slice(0, 1500).join()}]`);
    expect([columns.length, Object.keys(data[0]).length]).to.eql([1500, 1500]);
    expect({ ...data[7] }).to.eql({ k7: 1 });
  });

  it('does not repeat a very long key in many columns', async () => {
    const { columns } = await readTable(JSON.stringify([{ ['k'.repeat(100_000)]: withKeys(15_000, () => 1) }]));
    expect(columns.length).to.equal(1);
  });
});

it('lets a large file have a cell for each character, up to 100 million', () => {
  expect(() => checkCells(1_000_000, 100, 200_000_000)).not.to.throw();
  expect(() => checkCells(1_000_000, 101, 200_000_000)).to.throw('limit is 100,000,000 cells.');
  expect(() => checkCells(1_000_000, 30, 20_000_000)).to.throw('limit is 20,000,000 cells for a file of its size');
});

describe('deep nesting', () => {
  const shapes = {
    lists: (depth) => '['.repeat(depth) + ']'.repeat(depth),
    objects: (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`,
  };
  for (const [name, nested] of Object.entries(shapes)) {
    it(`of ${name} is read up to 500 levels, and refused beyond`, async () => {
      expect((await readTable(nested(500))).data.length).to.equal(1);
      expect(await failure(nested(501))).to.contain('on line 1. The limit is 500 levels');
      expect(await failure(nested(100_000))).to.contain('The limit is 500 levels');
    });
  }

  it('is not seen in text', async () => {
    const text = '['.repeat(1000);
    expect((await readTable(JSON.stringify([{ text }]))).data).to.eql([{ text }]);
  });
});
