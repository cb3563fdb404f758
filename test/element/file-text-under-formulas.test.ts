import { expect } from '@open-wc/testing';
import { toCsv } from 'hot-grid/csv';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { createGrid } from '../support/grid.js';

async function opened(contents) {
  const grid = createGrid({ formulas: true });
  expect(await grid.loadFile(new Blob([contents]))).to.equal(true);
  return grid.hot;
}

describe('the text of a file, in a grid with formulas', () => {
  it('keeps the apostrophes that a CSV has of its own, and saves the same file', async () => {
    const csv = "Town,'+/-\r\n's-Hertogenbosch,1\r\n'=1+1,2\r\n''=2,3\r\n',4\r\n";
    const hot = await opened(csv);
    expect(hot.getColHeader()).to.eql(['Town', '+/-']);
    expect(hot.getDataAtCol(0)).to.eql(["'s-Hertogenbosch", '=1+1', "'=2", "'"]);
    expect(toCsv(hot)).to.equal(csv);
  });

  it('stays text from Parquet, which has no formulas', async () => {
    const data = ["'s-Hertogenbosch", '=1+1', '=', null, 'Oslo'];
    const hot = await opened(parquetWriteBuffer({ columnData: [{ name: 'town', data, type: 'STRING' }] }));
    expect(hot.getDataAtCol(0)).to.eql(data);
  });
});
