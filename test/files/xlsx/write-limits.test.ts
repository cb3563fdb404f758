import { expect } from '@open-wc/testing';
import { readWorkbook } from 'hot-grid/xlsx';
import { CellWriter } from '../../../src/files/xlsx/write/cells.js';
import { ZipWriter } from '../../../src/files/xlsx/write/zip.js';
import { workbook } from '../../support/workbooks.js';

describe('writing a huge workbook', () => {
  it('keeps a million texts in memory, and writes the rest in their cells', async () => {
    const cells = new CellWriter();
    for (let number = 0; number < 1_000_000; number++) cells.strings.set(String(number), number);
    expect(cells.toXml('A1', { value: '7' }, 'plain')).to.equal('<c r="A1" t="s"><v>7</v></c>');
    const xml = `<row>${cells.toXml('A1', { value: ' a <b> ' }, 'plain')}</row>`;
    const { sheets } = await readWorkbook(workbook({ A: { xml } }));
    expect([sheets[0].rows, cells.strings.size]).to.eql([[[' a <b> ']], 1_000_000]);
  });

  it('stops at the 4 GB that the archive can count', () => {
    const zip = new ZipWriter();
    zip.startPart('sheet.xml', 'ab');
    zip.size = 2 ** 32 - 2;
    expect(() => zip.finish()).to.throw(RangeError, 'more than 4 GB');
  });
});
