import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { fromHtmlTable } from '../../../src/features/copy-paste/html-table.js';
import { fromTabText, toTabText } from '../../../src/features/copy-paste/tab-text.js';
import { pasteInto, putOnClipboard, readClipboard } from '../../support/clipboard.js';
import { addToPage, createGrid, record, sheetOf } from '../../support/grid.js';
import { click, press, type } from '../../support/input.js';

describe('the clipboard', () => {
  it('copies a range as text and as HTML, without hidden columns or cells that may not be copied', async () => {
    const { hot } = createGrid({
      data: [
        ['00123', 'x', 'a<b', 'secret'],
        [5, 'y', 'c\nd', 'secret'],
      ],
      columns: [{}, {}, {}, { copyable: false }],
    });
    hot.batch(() => hot.kit.cols.setHidden([1]));
    hot.selectAll();
    await press('Control+c');
    const { text, html } = await readClipboard();
    expect(text).to.equal('00123\ta<b\t\n5\t"c\nd"\t');
    const cells = [...new DOMParser().parseFromString(html, 'text/html').querySelectorAll('td')];
    expect(cells.map((td) => td.textContent)).to.eql(['00123', 'a<b', '', '5', 'cd', '']);
    expect([0, 3].map((index) => cells[index].outerHTML.includes('mso-number-format'))).to.eql([true, false]);
  });

  it('copies several ranges together when they line up', async () => {
    const { hot } = createGrid({ data: sheetOf(3, 3) });
    hot.selectCells([
      [2, 0, 2, 1],
      [0, 0, 0, 1],
    ]);
    await press('Control+c');
    expect((await readClipboard()).text).to.equal('A1\tB1\nA3\tB3');
  });

  it('pasting a\\r\\nb\\r\\n writes two cells', async () => {
    const { hot } = createGrid({ data: sheetOf(3, 1) });
    await pasteInto(hot, { 'text/plain': 'a\r\nb\r\n' }, 0, 0);
    expect([hot.getDataAtCol(0), hot.getSelected()]).to.eql([['a', 'b', 'A3'], [[0, 0, 1, 0]]]);
  });

  it('quotes, tabs and line breaks survive a round trip', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', '"', '\t', '\n', '\r\n', ' '), maxLength: 5 });
    const table = fc
      .integer({ min: 1, max: 3 })
      .chain((width) =>
        fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 4 }),
      );
    fc.assert(
      fc.property(table, (cells) => void expect(fromTabText(toTabText(cells))).to.eql(cells)),
      { seed: 5, numRuns: 2000 },
    );
  });

  it('a stray quote swallows no row', () => {
    expect(fromTabText('"open\t1\n12" pipe\t2\n"word"\t3')).to.eql([
      ['"open', '1'],
      ['12" pipe', '2'],
      ['"word"', '3'],
    ]);
    expect(fromTabText('a\tb\tc\nd\t"e\tf\n5"\tg\th')).to.have.length(3);
  });

  it('pastes the real values when the HTML shows ### or false spans', async () => {
    const { hot } = createGrid({ data: sheetOf(1, 2), type: 'numeric' });
    await pasteInto(
      hot,
      { 'text/plain': '1234567\t2', 'text/html': '<table><tr><td colspan=2>###</td></tr></table>' },
      0,
      0,
    );
    expect(hot.getData()).to.eql([[1234567, 2]]);
  });

  it('reads an HTML table when there is no text, as text only', async () => {
    const { hot } = createGrid({ data: sheetOf(2, 2) });
    await pasteInto(
      hot,
      { 'text/html': '<table><tr><th rowspan=2>a &amp; b<td><b>c</b><br>d<tr><td>&lt;i&gt;</table>' },
      0,
      0,
    );
    expect(hot.getData()).to.eql([
      ['a & b', 'c\nd'],
      ['', '<i>'],
    ]);
    expect(
      fromHtmlTable('<style>td{}</style><tr><td title="a>b"><script>x</script><img src=x onerror=y>&#x1F600;'),
    ).to.eql([['😀']]);
  });

  it('repeats into a larger selection, and grows the table only where that is allowed', async () => {
    const { hot } = createGrid({ data: sheetOf(2, 2), allowInsertColumn: false });
    await pasteInto(hot, { 'text/plain': 'x' }, 0, 0, 1, 1);
    await pasteInto(hot, { 'text/plain': '1\t2\n3\t4' }, 1, 1);
    expect(hot.getData()).to.eql([
      ['x', 'x'],
      ['x', '1'],
      [null, '3'],
    ]);
    await press('Control+z');
    expect(hot.getData()).to.eql([
      ['x', 'x'],
      ['x', 'x'],
    ]);
  });

  it('copy then paste changes no number, also into another locale', async () => {
    const columns = [{ type: 'numeric', locale: 'de-DE' }, { type: 'numeric' }, {}];
    const { hot } = createGrid({
      data: [
        [7.125, 0, 0],
        [0.1 + 0.2, 0, 0],
      ],
      columns,
    });
    hot.selectCell(0, 0, 1, 0);
    await press('Control+c');
    hot.selectCell(0, 1, 1, 2);
    await press('Control+v');
    expect(hot.getData()).to.eql([
      [7.125, 7.125, 7.125],
      [0.1 + 0.2, 0.1 + 0.2, 0.1 + 0.2],
    ]);
  });

  it('pastes 200,000 rows with one draw', () => {
    const { hot } = createGrid({ data: sheetOf(1, 2), colWidths: 80 });
    hot.selectCell(0, 0);
    let draws = 0;
    hot.addHook('afterRender', () => draws++);
    hot.getPlugin('copyPaste').paste(toTabText(sheetOf(200_000, 2)));
    expect([hot.countRows(), hot.getDataAtCell(199_999, 1), draws]).to.eql([200_000, 'B200000', 1]);
    hot.undo();
    expect(hot.countRows()).to.equal(1);
  });

  it('refuses a paste past the limit by name, and changes nothing', async () => {
    const element = createGrid({ data: sheetOf(3000, 1) });
    const errors = record(element, 'hot-error');
    await pasteInto(element.hot, { 'text/plain': '\t'.repeat(2000) }, 0, 0, 2999, 0);
    expect(errors[0].error.message).to.include('5,000,000 cells');
    expect([element.hot.countCols(), element.hot.getDataAtCell(0, 0)]).to.eql([1, 'A1']);
  });

  it('lets hooks change or stop a copy and a paste', async () => {
    const { hot } = createGrid({
      data: sheetOf(3, 1),
      beforeCopy: (data) => void (data[0][0] += '!'),
      beforePaste: (_data, [{ startRow }]) => startRow !== 2,
    });
    hot.selectCell(0, 0);
    await press('Control+c', 'ArrowDown', 'Control+v', 'ArrowDown', 'Control+v');
    expect(hot.getDataAtCol(0)).to.eql(['A1', 'A1!', 'A3']);
  });

  it('two shadow roots deep, copy, cut and paste each happen once', async () => {
    const outer = addToPage('<div></div>').attachShadow({ mode: 'open' });
    const calls = [];
    const hooks = Object.fromEntries(
      ['Copy', 'Cut', 'Paste'].map((name) => [`after${name}`, () => void calls.push(name)]),
    );
    const { hot } = createGrid(
      { data: sheetOf(2, 1), ...hooks },
      outer.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }),
    );
    await click(hot.getCell(0, 0));
    await press('Control+c', 'Control+x', 'ArrowDown', 'Control+v');
    expect([calls, hot.getDataAtCol(0)]).to.eql([
      ['Copy', 'Cut', 'Paste'],
      [null, 'A1'],
    ]);
  });

  it('acts only while the grid has focus, and leaves an open editor to the browser', async () => {
    const { hot } = createGrid({ data: sheetOf(2, 1), outsideClickDeselects: false });
    await putOnClipboard({ 'text/plain': 'one\ntwo' });
    hot.selectCell(0, 0);
    await click(addToPage('<input>'));
    await press('Control+v');
    expect(hot.getDataAtCol(0)).to.eql(['A1', 'A2']);
    await click(hot.getCell(0, 0));
    await type('>');
    await press('Control+v', 'Enter');
    expect(hot.getDataAtCol(0)).to.eql(['>one\ntwo', 'A2']);
  });
});
