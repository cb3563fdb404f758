import { expect } from '@open-wc/testing';
import { editorFactory } from 'hot-grid';
import { sheetAt } from '../../support/editing.js';
import { press } from '../../support/input.js';

const COLUMNS = {
  autocomplete: { type: 'autocomplete', source: ['Rope'] },
  password: { type: 'password' },
  'nested grid': { type: 'handsontable', handsontable: { data: [['Rope']] } },
  factory: {
    editor: editorFactory({
      init: (self) => (self.input = document.createElement('input')),
      getValue: (self) => self.input.value,
      setValue: (self, value) => (self.input.value = value),
    }),
  },
};

describe('a value with line breaks', () => {
  for (const [name, column] of Object.entries(COLUMNS)) {
    it(`keeps them when a one-line editor is opened and left: ${name}`, async () => {
      const hot = sheetAt([0, 0], { data: [['a\nb\r\nc', '']], columns: [column, {}] });
      await press('F2', 'Tab');
      expect([hot.getDataAtCell(0, 0), hot.kit.isEditing]).to.eql(['a\nb\r\nc', false]);
    });
  }

  it('loses one that is deleted in a text area', async () => {
    const hot = sheetAt([0, 0], { data: [['a\nb']] });
    await press('F2', 'ArrowLeft', 'Backspace', 'Enter');
    expect(hot.getDataAtCell(0, 0)).to.equal('ab');
  });
});
