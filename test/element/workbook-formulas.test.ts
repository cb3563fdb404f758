import { expect } from '@open-wc/testing';
import { readWorkbook, toXlsx } from 'hot-grid/xlsx';
import { createGrid, record, textAt, until } from '../support/grid.js';
import { formatted, formula, merges, workbookFile, workbookParts, zip } from '../support/workbooks.js';

const SHEETS = {
  Orders: [
    ['item', 'qty', 'due', 'cost', 'late'],
    ['tea', 2, formatted(45322, 'yyyy-mm-dd'), formula('B2*Rate', 6, '$0.00'), formula('C2+1', 45323, 'yyyy-mm-dd')],
    ['=rye', 5, formatted(45330, 'yyyy-mm-dd'), formula('B3*Rate', 15, '$0.00'), formula('C3+1', 45331, 'yyyy-mm-dd')],
  ],
  'Key figures': [
    ['Key figures'],
    [],
    ['Rate', 3],
    ['Total', formula('SUM(Orders!D2:D3)', 21)],
    ['Last', formula('MAX(Orders!C2:C3)', 45330, 'd mmm')],
  ],
};

async function opened(sheets = SHEETS, settings = {}) {
  const grid = createGrid({ formulas: true, ...settings });
  const errors = record(grid, 'hot-error');
  const loads = record(grid, 'hot-load');
  await grid.loadFile(workbookFile(sheets, { names: { Rate: "'Key figures'!$B$3" } }));
  expect(errors).to.eql([]);
  return { hot: grid.hot, tabs: grid.hot.getPlugin('workbook'), warnings: loads.at(-1).warnings };
}

