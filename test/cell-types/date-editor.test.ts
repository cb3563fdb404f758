import { expect } from '@open-wc/testing';
import axe from 'axe-core';
import { activeCell, draft } from '../support/editing.js';
import { addToPage, createGrid, textAt, until } from '../support/grid.js';
import { click, itInChromium, pointOf, press, protocol, type } from '../support/input.js';

function dates(value, column = {}, settings = {}, parent = document.body) {
  const data = [[value], [null], [null]];
  const { hot } = createGrid({ data, colWidths: 140, columns: [{ type: 'date', ...column }], ...settings }, parent);
  hot.selectCell(0, 0);
  return hot;
}

const calendar = () => [...document.querySelectorAll('.ht-calendar')].find((one) => one.checkVisibility());
const day = (iso) => calendar().querySelector(`[data-date="${iso}"]`);
const isReachable = (element) => document.elementFromPoint(pointOf(element).x, pointOf(element).y) === element;

async function open() {
  await press('Enter');
  return until(calendar);
}

describe('the date editor', () => {
  it('dates typed 2 ms apart arrive whole, row after row', async () => {
    for (const nativePicker of [false, true]) {
      const hot = dates(null, { nativePicker });
      await type('2024-03-05\n2024-03-06\nsoon\n', 2);
      expect(hot.getDataAtCol(0)).to.eql(['2024-03-05', '2024-03-06', 'soon']);
    }
  });

  it('keeps calendar keys that come before the calendar has loaded', async () => {
    const hot = dates('2024-03-05');
    hot.kit.beginEditing();
    for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) {
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, composed: true }));
    }
    await until(() => draft(hot) === undefined);
    expect(hot.getDataAtCell(0, 0)).to.equal('2024-03-06');
  });

  it('moves by day, week, month and year, and saves on Enter', async () => {
    const hot = dates('2024-01-23');
    await open();
    await press('ArrowDown', 'ArrowRight', 'ArrowDown', 'PageDown');
    expect(draft(hot)).to.equal('2024-02-29');
    expect(document.activeElement === day('2024-02-29')).to.equal(true);
    await press('Shift+PageUp', 'End', 'Enter');
    expect([hot.getDataAtCell(0, 0), activeCell(hot), calendar()]).to.eql(['2023-03-04', [1, 0], undefined]);
  });

  it('follows typing, sends typing back to the field, and cancels on Escape', async () => {
    const hot = dates('2024-03-05');
    await open();
    await press('ArrowDown');
    await type('1999-12-31');
    expect(day('1999-12-31').ariaSelected).to.equal('true');
    await press('ArrowDown', 'ArrowLeft', 'Escape');
    expect([hot.getDataAtCell(0, 0), draft(hot)]).to.eql(['2024-03-05', undefined]);
  });

  it('reaches the year by Tab, and saves on Space', async () => {
    const hot = dates('2024-03-05');
    await open();
    await press('ArrowDown', 'Shift+Tab', 'Enter', 'Shift+Tab', 'Shift+Tab', 'ArrowUp', 'Enter', 'Space');
    expect(hot.getDataAtCell(0, 0)).to.equal('2025-04-05');
  });

  it('stores a clicked day in dateFormat, and keeps the time', async () => {
    const hot = dates('05/03/2024 14:30', { dateFormat: 'DD/MM/YYYY HH:mm' });
    await click((await open()).querySelector('.ht-calendar-next'));
    await click(day('2024-04-18'));
    expect([hot.getDataAtCell(0, 0), draft(hot)]).to.eql(['18/04/2024 14:30', undefined]);
  });

  it('follows defaultDate, the limits and datePickerConfig', async () => {
    const datePickerConfig = { firstDay: 1, showWeekNumber: true, disableDayFn: (date) => date.getDay() === 6 };
    const hot = dates(null, { defaultDate: '2021-01-08', minDate: '2021-01-05', datePickerConfig });
    const { rows } = (await open()).querySelector('table');
    expect([rows[0].cells[1].textContent, rows[1].cells[0].textContent]).to.eql(['Mon', '53']);
    await click(day('2021-01-04'));
    await press('ArrowDown', 'ArrowRight', 'Enter');
    expect(draft(hot)).to.equal('');
    await press('PageUp', 'Enter');
    expect(hot.getDataAtCell(0, 0)).to.equal('2021-01-05');
  });

  it("uses the browser's controls under nativePicker, but not for text that they would lose", async () => {
    for (const [value, column, kind, picked, stored] of [
      ['05/03/2024', { dateFormat: 'dd/MM/yyyy' }, 'date', '2024-04-18', '18/04/2024'],
      ['9:00:00 AM', { type: 'time' }, 'time', '14:07:09', '2:07:09 PM'],
      ['soon', {}, 'text', 'later', 'later'],
    ]) {
      const hot = dates(value, { nativePicker: true, ...column });
      const editor = hot.getActiveEditor();
      editor.beginEditing();
      expect([editor.TEXTAREA.type, draft(hot), calendar()]).to.eql([kind, value, undefined]);
      editor.TEXTAREA.value = picked;
      editor.finishEditing();
      expect(hot.getDataAtCell(0, 0)).to.equal(stored);
    }
  });

  it("in a one-row grid inside overflow: hidden, at the window's edge, the whole calendar can be reached", async () => {
    const box = addToPage('<div style="position:fixed;right:0;bottom:0;overflow:hidden"></div>');
    const hot = dates(null, {}, { data: [['2024-03-05']], width: 150, height: 32 }, box);
    const parts = [...(await open()).querySelectorAll('td,select,input,button')];
    await until(() => parts.every(isReachable));
    await click(day('2024-04-06'));
    expect(hot.getDataAtCell(0, 0)).to.equal('2024-04-06');
  });

  // Clocks changed at midnight in São Paulo on the first of these days, and Samoa skipped the second.
  for (const [timezoneId, before, date] of [
    ['America/Sao_Paulo', '2018-11-03', '2018-11-04'],
    ['Pacific/Apia', '2011-12-29', '2011-12-30'],
    ['Pacific/Pago_Pago', '2024-02-29', '2024-03-01'],
    ['Pacific/Kiritimati', '2023-12-31', '2024-01-01'],
  ]) {
    // WebDriver cannot set the time zone.
    itInChromium(`a date shows, edits and copies the same in ${timezoneId}`, async () => {
      await protocol('Emulation.setTimezoneOverride', { timezoneId });
      try {
        expect(Intl.DateTimeFormat().resolvedOptions().timeZone).to.equal(timezoneId);
        const hot = dates(before, { renderFormat: { day: '2-digit' }, correctFormat: true });
        const cell = hot.getCellMeta(0, 0);
        await open();
        await press('ArrowDown', 'ArrowRight', 'Enter');
        expect([hot.getDataAtCell(0, 0), cell.valueToText(hot.getDataAtCell(0, 0), cell), textAt(hot, 0, 0)]).to.eql([
          date,
          date,
          date.slice(8),
        ]);
        hot.setDataAtCell([
          [1, 0, new Date('2024-03-05')],
          [2, 0, new Date(2024, 2, 5)],
        ]);
        expect(hot.getDataAtCol(0).slice(1)).to.eql(['2024-03-05', '2024-03-05']);
      } finally {
        await protocol('Emulation.setTimezoneOverride', { timezoneId: '' });
      }
    });
  }

  for (const theme of ['light', 'dark']) {
    it(`has no fault that axe finds in the ${theme} theme`, async () => {
      dates('2024-03-05', { minDate: '2024-03-03', datePickerConfig: { showWeekNumber: true } });
      const element = document.querySelector('hot-grid');
      element.setAttribute('theme', theme);
      await open();
      const { violations } = await axe.run(element);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
    });
  }
});
