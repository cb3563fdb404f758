import { expect } from '@open-wc/testing';
import { activeCell, draft, sheet, sheetAt } from '../support/editing.js';
import { addToPage, frames, scrollerOf, sheetOf, until } from '../support/grid.js';
import { click, drag, drive, itInChromium, moveMouse, pointOf, protocol, tap, type } from '../support/input.js';

const headers = { rowHeaders: true, colHeaders: true };

describe('the mouse', () => {
  it('extends with Shift and adds a range with Ctrl', async () => {
    const hot = sheet();
    await click(hot.getCell(0, 0));
    await click(hot.getCell(1, 1), { modifiers: ['Shift'] });
    await click(hot.getCell(3, 3), { modifiers: ['Control'] });
    expect(hot.getSelected()).to.eql([
      [0, 0, 1, 1],
      [3, 3, 3, 3],
    ]);
  });

  for (const layoutDirection of ['ltr', 'rtl']) {
    it(`drags out a range and ends it once (${layoutDirection})`, async () => {
      const ends = [];
      const hot = sheet({ layoutDirection, afterSelectionEnd: (...range) => ends.push(range.slice(0, 4)) });
      await drag(hot.getCell(3, 2), hot.getCell(1, 0));
      expect(ends).to.eql([[3, 2, 1, 0]]);
    });

    it(`scrolls while a drag is past the edge (${layoutDirection})`, async () => {
      const parent = addToPage('<div style="margin-left: 150px; width: 400px"></div>');
      const hot = sheet({ data: sheetOf(60, 20), width: 400, layoutDirection, ...headers }, parent);
      const { left, right, bottom } = scrollerOf(hot).getBoundingClientRect();
      const outside = { x: layoutDirection === 'rtl' ? left - 100 : right + 100, y: bottom + 150 };
      await drag(hot.getCell(1, 1), outside, () => until(() => hot.getSelectedLast().join() === '1,1,59,19'));
      expect(hot.getCell(59, 19)).to.not.equal(null);
    });
  }

  it('shrinks to one cell when a drag comes back to where it began', async () => {
    const hot = sheet();
    await drag(hot.getCell(1, 1), hot.getCell(3, 3), () => moveMouse(hot.getCell(1, 1)));
    expect(hot.getSelected()).to.eql([[1, 1, 1, 1]]);
  });

  it('selects columns, rows and everything by the headers', async () => {
    const hot = sheet(headers);
    await drag(hot.getCell(-1, 1), hot.getCell(-1, 2));
    expect(hot.getSelected()).to.eql([[0, 1, 4, 2]]);
    await drag(hot.getCell(1, -1), hot.getCell(2, 1));
    expect(hot.getSelected()).to.eql([[1, 0, 2, 3]]);
    await click(hot.getCell(-1, -1));
    expect(hot.getSelected()).to.eql([[0, 0, 4, 3]]);
  });

  it('takes in whole columns on a Shift click on a header', async () => {
    const hot = sheetAt([2, 1], headers);
    await click(hot.getCell(-1, 3), { modifiers: ['Shift'] });
    expect([hot.getSelected(), activeCell(hot)]).to.eql([[[0, 1, 4, 3]], [2, 1]]);
  });

  it('keeps the selection on a right click inside it, and moves it on one outside', async () => {
    const hot = sheetAt([0, 0, 1, 1]);
    hot.rootElement.addEventListener('contextmenu', (event) => event.preventDefault());
    await click(hot.getCell(1, 1), { button: 'right' });
    expect(hot.getSelected()).to.eql([[0, 0, 1, 1]]);
    await click(hot.getCell(3, 3), { button: 'right' });
    expect(hot.getSelected()).to.eql([[3, 3, 3, 3]]);
  });

  it('selects one cell only in the single selection mode', async () => {
    const hot = sheet({ selectionMode: 'single' });
    await drag(hot.getCell(1, 1), hot.getCell(3, 3));
    expect(hot.getSelected()).to.eql([[1, 1, 1, 1]]);
  });

  it('deselects on a click outside, where outsideClickDeselects agrees', async () => {
    const [keeps, clears] = [addToPage('<button>Keep</button>'), addToPage('<p>Clear</p>')];
    const hot = sheetAt([1, 1], { outsideClickDeselects: (target) => target !== keeps });
    await click(keeps);
    expect(activeCell(hot)).to.eql([1, 1]);
    await click(clears);
    expect([hot.getSelected(), hot.isListening()]).to.eql([undefined, false]);
  });

  it('hands keys from one grid to another', async () => {
    const [first, second] = [sheetAt([0, 0]), sheet()];
    await type('one');
    await click(second.getCell(0, 0));
    await type('two\n');
    expect([first.getDataAtCell(0, 0), second.getDataAtCell(0, 0)]).to.eql(['one', 'two']);
  });
});

// WebDriver cannot touch in WebKitGTK or Firefox.
describe('touch', () => {
  /** The taps carry their own times, so that a busy machine cannot pull them apart. */
  function doubleTap(target) {
    const [point, now] = [pointOf(target), Date.now() / 1000];
    const touch = (type, index) => [
      'protocol',
      'Input.dispatchTouchEvent',
      { type, touchPoints: type === 'touchStart' ? [point] : [], timestamp: now + index * 0.05 },
    ];
    return drive(...['touchStart', 'touchEnd', 'touchStart', 'touchEnd'].map(touch));
  }

  itInChromium('a tap selects without raising the keyboard', async () => {
    const hot = sheet();
    await tap(hot.getCell(1, 1));
    await until(() => hot.getSelected());
    expect([activeCell(hot), draft(hot), hot.rootDocument.activeElement.inputMode]).to.eql([[1, 1], undefined, 'none']);
  });

  itInChromium('a double tap edits', async () => {
    const hot = sheet();
    await doubleTap(hot.getCell(2, 2));
    expect(await until(() => draft(hot))).to.equal('C3');
    expect(hot.getActiveEditor().TEXTAREA.matches(':focus')).to.equal(true);
  });

  itInChromium('a double tap asks to edit once', async () => {
    let asked = 0;
    const hot = sheet({ beforeBeginEditing: () => (asked++, false) });
    await doubleTap(hot.getCell(4, 0));
    await until(() => asked);
    await frames();
    expect(asked).to.equal(1);
  });

  itInChromium('the handle extends the selection', async () => {
    const hot = sheet();
    await tap(hot.getCell(0, 0));
    const handle = await until(() => hot.kit.frame.querySelector('.ht-touch-handle'));
    await protocol('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [pointOf(handle)] });
    await protocol('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [pointOf(hot.getCell(3, 2))] });
    await protocol('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await until(() => hot.getSelectedLast()[2] > 0);
    expect(hot.getSelected()).to.eql([[0, 0, 3, 2]]);
  });
});
