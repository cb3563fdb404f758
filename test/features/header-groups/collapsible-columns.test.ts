import { expect } from '@open-wc/testing';
import { announced, faultsIn } from '../../support/accessibility.js';
import { pasteInto } from '../../support/clipboard.js';
import { createGrid, sheetOf } from '../../support/grid.js';
import { headersOf } from '../../support/header-groups.js';
import { click, press } from '../../support/input.js';
import { choose, openMenu } from '../../support/menus.js';

const headers = () => [
  [{ label: 'All', colspan: 4 }],
  [{ label: 'P', colspan: 2 }, { label: 'Q', colspan: 2 }, 'R'],
  ['a', 'b', 'c', 'd', 'e'],
];

async function collapsible(settings = {}) {
  const grid = createGrid({
    data: sheetOf(3, 5),
    colWidths: 100,
    nestedHeaders: headers(),
    collapsibleColumns: true,
    ...settings,
  });
  await grid.updateComplete;
  return grid.hot;
}

const titles = (hot) => headersOf(hot)[2];
const buttonAt = (hot, row, col) => hot.getCell(row, col).querySelector('button');

describe('collapsibleColumns', () => {
  it('folds a group to its first column by its button, and the groups within are as they were left', async () => {
    const hot = await collapsible();
    await click(buttonAt(hot, -2, 2));
    expect([titles(hot), hot.getCell(-2, 2).ariaExpanded, announced(hot)]).to.deep.equal([
      'a b c e',
      'false',
      'Q collapsed',
    ]);
    expect([hot.getSelected(), buttonAt(hot, -2, 4), await faultsIn(hot)]).to.deep.equal([undefined, null, []]);
    await click(buttonAt(hot, -3, 0));
    expect(titles(hot)).to.equal('a e');
    await click(buttonAt(hot, -3, 0));
    expect(titles(hot)).to.equal('a b c e');
  });

  it('works by keys alone: from a cell, on a header, and in the column menu', async () => {
    const hot = await collapsible({ navigableHeaders: true, dropdownMenu: true });
    hot.selectCell(0, 1);
    await press('Control+g');
    expect([titles(hot), hot.getSelected()]).to.deep.equal(['a c d e', [[0, 0, 0, 0]]]);
    await press('ArrowUp', 'ArrowUp', 'Enter');
    expect(titles(hot)).to.equal('a b c d e');
    await press('Alt+ArrowDown');
    await choose(await openMenu(hot), 'Collapse All');
    expect(titles(hot)).to.equal('a e');
  });

  it('is only for the listed groups, and a choice outlives the same settings given again', async () => {
    const collapsibleColumns = [
      { row: -2, col: 0, collapsed: true },
      { row: -2, col: 2, collapsible: false },
    ];
    const hot = await collapsible({ collapsibleColumns });
    expect([titles(hot), buttonAt(hot, -2, 2), buttonAt(hot, -3, 0)]).to.deep.equal(['a c d e', null, null]);
    await click(buttonAt(hot, -2, 0));
    hot.updateSettings({ nestedHeaders: headers().with(2, ['x', 'b', 'c', 'd', 'e']) });
    expect(titles(hot)).to.equal('x b c d e');
  });

  it('keeps apart from hidden columns', async () => {
    const hot = await collapsible({ hiddenColumns: true });
    const plugin = hot.getPlugin('collapsibleColumns');
    plugin.collapseSection({ row: -3, col: 0 });
    hot.getPlugin('hiddenColumns').hideColumn(0);
    expect(titles(hot)).to.equal('b e');
    plugin.expandAll();
    expect(titles(hot)).to.equal('b c d e');
    plugin.collapseAll();
    hot.updateSettings({ collapsibleColumns: false });
    expect(titles(hot)).to.equal('b c d e');
  });

  it('runs hooks, which can stop it', async () => {
    const heard = [];
    const hot = await collapsible({
      afterColumnCollapse: (...values) => heard.push(values),
      beforeColumnExpand: () => false,
    });
    const plugin = hot.getPlugin('collapsibleColumns');
    plugin.collapseSection({ row: -2, col: 3 });
    plugin.collapseSection({ row: -2, col: 4 });
    plugin.expandAll();
    expect(heard).to.deep.equal([
      [[], [3], true, true],
      [[3], [3], false, false],
    ]);
    expect(titles(hot)).to.equal('a b c e');
  });

  it('keeps a paste out of the columns that are folded away', async () => {
    const hot = await collapsible({ collapsibleColumns: [{ row: -2, col: 0, collapsed: true }] });
    await pasteInto(hot, { 'text/plain': '1\t2' }, 0, 0);
    expect(hot.getDataAtRow(0).join()).to.equal('1,B1,2,D1,E1');
  });
});
