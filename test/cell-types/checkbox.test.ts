import { expect } from '@open-wc/testing';
import { activeCell, draft, sheet } from '../support/editing.js';
import { record, textAt } from '../support/grid.js';
import { click, doubleClick, press, type } from '../support/input.js';

const boxes = (values, column = {}, settings = {}) =>
  sheet({
    data: values.map((done) => ({ done, task: 'Wash' })),
    columns: [{ data: 'done', title: 'Done', type: 'checkbox', ...column }, { data: 'task' }],
    ...settings,
  });
const box = (hot, row) => hot.getCell(row, 0).querySelector('input');

describe('checkbox cells', () => {
  it('toggle on the first click, and leave the keys with the grid', async () => {
    const hot = boxes(['no', 'no'], { checkedTemplate: 'yes', uncheckedTemplate: 'no' });
    await click(box(hot, 0));
    expect([hot.getDataAtCell(0, 0), box(hot, 0).checked]).to.eql(['yes', true]);
    await press('ArrowDown', 'Space');
    expect(hot.getDataAtCol(0)).to.eql(['yes', 'yes']);
    expect(box(hot, 1).ariaLabel).to.equal('Done, row 2');
  });

  it('toggle together by Space and Enter, but for read-only ones', async () => {
    const hot = boxes([true, null, false], {}, { cell: [{ row: 2, col: 0, readOnly: true }] });
    hot.selectCell(0, 0, 2, 1);
    await press('Space');
    expect(hot.getDataAtCol(0)).to.eql([true, true, false]);
    await press('Enter');
    await click(box(hot, 2));
    expect(hot.getDataAtCol(0)).to.eql([false, false, false]);
    expect(hot.getDataAtCol(1)).to.eql(['Wash', 'Wash', 'Wash']);
    expect(activeCell(hot)).to.eql([2, 0]);
  });

  it('are unchecked by Delete, in one change with the other cells', async () => {
    const hot = boxes([true]);
    const sizes = [];
    hot.addHook('afterChange', (changes) => void sizes.push(changes.length));
    hot.selectCell(0, 1, 0, 0);
    await press('Delete');
    expect([hot.getDataAtRow(0), sizes]).to.eql([[false, null], [2]]);
  });

  it('ignore typing, and toggle by a double click beside the box', async () => {
    const hot = boxes([false]);
    hot.selectCell(0, 0);
    await type('x');
    expect([draft(hot), hot.getDataAtCell(0, 0)]).to.eql([undefined, false]);
    await doubleClick(hot.getCell(0, 0));
    expect(hot.getDataAtCell(0, 0)).to.equal(true);
  });

  it('go on showing the data when a change is refused', async () => {
    const hot = boxes([false], {}, { beforeChange: () => false });
    await click(box(hot, 0));
    expect(box(hot, 0).checked).to.equal(false);
  });

  it('stay as they are, by click and by key, when beforeBeginEditing says no', async () => {
    const asked = [];
    const hot = boxes([false, false], {}, { beforeBeginEditing: (row) => (asked.push(row), row !== 0) });
    await click(box(hot, 0));
    await press('Space', 'Enter', 'ArrowDown', 'Space');
    expect([hot.getDataAtCol(0), box(hot, 0).checked]).to.eql([[false, true], false]);
    expect(asked).to.eql([0, 0, 0, 1]);
  });

  for (const key of ['Space', 'Enter', 'Delete']) {
    it(`report the limit once when ${key} is pressed on too many cells`, async () => {
      const data = Array.from({ length: 5001 }, () => [true]);
      const hot = sheet({ data, columns: Array.from({ length: 1000 }, () => ({ type: 'checkbox', width: 50 })) });
      const errors = record(hot.rootElement, 'hot-error');
      hot.selectCell(0, 0, 5000, 999);
      await press(key);
      expect(errors.map(({ error }) => error.message)).to.eql([
        'hot-grid: the selection comes to 5,001,000 cells, and the limit is 5,000,000 cells.',
      ]);
      expect(data[0]).to.eql([true]);
    });
  }

  it('read pasted text, and mark what is neither value', () => {
    const hot = boxes([null, null, null, null]);
    hot.populateFromArray(0, 0, [['TRUE'], ['false'], ['1'], ['maybe']]);
    expect(hot.getDataAtCol(0)).to.eql([true, false, true, 'maybe']);
    expect([textAt(hot, 3, 0), hot.getCell(3, 0).title]).to.eql(['maybe', 'This is neither true nor false.']);
  });

  for (const separated of [false, true]) {
    it(`toggle by their ${separated ? 'separated' : 'wrapping'} label`, async () => {
      const hot = boxes([false, false], { label: { property: 'task', position: 'before', separated } });
      expect(box(hot, 0).labels[0].textContent).to.equal('Wash');
      await click(box(hot, 0).labels[0]);
      await press('ArrowDown', 'Enter');
      expect(hot.getDataAtCol(0)).to.eql([true, true]);
    });
  }
});
