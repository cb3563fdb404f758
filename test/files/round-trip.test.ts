import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readTable, toCsv } from 'hot-grid/csv';
import { createEngine } from '../support/grid.js';

const rowsOf = ({ columns, data }) => data.map((record) => columns.map((column) => record[column.data]));
const read = async (text, options) => rowsOf(await readTable(text, options));

const PIECES = [...'aé1 ",;|\t\n\r\'=+-@[{</`\u00a0\ufeff', '\r\n', '\r\r\n', '="0"', '😀'];
const anyText = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 5 });
const orEmpty = (values) => fc.option(values, { freq: 3 });
const layout = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  newline: fc.constantFrom('\r\n', '\n'),
  bom: fc.boolean(),
});

/** Gives a function that saves any rows, all from one grid. */
function saver() {
  const hot = createEngine({ data: [[]] });
  return (settings, options) => {
    hot.updateSettings(settings);
    return new Blob([toCsv(hot, options)]);
  };
}

describe('a table that is saved and read again', () => {
  it('has the same texts in the same places, whatever the delimiter', async () => {
    const save = saver();
    const tables = fc
      .integer({ min: 1, max: 3 })
      .chain((width) => fc.array(fc.array(orEmpty(anyText), { minLength: width, maxLength: width }), { minLength: 1 }));
    const sameAgain = async (rows, options) => {
      const file = save({ data: structuredClone(rows), columns: rows[0].map(() => ({})) }, options);
      expect(await read(file, { headerRow: false, textColumns: true })).to.eql(rows);
    };
    await fc.assert(fc.asyncProperty(tables, layout, sameAgain), { seed: 3, numRuns: 300 });
  });

  it('keeps its first record under headers that are all blank', async () => {
    for (const data of [
      [['a'], ['c']],
      [
        ['a', 'b'],
        ['c', 'd'],
      ],
    ]) {
      expect(await read(saver()({ data, colHeaders: data[0].map(() => '') }))).to.eql(data);
    }
  });

  it('has the same headers, types and values, with only the decimal mark given', async () => {
    const save = saver();
    const VALUES = {
      text: anyText.map((text) => `${text}x`),
      numeric: fc.double({ min: -1e14, max: 1e14, noNaN: true }).map((number) => number || 0),
      checkbox: fc.boolean(),
      date: fc.integer({ min: 0, max: 40_000 }).map((day) => new Date(day * 864e5).toISOString().slice(0, 10)),
    };
    const column = fc.record({
      title: anyText.map((text) => `${text}x`.trim()),
      type: fc.constantFrom(...Object.keys(VALUES)),
    });
    const tables = fc
      .uniqueArray(column, { minLength: 1, maxLength: 4, selector: ({ title }) => title })
      .chain((columns) =>
        fc.tuple(fc.constant(columns), fc.array(fc.tuple(...columns.map(({ type }) => orEmpty(VALUES[type]))))),
      );
    const sameAgain = async ([columns, rows], options, decimalMark) => {
      const file = save({ data: structuredClone(rows), columns, colHeaders: true }, { ...options, decimalMark });
      const table = await readTable(file, { decimalMark });
      const typeOf = ({ type }, col) => (rows.some((cells) => cells[col] !== null) ? type : 'text');
      expect(table.columns.map(({ title }) => title)).to.eql(columns.map(({ title }) => title));
      expect(table.columns.map(({ type }) => type)).to.eql(columns.map(typeOf));
      expect(rowsOf(table)).to.eql(rows);
    };
    await fc.assert(fc.asyncProperty(tables, layout, fc.constantFrom('.', ','), sameAgain), { seed: 4, numRuns: 300 });
  });

  it('keeps the empty cells of one column, and empty rows, with no warning', async () => {
    const one = toCsv(createEngine({ data: [[null], ['Ann'], ['']], colHeaders: ['name'] }));
    expect(one).to.equal('name\r\n""\r\nAnn\r\n""\r\n');
    const two = toCsv(
      createEngine({
        data: [
          [null, null],
          ['x', 1],
        ],
        colHeaders: ['a', 'b'],
      }),
    );
    expect(two).to.equal('a,b\r\n"",\r\nx,1\r\n');
    const tables = [await readTable(one), await readTable(two)];
    expect(tables.map(rowsOf)).to.eql([
      [[null], ['Ann'], [null]],
      [
        [null, null],
        ['x', 1],
      ],
    ]);
    expect(tables.flatMap(({ warnings }) => warnings)).to.eql([]);
  });

  it('is not taken for JSON or HTML by its first value', async () => {
    for (const text of ['{"a":1}', '{a: 1}', '[1]', '<html>']) {
      const data = [[null, text]];
      expect(await read(toCsv(createEngine({ data }), { delimiter: '\t' }), { headerRow: false })).to.eql(data);
    }
  });

  it('has an object as JSON', async () => {
    const hot = createEngine({ data: [[{ id: 7n, name: 'Rope' }]] });
    expect(await read(toCsv(hot), { headerRow: false })).to.eql([['{"id":"7","name":"Rope"}']]);
  });

  it('keeps what looks like an escape, if escapes are off on both sides', async () => {
    const data = [["'=1", '="007"', '=2']];
    const text = toCsv(createEngine({ data }), { escapeFormulas: false });
    expect(await read(text, { headerRow: false, unescapeFormulas: false })).to.eql(data);
  });
});

describe('empty cells as other programs write them', () => {
  it('are rows between the values of one column', async () => {
    expect(await read('\nn\n\n1\n\n \n2\n\n\n')).to.eql([[null], [1], [null], [null], [2]]);
    expect(await read('n\r\r\n1\r\r\n2\r\r\n')).to.eql([[1], [2]]);
    expect((await readTable('n\n1\n\nn/a\n2')).warnings.join()).to.contain('"n/a" at line 4');
  });

  it('are no rows in a wider table, or above its header', async () => {
    expect(await read('Stock\n\n"",""\na,b\n1,2\n\n,\n3,4')).to.eql([
      [1, 2],
      [3, 4],
    ]);
  });

  it('keep their columns in place where there is no header', async () => {
    expect(await read('1,,2,\n3,,4,')).to.eql([
      [1, null, 2],
      [3, null, 4],
    ]);
  });

  it('may be the header, if the option says so', async () => {
    expect(await read('"",\nx,y', { headerRow: 1 })).to.eql([['x', 'y']]);
  });
});
