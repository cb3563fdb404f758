import { expect } from '@open-wc/testing';
import { settings } from '../../demo/recipes/feedback.js';
import { click, doubleClick, press } from '../support/input.js';
import { gridOf, inEditor, isEditing, withText } from '../support/recipes.js';

describe('The emoji feedback recipe', () => {
  let hot;
  beforeEach(() => (hot = gridOf(settings)));
  const pressed = () => inEditor(hot, '[aria-pressed=true]').map((button) => button.textContent.trim());

  it("offers each column's own choices, and saves the one that is clicked", async () => {
    await doubleClick(hot.getCell(0, 1));
    expect(inEditor(hot, 'button')).to.have.length(3);
    await click(withText(inEditor(hot, 'button'), '👎'));
    await doubleClick(hot.getCell(0, 2));
    expect(inEditor(hot, 'button')).to.have.length(4);
    await click(withText(inEditor(hot, 'button'), '🥱'));
    expect([hot.getDataAtRow(0), isEditing(hot)]).to.eql([['Dark mode', '👎', '🥱'], false]);
  });

  it('goes round the choices with the arrows and Tab', async () => {
    await click(hot.getCell(0, 1));
    await press('Enter', 'ArrowLeft');
    expect(pressed()).to.eql(['🤷']);
    await press('Tab', 'Tab', 'ArrowRight', 'Shift+Tab');
    expect([pressed(), document.activeElement.textContent.trim()]).to.eql([['👎'], '👎']);
    await press('Enter');
    expect([hot.getDataAtCell(0, 1), hot.getSelectedLast()]).to.eql(['👎', [1, 1, 1, 1]]);
  });

  it('starts from either end in an empty cell, and keeps it empty on Escape', async () => {
    await click(hot.getCell(4, 2));
    await press('Enter', 'ArrowRight');
    expect(pressed()).to.eql(['🤩']);
    await press('Escape', 'Enter', 'ArrowLeft');
    expect(pressed()).to.eql(['🤬']);
    await press('Escape');
    expect(hot.getDataAtCell(4, 2)).to.equal(null);
  });

  it('takes its colours from the tokens', async () => {
    hot.rootElement.style.setProperty('--ht-accent-color', 'rgb(1, 2, 3)');
    await doubleClick(hot.getCell(0, 1));
    expect(getComputedStyle(inEditor(hot, '[aria-pressed=true]')[0]).outlineColor).to.equal('rgb(1, 2, 3)');
  });
});
