import { expect } from '@open-wc/testing';
import { createGrid, frames, record, until } from '../../support/grid.js';

async function feed(flashChanges = { duration: 600_000 }) {
  const data = Array.from({ length: 200 }, (_, id) => ({ id, name: `S${id}`, price: id }));
  const columns = [{ data: 'name' }, { data: 'price', type: 'numeric' }];
  const grid = createGrid({ data, columns, rowId: 'id', flashChanges, columnSorting: true });
  await grid.updateComplete;
  return grid;
}

/** Each cell that is fading, with its text. */
const marked = (hot) =>
  [...hot.kit.frame.querySelectorAll('td')].filter((td) => td.getAnimations().length).map((td) => td.textContent);

describe('flashChanges', () => {
  it('marks the cells that have changed and the rows that are new, and no edit', async () => {
    const { hot } = await feed();
    hot.getPlugin('columnSorting').sort({ column: 1, sortOrder: 'asc' });
    hot.setDataAtCell(4, 0, 'Edited');
    const update = [
      { id: 1, name: 'S1', price: 2.5 },
      { id: 150, price: 0.5 },
    ];
    hot.applyTransaction({ update, add: [{ id: -1, name: 'New', price: -1 }] });
    expect(marked(hot)).to.deep.equal(['New', '-1', '0.5', '2.5']);
  });

  it('paints a rise and a fall in their own colours, or else in the common one', async () => {
    const grid = await feed();
    const { hot } = grid;
    grid.style.cssText += '--ht-flash-color: rgb(0, 0, 255); --ht-flash-up-color: rgb(0, 255, 0)';
    hot.applyTransaction({
      update: [
        { id: 1, name: 'A', price: 5 },
        { id: 2, price: 0 },
      ],
    });
    const colourAt = (row, col) => {
      hot.getCell(row, col).getAnimations()[0].currentTime = 0;
      return getComputedStyle(hot.getCell(row, col)).backgroundColor;
    };
    expect([colourAt(1, 0), colourAt(1, 1), colourAt(2, 1)]).to.deep.equal([
      'rgb(0, 0, 255)',
      'rgb(0, 255, 0)',
      'rgb(0, 0, 255)',
    ]);
    expect(hot.getCell(2, 1).classList.contains('ht-flash-down')).to.equal(true);
  });

  it('keeps a mark with its record through scrolling and removal', async () => {
    const { hot } = await feed();
    hot.applyTransaction({
      update: [
        { id: 2, name: 'Near' },
        { id: 150, name: 'Far' },
      ],
    });
    hot.applyTransaction({ remove: [{ id: 0 }] });
    expect(marked(hot)).to.deep.equal(['Near']);
    hot.scrollViewportTo({ row: 149 });
    await frames();
    expect(marked(hot)).to.deep.equal(['Far']);
  });

  it('leaves nothing behind when its time is up, or when it is turned off', async () => {
    const isClean = (hot) => !marked(hot).length && !hot.kit.frame.querySelector('.ht-flash');
    const brief = (await feed({ duration: 20 })).hot;
    brief.applyTransaction({ update: [{ id: 1, name: 'A' }] });
    expect(isClean(brief)).to.equal(false);
    await until(() => isClean(brief));

    const { hot } = await feed();
    hot.applyTransaction({ update: [{ id: 1, name: 'A' }] });
    hot.updateSettings({ flashChanges: false });
    expect(isClean(hot)).to.equal(true);
  });

  it('reports a duration that is none', async () => {
    const grid = await feed();
    const errors = record(grid, 'hot-error');
    grid.hot.updateSettings({ flashChanges: { duration: '1s' } });
    expect(errors[0].error.message).to.contain('flashChanges.duration must be a number');
  });
});
