import { expect } from '@open-wc/testing';
import 'hot-grid/all';
import { toCsv } from 'hot-grid/csv';
import { toXlsx } from 'hot-grid/xlsx';
import { createGrid, record } from '../support/grid.js';

const columns = () => [
  { data: 'item', title: 'What' },
  { data: 'code', title: 'Code', type: 'dropdown', source: ['007', '042'] },
  { data: 'due', title: 'Due on', type: 'date' },
  { data: 'price', title: 'Price', type: 'numeric' },
];
const stock = () => [
  { item: 'Tea', code: '007', due: '2026-01-31', price: 1.5 },
  { item: 'Rye', code: '042', due: '2026-02-01', price: 20 },
];

async function open(contents, settings) {
  const grid = createGrid(settings);
  const loads = record(grid, 'hot-load');
  await grid.loadFile(new Blob([contents]));
  return { data: grid.data, warnings: loads.at(-1).warnings };
}

describe("a file whose headers are not the declared columns' keys", () => {
  for (const save of [toCsv, toXlsx]) {
    it(`opens as the records that ${save.name} saved`, async () => {
      const saved = await save(createGrid({ data: stock(), columns: columns() }).hot);
      expect(await open(saved, { columns: columns() })).to.eql({ data: stock(), warnings: [] });
    });
  }

  it('is matched in any case, and by colHeaders', async () => {
    const settings = { columns: [{ data: 'a' }, { data: 'price' }], colHeaders: ['Item', 'Cost'] };
    expect((await open('ITEM,Price,Note\nTea,2,x', settings)).data).to.eql([{ a: 'Tea', price: 2, Note: 'x' }]);
  });

  it('gives a header to the column that has it as its key, and to no other', async () => {
    const settings = { columns: [{ data: 'first', title: 'name' }, { data: 'name' }] };
    expect(await open('name,n\nTea,1', settings)).to.eql({
      data: [{ name: 'Tea', n: 1 }],
      warnings: ['The file has no column "first".'],
    });
  });

  it('gives two columns of one title a header each', async () => {
    const settings = { columns: ['net', 'gross'].map((data) => ({ data, title: 'Sum' })) };
    expect(await open('Sum,Sum\n1,2', settings)).to.eql({ data: [{ net: 1, gross: 2 }], warnings: [] });
  });
});
