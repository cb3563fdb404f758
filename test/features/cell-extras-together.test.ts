// Comments, borders, results, hiding and trimming, beside the features that change what a row is.
import { expect } from '@open-wc/testing';
import { createLoadedGrid, record, sheetOf, textAt, until } from '../support/grid.js';
import { click, moveMouse, press, type } from '../support/input.js';
import { choose, itemIn, openMenu, rightClick } from '../support/menus.js';

const sales = () => ['North', 'South', 'North', 'South'].map((region, id) => ({ id, region, amount: id + 1 }));
const BILLION = {
  getRows: async ({ start, end }) => ({
    rows: sheetOf(end - start, 1).map((_, at) => ({ id: start + at })),
    total: 1e9,
  }),
};

describe('in a merged cell', () => {
  const settings = { mergeCells: [{ row: 1, col: 1, rowspan: 2, colspan: 2 }], contextMenu: true };
  beforeEach(() => moveMouse({ x: 790, y: 590 }));

  it('a comment is that of the cell that shows, from whichever side keys enter it', async () => {
    const grid = await createLoadedGrid({ data: sheetOf(5, 5), comments: true, ...settings });
    const box = grid.querySelector('.ht-comment');
    grid.hot.selectCell(2, 3);
    await press('ArrowLeft', 'Shift+F2');
    await type('Both');
    await press('Tab', 'ArrowRight', 'ArrowLeft');
    expect([grid.hot.getCellMeta(1, 1).comment, box.checkVisibility(), box.value]).to.eql([
      { value: 'Both' },
      true,
      'Both',
    ]);
  });

  it('a border runs along all of it', async () => {
    const { hot } = await createLoadedGrid({ data: sheetOf(5, 5), customBorders: true, ...settings });
    await choose(await rightClick(hot, 1, 1), 'Borders');
    await choose(await openMenu(hot, 1), 'Bottom');
    const [line, cell] = [hot.kit.frame.querySelector('.ht-cell-border'), hot.getCell(1, 1)].map((one) =>
      one.getBoundingClientRect(),
    );
    expect(line.bottom).to.be.closeTo(cell.bottom, 1);
    expect(line.width).to.be.closeTo(cell.width, 1);
  });
});

describe('under groups', () => {
  it("a group's row takes no comment, and trimmed records leave its count", async () => {
    const { hot } = await createLoadedGrid({ data: sales(), groupBy: 'region', comments: true, trimRows: [0] });
    expect([hot.getPlugin('comments').showAtCell(0, 0), hot.getRowInfo(0).group.count]).to.eql([false, 1]);
  });

  it('a hidden record stays hidden when its group closes and opens', async () => {
    const { hot } = await createLoadedGrid({ data: sales(), groupBy: 'region', hiddenRows: { rows: [2] } });
    hot.getPlugin('outline').collapse(0);
    hot.getPlugin('hiddenRows').hideRow(2);
    hot.getPlugin('outline').expand(0);
    expect(
      hot
        .getPlugin('hiddenRows')
        .getHiddenRows()
        .map((row) => hot.getRowInfo(row).record.id),
    ).to.eql([2, 1]);
  });
});

describe('under a transaction', () => {
  it('trimmed records stay out, and a result follows', async () => {
    const columnSummary = [{ type: 'sum', destinationRow: 3, destinationColumn: 2 }];
    const { hot } = await createLoadedGrid({ data: sales(), rowId: 'id', trimRows: [1], columnSummary });
    hot.applyTransaction({ remove: [{ id: 0 }], update: [{ id: 2, amount: 10 }], add: [{ id: 9, amount: 100 }] });
    expect([hot.getDataAtCol(0), textAt(hot, 1, 2)]).to.eql([[2, 3, 9], '112']);
  });
});

describe('with a data source', () => {
  it('the menu opens on a billion selected rows', async () => {
    const settings = { hiddenRows: true, comments: true, customBorders: true, contextMenu: true };
    const { hot } = await createLoadedGrid({
      dataSource: BILLION,
      rowId: 'id',
      columns: [{ data: 'id' }],
      ...settings,
    });
    await until(() => hot.getDataAtCell(1, 0) === 1);
    await click(hot.getCell(1, 0));
    hot.selectCell(1, 0, 1e9 - 1, 0, false);
    const menu = await rightClick(hot, 1, 0);
    expect(itemIn(menu, 'Hide rows')).to.exist;
    await choose(menu, 'Borders');
    expect(itemIn(await openMenu(hot, 1), 'Top').ariaChecked).to.equal('false');
  });

  for (const setting of [{ trimRows: [0] }, { columnSummary: [] }]) {
    const [name] = Object.keys(setting);
    it(`${name} is an error that names both`, async () => {
      const grid = await createLoadedGrid({ dataSource: BILLION });
      const errors = record(grid, 'hot-error');
      grid.hot.updateSettings(setting);
      await grid.updateComplete;
      expect(errors[0].error.message).to.include(`${name} cannot be used with dataSource`);
    });
  }
});
