import { expect } from '@open-wc/testing';
import { settings } from '../../demo/recipes/rich-cells.js';
import { until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { gridOf } from '../support/recipes.js';

describe('The HTML, image and header recipe', () => {
  let hot;
  beforeEach(() => (hot = gridOf(settings)));
  const find = (selector) => hot.rootDocument.querySelector(selector);

  it('draws pictures with a description', async () => {
    const image = () => hot.getCell(1, 0).querySelector('img');
    await until(() => image().naturalWidth > 0);
    expect([image().alt, image().clientWidth]).to.eql(['Firefox logo', 32]);
  });

  it('draws typed HTML without its event handlers', async () => {
    await click(hot.getCell(0, 2));
    await type('<mark onclick="void 0">New</mark>\n');
    expect((await until(() => find('mark'))).outerHTML).to.equal('<mark>New</mark>');
  });

  it("restyles a column from its header's checkbox, by mouse and by keyboard", async () => {
    const weights = () => [1, 2].map((col) => getComputedStyle(hot.getCell(2, col)).fontWeight);
    await click(find('th input'));
    expect([weights(), find('th input').checked]).to.eql([['600', '400'], true]);
    await press(' ');
    expect([weights(), find('th input').checked]).to.eql([['400', '400'], false]);
  });
});
