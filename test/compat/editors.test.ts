import { expect } from '@open-wc/testing';
import Handsontable from 'hot-grid';
import { draft } from '../support/editing.js';
import { addToPage, sheetOf } from '../support/grid.js';
import { createHandsontable } from '../support/handsontable.js';
import { press, type } from '../support/input.js';

describe('an editor that was written for Handsontable', () => {
  it('is saved and cancelled by keys in the field that it focuses, wherever that is', async () => {
    const field = addToPage('<input hidden>');
    const editor = Handsontable.editors.BaseEditor.prototype.extend();
    Object.assign(editor.prototype, {
      getValue: () => field.value,
      setValue: (value) => (field.value = value),
      open: () => (field.hidden = false),
      close: () => (field.hidden = true),
      focus: () => field.focus(),
    });
    const hot = createHandsontable({ data: sheetOf(4, 1), editor });
    hot.selectCell(0, 0);
    await type('x\ny');
    await press('Escape', 'ArrowDown', 'z', 'Enter');
    expect(hot.getDataAtCol(0)).to.eql(['x', 'A2', 'z', 'A4']);
    expect(field).to.not.have.attribute('data-hot-input');
  });

  it('shows a value that is written to its cell, and keeps its text when another cell is written', async () => {
    const hot = createHandsontable({ data: sheetOf(2, 1) });
    hot.selectCell(0, 0);
    await type('ne');
    hot.setDataAtCell(1, 0, 'other');
    expect(draft(hot)).to.equal('ne');
    hot.setDataAtCell(0, 0, 'Netherlands');
    expect(draft(hot)).to.equal('Netherlands');
    await press('Enter');
    expect(hot.getDataAtCell(0, 0)).to.equal('Netherlands');
  });
});
