import { expect } from '@open-wc/testing';
import { addToPage, createGrid, createLoadedGrid, sheetOf, until } from '../../support/grid.js';
import { connected } from '../../support/mock-source.js';
import { COLUMNS, FEATURES, propsOf, rowsOf, sales, salesGrid } from './support.js';

// People have states like this one in their browsers. Never change the file, or what is expected of it.
const version1 = await (await fetch('/test/features/view-state/version-1.json')).json();

function expectVersion1(hot) {
  expect(propsOf(hot)).to.eql(['region', 'product', 'day', 'amount', 'serial']);
  expect([1, 3, 4].map((col) => hot.getColWidth(col))).to.eql([180, 90, 0]);
  expect(hot.getSettings().fixedColumnsStart).to.equal(1);
  expect(rowsOf(hot)).to.eql(['North', 'Peas', 'Tea', 'South', 'Oats', 'Rice']);
  expect(hot.getPlugin('pagination').getPaginationData()).to.eql({ currentPage: 2, totalPages: 2, pageSize: 3 });
}

describe('a saved state', () => {
  it('is restored before the features are in, and before the data', async () => {
    const grid = createGrid({ ...FEATURES });
    grid.hot.setState(version1);
    expect(grid.hot.getState()).to.eql(version1);
    await grid.updateComplete;
    grid.settings = { ...grid.settings, columns: COLUMNS, data: sales() };
    await until(() => grid.hot.countRows() === 6);
    expectVersion1(grid.hot);
  });

  it('may be given in parts before the data', () => {
    const grid = createGrid({ ...FEATURES });
    const { sort, ...others } = version1;
    grid.hot.setState(others);
    grid.hot.setState({ version: 1, sort });
    expect(grid.hot.getState()).to.eql(version1);
  });

  it('gives no two columns one id', async () => {
    const { hot } = await salesGrid({ columns: [COLUMNS[0], COLUMNS[0], { data: 'region', id: 'product#2' }] });
    expect(hot.getState().columns.map(({ id }) => id)).to.eql(['product', 'product#2', 'product#2#2']);
  });

  it('of version 1 is read, and written again as it was', async () => {
    const { hot } = await salesGrid();
    hot.setState(version1);
    expectVersion1(hot);
    expect(hot.getState()).to.eql(version1);
  });

  it('takes a grid back to how it was', async () => {
    const { hot } = await salesGrid();
    const [first, rows] = [JSON.stringify(hot.getState()), rowsOf(hot)];
    hot.setState(version1);
    hot.setState(JSON.parse(first));
    expect([JSON.stringify(hot.getState()), rowsOf(hot)]).to.eql([first, rows]);
    expect(hot.getSettings().fixedColumnsStart).to.equal(0);
  });

  it('skips columns that are gone, and keeps a new one behind its neighbour', async () => {
    const data = sales().map(({ product, amount }) => ({ product, amount, note: '' }));
    const { hot } = await salesGrid({ data, columns: [COLUMNS[2], { data: 'note' }, COLUMNS[0]] });
    hot.setState({ ...version1, page: undefined });
    expect(propsOf(hot)).to.eql(['product', 'amount', 'note']);
    expect(rowsOf(hot)).to.eql(['Corn', 'Oats', 'Rice', 'Figs', 'Peas', 'Tea']);
    expect(hot.getSettings().fixedColumnsStart).to.equal(0);
  });

  it('leaves alone the parts that it lacks, and passes over keys that it does not know', async () => {
    const { hot } = await salesGrid();
    hot.setState(version1);
    hot.setState({ version: 1, sort: [], colour: 'red' });
    expect(hot.getState()).to.eql({ ...version1, sort: [] });
  });

  it('never hides every column', async () => {
    const { hot } = await salesGrid({ columns: [COLUMNS[4]] });
    hot.setState({ version: 1, columns: version1.columns });
    expect(hot.getColWidth(0)).to.be.above(0);
  });

  it('turns grouping on', async () => {
    const grid = await salesGrid({ groupBy: undefined });
    grid.hot.setState({ version: 1, groups: ['region'] });
    await grid.updateComplete;
    expect(grid.hot.getRowInfo(0).kind).to.equal('group');
  });

  it('tells apart columns of one prop, accessors and indexes, and takes the id of an element', async () => {
    const idsOf = ({ hot }) => hot.getState().columns.map(({ id }) => id);
    const columns = [{ data: 'product' }, { data: 'product' }, { data: (record) => record.amount }];
    expect(idsOf(await salesGrid({ columns, id: 'grid' }))).to.eql(['product', 'product#2', '#2']);
    expect(idsOf(await createLoadedGrid({ data: sheetOf(1, 2) }))).to.eql(['0', '1']);
    expect(idsOf(addToPage('<hot-grid><hot-column id="who" data="name"></hot-column></hot-grid>'))).to.eql(['who']);
  });

  it('goes to a data source', async () => {
    const { hot, source } = await connected();
    const filters = [{ column: 'amount', operation: 'conjunction', conditions: [{ name: 'gt', args: [40] }] }];
    hot.setState({ version: 1, sort: [{ column: 'name', order: 'desc' }], filters });
    await until(() => hot.countRows() === 180);
    expect(source.queries.at(-1).sort).to.eql([{ prop: 'name', order: 'desc' }]);
  });

  it('has the groups of a data source', async () => {
    const { hot } = await connected(undefined, { groupBy: [] });
    hot.setState({ version: 1, groups: ['region'] });
    await until(() => hot.getRowInfo(0)?.kind === 'group');
    expect(hot.getState().groups).to.eql(['region']);
  });

  const withFilter = (name, args) => ({
    filters: [{ column: 'total', operation: 'conjunction', conditions: [{ name, args }] }],
  });
  for (const [fault, message] of [
    [{ version: 2 }, 'has version 2'],
    [{ version: '1' }, 'state.version must be 1'],
    [{ columns: [{ id: 'day', width: -4 }] }, 'state.columns[0].width'],
    [{ columns: {} }, 'state.columns must be an array'],
    [{ sort: [{ column: 'day', order: 'up' }] }, 'state.sort[0].order'],
    [withFilter('near', []), 'in state.filters[0], a condition'],
    [withFilter('eq', [{ bigint: '1.5' }]), 'state.filters[0].conditions[0].args[0]'],
    [{ groups: [null] }, 'state.groups[0]'],
    [{ page: { number: 0, size: 5 } }, 'state.page.number'],
  ]) {
    it(`is refused whole for ${JSON.stringify(fault)}`, async () => {
      const { hot } = await salesGrid();
      const before = hot.getState();
      expect(() => hot.setState({ ...version1, ...fault })).to.throw(message);
      expect(() => hot.setState(null)).to.throw('state must be an object');
      expect(hot.getState()).to.eql(before);
    });
  }
});
