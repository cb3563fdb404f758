import { expect } from '@open-wc/testing';
import { addToPage, afterTest, createEngine, createGrid, frames, scrollerOf, sheetOf, until } from '../support/grid.js';
import { click, press } from '../support/input.js';

function replacePageSheets(css = '') {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets = [sheet];
  afterTest(() => (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet)));
}

const boxOf = (element) => element.getBoundingClientRect().toJSON();

describe('a page that assigns adoptedStyleSheets', () => {
  it('leaves a table in its DOM as it was, and its own rules apply', async () => {
    const hot = createEngine({ data: sheetOf(300, 3) });
    hot.scrollViewportTo({ row: 100, verticalSnap: 'top' });
    await frames(4);
    const before = [boxOf(hot.getCell(102, 1)), scrollerOf(hot).scrollTop];
    replacePageSheets('td { color: rgb(1, 2, 3) }');
    await frames(4);
    expect([boxOf(hot.getCell(102, 1)), scrollerOf(hot).scrollTop]).to.eql(before);
    expect(getComputedStyle(hot.getCell(102, 1)).color).to.equal('rgb(1, 2, 3)');
  });

  it('leaves editors as they were, whether closed or open', async () => {
    const { hot } = createGrid({ data: sheetOf(3, 3) });
    await click(hot.getCell(1, 1));
    await press('Enter');
    const field = hot.getActiveEditor().TEXTAREA;
    const before = boxOf(field);
    await press('Escape');
    replacePageSheets();
    await frames(4);
    expect(field.checkVisibility({ visibilityProperty: true, opacityProperty: true })).to.equal(false);
    await press('Enter');
    expect(boxOf(field)).to.eql(before);
    replacePageSheets();
    await frames(4);
    expect(boxOf(field)).to.eql(before);
  });
});

describe('a <style> child with @import', () => {
  it('applies the imported rules and its own, until it is removed', async () => {
    const url = URL.createObjectURL(new Blob(['td { color: rgb(1, 2, 3) }'], { type: 'text/css' }));
    const element = addToPage(`<hot-grid><style>
      /* @import "none" */ @import url("${url}#weights=400;700") screen;
      td { font-style: italic }
    </style></hot-grid>`);
    element.data = [['a']];
    const style = getComputedStyle(element.hot.getCell(0, 0));
    await until(() => style.color === 'rgb(1, 2, 3)');
    expect(style.fontStyle).to.equal('italic');
    element.querySelector('style').remove();
    await until(() => style.color !== 'rgb(1, 2, 3)');
    expect(style.fontStyle).to.equal('normal');
  });
});
