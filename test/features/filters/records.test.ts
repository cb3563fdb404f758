import { expect } from '@open-wc/testing';
import { createGrid } from '../../support/grid.js';
import { click, press, type } from '../../support/input.js';

const table = () => [
  ['a', 3],
  ['b', 1],
  ['c', 2],
];
const create = (data) => createGrid({ data, columnSorting: true, filters: true }).hot;
const sort = (hot) => hot.getPlugin('columnSorting').sort({ column: 1, sortOrder: 'asc' });
function filter(hot) {
  hot.getPlugin('filters').addCondition(1, 'lt', [3]);
  hot.getPlugin('filters').filter();
}

describe('records under a sort and a filter', () => {
  for (const rearrange of [sort, filter]) {
    it(`a ${rearrange.name} during an edit never sends the value to another record`, async () => {
      const data = table();
      const hot = create(data);
      await click(hot.getCell(1, 0));
      await type('new');
      rearrange(hot);
      await press('Enter');
      expect(data).to.eql([
        ['a', 3],
        ['new', 1],
        ['c', 2],
      ]);
    });
  }

  it('hiding the edited record leaves the others alone', async () => {
    const data = table();
    const hot = create(data);
    await click(hot.getCell(0, 0));
    await type('new');
    filter(hot);
    await press('Enter');
    expect(data.slice(1)).to.eql(table().slice(1));
  });

  it('edit, sort, filter, undo restores the record, and cell settings follow theirs', () => {
    const data = table();
    const hot = create(data);
    hot.setCellMeta(2, 0, 'className', 'late');
    hot.setDataAtCell(0, 0, 'new');
    sort(hot);
    filter(hot);
    expect(hot.getDataAtCol(0)).to.eql(['b', 'c']);
    expect(hot.getCell(1, 0).className).to.equal('late');
    hot.undo();
    expect(data).to.eql(table());
  });
});
