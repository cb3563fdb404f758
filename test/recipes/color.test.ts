import { expect } from '@open-wc/testing';
import { settings } from '../../demo/recipes/color.js';
import { until } from '../support/grid.js';
import { click, doubleClick, drag, press, type } from '../support/input.js';
import { gridOf, isEditing } from '../support/recipes.js';

describe('The colour picker recipe', () => {
  let hot;
  beforeEach(() => (hot = gridOf(settings)));
  const picker = () => hot.getActiveEditor().picker;

  it('stays open through a drag that ends outside it, and saves on Enter', async () => {
    await doubleClick(hot.getCell(0, 1));
    await drag(picker().shadowRoot.querySelector('[part=saturation]'), { x: 5, y: 1 });
    expect(hot.getActiveEditor().input.value).to.equal('#ffffff');
    await press('Enter');
    expect([hot.getDataAtCell(0, 1), isEditing(hot)]).to.eql(['#ffffff', false]);
    const swatches = [...hot.rootElement.querySelectorAll('.swatch')];
    expect(swatches.map(({ style }) => style.backgroundColor)).to.include('rgb(255, 255, 255)');
  });

  it('follows a typed colour', async () => {
    await click(hot.getCell(0, 1));
    await type('#00AA55');
    expect(picker().color).to.equal('#00AA55');
    await press('Enter');
    expect(hot.getDataAtCell(0, 1)).to.equal('#00aa55');
  });

  for (const [where, marginTop] of [
    ['under its cell', 0],
    ['flipped above its cell', innerHeight - 220],
  ]) {
    it(`shows the reason for a refusal clear of the picker, when that is ${where}`, async () => {
      hot.rootElement.style.marginTop = `${marginTop}px`;
      await click(hot.getCell(4, 1));
      await type('x\n');
      const notice = hot.rootElement.querySelector('.ht-notice');
      const gap = () =>
        hot.getActiveEditor().container.getBoundingClientRect().top - notice.getBoundingClientRect().bottom;
      await until(() => Math.abs(gap() - 4) < 1);
      expect([notice.textContent, notice.checkVisibility({ opacityProperty: true })]).to.eql([
        'Write it as #rrggbb.',
        true,
      ]);
    });
  }

  it('refuses what is no colour', async () => {
    await click(hot.getCell(0, 1));
    await type('reddish\n');
    expect([hot.getDataAtCell(0, 1), isEditing(hot)]).to.eql(['#ff6347', true]);
  });
});
