import { expect } from '@open-wc/testing';
import { settings } from '../../demo/recipes/multiple-select.js';
import { record, until } from '../support/grid.js';
import { click, doubleClick, press, type } from '../support/input.js';
import { gridOf, inEditor, isEditing, withText } from '../support/recipes.js';

describe('The multiple select recipe', () => {
  let hot;
  beforeEach(() => (hot = gridOf(settings)));
  const options = () => inEditor(hot, '.ss-option');

  it('toggles options by mouse, and saves on a click elsewhere', async () => {
    await doubleClick(hot.getCell(1, 1));
    await click(withText(options(), 'Dutch'));
    await click(withText(options(), 'English'));
    expect(hot.getDataAtCell(1, 1)).to.eql(['English', 'French']);
    await click(hot.getCell(0, 0));
    expect([hot.getDataAtCell(1, 1), isEditing(hot)]).to.eql([['Dutch', 'French'], false]);
  });

  it('searches for what is typed on a closed cell, toggles on Enter and saves on Tab', async () => {
    await click(hot.getCell(1, 1));
    await type('swe');
    await until(() => options().length === 1);
    await press('ArrowDown', 'Enter');
    expect(isEditing(hot)).to.equal(true);
    await press('Tab');
    expect(hot.getDataAtCell(1, 1)).to.eql(['English', 'French', 'Swedish']);
  });

  it('cancels on Escape, and opens the next cell with its own list', async () => {
    await doubleClick(hot.getCell(1, 1));
    await click(withText(options(), 'Dutch'));
    await press('Escape', 'ArrowDown', 'Enter');
    expect(hot.getDataAtCell(1, 1)).to.eql(['English', 'French']);
    expect(hot.getActiveEditor().getValue()).to.eql(['Finnish', 'Swedish']);
  });

  it('changes nothing when the list is saved untouched', async () => {
    const changes = record(hot.rootElement, 'hot-change');
    await click(hot.getCell(1, 1));
    await press('Enter', 'Enter');
    expect([isEditing(hot), changes]).to.eql([false, []]);
  });

  it('copies and pastes a list', async () => {
    await click(hot.getCell(0, 1));
    await press('Control+c', 'ArrowDown', 'Control+v');
    await until(() => hot.getDataAtCell(1, 1).length === 3);
    expect(hot.getDataAtCell(1, 1)).to.eql(['Dutch', 'French', 'German']);
  });
});
