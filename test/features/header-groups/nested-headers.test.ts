import { expect } from '@open-wc/testing';
import { faultsIn } from '../../support/accessibility.js';
import { boxAt } from '../../support/geometry.js';
import { addToPage, createGrid, frames, record, scrollerOf, sheetOf, until } from '../../support/grid.js';
import { headersOf } from '../../support/header-groups.js';
import { click, drag } from '../../support/input.js';
import { choose, rightClick } from '../../support/menus.js';

const nestedHeaders = [
  ['', { label: 'All', colspan: 4 }],
  ['', { label: 'P', colspan: 2 }, { label: 'Q', colspan: 2 }],
  ['a', 'b', 'c', 'd', 'e'],
];

async function grouped(settings = {}) {
  const grid = createGrid({ data: sheetOf(3, 5), colWidths: 100, width: 700, nestedHeaders, ...settings });
  await grid.updateComplete;
  // Dragging is fetched by itself.
  await import('../../../src/features/layout/gestures.js');
  await frames();
  return grid.hot;
}

describe('nestedHeaders', () => {
  it('draws its rows, gives the last as the titles, and axe finds no fault', async () => {
    const hot = await grouped({ rowHeaders: true });
    expect(headersOf(hot)).to.deep.equal(['- All:4', '- P:2 Q:2', 'a b c d e']);
    expect([hot.getColHeader(1), hot.getCell(-3, 2).ariaColSpan]).to.deep.equal(['b', '4']);
    expect(await faultsIn(hot)).to.deep.equal([]);
    hot.updateSettings({ nestedHeaders: false, colHeaders: true });
    expect(headersOf(hot)).to.deep.equal(['A B C D E']);
  });

  it('wins over the titles that the element infers, and keeps those under a last row of groups', async () => {
    const hot = await grouped({ data: [{ x: 1, y: 2 }], nestedHeaders: [['First', '<b>']] });
    expect(headersOf(hot)).to.deep.equal(['First <b>']);
    hot.updateSettings({ nestedHeaders: [[{ label: 'Both', colspan: 2 }]] });
    expect(headersOf(hot).map((row) => row.toLowerCase())).to.deep.equal(['both:2', 'x y']);
  });

  it('names what is malformed, and keeps the headers that it had', async () => {
    const hot = await grouped();
    const errors = record(hot.rootElement, 'hot-error');
    hot.updateSettings({ nestedHeaders: [['A', 'B'], [{ label: 'Across', colspan: 2 }], []] });
    hot.updateSettings({ nestedHeaders: [[{ label: 'A', colspan: 0 }]] });
    expect(errors[0].error.message).to.include(
      'nestedHeaders[1][0] ("Across") lies partly under nestedHeaders[0][1] ("B")',
    );
    expect(errors[1].error.message).to.include('nestedHeaders[0][0].colspan must be a whole number from 1');
    expect(headersOf(hot)[1]).to.equal('- P:2 Q:2');
  });

  it('follows hiding and moving, with a header over each run of a group', async () => {
    const hot = await grouped({ hiddenColumns: { columns: [1] }, manualColumnMove: true });
    expect(headersOf(hot)).to.deep.equal(['- All:3', '- P Q:2', 'a c d e']);
    hot.getPlugin('manualColumnMove').moveColumn(4, 0);
    expect(headersOf(hot)).to.deep.equal(['All - All:2', 'Q - P Q', 'e a c d']);
  });

  it('takes in a column that is inserted within a group, and gets back one whose removal is undone', async () => {
    const hot = await grouped();
    hot.alter('insert_col_start', 3);
    expect(headersOf(hot)).to.deep.equal(['- All:5', '- P:2 - Q:2', 'a b c D d e']);
    hot.alter('remove_col', 1, 3);
    expect(headersOf(hot)).to.deep.equal(['- All:2', '- Q:2', 'a d e']);
    hot.undo();
    hot.undo();
    expect(headersOf(hot)).to.deep.equal(['- All:4', '- P:2 Q:2', 'a b c d e']);
  });

  it('moves a group by its header, which does not sort', async () => {
    const hot = await grouped({ manualColumnMove: true, columnSorting: true });
    await click(hot.getCell(-1, 1).querySelector('.relative'), { modifiers: ['Control'] });
    await click(hot.getCell(-2, 1));
    expect([hot.getSelected(), hot.getPlugin('columnSorting').isSorted()]).to.deep.equal([[[0, 1, 2, 2]], false]);
    await drag(hot.getCell(-2, 1), hot.getCell(-1, 4));
    expect(headersOf(hot)).to.deep.equal(['- All:4', '- Q:2 P:2', 'a d e b c']);
  });

  it("resizes a group's last column by the group's edge", async () => {
    const hot = await grouped({ manualColumnResize: true });
    const { right, top } = boxAt(hot, -2, 1);
    await drag({ x: right - 2, y: top + 10 }, { x: right + 48, y: top + 10 });
    expect(headersOf(hot).slice(1)).to.deep.equal(['- P:2.5 Q:2', 'a b c:1.5 d e']);
  });

  it('keeps a group that starts in frozen columns over the columns that show', async () => {
    const hot = await grouped({ fixedColumnsStart: 2, width: 352 });
    scrollerOf(hot).scrollLeft = 150;
    await until(() => headersOf(hot)[1] === '- P Q:2');
    expect(headersOf(hot)[0]).to.equal('- All:2.5');
  });

  it('has a context menu that acts on all the columns of a group', async () => {
    const hot = await grouped({ contextMenu: true, hiddenColumns: true });
    await choose(await rightClick(hot, -2, 3), 'Hide columns');
    expect(headersOf(hot)).to.deep.equal(['- All:2', '- P:2', 'a b c']);
  });
});

describe('<hot-column-group>', () => {
  it('nests to any depth, takes a template, and follows changes', async () => {
    const grid = addToPage(`<hot-grid data='[[1,2,3,4]]' col-widths="100" width="600">
      <hot-column header="a"></hot-column>
      <hot-column-group header="Outer">
        <template slot="header"><i>{{ value }}!</i></template>
        <hot-column header="b"></hot-column>
        <hot-column-group header="Inner" collapsed>
          <hot-column header="c"><template slot="renderer">c={{ value }}</template></hot-column>
          <hot-column header="d"></hot-column>
        </hot-column-group>
      </hot-column-group></hot-grid>`);
    await grid.updateComplete;
    expect(headersOf(grid.hot)).to.deep.equal(['- Outer!:2', '- - Inner', 'a b c']);

    const inner = grid.querySelector('[header=Inner]');
    inner.removeAttribute('collapsed');
    inner.settings = { header: 'New' };
    inner.lastElementChild.settings = { title: 'D' };
    await until(() => headersOf(grid.hot).join() === '- Outer!:3,- - New:2,a b c D');
    inner.querySelector('template').innerHTML = 'now {{ value }}';
    await until(() => grid.textContent.includes('now 3'));
    grid.querySelector('hot-column-group').remove();
    await until(() => headersOf(grid.hot).join() === 'a');
  });
});
