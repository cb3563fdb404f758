import { expect } from '@open-wc/testing';
import 'hot-grid/all';
import { announced, faultsIn } from '../support/accessibility.js';
import { activeCell } from '../support/editing.js';
import { createGrid, record, sheetOf } from '../support/grid.js';
import { click, press } from '../support/input.js';
import { filter } from './outline/support.js';

const paged = (pagination, settings = {}) =>
  createGrid({ data: sheetOf(25, 2), height: 500, pagination, ...settings }).hot;
const drawn = (hot) => [...Array(hot.countRows()).keys()].filter((row) => hot.getCell(row, 0));
const barOf = (hot) => hot.kit.frame.getRootNode().querySelector('[part~=pagination]');
const button = (hot, name) => barOf(hot).querySelector(`[aria-label="${name} page"]`);

describe('pagination', () => {
  it('draws one page, whose rows keep their indexes', () => {
    const hot = paged({ pageSize: 4, initialPage: 2 });
    const pages = hot.getPlugin('pagination');
    expect([drawn(hot), hot.countRows(), hot.getDataAtCell(24, 0)]).to.eql([[4, 5, 6, 7], 25, 'A25']);
    pages.setPage(99);
    expect([drawn(hot), pages.getPaginationData()]).to.eql([[24], { currentPage: 7, totalPages: 7, pageSize: 4 }]);
    pages.prevPage();
    pages.setPageSize(7);
    expect([drawn(hot)[0], pages.getPaginationData().currentPage]).to.eql([14, 3]);
    hot.updateSettings({ pagination: false });
    expect([drawn(hot)[0], barOf(hot)]).to.eql([0, null]);
  });

  it('has a bar that works by pointer and by keys, and keeps focus at the last page', async () => {
    const turns = [];
    const hot = paged(true, { afterPageChange: (...pages) => turns.push(pages) });
    await click(button(hot, 'Next'));
    expect(barOf(hot).textContent).to.include('11–20 of 25').and.include('Page 2 of 3');
    button(hot, 'Next').focus();
    await press('Enter', 'Enter');
    expect([button(hot, 'Next').matches(':focus'), button(hot, 'Next').ariaDisabled, announced(hot)]).to.eql([
      true,
      'true',
      'Page 3 of 3',
    ]);
    const select = barOf(hot).querySelector('select');
    select.value = '50';
    select.dispatchEvent(new Event('change'));
    expect([turns, await faultsIn(hot)]).to.eql([
      [
        [1, 2],
        [2, 3],
        [3, 1],
      ],
      [],
    ]);
  });

  it('keeps the arrow keys on the page, turns by Page Down at its end, and goes to where an undo is', async () => {
    const hot = paged({ pageSize: 3 });
    hot.selectCell(1, 1);
    await press('Delete', 'ArrowDown', 'ArrowDown');
    expect(activeCell(hot)).to.eql([2, 1]);
    await press('PageDown', 'PageDown', 'PageDown');
    expect([activeCell(hot), drawn(hot)]).to.eql([
      [6, 1],
      [6, 7, 8],
    ]);
    await press('Control+z');
    expect([activeCell(hot), drawn(hot)]).to.eql([
      [1, 1],
      [0, 1, 2],
    ]);
    hot.selectCell(20, 0);
    expect([activeCell(hot), drawn(hot)]).to.eql([
      [20, 0],
      [18, 19, 20],
    ]);
  });

  it('follows a filter, and waits for data with its first page', () => {
    const hot = paged({ pageSize: 5, initialPage: 4 }, { data: [], columns: [{}, {}], filters: true });
    hot.loadData(sheetOf(25, 2));
    expect(drawn(hot)[0]).to.equal(15);
    filter(hot, 0, 'begins_with', 'A2');
    expect([drawn(hot), barOf(hot).textContent.includes('6–7 of 7')]).to.eql([[5, 6], true]);
  });

  it('has frozen rows on every page, and counts no hidden row or detail', () => {
    const hot = paged({ pageSize: 3 }, { fixedRowsTop: 1, hiddenRows: { rows: [2] }, detailRenderer: 'text' });
    hot.getPlugin('outline').expand(4);
    expect(drawn(hot)).to.eql([0, 1, 3, 4, 5]);
    hot.getPlugin('pagination').nextPage();
    expect(drawn(hot)).to.eql([0, 6, 7, 8]);
  });

  it('names a bad size, and keeps the one it had', () => {
    const hot = paged({ pageSize: 2 });
    const errors = record(hot.rootElement, 'hot-error');
    hot.updateSettings({ pagination: { pageSize: 0 } });
    expect([errors[0].error.message.includes('pagination.pageSize'), drawn(hot)]).to.eql([true, [0, 1]]);
    expect(() => hot.getPlugin('pagination').setPage('next')).to.throw('"next"');
  });
});
