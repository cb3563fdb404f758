import { expect } from '@open-wc/testing';
import { BasePlugin, componentRenderer, registerPlugin } from 'hot-grid/kit';
import { faultsIn } from '../../support/accessibility.js';
import { boxAt, expectNear, windowOf } from '../../support/geometry.js';
import { createGrid, frames, scrollerOf, sheetOf, shownText, textAt, until } from '../../support/grid.js';
import { click, press, type } from '../../support/input.js';

const ROW = 29;

/** Puts a heading over every ten records, a full-width note under each record of `notes`, and the count under all. */
class Chapters extends BasePlugin {
  enablePlugin() {
    super.enablePlugin();
    const { kit } = this.hot;
    const { notes = [], renderer } = this.hot.getSettings().chapters;
    const heading = (row) => ({
      key: `heading ${row}`,
      isHeading: true,
      value: (col) => (col === 0 ? `From ${row + 1}` : null),
      colspans: () => [{ col: 0, lastCol: 2 }],
    });
    const note = (row) => ({ key: row, fullWidth: true, value: () => `Note ${row}`, settings: () => ({ renderer }) });
    const run = (rows, add) =>
      [...rows].flatMap((row) => [
        ...(row % 10 ? [] : [add(heading(row))]),
        row,
        ...(notes.includes(row) ? [add(note(row))] : []),
      ]);
    const isHeading = (row) => kit.rows.addedRow(kit.rows.toSource(row))?.isHeading;
    const headingOf = (row) => (isHeading(row) ? row : headingOf(row - 1));
    const handles = [
      kit.rows.addStage({ place: 'outline', run }),
      kit.spans.keepInView((row) => (isHeading(row) ? [] : [headingOf(row)])),
      kit.spans.pinRows([{ header: 'All', value: (col) => `${kit.values.computed(0, col)} and more` }]),
      kit.spans.describeRows({
        role: 'treegrid',
        attributesOf: (row) => (isHeading(row) ? { 'aria-level': 1, '--mark': 1 } : { 'aria-level': 2 }),
      }),
    ];
    this.onDisable(() => handles.forEach((handle) => handle.remove()));
  }
}
registerPlugin('chapters', Chapters);

const form = componentRenderer('form', (host) => {
  host.innerHTML = '<div style="height: 100px"><input aria-label="Note"></div>';
  return { update() {} };
});
const book = (chapters = {}, settings = {}) =>
  createGrid({ data: sheetOf(100, 20), colWidths: 100, colHeaders: true, rowHeaders: true, chapters, ...settings }).hot;

async function scroll(hot, top, left = 0) {
  scrollerOf(hot).scrollTo(left, top);
  await frames();
}

describe('a full-width row', () => {
  for (const autoRowSize of [false, true]) {
    it(`is as tall as its content, and follows that, with autoRowSize ${autoRowSize}`, async () => {
      const hot = book({ notes: [0], renderer: form }, { autoRowSize });
      expect(boxAt(hot, 3, 0).top - boxAt(hot, 2, 0).top).to.equal(109);
      hot.rootElement.querySelector('input').parentElement.style.height = '50px';
      await until(() => boxAt(hot, 3, 0).top - boxAt(hot, 2, 0).top === 59);
    });
  }

  it('keeps its height while it is out of view', async () => {
    const hot = book({ notes: [0], renderer: form });
    const { scrollHeight } = scrollerOf(hot);
    await scroll(hot, 1500);
    hot.render();
    hot.refreshDimensions();
    expect(scrollerOf(hot).scrollHeight).to.equal(scrollHeight);
  });

  for (const [layoutDirection, left] of [
    ['ltr', 700],
    ['rtl', -700],
  ]) {
    it(`stays in the window, with its content and focus, through scrolling and sorting, ${layoutDirection}`, async () => {
      const hot = book({ notes: [0], renderer: form }, { layoutDirection, rowHeaders: false, columnSorting: true });
      const input = hot.rootElement.querySelector('input');
      await click(input);
      await type('ab');
      await scroll(hot, 0, left);
      expectNear(boxAt(hot, 2, 9).left, windowOf(hot).left);
      expectNear(boxAt(hot, 2, 9).right, windowOf(hot).right);
      await scroll(hot, 2000, left);
      hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'desc' });
      await type('c');
      expect(hot.rootElement.querySelector('input')).to.equal(input);
      expect(input.value).to.equal('abc');
    });
  }

  it('is one cell to keys, which leave it in the column that they came by', async () => {
    const hot = book({ notes: [0] });
    expect(textAt(hot, 2, 3)).to.equal('Note 0');
    expect(hot.getCell(2, 3).ariaColSpan).to.equal('20');
    hot.selectCell(1, 10);
    const { scrollLeft } = scrollerOf(hot);
    await press('ArrowDown');
    expect(hot.getSelected()).to.deep.equal([[2, 0, 2, 19]]);
    expect(scrollerOf(hot).scrollLeft).to.equal(scrollLeft);
    await press('ArrowDown');
    expect(hot.getSelected()).to.deep.equal([[3, 10, 3, 10]]);
    await press('Shift+ArrowUp', 'Shift+ArrowUp');
    expect(hot.getSelected()).to.deep.equal([[3, 10, 1, 10]]);
  });

  it('holds another grid, which keeps its own keys and presses', async () => {
    let inner;
    const renderer = componentRenderer('grid', (host) => {
      inner = createGrid({ data: sheetOf(3, 3), width: 400, height: 100 }, host).hot;
      return { update() {} };
    });
    const hot = book({ notes: [0], renderer });
    await frames();
    await click(inner.getCell(0, 0));
    await press('ArrowDown', 'ArrowRight', 'x', 'Enter');
    expect(inner.getDataAtCell(1, 1)).to.equal('x');
    expect(inner.getSelected()).to.deep.equal([[2, 1, 2, 1]]);
    expect(hot.getSelected()).to.deep.equal([[2, 0, 2, 19]]);
  });
});

