// Speed is guarded by counting work, which is the same on any machine.
import { expect } from '@open-wc/testing';
import { textRenderer } from 'hot-grid';
import { createGrid, frames, scrollerOf, sheetOf } from '../support/grid.js';
import { itInChromium, press, protocol } from '../support/input.js';

const COLUMNS = 5;

async function countingGrid(settings = {}) {
  let calls = 0;
  const renderer = (...values) => (calls++, textRenderer(...values));
  const { hot } = createGrid({
    data: sheetOf(2000, COLUMNS),
    colHeaders: true,
    colWidths: 100,
    rowHeights: 30,
    renderer,
    ...settings,
  });
  const scrollTo = async (top, left = 0) => (scrollerOf(hot).scrollTo(left, top), frames());
  for (const top of [90, 120, 150]) await scrollTo(top);

  /** The renderer calls and DOM writes that `work` causes. */
  async function count(work) {
    const records = [];
    const observer = new MutationObserver((more) => records.push(...more));
    observer.observe(hot.kit.frame, { subtree: true, attributes: true, characterData: true, childList: true });
    calls = 0;
    await work();
    await frames();
    observer.disconnect();
    const of = (type) => records.filter((record) => record.type === type).length;
    return { calls, texts: of('characterData'), attributes: of('attributes'), nodes: of('childList') };
  }
  return { hot, scrollTo, count };
}

async function browserCount(name) {
  await protocol('Performance.enable');
  return (await protocol('Performance.getMetrics')).result.metrics.find((metric) => metric.name === name).value;
}

describe('the work that a draw takes', () => {
  it('a one-row scroll draws one row, and moves one element', async () => {
    const { scrollTo, count } = await countingGrid();
    // The row's place and index, and three styles that keep the window covered.
    expect(await count(() => scrollTo(180))).to.eql({ calls: COLUMNS, texts: COLUMNS, attributes: 5, nodes: 2 });
  });

  it('a jump makes and moves no element', async () => {
    const { hot, scrollTo, count } = await countingGrid();
    const { calls, nodes } = await count(() => scrollTo(30_000));
    expect([calls, nodes]).to.eql([hot.countRenderedRows() * COLUMNS, 0]);
  });

  it('a one-cell edit draws its row, and writes one text', async () => {
    const { hot, count } = await countingGrid();
    expect(await count(() => hot.setDataAtCell(7, 1, 'new'))).to.eql({
      calls: COLUMNS,
      texts: 1,
      attributes: 0,
      nodes: 0,
    });
  });

  it('an edit out of view, and a move of the selection, run no renderer', async () => {
    const { hot, count } = await countingGrid();
    expect(await count(() => hot.setDataAtCell(900, 1, 'new'))).to.eql({ calls: 0, texts: 0, attributes: 0, nodes: 0 });
    hot.selectCell(7, 1);
    expect(await count(() => press('ArrowDown'))).to.include({ calls: 0, texts: 0, nodes: 0 });
  });

  // Only Chromium's protocol counts styles and layouts.
  itInChromium('a new text has no style worked out again', async () => {
    const { hot } = await countingGrid({ columnSorting: true, rowHeaders: true });
    const before = await browserCount('RecalcStyleCount');
    hot.setDataAtCell(7, 1, 'new');
    await frames();
    expect(await browserCount('RecalcStyleCount')).to.equal(before);
  });

  itInChromium('scrolling forces no layout, also with a selection and frozen cells', async () => {
    const { hot, scrollTo } = await countingGrid({
      data: sheetOf(2000, 40),
      rowHeaders: true,
      fixedRowsTop: 1,
      fixedColumnsStart: 1,
    });
    hot.selectCell(8, 2, 30, 4, false);
    const layouts = () => browserCount('LayoutCount');
    // A last write in the frame: had the grid read the layout after its own writes, the frame would need a second one.
    const marker = hot.kit.frame.appendChild(document.createElement('div'));
    scrollerOf(hot).addEventListener('scroll', () => (marker.style.width = `${scrollerOf(hot).dataset.step}px`));

    await frames();
    const before = await layouts();
    for (let step = 1; step <= 10; step++) await scrollTo(150 + (scrollerOf(hot).dataset.step = step) * 95, step * 70);
    expect((await layouts()) - before).to.equal(10);
  });
});
