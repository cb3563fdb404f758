import { expect } from '@open-wc/testing';
import { readTable } from 'hot-grid/csv';
import { failureOf, formatted, formula, frozen, listRule, merges, workbook } from '../../support/workbooks.js';

const HEADER = ['id', 'price', 'due', 'ok'];
const BODY = [
  ['007', 1.5, formatted(45322, 'yyyy-mm-dd'), true],
  ['012', 2, formatted(45323, 'yyyy-mm-dd'), false],
];
const RECORDS = [
  { id: '007', price: 1.5, due: '2024-01-31', ok: true },
  { id: '012', price: 2, due: '2024-02-01', ok: false },
];
const tableOf = (sheet, options?) => readTable(workbook({ One: sheet }), options);

describe('a sheet as people lay it out', () => {
  const FORMS = {
    'from A1': [[HEADER, ...BODY]],
    'from C3': [[[], [], ...[HEADER, ...BODY].map((row) => [null, null, ...row])]],
    'with empty rows and an empty column': [
      [HEADER, [], BODY[0], [''], BODY[1]].map((row) => row.toSpliced(1, 0, null)),
    ],
    'with spaces around its names': [[HEADER.map((name) => ` ${name} `), ...BODY]],
    'under a title': [[['Stock'], HEADER, ...BODY], /row 2.*"Stock"/],
    'under a merged title and details': [
      { rows: [['Stock'], ['Exported:', formatted(45322, 'd-mmm')], [], HEADER, ...BODY], after: merges('A1:D1') },
      /row 4.*"Stock \/ Exported: 2024-01-31"/,
    ],
    'under groups': [
      { rows: [['id', 'Sale', null, 'ok'], [null, 'price', 'due'], ...BODY], after: merges('A1:A2', 'B1:C1', 'D1:D2') },
    ],
    'with formulas': [[HEADER, BODY[0].with(1, formula('3/2', 1.5)), BODY[1]], /formulas \(their saved results/],
  };
  for (const [name, [sheet, warning = /^$/]] of Object.entries(FORMS)) {
    it(`gives the same table ${name}`, async () => {
      const { columns, data, warnings } = await tableOf(sheet);
      expect(data).to.eql(RECORDS);
      expect(columns.map(({ type }) => type)).to.eql(['text', 'numeric', 'date', 'checkbox']);
      expect(warnings.join()).to.match(warning);
    });
  }

  it('keeps a first row that looks like data, and follows headerRow', async () => {
    const { data, warnings } = await tableOf(BODY);
    expect([data.length, warnings.join()]).to.satisfy(
      ([count, text]) => count === 2 && /Row 1 looks like data/.test(text),
    );
    expect((await tableOf([['a', 'b', 'c', 'd'], HEADER, ...BODY], { headerRow: 2 })).data).to.eql(RECORDS);
    expect((await tableOf([HEADER, ...BODY], { headerRow: false })).data[0]['Column 1']).to.equal('id');
    expect(await failureOf(tableOf([HEADER], { headerRow: 5 }))).to.contain('that row of "One" is empty');
  });

  it('keeps text as text, and says so where it looks like numbers', async () => {
    const { data, warnings } = await tableOf(
      [
        ['a', 'b'],
        ['12', formatted('13', '@')],
        ['14.5', formatted('=1+1', '@')],
      ],
      { headerRow: 1 },
    );
    expect(data).to.eql([
      { a: '12', b: '13' },
      { a: '14.5', b: '=1+1' },
    ]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('"a", "12" at row 2 (and 1 more) looks like a number');
  });

  it('warns of totals, of text among numbers and of dates without a format', async () => {
    const { data, warnings } = await tableOf([
      ['item', 'n', 'due'],
      ['a', 'soon', 45322],
      ['b', 1, 45323],
      ['Total', 1],
    ]);
    expect(data).to.have.length(3);
    expect(warnings.join()).to.match(
      /"soon" at row 2 is not a number.*"due" may hold dates.*Row 4 looks like a row of totals/,
    );
  });

  it('does not take a table above a wider one for a title', async () => {
    const [narrow, wide] = [[...'abc'], [...'abcdefgh']];
    const { data } = await tableOf([...Array(3).fill(narrow), [], ...Array(6).fill(wide)]);
    expect(data).to.have.length(8);
  });

  it('keeps a stray cell as one more row and column', async () => {
    const xml =
      '<row><c t="str"><v>a</v></c></row><row><c><v>1</v></c></row><row r="1048576"><c r="XFD1048576"><v>2</v></c></row>';
    expect((await tableOf({ xml })).data).to.eql([
      { a: 1, 'Column 2': null },
      { a: null, 'Column 2': 2 },
    ]);
  });

  it('fills dates up to the most exact of their column', async () => {
    const { columns, data } = await tableOf([['at'], ...[45322, 45322.5].map((day) => [formatted(day, 'd/m/yyyy')])]);
    expect(data).to.eql([{ at: '2024-01-31 00:00:00' }, { at: '2024-01-31 12:00:00' }]);
    expect(columns[0]).to.include({ dateFormat: 'yyyy-MM-dd HH:mm:ss', renderFormat: 'd/M/yyyy' });
  });

  it('gives the layout by the places in the table', async () => {
    const { columns, settings } = await tableOf({
      rows: [[null, 'Sale', null, 'Rest'], HEADER, [], ...BODY],
      hiddenRows: [4],
      before: `${frozen(4, 1)}<cols><col min="2" max="2" width="30" hidden="1"/></cols>`,
      after: merges('B1:C1', 'A4:A5') + listRule('A3:A99', '"007,012"') + listRule('B5', '"2,3"'),
    });
    expect(settings).to.deep.include({
      fixedRowsTop: 1,
      fixedColumnsStart: 1,
      mergeCells: [{ row: 0, col: 0, rowspan: 2, colspan: 1 }],
      cell: [{ row: 1, col: 1, type: 'dropdown', source: [2, 3] }],
    });
    expect([settings.hiddenRows.rows, settings.hiddenColumns.columns, columns[1].width]).to.eql([[1], [1], 210]);
    expect(settings.nestedHeaders[0].map(({ label, colspan }) => label + colspan)).to.eql(['1', 'Sale2', 'Rest1']);
    expect(columns[0]).to.deep.include({ type: 'dropdown', source: ['007', '012'] });
  });
});

describe('the sheet option', () => {
  const file = workbook({
    Old: { rows: [['a'], [0]], state: 'hidden' },
    Empty: [],
    Jan: [['a'], [1]],
    Feb: [['a'], [2]],
  });

  it('is by default the first that is shown and has values, with a warning of the others', async () => {
    const { data, sheetNames, warnings } = await readTable(file);
    expect([data, sheetNames]).to.eql([[{ a: 1 }], ['Old', 'Empty', 'Jan', 'Feb']]);
    expect(warnings.join()).to.contain('Only the sheet "Jan" was read, and not: "Old", "Empty", "Feb"');
  });

  it('takes a name or an index', async () => {
    expect(await readTable(file, { sheet: 'feb' })).to.deep.include({ data: [{ a: 2 }], warnings: [] });
    expect((await readTable(file, { sheet: 0 })).data).to.eql([{ a: 0 }]);
    expect((await readTable(file, { sheet: 'Empty' })).warnings).to.eql(['The sheet is empty.']);
    expect(await failureOf(readTable(file, { sheet: 'Mar' }))).to.contain('no sheet "Mar". It has "Old", "Empty"');
    expect(await failureOf(readTable(file, { sheet: -1 }))).to.contain('sheet must be a name');
  });
});
