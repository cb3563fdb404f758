import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { fromHtmlTable, spansInHtmlTable } from '../../../src/features/copy-paste/html-table.js';
import { fromTabText, toTabText } from '../../../src/features/copy-paste/tab-text.js';
import { toHtmlTable } from '../../../src/features/copy-paste/write-html.js';
import { sheetOf } from '../../support/grid.js';
import { mergedGrid, mergesIn } from '../../support/merges.js';

const holds = (arbitrary, numRuns, check) => fc.assert(fc.property(arbitrary, check), { seed: 22, numRuns });
const madeOf = (pieces, maxLength) => fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: 'max' });
const tablesOf = (cells) =>
  fc
    .integer({ min: 1, max: 3 })
    .chain((width) =>
      fc.array(fc.array(cells, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 4 }),
    );

const anyText = madeOf([...'a1 "\t\t\n\r', '\r\n'], 12);
const anyHtml = madeOf(
  [
    ...['table', 'tbody', 'tr', 'td', 'th', 'caption', 'p', 'style'].flatMap((name) => [`<${name}>`, `</${name}>`]),
    ...['<tr>', '<td>', '<td>', '<td rowspan=2>', '<td colspan="3">', '<td rowspan=3 colspan=2>', '<td rowspan=0>'],
    ...['a', 'b', ' ', '<br>', '&amp;', '&#0;', '<', '<td x="', '<!--', '-->'],
  ],
  20,
);

describe('a table on the clipboard', () => {
  it('comes back from its plain text', () =>
    holds(tablesOf(madeOf('a "\t\n\r', 4)), 1000, (table) => void expect(fromTabText(toTabText(table))).to.eql(table)));

  it('comes back from its HTML, but for spaces that HTML does not show', () => {
    const cells = madeOf([...'a<>&"é😀', 'a b', 'a\nb', '&lt;', '</td>', '<!--'], 4);
    holds(tablesOf(cells), 500, (table) => {
      const merges = { height: table.length, width: table[0].length, areas: [] };
      expect(fromHtmlTable(toHtmlTable(table, () => true, '{}', merges))).to.eql(table);
    });
  });

  it('has only text in it, and spans that start inside it, whatever its HTML', () =>
    holds(anyHtml, 1500, (html) => {
      const table = fromHtmlTable(html);
      expect(table.flatMap((line) => [...line]).filter((cell) => typeof cell !== 'string')).to.eql([]);
      for (const { row, col, lastRow } of spansInHtmlTable(html)) {
        expect(row <= lastRow && lastRow < table.length && col < table[row].length).to.equal(true);
      }
    }));

  it('is pasted without an error, and undone in one step, whatever it is', async () => {
    const errors = [];
    const { hot } = await mergedGrid([[1, 1, 2, 2]], { afterError: (error) => void errors.push(error) });
    holds(
      fc.tuple(fc.oneof(fc.constant(''), anyText), anyHtml, fc.nat(9), fc.nat(4)),
      100,
      ([text, html, row, col]) => {
        hot.selectCell(row, col);
        hot.getPlugin('copyPaste').paste(text, html);
        hot.undo();
        expect([hot.getData(), mergesIn(hot), errors]).to.eql([sheetOf(10, 5), '1,1,2,2', []]);
      },
    );
  });
});
