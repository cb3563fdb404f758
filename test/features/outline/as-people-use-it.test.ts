import { expect } from '@open-wc/testing';
import { addToPage, createGrid, frames, until } from '../../support/grid.js';
import { drag, press } from '../../support/input.js';
import { columns, filter, frozen, outlineOf, report, sales, sort } from './support.js';

describe('fitted columns', () => {
  const dollars = { type: 'numeric', aggregate: 'sum', numericFormat: { style: 'currency', currency: 'USD' } };
  const fitted = (settings) =>
    createGrid({
      data: Array.from({ length: 2000 }, (_, row) => ({
        n: row < 100 ? 'a' : 'the longer name',
        v: row < 100 ? 1 : 9999,
      })),
      columns: [{ data: 'n' }, { data: 'v', ...dollars }],
      ...settings,
    }).hot;

  /** The texts of the totals and labels that are wider than their cells' content. */
  const cutOff = (hot) =>
    [...hot.kit.frame.querySelectorAll('.htTotal, .htGroupLabel')]
      .filter((td) => {
        const text = new Range();
        text.selectNodeContents(td);
        const { paddingLeft, paddingRight } = getComputedStyle(td);
        return (
          text.getBoundingClientRect().width > td.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight) + 1
        );
      })
      .map((td) => td.textContent);

  it('have room for the summary row, also after an edit and a new measuring', async () => {
    const hot = fitted({ summaryRow: true });
    expect([hot.kit.frame.querySelector('.htTotal').textContent, cutOff(hot)]).to.eql(['$18,998,200.00', []]);
    hot.setDataAtCell([0, 1].map((row) => [row, 1, 9e11]));
    expect(cutOff(hot)).to.eql([]);
    hot.getPlugin('autoColumnSize').recalculateAllColumnsWidth();
    await frames();
    expect([cutOff(hot), hot.getPlugin('autoColumnSize').getColumnWidth(1)]).to.eql([[], hot.getColWidth(1)]);
  });

  it("have room for a group's total and label when it comes into view", async () => {
    const hot = fitted({ groupBy: 'n' });
    hot.scrollViewportTo({ row: 101, verticalSnap: 'top' });
    await frames();
    expect([hot.getCell(101, 1).textContent, cutOff(hot)]).to.eql(['$18,998,100.00', []]);
  });

  it('keep a width that was given', () => {
    expect(fitted({ summaryRow: true, colWidths: 60 }).getColWidth(1)).to.equal(60);
  });
});

describe('moving rows while details are open', () => {
  function withDetails(...ids) {
    const { hot } = report({
      manualRowMove: true,
      rowHeaders: true,
      detailRenderer: (_hot, box) => (box.textContent = 'More'),
    });
    for (const id of ids.toReversed()) hot.getPlugin('outline').expand(id - 1);
    return hot;
  }

  it('takes the details along by keys, past those of a neighbour, and can be undone', async () => {
    const hot = withDetails(1, 2);
    hot.selectCell(0, 1);
    await press('Alt+Shift+ArrowDown');
    expect([outlineOf(hot), hot.getSelected()]).to.eql(['2 .detail 1 .detail +3 +4 +5 +6', [[2, 1, 2, 1]]]);
    await press('Alt+Shift+ArrowDown');
    expect([outlineOf(hot), hot.getSelected()]).to.eql(['2 .detail +3 1 .detail +4 +5 +6', [[3, 1, 3, 1]]]);
    await press('Alt+Shift+ArrowUp', 'Alt+Shift+ArrowUp');
    expect([outlineOf(hot), hot.getSelected()]).to.eql(['1 .detail 2 .detail +3 +4 +5 +6', [[0, 1, 0, 1]]]);
    await press('Control+z');
    expect([outlineOf(hot), hot.data]).to.eql(['2 .detail 1 .detail +3 +4 +5 +6', sales()]);
  });

  it('drags several records with details among them to the end', async () => {
    const hot = withDetails(1, 6);
    hot.selectRows(0, 2);
    await drag(hot.getCell(0, -1), hot.getCell(7, -1));
    const [[first, , last]] = hot.getSelected();
    expect([outlineOf(hot), first, last]).to.eql(['+3 +4 +5 6 .detail 1 .detail +2', 5, 7]);
  });

  it('moves no detail row by itself, and no record past its own', () => {
    const hot = withDetails(1);
    const mover = hot.getPlugin('manualRowMove');
    expect([mover.moveRow(1, 4), mover.dragRow(0, 2), outlineOf(hot)]).to.eql([
      false,
      false,
      '1 .detail +2 +3 +4 +5 +6',
    ]);
  });
});

