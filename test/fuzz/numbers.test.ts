import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { NumericCellType } from 'hot-grid';
import { percentText } from '../../src/text/meaning.js';
import { readNumber, TOO_PRECISE } from '../../src/text/numbers/read-number.js';
import { jumble, longRuns, runs } from '../support/fuzz.mjs';

const locales = fc.constantFrom(
  ...'en-US en-IN de-DE de-CH de-AT fr-FR fr-CH es-ES pt-BR nl-NL sv-SE pl-PL ru-RU tr-TR he-IL ar-EG fa-IR bn-BD ja-JP'.split(
    ' ',
  ),
);
const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number || 0);
const cents = fc.integer({ min: -1e12, max: 1e12 }).map((amount) => amount / 100);
const PIECES = [..."00119.,., '-–+()%$€e٣٫\u200f\n", '000', 'kr.', 'CHF', 'Infinity', '0x'];

describe('the reader of numbers', () => {
  it('reads back what a locale writes, as a number, as money and as a percentage', () => {
    const styles = fc.constantFrom({}, { style: 'percent' }, { style: 'currency', currency: 'EUR' });
    const signs = fc.constantFrom({}, { signDisplay: 'always' }, { currencySign: 'accounting' });
    const readsBack = (locale, style, sign, number) => {
      const numericFormat = { ...style, ...sign, maximumFractionDigits: 2 };
      const text = new Intl.NumberFormat(locale, numericFormat).format(number);
      expect(NumericCellType.valueParser(text, { locale, numericFormat }), text).to.equal(number);
    };
    fc.assert(fc.property(locales, styles, signs, cents, readsBack), runs(500));
  });

  it('reads back every double from the text in which it is edited', () => {
    const readsBack = (locale, number) => {
      const cell = { locale, CELL_TYPE: 'numeric' };
      expect(readNumber(NumericCellType.valueToText(number, cell), locale)).to.equal(number);
      expect(readNumber(percentText(number, { ...cell, numericFormat: { style: 'percent' } }), locale)).to.equal(
        number,
      );
    };
    fc.assert(fc.property(locales, doubles, readsBack), runs(1000));
  });

  it('never loses, adds or rounds a digit of any text', () => {
    const digitsIn = (text) =>
      text
        .replaceAll('٣', '3')
        .replace(/e.*|\D/gs, '')
        .replace(/^0+|0+$/g, '');
    const exponents = fc.oneof(
      fc.constant(''),
      fc.integer({ min: -340, max: 320 }).map((power) => `e${power}`),
    );
    const keepsDigits = (locale, start, exponent) => {
      const text = start + exponent;
      const number = readNumber(text, locale);
      if (number === undefined || number === TOO_PRECISE) return;
      expect(Number.isFinite(number) && !Object.is(number, -0), text).to.equal(true);
      const digits = digitsIn(text);
      expect(digitsIn(number.toExponential(Math.max(digits.length - 1, 0))), text).to.equal(digits);
    };
    const texts = fc.oneof(jumble(PIECES, 6), jumble([...'0123456789.'], 20));
    fc.assert(fc.property(locales, texts, exponents, keepsDigits), runs(5000));
    expect(readNumber('1.23456789e-320', 'en-US')).to.equal(TOO_PRECISE);
  });

  it('takes no more than linear work', () => {
    const ends = [
      ['', 'x'],
      ['1', 'x1'],
      ['x', '\n1\n1'],
    ];
    const cell = { locale: 'de-CH', numericFormat: { style: 'currency', currency: 'CHF' } };
    for (const text of longRuns(['x', ' ', '0', '1', "'000", '.-', '–', 'kr.', '٣'], ends)) {
      expect(NumericCellType.valueParser(text, cell) === text).to.equal(true);
    }
  });
});
