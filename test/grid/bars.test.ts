import { expect } from '@open-wc/testing';
import { html, LitElement, nothing } from 'lit';
import { addToPage, createEngine, createGrid, frames, record, sheetOf } from '../support/grid.js';
import { click, press, type } from '../support/input.js';

const boxOf = (element) => element.getBoundingClientRect();
const MOUNTS = {
  'in the element': (settings) => createGrid(settings).hot,
  'in light DOM': (settings) => Object.assign(createGrid(settings), { lightDom: true }).hot,
  'in a container': createEngine,
};

for (const [where, create] of Object.entries(MOUNTS)) {
  describe(`bars ${where}`, () => {
    it("stand around the table in their order, and share the grid's height with it", async () => {
      const hot = create({ data: sheetOf(100, 3) });
      const add = (name, place, order) => hot.kit.bars.add({ name, place, order, render: () => html`<b>${name}</b>` });
      const [last, second, first] = [add('last', 'bottom'), add('second', 'top', 2), add('first', 'top', 1)];
      await frames();
      const boxes = [first.element, second.element, hot.kit.frame, last.element].map(boxOf);
      boxes.slice(1).forEach((box, index) => expect(box.top).to.be.at.least(boxes[index].bottom));
      expect(boxes[3].bottom - boxes[0].top).to.be.closeTo(300, 1);
      expect(getComputedStyle(last.element).fontSize).to.equal('13px');
      for (const bar of [first, second, last]) bar.remove();
      expect(hot.kit.frame.offsetHeight).to.equal(300);
    });

    it("have a ground of their own under a theme, which the page's may not match", async () => {
      const hot = create({ data: sheetOf(2, 2) });
      const bar = hot.kit.bars.add({ name: 'note', place: 'bottom', render: () => html`Note` });
      const groundOf = (element) => getComputedStyle(element).backgroundColor;
      await frames();
      const plain = groundOf(bar.element);
      hot.updateSettings({ theme: 'dark' });
      expect([plain, groundOf(bar.element)]).to.eql(['rgba(0, 0, 0, 0)', 'rgb(22, 24, 29)']);
    });

    it('keep their keys, and hand focus to the table when their control goes', async () => {
      const hot = create({ data: sheetOf(2, 2) });
      let isOpen = true;
      const bar = hot.kit.bars.add({ name: 'find', place: 'top', render: () => (isOpen ? html`<input />` : nothing) });
      hot.selectCell(0, 0);
      const input = bar.element.querySelector('input');
      await click(input);
      await type('ab');
      await press('ArrowDown');
      expect([input.value, hot.getSelected(), hot.kit.isEditing]).to.eql(['ab', [[0, 0, 0, 0]], false]);
      isOpen = false;
      bar.update();
      await press('ArrowDown');
      expect([hot.getSelected(), hot.kit.frame.offsetHeight]).to.eql([[[1, 0, 1, 0]], 300]);
    });
  });
}

describe('a bar', () => {
  const counter = (hot) =>
    hot.kit.bars.add({ name: 'count', place: 'bottom', render: () => `${hot.countRows()} rows` });

  it("follows the data and the grid's direction", () => {
    const hot = createEngine({ data: sheetOf(2, 2), layoutDirection: 'rtl' });
    const { element } = counter(hot);
    hot.alter('insert_row_below');
    expect([element.textContent, getComputedStyle(element).direction]).to.eql(['3 rows', 'rtl']);
  });

  it('moves with the table between the shadow root and the page, and is a part', async () => {
    const grid = createGrid({ data: sheetOf(2, 2) });
    const { element } = counter(grid.hot);
    expect([element.getRootNode(), element.part.value]).to.eql([grid.shadowRoot, 'bar count']);
    grid.lightDom = true;
    await grid.updateComplete;
    expect(element.getRootNode()).to.equal(document);
  });

  it('is reported if it throws', () => {
    const grid = createGrid({ data: sheetOf(2, 2) });
    const errors = record(grid, 'hot-error');
    grid.hot.kit.bars.add({ name: 'broken', place: 'top', render: () => JSON.parse('{') });
    expect(errors.map(({ error }) => error.name)).to.eql(['SyntaxError']);
  });

  it('goes with its grid', () => {
    const hot = createEngine();
    counter(hot);
    hot.destroy();
    expect(hot.rootElement.children).to.have.length(0);
  });
});

describe("the element's own layout", () => {
  it('puts the slots top and bottom around the table', async () => {
    const grid = addToPage(`<hot-grid height="300"><p slot="bottom">End</p><p slot="top">Start</p></hot-grid>`);
    await grid.updateComplete;
    const [bottom, top] = [...grid.children].map(boxOf);
    const frame = boxOf(grid.hot.kit.frame);
    expect([grid instanceof LitElement, top.bottom <= frame.top, frame.bottom <= bottom.top]).to.eql([
      true,
      true,
      true,
    ]);
  });
});
