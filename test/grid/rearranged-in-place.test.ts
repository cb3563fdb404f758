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
      it(`C7: reaches no other record when ${what}, ${rowId ? 'with' : 'without'} rowId`, async () => {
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
