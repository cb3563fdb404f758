import { expect } from '@open-wc/testing';
import { createGrid, until } from '../../support/grid.js';
import { press, type } from '../../support/input.js';

const gridOf = (values, column, settings = {}) =>
  createGrid({ data: values.map((value) => [value]), columns: [column], filters: true, search: true, ...settings });

function kept(values, column, name, ...args) {
  const { hot } = gridOf(values, column);
  hot.getPlugin('filters').addCondition(0, name, args);
  hot.getPlugin('filters').filter();
  return hot.getDataAtCol(0);
}

const found = (values, column, query, settings) =>
  gridOf(values, column, settings)
    .hot.getPlugin('search')
    .query(query)
    .map(({ data }) => data);

async function openFilter(values, column, panel, settings) {
  const grid = gridOf(values, column, { colHeaders: true, dropdownMenu: [panel, 'filter_action_bar'], ...settings });
  grid.hot.selectCell(0, 0);
  await press('Alt+ArrowDown');
  await until(() => grid.querySelector('.ht-filter-actions'));
  return grid;
}

const labels = (grid) => [...grid.querySelectorAll('[role=option]:not([hidden])')].map((one) => one.textContent);

const DATE = { type: 'date', renderFormat: 'dd/MM/yyyy' };
const PERCENT = { type: 'numeric', numericFormat: { style: 'percent' } };
const STATUS = { valueFormatter: (value) => ({ 1: 'Open', 2: 'Shut' })[value] };

