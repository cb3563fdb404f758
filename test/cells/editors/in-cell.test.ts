import { expect } from '@open-wc/testing';
import { BaseEditor } from 'hot-grid';
import { sheetAt } from '../../support/editing.js';
import { textAt } from '../../support/grid.js';
import { press } from '../../support/input.js';

class InCell extends BaseEditor {
  init() {
    this.field = document.createElement('input');
  }
  getValue() {
    return this.field.value;
  }
  setValue(value) {
    this.field.value = value;
  }
  open() {
    this.TD.replaceChildren(this.field);
  }
  close() {
    this.field.remove();
  }
  focus() {
    this.field.focus();
  }
}

describe('an editor that draws itself into its cell', () => {
  for (const [keys, text] of [
    [['Escape'], 'A1'],
    [['Enter'], 'A1'],
    [['End', 'x', 'Enter'], 'A1x'],
  ]) {
    it(`leaves the cell drawn after ${keys.join(', ')}`, async () => {
      const hot = sheetAt([0, 0], { editor: InCell });
      await press('F2', ...keys);
      expect(textAt(hot, 0, 0)).to.equal(text);
    });
  }
});
