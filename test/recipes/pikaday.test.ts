import { expect } from '@open-wc/testing';
import { settings } from '../../demo/recipes/pikaday.js';
import { click, doubleClick, press, type } from '../support/input.js';
import { gridOf, inEditor, isEditing } from '../support/recipes.js';

describe('The Pikaday recipe', () => {
  let hot;
  beforeEach(() => (hot = gridOf(settings)));
  const day = (number) => inEditor(hot, `[data-pika-day="${number}"]`)[0];

  it('saves a clicked working day, and ignores a click on a weekend', async () => {
    await doubleClick(hot.getCell(0, 2));
    await click(day(28));
    expect(hot.getActiveEditor().getValue()).to.equal('06/03/2026');
    await click(day(31));
    expect([hot.getDataAtCell(0, 2), isEditing(hot), hot.getSelectedLast()]).to.eql([
      '31/03/2026',
      false,
      [0, 2, 0, 2],
    ]);
    await press('ArrowDown');
    expect(hot.getSelectedLast()).to.eql([1, 2, 1, 2]);
  });

  it('moves by working days and by weeks', async () => {
    await click(hot.getCell(0, 2));
    await press('Enter', 'ArrowRight');
    expect(inEditor(hot, '.is-selected')[0].textContent).to.equal('9');
    await press('ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowLeft', 'Enter');
    expect(hot.getDataAtCell(0, 2)).to.equal('13/03/2026');
  });

  it('opens an empty cell on the default date, which Escape does not save', async () => {
    await click(hot.getCell(2, 2));
    await press('Enter', 'Escape');
    expect(hot.getDataAtCell(2, 2)).to.equal(null);
    await press('Enter', 'Enter');
    expect(hot.getDataAtCell(2, 2)).to.equal('01/04/2026');
  });

  it('takes a typed date, unless it is at a weekend', async () => {
    await click(hot.getCell(0, 2));
    await type('2/5/2026\n');
    expect([hot.getDataAtCell(0, 2), isEditing(hot)]).to.eql(['06/03/2026', true]);
    await press('Escape');
    await type('4/5/2026\n');
    expect(hot.getDataAtCell(0, 2)).to.equal('04/05/2026');
  });
});
