import { expect } from '@open-wc/testing';
import { createGrid, record, shownText, until } from '../../support/grid.js';
import { columns, filter, report } from './support.js';

const footer = (hot) => [...hot.kit.frame.querySelectorAll('.ht-foot td')].map((td) => shownText(td).trim());

/** The total of some values, as a value and as text. */
function totalOf(values, column) {
  const { hot } = createGrid({ data: values.map((value) => [value]), columns: [column], summaryRow: true });
  return [hot.getPlugin('summaryRow').getValue(0), footer(hot)[0]];
}

describe('an aggregate', () => {
  it('skips blanks and text, and takes numbers that are stored as text', () => {
    const values = [3, null, 'n/a', '4.5', '', -1.5, NaN];
    const totals = ['sum', 'avg', 'min', 'max', 'count'].map(
      (aggregate) => totalOf(values, { type: 'numeric', aggregate })[0],
    );
    expect(totals).to.eql([6, 2, -1.5, 4.5, 3]);
    expect([totalOf([null], { aggregate: 'avg' }), totalOf(['a', '', 'b'], { aggregate: 'count' })]).to.eql([
      [null, ''],
      [2, '2'],
    ]);
  });

  it('adds decimals as a person would, and is not thrown off by a huge value that has come and gone', () => {
    const { hot } = createGrid({
      data: Array.from({ length: 3000 }, () => [0.1]),
      columns: [{ aggregate: 'sum' }],
      summaryRow: true,
    });
    hot.setDataAtCell(700, 0, 1e20);
    hot.undo();
    expect([hot.getPlugin('summaryRow').getValue(0), totalOf([0.1, 0.2], { aggregate: 'sum' })[1]]).to.eql([
      300,
      '0.3',
    ]);
  });

  it("is shown in its column's format and locale, but a count is no amount", () => {
    const euros = { type: 'numeric', locale: 'de-DE', numericFormat: { style: 'currency', currency: 'EUR' } };
    expect(totalOf([1000, 0.5], { ...euros, aggregate: 'sum' })[1]).to.equal('1.000,50\u00a0€');
    expect(totalOf([1000, 0.5], { ...euros, aggregate: 'count' })[1]).to.equal('2');
    expect(totalOf([1, 2], { aggregate: 'sum', valueFormatter: (value) => `${value} kg` })[1]).to.equal('3 kg');
    expect(
      totalOf(['02/01/2024', '01/12/2023'], { type: 'date', dateFormat: 'DD/MM/YYYY', aggregate: 'max' })[1],
    ).to.equal('02/01/2024');
    expect(totalOf([true, false, true], { type: 'checkbox', aggregate: 'sum' })).to.eql([2, '2']);
  });

  it('may be a function of the values and their records', () => {
    const aggregate = (values, records) => values.map((value, index) => `${records[index].id}:${value}`).join();
    const { hot } = report({ groupBy: 'region', columns: columns({ aggregate }) });
    hot.setDataAtCell(6, 2, 7);
    expect([hot.getDataAtCell(0, 2), hot.getDataAtCell(3, 2)]).to.eql(['2:200,5:50', '1:10,3:30,6:7']);
  });

  it('marks only its own cell if it throws, as does its renderer', () => {
    const grid = report();
    const errors = record(grid, 'hot-error');
    const { hot } = grid;
    const aggregate = (values) => (values.includes(4) ? JSON.parse('{') : values.length);
    const groupRenderer = (_hot, td, _row, _col, _prop, value) =>
      (td.textContent = value === 'West' ? JSON.parse('{') : value);
    hot.updateSettings({ groupBy: 'region', columns: columns({ aggregate }), groupRenderer });
    const texts = (col) => [0, 3, 7].map((row) => hot.getCell(row, col).textContent);
    expect([texts(0), texts(2)]).to.eql([
      ['East', '#ERROR', '(Blank)'],
      ['2', '2', '#ERROR'],
    ]);
    expect([hot.getDataAtCell(7, 2), errors.length > 0]).to.eql([null, true]);
  });
});

describe('the summary row', () => {
  it('shows an average that has no format with a few decimals, and gives all of them', () => {
    const column = { type: 'numeric', aggregate: 'avg' };
    expect(totalOf([1, 3, 4], column)).to.eql([8 / 3, '2.6667']);
    expect(totalOf([0.001, 0, 0], column)[1]).to.equal('0.0003333');
    expect(totalOf([1, 3, 4], { ...column, numericFormat: { maximumFractionDigits: 6 } })[1]).to.equal('2.666667');
  });

  it('has room for its label in a column of short values', async () => {
    const { hot } = createGrid({ data: [['x', 1]], summaryRow: true, phrases: { Total: 'Grand total' } });
    const label = () => hot.kit.frame.querySelector('.ht-foot td');
    await until(() => label().scrollWidth <= label().clientWidth && hot.getColWidth(0) > hot.getColWidth(1));
    expect(footer(hot)[0]).to.equal('Grand total');
  });

  it('is outside the indexes, and follows filters, edits, removals, undoing and settings', () => {
    const { hot } = report({ summaryRow: true, filters: true });
    expect([footer(hot), hot.countRows(), hot.getPlugin('summaryRow').getValue(0)]).to.eql([
      ['Total', '', '294'],
      6,
      null,
    ]);
    const after = (change) => (change(), footer(hot)[2]);
    expect(after(() => filter(hot, 1, 'eq', 'West'))).to.equal('40');
    expect(after(() => hot.setDataAtCell(2, 2, 2))).to.equal('42');
    expect(after(() => hot.setSourceDataAtCell(1, 'amount', 1))).to.equal('42');
    expect(after(() => hot.alter('remove_row', 0))).to.equal('32');
    expect(after(() => hot.undo())).to.equal('42');
    expect(after(() => hot.updateSettings({ columns: columns({ aggregate: 'max' }) }))).to.equal('30');
    expect(after(() => hot.updateSettings({ summaryRow: false }))).to.equal(undefined);
  });

  it('covers the rows of closed groups and of other pages', () => {
    const { hot } = report({ summaryRow: true, groupBy: 'region', startCollapsed: true, pagination: { pageSize: 1 } });
    expect(footer(hot)[2]).to.equal('294');
  });
});
