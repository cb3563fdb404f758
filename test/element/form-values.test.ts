import { expect } from '@open-wc/testing';
import { draft } from '../support/editing.js';
import { addToPage, record } from '../support/grid.js';
import { click, type } from '../support/input.js';

function createForm(data, settings = {}) {
  const form = addToPage('<form><hot-grid name="lines"></hot-grid><button>Send</button></form>');
  const sent = [];
  form.onsubmit = (event) => (event.preventDefault(), sent.push(new FormData(form).get('lines')));
  const errors = record(form, 'hot-error');
  const element = Object.assign(form.firstChild, { data, settings: { columns: [{ data: 'item' }], ...settings } });
  return { form, element, hot: element.hot, sent, errors };
}

class Line {
  #item;
  constructor(item) {
    this.#item = item;
  }
  get item() {
    return this.#item;
  }
  set item(item) {
    this.#item = item;
  }
}

describe('the rows that a form submits', () => {
  for (const [name, value, expected] of [
    ['a BigInt', 9007199254740993n, '9007199254740993'],
    ['numbers that JSON lacks', [NaN, Infinity, -Infinity], ['NaN', 'Infinity', '-Infinity']],
    ['dates', [new Date(0), new Date(NaN)], ['1970-01-01T00:00:00.000Z', 'Invalid Date']],
    ['a Set', new Set(['a', 1n]), ['a', '1']],
    ['Maps', [new Map([['a', 1]]), new Map([[2, 'b']])], [{ a: 1 }, [[2, 'b']]]],
    ['a typed array', new BigInt64Array([5n]), ['5']],
  ]) {
    it(`keep ${name}`, () => {
      const { form, sent } = createForm([{ item: 'Rope', value }]);
      form.requestSubmit();
      expect(sent.map((json) => JSON.parse(json))).to.eql([[{ item: 'Rope', value: expected }]]);
    });
  }

  it('keep what the columns read through getters', () => {
    expect(createForm([new Line('Rope')]).element.value).to.equal('[{"item":"Rope"}]');
  });

  const circle = { item: 'Tent' };
  circle.self = circle;
  for (const [name, bad] of [
    ['a cycle', circle],
    ['a file', { item: 'Tent', photo: new File([], 'tent.png') }],
  ]) {
    it(`hold the form up while one has ${name}, and say which`, () => {
      const { form, element, hot, sent, errors } = createForm([{ item: 'Rope' }, bad]);
      expect([form.checkValidity(), errors.length]).to.eql([false, 1]);
      expect(element.validationMessage).to.include('data[1] cannot be submitted');
      form.noValidate = true;
      form.requestSubmit();
      expect([sent, [...new FormData(form)], errors.length]).to.eql([[], [], 2]);
      hot.alter('remove_row', 1);
      form.noValidate = false;
      form.requestSubmit();
      expect(sent).to.eql(['[{"item":"Rope"}]']);
    });
  }

  it('hold it up from the moment that such a value is written, or put into the array', () => {
    const { form, hot, sent } = createForm([{ item: 'Rope' }]);
    hot.setDataAtCell(0, 0, new Blob());
    expect(form.checkValidity()).to.equal(false);
    hot.undo();
    expect(form.checkValidity()).to.equal(true);
    hot.data[0].photo = new Blob();
    form.requestSubmit();
    expect(sent).to.eql([]);
  });
});

describe('a reset of the form', () => {
  it('goes back to what was last submitted', async () => {
    const data = [{ item: 'Rope' }];
    const { form, hot } = createForm(data);
    await click(hot.getCell(0, 0));
    await type('Tent');
    await click(form.lastChild);
    hot.setDataAtCell(0, 0, 'Stove');
    form.reset();
    expect(data).to.eql([{ item: 'Tent' }]);
  });

  it('changes nothing right after a submit: not the records, a draft or the history', async () => {
    const line = { item: 'Rope' };
    const { form, hot } = createForm([line, { item: 'Map' }]);
    hot.setDataAtCell(0, 0, 'Tent');
    form.requestSubmit();
    line.id = 7;
    await click(hot.getCell(1, 0));
    await type('Sto');
    form.reset();
    expect(hot.data[0]).to.equal(line);
    expect([line, draft(hot), hot.isUndoAvailable()]).to.eql([{ item: 'Tent', id: 7 }, 'Sto', true]);
  });

  it('does not take a submit that was held up, or a look at the form’s data, for a save', () => {
    const { form, hot } = createForm([{ item: 'Rope' }], { validator: /^[A-Z]/ });
    hot.setDataAtCell(0, 0, 'tent');
    form.requestSubmit();
    new FormData(form);
    form.reset();
    expect(hot.data).to.eql([{ item: 'Rope' }]);
  });

  it('gives an instance back what no column shows, and passes over a value that has no setter', () => {
    class Counted extends Line {
      isChecked = false;
      get length() {
        return this.item.length;
      }
    }
    const line = new Counted('Rope');
    const { form, hot } = createForm([line], { columns: [{ data: 'length', readOnly: true }, { data: 'item' }] });
    hot.setDataAtCell(0, 1, 'Stove');
    hot.setDataAtRowProp(0, 'isChecked', true);
    form.reset();
    expect([hot.getDataAtRow(0), line.isChecked]).to.eql([[4, 'Rope'], false]);
  });

  it('gives instances of a class their values back', () => {
    const line = new Line('Rope');
    const { form, hot } = createForm([line]);
    hot.setDataAtCell(0, 0, 'Tent');
    form.reset();
    expect([hot.data[0] === line, line.item]).to.eql([true, 'Rope']);
  });
});
