import { expect } from '@open-wc/testing';
import { toCsv } from 'hot-grid/csv';
import { announced, faultsIn } from '../../support/accessibility.js';
import { pasteInto, readClipboard } from '../../support/clipboard.js';
import { activeCell, draft } from '../../support/editing.js';
import { addToPage, createGrid, frames, record, scrollerOf, textAt, until } from '../../support/grid.js';
import { click, doubleClick, press, type } from '../../support/input.js';
import { choose, namesIn, openMenu } from '../../support/menus.js';
import { clickToggle, columns, filter, frozen, outlineOf, report, sales, sort } from './support.js';

const BY_REGION = 'East(2) .2 .5 West(3) .1 .3 .6 null(1) .4';
const grouped = (settings = {}) => report({ groupBy: 'region', ...settings }).hot;

describe('a group whose label is wider than the window', () => {
  for (const layoutDirection of ['ltr', 'rtl']) {
    it(`keeps its toggle in view, ${layoutDirection}`, async () => {
      const wide = ['city', 'region', 'id', 'amount'].map((data) => ({ data }));
      const hot = grouped({ columns: wide, width: 300, layoutDirection });
      await clickToggle(hot, 0);
      expect(hot.getRowInfo(0).expanded).to.equal(false);
      hot.scrollViewportTo({ col: 3 });
      await frames();
      const { left, right, top } = hot.getCell(0, 3).getBoundingClientRect();
      const window = scrollerOf(hot).getBoundingClientRect();
      expect(left < window.left || right > window.right).to.equal(true);
      await click({ x: hot.isRtl() ? window.right - 14 : window.left + 14, y: top + 14 });
      expect(hot.getRowInfo(0).expanded).to.equal(true);
    });
  }
});

describe('groups', () => {
  it('go in ascending order with blanks last, each under a row with its key, count and totals', () => {
    const hot = grouped({ columns: columns({ numericFormat: { style: 'currency', currency: 'USD' } }) });
    expect(outlineOf(hot)).to.equal(BY_REGION);
    expect([textAt(hot, 0, 0), textAt(hot, 0, 2), textAt(hot, 7, 0)]).to.eql(['East 2', '$250.00', '(Blank) 1']);
    expect([hot.getDataAtCell(3, 2), hot.getCell(0, 1) === hot.getCell(0, 0)]).to.eql([40, true]);
    expect(hot.getRowInfo(0)).to.eql({
      kind: 'group',
      level: 0,
      expanded: true,
      group: { prop: 'region', key: 'East', count: 2 },
    });
    expect([hot.getRowInfo(1), hot.getRowInfo(9)]).to.eql([{ kind: 'record', level: 1, record: hot.data[1] }, null]);
    expect([hot.data, toCsv(hot).trim().split('\r\n').length]).to.eql([sales(), 7]);
  });

  it('nest, also by a prop that no column shows, and go away again', () => {
    const hot = grouped({ groupBy: ['region', 'city'], columns: [{ data: 'amount', aggregate: 'sum' }] });
    expect(outlineOf(hot)).to.equal(
      'East(2) .Troy(2) ..2 ..5 West(3) .Bend(1) ..3 .Reno(2) ..1 ..6 null(1) .Nome(1) ..4',
    );
    expect(textAt(hot, 0, 0)).to.equal('East 2 · 250');
    hot.updateSettings({ groupBy: undefined });
    expect([outlineOf(hot), hot.kit.frame.querySelector('table').role]).to.eql(['1 2 3 4 5 6', 'grid']);
  });

  it('take equal dates, and a number and its text, as one key', () => {
    const keys = [new Date(5), 10, '', '10', new Date(5), undefined, 9];
    const { hot } = createGrid({ data: keys.map((key) => [key]), groupBy: [0], startCollapsed: true });
    expect([0, 1, 2, 3].map((row) => hot.getRowInfo(row).group).map(({ key, count }) => [key, count])).to.eql([
      [new Date(5), 2],
      [9, 1],
      [10, 2],
      [null, 2],
    ]);
  });

  it('are ordered by a sort of their own column or of a total, and cover what passes the filters', () => {
    const hot = grouped({ columnSorting: true, filters: true });
    sort(hot, 1, 'desc');
    expect(outlineOf(hot)).to.equal('West(3) .1 .3 .6 East(2) .2 .5 null(1) .4');
    sort(hot, 2, 'asc');
    expect(outlineOf(hot)).to.equal('null(1) .4 West(3) .1 .3 .6 East(2) .5 .2');
    sort(hot, 0, 'asc');
    expect(outlineOf(hot)).to.equal('East(2) .2 .5 West(3) .3 .1 .6 null(1) .4');
    filter(hot, 2, 'between', 20, 60);
    expect([outlineOf(hot), hot.getDataAtCol(2)]).to.eql(['East(1) .5 West(1) .3', [50, 50, 30, 30]]);
  });

  it('leave frozen and spare rows outside', () => {
    const hot = grouped({ fixedRowsTop: 1, minSpareRows: 1 });
    expect(outlineOf(hot)).to.equal('1 East(2) .2 .5 West(2) .3 .6 null(1) .4 record');
  });

  it('stay closed through a sort, a filter and new data', () => {
    const hot = grouped({ columnSorting: true, filters: true });
    hot.getPlugin('outline').collapse(0);
    sort(hot, 1, 'desc');
    filter(hot, 1, 'eq', 'West');
    filter(hot, 1);
    hot.loadData(sales().slice(0, 2));
    expect(outlineOf(hot)).to.equal('West(1) .1 +East(1)');
  });

  it('keep the selection on a group, and a range whole, through new data', () => {
    const hot = grouped();
    hot.selectCell(3, 2, 6, 2);
    hot.updateData(sales().reverse().slice(0, 5).concat(sales()[0]));
    expect(hot.getRowInfo(activeCell(hot)[0]).group.key).to.equal('West');
    hot.selectCell(3, 2, 6, 2);
    hot.updateData(structuredClone(hot.data));
    expect(hot.getSelected()).to.eql([[3, 2, 6, 2]]);
  });

  it('keep their rows in view while they are scrolled through', async () => {
    const data = Array.from({ length: 300 }, (_, id) => ({ id, region: id < 200 ? 'A' : 'B', amount: 1 }));
    const hot = grouped({ data });
    scrollerOf(hot).scrollTop = 2000;
    await until(() => hot.getFirstPartiallyVisibleRow() > 50);
    await frames();
    const below = (row) =>
      hot.getCell(row, 0).getBoundingClientRect().top - hot.getCell(-1, 0).getBoundingClientRect().bottom;
    expect(below(0)).to.be.closeTo(0, 2);
    await clickToggle(hot, 0);
    expect([hot.countRows(), below(0) > -2 && below(0) < 2]).to.eql([102, true]);
  });
});

