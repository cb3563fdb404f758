import { expect } from '@open-wc/testing';
import { readWorkbook, toXlsx } from 'hot-grid/xlsx';
import { addToPage, afterTest, createGrid, record, textAt, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { formatted, frozen, listRule, workbook, workbookFile } from '../support/workbooks.js';

const partIn = (grid, name) => grid.shadowRoot.querySelector(`[part~=${name}]`);
const tabsIn = (grid) => [...grid.shadowRoot.querySelectorAll('[role=tab]')];
const SHEETS = {
  Fruit: [
    ['name', 'n'],
    ['pear', 2],
    ['fig', 1],
  ],
  Nuts: {
    rows: [
      ['name', 'n'],
      ['pecan', formatted(0.5, '0%')],
      ['acorn', 7],
      ['hazel', 8],
    ],
    before: frozen(1, 1),
  },
  Secret: { rows: [['a'], [1]], state: 'hidden' },
};

async function opened(sheets, settings = {}) {
  const grid = createGrid(settings);
  expect(await grid.loadFile(workbookFile(sheets))).to.equal(true);
  return grid;
}

describe('a workbook in the element', () => {
  it('opens from src, at the sheet that the options name', async () => {
    const url = URL.createObjectURL(new Blob([workbook(SHEETS)]));
    afterTest(() => URL.revokeObjectURL(url));
    const grid = addToPage(`<hot-grid src="${url}" read-options='{"sheet": "Nuts"}'></hot-grid>`);
    const loads = record(grid, 'hot-load');
    await until(() => loads.length);
    expect([grid.data[0], grid.hot.getSettings().fixedColumnsStart]).to.eql([{ name: 'pecan', n: 0.5 }, 1]);
    expect(loads[0].warnings.join()).to.contain('Hidden sheets have no tab: "Secret"');
  });

  const FORMATS = [
    [1234.5, '#,##0.00', '1,234.50'],
    [-1234.5, '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_)', '($1,234.50)'],
    [1234.5, '#,##0.0\\ [$€-407]', '1,234.5 €'],
    [0.125, '0.0%', '12.5%'],
    [123, '00000', '00123'],
    [1.5, '0.0 "bar"', '1.5 bar'],
    [1.5, '# ?/?', '1 1/2'],
    [1.5, '[h]:mm', '36:00'],
    [123456789, '000-00-0000', '123-45-6789'],
    [45322, 'ddd, d "of" mmm yy', 'Wed, 31 of Jan 24'],
    [45322, 'mm-dd-yy', '1/31/2024'],
    [45322.6, 'dd.mm.yyyy hh:mm', '31.01.2024 14:24'],
    [0.6, 'h:mm AM/PM', '2:24 PM'],
    [0.6, 'h" o\'clock"', "14 o'clock"],
    [0.6, 'hh:mm:ss.0000', '14:24:00'],
  ];
  it('shows each cell in its own format, and saves that again', async () => {
    const rows = [['v'], ...FORMATS.map(([value, code]) => [formatted(value, code)]), [0.25], ['007']];
    const { hot } = await opened({ One: rows }, { height: 700 });
    expect(rows.slice(1).map((_, row) => textAt(hot, row, 0))).to.eql([...FORMATS.map((one) => one[2]), '0.25', '007']);
    const { formats } = (await readWorkbook(await toXlsx(hot))).sheets[0];
    expect(FORMATS.map((_, row) => formats[row + 1][0])).to.eql(FORMATS.map(([, code]) => code));
  });

  it('takes a duration or a fraction as its cell shows it', async () => {
    const codes = ['[h]:mm', '[h]:mm:ss', '[mm]:ss', '# ?/?', '# ?/?', '[h]:mm', '[h]:mm'];
    const numbers = codes.map((code) => formatted(1, code));
    const rows = [[...'abcdefg'], numbers, numbers, ['ill']];
    const { hot } = await opened({ One: rows });
    hot.selectCell(0, 0);
    for (const text of ['30:00', '-1:30:00', '90:00', '2 1/4', '3/4', '2', '1:75']) {
      await type(text);
      await press('Tab');
    }
    expect(hot.getDataAtRow(0)).to.eql([1.25, -0.0625, 0.0625, 2.25, 0.75, 2, '1:75']);
    hot.setDataAtCell(2, 0, '007');
    expect(hot.getDataAtCell(2, 0)).to.equal('007');
  });

  it('keeps the columns that people froze to their sheet', async () => {
    const { hot } = await opened({ ...SHEETS, More: SHEETS.Fruit }, { manualColumnFreeze: true });
    const frozenOn = (sheet) => {
      hot.getPlugin('workbook').showSheet(sheet);
      return hot.getState().columns.flatMap(({ id, frozen }) => (frozen ? id : []));
    };
    hot.getPlugin('manualColumnFreeze').freezeColumn(1);
    expect(['More', 'Nuts', 'Fruit', 'Nuts'].map(frozenOn)).to.eql([[], ['name'], ['n'], ['name']]);
    hot.getPlugin('manualColumnFreeze').unfreezeColumn(0);
    expect(['Fruit', 'Nuts'].map(frozenOn)).to.eql([['n'], []]);
  });

  it('checks edits against a list', async () => {
    const grid = await opened({ One: { rows: [['size'], ['S']], after: listRule('A2:A99', '"S,M"') } });
    const invalid = record(grid, 'hot-invalid');
    grid.hot.setDataAtCell(0, 0, 'XL');
    await until(() => invalid.length);
    expect(grid.hot.getCellMeta(0, 0)).to.deep.include({ type: 'dropdown', source: ['S', 'M'] });
  });

  it("lets the page's columns and settings win", async () => {
    const One = {
      rows: [
        ['n', 'due'],
        [formatted(2, '0.00'), formatted(45322, 'd-mmm')],
      ],
      before: frozen(1, 1),
    };
    const columns = [
      { data: 'due', type: 'date', dateFormat: 'dd/MM/yyyy' },
      { data: 'n', numericFormat: { pattern: '0.0' } },
    ];
    const { hot } = await opened({ One }, { columns });
    expect([hot.getDataAtRow(0), textAt(hot, 0, 1)]).to.eql([['31/01/2024', 2], '2.0']);
    expect(hot.getSettings().fixedColumnsStart).to.not.equal(1);
    expect((await opened({ One }, { fixedColumnsStart: 0 })).hot.getSettings().fixedColumnsStart).to.equal(0);
  });

  it('leaves nothing behind for the next file, and stays when that fails', async () => {
    const grid = await opened({ Nuts: SHEETS.Nuts, Fruit: SHEETS.Fruit });
    record(grid, 'hot-error');
    expect(await grid.loadFile(new Blob([workbook(SHEETS).slice(0, 99)]))).to.equal(false);
    expect([tabsIn(grid).length, textAt(grid.hot, 0, 1)]).to.eql([2, '50%']);
    await grid.loadFile(new Blob(['name,n\nx,0.5']));
    expect([tabsIn(grid), textAt(grid.hot, 0, 1), grid.hot.getSettings().fixedColumnsStart || 0]).to.eql([
      [],
      '0.5',
      0,
    ]);
  });
});

describe('the tabs of a workbook', () => {
  it('are there for several sheets only', async () => {
    expect(tabsIn(await opened({ Fruit: SHEETS.Fruit }))).to.eql([]);
    expect(tabsIn(await opened(SHEETS)).map((tab) => tab.textContent)).to.eql(['Fruit', 'Nuts']);
  });

  it('are worked by mouse and keys', async () => {
    const grid = await opened(SHEETS);
    const loads = record(grid, 'hot-load');
    await click(tabsIn(grid)[1]);
    expect([textAt(grid.hot, 0, 0), partIn(grid, 'sheet-tab-current').textContent]).to.eql(['pecan', 'Nuts']);
    tabsIn(grid)[1].focus();
    await press('ArrowRight');
    expect([textAt(grid.hot, 0, 0), loads.length]).to.eql(['pear', 2]);
    expect(grid.shadowRoot.activeElement === tabsIn(grid)[0]).to.equal(true);
  });

  for (const immutable of [false, true]) {
    it(`each keep their edits, formats, widths and sort${immutable ? ', with immutable records' : ''}`, async () => {
      const { hot } = await opened(SHEETS, { columnSorting: true, manualColumnResize: true, immutable });
      const tabs = hot.getPlugin('workbook');
      tabs.showSheet('Nuts');
      hot.alter('insert_row_above', 0);
      hot.setDataAtCell(0, 0, 'brazil');
      hot.batch(() => hot.kit.cols.setSize(0, 222));
      hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'asc' });
      tabs.showSheet(0);
      expect([hot.getDataAtCol(0), textAt(hot, 1, 1), hot.getColWidth(0) === 222]).to.eql([
        ['pear', 'fig'],
        '1',
        false,
      ]);
      tabs.showSheet('Nuts');
      expect(hot.getDataAtCol(0)).to.eql(['acorn', 'brazil', 'hazel', 'pecan']);
      expect([textAt(hot, 3, 1), textAt(hot, 0, 1), hot.getColWidth(0)]).to.eql(['50%', '7', 222]);
      expect(() => tabs.showSheet('Veg')).to.throw('one of ["Fruit","Nuts","Secret"]');
    });
  }

  it('each keep the history of their edits, back to the last change of their rows', async () => {
    const { hot } = await opened(SHEETS);
    const tabs = hot.getPlugin('workbook');
    hot.alter('remove_row', 0);
    for (const name of ['plum', 'kiwi']) hot.setDataAtCell(0, 0, name);
    hot.undo();
    tabs.showSheet('Nuts');
    expect([hot.isUndoAvailable(), hot.isRedoAvailable()]).to.eql([false, false]);
    hot.setDataAtCell(0, 1, 3);
    tabs.showSheet('Fruit');
    hot.redo();
    expect(hot.getDataAtCol(0)).to.eql(['kiwi']);
    hot.undo();
    hot.undo();
    expect([hot.getDataAtCol(0), hot.isUndoAvailable()]).to.eql([['fig'], false]);
    tabs.showSheet('Nuts');
    hot.undo();
    expect(hot.getDataAtCol(1)).to.eql([0.5, 7, 8]);
  });

  it('save an open edit into the sheet that is left', async () => {
    const grid = await opened(SHEETS);
    await click(grid.hot.getCell(0, 0));
    await press('x');
    await click(tabsIn(grid)[1]);
    await click(tabsIn(grid)[0]);
    expect(grid.data[0].name).to.equal('x');
  });

  it('are all saved when that is asked for', async () => {
    const { hot } = await opened(SHEETS);
    hot.setDataAtCell(0, 1, 9);
    hot.getPlugin('workbook').showSheet('Nuts');
    expect((await readWorkbook(await toXlsx(hot))).sheets.map(({ name }) => name)).to.eql(['Nuts']);
    const { sheets } = await readWorkbook(await toXlsx(hot, { allSheets: true }));
    expect(sheets.map(({ name, hidden, rows }) => [name, hidden, rows[1]])).to.eql([
      ['Fruit', false, ['pear', 9]],
      ['Nuts', false, ['pecan', 0.5]],
      ['Secret', true, [1]],
    ]);
  });
});

