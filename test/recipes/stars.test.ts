import { expect } from '@open-wc/testing';
import { settings } from '../../demo/recipes/stars.js';
import { click, doubleClick, moveMouse, press } from '../support/input.js';
import { gridOf, inEditor, isEditing } from '../support/recipes.js';

describe('The star rating recipe', () => {
  let hot;
  beforeEach(() => (hot = gridOf(settings)));

  it('previews on hover and saves on a click', async () => {
    await doubleClick(hot.getCell(2, 1));
    const stars = inEditor(hot, 'span');
    await moveMouse(stars[3]);
    const colors = stars.map((star) => getComputedStyle(star).color);
    expect(colors.map((color) => color === colors[0])).to.eql([true, true, true, true, false]);
    await click(stars[3]);
    expect([hot.getDataAtCell(2, 1), isEditing(hot)]).to.eql([4, false]);
    expect(hot.rootElement.querySelectorAll('.rating:not(.editing)[aria-label="4 of 5 stars"]')).to.have.length(2);
  });

  it('does not save a star that was only hovered', async () => {
    await doubleClick(hot.getCell(2, 1));
    await moveMouse(inEditor(hot, 'span')[4]);
    await click(hot.getCell(0, 0));
    expect(hot.getDataAtCell(2, 1)).to.equal(2);
  });

  it('takes the keys 1 to 5 on a closed cell, and arrows that stop at the ends', async () => {
    await click(hot.getCell(0, 1));
    await press('2', 'Enter', 'Enter', 'ArrowRight', 'ArrowRight', 'Enter', '9', 'Enter', '1', 'ArrowLeft', 'Enter');
    await press('Enter', 'ArrowRight', 'Enter');
    expect(hot.getDataAtCol(1)).to.eql([2, 5, 2, 1, 1]);
  });

  it('reads pasted digits, and refuses other ratings', () => {
    hot.populateFromArray(0, 1, [['3'], ['7']]);
    expect(hot.getDataAtCol(1).slice(0, 2)).to.eql([3, 4]);
  });
});
