import { expect } from '@open-wc/testing';
import { addToPage, frames } from '../support/grid.js';
import { click, type } from '../support/input.js';

function create(markup) {
  const form = addToPage(`<form>${markup}</form>`);
  const element = Object.assign(form.querySelector('hot-grid'), { data: [{ item: 'Rope' }] });
  return { form, element, hot: element.hot };
}

const namesOf = ({ kit }) => [kit.frame.querySelector('[role=grid]').ariaLabel, kit.focusField.ariaLabel];

describe('the members of a form control', () => {
  it('name and disabled reflect their attributes, and take effect', () => {
    const { form, element } = create('<hot-grid></hot-grid>');
    expect([element.name, element.disabled, element.willValidate]).to.eql(['', false, true]);
    element.name = 'lines';
    expect([form.elements.lines === element, new FormData(form).get('lines')]).to.eql([true, element.value]);
    element.disabled = true;
    expect([element.willValidate, element.hot.getCellMeta(0, 0).readOnly, [...new FormData(form)]]).to.eql([
      false,
      true,
      [],
    ]);
    Object.assign(element, { disabled: false, name: undefined });
    expect([element.getAttributeNames(), element.hot.getCellMeta(0, 0).readOnly]).to.eql([[], false]);
  });

  it('value is the rows as JSON, and refuses other text', () => {
    const { element } = create('<hot-grid></hot-grid>');
    element.value = '[{"item":"Tent"}]';
    expect(() => (element.value = '{"item"')).to.throw(/value.*JSON array/);
    expect([element.hot.getData(), element.value]).to.eql([[['Tent']], '[{"item":"Tent"}]']);
  });

  it('count when they were set before the element was defined', () => {
    const element = document.implementation.createHTMLDocument().createElement('hot-grid');
    Object.assign(element, { name: 'lines', value: '[[1]]' });
    addToPage('<form></form>').append(element);
    expect([element.hot.getData(), new FormData(element.form).get('lines')]).to.eql([[[1]], '[[1]]']);
  });

  it('setCustomValidity holds the form up, through edits, until it is cleared', () => {
    const { form, element, hot } = create('<hot-grid name="lines"></hot-grid>');
    element.setCustomValidity('Add a tent.');
    hot.setDataAtCell(0, 0, 'Stove');
    expect([form.checkValidity(), element.validationMessage]).to.eql([false, 'Add a tent.']);
    element.setCustomValidity('');
    expect(form.checkValidity()).to.equal(true);
  });
});

describe('the label of a grid', () => {
  for (const mode of ['', 'light-dom']) {
    it(`names it and gives it focus, ${mode || 'in a shadow root'}`, async () => {
      const { form, element, hot } = create(
        `<label for="lines">Order <b>lines</b><i aria-hidden="true">*</i></label><hot-grid id="lines" ${mode}></hot-grid>`,
      );
      expect([...element.labels]).to.eql([form.firstChild]);
      expect(namesOf(hot)).to.eql(['Order lines', 'Order lines']);
      await click(form.firstChild);
      await type('Tent\n');
      expect(element.data).to.eql([{ item: 'Tent' }]);
    });

    it(`may be around it, ${mode || 'in a shadow root'}`, async () => {
      const { element, hot } = create(`<label>Lines <hot-grid ${mode}></hot-grid></label>`);
      await click(hot.getCell(0, 0));
      await type('Tent\n');
      expect([namesOf(hot)[0], element.data]).to.eql(['Lines', [{ item: 'Tent' }]]);
    });
  }

  it('comes from aria-labelledby first, then aria-label, and follows their text', async () => {
    const { form, element, hot } = create(`<h2 id="title">Order</h2><span id="number">7</span>
      <label for="lines">Label</label><hot-grid id="lines" aria-label="Own" aria-labelledby="title number"></hot-grid>`);
    expect(namesOf(hot)[0]).to.equal('Order 7');
    form.querySelector('span').textContent = '8';
    await frames(1);
    expect(namesOf(hot)).to.eql(['Order 8', 'Order 8']);
    element.removeAttribute('aria-labelledby');
    expect(namesOf(element.hot)[0]).to.equal('Own');
    element.removeAttribute('aria-label');
    expect(namesOf(element.hot)[0]).to.equal('Label');
  });

  it('is found when it comes later', async () => {
    const { form, hot } = create('<hot-grid id="lines"></hot-grid>');
    await click(addToPage('<label for="lines">Late</label>', form));
    expect(namesOf(hot)).to.eql(['Late', 'Late']);
  });
});