describe('opening and closing a group', () => {
  for (const layoutDirection of ['ltr', 'rtl']) {
    it(`works by its toggle and by a double click (${layoutDirection})`, async () => {
      const grid = report({ groupBy: 'region', layoutDirection });
      const { hot } = grid;
      const events = record(grid, 'hot-expand');
      await click(hot.getCell(0, 0));
      expect(outlineOf(hot)).to.equal(BY_REGION);
      await clickToggle(hot, 3);
      expect(outlineOf(hot)).to.equal('East(2) .2 .5 +West(3) null(1) .4');
      await doubleClick(hot.getCell(3, 2));
      expect(events.map(({ row, expanded, group }) => [row, expanded, group.key])).to.eql([
        [3, false, 'West'],
        [3, true, 'West'],
      ]);
    });
  }

  it('works by Enter and Space, and is told to a screen reader', async () => {
    const hot = grouped({ rowHeaders: true, summaryRow: true });
    hot.selectCell(0, 0);
    await press('Enter');
    const row = () => hot.getCell(0, 0).parentElement;
    expect([row().ariaExpanded, row().ariaLevel, announced(hot), activeCell(hot)]).to.eql([
      'false',
      '1',
      'Collapsed',
      [0, 0],
    ]);
    await press('Space');
    expect([row().ariaExpanded, hot.getCell(1, 0).parentElement.ariaLevel, draft(hot)]).to.eql([
      'true',
      '2',
      undefined,
    ]);
    expect([row().closest('table').role, await faultsIn(hot)]).to.eql(['treegrid', []]);
  });

  it('keeps the selection on its record, or on the group that hides it', () => {
    const hot = grouped({ groupBy: ['region', 'city'] });
    const outline = hot.getPlugin('outline');
    hot.selectCell(8, 2);
    outline.collapse(0);
    expect(activeCell(hot)).to.eql([5, 2]);
    outline.collapseAll();
    expect([outlineOf(hot), activeCell(hot)]).to.eql(['+East(2) +West(3) +null(1)', [1, 2]]);
    outline.expand(1);
    expect(outlineOf(hot)).to.equal('+East(2) West(3) .+Bend(1) .+Reno(2) +null(1)');
    outline.expandAll();
    expect(hot.countRows()).to.equal(13);
  });

  it('reads no more records than it draws, and neither does an edit under totals', () => {
    let reads = 0;
    const data = Array.from({ length: 60_000 }, (_, id) => ({ id, kind: id % 3, amount: 1 }));
    const amount = (one, value) => (value === undefined ? (reads++, one.amount) : (one.amount = value));
    const hot = grouped({
      data,
      groupBy: 'kind',
      summaryRow: true,
      columns: [{ data: 'id' }, { data: amount, aggregate: 'sum' }],
    });
    reads = 0;
    hot.getPlugin('outline').collapse(20_001);
    hot.setDataAtCell(5, 1, 8);
    expect([hot.getDataAtCell(0, 1), hot.getPlugin('summaryRow').getValue(1)]).to.eql([20_007, 60_007]);
    expect(reads).to.be.below(1500);
  });
});

