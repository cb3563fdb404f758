import { expect } from '@open-wc/testing';
import { gzipSync } from 'fflate';
import { readTable } from 'hot-grid/csv';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { withFooter, written } from '../support/parquet-files.js';
import { failureOf } from '../support/workbooks.js';

async function column(schema, data, options = {}) {
  const elements = [
    { name: 'root', num_children: 1 },
    { name: 'v', repetition_type: 'OPTIONAL', ...schema },
  ];
  const table = await readTable(
    parquetWriteBuffer({ columnData: [{ name: 'v', data }], schema: elements, rowGroupSize: 2, ...options }),
  );
  return { ...table.columns[0], values: table.data.map(({ v }) => v), warnings: table.warnings };
}

describe('a Parquet file', () => {
  const moment = { type: 'INT64', converted_type: 'TIMESTAMP_MILLIS' };
  const CASES = {
    'text that looks like other things': [
      { type: 'BYTE_ARRAY', converted_type: 'UTF8' },
      ['007', '2024-01-31', null],
      'text',
    ],
    'truth values': [{ type: 'BOOLEAN' }, [true, null, false], 'checkbox'],
    'whole numbers': [{ type: 'INT64' }, [1n, null, -3n], 'numeric', [1, null, -3]],
    'long identifiers': [{ type: 'INT64' }, [1n, 9007199254740993n], 'text', ['1', '9007199254740993']],
    floats: [{ type: 'FLOAT' }, [0.1, 1234.5], 'numeric'],
    decimals: [{ type: 'INT32', converted_type: 'DECIMAL', scale: 2, precision: 9 }, [12.34], 'numeric'],
    days: [{ type: 'INT32', converted_type: 'DATE' }, [new Date('2024-02-29')], 'date', ['2024-02-29']],
    moments: [moment, [new Date('2024-02-29T23:30Z')], 'date', ['2024-02-29 23:30:00']],
    milliseconds: [moment, [new Date(0), new Date(5)], 'date', ['1970-01-01 00:00:00.000', '1970-01-01 00:00:00.005']],
    times: [{ type: 'INT32', converted_type: 'TIME_MILLIS' }, [52_200_000], 'time', ['14:30:00']],
    'nested values': [{ type: 'BYTE_ARRAY', converted_type: 'JSON' }, [{ a: [1] }], 'text', ['{"a":[1]}']],
  };
  for (const [name, [schema, data, type, values = data]] of Object.entries(CASES)) {
    it(`gives ${name}`, async () => expect(await column(schema, data)).to.deep.include({ type, values, warnings: [] }));
  }

  it('is unpacked, or refused with the name of its codec', async () => {
    const packed = (codec) => column({ type: 'INT32' }, [1, 2, 3], { codec, compressors: { [codec]: gzipSync } });
    expect((await packed('GZIP')).values).to.eql([1, 2, 3]);
    expect(await failureOf(packed('BROTLI'))).to.contain('packed with BROTLI');
  });

  it('keeps both of two columns with one name', async () => {
    const file = written({ columnData: ['a', 'b'].map((name) => ({ name, data: [name] })) });
    const { data } = await readTable(
      withFooter(file, ({ schema, row_groups: [group] }) => {
        schema[2].name = 'a';
        group.columns[1].meta_data.path_in_schema = ['a'];
      }),
    );
    expect(data).to.eql([{ a: 'a', a_2: 'b' }]);
  });

  it('may have as many columns as a grid', async () => {
    const columnData = Array.from({ length: 16_384 }, (_, col) => ({ name: `c${col}`, type: 'INT32', data: [col] }));
    const { columns, data } = await readTable(written({ columnData }));
    expect([columns.length, data[0].c16383]).to.eql([16_384, 16_383]);
  });

  it('is refused if it is cut short', async () => {
    const file = parquetWriteBuffer({ columnData: [{ name: 'v', data: [1, 2] }] });
    expect(await failureOf(readTable(file.slice(0, -9)))).to.contain('Parquet file is damaged or cut short');
  });
});
