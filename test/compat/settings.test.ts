import { expect } from '@open-wc/testing';
import { addToPage, sheetOf, textAt } from '../support/grid.js';
import { createHandsontable, recordWarnings } from '../support/handsontable.js';
import { click, press, type } from '../support/input.js';

const styleOf = (hot, row, col) => getComputedStyle(hot.getCell(row, col));
const boxOf = (hot, row, col) => hot.getCell(row, col).getBoundingClientRect();

describe('the settings of Handsontable code', () => {
  for (const [headers, columnTexts, rowTexts] of [
    [true, ['A', 'B'], ['1', '2']],
    [
      ['x', 'y'],
      ['x', 'y'],
      ['x', 'y'],
    ],
    [(index) => `#${index}`, ['#0', '#1'], ['#0', '#1']],
  ]) {
    it(`takes headers as ${Array.isArray(headers) ? 'an array' : `a ${typeof headers}`}`, () => {
      const hot = createHandsontable({ data: sheetOf(2, 2), colHeaders: headers, rowHeaders: headers });
      expect([0, 1].map((col) => textAt(hot, -1, col))).to.eql(columnTexts);
      expect([0, 1].map((row) => textAt(hot, row, -1))).to.eql(rowTexts);
    });
  }

  it('draws the HTML of a header at once, and without its script', () => {
    const hot = createHandsontable({ columns: [{ title: '<b onclick="alert(1)">Price</b>' }] });
    expect(hot.getCell(-1, 0).querySelector('b').outerHTML).to.equal('<b>Price</b>');
  });

  it('starts with five rows and columns, or with startRows and startCols', () => {
    const sizeOf = (hot) => [hot.countRows(), hot.countCols()];
    expect(sizeOf(createHandsontable())).to.eql([5, 5]);
    expect(sizeOf(createHandsontable({ startRows: 2, startCols: 7 }))).to.eql([2, 7]);
    expect(sizeOf(createHandsontable({ columns: (col) => (col < 2 ? {} : null) }))).to.eql([5, 2]);
  });

  it('sizes columns and rows, and lets a row grow with its content', () => {
    const data = [
      ['a', 'b'],
      ['1\n2\n3\n4', 'd'],
    ];
    const hot = createHandsontable({ data, colWidths: [70, 130], rowHeights: 40 });
    expect([boxOf(hot, 0, 0).width, boxOf(hot, 0, 1).width, hot.getCell(0, 0).parentElement.offsetHeight]).to.eql([
      70, 130, 40,
    ]);
    expect(boxOf(hot, 1, 0).height).to.be.above(60);
  });

  it("fills its parent's width at '100%', and shows every row at the height 'auto'", () => {
    const container = addToPage('<div style="width: 420px"><div></div></div>').firstChild;
    const hot = createHandsontable({ data: sheetOf(8, 2), width: '100%', height: 'auto' }, container);
    expect(container.offsetWidth).to.equal(420);
    expect(container.getBoundingClientRect().bottom).to.be.closeTo(boxOf(hot, 7, 0).bottom, 3);
  });

  it('wraps at the edges under autoWrapRow and autoWrapCol', async () => {
    const hot = createHandsontable({ data: sheetOf(2, 2), autoWrapRow: true, autoWrapCol: true });
    hot.selectCell(0, 1);
    await press('ArrowRight');
    expect(hot.getSelectedLast()).to.eql([1, 0, 1, 0]);
    await press('ArrowDown');
    expect(hot.getSelectedLast()).to.eql([0, 1, 0, 1]);
  });

  it('aligns cells and headers by their classes', () => {
    const columns = ['Left', 'Center', 'Right'].map((side) => ({
      className: `ht${side}`,
      headerClassName: `ht${side}`,
    }));
    const hot = createHandsontable({ data: sheetOf(1, 3), columns, colHeaders: true, colWidths: 150 });
    expect([0, 1, 2].map((col) => styleOf(hot, 0, col).textAlign)).to.eql(['left', 'center', 'right']);
    const thirds = [0, 1, 2].map((col) => {
      const text = new Range();
      text.selectNodeContents(hot.getCell(-1, col).querySelector('.colHeader'));
      return Math.floor((text.getBoundingClientRect().left - boxOf(hot, -1, col).left) / 50);
    });
    expect(thirds).to.eql([0, 1, 2]);
  });

  it("lets the page's CSS style cells, and its listeners hear them", async () => {
    addToPage('<style>#orders.handsontable td.late { color: rgb(200, 0, 0) }</style>');
    const container = addToPage('<div id="orders"></div>');
    const hot = createHandsontable({ data: sheetOf(1, 1), className: 'late' }, container);
    const clicked = [];
    container.addEventListener('click', ({ target }) => clicked.push(target.closest('td')));
    await click(hot.getCell(0, 0));
    expect(styleOf(hot, 0, 0).color).to.equal('rgb(200, 0, 0)');
    expect(clicked[0]).to.equal(hot.getCell(0, 0));
  });

  for (const outsideClickDeselects of [true, false]) {
    it(`follows outsideClickDeselects: ${outsideClickDeselects}`, async () => {
      const hot = createHandsontable({ outsideClickDeselects });
      await click(hot.getCell(0, 0));
      await click(addToPage('<p>Elsewhere</p>'));
      expect(hot.getSelected() === undefined).to.equal(outsideClickDeselects);
    });
  }

  it('shows a placeholder, and keeps typing out of a read-only cell', async () => {
    const hot = createHandsontable({ data: [[null, 'kept']], columns: [{ placeholder: 'Name' }, { readOnly: true }] });
    hot.selectCell(0, 1);
    await type('x\n');
    expect([textAt(hot, 0, 0), textAt(hot, 0, 1)]).to.eql(['Name', 'kept']);
  });

  it('keeps a spare record of the schema until maxRows', async () => {
    const data = [];
    const hot = createHandsontable({ data, dataSchema: { name: null, paid: false }, minSpareRows: 1, maxRows: 2 });
    hot.selectCell(0, 0);
    await type('Ann\nBo\n');
    expect(data).to.eql([
      { name: 'Ann', paid: false },
      { name: 'Bo', paid: false },
    ]);
  });

  it('lays columns out from the right', () => {
    const hot = createHandsontable({ layoutDirection: 'rtl' });
    expect(boxOf(hot, 0, 0).left).to.be.above(boxOf(hot, 0, 1).left);
  });

  it("takes its colours from a theme's name, as a setting or a class", () => {
    expect(createHandsontable({ themeName: 'ht-theme-main-dark-auto' }).getSettings().theme).to.equal('auto');
    expect(createHandsontable({ theme: 'ht-theme-horizon' }).getSettings().theme).to.equal('light');
    expect(createHandsontable({}, addToPage('<div class="ht-theme-main-dark"></div>')).getSettings().theme).to.equal(
      'dark',
    );
  });

  it('reads dates and times as Moment wrote them', () => {
    const hot = createHandsontable({ data: [[]], columns: [{ type: 'date' }, { type: 'time' }], correctFormat: true });
    hot.setDataAtCell([
      [0, 0, '2024-03-05'],
      [0, 1, '19:55'],
    ]);
    expect(hot.getDataAtRow(0)).to.eql(['05/03/2024', '7:55:00 pm']);
  });

  it('asks a source function nothing until an edit', async () => {
    const queries = [];
    const source = (query, process) => (queries.push(query), process(['red']));
    const hot = createHandsontable({ data: [['re']], columns: [{ type: 'autocomplete', source }] });
    hot.selectCell(0, 0);
    expect(queries).to.eql([]);
    await press('Enter');
    expect(queries).to.not.be.empty;
  });

  it('warns once, by name, of what it does not support', () => {
    const warnings = recordWarnings();
    createHandsontable({ licenseKey: 'any', ganttChart: true, dialog: false, ownKey: 1 });
    const hot = createHandsontable({ ganttChart: true, columns: [{ fragmentSelection: true }] });
    hot.updateSettings({ observeChanges: true, ganttChart: {} });
    hot.addHook('beforeDrawBorders', () => {});
    const names = warnings.map((warning) => /"(\w+)"/.exec(warning)[1]);
    expect(names).to.eql(['ganttChart', 'fragmentSelection', 'observeChanges', 'beforeDrawBorders']);
  });
});
