import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { createGrid } from '../../support/grid.js';
import { drag, type } from '../../support/input.js';
import * as any from '../../support/typed-columns.js';

function fillDown(hot, seeds, amount, column) {
  hot.updateSettings({ data: [...seeds, ...Array(amount).fill(null)].map((value) => [value]), columns: [column] });
  hot.selectCell(0, 0, seeds.length - 1, 0);
  hot.getPlugin('autofill').fillTo(seeds.length + amount - 1, 0);
  return hot.getDataAtCol(0).slice(seeds.length);
}

/** Each case is written as `seed | seed > next | next`. */
function expectSeries(column, ...cases) {
  const { hot } = createGrid({ colWidths: 80 });
  for (const text of cases) {
    const [seeds, next] = text.split(' > ').map((list) => list.split(' | '));
    expect(fillDown(hot, seeds, next.length, column), text).to.eql(next);
  }
}

describe('a series in a column with no type', () => {
  it('goes on from 0.8 and 0.9, typed and dragged', async () => {
    const { hot } = createGrid({ data: [[null], [null], [null], [null]], colWidths: 80 });
    hot.selectCell(0, 0);
    await type('0.8\n0.9\n');
    hot.selectCell(0, 0, 1, 0);
    await drag(hot.kit.frame.querySelector('.ht-fill-handle'), hot.getCell(3, 0));
    expect(hot.getDataAtCol(0)).to.eql(['0.8', '0.9', '1', '1.1']);
  });

  it('reads amounts as numbers, and writes them as the seeds are written', () => {
    expectSeries(
      {},
      '1 | 0 > -1 | -2',
      '-2 | -1 > 0 | 1',
      '1.50 | 1.75 > 2.00 | 2.25',
      '0.5 | 1 > 1.5 | 2',
      '1,998 | 1,999 > 2,000',
      '$1.50 | $0.75 > $0.00 | -$0.75',
      '98.5% | 99.5% > 100.5%',
      '0.8 kg | 0.9 kg > 1 kg',
      'CHF 1.90 | CHF 1.95 > CHF 2.00',
      '0,8 | 0,9 > 1 | 1,1',
      '٨ | ٩ > ١٠',
      '0.1 | 0.2 | 0.4 > 0.1',
    );
    expectSeries({ locale: 'de-DE' }, '1.998 | 1.999 > 2.000', '0,8 | 0,9 > 1 | 1,1', '0.8 | 0.9 > 1 | 1.1');
    expect(fillDown(createGrid().hot, [1, '2'], 1, {})).to.eql([3]);
  });

  it('counts on in labels, codes and versions', () => {
    expectSeries(
      {},
      'Item-1 | Item-2 > Item-3',
      '008 | 009 > 010',
      'v1.8 | v1.9 > v1.10',
      'Section 1.8 | Section 1.9 > Section 1.10',
      '1.2.30 | 1.2.31 > 1.2.32',
      '10.0.0.8 | 10.0.0.9 > 10.0.0.10',
      'INV-2025-11 | INV-2025-12 > INV-2025-13',
      '1st | 2nd > 3rd | 4th',
      '12345678901234567890 | 12345678901234567891 > 12345678901234567890',
    );
  });

  it('writes no impossible date or time', () => {
    expectSeries(
      {},
      '2025-01-30 | 2025-01-31 > 2025-02-01',
      '2025-11 | 2025-12 > 2026-01',
      '11/2025 | 12/2025 > 01/2026',
      '30/01/2025 | 31/01/2025 > 01/02/2025',
      '1/30/2025 | 1/31/2025 > 2/1/2025',
      '1/30 | 1/31 > 2/1',
      '27.02.25 | 28.02.25 > 01.03.25',
      'Jan 30 | Jan 31 > Feb 1',
      '30-JAN-25 | 31-JAN-25 > 1-FEB-25',
      'March 30th | March 31st > April 1st',
      'Nov 2025 | Dec 2025 > Jan 2026',
      'Fri 2025-01-31 | Sat 2025-02-01 > Sun 2025-02-02',
      'Due 2025-01-30 | Due 2025-01-31 > Due 2025-02-01',
      '2025年1月30日 | 2025年1月31日 > 2025年2月1日',
      '09:58 | 09:59 > 10:00',
      '9:00 | 9:30 > 10:00',
      '22:00 | 23:00 > 00:00',
      '10:59:58 | 10:59:59 > 11:00:00',
      '10 am | 11 am > 12 pm | 1 pm',
      '2025-01-31T22:00:00Z | 2025-01-31T23:00:00Z > 2025-02-01T00:00:00Z',
      '25:58 | 25:59 > 25:58',
      '2025-02-30 | 2025-02-31 > 2025-02-30',
    );
    expectSeries({ locale: 'en-GB' }, '11/01/2025 | 12/01/2025 > 13/01/2025');
    expectSeries({ locale: 'en-US' }, '11/01/2025 | 12/01/2025 > 01/01/2026');
  });

  it('knows dates without a year, and years of two digits beside a month', () => {
    expectSeries(
      {},
      'Dec 31 | Jan 1 > Jan 2',
      'Dec 29 | Jan 5 > Jan 12',
      '12/30 | 12/31 > 01/01',
      '01-30 | 01-31 > 02-01',
      'Mon 3 Mar | Tue 4 Mar > Wed 5 Mar',
      'Mon 9:00 | Tue 9:00 > Wed 9:00',
      'Sun 22:00 | Sun 23:00 > Mon 00:00',
      'Nov-25 | Dec-25 > Jan-26',
      'Dec 25 | Jan 26 > Feb 26',
      'Nov 15 | Dec 15 > Jan 15',
      'Jan-30 | Jan-31 > Feb-1',
      'Jan 30, 25 | Jan 31, 25 > Feb 1, 25',
      '9h30 | 9h45 > 10h00',
    );
    expectSeries({ locale: 'de-DE' }, '30.01. | 31.01. > 01.02.', '11.2025 | 12.2025 > 01.2026');
    expectSeries({ type: 'date', dateFormat: 'dd/MM' }, '29/12 | 05/01 > 12/01', '29/02 > 01/03');
    expectSeries({ type: 'date', dateFormat: 'EEE d MMM' }, 'Mon 3 Mar > Tue 4 Mar');
    const isLeapYear = new Date(new Date().getFullYear(), 1, 29).getMonth() === 1;
    expectSeries({}, `Feb 27 | Feb 28 > ${isLeapYear ? 'Feb 29' : 'Mar 1'}`);
  });

  it('knows other ways to write days, clocks and quarters', () => {
    expectSeries(
      {},
      '9.30am | 9.45am > 10.00am',
      '11:30 a.m. | 11:45 a.m. > 12:00 p.m.',
      '100:58 | 100:59 > 100:58',
      'FY24 Q3 | FY24 Q4 > FY25 Q1',
      'Q3-25 | Q4-25 > Q1-26',
      'Mon. | Tue. > Wed.',
      '3.11. | 3.12. > 3.13.',
      '#1 | #0 > #1',
      'USD1.90 | USD1.95 > USD2.00',
    );
    expectSeries({ locale: 'de-DE' }, '9.30 Uhr | 9.45 Uhr > 10.00 Uhr', '30.1. | 31.1. > 1.2.');
    expectSeries(
      { locale: 'fr-FR' },
      '30 janv. 2025 | 31 janv. 2025 > 1 févr. 2025',
      '5 avr. 2025 | 5 mai 2025 > 5 juin 2025 | 5 juil. 2025',
    );
    expectSeries({ locale: 'ja-JP' }, '1月30日 | 1月31日 > 2月1日', '25/01/30 | 25/01/31 > 25/02/01');
  });

  it('repeats spans, and seeds that are all the same', () => {
    expectSeries(
      {},
      '09:00-09:30 | 09:30-10:00 > 09:00-09:30',
      'Jan-Mar 2025 | Apr-Jun 2025 > Jan-Mar 2025',
      '10-16 Jan | 17-23 Jan > 10-16 Jan',
      'Jan 10-16 | Jan 17-23 > Jan 10-16',
      'Tues | Tues > Tues',
    );
  });

  it('tells prices after a word from headings, and ordinals from units', () => {
    expectSeries(
      {},
      'Fr. 1.90 | Fr. 1.95 > Fr. 2.00',
      'kr 1,80 | kr 1,90 > kr 2,00',
      'Total 1,998 | Total 1,999 > Total 2,000',
      'Section 1.18 | Section 1.19 > Section 1.20',
      '19th | 20th > 21st | 22nd',
    );
  });

  it("goes on with months, weekdays and quarters, in the column's locale", () => {
    expectSeries(
      {},
      'Jan | Feb > Mar | Apr',
      'Mon | Tue > Wed',
      'NOV | DEC > JAN',
      'saturday | monday > wednesday',
      'Apr | May > Jun',
      'Jan | Apr > Jul | Oct | Jan',
      'May > June',
      'Tues | Wed > Thu',
      'Q3 | Q4 > Q1',
      'Q3 2025 | Q4 2025 > Q1 2026',
      'Marc > Marc',
    );
    expectSeries({ locale: 'de-DE' }, 'Januar | Februar > März', 'Mo | Di > Mi', 'Sep | Oct > Nov | Dec');
    expectSeries({ locale: 'fr-FR' }, 'Lundi | Mardi > Mercredi', 'janv. | févr. > mars | avr.');
    expectSeries({ locale: 'tr-TR' }, 'ŞUBAT | MART > NİSAN');
  });
});

