import { expect } from '@open-wc/testing';
import { pasteInto, readClipboard } from '../../support/clipboard.js';
import { createGrid, sheetOf } from '../../support/grid.js';
import { drag, press } from '../../support/input.js';
import { mergedGrid, mergesIn } from '../../support/merges.js';

const block = (hot, ...corners) => hot.getData(...corners).join(' ');

describe('merged cells and the clipboard', () => {
  it('are copied with spans in the HTML, and without the values that they cover', async () => {
    const { hot } = await mergedGrid([[0, 0, 2, 2]]);
    hot.selectCell(0, 0, 1, 2);
    await press('Control+c');
    const { text, html } = await readClipboard();
    expect(text.replaceAll('\r', '').trimEnd()).to.equal('A1\t\tC1\n\t\tC2');
    const cells = [...new DOMParser().parseFromString(html, 'text/html').querySelectorAll('td')];
    expect(cells.map((td) => `${td.textContent} ${td.rowSpan}x${td.colSpan}`)).to.deep.equal([
      'A1 2x2',
      'C1 1x1',
      'C2 1x1',
    ]);
  });

  it('are cut without the values that they cover', async () => {
    const { hot } = await mergedGrid([[0, 0, 2, 2]]);
    hot.selectCell(0, 0);
    await press('Control+x');
    expect(block(hot, 0, 0, 1, 1)).to.equal(',B1 A2,B2');
  });

  it('are pasted as merges, repeated over the selection, in one step that destroys no covered value', async () => {
    const { hot } = await mergedGrid([[0, 0, 2, 2]]);
    hot.selectCell(0, 0);
    await press('Control+c');
    hot.selectCell(4, 1, 7, 2);
    await press('Control+v');
    expect([mergesIn(hot), block(hot, 4, 1, 6, 2)]).to.deep.equal(['0,0,2,2 4,1,2,2 6,1,2,2', 'A1,C5 B6,C6 A1,C7']);
    await press('Control+z');
    expect([mergesIn(hot), hot.getData()]).to.deep.equal(['0,0,2,2', sheetOf(10, 5)]);
  });

  it("come from another program's HTML, also into new rows and over a hidden column", async () => {
    const { hot } = await mergedGrid([], { hiddenColumns: { columns: [1] } });
    const html = '<table><tr><td rowspan=2 colspan=2>a</td><td>b</td></tr><tr><td>c</td></tr></table>';
    await pasteInto(hot, { 'text/html': html, 'text/plain': 'a\t\tb\n\t\tc' }, 9, 0);
    expect([mergesIn(hot), hot.getDataAtCell(10, 3)]).to.deep.equal(['9,0,2,3', 'c']);
  });

  it('take one value whole, and are parted by a table so that all of it shows', async () => {
    const { hot } = await mergedGrid([[0, 0, 2, 2]]);
    await pasteInto(hot, { 'text/plain': 'x' }, 0, 0);
    expect([mergesIn(hot), block(hot, 0, 0, 1, 1)]).to.deep.equal(['0,0,2,2', 'x,B1 A2,B2']);
    await pasteInto(hot, { 'text/plain': '1\t2\n3\t4' }, 0, 0);
    expect([mergesIn(hot), block(hot, 0, 0, 1, 1)]).to.deep.equal(['', '1,2 3,4']);
  });

  it('keep their shape when another merged cell is pasted into one', async () => {
    const { hot } = await mergedGrid([
      [0, 0, 2, 2],
      [4, 0, 3, 1],
    ]);
    hot.selectCell(0, 0);
    await press('Control+c');
    hot.selectCell(4, 0);
    await press('Control+v');
    expect([mergesIn(hot), block(hot, 4, 0, 5, 1)]).to.deep.equal(['0,0,2,2 4,0,3,1', 'A1,B5 A6,B6']);
  });

  it('are plain cells in a grid that has no merging', async () => {
    const { hot } = createGrid({ data: sheetOf(2, 2) });
    await pasteInto(hot, { 'text/html': '<table><tr><td colspan=2>a</td></tr></table>', 'text/plain': 'a\t' }, 0, 0);
    expect(hot.getData()[0].map((value) => value ?? '')).to.deep.equal(['a', '']);
  });
});

