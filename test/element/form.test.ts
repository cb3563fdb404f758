import { expect } from '@open-wc/testing';
import { editorFactory } from 'hot-grid';
import { addToPage, createEngine } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { itemIn, rightClick } from '../support/menus.js';

function createForm(attributes = 'name="lines"') {
  const form = addToPage(`<form><fieldset><hot-grid ${attributes}></hot-grid></fieldset><button>Send</button></form>`);
  const element = form.querySelector('hot-grid');
  element.data = [{ item: 'Rope', count: 2 }];
  return { form, element, hot: element.hot };
}

describe('<hot-grid> in a form', () => {
  it('submits its rows as JSON, with an edit that was still open', async () => {
    const { form, hot } = createForm();
    let sent;
    form.onsubmit = (event) => (event.preventDefault(), (sent = new FormData(form).get('lines')));
    await click(hot.getCell(0, 0));
    await type('Tent');
    await click(form.querySelector('button'));
    expect(JSON.parse(sent)).to.eql([{ item: 'Tent', count: 2 }]);
  });

  for (const allowInvalid of [true, false]) {
    it(`is not submitted when the edit that was still open is ${allowInvalid ? 'invalid' : 'refused'}`, async () => {
      const { form, hot } = createForm(`name="lines" allow-invalid="${allowInvalid}"`);
      let sent = 0;
      form.onsubmit = (event) => (event.preventDefault(), sent++);
      hot.selectCell(0, 1);
      await type('many');
      form.requestSubmit();
      expect(sent).to.equal(0);
      form.noValidate = true;
      form.requestSubmit();
      expect(sent).to.equal(1);
    });
  }

  it('submits nothing without a name, while disabled or once removed, and is read-only while disabled', () => {
    expect([...new FormData(createForm('').form)]).to.eql([]);
    const { form, element } = createForm();
    form.firstChild.disabled = true;
    expect([[...new FormData(form)], element.hot.getCellMeta(0, 0).readOnly]).to.eql([[], true]);
    form.firstChild.disabled = false;
    expect([[...new FormData(form)].length, element.hot.getCellMeta(0, 0).readOnly]).to.eql([1, false]);
    element.remove();
    expect([...new FormData(form)]).to.eql([]);
  });

  it('is invalid while a cell is, and says which', () => {
    const { form, element, hot } = createForm();
    hot.setDataAtCell(0, 1, 'many');
    expect([form.checkValidity(), element.matches(':invalid')]).to.eql([false, true]);
    expect(element.validationMessage).to.match(/^count, row 1: .*number/);
    hot.setDataAtCell(0, 1, 3);
    expect(form.checkValidity()).to.equal(true);
  });

  it('resets with the form, in the caller’s array, as often as asked', () => {
    const { form, element, hot } = createForm();
    const { data } = element;
    for (let round = 0; round < 2; round++) {
      hot.setDataAtCell([
        [0, 1, 'many'],
        [2, 0, 'Tent'],
      ]);
      form.reset();
      expect(element.data)
        .to.equal(data)
        .and.eql([{ item: 'Rope', count: 2 }]);
      expect(form.checkValidity()).to.equal(true);
    }
  });
});

describe('a disabled grid', () => {
  it('takes no typing, undo or menu command, whatever its settings allow', async () => {
    const { form, element, hot } = createForm();
    element.settings = { readOnly: false, contextMenu: true, columns: [{ data: 'item', readOnly: false }] };
    element.hot.setDataAtCell(0, 0, 'Tent');
    form.firstChild.disabled = true;
    await click(element.hot.getCell(0, 0));
    await press('x', 'Enter', 'Delete', 'Control+z');
    expect(element.data).to.eql([{ item: 'Tent', count: 2 }]);
    const menu = await rightClick(hot, 0, 0);
    const names = ['Undo', 'Insert row above', 'Remove row', 'Read only', 'Copy'];
    expect(names.filter((name) => !itemIn(menu, name).ariaDisabled)).to.eql(['Copy']);
  });
});

describe('the controls of cells and editors, in a form', () => {
  it('neither submit it, add to it nor hold it up from an editor', async () => {
    const form = addToPage(`<form><hot-grid><hot-column data="item"><template slot="editor">
      <input name="draft" required><button @click="finishEditing()">Done</button>
    </template></hot-column></hot-grid></form>`);
    let isSubmitted = false;
    form.onsubmit = (event) => (event.preventDefault(), (isSubmitted = true));
    const { hot } = Object.assign(form.firstChild, { data: [{ item: 'Rope' }] });
    hot.selectCell(0, 0);
    await type('Tent');
    await click(form.querySelector('button'));
    await press('Enter', 'Control+a', 'Delete', 'Escape');
    expect([hot.getDataAtCell(0, 0), isSubmitted]).to.eql(['Tent', false]);
    expect([form.checkValidity(), [...new FormData(form)]]).to.eql([true, []]);
  });

  it('do not hold it up from an editor that never opened, or from a date out of range', async () => {
    const form = addToPage('<form></form>');
    const editor = editorFactory({
      init: (self) => (self.input = Object.assign(document.createElement('input'), { required: true })),
    });
    const columns = [{ editor }, { type: 'date', nativePicker: true, minDate: '2024-01-01' }];
    const hot = createEngine({ data: [['a', '2020-01-01']], columns }, form);
    hot.selectCell(0, 0);
    await press('ArrowRight', 'Enter', 'Escape');
    expect(form.checkValidity()).to.equal(true);
  });

  it('still show the data after a reset', () => {
    const form = addToPage(`<form><hot-grid light-dom>
      <hot-column data="done" type="checkbox"></hot-column>
      <hot-column data="item"><template slot="renderer">
        <input .value="{{ value }}"><input type="checkbox" .checked="{{ record.done }}">
        <select .value="{{ value }}"><option>Tent</option><option>Rope</option></select>
      </template></hot-column>
    </hot-grid></form>`);
    const { hot } = Object.assign(form.firstChild, { data: [{ item: 'Rope', done: true }] });
    form.reset();
    const controls = [0, 1].flatMap((col) => [...hot.getCell(0, col).querySelectorAll('input,select')]);
    expect(controls.map((one) => (one.type === 'checkbox' ? one.checked : one.value))).to.eql([
      true,
      'Rope',
      true,
      'Rope',
    ]);
  });
});
