import { expect } from '@open-wc/testing';
import { draft } from '../support/editing.js';
import { scrollerOf, sheetOf, until } from '../support/grid.js';
import { click, pointOf } from '../support/input.js';
import { describeOnPhone, doubleTap, handleOf, phoneSheet, swipe, tap } from '../support/touch.js';

const shifted = (target, x, y) => ({ x: pointOf(target).x + x, y: pointOf(target).y + y });

/** Whether a finger on the handle's middle would take it. */
async function canTakeHandle(hot) {
  const handle = await handleOf(hot);
  const { x, y } = pointOf(handle);
  return handle.getRootNode().elementFromPoint(x, y) === handle;
}

describeOnPhone('selecting by touch', () => {
  for (const layoutDirection of ['ltr', 'rtl']) {
    it(`takes a range by the handle, ${layoutDirection}`, async () => {
      const hot = phoneSheet({ layoutDirection });
      await tap(hot.getCell(1, 0));
      await swipe(await handleOf(hot), hot.getCell(4, 2));
      expect([hot.getSelected(), scrollerOf(hot).scrollTop]).to.eql([[[1, 0, 4, 2]], 0]);
    });

    it(`keeps to one column when the handle is pulled straight down, ${layoutDirection}`, async () => {
      const hot = phoneSheet({ layoutDirection });
      await tap(hot.getCell(1, 1));
      const grip = shifted(await handleOf(hot), 12, 12);
      await swipe(grip, { x: grip.x, y: grip.y + 3 * 29 });
      expect(hot.getSelected()).to.eql([[1, 1, 4, 1]]);
    });

    it(`shows the handle in a column that is wider than the screen, ${layoutDirection}`, async () => {
      const hot = phoneSheet({ layoutDirection, colWidths: 700 });
      await tap({ x: 195, y: pointOf(hot.getCell(2, 0)).y });
      expect(await canTakeHandle(hot)).to.equal(true);
      const handle = await handleOf(hot);
      await swipe(handle, shifted(handle, 0, 58));
      expect([hot.getSelected(), scrollerOf(hot).scrollLeft]).to.eql([[[2, 0, 4, 0]], 0]);
    });
  }

  it('scrolls on a swipe over cells, and selects nothing', async () => {
    const hot = phoneSheet();
    await swipe(hot.getCell(12, 1), hot.getCell(2, 1));
    await until(() => scrollerOf(hot).scrollTop > 100);
    expect(hot.getSelected()).to.equal(undefined);
  });

  it('takes whole columns from a tapped header', async () => {
    const hot = phoneSheet();
    await tap(hot.getCell(-1, 0));
    expect(await canTakeHandle(hot)).to.equal(true);
    await swipe(await handleOf(hot), hot.getCell(3, 2));
    expect([hot.getSelected(), hot.kit.selectionKind]).to.eql([[[0, 0, 59, 2]], 'columns']);
  });

  it('takes whole rows from a tapped header, and all from the corner', async () => {
    const hot = phoneSheet();
    await tap(hot.getCell(2, -1));
    expect(await canTakeHandle(hot)).to.equal(true);
    await swipe(await handleOf(hot), hot.getCell(5, 1));
    expect([hot.getSelected(), hot.kit.selectionKind]).to.eql([[[2, 0, 5, 11]], 'rows']);
    await tap(hot.getCell(-1, -1));
    expect(hot.getSelected()).to.eql([[0, 0, 59, 11]]);
  });

  for (const [name, settings] of Object.entries({
    'beside frozen cells': { fixedColumnsStart: 1, fixedColumnsEnd: 1, fixedRowsTop: 1, fixedRowsBottom: 2 },
    'when the page scrolls': { height: 'auto' },
  })) {
    it(`keeps the handle of a range that is larger than the screen in view, ${name}`, async () => {
      const hot = phoneSheet(settings);
      await tap(hot.getCell(2, 1));
      hot.selectCell(2, 1, 50, 9, false);
      expect(await canTakeHandle(hot)).to.equal(true);
    });
  }

  it('scrolls while the handle is held at the edge of the screen', async () => {
    const hot = phoneSheet({ height: 844 });
    await tap(hot.getCell(1, 1));
    const isAtEnd = () => hot.getSelectedLast().join() === '1,1,59,11';
    await swipe(await handleOf(hot), { x: 386, y: 840 }, () => until(isAtEnd));
    expect(await canTakeHandle(hot)).to.equal(true);
  });

  it('lets a tap through the handle, to a cell or to its control', async () => {
    const data = sheetOf(5, 2).map(([text]) => [text, false]);
    const hot = phoneSheet({ data, columns: [{}, { type: 'checkbox' }] });
    await tap(hot.getCell(0, 0));
    await tap(shifted(await handleOf(hot), -12, 12));
    expect(hot.getSelected()).to.eql([[1, 0, 1, 0]]);
    await tap(shifted(await handleOf(hot), 18, 14));
    expect([hot.getSelected(), hot.getDataAtCell(2, 1)]).to.eql([[[2, 1, 2, 1]], true]);
    await swipe(await handleOf(hot), hot.getCell(4, 1));
    expect(hot.getSelected()).to.eql([[2, 1, 4, 1]]);
  });

  it('edits on a double tap where the handle appears after the first', async () => {
    const hot = phoneSheet();
    await doubleTap(shifted(hot.getCell(1, 1), 30, 5));
    expect(draft(hot)).to.equal('B2');
  });

  it('raises no keyboard when a program selects a cell', () => {
    const hot = phoneSheet();
    hot.selectCell(0, 0);
    expect(hot.kit.focusField.inputMode).to.equal('none');
  });

  it('gives a mouse its fill handle back', async () => {
    const hot = phoneSheet();
    const shown = () =>
      ['.ht-fill-handle', '.ht-touch-handle'].map((one) => hot.kit.frame.querySelector(one).checkVisibility());
    await tap(hot.getCell(0, 0));
    expect(shown()).to.eql([false, true]);
    await click(hot.getCell(4, 2));
    expect(shown()).to.eql([true, false]);
  });
});