describe('editing in groups', () => {
  it('moves a record whose grouped value is typed, and the selection stays where the key took it', async () => {
    const hot = grouped();
    hot.selectCell(4, 1);
    await type('East');
    await press('Enter');
    expect(outlineOf(hot)).to.equal('East(3) .1 .2 .5 West(2) .3 .6 null(1) .4');
    expect([hot.getRowInfo(activeCell(hot)[0]).record.id, textAt(hot, 0, 2), textAt(hot, 4, 2)]).to.eql([
      3,
      '260',
      '30',
    ]);
    await press('Control+z');
    expect([outlineOf(hot), activeCell(hot)]).to.eql([BY_REGION, [4, 1]]);
  });

  it('does the same when a reducer hands frozen data back', async () => {
    const grid = report({ groupBy: 'region', data: undefined });
    let state = (grid.data = frozen(sales()));
    grid.addEventListener(
      'hot-change',
      ({
        detail: {
          changes: [
            {
              record: { id },
              prop,
              newValue,
            },
          ],
        },
      }) => {
        grid.data = state = frozen(state.map((one) => (one.id === id ? { ...one, [prop]: newValue } : one)));
      },
    );
    grid.hot.selectCell(4, 1);
    await type('East');
    await press('Enter');
    expect([grid.hot.getRowInfo(activeCell(grid.hot)[0]).record.id, state[0].region]).to.eql([3, 'East']);
  });

  it('has copy, paste and Delete pass over the group rows', async () => {
    const hot = grouped();
    hot.selectCell(2, 2, 4, 2);
    await press('Control+c');
    expect((await readClipboard()).text).to.equal('50\n10');
    await pasteInto(hot, { 'text/plain': 'North\t1\nNorth\t2' }, 2, 1);
    expect(outlineOf(hot)).to.equal('East(1) .2 North(2) .1 .5 West(2) .3 .6 null(1) .4');
    hot.selectColumns(2);
    await press('Delete');
    expect([hot.data.length, new Set(hot.getDataAtCol(2))]).to.eql([6, new Set([null])]);
  });

  it("puts a new row in its neighbour's group, in one step to undo", () => {
    const hot = grouped({ groupBy: ['region', 'city'] });
    hot.alter('insert_row_below', 3);
    expect(hot.getRowInfo(4).record).to.eql({ id: null, region: 'East', city: 'Troy', amount: null });
    hot.undo();
    expect(hot.data).to.eql(sales());
  });

  it('follows records that the app changed in place, at render()', () => {
    const hot = grouped({ summaryRow: true });
    Object.assign(hot.data[3], { region: 'East', amount: 5 });
    hot.render();
    expect([textAt(hot, 0, 0), textAt(hot, 0, 2), hot.getPlugin('summaryRow').getValue(2)]).to.eql([
      'East 3',
      '255',
      295,
    ]);
  });
});

