import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import 'hot-grid/all';
import { readTable } from 'hot-grid/csv';
import { readWorkbook, toXlsx } from 'hot-grid/xlsx';
import { readXlsx } from 'hucre/xlsx';
import { afterTest, createGrid } from '../../support/grid.js';
import { itInChromium, protocol } from '../../support/input.js';
import { failureOf } from '../../support/workbooks.js';

/** What a second, independent reader makes of the file. */
const elsewhere = async (hot, options?) => (await readXlsx(await toXlsx(hot, options), { readStyles: true })).sheets[0];
const gridOf = (settings) => createGrid({ colHeaders: true, ...settings }).hot;

describe('toXlsx, as another library reads it', () => {
  it('writes numbers, dates and truth values as such, and text as text', async () => {
    const columns = [
      { data: 'a' },
      { data: 'n', type: 'numeric' },
      { data: 'd', type: 'date', dateFormat: 'dd.MM.yyyy' },
      { data: 'b' },
    ];
    const data = [
      { a: '=1+1', n: 0.1 + 0.2, d: '29.02.2024', b: true },
      { a: '00123', n: '12.50', d: 'soon', b: { x: 1 } },
      { a: 12345678901234567890n, n: '007', d: '01.01.1850', b: ' <a&b> ' },
    ];
    const sheet = await elsewhere(gridOf({ data, columns: columns.map((one) => ({ ...one, title: one.data })) }));
    expect(sheet.rows).to.eql([
      ['a', 'n', 'd', 'b'],
      ['=1+1', 0.1 + 0.2, new Date('2024-02-29T00:00Z'), true],
      ['00123', 12.5, 'soon', '{"x":1}'],
      ['12345678901234567890', '007', '01.01.1850', ' <a&b> '],
    ]);
    expect([sheet.cells.get('1,0').formula, sheet.cells.get('2,0').style.numFmt]).to.eql([undefined, '@']);
  });

  const numeric = (numericFormat, locale = 'en-US') => ({ type: 'numeric', numericFormat, locale });
  const FORMATS = [
    [numeric({ pattern: '$0,0.00' }), '$#,##0.00'],
    [numeric({ pattern: '(0,0.[00])' }), '#,##0.##;(#,##0.##)'],
    [numeric({ pattern: '00000' }), '00000'],
    [numeric({ style: 'percent', maximumFractionDigits: 1, useGrouping: false }), '0.#%'],
    [numeric({ style: 'currency', currency: 'EUR' }, 'de-DE'), '#,##0.00 "€"'],
    [numeric({ style: 'unit', unit: 'percent', maximumFractionDigits: 0 }), '#,##0\\%'],
    [numeric({ notation: 'scientific' }), '0.00E+00'],
    [{ ...numeric({ pattern: '0' }), xlsxFormat: '# ?/?' }, '# ?/?'],
    [{ type: 'date' }, 'yyyy-mm-dd', '2024-01-31'],
    [{ type: 'date', renderFormat: 'EEE, MMMM do yy' }, 'ddd, mmmm d yy', '2024-01-31'],
    [{ type: 'date', renderFormat: { dateStyle: 'long' }, locale: 'es' }, 'd "de" mmmm "de" yyyy', '2024-01-31'],
    [{ type: 'date', renderFormat: { dateStyle: 'long' }, locale: 'ja' }, 'yyyy"年"m"月"d"日"', '2024-01-31'],
    [{ type: 'time' }, 'h:mm:ss AM/PM', '2:30:00 PM'],
  ];
  for (const [column, code, value = 5] of FORMATS) {
    it(`writes the format ${code}`, async () => {
      const sheet = await elsewhere(gridOf({ data: [[value]], columns: [column] }));
      expect(sheet.cells.get('0,0').style.numFmt).to.equal(code);
    });
  }

  it('writes the view: sorted, filtered, moved, and without what is hidden or secret', async () => {
    const data = ['b', 'c', 'a'].map((name, n) => ({ name, n, old: 1, key: 'x' }));
    const columns = Object.keys(data[0]).map((key) => ({
      data: key,
      title: key,
      ...(key === 'key' && { type: 'password' }),
    }));
    const hot = gridOf({
      data,
      columns,
      columnSorting: true,
      filters: true,
      manualColumnMove: [1, 0],
      hiddenColumns: { columns: [2] },
    });
    hot.getPlugin('columnSorting').sort({ column: 1, sortOrder: 'asc' });
    hot.getPlugin('filters').addCondition(1, 'neq', ['c']);
    hot.getPlugin('filters').filter();
    expect((await elsewhere(hot)).rows).to.eql([
      ['n', 'name', 'key'],
      [2, 'a', null],
      [0, 'b', null],
    ]);
    const all = await elsewhere(hot, { includeHidden: true, columnHeaders: false, sheetName: 'a/b: [c]' });
    expect([all.name, all.rows[0].slice(0, 3), all.columns[2].hidden]).to.eql(['a b   c ', [2, 'a', 1], true]);
  });

  it('writes widths, frozen panes and lists', async () => {
    const long = ['a,b', '007'];
    const columns = [
      {
        title: 'x',
        width: 140,
        type: 'dropdown',
        source: [
          { key: 1, value: 'Open' },
          { key: 2, value: 'Shut' },
        ],
      },
      { title: 'y', type: 'dropdown', source: long },
    ];
    const hot = gridOf({
      data: [
        [2, '007'],
        [1, null],
      ],
      columns,
      fixedRowsTop: 1,
      fixedColumnsStart: 1,
    });
    const sheet = await elsewhere(hot);
    expect([sheet.rows[1], sheet.columns[0].width, sheet.freezePane]).to.eql([
      ['Shut', '007'],
      20,
      { rows: 2, columns: 1 },
    ]);
    expect(sheet.dataValidations[0]).to.deep.include({ range: 'A2:A3', values: ['Open', 'Shut'] });
    const again = await readTable(await toXlsx(hot));
    expect([again.columns[1].source, again.sheetNames, again.warnings]).to.eql([long, ['Sheet1'], []]);
  });
});

