import { expect } from '@open-wc/testing';
import { createEngine, sheetOf, until } from '../support/grid.js';

describe('data and settings', () => {
  it('takes a number as a source column of an object, to write as to read', () => {
    const hot = createEngine({ data: [{ item: 'Rope', count: 2 }] });
    hot.setSourceDataAtCell(0, 1, 9);
    expect([hot.data, hot.getSourceDataAtCell(0, 1)]).to.eql([[{ item: 'Rope', count: 9 }], 9]);
  });

  it('reads and writes keys, dotted paths and accessors in place', () => {
    const data = [{ id: 1, name: { first: 'a' }, size: 2 }];
    const size = (record, value) => (value === undefined ? record.size : (record.size = value));
    const hot = createEngine({ data, columns: [{ data: 'id' }, { data: 'name.first' }, { data: size }] });
    expect(hot.getData()).to.eql([[1, 'a', 2]]);
    hot.populateFromArray(0, 0, [[5, 'b', 6]]);
    expect(data).to.eql([{ id: 5, name: { first: 'b' }, size: 6 }]);
  });

  it('a __proto__ key or path leaves Object.prototype alone', () => {
    for (const immutable of [false, true]) {
      for (const path of ['__proto__.stray', 'constructor.prototype.stray', '__proto__']) {
        const hot = createEngine({ data: [{}], columns: [{ data: path }], immutable });
        hot.setDataAtCell(0, 0, 'x');
        expect(hot.getDataAtCell(0, 0)).to.equal('x');
        expect({}.stray).to.equal(undefined);
      }
    }
  });

  it('replaces a frozen row', () => {
    const hot = createEngine({ data: Object.freeze(sheetOf(2, 1).map(Object.freeze)) });
    hot.setDataAtCell(1, 0, 'x');
    expect(hot.getData()).to.eql([['A1'], ['x']]);
  });

  it('keeps selection and cell meta on their records by rowId', () => {
    const hot = createEngine({ data: [{ id: 1 }, { id: 2 }], rowId: 'id' });
    hot.selectCell(0, 0);
    hot.setCellMeta(0, 0, 'note', 'x');
    hot.updateData([{ id: 2 }, { id: 1 }]);
    expect(hot.getSelected()).to.eql([[1, 0, 1, 0]]);
    expect(hot.getCellMeta(1, 0).note).to.equal('x');
  });

  it('cascades from the grid through columns and cell to cells', () => {
    const hot = createEngine({
      data: sheetOf(3, 2),
      note: 'grid',
      columns: [{ note: 'column' }, {}],
      cell: [1, 2].map((row) => ({ row, col: 0, note: 'cell' })),
      cells: (row) => (row === 2 ? { note: 'cells' } : {}),
    });
    expect(hot.getCellMeta(0, 1).note).to.equal('grid');
    expect([0, 1, 2].map((row) => hot.getCellMeta(row, 0).note)).to.eql(['column', 'cell', 'cells']);
  });

  it('keeps a spare row under the last value', () => {
    const hot = createEngine({ data: sheetOf(1, 1), minSpareRows: 1 });
    hot.setDataAtCell(1, 0, 'x');
    expect(hot.getData()).to.eql([['A1'], ['x'], [null]]);
  });

  it('lets the newer value win when slow validators answer out of order', async () => {
    const answers = [];
    const hot = createEngine({ data: [['a']], validator: (_, answer) => void answers.push(answer) });
    hot.setDataAtCell(0, 0, 'older');
    hot.setDataAtCell(0, 0, 'newer');
    for (const answer of answers.reverse()) answer(true);
    await until(() => hot.getDataAtCell(0, 0) !== 'a');
    expect(hot.getDataAtCell(0, 0)).to.equal('newer');
  });

  for (const [settings, message] of [
    [{ data: 'words' }, /data.*words/],
    [{ columns: [{ type: 'numerik' }] }, /numerik/],
    [{ renderer: 'txet' }, /txet/],
  ]) {
    it(`refuses ${JSON.stringify(settings)} and keeps what it had`, () => {
      const hot = createEngine({ data: sheetOf(1, 2) });
      expect(() => hot.updateSettings(settings)).to.throw(message);
      expect(hot.getData()).to.eql(sheetOf(1, 2));
    });
  }
});
