import { expect } from '@open-wc/testing';
import { createEngine, sheetOf } from '../support/grid.js';

describe('writing', () => {
  it('leaves alone the data that lies past maxRows and maxCols', () => {
    const hot = createEngine({ data: sheetOf(2, 2), maxRows: 1, maxCols: 1 });
    hot.selectCell(0, 0);
    hot.getPlugin('copyPaste').paste('w\tx\ny\tz');
    expect(hot.data.join(' ')).to.equal('w,B1 A2,B2');
  });

  it('takes the invalid mark off a cell whose validator is gone', () => {
    const hot = createEngine({ data: [[1]], type: 'numeric' });
    hot.setDataAtCell(0, 0, 'many');
    hot.updateSettings({ type: 'text' });
    hot.setDataAtCell(0, 0, 'few');
    expect(hot.getCell(0, 0).matches('.htInvalid')).to.equal(false);
  });

  for (const immutable of [false, true]) {
    it(`undoes the first value that an accessor stored${immutable ? ' in an immutable record' : ''}`, () => {
      const name = (record, value) => (value === undefined ? record.name : (record.name = value));
      const hot = createEngine({ data: [{}], columns: [{ data: name }], immutable });
      hot.setDataAtCell(0, 0, 'Rope');
      hot.undo();
      expect(hot.getDataAtCell(0, 0)).to.equal(null);
    });
  }

  it('reports a setter that throws, and tells of the rest as one step to undo', () => {
    const data = [1, 2].map((size) => ({
      size,
      get double() {
        return this.size * 2;
      },
    }));
    const [errors, told] = [[], []];
    const hot = createEngine({ data });
    hot.addHook('afterError', (error, cell) => (errors.push(cell), false));
    hot.addHook('afterChange', (changes) => told.push(changes.map(([, prop]) => prop)));
    hot.populateFromArray(0, 0, [
      [5, 6],
      [7, 8],
    ]);
    expect([errors, told]).to.eql([[0, 1].map((row) => ({ row, col: 1 })), [['size', 'size']]]);
    hot.undo();
    expect(hot.getDataAtCol(0)).to.eql([1, 2]);
  });

  it('lets beforeChange edit, drop and add changes', () => {
    const hot = createEngine({ data: sheetOf(1, 3) });
    hot.addHook('beforeChange', (changes) => {
      changes[0][3] = 'edited';
      changes[1] = null;
      changes.push([0, 2, null, 'added']);
    });
    hot.populateFromArray(0, 0, [['x', 'y']]);
    expect(hot.getData()).to.eql([['edited', 'B1', 'added']]);
  });

  it('does not grow the table for a vetoed change', () => {
    const hot = createEngine({ data: [['a']], beforeChange: () => false });
    hot.setDataAtCell(3, 3, 'x');
    expect(hot.getData()).to.eql([['a']]);
  });

  it('grows past the end, up to maxRows', () => {
    const hot = createEngine({ data: [['a']], maxRows: 2 });
    hot.populateFromArray(1, 1, [['x'], ['y']]);
    expect(hot.data).to.eql([
      ['a', null],
      [null, 'x'],
    ]);
  });

  it('makes new records from dataSchema, each with objects of its own', () => {
    const hot = createEngine({ data: [], dataSchema: { size: 1, name: { first: null } }, minSpareRows: 1 });
    hot.setDataAtRowProp(0, 'name.first', 'x');
    expect(hot.data).to.eql([
      { size: 1, name: { first: 'x' } },
      { size: 1, name: { first: null } },
    ]);
  });

  it('repeats values over an area, skipping read-only cells, and shifts cells down', () => {
    const hot = createEngine({ data: sheetOf(3, 1), cell: [{ row: 1, col: 0, readOnly: true }] });
    hot.populateFromArray(0, 0, [['x']], 2, 0);
    hot.populateFromArray(2, 0, [['y']], null, null, null, 'shift_down');
    expect(hot.getDataAtCol(0)).to.eql(['x', 'A2', 'y', 'x']);
  });

  it('marks an invalid value at once, and refuses it under allowInvalid: false', () => {
    const hot = createEngine({ data: [['1', '2']], validator: /\d/, columns: [{}, { allowInvalid: false }] });
    hot.populateFromArray(0, 0, [['x', 'y']]);
    expect(hot.getData()).to.eql([['x', '2']]);
    expect(hot.getCellMeta(0, 0).valid).to.equal(false);
  });

  describe('over a value that waits for its validator', () => {
    const neverForSlow = (value, answer) => void (value !== 'slow' && answer(true));

    it('applies the rest of the older write when the newer one fails', () => {
      const hot = createEngine({ data: sheetOf(1, 2), validator: neverForSlow });
      hot.populateFromArray(0, 0, [['slow', 'rest']]);
      hot.addHookOnce('afterValidate', () => {
        throw new Error('broken');
      });
      expect(() => hot.setDataAtCell(0, 0, 'newer')).to.throw('broken');
      expect(hot.getData()).to.eql([['A1', 'rest']]);
    });

    it('applies the rest of the older write when the newer edit is cancelled', () => {
      const hot = createEngine({ data: sheetOf(1, 2), validator: neverForSlow, allowInvalid: false });
      hot.populateFromArray(0, 0, [['slow', 'rest']]);
      hot.selectCell(0, 0);
      const editor = hot.getActiveEditor();
      editor.beginEditing();
      editor.setValue('slow');
      editor.finishEditing();
      hot.destroyEditor(true);
      expect(hot.getData()).to.eql([['A1', 'rest']]);
    });

    it('wins over every older value of that cell', () => {
      const hot = createEngine({ data: [['a']], validator: neverForSlow });
      hot.setDataAtCell([
        [0, 0, 'first'],
        [0, 0, 'slow'],
      ]);
      hot.setDataAtCell(0, 0, 'newer');
      expect(hot.getData()).to.eql([['newer']]);
    });
  });
});
