import { expect } from '@open-wc/testing';
import { createGrid } from '../support/grid.js';
import { click, type } from '../support/input.js';
import { people } from '../support/records.js';

const CHANGES = [
  ['one above is removed', (data) => data.shift(), [1]],
  ['one is added above', (data) => data.unshift({ id: 9 }), [1]],
  ['the array is reversed', (data) => data.reverse(), [1]],
  ['it is replaced by a copy', (data) => (data[1] = { ...data[1] }), [1]],
  ['it is removed', (data) => data.splice(1, 1), []],
];

describe('an open edit, when the owner changes the array in place and renders', () => {
  for (const rowId of [undefined, 'id']) {
    for (const [what, change, ids] of CHANGES) {
      it(`reaches no other record when ${what}, ${rowId ? 'with' : 'without'} rowId`, async () => {
        const data = people(4);
        const { hot } = createGrid({ data, rowId });
        await click(hot.getCell(1, 3));
        await type('draft');
        change(data);
        hot.render();
        hot.kit.finishEditing();
        expect(data.filter(({ note }) => note === 'draft').map(({ id }) => id)).to.eql(ids);
      });
    }
  }
});

describe('an array that the owner rearranges in place', () => {
  const TELLINGS = {
    'render()': ({ hot }) => hot.render(),
    'updateData()': ({ hot }) => hot.updateData(hot.data),
    'assigning it': (grid) => void Object.assign(grid, { data: grid.data }).hot,
  };
  for (const [how, tell] of Object.entries(TELLINGS)) {
    for (const count of [4, 10_001]) {
      it(`keeps an open edit on its record, after ${how}, among ${count}`, async () => {
        const grid = createGrid({ data: people(count) });
        grid.hot.selectCell(1, 3);
        await type('draft');
        grid.data.reverse();
        tell(grid);
        grid.hot.kit.finishEditing();
        expect(grid.data.filter(({ note }) => note === 'draft').map(({ id }) => id)).to.eql([1]);
      });
    }

    it(`takes cell settings, filters and the selection along, and undo changes no other record, after ${how}`, () => {
      const grid = createGrid({ data: people(4), filters: true });
      const { hot, data } = grid;
      hot.getPlugin('filters').addCondition(0, 'lt', [2]);
      hot.getPlugin('filters').filter();
      hot.setCellMeta(0, 1, 'className', 'late');
      hot.setDataAtCell(0, 1, 'Edited');
      hot.selectCell(0, 1);
      data.reverse();
      tell(grid);
      hot.undo();
      expect([hot.getDataAtCol(0), hot.getCell(1, 1).matches('.late.current')]).to.eql([[1, 0], true]);
      expect(data[0].name).to.equal('Name 3');
    });

    it(`lets undo change no other record among 10,001, after ${how}`, () => {
      const grid = createGrid({ data: people(10_001) });
      const { hot, data } = grid;
      hot.setDataAtCell(0, 1, 'Edited');
      [data[0], data[7]] = [data[7], data[0]];
      tell(grid);
      hot.undo();
      expect([data[0].name, data[7].name]).to.eql(['Name 7', 'Edited']);
    });

    it(`keeps its history when it only grew at the end, after ${how}`, () => {
      const grid = createGrid({ data: people(2) });
      grid.hot.alter('insert_row_above', 0);
      grid.hot.setDataAtCell(1, 1, 'Edited');
      grid.data.push({ id: 9, name: 'New' });
      tell(grid);
      grid.hot.undo();
      grid.hot.undo();
      expect(grid.hot.getDataAtCol(1)).to.eql(['Name 0', 'Name 1', 'New']);
    });
  }
});