describe('groups and totals over formulas', () => {
  async function withFormula(formula, settings) {
    const grid = report({ columns: [...columns(), { data: 'f', formula, aggregate: 'sum' }], ...settings });
    await grid.updateComplete;
    return grid.hot;
  }

  it('move a record when what its formula reads is edited, and back on undo', async () => {
    const hot = await withFormula('IF([amount] > 40, "big", "small")', { groupBy: 'f' });
    const before = 'big(2) .2 .5 small(4) .1 .3 .4 .6';
    expect(outlineOf(hot)).to.equal(before);
    hot.setDataAtCell(4, 2, 99);
    expect([outlineOf(hot), hot.data[0]]).to.eql(['big(3) .1 .2 .5 small(3) .3 .4 .6', { ...sales()[0], amount: 99 }]);
    hot.undo();
    expect(outlineOf(hot)).to.equal(before);
  });

  it('follow a formula that reads the whole column into other records', async () => {
    const hot = await withFormula('IF([@amount] = MAX([amount]), 1, 0)', { groupBy: 'f', summaryRow: true });
    expect(outlineOf(hot)).to.equal('0(5) .1 .3 .4 .5 .6 1(1) .2');
    hot.setDataAtCell(7, 2, 0);
    expect([outlineOf(hot), hot.getPlugin('summaryRow').getValue(3)]).to.eql(['0(5) .1 .2 .3 .4 .6 1(1) .5', 1]);
  });

  it('sum a formula column through edits, filters and live data', async () => {
    const hot = await withFormula('[amount] * 2', { groupBy: 'region', summaryRow: true, filters: true });
    const totals = () => [hot.getDataAtCell(0, 3), hot.getPlugin('summaryRow').getValue(3)];
    expect(totals()).to.eql([500, 588]);
    hot.setDataAtCell(1, 2, 100);
    expect(totals()).to.eql([300, 388]);
    filter(hot, 3, 'gt', 70);
    expect(totals()).to.eql([300, 300]);
    hot.applyTransaction({
      update: [
        { id: 5, amount: 1 },
        { id: 4, amount: 500 },
      ],
    });
    expect(totals()).to.eql([200, 1200]);
  });

  it('sum cells whose formulas read a record of another group', async () => {
    const data = [
      ['a', 1],
      ['b', '=B1*10'],
      ['b', 5],
    ];
    const grid = createGrid({ data, formulas: true, groupBy: 0, columns: [{}, { aggregate: 'sum' }] });
    await grid.updateComplete;
    grid.hot.setDataAtCell(1, 1, 2);
    expect(grid.hot.getDataAtCol(1)).to.eql([2, 2, 25, 20, 5]);
  });
});

describe('a view of data that the app owns', () => {
  it('keeps groups, details, ticks and the search when a reducer copies every edit', async () => {
    const grid = report({
      data: frozen(sales()),
      rowId: undefined,
      immutable: true,
      groupBy: 'region',
      rowSelection: 'multiple',
      quickFilter: 'r',
      detailRenderer: (_hot, box) => (box.textContent = 'More'),
    });
    const { hot } = grid;
    let state = hot.data;
    grid.addEventListener('hot-change', () => (grid.data = state = frozen([...grid.data])));
    grid.selectedRecords = [state[4]];
    await grid.updateComplete;
    hot.getPlugin('outline').expand(2);
    hot.setDataAtCell(2, 1, 'West');
    await grid.updateComplete;
    expect(outlineOf(hot)).to.equal('East(1) .+2 West(3) .+1 .5 ..detail .+6');
    expect([grid.selectedRecords, state[4].region]).to.eql([[state[4]], 'West']);
  });

  for (const [way, load] of Object.entries({
    'the data property': (grid) => (grid.data = sales()),
    loadData: (grid) => grid.hot.loadData(sales()),
    src: (grid) => (grid.src = `data:application/json,${encodeURIComponent(JSON.stringify(sales()))}`),
  })) {
    it(`is found again at the next visit when the rows come late, by ${way}`, async () => {
      const key = `late rows by ${way}`;
      async function visit() {
        const grid = addToPage(`<hot-grid state-key="${key}" column-sorting filters pagination='{"pageSize":2}'>
          <hot-column data="city"></hot-column><hot-column data="amount" type="numeric"></hot-column>
        </hot-grid>`);
        await grid.updateComplete;
        await frames();
        load(grid);
        await until(() => grid.hot.countSourceRows());
        await frames();
        return grid.hot;
      }
      try {
        const first = await visit();
        sort(first, 1, 'desc');
        filter(first, 1, 'gt', 5);
        first.getPlugin('pagination').setPage(2);
        await frames();
        const state = first.getState();
        const second = await visit();
        expect([second.getDataAtCol(1), second.getState(), JSON.parse(localStorage[key])]).to.eql([
          [200, 50, 30, 10],
          state,
          state,
        ]);
      } finally {
        localStorage.removeItem(key);
      }
    });
  }
});
