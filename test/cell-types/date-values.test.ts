import { expect } from '@open-wc/testing';
import { createGrid, textAt } from '../support/grid.js';

const column = (settings, value = null) => createGrid({ data: [[value]], columns: [settings] }).hot;

/** What is stored for each input, followed by the reason if it is invalid. */
function expectOutcomes(settings, outcomes) {
  const hot = column(settings);
  for (const [input, ...outcome] of outcomes) {
    hot.setDataAtCell(0, 0, input);
    expect([hot.getDataAtCell(0, 0), hot.getCellMeta(0, 0).invalidReason].filter(Boolean)).to.eql(outcome);
  }
}
const kept = (text, reason) => [text, text, reason];

describe('date and time values', () => {
  it('31 February is invalid, and is kept as typed with a reason', () => {
    expectOutcomes({ type: 'date' }, [
      kept('2024-02-31', 'There is no such date.'),
      kept('2023-02-29', 'There is no such date.'),
      kept('2024-3-5', 'Write it like 2025-12-31.'),
      ['2024-02-29', '2024-02-29'],
      [''],
    ]);
  });

  it('corrects what is clear, and never guesses', () => {
    const clear = [
      '5.3.2024',
      '2024-03-05',
      '2024-03-05T23:30:00-11:00',
      '5 march 2024',
      'Mar 5, 2024',
      new Date(2024, 2, 5),
    ];
    expectOutcomes({ type: 'date', dateFormat: 'DD/MM/YYYY', correctFormat: true }, [
      ...clear.map((input) => [input, '05/03/2024']),
      kept('12/25/2024', 'There is no such date.'),
      kept('5/3/24', 'Write it like 31/12/2025.'),
    ]);
    expectOutcomes({ type: 'date', correctFormat: true }, [kept('03/04/2024', 'Write it like 2025-12-31.')]);
  });

  it('holds dates to minDate, maxDate and disableDayFn', () => {
    const datePickerConfig = { disableDayFn: (date) => date.getDay() === 0 };
    expectOutcomes({ type: 'date', minDate: '2024-03-05', maxDate: new Date(2024, 2, 20), datePickerConfig }, [
      kept('2024-03-04', 'The earliest date is 2024-03-05.'),
      kept('2024-03-21', 'The latest date is 2024-03-20.'),
      kept('2024-03-10', '2024-03-10 is not available.'),
      ['2024-03-05', '2024-03-05'],
      ['2024-03-20', '2024-03-20'],
    ]);
  });

  it('shows renderFormat, as tokens or Intl options, and other text as it is', () => {
    const shown = (renderFormat, value) => textAt(column({ type: 'date', renderFormat }, value), 0, 0);
    expect(shown('dd/MM/yyyy', '2024-03-05')).to.equal('05/03/2024');
    expect(shown({ dateStyle: 'long', timeZone: 'Pacific/Pago_Pago' }, '2024-03-05')).to.equal('March 5, 2024');
    expect(shown('dd/MM/yyyy', 'soon')).to.equal('soon');
  });

  it('corrects times, and reads ISO and Unix timestamps', () => {
    expectOutcomes({ type: 'time', correctFormat: true }, [
      ['9', '9:00:00 AM'],
      ['930', '9:30:00 AM'],
      ['12am', '12:00:00 AM'],
      ['9:15 p.m.', '9:15:00 PM'],
      ['23:59:58', '11:59:58 PM'],
      ['2024-03-05T14:07:09+09:00', '2:07:09 PM'],
      [1709647629, '2:07:09 PM'],
      ['1709647629000', '2:07:09 PM'],
      kept('25:00', 'Write it like 2:30:00 PM.'),
      kept('9:61:00 AM', 'There is no such time.'),
      kept('13pm', 'Write it like 2:30:00 PM.'),
      kept('2024-03-05', 'Write it like 2:30:00 PM.'),
    ]);
    expectOutcomes({ type: 'time', timeFormat: 'HH:mm' }, [kept('9', 'Write it like 14:30.')]);
  });

  it('puts dates on a scale of days, and times on one of seconds', () => {
    for (const [type, text, number] of [
      ['date', '1969-12-30', -2],
      ['time', '1:00:05 AM', 3605],
    ]) {
      const cell = column({ type }).getCellMeta(0, 0);
      expect(cell.valueScale.toNumber(text, cell)).to.equal(number);
      expect(cell.valueScale.fromNumber(number, cell)).to.equal(text);
      expect(cell.valueScale.toNumber('soon', cell)).to.equal(undefined);
    }
  });
});
