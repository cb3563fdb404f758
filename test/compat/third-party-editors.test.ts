// Editors in the shapes that published ones for Handsontable have.
import { expect } from '@open-wc/testing';
import Handsontable, { editorFactory } from 'hot-grid';
import { draft } from '../support/editing.js';
import { addToPage, sheetOf } from '../support/grid.js';
import { createHandsontable } from '../support/handsontable.js';
import { click, doubleClick, press, type } from '../support/input.js';

const { AutocompleteEditor, BaseEditor, TextEditor } = Handsontable.editors;
const timer = () => new Promise((resolve) => setTimeout(resolve));

function extend(Parent, methods) {
  const Editor = Parent.prototype.extend();
  Object.assign(Editor.prototype, methods);
  return Editor;
}

function gridAt([row, col], settings) {
  const hot = createHandsontable({ data: sheetOf(40, 3), colWidths: 90, colHeaders: true, ...settings });
  hot.selectCell(row, col);
  return hot;
}

function expectOn(element, cell) {
  expect(element.checkVisibility()).to.equal(true);
  const [box, place] = [element, cell].map((one) => one.getBoundingClientRect());
  for (const side of ['left', 'top']) expect(box[side], side).to.be.closeTo(place[side], 3);
}

describe('an editor that wraps a picker with a popup in the body', () => {
  /** The popup has a search field, which it focuses at once or later, and closes on Enter and Escape. */
  function pickerEditor(whenFocusing) {
    const search = addToPage('<input hidden>');
    const editor = extend(TextEditor, {
      createElements() {
        this.TEXTAREA = document.createElement('input');
        this.TEXTAREA_PARENT = document.createElement('div');
        this.TEXTAREA_PARENT.style.cssText = 'top: 0; left: 0; display: none';
        this.TEXTAREA_PARENT.append(this.TEXTAREA);
        Handsontable.Dom.addClass(this.TEXTAREA_PARENT, 'handsontableInputHolder');
        this.instance.rootElement.append(this.TEXTAREA_PARENT);
        this.instance._registerTimeout(setTimeout(() => this.refreshDimensions()));
        search.addEventListener('keydown', ({ key }) => {
          if (key === 'Enter') this.setValue(search.value);
          if (key === 'Enter' || key === 'Escape') search.hidden = true;
        });
      },
      open() {
        this.refreshDimensions();
        this.textareaParentStyle.display = 'block';
        Object.assign(search, { hidden: false, value: '' });
        whenFocusing(() => search.focus());
      },
      focus() {
        this.instance.listen();
      },
      finishEditing(...values) {
        this.instance.listen();
        TextEditor.prototype.finishEditing.apply(this, values);
      },
    });
    return { editor, search };
  }

  for (const [when, whenFocusing] of Object.entries({
    'at once': (focus) => focus(),
    later: (focus) => setTimeout(focus),
  })) {
    it(`opens on its cell, saves and cancels, if it takes focus ${when}`, async () => {
      const { editor, search } = pickerEditor(whenFocusing);
      const hot = gridAt([1, 1], { editor });
      await press('Enter');
      await timer();
      expectOn(hot.getActiveEditor().TEXTAREA, hot.getCell(1, 1));
      await type('pear\n\n');
      await timer();
      await type('plum');
      await press('Escape');
      expect(hot.getDataAtCol(1).slice(1, 3)).to.eql(['pear', 'B3']);
      expect([search.hidden, draft(hot), hot.isListening()]).to.eql([true, undefined, true]);
    });
  }

  it('gets the key that opened it once, whether or not it types that itself', async () => {
    for (const given of ['', 'p']) {
      const { editor, search } = pickerEditor((focus) => {
        search.value = given;
        focus();
      });
      gridAt([1, 1], { editor });
      await type('pea');
      expect(search.value).to.equal('pea');
      await press('Escape');
    }
  });
});

