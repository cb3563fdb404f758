import { expect } from '@open-wc/testing';
import { readTable, toCsv } from 'hot-grid/csv';
import { createEngine } from '../support/grid.js';

describe('toCsv', () => {
  it('writes back the file that was read, with its odd headers', async () => {
    const text = 'a,a,a.b,__proto__\r\n007,1.5,"x, ""y""\nz",\r\n008,-2," q ",true story\r\n';
    const { columns, data } = await readTable(text);
    expect(toCsv(createEngine({ columns, data, locale: 'de-DE' }))).to.equal(text);
  });

  it('leaves out what is hidden or may not be copied', () => {
    const hot = createEngine({ data: [['a', 'b', 'secret']], columns: [{}, {}, { copyable: false }] });
    hot.batch(() => hot.kit.cols.setHidden([0]));
    expect(toCsv(hot)).to.equal('b,\r\n');
    expect(toCsv(hot, { includeHidden: true })).to.equal('a,b,\r\n');
  });

  it('keeps formulas as text, in headers too, and leaves negative numbers alone', () => {
    const hot = createEngine({ data: [['=1+1'], ['@x'], ['-1+2'], ['-5'], [-5]], colHeaders: ['+h'] });
    expect(toCsv(hot, { newline: '\n' })).to.equal("'+h\n'=1+1\n'@x\n'-1+2\n-5\n-5\n");
    expect(toCsv(hot, { escapeFormulas: false, columnHeaders: false })).to.match(/^=1\+1/);
  });

  it('writes for a spreadsheet that uses decimal commas', () => {
    const hot = createEngine({ data: [[1.5, 'v1.5']] });
    expect(toCsv(hot, { delimiter: ';', decimalMark: ',', bom: true })).to.equal('\ufeff1,5;v1.5\r\n');
  });
});
