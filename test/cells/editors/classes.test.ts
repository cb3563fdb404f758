import { expect } from '@open-wc/testing';
import { BaseEditor, TextEditor } from 'hot-grid/editors';
import { activeCell, draft, sheet, sheetAt } from '../../support/editing.js';
import { addToPage, createEngine, record, sheetOf } from '../../support/grid.js';
import { click, doubleClick, press, type } from '../../support/input.js';
import { underShadowRoots } from '../../support/places.js';

const selectMethods = {
  init() {
    this.select = this.hot.rootDocument.createElement('select');
    this.select.append(...['B2', 'red', 'green'].map((text) => new Option(text)));
    this.select.size = 3;
    this.select.style.cssText = 'position: absolute; display: none';
    this.hot.rootElement.append(this.select);
  },
  getValue() {
    return this.select.value;
  },
  setValue(value) {
    this.select.value = value;
  },
  open() {
    const { top, start, width } = this.getEditedCellRect();
    Object.assign(this.select.style, { display: '', top: `${top}px`, width: `${width}px` });
    this.select.style[this.hot.isRtl() ? 'right' : 'left'] = `${start}px`;
  },
  close() {
    this.select.style.display = 'none';
  },
  focus() {
    this.select.focus();
  },
};
const SelectEditor = BaseEditor.prototype.extend();
Object.assign(SelectEditor.prototype, selectMethods);