describe('saving and opening again', () => {
  const PIECES = [
    'a',
    ' ',
    '\n',
    '\r',
    '\t',
    '\0',
    '\x1b',
    '_x0041_',
    '_x',
    '=',
    "'",
    '"',
    '<',
    '&amp;',
    '0',
    '7',
    '.',
    'é',
    '😀',
    '\ud800',
    '\uffff',
    '#N/A',
    'TRUE',
    '2024-01-31',
  ];
  const iso = (from) =>
    fc
      .date({ min: new Date(from), max: new Date('9999-12-31'), noInvalidDate: true })
      .map((date) => date.toISOString());
  const text = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 4 });
  const number = fc
    .oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.maxSafeInteger())
    .map((value) => value + 0);
  const KINDS = [
    [{}, fc.oneof(text, number, fc.boolean())],
    [{ type: 'numeric', numericFormat: { pattern: '0,0.00' } }, number],
    [{ type: 'checkbox' }, fc.boolean()],
    [
      { type: 'date' },
      fc.oneof(
        iso('1800-01-01').map((day) => day.slice(0, 10)),
        fc.constantFrom('1900-01-01', '1900-02-28', '1900-03-01'),
      ),
    ],
    [
      { type: 'date', dateFormat: 'yyyy-MM-dd HH:mm:ss' },
      iso('1900-01-01').map((time) => time.slice(0, 19).replace('T', ' ')),
    ],
    [{ type: 'time', timeFormat: 'HH:mm:ss' }, iso('2000-01-01').map((time) => time.slice(11, 19))],
  ];
  const tables = fc.array(fc.constantFrom(...KINDS), { minLength: 1, maxLength: 5 }).chain((kinds) =>
    fc.record({
      columns: fc.constant(kinds.map(([column], col) => ({ ...column, title: `${2020 + col}` }))),
      rows: fc.array(fc.tuple(...kinds.map(([, values]) => fc.option(values, { freq: 3 }))), {
        minLength: 1,
        maxLength: 6,
      }),
      columnHeaders: fc.boolean(),
    }),
  );

  it('gives the same values', async () => {
    const hot = gridOf({});
    await fc.assert(
      fc.asyncProperty(tables, async ({ columns, rows, columnHeaders }) => {
        hot.updateSettings({ columns, data: rows });
        const table = await readTable(await toXlsx(hot, { columnHeaders }));
        expect(table.data.map((record) => table.columns.map(({ data }) => record[data]))).to.eql(rows);
        if (columnHeaders) expect(table.columns.map(({ title }) => title)).to.eql(columns.map(({ title }) => title));
      }),
      { seed: 20, numRuns: 150 },
    );
  });

  // Only its protocol can change the time zone.
  itInChromium('moves no day or hour in any time zone', async () => {
    afterTest(() => protocol('Emulation.setTimezoneOverride', { timezoneId: '' }));
    const columns = [
      { title: 'day', type: 'date' },
      { title: 'at', type: 'date', dateFormat: 'yyyy-MM-dd HH:mm:ss' },
    ];
    // Samoa skipped that day, and Alaska that hour.
    const [day, at] = ['2011-12-30', '2024-03-10 02:30:00'];
    for (const timezoneId of ['Pacific/Apia', 'America/Adak']) {
      await protocol('Emulation.setTimezoneOverride', { timezoneId });
      const bytes = await toXlsx(
        gridOf({
          columns,
          data: [
            [day, at],
            [new Date(2024, 0, 31), null],
          ],
        }),
      );
      expect((await readTable(bytes)).data).to.eql([
        { day, at },
        { day: '2024-01-31', at: null },
      ]);
      expect((await readXlsx(bytes)).sheets[0].rows[1][0]).to.eql(new Date(day));
    }
  });

  it('gives a header with no records, and a grid with nothing', async () => {
    const { columns, data } = await readTable(await toXlsx(gridOf({ data: [], columns: [{ title: 'a' }] })));
    expect([columns[0].title, data]).to.eql(['a', []]);
    expect((await readWorkbook(await toXlsx(gridOf({ data: [] })))).sheets[0].rows).to.eql([]);
  });
});

