import { expect } from '@open-wc/testing';
import { addToPage } from '../support/grid.js';
import { click, type } from '../support/input.js';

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