describe('the groupBy setting', () => {
  it('is changed from the column menu, which outlasts the same settings given again', async () => {
    const grid = report({ groupBy: [], dropdownMenu: true });
    const events = record(grid, 'hot-group');
    const { hot } = grid;
    hot.selectCell(0, 1);
    await press('Alt+ArrowDown');
    await choose(await openMenu(hot), 'Group by this column');
    grid.settings = { ...grid.settings, groupBy: [] };
    expect([outlineOf(grid.hot), events]).to.eql([BY_REGION, [{ groupBy: ['region'] }]]);
    hot.selectCell(1, 1);
    await press('Alt+ArrowDown');
    const menu = await openMenu(hot);
    expect(namesIn(menu)).to.include('Collapse all groups');
    await choose(menu, 'Group by this column');
    expect(hot.countRows()).to.equal(6);
  });

  it('names an unknown prop or aggregate, and keeps what it had', () => {
    const grid = report({ groupBy: 'region' });
    const errors = record(grid, 'hot-error');
    const { hot } = grid;
    hot.updateSettings({ groupBy: ['regoin'] });
    hot.updateData(sales());
    expect(errors.map(({ error }) => error.message)).to.eql([
      'hot-grid: groupBy must be a prop of the columns or the records, but it is "regoin".',
    ]);
    expect(() => hot.updateSettings({ columns: columns({ aggregate: 'total' }) })).to.throw(
      /columns\[2].aggregate.*"total"/,
    );
    expect(() => hot.getPlugin('outline').setGroupBy('nope')).to.throw('"nope"');
    hot.updateSettings({ groupBy: 'region', nestedRows: true });
    expect([outlineOf(hot), errors[1].error.message]).to.eql([
      BY_REGION,
      'hot-grid: groupBy and nestedRows cannot be used together.',
    ]);
  });

  it('may come later with startCollapsed, and says why rows cannot be moved', () => {
    const grid = report({ manualRowMove: true });
    const errors = record(grid, 'hot-error');
    grid.hot.updateSettings({ groupBy: 'region', startCollapsed: true });
    expect([outlineOf(grid.hot), grid.hot.getPlugin('manualRowMove').moveRow(0, 1)]).to.eql([
      '+East(2) +West(3) +null(1)',
      false,
    ]);
    expect(errors[0].error.message).to.match(/manualRowMove.*groupBy/);
  });

  it('makes an editable, totalled report from HTML alone', async () => {
    const grid = addToPage(`<hot-grid data='${JSON.stringify(sales())}' group-by='["region"]' summary-row>
      <hot-column data="city" width="200"></hot-column>
      <hot-column data="amount" type="numeric" aggregate="sum">
        <template slot="summary">{{ prop }}={{ value }}</template>
      </hot-column>
      <template slot="group">{{ prop }} {{ value }}: {{ count }} at {{ level }}, {{ expanded ? 'open' : 'shut' }}</template>
    </hot-grid>`);
    await grid.updateComplete;
    const { hot } = grid;
    hot.selectCell(1, 1);
    await type('1');
    await press('Enter');
    await clickToggle(hot, 0);
    expect([textAt(hot, 0, 0), textAt(hot, 0, 1)]).to.eql(['region East: 2 at 0, shut', 'amount=51']);
    expect([hot.getCell(0, 0).part.contains('group'), hot.getCell(0, 1).part.contains('summary')]).to.eql([true, true]);
  });
});

describe('values that their column shows alike', () => {
  const countsOf = (column, keys) => {
    const data = keys.map((key) => ({ key }));
    const { hot } = createGrid({ data, columns: [{ data: 'key', ...column }], groupBy: 'key' });
    const rows = Array.from({ length: hot.countRows() }, (_, row) => row);
    return rows.filter((row) => hot.getRowInfo(row).group).map((row) => textAt(hot, row, 0));
  };

  it('are one group for a day, whether it is text or a Date at any hour', () => {
    const days = [new Date(2030, 0, 5, 10), new Date(2030, 0, 5, 23), '2030-01-05', '2030-01-06', 'soon'];
    expect(countsOf({ type: 'date' }, days)).to.eql(['2030-01-05 3', '2030-01-06 1', 'soon 1']);
  });

  it('are one group for a number, however it is written', () => {
    expect(countsOf({ type: 'numeric' }, [1.5, '1.50', 2])).to.eql(['1.5 2', '2 1']);
    expect(countsOf({ type: 'text' }, ['1.5', '1.50'])).to.have.length(2);
  });

  it('are one group of blanks, with spaces and empty lists', () => {
    expect(countsOf({}, [' ', [], null, 'a'])).to.eql(['a 1', '(Blank) 3']);
  });
});
