import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readTable } from 'hot-grid/csv';
import { readWorkbook } from 'hot-grid/xlsx';
import { readFile } from '../../src/files/readers.js';
import { formatted, formula, frozen, listRule, merges, workbookParts, zip } from '../support/workbooks.js';

const holds = (arbitrary, numRuns, check) => fc.assert(fc.asyncProperty(arbitrary, check), { seed: 22, numRuns });
const madeOf = (pieces, maxLength) => fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: 'max' });

/** The result, or nothing after an error of our own wording. */
const unlessRefused = (reading) => reading.catch((error) => void expect(error.message).to.match(/^hot-grid: \w/));

function expectSoundTable(table) {
  if (!table) return;
  const keys = table.columns.map(({ data }) => data);
  expect(new Set(keys).size).to.equal(keys.length);
  for (const record of table.data) {
    expect(Object.keys(record).sort()).to.eql(keys.toSorted());
    expect(Object.values(record).filter((value) => value === undefined || Number.isNaN(value))).to.eql([]);
  }
  expect(table.warnings.join()).not.to.match(/undefined|NaN|\{\w+\}/);
}

describe('any text file', () => {
  const CSV = [...',,,;\t|\n\n\n\r"" 0127.-%$=\'aé\0\ufeff', '\r\n', '1/2/2024', 'true', 'sep=;', '__proto__', 'Total'];
  const JSON_PIECES = [...'[[]]{{}},,:\n1', '"a":', '"b.c":', '"__proto__":', '"x"', 'null', '1e999', '//', '/*'];

  it('gives a table or a clear error, as CSV', () =>
    holds(madeOf(CSV, 40), 800, async (text) => expectSoundTable(await unlessRefused(readTable(text)))));

  it('gives a table or a clear error, as JSON', () => {
    const texts = fc.oneof(madeOf(JSON_PIECES, 12), fc.json({ maxDepth: 3, stringUnit: fc.constantFrom(...'a.1') }));
    return holds(texts, 500, async (text) =>
      expectSoundTable(await unlessRefused(readTable(text, { format: 'json' }))),
    );
  });

  it('gives a table or a clear error, as bytes', () =>
    holds(fc.uint8Array({ maxLength: 60, size: 'max' }), 100, async (bytes) =>
      expectSoundTable(await unlessRefused(readTable(bytes))),
    ));

  it('has each value either as it is written or as the number that it spells', () => {
    const cells = fc.oneof(madeOf('0123456789', 11), fc.constantFrom('x', '0', 'n/a')).filter(Boolean);
    return holds(fc.array(cells, { minLength: 1 }), 300, async (texts) => {
      const { data, columns } = await readTable(`a,b\n${texts.map((text) => `${text},b`).join('\n')}`, {
        headerRow: 1,
      });
      const isNumber = (text) => columns[0].type === 'numeric' && /^\d/.test(text);
      expect(data.map(({ a }) => a)).to.eql(texts.map((text) => (isNumber(text) ? Number(text) : text)));
    });
  });
});

describe('a damaged workbook', () => {
  const rows = [
    ['name', 'day', 'n', 'twice'],
    ['a', formatted(45_000, 'yyyy-mm-dd'), formatted(0.5, '0%'), formula('C2*2', 1)],
    ['b', formatted(0.25, 'h:mm'), true, formula('SUM(Two!A1:A2)', '#N/A')],
  ];
  const before = `${frozen(1, 1)}<cols><col min="1" max="2" width="9"/></cols>`;
  const after = merges('A2:A3') + listRule('A2:A3', 'Two!A1:A2');
  const xml = '<row r="1"><c t="d"><v>2024-01-02</v></c></row><row r="2"><c><f t="shared" si="0">A1</f></c></row>';
  const names = { hot_grid_header: 'One!A1:D1', hot_grid_rows: 'One!A2:D3', rate: 'Two!A1' };
  const parts = workbookParts({ One: { rows, before, after, hiddenRows: [2] }, Two: { xml } }, { names });

  const isIndex = (number) => Number.isInteger(number) && number >= 0 && number <= 2 ** 20;

  async function expectResultOrClearError(bytes) {
    const { sheets = [] } = (await unlessRefused(readWorkbook(bytes))) ?? {};
    for (const sheet of sheets) {
      const areas = [...sheet.merges, ...sheet.lists].flatMap((area) => [area.row, area.col, area.rowspan]);
      const numbers = [
        sheet.frozenRows,
        sheet.frozenColumns,
        sheet.hiddenRows,
        sheet.hiddenColumns,
        sheet.columnWidths,
      ];
      expect([...areas, ...numbers.flat()].filter((number) => !isIndex(number))).to.eql([]);
    }
    expectSoundTable(await unlessRefused(readTable(bytes)));
    await unlessRefused(readFile(bytes, { allSheets: true, formulas: 'live' }));
  }

  it('gives a result or a clear error when bytes are changed or cut off', () => {
    const whole = zip(parts);
    const places = fc.noBias(fc.nat(whole.length - 1));
    const damage = fc.tuple(fc.array(fc.tuple(places, fc.nat(255)), { maxLength: 3 }), fc.option(places, { freq: 2 }));
    return holds(damage, 150, ([changes, end]) => {
      const bytes = whole.slice();
      for (const [at, byte] of changes) bytes[at] = byte;
      return expectResultOrClearError(bytes.subarray(0, end ?? undefined));
    });
  });

  it('gives a result or a clear error when its XML has odd values', () => {
    const VALUE = /(?<==")[^"]*|(?<=>)[^<\s][^<]*/g;
    const ODD = [
      '',
      '-1',
      '0',
      '1.5',
      '1e999',
      '99999999999',
      'x',
      'A0',
      'A1:ZZZZ9',
      's',
      'd',
      '[',
      '<',
      '&',
      '"',
      '(((',
      'T[[#x]]',
    ];
    const places = Object.entries(parts).flatMap(([path, text]) => text.match(VALUE).map((_, index) => [path, index]));
    const changes = fc.array(fc.tuple(fc.constantFrom(...places), fc.constantFrom(...ODD)), {
      minLength: 1,
      maxLength: 4,
    });
    return holds(fc.noBias(changes), 300, (list) => {
      const changed = { ...parts };
      for (const [[path, index], odd] of list) {
        let count = 0;
        changed[path] = changed[path].replace(VALUE, (value) => (count++ === index ? odd : value));
      }
      return expectResultOrClearError(zip(changed, 0));
    });
  });

  it('passes over a name that makes the whole sheet its header', async () => {
    const { data } = await readTable(
      zip(workbookParts({ A: [['n'], [1]] }, { names: { hot_grid_header: 'A!A1:XFD99999' } })),
    );
    expect(data).to.eql([{ n: 1 }]);
  });
});