describe('the colspans of an added row', () => {
  it('are drawn as one cell, and leave nothing in the rows that reuse their elements', async () => {
    const hot = book();
    expect([textAt(hot, 0, 2), boxAt(hot, 0, 2).width]).to.deep.equal(['From 1', 300]);
    await scroll(hot, 12 * ROW);
    for (let row = 13; row < 20; row++) {
      expect([textAt(hot, row, 1), boxAt(hot, row, 0).width]).to.deep.equal([`B${row - 1}`, 100]);
    }
  });
});

describe('a row that is kept in view', () => {
  it('stays under the headers until the next one pushes it out', async () => {
    const hot = book();
    const top = windowOf(hot).top + ROW;
    await scroll(hot, 10);
    expectNear(boxAt(hot, 0, 0).top, top);
    await scroll(hot, 8 * ROW);
    expectNear(boxAt(hot, 0, 0).top, top);
    await scroll(hot, 10 * ROW + 10);
    expectNear(boxAt(hot, 0, 0).top, top - 10);
    await scroll(hot, 15 * ROW);
    expectNear(boxAt(hot, 11, 0).top, top);
    expect(hot.getCell(0, 0)).to.equal(null);
    await click(hot.getCell(11, 4));
    expect(hot.getSelected()).to.deep.equal([[11, 4, 11, 4]]);
  });

  it('never covers the cell that a key goes to', async () => {
    const hot = book();
    await scroll(hot, 15 * ROW);
    hot.selectCell(17, 4);
    await press('ArrowUp', 'ArrowUp', 'ArrowUp');
    expectNear(boxAt(hot, 14, 4).top, boxAt(hot, 11, 4).bottom + 1);
  });
});

describe('a pinned row', () => {
  const pinnedCells = (hot) => [...hot.kit.frame.querySelectorAll('tfoot td')];

  it('is under the frozen rows, follows edits, and covers no row', async () => {
    const hot = book({}, { fixedRowsBottom: 1 });
    const [first] = pinnedCells(hot);
    expectNear(first.getBoundingClientRect().bottom, windowOf(hot).bottom);
    expectNear(boxAt(hot, 109, 0).bottom, first.getBoundingClientRect().top - 1);
    hot.setDataAtCell(1, 0, 'New');
    expect(shownText(first)).to.equal('New and more');
    hot.selectCell(108, 0);
    expectNear(boxAt(hot, 108, 0).bottom, boxAt(hot, 109, 0).top - 1);
  });

  it('has no index, and is not selected by a press', async () => {
    const hot = book();
    await click(pinnedCells(hot)[1]);
    expect([hot.countRows(), hot.getCell(110, 0), hot.getSelected()]).to.deep.equal([110, null, undefined]);
  });
});

describe('described rows', () => {
  it('have their attributes until the plugin goes, and axe finds no fault', async () => {
    const hot = book({ notes: [1] }, { rowHeaders: false });
    const table = hot.kit.frame.querySelector('table');
    const marks = (row) =>
      [hot.getCell(row, 4).parentElement].map((tr) => tr.ariaLevel + tr.style.getPropertyValue('--mark'))[0];
    expect([table.role, table.ariaRowCount, marks(0), marks(1)]).to.deep.equal(['treegrid', '113', '11', '2']);
    expect(await faultsIn(hot)).to.deep.equal([]);
    hot.updateSettings({ chapters: false });
    expect([table.role, table.ariaRowCount, marks(0)]).to.deep.equal(['grid', '101', 'null']);
    expect(table.querySelector('tfoot tr, [data-full-width], [colspan]')).to.equal(null);
  });
});
