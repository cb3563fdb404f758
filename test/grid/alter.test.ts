import { expect } from '@open-wc/testing';
import { createEngine, sheetOf } from '../support/grid.js';

describe('alter', () => {
  for (const [values, expected] of [
    [
      ['insert_row_above', 1],
      ['A1', null, 'A2', 'A3'],
    ],
    [
      ['insert_row_below', 1],
      ['A1', 'A2', null, 'A3'],
    ],
    [['insert_row'], ['A1', 'A2', 'A3', null]],
    [['remove_row'], ['A1', 'A2']],
    [['remove_row', 1, 9], ['A1']],
    [
      [
        'remove_row',
        [
          [0, 1],
          [2, 1],
        ],
      ],
      ['A2'],
    ],
    [
      ['insert_col_start', 0],
      [null, 'A1', 'B1'],
    ],
    [
      ['insert_col_end', 0],
      ['A1', null, 'B1'],
    ],
    [['insert_col'], ['A1', 'B1', null]],
    [['remove_col', 0], ['B1']],
  ]) {
    it(`takes ${JSON.stringify(values)}`, () => {
      const hot = createEngine({ data: sheetOf(3, 2) });
      hot.alter(...values);
      expect(values[0].includes('row') ? hot.getDataAtCol(0) : hot.getDataAtRow(0)).to.eql(expected);
    });
  }

  it('leaves short rows as they were when a new column is undone', () => {
    const actions = [];
    const hot = createEngine({ data: [['a', 'b', 'c'], ['d']], afterActions: (step) => void actions.push(...step) });
    hot.alter('insert_col_start', 2);
    actions[0].undo();
    expect(hot.data).to.eql([['a', 'b', 'c'], ['d']]);
  });

  it('brings back spare rows and columns', () => {
    const hot = createEngine({ data: [['a']], minSpareRows: 1, minSpareCols: 1 });
    hot.alter('remove_row');
    hot.alter('remove_col');
    expect(hot.getData()).to.eql([
      ['a', null],
      [null, null],
    ]);
  });
});
