import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { rowsOf, sales, salesGrid } from '../features/view-state/support.js';
import { damaged, runs } from '../support/fuzz.mjs';
import { record } from '../support/grid.js';

const { constant, constantFrom } = fc;
const few = (item, maxLength = 3) => fc.array(item, { maxLength });
const someOf = (model, requiredKeys) => fc.record(model, { requiredKeys, noNullPrototype: true });
const allOf = (model) => someOf(model, Object.keys(model));

const column = constantFrom('product', 'region', 'total', 'day', 'serial', 'gone', '__proto__', 'product.length');
const value = constantFrom(
  ...[null, '', true, 10, -1e308, 'North', '2024-02-05', [], ['a', [1]]],
  ...[{ date: '2024-02-05T00:00:00.000Z' }, { bigint: '9007199254740993' }, { number: 'NaN' }, { number: '-Infinity' }],
);
const name = constantFrom(...'none empty eq neq gt between contains date_before date_today'.split(' '));
const condition = fc.oneof(
  allOf({ name, args: few(value) }),
  allOf({ name: constant('by_value'), args: fc.tuple(few(value)) }),
);
const operation = constantFrom('conjunction', 'disjunction', 'disjunctionWithExtraCondition');
const count = constantFrom(1, 2, 3, 2 ** 31, Number.MAX_SAFE_INTEGER);
const layout = { id: column, width: constantFrom(0.1, 80, 99.5, 100_000), hidden: fc.boolean(), frozen: fc.boolean() };
const states = someOf(
  {
    version: constant(1),
    columns: few(someOf(layout, ['id']), 6),
    sort: few(allOf({ column, order: constantFrom('asc', 'desc') })),
    filters: few(allOf({ column, operation, conditions: few(condition) })),
    groups: few(column),
    page: allOf({ number: count, size: count }),
  },
  ['version'],
);
const OUR_ERROR = /^hot-grid: (in )?(the )?state/;

const looksOf = (hot) => ({ state: hot.getState(), rows: rowsOf(hot), headers: hot.getColHeader() });

describe('any saved state', () => {
  it('is restored, and what the grid then gives puts another grid in the same state', async () => {
    const [grid, other] = [await salesGrid(), await salesGrid()];
    const errors = record(grid, 'hot-error');
    const first = grid.hot.getState();
    const check = (state) => {
      for (const { hot } of [grid, other]) hot.setState(first);
      grid.hot.setState(state);
      other.hot.setState(JSON.parse(JSON.stringify(grid.hot.getState())));
      expect(looksOf(other.hot)).to.eql(looksOf(grid.hot));
      expect([errors, grid.data]).to.eql([[], sales()]);
    };
    fc.assert(fc.property(states, check), runs(60));
  });

  it('that is damaged is refused in our own words, and changes nothing', async () => {
    const { hot } = await salesGrid();
    let refusals = 0;
    const check = (state) => {
      const before = looksOf(hot);
      try {
        hot.setState(state);
      } catch ({ message }) {
        refusals++;
        expect(message).to.match(OUR_ERROR);
        expect(looksOf(hot)).to.eql(before);
      }
    };
    fc.assert(fc.property(damaged(states), check), runs(300));
    expect(refusals).to.be.above(100);
  });

  it('of any depth is refused in our own words, but for keys that are passed over', async () => {
    const { hot } = await salesGrid();
    const withValue = (one) => ({
      version: 1,
      filters: [{ column: 'total', operation: 'conjunction', conditions: [{ name: 'eq', args: [one] }] }],
    });
    const endless = [];
    endless.push(endless);
    for (const one of [endless, NaN, new Array(1), { date: 'row 1' }]) {
      expect(() => hot.setState(withValue(one))).to.throw(OUR_ERROR);
    }
    hot.setState({ ...withValue(10), later: [endless, 1n] });
    expect(rowsOf(hot)).to.eql(['Tea']);
  });

  it('that sorts and groups by one column many times takes linear work', async () => {
    const { hot } = await salesGrid();
    const many = (entry) => new Array(100_000).fill(entry);
    const sort = { column: 'total', order: 'desc' };
    hot.setState({ version: 1, sort: many(sort), groups: many('region') });
    expect(hot.getState()).to.deep.include({ sort: [sort], groups: ['region'] });
  });
});
