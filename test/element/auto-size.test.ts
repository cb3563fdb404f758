import { expect } from '@open-wc/testing';
import { HotCellRenderer } from 'hot-grid';
import { html } from 'lit';
import { addToPage, createGrid, until } from '../support/grid.js';

const picture = (width, height) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`)}`;

class BoxCell extends HotCellRenderer {
  render() {
    return html`<div style="width: 200px; height: 70px"></div>`;
  }
}

class SlowCell extends HTMLElement {
  connectedCallback() {
    const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
    setTimeout(() => (root.innerHTML = '<div style="width: 200px; height: 70px"></div>'), 80);
  }
}

const fits = (hot) => hot.getColWidth(0) >= 217 && hot.getColWidth(0) <= 220 && hot.getRowHeight(0) === 79;
const linesUp = (hot) =>
  hot.getCell(1, 0).getBoundingClientRect().top - hot.getCell(0, 0).getBoundingClientRect().top === 79;

describe('automatic sizes with templates and elements', () => {
  it('fits an element at once', () => {
    const { hot } = createGrid({ data: [[1], [2]], renderer: BoxCell, autoRowSize: true });
    expect([fits(hot), linesUp(hot)]).to.eql([true, true]);
  });

  it('fits a template at once', () => {
    const { hot } = addToPage(`<hot-grid data="[[200],[100]]" auto-row-size><hot-column>
      <template slot="renderer"><div style="width: {{ value }}px; height: 70px"></div></template></hot-column></hot-grid>`);
    expect([fits(hot), linesUp(hot)]).to.eql([true, true]);
  });

  it('fits an element that draws late', async () => {
    const { hot } = createGrid({ data: [[1], [2]], renderer: SlowCell, autoRowSize: true });
    expect(fits(hot)).to.equal(false);
    await until(() => fits(hot) && linesUp(hot));
  });

  it('fits an image when it loads', async () => {
    const element = addToPage(`<hot-grid auto-row-size><hot-column>
      <template slot="renderer"><img alt="" style="display: block" src="{{ value }}"></template></hot-column></hot-grid>`);
    element.data = [[picture(200, 70)], [picture(20, 20)]];
    await until(() => fits(element.hot) && linesUp(element.hot));
  });
});
