import { expect } from '@open-wc/testing';
import { addToPage, createLoadedGrid, sheetOf } from '../../support/grid.js';
import { press } from '../../support/input.js';
import { choose, itemIn, rightClick } from '../../support/menus.js';

const drawn = (hot) => hot.kit.drawnCells().flatMap(({ col, element }) => (col === 0 ? element.textContent : []));
const create = async (settings) => (await createLoadedGrid({ data: sheetOf(5, 2), ...settings })).hot;

function filterBy(hot, ...condition) {
  const filters = hot.getPlugin('filters');
  filters.clearConditions();
  if (condition.length) filters.addCondition(0, ...condition);
  filters.filter();
}

describe('hiddenRows', () => {
  it('works as an attribute, also for data that comes later', async () => {
    const grid = addToPage(`<hot-grid row-headers hidden-rows='{"rows":[1],"indicators":true}'></hot-grid>`);
    await grid.updateComplete;
    grid.data = sheetOf(3, 1);
    const { hot } = grid;
    expect([drawn(hot), hot.getDataAtCell(1, 0)]).to.eql([['A1', 'A3'], 'A2']);
    expect([0, 2].map((row) => hot.getCell(row, -1).className)).to.eql(['beforeHiddenRow', 'afterHiddenRow']);
  });

  it('is passed over by keys and by a paste', async () => {
    const hot = await create({ hiddenRows: { rows: [1, 2] } });
    hot.selectCell(0, 0);
    await press('ArrowDown');
    expect(hot.getSelected()).to.eql([[3, 0, 3, 0]]);
    hot.selectCell(0, 0);
    hot.getPlugin('copyPaste').paste('x\ny');
    expect(hot.getDataAtCol(0)).to.eql(['x', 'A2', 'A3', 'y', 'A5']);
  });

  it('keeps a record hidden through a sort, and through changes while a filter has it', async () => {
    const hot = await create({ hiddenRows: { rows: [0] }, columnSorting: true, filters: true });
    const plugin = hot.getPlugin('hiddenRows');
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'desc' });
    expect(plugin.getHiddenRows()).to.eql([4]);
    filterBy(hot, 'neq', ['A1']);
    plugin.hideRow(0);
    expect(plugin.getHiddenRows()).to.eql([0]);
    filterBy(hot);
    expect(drawn(hot)).to.eql(['A4', 'A3', 'A2']);
  });

  it('tells its hooks, which can stop it, and changes nothing for a row that is not there', async () => {
    const heard = [];
    const beforeHideRows = (_, after) => !after.includes(4);
    const hot = await create({ hiddenRows: true, beforeHideRows, afterHideRows: (...change) => heard.push(change) });
    for (const rows of [[1], [4], [2, 9]]) hot.getPlugin('hiddenRows').hideRows(rows);
    expect(heard).to.eql([
      [[], [1], true, true],
      [[1], [1], false, false],
    ]);
  });

  it('hides and shows from the menu, but never the last row', async () => {
    const hot = await create({ hiddenRows: true, contextMenu: true });
    hot.selectCell(1, 0, 4, 0);
    await choose(await rightClick(hot, 1, 0), 'Hide rows');
    const menu = await rightClick(hot, 0, 0);
    expect([drawn(hot), itemIn(menu, 'Hide row').ariaDisabled]).to.eql([['A1'], 'true']);
    await choose(menu, 'Show rows');
    expect(drawn(hot)).to.have.length(5);
  });
});

describe('trimRows', () => {
  it('takes records out of the indexes and leaves them in the data', async () => {
    const hot = await create({ trimRows: [1, 3, 99] });
    expect([hot.getDataAtCol(0), hot.countSourceRows()]).to.eql([['A1', 'A3', 'A5'], 5]);
    hot.getPlugin('trimRows').untrimRow(3);
    expect(drawn(hot)).to.eql(['A1', 'A3', 'A4', 'A5']);
    hot.updateSettings({ trimRows: false });
    expect(drawn(hot)).to.have.length(5);
  });

  it('follows its records, beside a filter and a sort', async () => {
    const hot = await create({ trimRows: [2], filters: true, columnSorting: true });
    hot.alter('remove_row', 0);
    expect(hot.getPlugin('trimRows').getTrimmedRows()).to.eql([1]);
    filterBy(hot, 'neq', ['A4']);
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'desc' });
    expect(hot.getDataAtCol(0)).to.eql(['A5', 'A2']);
    filterBy(hot);
    expect(hot.getDataAtCol(0)).to.eql(['A5', 'A4', 'A2']);
  });

  it('applies its setting again to new data', async () => {
    const hot = await create({ trimRows: [0] });
    hot.getPlugin('trimRows').trimRow(1);
    hot.loadData(sheetOf(3, 1));
    expect(drawn(hot)).to.eql(['A2', 'A3']);
  });

  it('tells its hooks, which can stop it', async () => {
    const heard = [];
    const hear = (...change) => void heard.push(change);
    const hot = await create({
      trimRows: true,
      beforeTrimRow: (_, after) => !after.includes(4),
      afterTrimRow: hear,
      afterUntrimRow: hear,
    });
    const plugin = hot.getPlugin('trimRows');
    for (const rows of [[1], [4], [9]]) plugin.trimRows(rows);
    plugin.untrimAll();
    expect(heard).to.eql([
      [[], [1], true, true],
      [[1], [1], false, false],
      [[1], [], true, true],
    ]);
  });
});
