import { expect } from '@open-wc/testing';
import { createGrid, record, textAt, until } from '../../support/grid.js';

const sales = () => [
  { id: 1, name: 'a', region: 'East', amount: 1 },
  { id: 2, name: 'b', region: 'West', amount: 2 },
  { id: 3, name: 'c', region: 'West', amount: 4 },
];
const columns = [{ data: 'name' }, { data: 'region' }, { data: 'amount', type: 'numeric', aggregate: 'sum' }];

async function feed(settings) {
  const grid = createGrid({ data: sales(), columns, rowId: 'id', filters: true, columnSorting: true, ...settings });
  const errors = record(grid, 'hot-error');
  await grid.updateComplete;
  return { grid, hot: grid.hot, errors };
}

/** Each row as its name, with a dash for each level, or as its group's key and total. */
function outlineOf(hot) {
  const describe = (_, row) => {
    const { record, group, level } = hot.getRowInfo(row);
    return record ? '-'.repeat(level) + record.name : `${group.key}=${hot.getDataAtCell(row, 2)}`;
  };
  return Array.from({ length: hot.countRows() }, describe).join(' ');
}

describe('applyTransaction', () => {
  it('moves records between groups, and their totals and order follow', async () => {
    const { hot, errors } = await feed({ groupBy: 'region', summaryRow: true });
    hot.getPlugin('columnSorting').sort({ column: 2, sortOrder: 'desc' });
    hot.getPlugin('filters').addCondition(2, 'lt', [100]);
    hot.getPlugin('filters').filter();
    hot.selectCell(2, 0);
    hot.applyTransaction({ update: [{ id: 1, amount: 9 }] });
    expect(outlineOf(hot)).to.equal('East=9 -a West=6 -c -b');
    expect([textAt(hot, 0, 2), hot.getSelectedLast()[0]]).to.deep.equal(['9', 4]);

    hot.applyTransaction({
      add: [
        { id: 4, name: 'd', region: 'North', amount: 3 },
        { id: 5, name: 'e', region: 'North', amount: 100 },
      ],
      update: [{ id: 2, region: 'North' }],
      remove: [{ id: 1 }],
    });
    expect(outlineOf(hot)).to.equal('North=5 -d -b West=4 -c');
    expect([hot.getPlugin('summaryRow').getValue(2), hot.getSelectedLast()[0], errors]).to.deep.equal([9, 2, []]);
  });

  it('follows a tree of parent ids, in which a removed parent takes its children', async () => {
    const { hot, errors } = await feed({ treeData: { parent: 'up' } });
    hot.applyTransaction({ update: [{ id: 2, up: 3 }], add: [{ id: 4, name: 'd', up: 2 }] });
    expect(outlineOf(hot)).to.equal('a c -b --d');
    hot.applyTransaction({ remove: [{ id: 2 }] });
    expect([outlineOf(hot), errors]).to.deep.equal(['a c', []]);
  });

  for (const immutable of [false, true]) {
    it(`keeps the shape of nested ${immutable ? 'immutable ' : ''}records`, async () => {
      const [a, b, c] = sales();
      const { grid, hot } = await feed({
        data: [{ ...a, kids: [{ ...b, kids: [c] }] }],
        treeData: { children: 'kids' },
        immutable,
      });
      const d = { id: 4, name: 'd', kids: [{ id: 5, name: 'e' }] };
      hot.applyTransaction({ update: [{ id: 3, name: 'C' }], add: [d] });
      expect(outlineOf(hot)).to.equal('a -b --C d -e');
      hot.applyTransaction({ remove: [{ id: 2 }], update: [{ id: 5, kids: [{ id: 6, name: 'f' }] }] });
      expect(outlineOf(hot)).to.equal('a d -e --f');
      expect(grid.data).to.deep.equal([
        { ...a, kids: [] },
        { id: 4, name: 'd', kids: [{ id: 5, name: 'e', kids: [{ id: 6, name: 'f' }] }] },
      ]);
    });
  }

  it('sorts by a formula of its own row, and by one of a whole column', async () => {
    const formulas = [
      { title: 'Rest', formula: '10 - [amount]' },
      { title: 'Gap', formula: 'ABS([@amount] - MAX([amount]) / 2)' },
    ];
    const { hot, errors } = await feed({ columns: [...columns, ...formulas] });
    hot.getPlugin('columnSorting').sort({ column: 3, sortOrder: 'asc' });
    hot.applyTransaction({ update: [{ id: 1, amount: 3 }], add: [{ id: 4, name: 'd', amount: 0 }] });
    expect(outlineOf(hot)).to.equal('c a b d');
    hot.getPlugin('columnSorting').sort({ column: 4, sortOrder: 'asc' });
    hot.applyTransaction({ update: [{ id: 4, amount: 8 }] });
    expect(outlineOf(hot)).to.equal('c a b d');
    hot.applyTransaction({ remove: [{ id: 4 }] });
    expect([outlineOf(hot), hot.getDataAtCol(4), errors]).to.deep.equal(['b a c', [0, 1, 2], []]);
  });

  it('works out the formulas in cells again, and shifts their references', async () => {
    const data = [...sales(), { id: 4, name: 'sum', amount: '=SUM(C1:C3)' }];
    const { hot } = await feed({ data, formulas: true });
    hot.applyTransaction({ update: [{ id: 1, amount: 10 }], remove: [{ id: 2 }] });
    expect([hot.getSourceDataAtCell(2, 2), textAt(hot, 2, 2)]).to.deep.equal(['=SUM(C1:C2)', '14']);
    expect(hot.isUndoAvailable()).to.equal(false);
  });

  it('keeps the ticked records, and drops one that is removed', async () => {
    const { grid, hot } = await feed({ rowSelection: 'multiple', immutable: true });
    grid.selectedRecords = hot.data.slice(0, 2);
    const events = record(grid, 'hot-select-records');
    hot.applyTransaction({ remove: [{ id: 1 }], update: [{ id: 2, name: 'B' }] });
    expect(grid.selectedRecords.map(({ name }) => name)).to.deep.equal(['B']);
    await until(() => events.length);
  });

  it('shows and marks an update in the rows of a data source', async () => {
    const dataSource = { getRows: async () => ({ rows: sales(), total: 3 }) };
    const { hot } = await feed({ data: undefined, dataSource, flashChanges: { duration: 600_000 } });
    await until(() => hot.getDataAtCell(1, 0));
    hot.applyTransaction({ update: [{ id: 2, name: 'B' }] });
    expect([textAt(hot, 1, 0), hot.getCell(1, 0).getAnimations().length]).to.deep.equal(['B', 1]);
  });
});
