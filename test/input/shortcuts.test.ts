import { expect } from '@open-wc/testing';
import { activeCell, draft, sheetAt } from '../support/editing.js';
import { drive, itInChromium, press } from '../support/input.js';

function withShortcut(keys, answer) {
  const heard = [];
  const hot = sheetAt([1, 1]);
  const context = hot.getShortcutManager().getContext('grid');
  context.addShortcut({ keys, group: 'mine', callback: ({ key }) => (heard.push(key), answer) });
  return { hot, heard, context };
}

describe('shortcuts', () => {
  it('run for the whole combination, and not for its modifiers or its key alone', async () => {
    const { heard } = withShortcut([['Control', 'Shift', 'ArrowUp']]);
    await press('Shift', 'Control+Shift', 'ArrowUp', 'Shift+ArrowUp', 'Control+Shift+ArrowUp');
    expect(heard).to.eql(['ArrowUp']);
  });

  it('keep a key from the grid by returning false, until their group is removed', async () => {
    const { hot, context } = withShortcut([['ArrowDown'], ['x']], false);
    await press('ArrowDown', 'x');
    expect([activeCell(hot), draft(hot)]).to.eql([[1, 1], undefined]);
    context.removeShortcutsByGroup('mine');
    await press('ArrowDown');
    expect(activeCell(hot)).to.eql([2, 1]);
  });

  // WebDriver cannot change the keyboard's layout.
  itInChromium('go by the place of the key on a layout without Latin letters', async () => {
    const hot = sheetAt([1, 1]);
    await drive(['protocol', 'Input.dispatchKeyEvent', { type: 'keyDown', key: 'ф', code: 'KeyA', modifiers: 2 }]);
    expect(hot.getSelected()).to.eql([[0, 0, 4, 3]]);
  });
});