describe('a series in a typed column', () => {
  it('keeps the time of a date', () => {
    expectSeries(
      { type: 'date', dateFormat: 'yyyy-MM-dd HH:mm' },
      '2025-03-05 09:00 | 2025-03-05 10:00 > 2025-03-05 11:00 | 2025-03-05 12:00',
      '2025-03-05 23:40 | 2025-03-05 23:47 | 2025-03-05 23:54 > 2025-03-06 00:01',
      '2025-01-31 09:30 | 2025-02-28 09:30 > 2025-03-31 09:30',
      '2025-03-05 09:30 > 2025-03-06 09:30',
    );
  });

  it('goes on by what the format shows, and past midnight', () => {
    expectSeries({ type: 'date', dateFormat: 'MMM yyyy' }, 'Dec 2025 > Jan 2026');
    expectSeries({ type: 'date' }, '2025-01-30 | 2025-02-28 > 2025-03-30');
    expectSeries({ type: 'time', timeFormat: 'HH:mm' }, '23:00 | 23:30 | 00:00 > 00:30');
  });

  it('stops where the format has no more years', () => {
    const column = { type: 'date', dateFormat: 'dd/MM/yy' };
    expect(fillDown(createGrid().hot, ['30/12/49'], 2, column)).to.eql(['31/12/49', null]);
  });

  it('reads each seed by its own format, forwards and backwards', () => {
    const formats = ['yyyy-MM-dd', 'MM/dd/yyyy', 'dd/MM/yyyy', 'd MMM yyyy'];
    const columns = formats.map((dateFormat) => ({ type: 'date', dateFormat }));
    const { hot } = createGrid({ data: [[null, '03/01/2025', '02/03/2025', null]], columns });
    for (const col of [0, 3]) {
      hot.selectCell(0, 1, 0, 2);
      hot.getPlugin('autofill').fillTo(0, col);
    }
    expect(hot.getDataAtRow(0)).to.eql(['2025-02-28', '03/01/2025', '02/03/2025', '3 Mar 2025']);
  });

  it("does not put numbers through a numeric column's own parser again", () => {
    const cents = { valueToText: (value) => String(value / 100), valueParser: (text) => Number(text) * 100 };
    expect(fillDown(createGrid().hot, [100, 200], 1, { type: 'numeric', ...cents })).to.eql([300]);
  });

  it('carries values into other columns, and parses none twice', () => {
    const columns = ['MM/dd/yyyy', 'dd/MM/yyyy'].map((dateFormat) => ({ type: 'date', dateFormat }));
    const { hot } = createGrid({ data: [['01/12/2025', null]], columns });
    hot.selectCell(0, 0, 0, 1);
    hot.getPlugin('autofill').fillSelection('right');
    expect(hot.getDataAtCell(0, 1)).to.equal('12/01/2025');
    const cents = { valueToText: (value) => String(value / 100), valueParser: (text) => Number(text) * 100 };
    expect(fillDown(hot, [1250], 1, cents)).to.eql([1250]);
    const [first, second] = fillDown(hot, [{ tags: ['a'] }], 2, {});
    expect(first).to.eql({ tags: ['a'] });
    expect(first.tags).not.to.equal(second.tags);
  });

  it('writes only valid values, one step apart, whether or not the column has the type', () => {
    const { hot } = createGrid({ colWidths: 80 });
    const dates = (formats, start, step) =>
      fc.record({ type: fc.constant('date'), dateFormat: fc.constantFrom(...formats), start, step });
    const cases = fc.oneof(
      // Longer steps may be whole months, which go on by months.
      dates(any.DATE_FORMATS, any.anyDay, fc.integer({ min: -27, max: 27 })),
      dates(
        any.DATE_TIME_FORMATS,
        any.anyDay,
        any.anyMinute.map((minutes) => minutes / 1440),
      ),
      fc.record({
        type: fc.constant('time'),
        timeFormat: fc.constantFrom(...any.TIME_FORMATS),
        start: any.anyMinute.map((minutes) => minutes * 60),
        step: fc.integer({ min: -600, max: 600 }).map((minutes) => minutes * 60),
      }),
    );
    const UNTYPED_TOO = ['yyyy-MM-dd', 'yyyy-MM-dd HH:mm', "yyyy-MM-dd'T'HH:mm:ss"];
    fc.assert(
      fc.property(cases, any.anyLocale, ({ start, step, ...settings }, locale) => {
        const column = { ...settings, locale };
        hot.updateSettings({ data: [[null]], columns: [column] });
        const cell = hot.kit.cellProperties(0, 0);
        const values = Array.from({ length: 10 }, (_, position) => any.valueAt(start + position * step, cell));
        expect(fillDown(hot, values.slice(0, 2), 8, column)).to.eql(values.slice(2));
        for (let row = 2; row < 10; row++) expect(hot.getCellMeta(row, 0).valid).to.equal(true);
        if (UNTYPED_TOO.includes(column.dateFormat)) {
          const [days, expected] = [fillDown(hot, values.slice(0, 2), 8, { locale }), values.slice(2)];
          expect(days).to.eql(expected);
        }
      }),
      { seed: 21, numRuns: 250 },
    );
  });
});
