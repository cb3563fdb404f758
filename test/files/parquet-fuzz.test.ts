import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readTable } from 'hot-grid/csv';
import { runs } from '../support/fuzz.mjs';
import { FILES, ROWS, withFooter, written } from '../support/parquet-files.js';
import { failureOf } from '../support/workbooks.js';

const DAMAGED = 'the Parquet file is damaged or cut short';
/** As the format writes numbers: about 2 ** 27, 2 ** 30 and 2 ** 31, and their negatives. */
const HUGE_NUMBERS = [0xfe, 0xff].flatMap((first) => [0, 7, 15].map((last) => [first, 0xff, 0xff, 0xff, last]));

async function expectTableOrClearError(bytes) {
  const table = await readTable(bytes, { format: 'parquet' }).catch(({ message }) => {
    expect(message).to.match(/^hot-grid: the (Parquet file is|(unpacked )?file comes to)/);
  });
  if (!table) return;
  const keys = table.columns.map(({ data }) => data);
  expect(table.data).to.have.length.of.at.most(ROWS);
  for (const record of table.data) {
    expect(Object.keys(record).sort()).to.eql(keys.toSorted());
    expect(Object.values(record)).not.to.include(undefined);
  }
}

function overwritten(whole, changes) {
  const bytes = whole.slice();
  for (const [at, patch] of changes) bytes.set(patch.slice(0, bytes.length - at), at);
  return bytes;
}

for (const [name, make] of Object.entries(FILES)) {
  describe(`a Parquet file ${name}`, () => {
    const whole = make();
    const places = fc.noBias(fc.nat(whole.length - 1));

    it('is read while it is whole', async () => expect((await readTable(whole)).data).to.have.length(ROWS));

    it('is refused when it is cut short', () =>
      fc.assert(
        fc.asyncProperty(places, async (end) => {
          expect(await failureOf(readTable(whole.subarray(0, end), { format: 'parquet' }))).to.contain(DAMAGED);
        }),
        runs(30),
      ));

    it('gives a table or a clear error when bytes are changed', () => {
      const patches = fc.oneof(fc.array(fc.nat(255), { minLength: 1, maxLength: 2 }), fc.constantFrom(...HUGE_NUMBERS));
      const changes = fc.array(fc.tuple(places, patches), { minLength: 1, maxLength: 2 });
      const check = (list) => expectTableOrClearError(overwritten(whole, list));
      return fc.assert(fc.asyncProperty(changes, check), runs(300));
    });

    it('gives a table or a clear error when bytes are missing from its middle', () => {
      const check = (at, count) => expectTableOrClearError(Uint8Array.from([...whole].toSpliced(at, count + 1)));
      return fc.assert(fc.asyncProperty(places, fc.nat(40), check), runs(40));
    });
  });
}

describe('a Parquet file with a huge number', () => {
  for (const name of ['not packed', 'with pages of version 1']) {
    it(`in any place gives a table or a clear error: ${name}`, async () => {
      const whole = FILES[name]();
      for (const at of whole.keys()) await expectTableOrClearError(overwritten(whole, [[at, HUGE_NUMBERS[2]]]));
    });
  }
});

describe('a Parquet file with a field of another type', () => {
  it('in the header of its first page gives a table or a clear error', async () => {
    const whole = written();
    for (let at = 4; at < 24; at++) {
      // The low half of a field's first byte is its type.
      for (let type = 0; type < 16; type++)
        await expectTableOrClearError(overwritten(whole, [[at, [(whole[at] & 0xf0) | type]]]));
    }
  });
});

describe('a Parquet file is refused if its footer', () => {
  const firstChunk = ({ row_groups: [group] }) => group.columns[0].meta_data;
  const CHANGES = {
    'has more rows than its pages': ({ row_groups: [group] }) => (group.num_rows = 1000n),
    'has fewer than no rows': ({ row_groups: [group] }) => (group.num_rows = -1n),
    'has lost a row group': ({ row_groups: groups }) => groups.pop(),
    'has lost a column of a row group': ({ row_groups: [group] }) => group.columns.pop(),
    'names a column in two ways': (metadata) => (firstChunk(metadata).path_in_schema = ['other']),
    'gives a column no bytes': (metadata) => (firstChunk(metadata).total_compressed_size = 0n),
    'has a column with fewer than no parts': ({ schema }) => (schema[1].num_children = -1),
  };
  for (const [name, change] of Object.entries(CHANGES)) {
    it(name, async () => expect(await failureOf(readTable(withFooter(written(), change)))).to.contain(DAMAGED));
  }
});
