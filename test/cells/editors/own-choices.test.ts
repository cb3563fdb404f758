import { expect } from '@open-wc/testing';
import { editorFactory, NumericEditor, TextEditor } from 'hot-grid';
import { sheetAt } from '../../support/editing.js';
import { press, type } from '../../support/input.js';

describe("what an editor's author set", () => {
  for (const Parent of [TextEditor, NumericEditor]) {
    it(`stays on the field of a ${Parent.name} at each opening`, async () => {
      class OwnEditor extends Parent {
        createElements() {
          super.createElements();
          Object.assign(this.TEXTAREA, { placeholder: 'Postcode', ariaLabel: 'Where' });
          Object.assign(this.TEXTAREA.style, { textAlign: 'center', height: '70px' });
        }
      }
      const hot = sheetAt([0, 0], { editor: OwnEditor, cell: [{ row: 1, col: 0, placeholder: 'Other' }] });
      for (const text of ['1', '2']) {
        await type(text);
        const { placeholder, ariaLabel, style } = hot.getActiveEditor().TEXTAREA;
        expect([placeholder, ariaLabel, style.textAlign, style.height]).to.eql(['Postcode', 'Where', 'center', '70px']);
        await press('Enter');
      }
    });
  }

  it("gives way to each cell's own where the author set nothing", async () => {
    const hot = sheetAt([0, 0], { columns: [{ placeholder: 'One' }, { placeholder: 'Two' }, {}] });
    const seen = [];
    for (let col = 0; col < 3; col++) {
      await press('Enter');
      seen.push(hot.getActiveEditor().TEXTAREA.getAttribute('placeholder'));
      await press('Tab');
    }
    expect(seen).to.eql(['One', 'Two', null]);
  });

  it("stays on a factory's input, also if it was set after init", async () => {
    const editor = editorFactory({
      init: (editor) => (editor.input = document.createElement('input')),
      beforeOpen: ({ input }, { row }) => (input.ariaLabel = `Guest ${row}`),
    });
    const hot = sheetAt([1, 0], { editor });
    await press('Enter');
    expect(hot.getActiveEditor().input.ariaLabel).to.equal('Guest 1');
  });
});

describe('a subclass that overrides open() and calls refreshDimensions()', () => {
  class OpeningEditor extends TextEditor {
    open() {
      this.refreshDimensions();
    }
  }

  function expectOnCell(hot, row, col) {
    const { TEXTAREA } = hot.getActiveEditor();
    expect(TEXTAREA.checkVisibility()).to.equal(true);
    const [field, cell] = [TEXTAREA, hot.getCell(row, col)].map((one) => one.getBoundingClientRect());
    for (const side of ['left', 'top', 'height']) expect(field[side], side).to.be.closeTo(cell[side], 3);
  }

  it('shows on each cell, and takes the key that opened it', async () => {
    const hot = sheetAt([1, 1], { editor: OpeningEditor });
    await type('ab');
    expectOnCell(hot, 1, 1);
    await type('\ncd');
    expectOnCell(hot, 2, 1);
    await press('Enter');
    expect(hot.getDataAtCol(1).slice(1, 3)).to.eql(['ab', 'cd']);
  });

  it('goes when the edit ends, whatever its close() does, and stays away if it refreshes later', async () => {
    class StayingEditor extends OpeningEditor {
      close() {}
    }
    const hot = sheetAt([1, 1], { editor: StayingEditor });
    await press('Enter', 'Escape');
    const editor = hot.getActiveEditor();
    editor.refreshDimensions();
    expect(editor.TEXTAREA.checkVisibility()).to.equal(false);
  });

  it('keeps a holder that it made itself, and that it hides by a style', async () => {
    const holder = Object.assign(document.createElement('div'), { className: 'mine' });
    class HoldingEditor extends OpeningEditor {
      init() {
        this.TEXTAREA = holder.appendChild(document.createElement('input'));
        this.TEXTAREA_PARENT = this.hot.rootElement.appendChild(holder);
      }
      close() {
        holder.style.display = 'none';
      }
    }
    const hot = sheetAt([1, 1], { editor: HoldingEditor });
    await type('a\nb');
    expectOnCell(hot, 2, 1);
    expect(hot.getActiveEditor().TEXTAREA.parentNode === holder).to.equal(true);
  });
});

describe('a subclass with a beginEditing all its own', () => {
  it('is saved and cancelled like any other', async () => {
    class BeginningEditor extends TextEditor {
      beginEditing() {
        this.state = 'STATE_EDITING';
        this.setValue('No. ');
        this.open();
        this.focus();
      }
    }
    const hot = sheetAt([0, 0], { editor: BeginningEditor });
    await type('1\n2');
    await press('Escape');
    expect(hot.getDataAtCol(0).slice(0, 2)).to.eql(['No. 1', 'A2']);
  });
});

describe('text that was picked from a select', () => {
  it('keeps the spaces that typed text loses', async () => {
    const editor = editorFactory({
      init(editor) {
        editor.input = document.createElement('select');
        editor.input.append(new Option('red'), new Option('teal', 'teal '));
      },
      getValue: ({ input }) => input.value,
    });
    const hot = sheetAt([0, 0], { columns: [{ editor }, {}] });
    await press('F2', 't', 'Tab');
    await type('teal \n');
    expect(hot.getDataAtRow(0).slice(0, 2)).to.eql(['teal ', 'teal']);
  });
});

describe("a factory's callbacks", () => {
  it('are members of the editor, from init on', () => {
    const calls = [];
    const names = ['render', 'afterInit', 'beforeOpen', 'afterOpen', 'onFocus', 'afterClose'];
    const noting = (name) =>
      function (editor, extra) {
        calls.push([name, editor === this, extra]);
      };
    const editor = editorFactory({
      ...Object.fromEntries(names.map((name) => [name, noting(name)])),
      init: (editor) => names.forEach((name) => editor[name](editor, 'extra')),
    });
    sheetAt([0, 0], { editor });
    expect(calls.slice(0, 6)).to.eql(names.map((name) => [name, true, /Open/.test(name) ? 'extra' : undefined]));
  });

  it('are not replaced by a member that the editor assigns under the same name', async () => {
    const drawn = [];
    const editor = editorFactory({
      init: (editor) => (editor.render = 'mine'),
      render: (editor) => drawn.push(editor.value),
    });
    sheetAt([0, 0], { editor });
    await press('Enter');
    expect(drawn).to.eql(['A1']);
  });
});
