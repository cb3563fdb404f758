import { expect } from '@open-wc/testing';
import { toCsv } from 'hot-grid/csv';
import { readClipboard } from '../../support/clipboard.js';
import { draft } from '../../support/editing.js';
import { textAt, until } from '../../support/grid.js';
import { click, press, type } from '../../support/input.js';
import { describeOnPhone, doubleTap, insertText, tap } from '../../support/touch.js';
import { readyGrid, resultsOf, sheetWith } from './support.js';

describe('formulas in a German grid', () => {
  it('show, copy and edit the numbers of untyped cells with a comma, as they read them', async () => {
    const hot = await sheetWith([['2,25', '=A1/2', 1.12, '=C1*2']], { locale: 'de-DE' });
    await click(hot.getCell(0, 1));
    await press('Control+c');
    expect([textAt(hot, 0, 1), (await readClipboard()).text.trim()]).to.eql(['1,125', '1,125']);
    await click(hot.getCell(0, 2));
    await press('F2');
    await type('5');
    await press('Enter');
    expect([textAt(hot, 0, 3), toCsv(hot, { columnHeaders: false }).trim()]).to.eql([
      '2,25',
      '"2,25",1.125,"1,125",2.25',
    ]);
  });

  it('show an untyped formula column and its total with a comma', async () => {
    const columns = [
      { data: 'price', type: 'numeric' },
      { formula: '[price] / 2', aggregate: 'sum' },
    ];
    const { hot } = await readyGrid({ data: [{ kind: 'a', price: 2.25 }], columns, locale: 'de-DE', groupBy: 'kind' });
    expect([textAt(hot, 0, 1), textAt(hot, 1, 1)]).to.eql(['1,125', '1,125']);
  });

  it('read what is typed in German, and show results and causes in it', async () => {
    const columns = [{ type: 'numeric' }, {}, { type: 'numeric' }];
    const hot = await sheetWith([[], []], { columns, locale: 'de-DE', language: 'de-DE' });
    await click(hot.getCell(0, 0));
    for (const text of ['1,5', '1.000,25', '=A1+B1+0.5']) {
      await type(text);
      await press('Tab');
    }
    await click(hot.getCell(1, 2));
    await type('=A1/0\n');
    expect([textAt(hot, 0, 2), hot.getCell(1, 2).title]).to.deep.equal(['1002,25', 'Die Formel teilt durch null.']);
  });
});

describe('the functions of a grid with only column formulas', () => {
  it('are fetched for a name too, and faults that show only then are reported once', async () => {
    const errors = [];
    const columns = [{ data: 'n' }, { formula: '[n] * scale' }, { formula: 'GAMMA()' }];
    const grid = await readyGrid({ data: [{ n: 2 }], columns, afterError: ({ message }) => errors.push(message) });
    grid.hot.getPlugin('formulas').calculator.setName('scale', '=GAMMA(4)');
    await grid.updateComplete;
    expect(textAt(grid.hot, 0, 1)).to.equal('12');
    expect(errors).to.deep.equal(['hot-grid: the column formula =GAMMA() does not work. GAMMA needs more arguments.']);
  });
});

describeOnPhone('formulas on a phone', () => {
  it('take a function from the list and a cell by taps', async () => {
    const hot = await sheetWith(
      [
        [-3, null],
        [4, null],
      ],
      { width: 390, height: 400 },
    );
    await doubleTap(hot.getCell(1, 1));
    await insertText('=ab');
    await tap(await until(() => document.querySelector('.ht-formula-popup [role=option]')));
    await tap(hot.getCell(0, 0));
    await insertText(')');
    expect(draft(hot)).to.equal('=ABS(A1)');
    await tap(hot.getCell(1, 0));
    expect(textAt(hot, 1, 1)).to.equal('3');
  });
});

describe('a column of plain arithmetic', () => {
  it('gives what the same formula gives inside a function, whatever the row holds', async () => {
    const values = [0, -0, 3, 0.1, -0.3, 1e308, Infinity, NaN, null, '5', 'a', true];
    const data = values.flatMap((a) => values.map((b) => ({ a, b })));
    const formulas = ['[a] + [b] + 0.2', '[a] - [b] * -2', '1 / ([a] * [b])', '1 / ([a] / [b])', '[a] * [b]'];
    const gridOf = (wrap) =>
      readyGrid({ data, columns: [{ data: 'a' }, { data: 'b' }, ...formulas.map((one) => ({ formula: wrap(one) }))] });
    const [plain, wrapped] = [await gridOf(String), await gridOf((one) => `IF(TRUE, ${one})`)];
    expect(resultsOf(plain.hot)).to.deep.equal(resultsOf(wrapped.hot));
  });
});
