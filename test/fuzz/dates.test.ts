import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { DateCellType, TimeCellType } from 'hot-grid';
import { formatOf } from '../../src/text/dates/format.js';
import { readDate } from '../../src/text/dates/read-date.js';
import { jumble, longRuns, runs } from '../support/fuzz.mjs';

const { constantFrom } = fc;
const locales = constantFrom(
  ...'en-US en-GB de-DE fr-FR es-ES pt-BR fi-FI pl-PL ru-RU el-GR tr-TR he-IL ar-EG hi-IN vi-VN ja-JP ko-KR zh-TW'.split(
    ' ',
  ),
);
const seconds = fc
  .integer({ min: Date.UTC(1000, 0) / 1000, max: Date.UTC(9000, 0) / 1000 })
  .map((count) => count * 1000);
const PIECES = [...'0123-/.,: TZ٣年', '05', '12', '31', '2024', '0000', 'Mar', 'Tue', 'th', 'pm', '1700000000'];
const texts = fc.oneof(
  jumble(PIECES, 8),
  fc
    .tuple(fc.nat(32), constantFrom('/', '.', '-', ' Feb '), fc.nat(32), fc.nat(2100), jumble(PIECES, 2))
    .map(([first, mark, second, third, rest]) => [first, mark, second, mark, third, rest].join('')),
);

describe('the reader of dates', () => {
  it('reads back what a format of tokens writes', () => {
    const day = fc
      .tuple(
        constantFrom('d', 'dd', 'do', 'DD'),
        constantFrom('M', 'MM', 'MMM', 'MMMM', 'LLLL'),
        constantFrom('yyyy', 'YYYY'),
      )
      .chain((tokens) => fc.shuffledSubarray(tokens, { minLength: 3 }));
    const separator = constantFrom('-', '/', '.', ' ', ', ', " 'of' ", '[ (*) ]');
    const clock = constantFrom('HH:mm:ss', 'H.m.s', 'h:mm:ss a', 'aaa hh:mm:ss', 'HHmmss.SSS');
    const readsBack = (locale, weekday, day, separator, clock, time) => {
      const format = formatOf(`${weekday}${day.join(separator)} ${clock}`, locale, 'dateFormat');
      const text = format.write(time);
      expect([format.read(text), format.read(text, true)], text).to.eql([time, time]);
    };
    const weekday = constantFrom('', 'EEE ', 'EEEE, ');
    fc.assert(fc.property(locales, weekday, day, separator, clock, seconds, readsBack), runs(400));
  });

  it('reads back what Intl writes', () => {
    const readsBack = (locale, month, weekday, hourCycle, time) => {
      const options = { year: 'numeric', month, day: 'numeric', weekday, hourCycle };
      const clock = { hour: 'numeric', minute: 'numeric', second: 'numeric' };
      const format = formatOf({ ...options, ...clock }, locale, 'renderFormat');
      expect(format.read(format.write(time)), format.write(time)).to.equal(time);
    };
    const [month, weekday] = [constantFrom('numeric', 'short', 'long'), constantFrom(undefined, 'long')];
    fc.assert(
      fc.property(locales, month, weekday, constantFrom(undefined, 'h11', 'h12', 'h23', 'h24'), seconds, readsBack),
      runs(200),
    );
  });

  it('makes a format of any tokens, or says what is wrong with them', () => {
    const compiles = (tokens, text) => {
      let format;
      try {
        format = formatOf(tokens, 'en-US', 'dateFormat');
      } catch ({ message }) {
        return void expect(message).to.match(/^hot-grid: dateFormat must be a format/);
      }
      expect(format.write(0)).not.to.match(/undefined|NaN/);
      for (const time of [format.read(text), format.read(text, true)]) expect(time ?? 0).to.be.a('number');
    };
    fc.assert(fc.property(jumble([..."yMdDoHhmsSEaLTx'[]()\\*?.- \n", 'yyyy', 'MM'], 6), texts, compiles), runs(2000));
  });

  it('takes a day from numbers if and only if the calendar has it', () => {
    const agrees = (year, month, day) => {
      const date = new Date(Date.UTC(year, month - 1, day));
      const time = date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : NaN;
      const forms = { DMY: [day, month, year], MDY: [month, day, year], YMD: [year, month, day] };
      for (const [order, fields] of Object.entries(forms)) {
        expect(readDate(fields.join('/'), { order, locales: [] })).to.eql(time);
      }
    };
    fc.assert(fc.property(fc.integer({ min: 1000, max: 9999 }), fc.nat(13), fc.nat(32), agrees), runs(1000));
  });

  it('leaves any text as it is, or corrects it to one that is valid and stays', () => {
    const settles = (type, locale, text) => {
      const cell = { locale, correctFormat: true };
      const stored = type.valueParser(text, cell);
      if (stored === text || !text.trim()) return;
      expect(type.valueScale.toNumber(stored, cell), stored).to.be.a('number');
      expect(type.valueParser(stored, cell)).to.equal(stored);
    };
    fc.assert(fc.property(constantFrom(DateCellType, TimeCellType), locales, texts, settles), runs(2000));
  });

  it('takes no more than linear work', () => {
    const cell = {
      locale: 'en-US',
      correctFormat: true,
      dateFormat: "d.' 'MMMM yyyy",
      renderFormat: 'EEEEMMMM d yyyy',
    };
    const ends = ['', '1', '1:00:00.'].map((start) => [start, '!']);
    for (const text of longRuns(['x', ' ', '1', '.', 'Tue ', '٣'], ends)) {
      for (const type of [DateCellType, TimeCellType]) expect(type.valueParser(text, cell) === text).to.equal(true);
    }
  });
});
