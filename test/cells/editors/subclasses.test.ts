import { expect } from '@open-wc/testing';
import { editorFactory, TextEditor } from 'hot-grid';
import { draft, sheetAt } from '../../support/editing.js';
import { sheetOf } from '../../support/grid.js';
import { press, type } from '../../support/input.js';

describe('a subclass of the text editor', () => {
  it('opens with the originalValue that its prepare chose', async () => {
    class LowerEditor extends TextEditor {
      prepare(row, col, prop, td, value, cellProperties) {
        super.prepare(row, col, prop, td, value.toLowerCase(), cellProperties);
      }
    }
    const hot = sheetAt([0, 0], { editor: LowerEditor });
    await press('Enter');
    expect(draft(hot)).to.equal('a1');
    await press('Escape');

    const editor = hot.getActiveEditor();
    hot.setDataAtCell(0, 0, 'new');
    editor.beginEditing();
    expect(draft(hot)).to.equal('new');
  });

  it('always gets a td, and the real one once the selection has scrolled to its cell', async () => {
    const cells = [];
    class NotingEditor extends TextEditor {
      prepare(...values) {
        super.prepare(...values);
        cells.push(this.TD);
      }
    }
    const hot = sheetAt([0, 0], { data: sheetOf(200, 2), editor: NotingEditor });
    await press('Control+ArrowDown');
    expect(cells.at(-1) === hot.getCell(199, 0)).to.equal(true);
    hot.selectCell(50, 0, 50, 0, false);
    await press('Enter');
    expect(cells.at(-1) === hot.getCell(50, 0)).to.equal(true);
    expect(cells.every((td) => td.localName === 'td')).to.equal(true);
  });

  it('may choose settings for its cell in prepare, which the validator then sees', async () => {
    class DigitsEditor extends TextEditor {
      prepare(...values) {
        super.prepare(...values);
        this.cellProperties.validator = /^\d+$/;
      }
    }
    const hot = sheetAt([0, 0], { editor: DigitsEditor });
    await type('x\n1\n');
    expect([0, 1].map((row) => hot.getCellMeta(row, 0).valid)).to.eql([false, true]);
  });

  it('may have an init that only calls createElements', async () => {
    const editor = TextEditor.prototype.extend();
    editor.prototype.init = function () {
      this.createElements();
    };
    const hot = sheetAt([0, 0], { editor });
    await type('x\n');
    expect(hot.getDataAtCell(0, 0)).to.equal('x');
  });

  it('may swap in a control that has no caret', async () => {
    class ChoiceEditor extends TextEditor {
      createElements() {
        super.createElements();
        this.TEXTAREA = document.createElement('select');
        this.TEXTAREA.append(new Option('a'), new Option('b'));
        this.TEXTAREA_PARENT.replaceChildren(this.TEXTAREA);
      }
    }
    const hot = sheetAt([0, 0], { editor: ChoiceEditor });
    await press('Enter', 'b', 'Tab');
    expect(hot.getDataAtCell(0, 0)).to.equal('b');
  });

  it('may make all its elements itself, hidden, for the grid to show on the cell', async () => {
    class OwnEditor extends TextEditor {
      createElements() {
        this.TEXTAREA = Object.assign(document.createElement('input'), { className: 'handsontableInput' });
        this.TEXTAREA_PARENT = this.hot.rootElement.appendChild(document.createElement('div'));
        this.TEXTAREA_PARENT.style.display = 'none';
        this.TEXTAREA_PARENT.append(this.TEXTAREA);
      }
    }
    const hot = sheetAt([1, 1], { editor: OwnEditor });
    await type('xy');
    const [field, cell] = [hot.getActiveEditor().TEXTAREA, hot.getCell(1, 1)].map((one) => one.getBoundingClientRect());
    for (const side of ['left', 'top']) expect(field[side], side).to.be.closeTo(cell[side], 3);
    await press('Enter');
    expect(hot.getDataAtCell(1, 1)).to.equal('xy');
  });
});

describe('any editor', () => {
  const FieldEditor = editorFactory({
    init: (editor) => Object.assign(editor, { input: document.createElement('input'), instance: {}, box: {} }),
    getValue: ({ input }) => input.value,
    setValue: ({ input }, value) => (input.value = value),
  });
  class NamingEditor extends TextEditor {
    box = {};
    instance = {};
  }

  for (const [name, editor] of Object.entries({ class: NamingEditor, factory: FieldEditor })) {
    it(`may have members named box and instance: a ${name}`, async () => {
      const hot = sheetAt([0, 0], { editor });
      await type('x\n');
      expect(hot.getDataAtCell(0, 0)).to.equal('x');
    });

    it(`undoes no write that came while it was open, unless it was changed: a ${name}`, async () => {
      const hot = sheetAt([0, 0], { editor });
      await press('Enter');
      hot.setDataAtCell(0, 0, 'pushed');
      await press('Enter');
      await type('mine');
      hot.setDataAtCell(1, 0, 'pushed');
      await press('Enter');
      expect(hot.getDataAtCol(0).slice(0, 2)).to.eql(['pushed', 'mine']);
    });
  }
});