describe('filters and search', () => {
  for (const [column, values, shown, stored] of [
    [DATE, ['2025-03-05', '2025-05-03'], '05/03/2025', '2025-03-05'],
    [PERCENT, [0.36, 0.5], '36%', '0.36'],
    [STATUS, [1, 2], 'Open', '1'],
    [{ renderer: 'numeric', numericFormat: { pattern: '$0,0.00' } }, [1234.5, 7], '$1,234.50', '1234.5'],
    [{ renderer: 'date', renderFormat: 'd MMM yyyy' }, ['2025-04-05', '2025-05-03'], '5 Apr 2025', '2025-04-05'],
    [
      { type: 'numeric', numericFormat: { pattern: '0,0.00 $', culture: 'fr-FR' } },
      [1234.5, 7],
      '1 234,50 €',
      '1234,5',
    ],
    [{ renderer: 'html' }, ['<b>Fish</b> &amp; chips', 'b'], 'Fish & chips', '<b>Fish</b> &amp; chips'],
    [{ valueToShownText: (value) => '★'.repeat(value) }, [3, 1], '★★★', '3'],
  ]) {
    it(`find ${stored} as that, and as ${shown}`, () => {
      for (const text of [shown, stored]) {
        expect(found(values, column, text), text).to.eql([values[0]]);
        expect(kept(values, column, 'contains', text), text).to.eql([values[0]]);
        expect(kept(values, column, 'eq', text), text).to.eql([values[0]]);
        expect(kept(values, column, 'neq', text), text).to.eql([values[1]]);
      }
    });
  }

  it('list values as they are shown, and search that list by either text', async () => {
    expect(labels(await openFilter([0.36], PERCENT, 'filter_by_value'))).to.eql(['36%']);
    await press('Escape');
    expect(labels(await openFilter([1, 2], STATUS, 'filter_by_value'))).to.eql(['Open', 'Shut']);
    await press('Escape');
    const grid = await openFilter(['2025-03-05', '2024-01-02'], DATE, 'filter_by_value');
    expect(labels(grid)).to.eql(['02/01/2024', '05/03/2025']);
    grid.querySelector('[type=search]').focus();
    await type('2025-03');
    expect(labels(grid)).to.eql(['05/03/2025']);
    await press('Enter');
    expect(grid.hot.getDataAtCol(0)).to.eql(['2025-03-05']);
  });

  it('read a typed bound in a percent column as a percentage', async () => {
    const grid = await openFilter([0.2, 0.36], PERCENT, 'filter_by_condition');
    grid.querySelector('.ht-filter-condition select').focus();
    await type('Greater');
    await press('Tab');
    await type('25\n');
    expect(grid.hot.getDataAtCol(0)).to.eql([0.36]);
    await press('Alt+ArrowDown');
    expect((await until(() => grid.querySelector('.ht-filter-condition input'))).value).to.equal('25%');
  });

  it('tell apart objects, and keys that share a label', () => {
    expect(kept([{ id: 1 }, { id: 2 }], {}, 'by_value', [{ id: 2 }])).to.eql([{ id: 2 }]);
    const source = ['Newport', 'Newport', 'Room 21'].map((value, index) => ({ key: index + 1, value }));
    const list = { type: 'select', source };
    expect(kept([1, 2, 3], list, 'eq', 2)).to.eql([2]);
    expect(kept([1, 2, 3], list, 'eq', 'newport')).to.eql([1, 2]);
    expect(kept([1, 2, 3], { ...list, type: 'dropdown' }, 'contains', '1')).to.eql([3]);
  });

  it("go by each cell's own settings", () => {
    const cells = (row) => (row ? { type: 'password' } : PERCENT);
    expect(found([0.36, '36%'], {}, '36%', { cells })).to.eql([0.36]);
  });

  it('go on past a value that a formatter cannot take', () => {
    const values = [...Array(500).fill(1), 2.5, null];
    const column = { valueFormatter: (value) => value.toFixed(2) };
    const { hot } = gridOf(values, column, { height: 100 });
    expect(hot.getPlugin('search').query('2.50')).to.eql([{ row: 500, col: 0, data: 2.5 }]);
  });

  it('ignore case as the locale does', () => {
    const turkish = { locale: 'tr-TR' };
    expect(kept(['İzmir', 'Isparta'], turkish, 'contains', 'izmir')).to.eql(['İzmir']);
    expect(found(['İzmir', 'Isparta'], turkish, 'ıs')).to.eql(['Isparta']);
    expect(found(['İzmir', 'Straße', 'Cafe\u0301'], {}, 'izmir')).to.eql(['İzmir']);
    expect(found(['Straße'], {}, 'STRASSE')).to.eql(['Straße']);
    expect(found(['Cafe\u0301'], {}, 'CAFÉ')).to.eql(['Cafe\u0301']);
    expect(kept(['Οδός'], { locale: 'el-GR' }, 'eq', 'ΟΔΟΣ')).to.eql(['Οδός']);
  });

  it('read numbers in text by locale, as sorting does', () => {
    expect(kept(['1,5', '1.200', '3'], { locale: 'de-DE' }, 'gt', '2,5')).to.eql(['1.200', '3']);
    const { hot } = gridOf(['ص١٠', '1,200', 'ص٩', '900', 'ص2'], {}, { columnSorting: true });
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'asc' });
    expect(hot.getDataAtCol(0)).to.eql(['900', '1,200', 'ص2', 'ص٩', 'ص١٠']);
  });
});

describe('date filters', () => {
  const column = { type: 'date', dateFormat: 'yyyy-MM-dd HH:mm' };
  const [before, morning, night, after] = [
    '2025-03-04 23:59',
    '2025-03-05 09:30',
    '2025-03-05 23:59',
    '2025-03-06 00:00',
  ];
  const all = [before, morning, night, after];

  it('compare days, whatever the form of the bound', () => {
    for (const day of ['2025-03-05 00:00', '2025-03-05', '5 March 2025', new Date(2025, 2, 5)]) {
      expect(kept(all, column, 'eq', day)).to.eql([morning, night]);
      expect(kept(all, column, 'neq', day)).to.eql([before, after]);
      expect(kept(all, column, 'date_after', day)).to.eql([after]);
      expect(kept(all, column, 'date_before_or_equal', day)).to.eql([before, morning, night]);
      expect(kept(all, column, 'between', day, '2025-03-04')).to.eql([before, morning, night]);
    }
  });

  it('compare moments when the bound has a time', () => {
    expect(kept(all, column, 'date_after', '2025-03-05 12:00')).to.eql([night, after]);
  });

  it('take ISO text and Date objects in a column with no type', () => {
    const now = new Date();
    expect(kept([now, new Date(2020, 0, 1)], {}, 'date_today')).to.eql([now]);
    expect(kept(all, {}, 'date_after', '2025-03-05')).to.eql([after]);
  });
});
