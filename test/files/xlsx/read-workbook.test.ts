import { expect } from '@open-wc/testing';
import { readWorkbook } from 'hot-grid/xlsx';
import { writeXlsx } from 'hucre/xlsx';
import {
  failureOf,
  formatted,
  formula,
  frozen,
  listRule,
  merges,
  workbook,
  workbookParts,
  zip,
} from '../../support/workbooks.js';

const sheetOf = async (sheet, options?) => (await readWorkbook(workbook({ One: sheet }, options))).sheets[0];
const valueOf = async (cell, options?) => (await sheetOf([[cell]], options)).rows[0][0];
const bytes = (text) => Uint8Array.from(text, (char) => char.charCodeAt(0));

describe('readWorkbook', () => {
  it("reads another library's file from A1", async () => {
    const rows = [[], [null, 'a & <b>', 1.5, true], ['00123', new Date('2024-02-29T00:00Z')]];
    const { sheets } = await readWorkbook(new Blob([await writeXlsx({ sheets: [{ name: 'Q&A', rows }] })]));
    expect([sheets[0].name, sheets[0].rows]).to.eql(['Q&A', [[], rows[1], ['00123', '2024-02-29']]]);
  });

  const CELLS = {
    'runs, without their pronunciation': [
      '<c t="inlineStr"><is><r><t>a </t></r><r><t>b</t></r><rPh><t>x</t></rPh></is></c>',
      'a b',
    ],
    'references and codes': ['<c t="str"><v>&#128512;&#x41;_x000D__x005F_x0041_&amp;lt;</v></c>', '😀A\r_x0041_&lt;'],
    CDATA: ['<c t="inlineStr"><is><t>a<![CDATA[<&amp;>]]></t></is></c>', 'a<&amp;>'],
    'prefixed tags': ['<x:c t="b"><x:v>true</x:v></x:c>', true],
    'an error': ['<c t="e"><v>#DIV/0!</v></c>', '#DIV/0!'],
    'an identifier that no number holds': ['<c><v>9007199254740993</v></c>', '9007199254740993'],
    'a long number that one does': ['<c><v>4111111111111111</v></c>', 4111111111111111],
    'a strict date': ['<c t="d"><v>2024-01-31T00:00:00Z</v></c>', '2024-01-31'],
    'a strict date with a time': ['<c t="d"><v>2024-01-31T23:30:00.000+05:00</v></c>', '2024-01-31T23:30:00'],
  };
  for (const [name, [xml, value]] of Object.entries(CELLS)) {
    it(`reads ${name}`, async () => expect((await sheetOf({ xml: `<row>${xml}</row>` })).rows).to.eql([[value]]));
  }

  const DATES = [
    [45322, 'd-mmm-yy', '2024-01-31'],
    [45322.75, 'yyyy-mm-dd', '2024-01-31T18:00:00'],
    [45322, 'm/d/yy h:mm', '2024-01-31T00:00:00'],
    [45322.99999999999, 'yyyy-mm-dd', '2024-02-01'],
    [0.5 + 0.25 / 86400, 'mm:ss.00', '12:00:00.250'],
    [59, 'yyyy-mm-dd', '1900-02-28'],
    [60, 'yyyy-mm-dd', 60],
    [61, 'yyyy-mm-dd', '1900-03-01'],
    [-1, 'yyyy-mm-dd', -1],
    [3e6, 'yyyy-mm-dd', 3e6],
    [1.5, '[h]:mm', 1.5],
    [12, '0.0 "days"', 12],
    [12, '[Red]0 kg', 12],
    [12, 'Standard', 12],
  ];
  for (const [serial, format, value] of DATES) {
    it(`reads ${serial} in ${format} as ${value}`, async () =>
      expect(await valueOf(formatted(serial, format))).to.equal(value));
  }

  it('counts from 1904 where the workbook does', async () => {
    expect(await valueOf(formatted(43860, 'yyyy-mm-dd'), { date1904: true })).to.equal('2024-01-31');
    expect(await valueOf(formatted(0, 'yyyy-mm-dd'), { date1904: true })).to.equal('1904-01-01');
  });

  it('gives formulas beside their results, shared ones written out', async () => {
    const shared = '<c r="B2"><f t="shared" si="0">_xlfn.CONCAT(A2,$A$1,"_xlfn.A1")</f><v>2</v></c>';
    const xml = `<row><c r="C1"><f t="shared" si="0"/><v>1</v></c></row><row>${shared}</row>`;
    const { rows, formulas } = await sheetOf({ xml });
    expect(rows).to.eql([
      [null, null, 1],
      [null, 2],
    ]);
    expect([formulas[0][2], formulas[1][1]]).to.eql(['=CONCAT(B1,$A$1,"_xlfn.A1")', '=CONCAT(A2,$A$1,"_xlfn.A1")']);
  });

  it('takes cells in any order', async () => {
    const xml =
      '<row r="2"><c r="B2"><v>4</v></c></row><row r="1"><c r="B1"><v>2</v></c><c r="A1"><v>1</v></c><c r="A2"><v>3</v></c></row>';
    expect((await sheetOf({ xml })).rows).to.eql([
      [1, 2],
      [3, 4],
    ]);
  });

  it('gives the layout, and lists from text, ranges and names', async () => {
    const One = {
      rows: [[1], [2]],
      hiddenRows: [1],
      before: `${frozen(1, 2)}<cols><col min="1" max="2" width="20"/><col min="3" max="3" width="5" hidden="1"/></cols>`,
      after: merges('A1:B2') + listRule('A1:A9 C1', '"a, b"') + listRule('B1', 'Two!$A:$A') + listRule('B2', 'Last'),
    };
    const book = await readWorkbook(
      workbook({ One, Two: { rows: [['x'], [7]], state: 'hidden' } }, { names: { Last: 'Two!$A$2' } }),
    );
    expect(book.sheets[0]).to.deep.include({
      frozenRows: 1,
      frozenColumns: 2,
      columnWidths: [140, 140, 35],
      hiddenRows: [1],
      hiddenColumns: [2],
      merges: [{ row: 0, col: 0, rowspan: 2, colspan: 2 }],
    });
    expect(book.sheets[0].lists.map(({ values }) => values)).to.eql([['a', 'b'], ['a', 'b'], ['x', 7], [7]]);
    expect([book.sheets[1].hidden, book.names, book.warnings]).to.eql([
      true,
      [{ name: 'Last', formula: '=Two!$A$2' }],
      [],
    ]);
  });

  it('names what it does not keep, and formulas that have no result', async () => {
    const parts = workbookParts({ One: { rows: [[formula('1+1', null)]], after: '<conditionalFormatting/>' } });
    const extras = { 'xl/charts/chart1.xml': '', 'xl/media/a.png': '', 'xl/vbaProject.bin': '' };
    const { warnings } = await readWorkbook(zip({ ...parts, ...extras }));
    expect(warnings[0]).to.contain('A1 on "One" has no saved result');
    expect(warnings[1]).to.contain('charts, pictures, macros and conditional formats');
  });

  it('finds parts whatever their case, slashes and encoding', async () => {
    const parts = workbookParts({ One: { xml: '<row><c t="s"><v>0</v></c></row>' } });
    const strings = new Uint8Array(
      Uint16Array.from('\ufeff<sst><si><t>é</t></si></sst>', (char) => char.charCodeAt(0)).buffer,
    );
    const renamed = Object.entries(parts).map(([path, xml]) => [path.replaceAll('/', '\\'), xml]);
    const { sheets } = await readWorkbook(zip({ ...Object.fromEntries(renamed), 'xl/SharedStrings.xml': strings }, 0));
    expect(sheets[0].rows).to.eql([['é']]);
  });

  it('reads tags and characters that the pieces of a long part cut in two', async () => {
    const xml = `<row>${'<c t="str" x="a>b"><v>é😀&amp;</v></c>'.repeat(10)}</row>`.repeat(3000);
    const { sheets } = await readWorkbook(zip(workbookParts({ One: { xml } }), 0));
    expect([sheets[0].rows.length, new Set(sheets[0].rows.flat())]).to.eql([3000, new Set(['é😀&'])]);
  });

  it('keeps a stray cell in the far corner without an array for each row', async () => {
    const { rows } = await sheetOf({
      xml: '<row><c><v>1</v></c></row><row r="1048576"><c r="XFD1048576"><v>2</v></c></row>',
    });
    expect([rows[0], rows[1048575][16383], rows[5]]).to.eql([[1], 2, []]);
    expect(rows[5] === rows[1048574]).to.equal(true);
  });
});

