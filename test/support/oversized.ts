// A program that reads the oversized input named on its command line, and prints the error.
import { Deflate } from 'fflate';
import { pastedTable } from '../../src/features/copy-paste/pasted-table.js';
import { readTable } from '../../src/files/read-table.js';
import { withFooter, written } from './parquet-files.js';
import { workbook, workbookParts, zip } from './workbooks.js';

const MB = 2 ** 20;
const rowsOf = (count, cells) => `<row>${cells}</row>`.repeat(count);

/** A sheet of 300 MB of spaces, in an archive that gives its packed size as its size. */
function understatedWorkbook() {
  const blocks = [];
  const deflater = new Deflate((block) => blocks.push(block));
  deflater.push(Buffer.alloc(MB, ' '));
  deflater.flush(true);
  const packed = Buffer.concat(Array(300).fill(blocks).flat());
  const archive = Buffer.from(zip({ ...workbookParts({ A: [] }), 'xl/worksheets/s0.xml': packed }, 0));
  const [directoryEntry, method, deflated] = [archive.indexOf('PK\x01\x02'), 10, 8];
  archive[directoryEntry + method] = deflated;
  return archive;
}

function sharedFormulaWorkbook() {
  const first = rowsOf(1, `<c><f t="shared" si="0">${'B1+'.repeat(2500)}1</f><v>1</v></c>`);
  return workbook({ A: { xml: first + rowsOf(40_000, '<c><f t="shared" si="0"/><v>1</v></c>') } });
}

/** Its last row group claims so many rows, of 20 columns. */
function parquetSaying(rows) {
  const columnData = Array.from({ length: 20 }, (_, col) => ({ name: `c${col}`, data: [1] }));
  return withFooter(written({ columnData }), ({ row_groups: groups }) => (groups.at(-1).num_rows = rows));
}

/** One packed text of a megabyte, which 300 row groups point at. The footer says that each takes a byte. */
function understatedParquet() {
  const file = written({ columnData: [{ name: 'text', data: [' '.repeat(MB)] }], codec: 'GZIP' });
  return withFooter(file, (metadata) => {
    metadata.row_groups[0].columns[0].meta_data.total_uncompressed_size = 1n;
    metadata.row_groups = Array(300).fill(metadata.row_groups[0]);
  });
}

const INPUTS = {
  'a file of too many bytes': () => readTable(new Uint8Array(257 * MB)),
  'a response that never ends': () =>
    readTable(new Response(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(MB)) }))),
  'a CSV with too many rows': () => readTable('a\n'.repeat(10_100_000)),
  'a CSV with too many rows, and quotes': () => readTable(`"a"\n${'a\n'.repeat(10_100_000)}`),
  'a CSV with too many columns': () => readTable('a,'.repeat(5_000_000)),
  'a CSV with a wide header over short rows': () => readTable(`${'a,'.repeat(10_000)}\n${'1,2\n'.repeat(100_000)}`),
  'JSON with too many records': () => readTable('{}\n'.repeat(10_100_000)),
  'a JSON list of too many records': () => readTable(`[${'{},'.repeat(10_100_000)}]`),
  'JSON with too many records, after long ones': () =>
    readTable(`{"a":"${'x'.repeat(MB)}"}\n${'{}\n'.repeat(10_100_000)}`),
  'a JSON object that wraps too many records': () => readTable(`{"page":1,"rows":[${'{},'.repeat(10_100_000)}]}`),
  'a JSON object of columns that are too long': () => readTable(`{"a":[${'1,'.repeat(10_100_000)}]}`),
  'JSON with too many columns': () => readTable(`[[${'{},'.repeat(10_000_000)}]]`),
  'JSON with too many cells': () => readTable(`[${'1,'.repeat(999)}1]\n`.repeat(101_000)),
  'a CSV with too many cells': () => readTable(`${'1,'.repeat(999)}1\n`.repeat(101_000)),
  'JSON that is nested too deeply': () => readTable('['.repeat(10_000_000)),
  'a workbook that is far larger than it says': () => readTable(understatedWorkbook()),
  'a workbook whose cells share a long formula': () => readTable(sharedFormulaWorkbook()),
  'a workbook with values far apart': () =>
    readTable(workbook({ A: { xml: rowsOf(10_000, '<c r="XFD"><v>1</v></c>') } })),
  'a Parquet file with too many rows': () => readTable(parquetSaying(2_000_000_000n)),
  'a Parquet file with too many cells': () => readTable(parquetSaying(9_000_000n)),
  'a Parquet file that is far larger than it says': () => readTable(understatedParquet()),
  'a paste of too many cells': () => pastedTable('a\n'.repeat(5_100_000), ''),
  'a pasted table with large spans': () => pastedTable('', '<td rowspan=1000 colspan=1000>'.repeat(1000)),
  'a pasted table with a tall span far along': () =>
    pastedTable('', `${'<td colspan=1000>'.repeat(1000)}<td rowspan=1000>${'<tr>'.repeat(999)}`),
};

try {
  await INPUTS[process.argv[2]]();
  console.log('no error');
} catch (error) {
  console.log(String(error));
}
