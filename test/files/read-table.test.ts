import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readTable } from 'hot-grid/csv';

const CLEAN = 'id,name,price,due,ok\n007,Crème €,1234.5,2024-03-15,true\n012,"Tea, ""green""",-0.75,2024-01-02,false\n';
const RECORDS = [
  { id: '007', name: 'Crème €', price: 1234.5, due: '2024-03-15', ok: true },
  { id: '012', name: 'Tea, "green"', price: -0.75, due: '2024-01-02', ok: false },
];
const GERMAN = 'id;name;price;due;ok\n007;Crème €;1.234,5;15.03.2024;TRUE\n012;"Tea, ""green""";-0,75;02.01.2024;FALSE';

const utf8 = (text) => new TextEncoder().encode(text);
const utf16 = (text) => new Uint8Array(Uint16Array.from(text, (char) => char.charCodeAt(0)).buffer);
const western = (text) => Uint8Array.from(text, (char) => (char === '€' ? 0x80 : char.charCodeAt(0)));
const field = (value) => (/[",\r\n]|^ | $/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
const strictCsv = (rows, newline = '\r\n') => rows.map((cells) => cells.map(field).join()).join(newline);
const failure = (input, options) => readTable(input, options).then(() => 'no error', String);

async function column(cells, options) {
  const { data, columns, warnings } = await readTable(`k;v\n${cells.map((cell) => `x;${cell}`).join('\n')}`, options);
  return { values: data.map(({ v }) => v), type: columns[1].type, warning: warnings.join('\n') };
}

describe('a file as people save it', () => {
  const forms = {
    'clean text': [CLEAN],
    'a Blob': [new Blob([CLEAN])],
    'UTF-8 with a mark': [utf8(`\ufeff${CLEAN}`)],
    'UTF-16 with a mark': [utf16(`\ufeff${CLEAN}`)],
    'UTF-16 with no mark': [utf16(CLEAN)],
    'big-endian UTF-16': [utf16(`\ufeff${CLEAN}`).map((_, at, bytes) => bytes[at ^ 1])],
    'Windows-1252': [western(CLEAN), /Windows-1252/],
    'UTF-8 with a stray byte': [western(CLEAN.replace('€', '\xe2\x82\xac').replace('name', 'name\xc2\xa0')), /Part of/],
    'loose accents': [CLEAN.normalize('NFD')],
    'mixed line ends': [CLEAN.replace('\n', '\r').replace('\n', '\r\n')],
    'semicolons, decimal commas and dotted dates': [GERMAN],
    tabs: [GERMAN.replaceAll(';', '\t')],
    'a sep= line': [`sep=^\r\n${GERMAN.replaceAll(';', '^')}`],
    'spaces around values': [GERMAN.replaceAll(';', ' ; ')],
    'empty rows and a trailing separator': [CLEAN.replaceAll('\n', ',\n  \n,,,\n')],
    'a title': [`Stock, by item\n\n${GERMAN}`, /line 3.*"Stock, by item"/],
    'a padded title': [`Stock,,,,\n${CLEAN}`, /title/],
    'export details': [`Exported,2024-05-01\nRows,2\n${CLEAN}`, /Exported 2024-05-01 \/ Rows 2/],
    'NUL padding and the end mark of DOS': [`${CLEAN.replace('€', '€\0').replace('.5', '.5\0')}\x1a`],
    'codes written as formulas': [CLEAN.replace('007', '="007"').replace('012', '"=""012"""')],
    'a code fence': [`\`\`\`csv\n${CLEAN}\`\`\`\n`],
    JSON: [JSON.stringify(RECORDS, null, 2)],
    'JSON Lines': [RECORDS.map((record) => JSON.stringify(record)).join('\n')],
    'JSON with a comment and a last comma': [`// stock\n${JSON.stringify(RECORDS).replace(/]$/, ',]')}`],
    'JSON in a wrapper': [JSON.stringify({ page: 1, items: RECORDS }), /"items".*"page"/],
    'JSON columns, by row number': [
      JSON.stringify(
        Object.fromEntries(Object.keys(RECORDS[0]).map((key) => [key, { ...RECORDS.map((one) => one[key]) }])),
      ),
    ],
    'JSON arrays': [JSON.stringify([Object.keys(RECORDS[0]), ...RECORDS.map(Object.values)])],
  };
  for (const [name, [input, warning]] of Object.entries(forms)) {
    it(`gives the same table from ${name}`, async () => {
      const { columns, data, warnings } = await readTable(input);
      expect(data).to.eql(RECORDS);
      expect(columns.map(({ type }) => type)).to.eql(['text', 'text', 'numeric', 'date', 'checkbox']);
      if (warning) expect(warnings.join()).to.match(warning);
      else expect(warnings).to.eql([]);
    });
  }

  it('is read in the encoding that the option names', async () => {
    const { data, warnings } = await readTable(western('a\n\xc4\xe0'), { encoding: 'windows-1251' });
    expect([data, warnings]).to.eql([[{ a: 'Да' }], []]);
  });
});

describe("a file's values", () => {
  const cases = [
    [['1,234.5', '1,000', '1,23,456'], 'numeric', [1234.5, 1000, 123456]],
    [['1\u00a0234,5', '7.000', '\u22123'], 'numeric', [1234.5, 7000, -3]],
    [['4-', '5'], 'numeric', [-4, 5], /negative/],
    [['\x1b[32mok\x1b[0m', 'x'], 'text', undefined, /does not show/],
    [['a\tb', '"c\nd"'], 'text', ['a\tb', 'c\nd']],
    [['1.5e3', '0.30000000000000004', ''], 'numeric', [1500, 0.1 + 0.2, null]],
    [['(12.50)', '3'], 'numeric', [-12.5, 3], /negative/],
    [['1', 'n/a', '2'], 'numeric', [1, 'n/a', 2], /"n\/a" at line 3/],
    [['44270', '44137', '43493'], 'numeric', [44270, 44137, 43493], /serial/],
    [['00123', '45'], 'text'],
    [['12345678901234567890', '1'], 'text'],
    [['+4930123456', '+4930123457'], 'text'],
    [['12E3', '14E2'], 'text'],
    [['1.2.10', '2.3.11'], 'text'],
    [['0.12345678901234567891', '1'], 'text', undefined, /digits/],
    [['1,234', '5'], 'text', undefined, /decimalMark/],
    [['5 kg', '6.5 kg'], 'text', undefined, /unit/],
    [['$5', '$6.50'], 'numeric', [5, 6.5]],
    [['$1,249.50', '-$3.00', '$-4', '$ 7', '12'], 'numeric', [1249.5, -3, -4, 7, 12]],
    [['$1,249', '$300'], 'numeric', [1249, 300]],
    [['($12.00)', '$(3.00)', '$1.00'], 'numeric', [-12, -3, 1], /negative/],
    [['1.249,50\u00a0€', '-3,00 €'], 'numeric', [1249.5, -3]],
    [["CHF 1'249.50", 'CHF 3'], 'numeric', [1249.5, 3]],
    [['1,749 €', '1,689 €'], 'text', undefined, /decimalMark/],
    [['$5', '€6'], 'text', undefined, /"€6" at line 3 has another unit/],
    [['40%', '14.5%', '-7%', '0'], 'numeric', [0.4, 0.145, -0.07, 0]],
    [['12,5 %', '100 %'], 'numeric', [0.125, 1]],
    [['40%', '0.4', '25%'], 'text', undefined, /mixes percentages/],
    [['01/02/2024', '03/04/2024'], 'text', undefined, /dateOrder/],
    [['1/2/2024', '1/31/2024'], 'date', ['2024-01-02', '2024-01-31']],
    [['3/15/24'], 'date', ['2024-03-15'], /two digits/],
    [
      ['5 Jan 2024', 'March 3, 2024', '1. Mai 2024', '2024/2/29'],
      'date',
      ['2024-01-05', '2024-03-03', '2024-05-01', '2024-02-29'],
    ],
    [['2024-01-01', '2023-02-29', '2024-01-03'], 'date', undefined, /"2023-02-29".*not a date/],
    [['2024-01-01T23:30:00Z'], 'text'],
  ];
  for (const [cells, type, values = cells, warning = /^$/] of cases) {
    it(`reads ${cells.join(' | ')} as ${type}`, async () => {
      const read = await column(cells);
      expect([read.type, read.values]).to.eql([type, values]);
      expect(read.warning).to.match(warning);
    });
  }

  it('follows an option or another column where one column is ambiguous', async () => {
    expect((await column(['1,234'], { decimalMark: ',' })).values).to.eql([1.234]);
    expect((await column(['01/02/2024'], { dateOrder: 'MDY' })).values).to.eql(['2024-01-02']);
    expect((await column(['12'], { textColumns: ['v'] })).values).to.eql(['12']);
    const { data } = await readTable('a;b;c;d\n1.234;0,5;01/02/2024;31/01/2024');
    expect(data).to.eql([{ a: 1234, b: 0.5, c: '2024-02-01', d: '2024-01-31' }]);
  });

  it('puts a year of two digits in the hundred that end at twoDigitYearMax', async () => {
    expect((await column(['25/03/49', '25/03/50'])).values).to.eql(['2049-03-25', '1950-03-25']);
    const { values, warning } = await column(['25/03/30', '25/03/31'], { dateOrder: 'DMY', twoDigitYearMax: 2030 });
    expect(values).to.eql(['2030-03-25', '1931-03-25']);
    expect(warning).to.contain('from 1931 to 2030');
    expect(await failure('a', { twoDigitYearMax: 49 })).to.contain('twoDigitYearMax must be a year');
  });

  it('keeps long identifiers and nested values from JSON', async () => {
    const { data } = await readTable('[{"id":12345678901234567890,"at":{"x":1},"tags":["a"],"s":"\\"],//\\\\"}]');
    expect(data).to.eql([{ id: '12345678901234567890', 'at.x': 1, tags: '["a"]', s: '"],//\\' }]);
  });

  it('makes rows of JSON records by key, and one row of a record with nested parts', async () => {
    const keyed = await readTable('{"ann":{"age":3},"bo":{"age":4,"key":"k"}}');
    expect(keyed.data).to.eql([
      { _key: 'ann', age: 3, key: null },
      { _key: 'bo', age: 4, key: 'k' },
    ]);
    expect(keyed.warnings.join()).to.contain('"_key"');
    expect((await readTable('{"at":{"x":1},"size":{"w":2}}')).data).to.eql([{ 'at.x': 1, 'size.w': 2 }]);
  });

  it('makes no column for a nested object that is null in some records', async () => {
    expect((await readTable('[{"at":null},{"at":{"x":1}}]')).data).to.eql([{ 'at.x': null }, { 'at.x': 1 }]);
  });
});

describe("a file's rows", () => {
  it('have a key for every repeated, empty or odd header', async () => {
    const { columns, data } = await readTable('a,a,a_2,,__proto__,a.b\n1,2,3,4,5,6');
    expect(columns.map(({ title }) => title)).to.eql(['a', 'a', 'a_2', 'Column 4', '__proto__', 'a.b']);
    expect(columns.map((one) => data[0][one.data])).to.eql([1, 2, 3, 4, 5, 6]);
  });

  it('lose nothing to a stray quote', async () => {
    const { data, warnings } = await readTable('a,b\n"x\ny",5" nail\n"open,z\n"q",w');
    expect(data.map(Object.values)).to.eql([
      ['x\ny', '5" nail'],
      ['"open', 'z'],
      ['q', 'w'],
    ]);
    expect(warnings.join()).to.contain('quote on line 4');
  });

  it('keep every value when they are ragged', async () => {
    const { data, warnings } = await readTable('a,b\n1,2\n3\n4,5,6\n7,8');
    expect(data.map(Object.values)).to.eql([
      [1, 2, null],
      [3, null, null],
      [4, 5, 6],
      [7, 8, null],
    ]);
    expect(warnings.join()).to.match(/Line 3 has fewer.*Line 4 has more/);
  });

  it('are told from a header that comes again', async () => {
    expect((await readTable('name,city\nAnn,Rome\nname,city\nBo,Oslo')).warnings.join()).to.match(/^Line 3 repeats/);
  });

  it('start at the header, wherever it is and if there is one', async () => {
    const titles = async (text, options) => (await readTable(text, options)).columns.map(({ title }) => title).join();
    expect(await titles('x,1.5\ny,2')).to.equal('Column 1,Column 2');
    expect(await titles('country,2023,2024\nPeru,1,2')).to.equal('country,2023,2024');
    expect(await titles('region,2024\nNorth,1950\nSouth,87')).to.equal('region,2024');
    expect(await titles('1999,Ann\n2001,Bo')).to.equal('Column 1,Column 2');
    expect(await titles('a,b\nc,d', { headerRow: false })).to.equal('Column 1,Column 2');
    expect(await titles('a,b\n\nc,d\ne,f', { headerRow: 3 })).to.equal('c,d');
    expect(await titles('Exported:,today\n\na,b\n1,2')).to.equal('a,b');
    expect(await titles('price\n1,5\n2,25')).to.equal('price');
  });

  it('survive quotes, delimiters and line breaks in any value', async () => {
    const cell = fc
      .string({ unit: fc.constantFrom('a', ' ', '"', ',', ';', '\n', '\r', '\t') })
      .map((text) => `${text}x${text}`);
    const sameAgain = async (rows, newline) => {
      const { data } = await readTable(strictCsv(rows, newline), { delimiter: ',', headerRow: false });
      expect(data.map(Object.values)).to.eql(rows);
    };
    const rows = fc.array(fc.tuple(cell, cell), { minLength: 1 });
    await fc.assert(fc.asyncProperty(rows, fc.constantFrom('\n', '\r\n', '\r'), sameAgain), { seed: 5, numRuns: 300 });
  });
});

describe('a large file', () => {
  const records = Array.from({ length: 100_000 }, (_, n) => ({ n, note: `é,\r\n"${n}"`, half: n / 2 }));
  const lines = records.map((record) => JSON.stringify(record));
  const texts = {
    CSV: strictCsv([Object.keys(records[0]), ...records.map(Object.values)]),
    JSON: `[${lines.join()}]`,
    'JSON Lines': lines.join('\n'),
  };

  for (const [name, text] of Object.entries(texts)) {
    it(`of ${name} is whole across chunks, and tells its progress`, async () => {
      const progress = [];
      const { data } = await readTable(utf8(text), { onProgress: (fraction) => progress.push(fraction) });
      expect(JSON.stringify(data) === texts.JSON).to.equal(true);
      expect(progress).to.eql(progress.toSorted((a, b) => a - b));
      expect(progress.at(-1)).to.equal(1);
    });
  }

  it('can be stopped', async () => {
    const stopper = new AbortController();
    const outcome = failure(texts.CSV, { signal: stopper.signal });
    stopper.abort();
    expect(await outcome).to.contain('AbortError');
  });
});

it('refuses what is not a table, and says why', async () => {
  const megabyte = new Blob([new Uint8Array(1 << 20)]);
  expect(await failure(new Blob(Array(257).fill(megabyte)))).to.contain('limit is 268,435,456 bytes');
  expect(await failure('a,'.repeat(20_000))).to.contain('limit is 16,384 columns');
  expect(await failure('1\n'.repeat(10_000_100))).to.contain('limit is 10,000,000 rows');
  expect(await failure(western('PK\x03\x04'))).to.contain('.xlsx');
  expect(await failure(Uint8Array.from({ length: 999 }, (_, at) => at * 37))).to.contain('binary');
  expect(await failure('<!DOCTYPE html><p>')).to.contain('HTML');
  expect(await failure('[{"a":1},\n{"a":')).to.contain('cut short');
  expect(await failure('[{"a" 1}]')).to.contain('not valid JSON on line 1');
  expect(await failure('a', null)).to.contain('the options must be');
  expect(await failure(7)).to.contain('input must be');
  expect(await failure('a', { dateOrder: 'dmy' })).to.contain('"DMY"');
  expect(await failure(utf8('a'), { encoding: 'utf-9' })).to.contain('encoding must be');
});
