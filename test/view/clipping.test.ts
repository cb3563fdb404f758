import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { addToPage, createGrid, frames, until } from '../support/grid.js';
import { itExceptInFirefox } from '../support/input.js';

const isClipped = (hot, row, col = 0) => getComputedStyle(hot.getCell(row, col)).overflowX === 'clip';

/** A grid of one column, after the draw that first knows the font. */
async function column(values, settings = {}) {
  const element = createGrid({ data: values.map((value) => [value]), colWidths: 100, ...settings });
  await frames();
  element.hot.render();
  return element;
}

// Firefox clips every cell: see `element/unclipped.css`.
describe('clipping', () => {
  itExceptInFirefox('is left out only for text that is sure to fit', async () => {
    const { hot } = await column(['short', 'a text that is far too long', 'WWWWWWW', '日本', 'a\nb']);
    expect([0, 1, 2, 3, 4].map((row) => isClipped(hot, row))).to.eql([false, true, true, true, true]);
  });

  itExceptInFirefox('follows a new value and a new width', async () => {
    const { hot } = await column([1234567], { type: 'numeric', manualColumnResize: true });
    const seen = [isClipped(hot, 0)];
    hot.getPlugin('manualColumnResize').setManualSize(0, 40);
    seen.push(isClipped(hot, 0));
    hot.setDataAtCell(0, 0, 1);
    expect([...seen, isClipped(hot, 0)]).to.eql([false, true, false]);
  });

  for (const rule of ['font-size: 30px', 'letter-spacing: 9px', 'padding-inline: 40px']) {
    itExceptInFirefox(`follows a part that is later given ${rule}`, async () => {
      const { hot } = await column(['seven 7', 'seven 7'], { cell: [{ row: 1, col: 0, className: 'late' }] });
      expect(isClipped(hot, 1)).to.equal(false);
      addToPage(`<style>hot-grid::part(late) { ${rule} }</style>`);
      await until(() => isClipped(hot, 1));
      expect(isClipped(hot, 0)).to.equal(false);
    });
  }

  it("stays wherever others' code or rules reach the cell", async () => {
    const own = await column(['a'], { renderer: (hot, td) => (td.textContent = 'a') });
    const hooked = await column(['a'], { afterRenderer() {} });
    const [styled, light] = [await column(['a']), await column(['a'])];
    styled.append(document.createElement('style'));
    light.lightDom = true;
    for (const { hot } of [own, hooked, styled, light]) expect(isClipped(hot, 0)).to.equal(true);
  });

  itExceptInFirefox('never lets text leave its cell, in any font', async () => {
    const unit = fc.constantFrom(...'0189 .,-:/()%&+@abdgimnoptwAIMWÆéßøЖшΩ€—');
    const texts = fc.sample(fc.string({ unit, minLength: 3, maxLength: 12 }), { seed: 8, numRuns: 150 });
    const element = await column(texts, { height: 5000 });
    const range = document.createRange();
    for (const font of ['sans-serif', 'serif', 'monospace']) {
      element.style.setProperty('--ht-font-family', font);
      await frames();
      const open = [...texts.keys()].filter((row) => !isClipped(element.hot, row));
      expect(open.length).to.be.above(20);
      for (const cell of open.map((row) => element.hot.getCell(row, 0))) {
        range.selectNodeContents(cell);
        expect(range.getBoundingClientRect().right, cell.textContent).to.be.below(
          cell.getBoundingClientRect().right - 4,
        );
      }
    }
  });
});
