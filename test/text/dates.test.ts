import { expect } from '@open-wc/testing';
import { readTable } from 'hot-grid/csv';
import { formatOf } from '../../src/text/dates/format.js';
import { createGrid, textAt } from '../support/grid.js';

/** What is stored for each text, with `!` before it if it is marked as invalid. */
function stored(column, ...texts) {
  const { hot } = createGrid({ data: [[null]], columns: [{ type: 'date', ...column }] });
  return texts.map((text) => {
    hot.setDataAtCell(0, 0, text);
    return (hot.getCellMeta(0, 0).valid ? '' : '!') + hot.getDataAtCell(0, 0);
  });
}

describe('the text of a date', () => {
  it('may have any clear name of a month', () => {
    const british = { dateFormat: 'dd MMM yyyy', locale: 'en-GB' };
    expect(stored(british, '05 Sep 2024', '05 Sept 2024', '05 Ju 2024')).to.eql([
      '05 Sep 2024',
      '05 Sept 2024',
      '!05 Ju 2024',
    ]);
    const corrected = (locale, ...texts) => stored({ correctFormat: true, locale }, ...texts);
    expect(corrected('en-US', '5 Sept. 2024', 'Thu, Sep 5th, 2024')).to.eql(['2024-09-05', '2024-09-05']);
    expect(corrected('fr-FR', '5 févr 2024', '5 juil. 2024', '5 jui 2024')).to.eql([
      '2024-02-05',
      '2024-07-05',
      '!5 jui 2024',
    ]);
    expect(corrected('de-DE', '5. Mär 2024', '5 Oct 2024')).to.eql(['2024-03-05', '2024-10-05']);
  });

  it("may be in the locale's own form under correctFormat", () => {
    const own = {
      'de-DE': '5.3.2024',
      'en-GB': '05/03/2024',
      'en-US': '3/5/2024',
      'nl-NL': '5-3-2024',
      'ja-JP': '2024/3/5',
      'ko-KR': '2024. 3. 5.',
      'ar-EG': '٥/٣/٢٠٢٤',
      'th-TH': '5/3/2567',
    };
    for (const [locale, text] of Object.entries(own))
      expect(stored({ correctFormat: true, locale }, text), locale).to.eql(['2024-03-05']);
    const german = { correctFormat: true, locale: 'de-DE' };
    expect(stored({ ...german, dateFormat: 'MM/dd/yyyy' }, '05.03.2024', '5/3/2024')).to.eql([
      '03/05/2024',
      '05/03/2024',
    ]);
    expect(stored({ ...german, dateFormat: 'yyyy-MM-dd HH:mm' }, '25.03.2024, 9:30')).to.eql(['2024-03-25 09:30']);
    expect(stored({ correctFormat: true }, '03/25/2024')).to.eql(['2024-03-25']);
  });

  it('is not read from a shown format that leaves out the year or the half of the day', () => {
    expect(stored({ renderFormat: 'd MMM', correctFormat: true }, '5 Mar')).to.eql(['!5 Mar']);
    expect(stored({ type: 'time', timeFormat: 'HH:mm:ss', renderFormat: 'h:mm' }, '9:30')).to.eql(['!9:30']);
  });

  it('is not corrected into a format that would make another day of it', () => {
    const column = { dateFormat: 'dd/MM/yy', correctFormat: true };
    expect(stored(column, '1948-03-05', '1955-03-05')).to.eql(['!1948-03-05', '05/03/55']);
  });
});

describe('the limits of a date', () => {
  it('may be in datePickerConfig', () => {
    const datePickerConfig = { minDate: new Date(2024, 2, 5), maxDate: '2024-03-06' };
    expect(stored({ datePickerConfig }, '2024-03-04', '2024-03-05', '2024-03-07')).to.eql([
      '!2024-03-04',
      '2024-03-05',
      '!2024-03-07',
    ]);
  });
});

describe('a year of two digits', () => {
  async function years(twoDigitYearMax) {
    const columns = [{ type: 'date', dateFormat: 'dd/MM/yy', renderFormat: 'yyyy' }];
    const { hot } = createGrid({ data: [['25/03/55'], ['25/03/49']], columns, twoDigitYearMax });
    const { data } = await readTable('born,n\n25/03/55,1\n25/03/49,2\n', { twoDigitYearMax });
    return [textAt(hot, 0, 0), textAt(hot, 1, 0), ...data.map(({ born }) => born.slice(0, 4))];
  }

  it('is the same in a cell and in a file, and follows twoDigitYearMax', async () => {
    expect(await years()).to.eql(['1955', '2049', '1955', '2049']);
    expect(await years(2068)).to.eql(['2055', '2049', '2055', '2049']);
    expect(await years(2026)).to.eql(['1955', '1949', '1955', '1949']);
    expect(() => formatOf('yy', 'en-US', 'dateFormat', 68)).to.throw('twoDigitYearMax');
  });
});

describe('a date format that is not understood', () => {
  const compile = (format) => () => formatOf(format, 'en-US', 'dateFormat');

  it("is an error, as Moment's whole dates are", () => {
    for (const format of ['L', 'LL', 'LLL', 'LLLL', 'LT', 'lll', 'LLL HH:mm', 'P', 'X'])
      expect(compile(format), format).to.throw(/dateFormat.*unsupported token/);
  });

  it("is an error when it has Moment's weekday of two letters", () => {
    expect(compile('dd, DD.MM.YYYY')).to.throw('"ddd" for the weekday');
    expect(compile('ddd, DD.MM.YYYY')).not.to.throw();
  });

  it('is an error when month and minute are mixed up, or when it has no token', () => {
    for (const format of ['dd/mm/yyyy', 'd/m/Y', 'yyyy-mm-dd HH:mm'])
      expect(compile(format), format).to.throw('"MM" for the month');
    for (const format of ['HH:MM', 'yyyy-MM-dd HH:MM']) expect(compile(format), format).to.throw('"mm" for the minute');
    for (const format of ['', 'ДД.ММ.ГГГГ']) expect(compile(format), format).to.throw('with tokens');
    for (const format of ['LLLL yyyy', 'EEE HH:mm', 'mm:ss', 'd MMM HH', 'do HH:mm'])
      expect(compile(format), format).not.to.throw();
  });
});
