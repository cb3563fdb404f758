import { expect } from '@open-wc/testing';
import { toCsv } from 'hot-grid/csv';
import { templateOf } from '../../element/templates/support.js';
import { activeCell } from '../../support/editing.js';
import { addToPage, createGrid, textAt } from '../../support/grid.js';
import { click, itInChromium, press, tap, type } from '../../support/input.js';
import { columns, outlineOf, report, sales, sort, toggleIn } from './support.js';

const grouped = (settings = {}) => report({ groupBy: 'region', ...settings }).hot;
const parts = () => [
  {
    id: 'a',
    amount: 1,
    __children: [
      { id: 'b', amount: 2 },
      { id: 'c', amount: 4 },
    ],
  },
  { id: 'd', amount: 8 },
];

describe('groups, with other features', () => {
  it('have the fill handle pass over their rows, and search find only records', () => {
    const hot = grouped({ search: true });
    hot.selectCell(2, 2);
    hot.getPlugin('autofill').fillTo(5, 2);
    expect(hot.getDataAtCol(2)).to.eql([250, 200, 50, 100, 50, 50, null, 4, 4]);
    expect(
      hot
        .getPlugin('search')
        .query('East')
        .map(({ row }) => row),
    ).to.eql([1, 2]);
  });

  it('put their label in the first column that shows, wherever that is moved', () => {
    const hot = grouped({ hiddenColumns: { columns: [0] }, manualColumnMove: true, summaryRow: true });
    expect(textAt(hot, 0, 1)).to.equal('East 2');
    hot.getPlugin('manualColumnMove').moveColumn(2, 0);
    expect([textAt(hot, 0, 0), hot.getDataAtCell(0, 0)]).to.eql(['East 2 · 250', 250]);
  });

  it('let rows grow under autoRowSize', () => {
    const data = sales();
    data[1].city = 'long '.repeat(20);
    const hot = grouped({ data, autoRowSize: true, detailRenderer: templateOf('<div style="height: 50px"></div>') });
    hot.getPlugin('outline').expand(2);
    const boxes = [0, 1, 2, 3, 4].map((row) => hot.getCell(row, 0).parentElement.getBoundingClientRect());
    expect(boxes.slice(1).map(({ top }, row) => Math.round(top - boxes[row].bottom))).to.eql([0, 0, 0, 0]);
    expect([boxes[1].height > 60, boxes[3].height > 50, boxes[4].height < 35]).to.eql([true, true, true]);
  });

  it('keep an open edit with its record while a group above it closes', async () => {
    const hot = grouped();
    hot.selectCell(5, 2);
    await type('77');
    hot.getPlugin('outline').collapse(0);
    await press('Enter');
    expect([hot.data[2].amount, hot.getDataAtCell(1, 2), activeCell(hot)]).to.eql([77, 87, [4, 2]]);
  });

  it('save an open edit to its own record when that is folded away', async () => {
    const hot = grouped();
    hot.selectCell(1, 2);
    await type('77');
    hot.getPlugin('outline').collapse(0);
    expect([hot.data.map(({ amount }) => amount), activeCell(hot)]).to.eql([
      [10, 77, 30, 4, 50, null],
      [0, 2],
    ]);
  });

  it('leave the selection on the cell that a click chose, when that saves a grouped value', async () => {
    const hot = grouped();
    hot.selectCell(6, 1);
    await type('East');
    await click(hot.getCell(4, 2));
    expect([hot.getRowInfo(activeCell(hot)[0]).record.id, hot.getRowInfo(0).group.count]).to.eql([1, 3]);
  });

  it('follow a transaction', () => {
    const hot = grouped({ columnSorting: true, summaryRow: true });
    sort(hot, 2, 'desc');
    hot.applyTransaction({
      update: [{ id: 4, region: 'West', amount: 900 }],
      add: [{ id: 7, region: 'Up', amount: 1 }],
      remove: [{ id: 5 }],
    });
    expect(outlineOf(hot)).to.equal('West(4) .4 .3 .1 .6 East(1) .2 Up(1) .7');
    expect([textAt(hot, 0, 2), hot.getPlugin('summaryRow').getValue(2)]).to.eql(['940', 1141]);
  });

  it('group and total computed values', () => {
    const size = {
      data: 'size',
      valueGetter: (_value, row, _col, { instance, row: sourceRow }) =>
        instance.kit.records.at(sourceRow).amount > 20 ? 'big' : 'small',
    };
    const hot = grouped({ groupBy: 'size', columns: [...columns(), size] });
    hot.setSourceDataAtCell(0, 'amount', 21);
    expect([outlineOf(hot), hot.getDataAtCell(0, 2)]).to.eql(['big(4) .1 .2 .3 .5 small(2) .4 .6', 301]);
  });

  it('follow their column through the insertion of another, in arrays', () => {
    const { hot } = createGrid({
      data: [
        ['b', 1],
        ['a', 2],
        ['b', 3],
      ],
      groupBy: 0,
    });
    hot.alter('insert_col_start', 0);
    expect([hot.getRowInfo(0).group, hot.countRows()]).to.eql([{ prop: 1, key: 'a', count: 1 }, 5]);
    hot.alter('remove_col', 1);
    expect(hot.countRows()).to.equal(3);
  });

  it('stay closed when a column is inserted or removed before theirs', async () => {
    const grid = createGrid({
      data: [
        [1, 'a'],
        [2, '[1,"b"]'],
        [3, 'c'],
      ],
      groupBy: 1,
    });
    await grid.updateComplete;
    const { hot } = grid;
    const closed = () =>
      [0, 1, 2, 3]
        .map((row) => hot.getRowInfo(row))
        .filter((info) => info.expanded === false)
        .map(({ group }) => group.key);
    hot.getPlugin('outline').collapse(0);
    hot.getPlugin('outline').collapse(1);
    hot.alter('insert_col_start', 0, 2);
    expect(closed()).to.eql(['[1,"b"]', 'a']);
    hot.alter('remove_col', 0, 3);
    expect(closed()).to.eql(['[1,"b"]', 'a']);
  });

  it('never enter a form, and a CSV file has the records that are folded away', async () => {
    const form = addToPage(
      `<form><hot-grid name="rows" group-by="region" start-collapsed data='${JSON.stringify(sales())}'></hot-grid></form>`,
    );
    const grid = form.firstChild;
    await grid.updateComplete;
    expect(JSON.parse(new FormData(form).get('rows'))).to.eql(sales());
    expect(
      toCsv(grid.hot)
        .trim()
        .split('\r\n')
        .map((line) => line.split(',')[0]),
    ).to.eql(['id', '2', '5', '1', '3', '6', '4']);
  });

  // Touch needs Chromium's protocol.
  itInChromium('open by a tap', async () => {
    const hot = grouped();
    await tap(toggleIn(hot, 0));
    expect(hot.getRowInfo(0).expanded).to.equal(false);
  });
});

describe('a nested tree, with other features', () => {
  it('takes a transaction, a paste past its end and spare rows into the nested data', () => {
    const data = parts();
    const { hot } = report({ data, nestedRows: true, columns: [{ data: 'id' }, { data: 'amount' }], minSpareRows: 1 });
    hot.applyTransaction({ update: [{ id: 'c', amount: 5 }], remove: [{ id: 'b' }] });
    hot.populateFromArray(3, 0, [['e'], ['f']]);
    expect([outlineOf(hot), data[0].__children, data.map(({ id }) => id)]).to.eql([
      'a .c d e f record',
      [{ id: 'c', amount: 5 }],
      ['a', 'd', 'e', 'f', null],
    ]);
  });

  it('has every level in a CSV file', () => {
    const { hot } = report({ data: parts(), nestedRows: true, startCollapsed: true, columns: [{ data: 'id' }] });
    expect(toCsv(hot, { columnHeaders: false })).to.include('a\r\nb\r\nc\r\nd\r\n');
  });
});