describe('the notice about a file', () => {
  it('cancels a load, which leaves the old data', async () => {
    const grid = createGrid({ data: [{ old: 1 }] });
    const errors = record(grid, 'hot-error');
    const loading = grid.loadFile(new Response(new ReadableStream()));
    await until(() => partIn(grid, 'notice-loading'));
    await click(partIn(grid, 'notice-loading').querySelector('button'));
    expect([await loading, grid.data, errors, partIn(grid, 'notice')]).to.eql([false, [{ old: 1 }], [], null]);
  });

  it('offers other encodings than the guess, until the first edit', async () => {
    const grid = createGrid();
    const chooser = () => partIn(grid, 'notice')?.querySelector('select');
    const choose = async (encoding, value) => {
      Object.assign(chooser(), { value: encoding }).dispatchEvent(new Event('change'));
      await until(() => grid.data[0].a === value && chooser()?.value === encoding);
    };
    await grid.loadFile(new Response(Uint8Array.from('a\nCr\xe8me', (char) => char.charCodeAt(0))));
    expect([grid.data[0].a, chooser().value]).to.eql(['Crème', 'windows-1252']);
    await choose('windows-1251', 'Crиme');
    await choose('windows-1250', 'Crčme');
    grid.hot.setDataAtCell(0, 0, 'mine');
    await until(() => !chooser());
  });

  it("tells warnings and errors in the grid's words", async () => {
    const phrases = {
      'In column {column}, {value} at {place} is not a number like the rest, and was kept as text.':
        '{value} in {place}?',
      'line {number}': 'Zeile {number}',
      'the file is {kind}. Save it as CSV, TSV or JSON, in UTF-8.': 'Das ist {kind}.',
      'a PDF document': 'ein PDF',
      'the file has more than {limit} MB.': 'Über {limit} MB.',
    };
    const grid = createGrid({ phrases });
    record(grid, 'hot-error');
    const told = async (file) => {
      await grid.loadFile(file);
      return partIn(grid, 'notice').textContent;
    };
    expect(await told(new Blob(['a\n1\n{x}\n2']))).to.contain('"{x}" in Zeile 3?');
    expect(await told(new Blob(['%PDF-1']))).to.contain('Das ist ein PDF.');
    expect(await told(new Response('a', { headers: { 'content-length': '300000000' } }))).to.contain('Über 256 MB.');
  });

  it('is not needed for money and percentages, which show as they were written', async () => {
    const grid = createGrid({ locale: 'en-GB' });
    await grid.loadFile(new Blob(['a,b\n"$1,249.50",40%\n$3.00,7%']));
    expect([grid.data[0], textAt(grid.hot, 0, 0), textAt(grid.hot, 0, 1)]).to.eql([
      { a: 1249.5, b: 0.4 },
      '$1,249.50',
      '40%',
    ]);
    expect(partIn(grid, 'notice')).to.equal(null);
  });
});
