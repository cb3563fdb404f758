import { expect } from '@open-wc/testing';
import { editorFactory } from 'hot-grid';
import { createGrid } from '../../support/grid.js';
import { click, press } from '../../support/input.js';

describe('the focus ring in an editor', () => {
  async function ringOfFirstSlider(sliderCount) {
    const slider = () => Object.assign(document.createElement('input'), { type: 'range' });
    const editor = editorFactory({
      init: ({ container }) => container.append(...Array.from({ length: sliderCount }, slider)),
    });
    const { hot } = createGrid({ data: [[1]], editor });
    await click(hot.getCell(0, 0));
    await press('Enter', 'ArrowRight');
    expect(document.activeElement.type).to.equal('range');
    return getComputedStyle(document.activeElement).outlineStyle;
  }

  it('is not drawn twice around a lone control', async () => expect(await ringOfFirstSlider(1)).to.equal('none'));

  it('shows which of several controls has focus', async () => expect(await ringOfFirstSlider(2)).to.equal('auto'));
});