describe("a workbook's formulas", () => {
  it('show their saved results without the setting', async () => {
    const { hot, warnings } = await opened(SHEETS, { formulas: false });
    expect(hot.getSourceDataAtRow(1)).to.eql({ item: '=rye', qty: 5, due: '2024-02-08', cost: 15, late: '2024-02-09' });
    expect(warnings.join()).to.contain('formulas (their saved results are shown)');
  });

  it('follow an edit that is undone after a visit to another sheet', async () => {
    const { hot, tabs } = await opened();
    hot.setDataAtCell(0, 3, "='Key figures'!B3*2");
    hot.setDataAtCell(1, 1, 10);
    tabs.showSheet('Key figures');
    expect(hot.getDataAtCell(3, 1)).to.equal(36);
    tabs.showSheet('Orders');
    hot.undo();
    // The other sheet's rows might have moved, so the step that refers to them is gone.
    expect(hot.isUndoAvailable()).to.equal(false);
    tabs.showSheet('Key figures');
    expect(hot.getDataAtCell(3, 1)).to.equal(21);
  });

  it('are live under a header, with text kept as text', async () => {
    const { hot } = await opened();
    expect([hot.getSourceDataAtCell(0, 3), hot.getDataAtCell(1, 0)]).to.eql(['=B1*Rate', '=rye']);
    hot.setDataAtCell([
      [0, 1, 10],
      [0, 2, '2024-02-28'],
    ]);
    expect([textAt(hot, 0, 3), textAt(hot, 0, 4)]).to.eql(['$30.00', '2024-02-29']);
  });

  it('follow edits and insertions from sheet to sheet', async () => {
    const { hot, tabs } = await opened();
    hot.alter('insert_row_above', 1);
    hot.setDataAtCell(1, 3, 100);
    tabs.showSheet('Key figures');
    expect([hot.getDataAtCell(0, 0), textAt(hot, 3, 1), textAt(hot, 4, 1)]).to.eql(['Key figures', '121', '8 Feb']);
    hot.setDataAtCell(2, 1, 1);
    hot.alter('insert_row_above', 0);
    expect(hot.getDataAtCell(4, 1)).to.equal(107);
    tabs.showSheet('Orders');
    expect(hot.getDataAtRow(2)).to.eql(['=rye', 5, '2024-02-08', 5, '2024-02-09']);
  });

  it('keep the header as a row where one refers to it', async () => {
    const { hot } = await opened({
      One: [
        ['a', 'b'],
        [1, formula('A1&A2', 'a1')],
        [2, formula('COUNTA(A:A)', 3)],
      ],
    });
    expect(hot.getData()).to.eql([
      ['a', 'b'],
      [1, 'a1'],
      [2, 3],
    ]);
  });

  it('refer to the cells of an Excel table where they name its columns', async () => {
    const double = formula('Stock[[#This Row],[unit price]]*2', 0);
    const One = [
      ['unit price', 'double'],
      [1, double],
      [2, double],
      ['Total', formula('SUM([double])', 0)],
    ];
    const Two = [[formula('SUM(Stock)+Stock[[#Totals],[double]]', 0), formula('Stock[gone]', 8)]];
    const file = zip({
      ...workbookParts({ One, Two }),
      'xl/worksheets/_rels/s0.xml.rels':
        '<Relationships><Relationship Type="x/table" Target="../t.xml"/></Relationships>',
      'xl/t.xml':
        '<table displayName="Stock" ref="A1:B4" totalsRowCount="1"><tableColumn name="unit price"/><tableColumn name="double"/></table>',
    });
    const grid = createGrid({ formulas: true });
    await grid.loadFile(new Blob([file]));
    grid.hot.setDataAtCell(0, 0, 10);
    expect([grid.data[0][1], grid.hot.getDataAtCol(1)]).to.eql(['=$A1*2', [20, 4, 24]]);
    grid.hot.getPlugin('workbook').showSheet('Two');
    expect(grid.hot.getDataAtRow(0)).to.eql([60, 8]);
  });

  it('leave a form as it is laid out, with room for text that ran over', async () => {
    const rows = [
      ['Acme Corporation', null, null, 'No. 7'],
      ['12 Long Street', true, 2, formula('C2*2', 4)],
      ['Thank you'],
    ];
    const { hot } = await opened({ One: { rows, before: '<cols><col min="1" max="4" width="9"/></cols>' } });
    expect([hot.getDataAtCell(0, 0), hot.getSourceDataAtCell(1, 3)]).to.eql(['Acme Corporation', '=C2*2']);
    expect([hot.getColWidth(0) > 63, hot.getColWidth(2)]).to.eql([true, 63]);
    expect([1, 2].map((row) => hot.getCellMeta(row, 1).type === 'checkbox')).to.eql([true, false]);
  });

  it("show Excel's result where they cannot be worked out, and add up no text", async () => {
    const rows = [
      ['a', 'b'],
      ['12', formula('CUBEVALUE("x")', 40)],
      [1, formula('B2+SUM(A2:A3)', 41)],
      [null, formula('A3*2', null)],
    ];
    const { hot } = await opened({ One: rows });
    hot.setDataAtCell(1, 0, 2);
    expect(hot.getDataAtCol(1)).to.eql([40, 42, 4]);
    expect(hot.getCell(0, 1).className).to.not.equal(hot.getCell(2, 1).className);
  });

  it('are saved as they were opened, across sheets', async () => {
    const { hot } = await opened({
      ...SHEETS,
      Notes: { rows: [['a', 'b'], ['x'], ['y', 'z']], after: merges('A2:B2') },
    });
    hot.setDataAtCell(0, 1, 4);
    const { sheets, names } = await readWorkbook(await toXlsx(hot, { allSheets: true }));
    expect([sheets[0].formulas[1][3], sheets[0].rows[1], sheets[0].rows[2][0]]).to.eql([
      '=B2*Rate',
      ['tea', 4, '2024-01-31', 12, '2024-02-01'],
      '=rye',
    ]);
    expect([sheets[1].formulas[3][1], sheets[1].rows[3][1]]).to.eql(['=SUM(Orders!D2:D3)', 27]);
    expect(sheets[2].merges).to.eql([{ row: 1, col: 0, rowspan: 1, colspan: 2 }]);
    expect(names).to.eql([{ name: 'RATE', formula: "='Key figures'!$B$3" }]);
    hot.setDataAtCell(0, 1, 1);
    expect(hot.getDataAtCell(0, 3)).to.equal(3);
  });
});

