import { expect } from '@open-wc/testing';
import { editorFactory } from 'hot-grid/editors';
import { activeCell, draft, sheet, sheetAt } from '../../support/editing.js';
import { addToPage, record, until } from '../../support/grid.js';
import { click, doubleClick, press, type } from '../../support/input.js';

const field = {
  init: (editor) => void (editor.input = editor.hot.rootDocument.createElement('input')),
  getValue: (editor) => editor.input.value,
  setValue: (editor, value) => void (editor.input.value = value),
};

/** It makes its button anew for each value, and so loses focus. */
const Counter = editorFactory({
  init: (editor) => void (editor.input = document.createElement('div')),
  render: ({ input, value }) => void (input.innerHTML = `<button>${value}</button>`),
  shortcutsGroup: 'counter',
  shortcuts: [
    { keys: [['ArrowUp'], ['Control', 'k']], callback: (editor) => (editor.setValue(editor.value + 1), false) },
  ],
});
const counterShortcuts = (hot) => hot.getShortcutManager().getContext('editor').getShortcuts(['Control', 'k']);

describe('editorFactory', () => {
  it('runs its callbacks in order, and shows the container between beforeOpen and afterOpen', async () => {
    const [calls, given] = [[], {}];
    const names = [
      'init',
      'afterInit',
      'setValue',
      'render',
      'beforeOpen',
      'afterOpen',
      'onFocus',
      'getValue',
      'afterClose',
      'destroy',
    ];
    const spy = (name) => (editor, second) => {
      calls.push(editor.container.classList.contains('ht_editor_visible') ? `${name} shown` : name);
      given[name] = second;
      return field[name]?.(editor, second);
    };
    const hot = sheetAt([1, 2], { editor: editorFactory(Object.fromEntries(names.map((name) => [name, spy(name)]))) });
    await press('F2', 'Enter');
    expect([given.setValue, given.afterOpen.key]).to.eql(['C2', 'F2']);
    expect(given.beforeOpen).to.include({ row: 1, col: 2, prop: 2, td: hot.getCell(1, 2), originalValue: 'C2' });
    hot.destroy();
    expect(calls.join()).to.equal(
      'init,afterInit,setValue,render,beforeOpen,afterOpen shown,onFocus shown,getValue shown,afterClose,destroy',
    );
  });

  it('makes members of value, config and any other key', () => {
    const editor = sheetAt([0, 0], {
      editor: editorFactory({ value: 1, config: ['a'], step: 2, add: (own, times) => own.value + times * own.step }),
    }).getActiveEditor();
    expect([editor.getValue(), editor.config, editor.add(editor, 3)]).to.eql([1, ['a'], 7]);
  });

  for (const position of ['container', 'portal']) {
    it(`lies on the cell and lets typing replace the value, as a ${position}`, async () => {
      addToPage('<style>.ht-editor input { color: rgb(1, 2, 3) }</style>');
      const hot = sheetAt([1, 1], { editor: editorFactory({ ...field, position }) });
      await type('ab');
      const { container, input } = hot.getActiveEditor();
      const [box, cell] = [container, hot.getCell(1, 1)].map((element) => element.getBoundingClientRect());
      for (const side of ['left', 'top']) expect(box[side]).to.be.closeTo(cell[side], 1);
      expect(getComputedStyle(input).color).to.equal('rgb(1, 2, 3)');
      await type('\ncd\n');
      expect(hot.getDataAtCol(1)).to.eql(['B1', 'ab', 'cd', 'B4', 'B5']);
    });
  }

  it('has live shortcuts only while open, even after a redraw removed the focused element', async () => {
    const hot = sheetAt([1, 0], { data: [[0], [5]], editor: Counter });
    await press('Enter', 'ArrowUp', 'Control+k', 'ArrowUp');
    expect([draft(hot), counterShortcuts(hot)[0].group]).to.eql([8, 'counter']);
    await press('Tab');
    hot.selectCell(1, 0);
    await press('ArrowUp');
    expect([hot.getData(), activeCell(hot), counterShortcuts(hot)]).to.eql([[[0], [8]], [0, 0], []]);
  });

  it('keeps a key from the grid and the browser only when its shortcut returns false', async () => {
    const shortcuts = [
      { keys: [['Enter'], ['a']], callback: () => false },
      { keys: [['Tab'], ['b']], callback: () => {} },
    ];
    const hot = sheetAt([0, 0], { editor: editorFactory({ ...field, shortcuts }) });
    await press('F2', 'End', 'a', 'Enter', 'b', 'Tab');
    expect([hot.getDataAtCell(0, 0), activeCell(hot)]).to.eql(['A1b', [0, 1]]);
  });

  it('counts clicks, focus and keys in preventCloseElement as inside', async () => {
    const preventCloseElement = addToPage('<div><input></div>');
    const hot = sheetAt([0, 0], { editor: editorFactory({ ...field, preventCloseElement }) });
    await type('x');
    await click(preventCloseElement.firstChild);
    expect([draft(hot), hot.isListening()]).to.eql(['x', true]);
    await type('\ny\n');
    expect(hot.getDataAtCol(0).slice(0, 2)).to.eql(['x', 'y']);
  });

  it('does not let a close callback save a cancelled edit', async () => {
    const hot = sheetAt([0, 0], {
      editor: editorFactory({ ...field, afterClose: (editor) => editor.finishEditing() }),
    });
    await press('x', 'Escape');
    expect([hot.getValue(), draft(hot)]).to.eql(['A1', undefined]);
  });

  it('leaves the record alone when a list that was changed in place is cancelled', async () => {
    const hot = sheetAt([0, 0], {
      data: [[['a']]],
      editor: editorFactory({ afterOpen: ({ value }) => value.push('b') }),
    });
    await press('Enter', 'Escape');
    expect(hot.getValue()).to.eql(['a']);
  });

  it('leaves nothing behind when init throws', async () => {
    const hot = sheet({ editor: editorFactory({ init: () => JSON.parse('') }) });
    const errors = record(hot.rootElement, 'hot-error');
    await click(hot.getCell(0, 0));
    await press('ArrowDown', 'ArrowDown');
    expect(errors[0].error).to.be.instanceOf(SyntaxError);
    expect([activeCell(hot), hot.rootElement.querySelectorAll('.ht-editor').length]).to.eql([[2, 0], 0]);
  });

  it('lets typing go on after a refused value', async () => {
    const hot = sheetAt([0, 0], { editor: editorFactory(field), validator: /../, allowInvalid: false });
    await type('a\nb\n');
    expect(hot.getDataAtCell(0, 0)).to.equal('ab');
  });

  it('names a wrong option', () => {
    expect(() => editorFactory({ position: 'above' })).to.throw(/position/);
    expect(() => editorFactory({ afterOpen: 'focus' })).to.throw(/afterOpen/);
    expect(() => editorFactory({ shortcuts: [{ keys: ['Enter'], callback() {} }] })).to.throw(/shortcuts\[0\]/);
  });

  it('one definition works in two grids and leaves no shortcuts behind', async () => {
    const grids = [1, 10].map((value) => sheet({ data: [[value]], height: 100, editor: Counter }));
    for (const hot of grids) {
      await doubleClick(hot.getCell(0, 0));
      await press('ArrowUp');
    }
    await press('Enter');
    expect(grids.map((hot) => [hot.getDataAtCell(0, 0), counterShortcuts(hot)])).to.eql([
      [2, []],
      [11, []],
    ]);
  });

  it("keys in one grid's editor leave the other's value alone", async () => {
    const editor = editorFactory(field);
    const [first, second] = [0, 1].map(() => sheet({ height: 100, editor }));
    first.selectCell(0, 0);
    await type('a');
    second.selectCell(0, 0);
    await press('b', 'Escape');
    await until(() => draft(first) === undefined);
    expect([first.getDataAtCell(0, 0), second.getDataAtCell(0, 0), draft(second)]).to.eql(['a', 'A1', undefined]);
  });
});

describe('a picker that finishes as the button goes down', () => {
  for (const [place, type] of [
    ['portal', 'mousedown'],
    ['body', 'mousedown'],
    ['body', 'pointerdown'],
  ]) {
    it(`leaves the grid its selection and its keys: on ${type} in the ${place}`, async () => {
      const picker = addToPage('<button style="height: 120px">Pick</button>');
      const editor = editorFactory({
        position: 'portal',
        init(editor) {
          editor[place === 'body' ? 'preventCloseElement' : 'input'] = picker;
          picker.addEventListener(type, () => (editor.setValue('picked'), editor.finishEditing()));
        },
      });
      const hot = sheetAt([0, 0], { editor });
      await press('Enter');
      await click(picker);
      await press('ArrowDown');
      expect([hot.getDataAtCell(0, 0), hot.getSelected()]).to.eql(['picked', [[1, 0, 1, 0]]]);
    });
  }
});