describe('saving a long table', () => {
  const long = (count) => gridOf({ data: Array.from({ length: count }, (_, n) => [n, n, n]), height: 200 });

  it('tells its progress, and can be stopped', async () => {
    const stopper = new AbortController();
    const progress = [];
    const onProgress = (done) => {
      progress.push(done);
      stopper.abort();
    };
    expect(await failureOf(toXlsx(long(100_000), { signal: stopper.signal, onProgress }))).to.contain('AbortError');
    expect(progress).to.have.length(1);
    expect(progress[0]).to.be.below(1);
  });

  it('keeps to its records when one is inserted meanwhile, and fails when they are replaced', async () => {
    const hot = long(40_000);
    const saving = toXlsx(hot);
    hot.alter('insert_row_above', 0);
    const { rows } = (await readWorkbook(await saving)).sheets[0];
    expect([rows.length, rows.every(([n], row) => n === row)]).to.eql([40_000, true]);
    const doomed = toXlsx(hot);
    hot.loadData([[1]]);
    expect(await failureOf(doomed)).to.contain('while it was being saved');
  });

  it('refuses more rows or a longer text than a workbook holds', async () => {
    const hot = gridOf({ data: Array(1_048_576).fill([1]), columns: [{ title: 'n' }], height: 200 });
    expect(await failureOf(toXlsx(hot))).to.contain("1,048,577 rows, and a workbook's limit is 1,048,576");
    expect(await failureOf(toXlsx(gridOf({ data: [[1, 'x'.repeat(32_768)]] })))).to.contain(
      'the text for B1 has 32,768',
    );
    expect(await failureOf(toXlsx({}))).to.contain('must be a grid');
  });
});