describe('merged cells and filling', () => {
  it('repeat along with a series of their values, in one step', async () => {
    const table = () => sheetOf(10, 5).map((line, row) => line.with(0, 10 * row));
    const { hot } = await mergedGrid(
      [
        [0, 0, 2, 2],
        [2, 0, 2, 2],
      ],
      { data: table() },
    );
    hot.setDataAtCell(2, 0, 1);
    hot.selectCell(0, 0, 3, 1);
    await drag(hot.kit.frame.querySelector('.ht-fill-handle'), hot.getCell(7, 1));
    expect(mergesIn(hot)).to.equal('0,0,2,2 2,0,2,2 4,0,2,2 6,0,2,2');
    expect(block(hot, 4, 0, 7, 1)).to.equal('2,B5 50,B6 3,B7 70,B8');
    await press('Control+z');
    expect([mergesIn(hot), hot.getData(4, 0, 9, 4)]).to.deep.equal(['0,0,2,2 2,0,2,2', table().slice(4)]);
  });

  it('repeat backwards from where the source starts', async () => {
    const { hot } = await mergedGrid([[5, 0, 2, 1]]);
    hot.selectCell(5, 0);
    hot.getPlugin('autofill').fillTo(0, 0, false);
    expect([mergesIn(hot), block(hot, 0, 0, 4, 0)]).to.deep.equal(['1,0,2,1 3,0,2,1 5,0,2,1', 'A6 A6 A3 A6 A5']);
  });

  it('are the first line of a range that Ctrl+D fills, and are parted by a fill from plain cells', async () => {
    const { hot } = await mergedGrid([
      [0, 0, 2, 1],
      [1, 3, 2, 1],
    ]);
    hot.selectCell(0, 0, 3, 0);
    await press('Control+d');
    hot.selectCell(0, 3, 2, 3);
    await press('Control+d');
    expect([mergesIn(hot), hot.getDataAtCell(2, 0), block(hot, 0, 3, 2, 3)]).to.deep.equal([
      '0,0,2,1 2,0,2,1',
      'A1',
      'D1 D1 D1',
    ]);
  });
});

describe('merged cells and writes that are refused', () => {
  const REFUSALS = {
    'read-only cells': { cells: (row) => ({ readOnly: row >= 2 }) },
    beforeChange: { beforeChange: () => false },
    'a validator': { validator: (_value, done) => done(false), allowInvalid: false },
  };
  const html = '<table><tr><td rowspan=2>a</td><td>b</td></tr><tr><td>c</td></tr></table>';
  const table = { 'text/html': html, 'text/plain': 'a\tb\n\tc' };

  for (const [cause, settings] of Object.entries(REFUSALS)) {
    it(`stay as they are when ${cause} stop a paste or a fill`, async () => {
      const { hot } = await mergedGrid(
        [
          [0, 0, 2, 1],
          [2, 0, 1, 2],
        ],
        settings,
      );
      await pasteInto(hot, table, 2, 0);
      expect(mergesIn(hot)).to.equal('0,0,2,1 2,0,1,2');
      hot.selectCell(0, 0);
      hot.getPlugin('autofill').fillTo(5, 0, false);
      expect([mergesIn(hot), hot.getData(), hot.isUndoAvailable()]).to.deep.equal([
        '0,0,2,1 2,0,1,2',
        sheetOf(10, 5),
        false,
      ]);
    });
  }

  it('change only where values were taken', async () => {
    const { hot } = await mergedGrid([[0, 0, 2, 1]], { cells: (row) => ({ readOnly: row === 2 || row === 3 }) });
    hot.selectCell(0, 0);
    hot.getPlugin('autofill').fillTo(5, 0, false);
    expect([mergesIn(hot), block(hot, 2, 0, 5, 0)]).to.deep.equal(['0,0,2,1 4,0,2,1', 'A3 A4 A1 A6']);
  });
});

describe('merged cells and a slow validator', () => {
  const html = '<table><tr><td rowspan=2>a</td><td>b</td></tr><tr><td>c</td></tr></table>';
  const WRITES = {
    paste(hot) {
      hot.selectCell(2, 0);
      hot.getPlugin('copyPaste').paste('', html);
    },
    fill(hot) {
      hot.selectCell(0, 0);
      hot.getPlugin('autofill').fillTo(3, 0, false);
    },
  };

  for (const [name, write] of Object.entries(WRITES)) {
    async function waiting() {
      const asked = [];
      const validator = (_value, done) => void asked.push(done);
      const { hot } = await mergedGrid([[0, 0, 2, 1]], { validator, allowInvalid: false });
      write(hot);
      expect([mergesIn(hot), asked.length > 0]).to.eql(['0,0,2,1', true]);
      return { hot, answer: (isValid) => asked.splice(0).forEach((done) => done(isValid)) };
    }

    it(`stay as they are when it refuses a ${name}`, async () => {
      const { hot, answer } = await waiting();
      answer(false);
      expect([mergesIn(hot), hot.isUndoAvailable()]).to.eql(['0,0,2,1', false]);
    });

    it(`come with the values of a ${name} that it accepts, as one step`, async () => {
      const { hot, answer } = await waiting();
      answer(true);
      expect(mergesIn(hot)).to.equal('0,0,2,1 2,0,2,1');
      hot.undo();
      // The old values are validated too.
      answer(true);
      expect([mergesIn(hot), hot.getData(), hot.isUndoAvailable()]).to.eql(['0,0,2,1', sheetOf(10, 5), false]);
    });

    it(`are left out of a ${name} whose rows have moved meanwhile`, async () => {
      const { hot, answer } = await waiting();
      hot.alter('insert_row_above', 0);
      answer(true);
      expect(mergesIn(hot)).to.equal('1,0,2,1');
    });
  }
});
