import { expect } from '@open-wc/testing';
import { getValidator, registerValidator } from 'hot-grid/validators';
import { activeCell, draft, sheet, sheetAt } from '../support/editing.js';
import { record, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';

registerValidator('test.digits', /^\d+$/);
const isDigits = (value) => /^\d+$/.test(value);
const FORMS = {
  'a RegExp': /^\d+$/g,
  'an alias': 'test.digits',
  'a callback': (value, answer) => answer(isDigits(value)),
  'a late callback': (value, answer) => setTimeout(() => answer(isDigits(value))),
  'a promise': async (value) => isDigits(value),
  'a returned boolean': isDigits,
  'a returned match': (value) => value.match(/^\d+$/),
};

function notice(hot) {
  const note = hot.rootElement.querySelector('.ht-notice');
  return note?.checkVisibility() ? note.textContent : undefined;
}

function slowSheet(settings = {}) {
  const answers = [];
  return { answers, hot: sheetAt([0, 0], { validator: (_, answer) => void answers.push(answer), ...settings }) };
}

describe('a validator', () => {
  for (const [name, validator] of Object.entries(FORMS)) {
    it(`as ${name} marks an invalid value until it is mended`, async () => {
      const hot = sheet({ validator });
      const marks = () => [hot.getCell(0, 0).classList.contains('htInvalid'), hot.getCell(0, 0).ariaInvalid];
      for (const [value, expected] of [
        ['x', [true, 'true']],
        ['1', [false, null]],
        ['2', [false, null]],
      ]) {
        hot.setDataAtCell(0, 0, value);
        await until(() => hot.getDataAtCell(0, 0) === value);
        expect(marks()).to.eql(expected);
      }
    });

    it(`as ${name} keeps the editor open under allowInvalid: false`, async () => {
      const hot = sheetAt([0, 0], { validator, allowInvalid: false });
      await type('x\n');
      await until(() => notice(hot) === 'This value is not valid.');
      const { TEXTAREA } = hot.getActiveEditor();
      expect([draft(hot), hot.getValue(), TEXTAREA.ariaInvalid]).to.eql(['x', 'A1', 'true']);
      await press('Backspace', '7', 'Enter');
      await until(() => draft(hot) === undefined);
      expect([hot.getDataAtCell(0, 0), activeCell(hot), notice(hot), TEXTAREA.ariaInvalid]).to.eql([
        '7',
        [1, 0],
        undefined,
        null,
      ]);
    });
  }

  it("has the cell's properties as this", () => {
    const cells = [];
    const hot = sheet({
      unit: 'kg',
      validator() {
        return cells.push(this) > 0;
      },
    });
    hot.batch(() => hot.kit.rows.setOrder('sort', Int32Array.of(4, 3, 2, 1, 0)));
    hot.setDataAtCell(1, 2, 'x');
    const [cell] = cells;
    expect([cell.instance === hot, cell.visualRow, cell.visualCol, cell.unit]).to.eql([true, 1, 2, 'kg']);
  });

  const reasons = [
    ['Too short', { validator: (_, answer) => answer(false, 'Too short') }],
    ['<b>Taken</b>', { validator: async () => '<b>Taken</b>' }],
    ['Digits only', { validator: /\d/, invalidMessage: 'Digits only' }],
    ['This value is not valid.', { validator: (value) => value && value.length > 3 }, ''],
    ['A value is required.', { allowEmpty: false }, ''],
  ];
  for (const [reason, settings, value = 'x'] of reasons) {
    it(`shows "${reason}" while its cell is active`, async () => {
      const hot = sheet(settings);
      const events = record(hot.rootElement, 'hot-invalid');
      hot.setDataAtCell(2, 0, value);
      await click(hot.getCell(2, 0));
      expect([notice(hot), events.map((event) => event.reason)]).to.eql([reason, [reason]]);
      await press('ArrowDown');
      expect(notice(hot)).to.equal(undefined);
    });
  }

  it('as a RegExp lets an empty value pass, also through getValidator', () => {
    for (const validator of [/^\d+$/, getValidator('test.digits')]) {
      const hot = sheet({ validator, allowInvalid: false });
      hot.setDataAtCell(0, 0, null);
      expect(hot.getDataAtCell(0, 0)).to.equal(null);
    }
  });

  it('shows that it is at work, in the editor or on the cell', async () => {
    const { hot, answers } = slowSheet({ columns: [{ allowInvalid: false }] });
    await type('x\n');
    expect([notice(hot), hot.getCell(0, 0).ariaBusy]).to.eql(['Checking…', 'true']);
    expect(hot.getCell(0, 0).classList.contains('htPending')).to.equal(true);
    answers[0](true);
    expect([notice(hot), hot.getCell(0, 0).ariaBusy, hot.getDataAtCell(0, 0)]).to.eql([undefined, null, 'x']);
  });

  for (const allowInvalid of [true, false]) {
    for (const isSlow of [false, true]) {
      it(`corrects its own cell ${isSlow ? 'late' : 'at once'}, with allowInvalid ${allowInvalid}`, async () => {
        function validator(value, answer) {
          const judge = () => {
            if (value !== value.toUpperCase())
              this.instance.setDataAtCell(this.visualRow, this.visualCol, value.toUpperCase());
            answer(true);
          };
          if (isSlow) setTimeout(judge);
          else judge();
        }
        const hot = sheetAt([0, 0], { validator, allowInvalid });
        const events = record(hot.rootElement, 'hot-change');
        await type('x\n');
        await until(() => events.length && draft(hot) === undefined);
        expect([hot.getDataAtCell(0, 0), events.length, activeCell(hot)]).to.eql(['X', 1, [1, 0]]);
      });
    }
  }

  const failures = {
    throws: () => JSON.parse(''),
    rejects: async () => JSON.parse(''),
    'gives no answer': (value) => void value,
  };
  for (const [name, validator] of Object.entries(failures)) {
    it(`that ${name} raises hot-error and leaves the old value`, async () => {
      const hot = sheetAt([0, 0], { validator, allowInvalid: false });
      const errors = record(hot.rootElement, 'hot-error');
      await type('x\n');
      expect([errors.length, hot.getDataAtCell(0, 0), draft(hot), hot.isListening()]).to.eql([
        1,
        'A1',
        undefined,
        true,
      ]);
    });
  }

  it('is not heard once its value is superseded', () => {
    const { hot, answers } = slowSheet();
    hot.setDataAtCell(0, 0, 'old');
    hot.setDataAtCell(0, 0, 'new');
    answers[1](true);
    answers[0](false);
    expect([hot.getValue(), hot.getCellMeta(0, 0).valid]).to.eql(['new', true]);
  });

  const endings = {
    'the edit is cancelled': () => press('Escape'),
    'new data is loaded': (hot) => hot.loadData([['other']]),
    'the grid is destroyed': (hot) => hot.destroy(),
  };
  for (const [name, end] of Object.entries(endings)) {
    it(`is not heard once ${name}`, async () => {
      const data = [['a']];
      const { hot, answers } = slowSheet({ data, allowInvalid: false });
      const changes = record(hot.rootElement, 'hot-change');
      await type('x\n');
      await end(hot);
      for (const answer of answers) answer(true);
      expect([data, changes]).to.eql([[['a']], []]);
    });
  }
});
