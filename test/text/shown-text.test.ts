import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { createGrid } from '../support/grid.js';
import * as any from '../support/typed-columns.js';

/** Shows `valueIn(cell)`, pastes the text that the cell then has in its place, and gives the value before and after. */
function readBack(hot, column, valueIn) {
  hot.updateSettings({ data: [[null]], columns: [{ ...column }] });
  const value = valueIn(hot.kit.cellProperties(0, 0));
  hot.setSourceDataAtCell(0, 0, value);
  const text = hot.getCell(0, 0).textContent;
  hot.setSourceDataAtCell(0, 0, null);
  hot.selectCell(0, 0);
  hot.getPlugin('copyPaste').paste(text);
  return { value, text, read: hot.getDataAtCell(0, 0) };
}

function holdsFor(cases, numRuns) {
  const { hot } = createGrid({ colWidths: 300 });
  fc.assert(
    fc.property(cases, ([column, valueIn]) => {
      const { value, text, read } = readBack(hot, column, valueIn);
      expect(read, text).to.eql(value);
    }),
    { seed: 8, numRuns },
  );
}

const columns = (settings) => fc.record({ locale: any.anyLocale, ...settings });
const oneOf = (list) => fc.constantFrom(...list);

describe('a cell reads back the text that it shows', () => {
  it('for numbers', () => {
    const amounts = fc.integer({ min: -1e9, max: 1e9 }).map((cents) => () => cents / 100);
    holdsFor(
      fc.tuple(columns({ type: fc.constant('numeric'), numericFormat: oneOf(any.NUMERIC_FORMATS) }), amounts),
      900,
    );
  });

  it('for abbreviated numbers', () => {
    const formats = [{ notation: 'compact' }, { notation: 'compact', compactDisplay: 'long' }, { pattern: '0.0a' }];
    const amounts = fc.tuple(fc.constantFrom(12, 25, 30, -47), fc.integer({ min: 2, max: 10 }));
    const cases = fc.tuple(
      columns({ type: fc.constant('numeric'), numericFormat: oneOf(formats) }),
      amounts.map(
        ([digits, power]) =>
          () =>
            digits * 10 ** power,
      ),
    );
    holdsFor(cases, 400);
  });

  it('for dates', () => {
    const styles = ['short', 'medium', 'long', 'full'].map((dateStyle) => ({ dateStyle }));
    const renderFormat = oneOf([undefined, {}, ...any.DATE_FORMATS, ...styles]);
    const days = any.anyDay.map((day) => (cell) => any.valueAt(day, cell));
    holdsFor(fc.tuple(columns({ type: fc.constant('date'), renderFormat }), days), 900);
  });

  it('for dates with a time, and for times', () => {
    const withTime = oneOf([...any.DATE_TIME_FORMATS, { dateStyle: 'medium', timeStyle: 'short' }]);
    const moments = fc.tuple(any.anyDay, any.anyMinute).map(
      ([day, minute]) =>
        (cell) =>
          any.valueAt(day + minute / 1440, cell),
    );
    const dates = columns({
      type: fc.constant('date'),
      dateFormat: fc.constant('yyyy-MM-dd HH:mm'),
      renderFormat: withTime,
    });
    const clocks = oneOf([undefined, ...any.TIME_FORMATS, { timeStyle: 'short' }, { timeStyle: 'medium' }]);
    const times = columns({ type: fc.constant('time'), timeFormat: fc.constant('HH:mm:ss'), renderFormat: clocks });
    const minutes = any.anyMinute.map((minute) => (cell) => any.valueAt(minute * 60, cell));
    holdsFor(fc.oneof(fc.tuple(dates, moments), fc.tuple(times, minutes)), 600);
  });

  it('for options', () => {
    const source = [
      { key: 1, value: 'Open' },
      { key: 'b', value: 'İzmir' },
      { key: false, value: 'teal' },
    ];
    const single = fc.tuple(
      columns({ type: oneOf(['dropdown', 'autocomplete', 'select']), source: fc.constant(source) }),
      oneOf(source).map(
        ({ key }) =>
          () =>
            key,
      ),
    );
    holdsFor(fc.oneof(single, fc.constant([{ type: 'multiselect', source }, () => [1, 'b']])), 40);
  });
});