describe('a file that is no sound workbook', () => {
  const good = workbook({ One: [['text', 12345]] });
  const withSize = (file, size) => {
    const copy = file.slice();
    const entry = copy.findIndex((_, at) => String.fromCharCode(...copy.subarray(at, at + 4)) === 'PK\x01\x02');
    new DataView(copy.buffer).setUint32(entry + 24, size, true);
    return copy;
  };
  const compound = '\xd0\xcf\x11\xe0'.padEnd(1024, '\0');
  const FILES = {
    '.xls': bytes(compound),
    'has a password': bytes(compound + [...'EncryptedPackage'].join('\0')),
    '.ods': zip({ mimetype: '', 'content.xml': '' }),
    '.xlsb': zip({ 'xl/workbook.bin': '' }),
    'Word document': zip({ 'word/document.xml': '' }),
    'ZIP archive': zip({ 'a.csv': 'a' }),
    'not an Excel workbook': bytes('a,b'),
    'is empty': bytes(''),
    'cut short': good.slice(0, -40),
    'unpacked workbook comes to 300,': withSize(good, 3e8),
    'not well-formed': workbook({ One: { xml: '<row><c></row>' } }),
    'text of A1 on "One" is missing': workbook({ One: { xml: '<row><c t="s"><v>3</v></c></row>' } }),
    'outside the sheet': workbook({ One: { xml: '<row r="9999999"><c><v>3</v></c></row>' } }),
    'empty cells between': workbook({ One: { xml: '<row><c r="XFD"><v>1</v></c></row>'.repeat(1300) } }),
    'input must be': 'book.xlsx',
  };
  for (const [cause, file] of Object.entries(FILES)) {
    it(`is refused: ${cause}`, async () => expect(await failureOf(readWorkbook(file))).to.contain(cause));
  }

  it('gives the other sheets, with a warning, if one is missing', async () => {
    const { 'xl/worksheets/s0.xml': _, ...parts } = workbookParts({ One: [[1]], Two: [[2]] });
    const { sheets, warnings } = await readWorkbook(zip({ ...parts, 'xl/styles.xml': '' }));
    expect(sheets.map(({ rows }) => rows)).to.eql([[], [[2]]]);
    expect(warnings.join()).to.contain('the sheet "One" is missing');
  });

  it('gives a warning if a digit has changed', async () => {
    const stored = zip(workbookParts({ One: [[12345]] }), 0);
    stored[String.fromCharCode(...stored).indexOf('12345')]++;
    expect((await readWorkbook(stored)).warnings.join()).to.contain('fails its checksum');
  });
});

describe('reading a long workbook', () => {
  const long = workbook({ One: { xml: `<row>${'<c><v>1</v></c>'.repeat(10)}</row>`.repeat(60_000) } });

  it('tells its progress between tasks, and can be stopped', async () => {
    const progress = [];
    await readWorkbook(long, { onProgress: (done) => progress.push(done) });
    expect([progress.length > 1, progress.at(-1)]).to.eql([true, 1]);
    expect(progress).to.eql(progress.toSorted((a, b) => a - b));
    const stopper = new AbortController();
    const reading = readWorkbook(long, { signal: stopper.signal, onProgress: () => stopper.abort() });
    expect(await failureOf(reading)).to.contain('AbortError');
  });
});
