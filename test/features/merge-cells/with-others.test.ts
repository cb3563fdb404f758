import { expect } from '@open-wc/testing';
import { componentRenderer } from 'hot-grid/kit';
import { boxAt, expectNear, windowOf } from '../../support/geometry.js';
import { frames, scrollerOf, sheetOf, textAt } from '../../support/grid.js';
import { headersOf } from '../../support/header-groups.js';
import { click, press, type } from '../../support/input.js';
import { cellOf, mergedGrid, mergesIn } from '../../support/merges.js';
import { COLUMNS, connected, MockSource, orders } from '../../support/mock-source.js';

const sales = () => [
  { region: 'EU', kind: 'a', amount: 1 },
  { region: 'EU', kind: 'a', amount: 2 },
  { region: 'US', kind: 'a', amount: 3 },
  { region: 'US', kind: 'b', amount: 4 },
];
const columns = [{ data: 'region' }, { data: 'kind', spanRows: true }, { data: 'amount', aggregate: 'sum' }];

describe('spans with other features', () => {
  it('stay within groups of rows, and no merge takes in a group row', async () => {
    const { hot } = await mergedGrid([[0, 0, 2, 1]], { data: sales(), columns, groupBy: 'region', summaryRow: true });
    expect([mergesIn(hot), hot.getCell(1, 1).rowSpan, hot.getCell(4, 1).rowSpan]).to.deep.equal(['1,0,2,1', 2, 1]);
    expect(() => hot.getPlugin('mergeCells').merge(2, 2, 4, 2)).to.throw('has a row that is no record');
    hot.getPlugin('outline').collapse(0);
    expect(mergesIn(hot)).to.equal('');
    hot.getPlugin('outline').expand(0);
    expect(mergesIn(hot)).to.equal('1,0,2,1');
  });

  it('show and are edited on a page that has only their last rows', async () => {
    const { hot } = await mergedGrid([[2, 0, 4, 2]], { pagination: { pageSize: 4, initialPage: 2 } });
    expect([textAt(hot, 4, 0), boxAt(hot, 4, 0).height]).to.deep.equal(['A3', 57]);
    await click(hot.getCell(5, 1));
    await press('x', 'Enter');
    expect([hot.getDataAtCell(2, 0), hot.getSelected()[0][0]]).to.deep.equal(['x', 6]);
    expect(hot.getPlugin('pagination').getPaginationData().currentPage).to.equal(2);
  });

  it('close up over hidden rows', async () => {
    const { hot } = await mergedGrid([[1, 0, 3, 1]], { hiddenRows: { rows: [1, 2] } });
    expect([textAt(hot, 3, 0), boxAt(hot, 3, 0).height]).to.deep.equal(['A2', 28]);
  });

  it('let a row grow for the text of a cell that is merged across it', async () => {
    const data = sheetOf(4, 4).with(0, ['word '.repeat(30), '', 'x', 'y']);
    const { hot } = await mergedGrid(
      [
        [0, 0, 1, 2],
        [0, 2, 3, 1],
      ],
      { data, autoRowSize: true },
    );
    expect(boxAt(hot, 0, 0).height).to.be.above(58);
    expect(hot.getCell(0, 0).scrollHeight).to.equal(hot.getCell(0, 0).clientHeight);
    expectNear(boxAt(hot, 0, 2).bottom, boxAt(hot, 2, 3).bottom);
  });

  it('let their last row grow for text that their rows cannot hold, until they are parted', async () => {
    const data = sheetOf(40, 2).with(0, ['word '.repeat(18), 'x']);
    const { hot } = await mergedGrid([[0, 0, 3, 1]], { data, autoRowSize: true });
    const heights = () => [0, 1, 2].map((row) => hot.getRowHeight(row) > 29).join();
    await frames();
    expect(heights()).to.equal('false,false,true');
    expect(hot.getCell(0, 0).scrollHeight).to.be.at.most(hot.getCell(0, 0).clientHeight);
    const height = hot.getRowHeight(2);
    scrollerOf(hot).scrollTop = 40;
    await frames();
    hot.render();
    expect([hot.getRowHeight(2), scrollerOf(hot).scrollTop]).to.deep.equal([height, 40]);
    scrollerOf(hot).scrollTop = 0;
    await frames();
    hot.getPlugin('mergeCells').unmerge(0, 0);
    expect(heights()).to.equal('true,false,false');
  });

  it("keep a custom cell's focus and text while they are scrolled through", async () => {
    const renderer = componentRenderer('field', (host) => {
      host.innerHTML = '<input style="width: 50px">';
      return { update() {} };
    });
    const { hot } = await mergedGrid([[0, 0, 90, 1]], { data: sheetOf(200, 3), cell: [{ row: 0, col: 0, renderer }] });
    scrollerOf(hot).scrollTop = 1000;
    await frames();
    const input = hot.rootElement.querySelector('input');
    await click(input);
    for (const top of [200, 2000, 4000, 1000]) {
      scrollerOf(hot).scrollTop = top;
      await frames();
    }
    await type('ab');
    expect([...hot.rootElement.querySelectorAll('input')].map((one) => one === input && one.value)).to.deep.equal([
      'ab',
    ]);
    expect(input.getBoundingClientRect().top).to.be.within(windowOf(hot).top, windowOf(hot).bottom);
  });

  it('keep their text in view on a page that scrolls', async () => {
    const { hot } = await mergedGrid([[0, 0, 300, 1]], { data: sheetOf(400, 3), height: 'auto' });
    scrollTo(0, 4000);
    await frames(3);
    const text = document.createRange();
    text.selectNodeContents(hot.getCell(0, 0));
    expect(text.getBoundingClientRect().top).to.be.within(0, innerHeight);
  });

  it('follow a column that is frozen', async () => {
    const nestedHeaders = [[{ label: 'G', colspan: 3 }], []];
    const { hot } = await mergedGrid([[0, 2, 2, 1]], { nestedHeaders, manualColumnFreeze: true });
    hot.getPlugin('manualColumnFreeze').freezeColumn(2);
    expect([mergesIn(hot), headersOf(hot)[0]]).to.deep.equal(['0,0,2,1', 'G:3 - -']);
  });

  it('are joined by spanRows under a data source, where mergeCells is an error that names both', async () => {
    const source = new MockSource(orders(300).map((order, row) => ({ ...order, name: `Order ${row >> 2}` })));
    const settings = {
      columns: COLUMNS.with(0, { ...COLUMNS[0], spanRows: true }),
      mergeCells: [cellOf([0, 1, 2, 1])],
    };
    const { hot, errors } = await connected(source, settings);
    await frames();
    expect([hot.getCell(0, 0).rowSpan, hot.getCell(0, 1).rowSpan]).to.deep.equal([4, 1]);
    expect(errors()).to.deep.equal(['hot-grid: mergeCells cannot work with dataSource. spanRows can.']);
  });
});

describe('merged cells with formulas', () => {
  it('show results, and shift references by rows in a fill', async () => {
    const data = [
      [1, '=A1*10'],
      [2, null],
      [3, null],
      [4, null],
    ];
    const grid = await mergedGrid([[0, 1, 2, 1]], { data, formulas: true });
    const { hot } = grid;
    hot.selectCell(0, 1);
    hot.getPlugin('autofill').fillTo(3, 1);
    expect([mergesIn(hot), data[2][1], textAt(hot, 3, 1)]).to.deep.equal(['0,1,2,1 2,1,2,1', '=A3*10', '30']);
  });
});