describe('an editor that builds a picker in its holder', () => {
  it("shows the picker's list past the edge of the grid, and keeps the key that opened it", async () => {
    const list = document.createElement('div');
    list.style.cssText = 'position: absolute; top: 100%; width: 100%; height: 120px';
    const editor = extend(TextEditor, {
      open() {
        this.refreshDimensions();
        this.TEXTAREA_PARENT.append(list);
      },
    });
    const hot = gridAt([1, 1], { editor, data: sheetOf(2, 3), height: 'auto' });
    await type('ab');
    const { left, bottom } = list.getBoundingClientRect();
    expect(bottom - 10).to.be.above(hot.rootElement.getBoundingClientRect().bottom);
    expect(document.elementFromPoint(left + 10, bottom - 10) === list).to.equal(true);
    await press('Enter');
    expect(hot.getDataAtCell(1, 1)).to.equal('ab');
  });
});

describe('an editor that works out its own place', () => {
  function placeOf({ hot, TD }) {
    const { offset, getScrollTop } = Handsontable.dom;
    const scrolled = hot.view.wt.wtOverlays.scrollableElement;
    const [cell, root] = [offset(TD), offset(hot.rootElement)];
    const top = cell.top - root.top - (scrolled === window ? 0 : getScrollTop(scrolled));
    return { top: `${top}px`, left: `${cell.left - root.left}px` };
  }

  it('lies on its cell in a scrolled grid, as a text editor', async () => {
    const editor = extend(TextEditor, {
      open() {
        this.refreshDimensions();
      },
      refreshDimensions() {
        expect(this.checkEditorSection()).to.equal('');
        Handsontable.dom.resetCssTransform(this.TEXTAREA_PARENT);
        Object.assign(this.textareaParentStyle, placeOf(this), { display: 'block' });
        this.autoResize.init(this.TEXTAREA, { maxWidth: this.instance.view.maximumVisibleElementWidth(0) }, true);
      },
      close() {
        this.autoResize.unObserve();
        this.textareaParentStyle.display = 'none';
      },
    });
    const hot = gridAt([30, 1], { editor });
    await type('ab');
    expectOn(hot.getActiveEditor().TEXTAREA, hot.getCell(30, 1));
    await press('Enter');
    expect(hot.getDataAtCell(30, 1)).to.equal('ab');
  });

  it("lies on its cell with no CSS of its own, under Handsontable's class name", async () => {
    const select = Object.assign(document.createElement('select'), { className: 'htSelectEditor', hidden: true });
    select.append(new Option('a'), new Option('b'));
    const editor = extend(BaseEditor, {
      init() {
        this.instance.rootElement.append(select);
      },
      open() {
        Object.assign(select.style, placeOf(this));
        select.hidden = false;
      },
      close: () => (select.hidden = true),
      focus: () => select.focus(),
      getValue: () => select.value,
      setValue() {},
    });
    const hot = gridAt([30, 1], { editor });
    await press('Enter');
    expectOn(select, hot.getCell(30, 1));
    await press('b', 'Tab');
    expect(hot.getDataAtCell(30, 1)).to.equal('b');
  });
});

