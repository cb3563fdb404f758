// This file imports no `hot-grid`, so only what it registers is on hand, and no menu has loaded.
import { expect } from '@open-wc/testing';
import Handsontable from 'hot-grid/base';
import * as editors from 'hot-grid/editors';
import { ContextMenu, DropdownMenu, registerPlugin } from 'hot-grid/plugins';
import * as renderers from 'hot-grid/renderers';
import * as validators from 'hot-grid/validators';
import { createHandsontable } from '../support/handsontable.js';
import { type } from '../support/input.js';

describe('modules that are registered one by one', () => {
  it('run the command of a menu in the tick that made the grid', () => {
    registerPlugin(ContextMenu);
    registerPlugin(DropdownMenu);
    const hot = createHandsontable({
      data: [
        ['a', 'b'],
        ['c', 'd'],
      ],
      contextMenu: true,
      dropdownMenu: true,
    });
    hot.selectCell(0, 0);
    hot.getPlugin('contextMenu').executeCommand('remove_row');
    hot.selectColumns(0);
    hot.getPlugin('dropdownMenu').executeCommand('remove_col');
    expect(hot.getData()).to.eql([['d']]);
  });

  for (const [kind, module] of Object.entries({ Renderer: renderers, Editor: editors, Validator: validators })) {
    it(`take each built-in ${kind.toLowerCase()} with no name`, () => {
      const names = Object.keys(module).filter((name) => name.endsWith(kind) && !/^(get|has|register)/.test(name));
      expect(names.length).to.be.above(5);
      for (const name of names) {
        module[`register${kind}`](module[name]);
        expect(module[`get${kind}`](name.replace(kind, '').toLowerCase()), name).to.equal(module[name]);
      }
    });
  }

  it('take a cell that carries its name', async () => {
    const stars = (_hot, td, _row, _col, _prop, value) => (td.textContent = '*'.repeat(value));
    const few = (value, callback) => callback(value < 3);
    class CountEditor extends editors.TextEditor {
      static get EDITOR_TYPE() {
        return 'count';
      }
      getValue() {
        return super.getValue().length;
      }
    }
    Handsontable.renderers.registerRenderer(Object.assign(stars, { RENDERER_TYPE: 'stars' }));
    Handsontable.validators.registerValidator(Object.assign(few, { VALIDATOR_TYPE: 'few' }));
    Handsontable.editors.registerEditor(CountEditor);
    const hot = createHandsontable({ data: [[1]], renderer: 'stars', editor: 'count', validator: 'few' });
    hot.selectCell(0, 0);
    await type('abc\n');
    expect(hot.getCell(0, 0)).to.have.text('***').and.to.have.class('htInvalid');
  });

  it('refuse a subclass that has only the name of its parent', () => {
    class WideEditor extends editors.TextEditor {}
    expect(() => editors.registerEditor(WideEditor)).to.throw('WideEditor.EDITOR_TYPE');
    expect(editors.getEditor('text')).to.equal(editors.TextEditor);
  });
});
