import { expect } from '@open-wc/testing';
import { NumericCellType } from 'hot-grid';
import { pasteInto, readClipboard } from '../support/clipboard.js';
import { sheetAt } from '../support/editing.js';
import { itInChromium, press, protocol, type } from '../support/input.js';

const read = (text, locale, numericFormat) => NumericCellType.valueParser(text, { locale, numericFormat });
const numbers = (values, settings) =>
  sheetAt([0, 0], { data: values.map((value) => [value]), columns: [{ type: 'numeric', ...settings }] });
const fieldOf = (hot) => hot.getActiveEditor().TEXTAREA;

describe('a dash in a number', () => {
  it('stands for no cents after the decimal mark, and for no francs before it', () => {
    const cases = {
      'de-CH': { "CHF 1'250.–": 1250, 'Fr. 1’250.-': 1250, '-20.–': -20, 'Fr. –.50': 0.5, 'CHF -.50': 0.5 },
      'de-DE': {
        '1.250,- €': 1250,
        '99,--': 99,
        '99,—': 99,
        '1.250,50-': -1250.5,
        '99, -': 99,
        '–,50 €': 0.5,
        '-,5': -0.5,
      },
      'nl-NL': { '€ 25,-': 25 },
      'en-IN': { '₹1,250/-': 1250 },
      'sv-SE': { '199:-': 199 },
      'en-US': { '–5': -5, '-.5': -0.5 },
    };
    for (const [locale, texts] of Object.entries(cases))
      for (const [text, number] of Object.entries(texts)) expect(read(text, locale), text).to.equal(number);
  });

  it('is not guessed at', () => {
    for (const text of ['1250–', '1.250,-', '5–7', '–']) expect(read(text, 'en-US'), text).to.equal(text);
  });
});

describe('a percent cell', () => {
  for (const numericFormat of [{ style: 'percent' }, { pattern: '0%' }]) {
    it(`is edited as it is shown, with ${JSON.stringify(numericFormat)}`, async () => {
      const hot = numbers([0.36, 0.07, null, null, null], { numericFormat });
      await press('Enter');
      expect(fieldOf(hot).value).to.equal('36%');
      await type('.5\n');
      await press('Enter');
      expect(fieldOf(hot).value).to.equal('7%');
      await type('\n25\n0.5\n12%\n');
      expect(hot.getDataAtCol(0)).to.eql([0.365, 0.07, 0.25, 0.005, 0.12]);
    });
  }

  it('takes what a program writes as it is', () => {
    const hot = numbers([null, null], { numericFormat: { style: 'percent' } });
    hot.setDataAtCell([
      [0, 0, 25],
      [1, 0, '0.25'],
    ]);
    expect(hot.getDataAtCol(0)).to.eql([25, 0.25]);
  });

  it('is copied as a percentage, and reads a paste as it reads typing', async () => {
    const hot = numbers([0.365, null], { numericFormat: { style: 'percent' }, locale: 'de-DE' });
    await press('Control+c');
    expect((await readClipboard()).text).to.equal('36,5%');
    await pasteInto(hot, { 'text/plain': '25\n12,5 %' }, 0, 0);
    expect(hot.getDataAtCol(0)).to.eql([0.25, 0.125]);
  });

  it('is not a cell whose unit is percent', async () => {
    const hot = numbers([null, null], { numericFormat: { style: 'unit', unit: 'percent' } });
    await type('25\n30%\n');
    expect(hot.getDataAtCol(0)).to.eql([25, 30]);
  });
});

describe("the keypad's decimal key", () => {
  async function pressDecimalKey(text) {
    const key = { code: 'NumpadDecimal', key: text, windowsVirtualKeyCode: 110, location: 3, isKeypad: true };
    await protocol('Input.dispatchKeyEvent', { type: 'keyDown', text, ...key });
    await protocol('Input.dispatchKeyEvent', { type: 'keyUp', ...key });
  }

  for (const [locale, text] of [
    ['nl-NL', '.'],
    ['en-US', ','],
  ]) {
    // Only Chromium's protocol can choose the character of a keypad key.
    itInChromium(`types the decimal mark of ${locale} when the layout gives "${text}"`, async () => {
      const hot = numbers([null, null, null], { locale });
      await type('1');
      await pressDecimalKey(text);
      await type('250\n');
      await pressDecimalKey(text);
      await type(`5\n1${text}250\n`);
      expect(hot.getDataAtCol(0)).to.eql([1.25, 0.5, 1250]);
    });
  }
});

describe('an emptied cell that holds no text', () => {
  for (const [type, value] of Object.entries({ numeric: 5, date: '2025-03-05', time: '9:00:00 AM' })) {
    it(`is null in a ${type} column, after Delete, the editor, a paste and a write`, async () => {
      const hot = sheetAt([0, 0], { data: Array.from({ length: 5 }, () => [value]), columns: [{ type }] });
      await press('Delete', 'ArrowDown', 'Enter', 'Control+a', 'Backspace', 'Enter');
      await pasteInto(hot, { 'text/plain': '\n \n' }, 2, 0);
      hot.setDataAtCell(4, 0, '');
      expect(hot.getDataAtCol(0)).to.eql([null, null, null, null, null]);
    });
  }
});