describe('an editor class', () => {
  const mounts = {
    'the element': sheet,
    'the engine': (settings) => createEngine({ data: sheetOf(5, 4), ...settings }),
  };
  for (const [name, mount] of Object.entries(mounts)) {
    for (const layoutDirection of ['ltr', 'rtl']) {
      it(`puts its own select on the cell, in ${name}, ${layoutDirection}`, async () => {
        const hot = mount({ editor: SelectEditor, layoutDirection, rowHeaders: true, colHeaders: true });
        await doubleClick(hot.getCell(1, 1));
        const { select } = hot.getActiveEditor();
        const [box, cell] = [select, hot.getCell(1, 1)].map((element) => element.getBoundingClientRect());
        for (const side of ['left', 'top', 'width']) expect(box[side], side).to.be.closeTo(cell[side], 1);
        await click(select.options[2]);
        expect(draft(hot)).to.equal('green');
        await press('ArrowUp', 'Enter');
        expect([hot.getDataAtCell(1, 1), activeCell(hot), hot.isListening()]).to.eql(['red', [2, 1], true]);
      });
    }
  }

  it('leaves its parent alone when it is made by extend()', async () => {
    const Shouting = TextEditor.prototype.extend();
    Shouting.prototype.getValue = function (...given) {
      return TextEditor.prototype.getValue.apply(this, given).toUpperCase();
    };
    const hot = sheetAt([0, 0], { columns: [{ editor: Shouting }, {}] });
    await press('a', 'Tab', 'b', 'Enter');
    expect(hot.getDataAtRow(0)).to.eql(['A', 'b']);
  });

  it('shows a swapped input that was made with no size', async () => {
    class Secret extends TextEditor {
      createElements() {
        super.createElements();
        this.TEXTAREA = Object.assign(this.hot.rootDocument.createElement('input'), { type: 'password' });
        this.textareaStyle = Object.assign(this.TEXTAREA.style, { width: 0, height: 0 });
        this.TEXTAREA_PARENT.replaceChildren(this.TEXTAREA);
      }
    }
    const hot = sheetAt([0, 0], { editor: Secret });
    await type('x');
    expect(hot.getActiveEditor().TEXTAREA.offsetWidth).to.be.at.least(79);
  });

  it('can be opened and finished by code', () => {
    const hot = sheetAt([0, 0]);
    const [editor, outcomes] = [hot.getActiveEditor(), []];
    editor.beginEditing('given');
    editor.finishEditing(false, false, (isClosed) => outcomes.push(isClosed));
    expect([hot.getValue(), outcomes, editor.isOpened()]).to.eql(['given', [true], false]);
  });

  it('keeps its hooks until clearHooks', () => {
    const hot = sheetAt([0, 0]);
    let count = 0;
    const editor = hot.getActiveEditor().addHook('afterChange', () => void count++);
    hot.setDataAtCell(1, 1, 'x');
    editor.clearHooks();
    hot.setDataAtCell(1, 1, 'y');
    expect(count).to.equal(1);
  });

  it("is styled by the page's CSS", async () => {
    addToPage('<style>textarea.handsontableInput { color: rgb(1, 2, 3); padding: 7px }</style>');
    const hot = sheetAt([0, 0]);
    await press('F2');
    const { color, paddingTop } = getComputedStyle(hot.getActiveEditor().TEXTAREA);
    expect([color, paddingTop]).to.eql(['rgb(1, 2, 3)', '7px']);
  });

  for (const method of ['init', 'prepare', 'setValue', 'open', 'focus', 'getValue', 'saveValue']) {
    it(`leaves the old value and a working grid when ${method} throws`, async () => {
      const Broken = TextEditor.prototype.extend();
      Broken.prototype[method] = () => {
        throw new Error(method);
      };
      const hot = sheet({ columns: [{ editor: Broken }, {}] });
      const errors = record(hot.rootElement, 'hot-error');
      await click(hot.getCell(0, 0));
      await press('x', 'Tab');
      await click(hot.getCell(0, 1));
      await type('y\n');
      expect([errors[0].error.message, hot.getDataAtRow(0)]).to.eql([method, ['A1', 'y']]);
    });
  }

  it('is closed again when it throws on being opened by code', () => {
    class Broken extends TextEditor {
      open() {
        throw new Error('No way in');
      }
    }
    const hot = sheetAt([0, 0], { editor: Broken });
    const errors = record(hot.rootElement, 'hot-error');
    hot.getActiveEditor().beginEditing();
    expect([errors.length, draft(hot)]).to.eql([1, undefined]);
  });

  for (const mode of ['open', 'closed']) {
    it(`under two ${mode} shadow roots, copy, cut and paste in the editor each happen once`, async () => {
      const hot = sheet({}, underShadowRoots(mode));
      await doubleClick(hot.getCell(1, 1));
      const { TEXTAREA } = hot.getActiveEditor();
      const heard = [];
      for (const name of ['copy', 'cut', 'paste']) TEXTAREA.addEventListener(name, () => heard.push(name));
      await click(TEXTAREA);
      await press('Control+a', 'Control+c', 'Control+x');
      expect(draft(hot)).to.equal('');
      await press('x', 'Control+v', 'Alt+Enter', 'y', 'Enter');
      expect([heard, hot.getDataAtCol(1)]).to.eql([
        ['copy', 'cut', 'paste'],
        ['B1', 'xB2\ny', 'B3', 'B4', 'B5'],
      ]);
      await type('z\n');
      expect(hot.getDataAtCell(2, 1)).to.equal('z');
    });
  }

  const rearrangements = {
    sorting: (rows) => rows.setOrder('sort', Int32Array.of(4, 3, 2, 1, 0)),
    'filtering other rows': (rows) => rows.setExcluded(Uint8Array.of(1, 0, 1, 0, 0)),
    'filtering its own row': (rows) => rows.setExcluded(Uint8Array.of(0, 1, 0, 0, 0)),
  };
  for (const [name, rearrange] of Object.entries(rearrangements)) {
    it(`${name} during an edit sends the value to its record`, async () => {
      const data = sheetOf(5, 1);
      const hot = sheetAt([1, 0], { data });
      await type('x');
      hot.batch(() => rearrange(hot.kit.rows));
      if (draft(hot)) await press('Enter');
      expect(data.flat()).to.eql(['A1', 'x', 'A3', 'A4', 'A5']);
    });

    for (const allowInvalid of [true, false]) {
      it(`${name} during a slow check does so too, with allowInvalid ${allowInvalid}`, async () => {
        const [data, answers] = [sheetOf(5, 1), []];
        const hot = sheetAt([1, 0], { data, allowInvalid, validator: (_, answer) => void answers.push(answer) });
        await type('x\n');
        hot.batch(() => rearrange(hot.kit.rows));
        answers[0](true);
        expect([data.flat(), draft(hot)]).to.eql([['A1', 'x', 'A3', 'A4', 'A5'], undefined]);
      });
    }
  }
});
