import { expect } from '@open-wc/testing';
import { NumericCellType } from 'hot-grid';
import { draft, sheet, sheetAt } from '../support/editing.js';
import { textAt } from '../support/grid.js';
import { press, type } from '../support/input.js';

const read = (text, locale = 'en-US', numericFormat) => NumericCellType.valueParser(text, { locale, numericFormat });
const numbers = (value, settings) => sheet({ data: [[value]], columns: [{ type: 'numeric', ...settings }] });
const shown = (value, numericFormat, locale) => textAt(numbers(value, { numericFormat, locale }), 0, 0);
const LOCALES = 'en-US de-DE fr-FR de-CH en-IN sv-SE es-ES pt-BR ar-EG fa-IR he-IL bn-BD ja-JP pl-PL da-DK'.split(' ');

function randomFrom(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

describe('numeric cells', () => {
  it('text is read by locale', () => {
    const cases = {
      'en-US': { '100,000': 1e5, '7.000': 7, '.5': 0.5, '+3': 3, ' 4 ': 4, '1.5E+03': 1500, '１２．５': 12.5 },
      'en-GB': { '($1,200.50)': -1200.5, '$(5)': -5, '-£5': -5, '5-': -5, '1.1%': 0.011, 'US$ 5': 5, '−2': -2 },
      'de-DE': { '7.000': 7000, '100,000': 100, '1.234,5\u00a0€': 1234.5, '12,5 %': 0.125, '1,5e3': 1500 },
      'fr-FR': { '1\u202f234,5': 1234.5, '1\u00a0234': 1234, '1 234': 1234 },
      'de-CH': { "CHF 1'234.50": 1234.5 },
      'da-DK': { 'kr. 1.200,50': 1200.5, '5 kr.': 5 },
      'en-IN': { '12,34,567': 1234567 },
      'ar-EG': { '١٬٢٣٤٫٥': 1234.5 },
    };
    for (const [locale, texts] of Object.entries(cases))
      for (const [text, number] of Object.entries(texts)) expect(read(text, locale), text).to.equal(number);
  });

  it('what is not surely a number stays as it is', () => {
    const texts = ['1,5', '0,123', '1,23,456', '1.2.3', '1 2', '0x10', '--1', '(-1)', '(1', '$', '.', '5 apples'];
    for (const text of [...texts, '1e', '1e999', '2026-01-02', '5%%', '$5%', '1$2', '50¢', 'Infinity', '1.2K'])
      expect(read(text), text).to.equal(text);
    expect(read('1.5', 'de-DE')).to.equal('1.5');
  });

  it('copy then paste never changes a number, in any locale', () => {
    const random = randomFrom(3);
    for (const locale of LOCALES) {
      const drawn = Array.from({ length: 300 }, () => (random() - 0.5) * 10 ** Math.floor(random() * 60 - 30));
      for (const number of [0, 7, 1.234, 1e21, 5e-324, Number.MAX_VALUE, 2 ** 53, 0.1 + 0.2, ...drawn])
        expect(read(NumericCellType.valueToText(number, { locale }), locale), locale).to.equal(number);
    }
  });

  it('it reads what Intl writes', () => {
    const random = randomFrom(4);
    const formats = [
      {},
      { style: 'currency', currency: 'EUR', currencySign: 'accounting' },
      { style: 'currency', currency: 'PLN' },
      { style: 'unit', unit: 'kilogram' },
      { style: 'percent' },
    ];
    for (const locale of LOCALES) {
      for (const format of formats) {
        for (let round = 0; round < 20; round++) {
          const number = Math.round((random() - 0.5) * 1e9) / 100;
          const text = number.toLocaleString(locale, format);
          expect(read(text, locale, format), `${locale} ${text}`).to.equal(number);
        }
      }
    }
  });

  it('keeps digits that a double cannot hold as valid text', () => {
    for (const text of ['9007199254740993', '0.12345678901234567891', '12,345,678,901,234,567,891']) {
      const hot = numbers(1, { numericFormat: { pattern: '0,0' }, allowInvalid: false });
      hot.setDataAtCell(0, 0, text);
      expect([hot.getDataAtCell(0, 0), textAt(hot, 0, 0)]).to.eql([text, text]);
    }
  });

  it('keeps other text, and marks it with the reason', () => {
    const hot = numbers(1, { locale: 'de-DE' });
    hot.setDataAtCell(0, 0, '1.5');
    expect(hot.getDataAtCell(0, 0)).to.equal('1.5');
    expect(hot.getCell(0, 0).title).to.equal('This is not a number. Write it like 1234,5.');
  });

  it('shows the plain number, Intl options or a pattern', () => {
    expect(shown(1234.56789)).to.equal('1234.56789');
    expect(shown(1.234, undefined, 'de-DE')).to.equal('1,234');
    expect(shown('1234.5', { style: 'currency', currency: 'USD' })).to.equal('$1,234.50');
    expect(shown(7000, { pattern: '0,0.00 $', culture: 'de-DE' })).to.equal('7.000,00 €');
    const cases = [
      [-1234.5, '$0,0.00', '-$1,234.50'],
      [-1234.5, '($0,0.00)', '($1,234.50)'],
      [-0.001, '0.00', '0.00'],
      [0.145, '0%', '15%'],
      [1.5, '0.0[00]', '1.5'],
      [2, '0[.]00', '2'],
      [7, '+000', '+007'],
      [1234, '#,##0.##', '1,234'],
      [1250000, '0.00a', '1.25M'],
    ];
    for (const [number, pattern, text] of cases) expect(shown(number, { pattern }), pattern).to.equal(text);
  });

  it('names a bad format or locale', () => {
    expect(() => read('$1', 'en-US', { pattern: 'money' })).to.throw('numericFormat.pattern');
    expect(() => read('$1', 'en-US', { style: 'currency' })).to.throw('numericFormat');
    expect(() => read('1', 'en_US')).to.throw('locale');
  });

  it('edits the whole number, in the locale', async () => {
    const column = { type: 'numeric', title: 'Price', numericFormat: { pattern: '0,0', culture: 'de-DE' } };
    const hot = sheetAt([0, 0], { data: [[1234.567], [0]], columns: [column] });
    await press('Enter');
    expect(draft(hot)).to.equal('1234,567');
    await press('Enter');
    await type('7.000\n');
    expect(hot.getDataAtCol(0)).to.eql([1234.567, 7000]);
    expect(getComputedStyle(hot.getCell(-1, 0)).textAlign).to.equal('right');
  });
});
