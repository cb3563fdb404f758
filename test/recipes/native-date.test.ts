import { expect } from '@open-wc/testing';
import { settings } from '../../demo/recipes/native-date.js';
import { textAt } from '../support/grid.js';
import { click, doubleClick, press, typeDate } from '../support/input.js';
import { gridOf, isEditing } from '../support/recipes.js';

describe('The native date recipe', () => {
  let hot;
  beforeEach(() => (hot = gridOf(settings)));
  const field = () => hot.getActiveEditor().input.shadowRoot.querySelector('input');

  it("formats by each column's rendererProps", () => {
    expect([textAt(hot, 0, 1), textAt(hot, 0, 2), textAt(hot, 4, 2)]).to.eql(['Mon 2 Mar', 'June 22nd, 2026', '']);
  });

  it("gives the field each column's limits", async () => {
    await doubleClick(hot.getCell(0, 1));
    expect(field()).to.include({ value: '2026-03-02', min: '2026-03-01', max: '2026-05-31' });
    await press('Escape', 'ArrowRight', 'Enter');
    expect(field()).to.include({ value: '2026-06-22', min: '2026-06-01', max: '2026-10-31' });
  });

  it('saves a date that is typed on a closed cell', async () => {
    await click(hot.getCell(0, 1));
    await typeDate('04', '04');
    await press('Enter');
    expect([hot.getDataAtCell(0, 1), textAt(hot, 0, 1)]).to.eql(['2026-04-04', 'Sat 4 Apr']);
  });

  it('refuses a half-typed date, and does not show it in the next cell', async () => {
    await click(hot.getCell(3, 2));
    await press('Enter', 'Backspace', 'Enter');
    expect([hot.getDataAtCell(3, 2), isEditing(hot)]).to.eql(['2026-09-07', true]);
    await press('Escape', 'ArrowDown', 'Enter');
    expect([field().value, field().validity.badInput]).to.eql(['', false]);
  });

  it('refuses a date past the limit', async () => {
    await click(hot.getCell(0, 1));
    await press('Enter');
    await typeDate('06', '06');
    await press('Enter');
    expect([hot.getDataAtCell(0, 1), isEditing(hot)]).to.eql(['2026-03-02', true]);
  });
});
