import { expect } from '@open-wc/testing';
import { emulate, POPUPS, showcase } from '../support/accessibility.js';
import { addToPage, frames, until } from '../support/grid.js';
import { drive, itInChromium, press } from '../support/input.js';

const systemColor = (name) => getComputedStyle(addToPage(`<i style="color: ${name}"></i>`)).color;
const styleOf = (hot, selector) => getComputedStyle(hot.kit.frame.querySelector(selector));

describe('in forced colours', () => {
  const forced = async (settings) => (await emulate({ 'forced-colors': 'active' }), showcase(settings));

  // WebDriver cannot turn forced colours on.
  itInChromium('the active cell, the range, its headers and its fill handle take the highlight colour', async () => {
    const hot = await forced();
    hot.selectColumns(0);
    await frames();
    const colors = ['td.area:not(.current)', '.ht__active_highlight', '.ht-fill-handle'].map(
      (selector) => styleOf(hot, selector).backgroundColor,
    );
    expect([...colors, styleOf(hot, '.current').outlineColor]).to.eql(Array(4).fill(systemColor('Highlight')));
    expect(styleOf(hot, 'td.area:not(.current)').color).to.equal(systemColor('HighlightText'));
  });

  itInChromium('an invalid cell keeps its flag, even when it is empty or selected', async () => {
    const hot = await forced({ allowEmpty: false });
    hot.setDataAtCell(1, 1, '');
    expect(styleOf(hot, '.htInvalid').backgroundImage).to.contain(systemColor('CanvasText'));
    hot.selectColumns(1);
    expect(styleOf(hot, '.htInvalid').backgroundImage).to.contain(systemColor('HighlightText'));
  });

  itInChromium("the sort arrow and the filter mark take a system colour, whatever the page's tokens say", async () => {
    const hot = await forced();
    hot.rootElement.style.setProperty('--ht-accent-color', 'white');
    hot.getPlugin('multiColumnSorting').sort({ column: 0, sortOrder: 'asc' });
    hot.getPlugin('filters').addCondition(0, 'not_empty', []);
    hot.getPlugin('filters').filter();
    const arrow = getComputedStyle(hot.kit.frame.querySelector('[aria-sort] .ht-sort-arrow'), '::before');
    expect([arrow.backgroundColor, styleOf(hot, '.ht-filter-mark').backgroundColor]).to.eql(
      Array(2).fill(systemColor('Highlight')),
    );
  });
});

describe('with reduced motion', () => {
  // WebDriver cannot ask for reduced motion.
  itInChromium('a cell that waits for its validator stands still', async () => {
    const hot = showcase({ cell: [{ row: 0, col: 0, validator: () => new Promise(() => {}) }] });
    hot.setDataAtCell(0, 0, 'Quince');
    const cell = await until(() => hot.kit.frame.querySelector('.htPending'));
    expect(cell.getAnimations()).to.have.length(1);
    await emulate({ 'prefers-reduced-motion': 'reduce' });
    expect(cell.getAnimations()).to.have.length(0);
  });
});

describe('at 200% zoom', () => {
  /** Zoom halves the window, and doubles the pixels to each of its points. */
  async function zoomIn() {
    const [width, height] = [innerWidth, innerHeight];
    await drive(['setViewport', { width: width / 2, height: height / 2, deviceScaleFactor: 2 }]);
    await until(() => innerWidth === width / 2);
    return () => drive(['setViewport', { width, height }]);
  }
  let zoomOut;
  before(async () => (zoomOut = await zoomIn()));
  after(() => zoomOut());

  for (const layoutDirection of ['ltr', 'rtl']) {
    for (const [name, open] of Object.entries(POPUPS)) {
      it(`the ${name} stays in the window (${layoutDirection})`, async () => {
        const popup = await open(showcase({ layoutDirection }));
        await until(() => {
          const { left, top, right, bottom, height } = popup.getBoundingClientRect();
          return height && left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
        });
        expect(popup.scrollWidth).to.be.at.most(popup.clientWidth);
      });
    }
  }

  it('no control of the filter form is behind its buttons while it has focus', async () => {
    const hot = showcase();
    const menu = await POPUPS['header menu with the filter form'](hot);
    const buttons = menu.querySelector('.ht-filter-actions');
    for (await press('Tab'); !buttons.contains(hot.rootDocument.activeElement); await press('Tab')) {
      const focused = hot.rootDocument.activeElement;
      expect(focused.getBoundingClientRect().bottom, focused.outerHTML).to.be.at.most(
        buttons.getBoundingClientRect().top,
      );
    }
  });
});

describe('right to left', () => {
  it('a time reads in its own direction, at the start of its cell', () => {
    const cell = showcase({ layoutDirection: 'rtl' }).getCell(0, 4);
    const [digits, letters] = [0, 9].map((offset) => {
      const range = new Range();
      range.setStart(cell.firstChild, offset);
      range.setEnd(cell.firstChild, offset + 1);
      return range.getBoundingClientRect();
    });
    expect(digits.left).to.be.below(letters.left);
    expect(letters.right).to.be.closeTo(cell.getBoundingClientRect().right - 8, 1);
  });
});