describe("the inner members of Handsontable's editors", () => {
  it('has the steps that a subclass overrides run, and its listeners removed with the grid', async () => {
    const log = [];
    const steps = ['showEditableElement', 'hideEditableElement'].map((name) => [
      name,
      function () {
        log.push(`${name} ${this._opened}`);
        TextEditor.prototype[name].call(this);
      },
    ]);
    const editor = extend(TextEditor, {
      ...Object.fromEntries(steps),
      bindEvents() {
        TextEditor.prototype.bindEvents.call(this);
        this.eventManager.addEventListener(document, 'ping', () => log.push('ping'));
      },
    });
    const hot = gridAt([0, 0], { editor });
    await press('Enter', 'Escape');
    document.dispatchEvent(new Event('ping'));
    hot.destroy();
    document.dispatchEvent(new Event('ping'));
    expect(log).to.eql(['showEditableElement true', 'hideEditableElement true', 'ping']);
  });

  it('gives prepare a cell to measure, also for one that is not drawn', () => {
    const cells = [];
    const editor = extend(TextEditor, {
      prepare(...values) {
        TextEditor.prototype.prepare.apply(this, values);
        cells.push(this.getEditedCell()?.localName);
      },
    });
    createHandsontable({ data: sheetOf(200, 1), editor }).selectCell(150, 0, 150, 0, false);
    expect([...new Set(cells)]).to.eql(['td']);
  });

  it('runs a registered timeout only while the grid lives', async () => {
    const ran = [];
    const [kept, gone] = [createHandsontable(), createHandsontable()];
    for (const [name, hot] of Object.entries({ kept, gone })) {
      hot._registerTimeout(() => ran.push(`${name} function`));
      hot._registerTimeout(setTimeout(() => ran.push(`${name} timer`)));
    }
    gone.destroy();
    await timer();
    expect(ran).to.eql(['kept function', 'kept timer']);
  });

  it('tells a key listener that an earlier one has taken the key', async () => {
    const answers = [];
    const hot = gridAt([0, 0]);
    hot.addHook('beforeKeyDown', (event) => {
      answers.push(event.isImmediatePropagationStopped());
      if (event.keyCode === Handsontable.helper.keyCode.ARROW_DOWN) event.stopImmediatePropagation();
      answers.push(Handsontable.Dom.isImmediatePropagationStopped(event));
    });
    await press('ArrowRight', 'ArrowDown');
    expect(answers).to.eql([false, false, false, true]);
    expect(hot.getSelectedLast()).to.eql([0, 1, 0, 1]);
  });
});

describe('a subclass of the autocomplete editor', () => {
  const PORTS = [
    { code: 7, name: 'Southampton' },
    { code: 8, name: 'Portsmouth' },
    { code: 9, name: 'Hull' },
  ];

  it('may fill htEditor with records, and store a field of the selected one', async () => {
    const editor = extend(AutocompleteEditor, {
      queryChoices(query) {
        const names = PORTS.map(({ name }) => name);
        this.htEditor.updateSettings({ columns: [{ data: 'name' }] });
        this.htEditor.loadData(AutocompleteEditor.sortByRelevance(query, names).map((index) => PORTS[index]));
        this.updateDropdownHeight();
        this.highlightBestMatchingChoice(0);
      },
      getValue() {
        return this.htEditor.getSourceDataAtRow(this.htEditor.getSelectedLast()[0]).code;
      },
    });
    const hot = gridAt([0, 0], { editor });
    await type('outh\nouth');
    await press('ArrowDown', 'Enter');
    expect(hot.getDataAtCol(0).slice(0, 2)).to.eql([7, 8]);
  });

  it('may hand its choices to updateChoicesList', async () => {
    const editor = extend(AutocompleteEditor, {
      queryChoices() {
        this.updateChoicesList(PORTS.map(({ name }) => name));
      },
    });
    const hot = gridAt([0, 0], { editor });
    await type('ul');
    await press('ArrowDown', 'Enter');
    expect(hot.getDataAtCell(0, 0)).to.equal('Hull');
  });
});

describe('view.isMouseDown()', () => {
  it('is true while the mouse opens an editor, and false for a key and afterwards', async () => {
    const answers = [];
    const editor = editorFactory({ afterOpen: ({ hot }) => answers.push(hot.view.isMouseDown()) });
    const hot = gridAt([0, 0], { columns: [{ editor }, { editor, renderer: 'dropdown' }] });
    await doubleClick(hot.getCell(1, 0));
    answers.push(hot.view.isMouseDown());
    await press('Escape', 'F2', 'Escape');
    await click(hot.getCell(1, 1).querySelector('.htAutocompleteArrow'));
    expect(answers).to.eql([true, false, false, true]);
  });
});
