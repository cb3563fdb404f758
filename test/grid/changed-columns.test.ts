import { expect } from '@open-wc/testing';
import { createGrid, sheetOf, until } from '../support/grid.js';
import { press, type } from '../support/input.js';

describe('a value on its way to a column that shifts', () => {
  for (const [action, expected] of [
    ['insert_col_start', [null, 'A1', 'new', 'C1']],
    ['remove_col', ['new', 'C1']],
  ]) {
    it(`lands there after a slow validator, and is undone there: ${action}`, () => {
      const answers = [];
      const { hot } = createGrid({ data: sheetOf(1, 3), validator: (value, answer) => void answers.push(answer) });
      hot.setDataAtCell(0, 1, 'new');
      hot.alter(action, 0);
      answers.pop()(true);
      expect(hot.getData()).to.eql([expected]);

      // The old value still waits for its verdict when the columns shift back.
      hot.undo();
      hot.undo();
      answers.pop()(true);
      expect(hot.getData()).to.eql(sheetOf(1, 3));
    });

    it(`lands there from an open editor: ${action}`, async () => {
      const { hot } = createGrid({ data: sheetOf(1, 3) });
      hot.selectCell(0, 1);
      await type('new');
      hot.alter(action, 0);
      await press('Enter');
      await until(() => !hot.kit.isEditing);
      expect(hot.getData()).to.eql([expected]);
    });
  }
});

describe('an edit in a column that has since got a formula', () => {
  it('is undone and done again in the record', async () => {
    const data = [{ size: 1, twice: 'old' }];
    const grid = createGrid({ data, columns: [{ data: 'size' }, { data: 'twice' }] });
    grid.hot.setDataAtCell(0, 1, 'new');
    grid.hot.updateSettings({ columns: [{ data: 'size' }, { data: 'twice', formula: '[size] * 2' }] });
    await until(() => grid.hot.getDataAtCell(0, 1) === 2);
    grid.hot.undo();
    expect([data[0].twice, grid.hot.getDataAtCell(0, 1)]).to.eql(['old', 2]);
    grid.hot.redo();
    expect(data[0].twice).to.equal('new');
  });
});
