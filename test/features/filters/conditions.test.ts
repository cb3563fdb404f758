import { expect } from '@open-wc/testing';
import { createGrid, record } from '../../support/grid.js';

function kept(values, conditions, column = {}, operation?) {
  const { hot } = createGrid({ data: values.map((value) => [value]), columns: [column], filters: true });
  const filters = hot.getPlugin('filters');
  for (const [name, ...args] of conditions) filters.addCondition(0, name, args, operation);
  filters.filter();
  return hot.getDataAtCol(0);
}

describe('filter conditions', () => {
  const mixed = [1, 5, 10, null, 'Ten', ''];
  for (const [condition, expected] of [
    [['eq', 'ten'], ['Ten']],
    [['eq', '5'], [5]],
    [
      ['neq', 5],
      [1, 10, null, 'Ten', ''],
    ],
    [['gt', '5'], [10]],
    [
      ['gte', 5],
      [5, 10],
    ],
    [['lt', 5], [1]],
    [
      ['lte', 5],
      [1, 5],
    ],
    [
      ['between', 10, 5],
      [5, 10],
    ],
    [
      ['not_between', 5, 10],
      [1, null, 'Ten', ''],
    ],
    [['contains', 'E'], ['Ten']],
    [
      ['not_contains', '1'],
      [5, null, 'Ten', ''],
    ],
    [
      ['begins_with', 1],
      [1, 10],
    ],
    [['ends_with', 0], [10]],
    [['empty'], [null, '']],
    [['not_empty'], [1, 5, 10, 'Ten']],
    [
      ['by_value', [5, '']],
      [5, null, ''],
    ],
  ]) {
    it(`${JSON.stringify(condition)} keeps ${JSON.stringify(expected)}`, () => {
      expect(kept(mixed, [condition])).to.eql(expected);
    });
  }

  it('are joined by all, by any, or by any and the last', () => {
    const conditions = [
      ['lt', 2],
      ['gt', 3],
      ['neq', 5],
    ];
    const values = [1, 3, 4, 5];
    expect(kept(values, conditions.slice(1))).to.eql([4]);
    expect(kept(values, conditions.slice(0, 2), {}, 'disjunction')).to.eql([1, 4, 5]);
    expect(kept(values, conditions, {}, 'disjunctionWithExtraCondition')).to.eql([1, 4]);
  });

  it('read the labels of a list, and tell 007 from 7 in text', () => {
    const source = [
      { key: 1, value: 'Pear' },
      { key: 2, value: 'Apple' },
    ];
    expect(kept([1, 2], [['contains', 'app']], { type: 'dropdown', source })).to.eql([2]);
    expect(kept(['007', '7'], [['eq', '7']])).to.eql(['7']);
  });
});

describe('the filters plugin', () => {
  const table = () => [
    ['a', 3],
    ['b', 1],
    ['c', 2],
  ];
  const stack = [{ column: 1, operation: 'conjunction', conditions: [{ name: 'lt', args: [3] }] }];

  it('marks the header, raises hot-filter, filters new data and keeps spare rows', () => {
    const grid = createGrid({ data: table(), colHeaders: true, filters: true, minSpareRows: 1 });
    const { hot } = grid;
    const events = record(grid, 'hot-filter');
    const filters = hot.getPlugin('filters');
    filters.importConditions(stack);
    filters.filter();
    expect(events).to.eql([{ conditions: stack }]);
    expect(hot.getCell(-1, 1).querySelector('[role=img]').ariaLabel).to.equal('Filtered');
    hot.updateData([...table(), ['d', 0]]);
    expect(hot.getDataAtCol(0)).to.eql(['b', 'c', 'd', null]);
    filters.clearConditions();
    filters.filter();
    expect([hot.countRows(), hot.getCell(-1, 1).querySelector('[role=img]')]).to.eql([5, null]);
  });

  it('follows its column and ends with it, and beforeFilter can stop it', () => {
    const { hot } = createGrid({ data: table(), filters: true });
    const filters = hot.getPlugin('filters');
    filters.importConditions(stack);
    hot.addHookOnce('beforeFilter', () => false);
    filters.filter();
    expect(hot.countRows()).to.equal(3);
    filters.filter();
    hot.alter('insert_col_start', 0);
    expect([hot.countRows(), filters.exportConditions()[0].column]).to.eql([2, 2]);
    hot.alter('remove_col', 2);
    expect([hot.countRows(), filters.exportConditions()]).to.eql([3, []]);
  });

  it('names a bad condition and keeps none of it', () => {
    const filters = createGrid({ data: table(), filters: true }).hot.getPlugin('filters');
    expect(() => filters.addCondition(0, 'like', ['a'])).to.throw(/one of .*contains.*"like"/);
    expect(() => filters.addCondition(0, 'by_value', ['a'])).to.throw(/by_value must be an array/);
    expect(filters.exportConditions()).to.eql([]);
  });
});