describe('a result that differs from the one in the file', () => {
  const One = [
    ['a', 'b'],
    [1, formula('A2*2', 5)],
    [2, formula('A3*2', 4)],
    [3, formula('B2+1', 6)],
    [0, formula('1/A5', 7)],
  ];
  const marked = (hot) =>
    [...hot.kit.frame.querySelectorAll('td.htDifferentResult[part~=htDifferentResult]')].map(
      (td) => `${td.textContent}: ${td.title}`,
    );
  const ALL = [
    '2: The file has another result: 5',
    '3: The file has another result: 6',
    '#DIV/0!: The formula divides by zero. The file has another result: 7',
  ];

  it('is marked, and its tooltip and the formula bar have the other', async () => {
    const { hot } = await opened({ One }, { formulaBar: true });
    expect(marked(hot)).to.eql(ALL);
    hot.selectCell(0, 1);
    await until(() => hot.kit.frame.getRootNode().querySelector('.ht-formula-note')?.textContent.endsWith('result: 5'));
  });

  it('loses its mark while an edit changes it, and no other gains one', async () => {
    const { hot } = await opened({ One });
    hot.setDataAtCell([
      [0, 0, 10],
      [1, 0, 20],
    ]);
    expect(marked(hot)).to.eql(ALL.slice(2));
    hot.undo();
    expect(marked(hot)).to.eql(ALL);
    hot.setDataAtCell(0, 1, '=1+1');
    expect(marked(hot)).to.eql(ALL.slice(1));
  });

  it('keeps it through insertions, and is told from an edit on a sheet that was not yet shown', async () => {
    const Two = [[formula('One!A3+1', 3), formula('One!A2+1', 9)]];
    const { hot, tabs } = await opened({ One, Two });
    hot.setDataAtCell(1, 0, 20);
    hot.alter('insert_row_above', 0);
    expect(marked(hot)).to.eql(ALL);
    tabs.showSheet('Two');
    expect([hot.getDataAtCell(0, 0), marked(hot)]).to.eql([21, ['2: The file has another result: 9']]);
  });

  it('is not one of the clock or of chance, of the last digits, or of a date as text', async () => {
    const results = [
      formula('TODAY()', 100),
      formula('IFERROR(SUM(A1:A1),0)+1', 101),
      formula('RAND()+2', 1),
      formula('1/3', 0.33333333333),
      formula('TEXT(45322,"yyyy-mm-dd")', '2024-01-31'),
      formula('1/7', 1 / 7, 'hh:mm'),
      formula('1/0', '#DIV/0!'),
      formula('""', ''),
      formula('1=1', true),
      formula('1+1', 3),
    ];
    const { hot } = await opened({ One: results.map((result) => [result]) }, { height: 400 });
    expect(marked(hot)).to.eql(['2: The file has another result: 3']);
  });

  it('does not come of moving the references that FORMULATEXT shows', async () => {
    const { hot } = await opened({ One: [One[0], [1, formula('A2*2', 2)], [2, formula('FORMULATEXT(B2)', '=A2*2')]] });
    expect(hot.getDataAtCol(1).at(-1)).to.equal('=A2*2');
  });
});

describe("a sheet's history, after a visit to another", () => {
  const OUTLASTS = {
    '="Hello!"': true,
    "'Hello!": true,
    '=#REF!+1': true,
    '=orders!B1': true,
    "=SUM('Key figures'!B3:B4)": false,
    '=Missing!A1': false,
  };
  for (const [typed, outlasts] of Object.entries(OUTLASTS)) {
    it(`${outlasts ? 'has' : 'lacks'} the step that wrote ${typed}`, async () => {
      const { hot, tabs } = await opened();
      hot.setDataAtCell(0, 0, typed);
      tabs.showSheet('Key figures');
      tabs.showSheet('Orders');
      hot.undo();
      expect(hot.getSourceDataAtCell(0, 0)).to.equal(outlasts ? 'tea' : typed);
    });
  }
});
