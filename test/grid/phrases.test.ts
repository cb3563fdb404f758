import { expect } from '@open-wc/testing';
import { createEngine, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { itemIn, openMenu, rightClick } from '../support/menus.js';

// The keys come from the reference page, so a text that the page misses stays English here.
const reference = await (await fetch('/docs/reference/phrases.md')).text();
const keys = [...reference.matchAll(/^- `(.*)`$/gm)].map(([, english]) => english);
const translated = (english) => `№${keys.indexOf(english)}`;
const phrases = Object.fromEntries(keys.map((english) => [english, translated(english)]));

/** With no Latin letter in the data, the headers or the locale, any that shows is built-in English. */
const gridWith = (settings) =>
  createEngine({ phrases, locale: 'ja-JP', colHeaders: (col) => `列${col}`, rowHeaders: true, ...settings });

/** All that can be seen, pointed at or heard in `root`. */
function textsIn(root) {
  return [root, ...root.querySelectorAll('*')].flatMap((element) => [
    ...[...element.childNodes].filter((node) => node instanceof Text).map((node) => node.data),
    ...['aria-label', 'aria-description', 'title', 'placeholder', 'abbr'].map(
      (name) => element.getAttribute(name) ?? '',
    ),
    element.validity?.customError ? element.validationMessage : '',
  ]);
}

function expectTranslated(hot, ...shown) {
  const texts = textsIn(hot.rootElement);
  expect(texts.filter((text) => /[a-z]/i.test(text))).to.deep.equal([]);
  expect(texts).to.include.members(shown.map(translated));
}

describe('phrases', () => {
  it('replace all text in the context menu and its submenus', async () => {
    const features = { manualColumnMove: true, manualRowMove: true, manualColumnResize: true, hiddenColumns: true };
    const hot = gridWith({
      data: [
        [1, 2],
        [3, 4],
      ],
      contextMenu: true,
      ...features,
    });
    for (const [submenu, item] of [
      ['Alignment', 'Justify'],
      ['Move', 'Down'],
    ]) {
      await click(itemIn(await rightClick(hot, 0, 0), translated(submenu)));
      await openMenu(hot, 1);
      expectTranslated(hot, 'Context menu', 'Insert row above', 'Undo', item);
      await press('Escape', 'Escape');
    }
  });

  for (const [kind, value, condition] of [
    ['text', '甲', 'Begins with'],
    ['numeric', 4, 'Greater than'],
    ['date', '2030-01-31', 'On or before'],
  ]) {
    it(`replace all text in the menu and filter form of a ${kind} column`, async () => {
      const hot = gridWith({
        data: [[value], [null]],
        type: kind,
        dropdownMenu: true,
        filters: true,
        columnSorting: true,
      });
      await click(hot.getCell(-1, 0).querySelector('button'));
      const menu = await openMenu(hot);
      await until(() => menu.querySelector('.ht-filter-confirm'));
      expectTranslated(hot, 'Sort ascending', 'Filter by value', '(Blank)', 'Second value', 'Or', 'OK', condition);
    });
  }

  it('replace what is announced after a sort and a filter', async () => {
    const hot = gridWith({ data: [[1], [2]], filters: true, columnSorting: true });
    const isSaid = (text) => until(() => textsIn(hot.rootElement).some((one) => one.trim() === text));
    hot.updateSettings({
      phrases: { ...phrases, 'Sorted by {columns}': '{columns}順', '{column}, descending': '{column}降' },
    });
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'desc' });
    await isSaid('列0降順');
    hot.getPlugin('filters').addCondition(0, 'gt', [1]);
    hot.getPlugin('filters').filter();
    await isSaid(translated('Showing {count} of {total} rows'));
    expectTranslated(hot, 'Filtered');
  });

  it('replace all text in the calendar', async () => {
    const hot = gridWith({ data: [['2030-01-31']], type: 'date', datePickerConfig: { showWeekNumber: true } });
    hot.selectCell(0, 0);
    await press('Enter');
    await until(() => hot.rootElement.querySelector('.ht-calendar td')?.textContent);
    expectTranslated(hot, 'Choose a date', 'Next month', 'Today', 'Wk');
  });

  it('replace the note of a list with no matches', async () => {
    const hot = gridWith({ data: [['']], type: 'autocomplete', strict: true, source: ['甲'] });
    hot.selectCell(0, 0);
    await type('7');
    await until(() => textsIn(hot.rootElement).includes(translated('No matches')));
    expectTranslated(hot);
  });

  for (const [column, value, reason] of [
    [{ validator: /1/ }, '2', 'This value is not valid.'],
    [{ type: 'numeric', allowEmpty: false }, '', 'A value is required.'],
    [{ type: 'numeric' }, '甲', 'This is not a number. Write it like {example}.'],
    [{ type: 'checkbox' }, '甲', 'This is neither {checked} nor {unchecked}.'],
    [{ type: 'select', selectOptions: ['乙'] }, '甲', 'This is not one of the options.'],
    [{ type: 'dropdown', source: ['乙'] }, '甲', '"{value}" is not in the list.'],
    [{ type: 'time', timeFormat: 'HH:mm' }, '25:00', 'There is no such time.'],
    [{ type: 'date' }, '甲', 'Write it like {example}.'],
    [{ type: 'date' }, '2030-02-31', 'There is no such date.'],
    [{ type: 'date', minDate: '2031-01-01' }, '2030-01-31', 'The earliest date is {date}.'],
    [{ type: 'date', maxDate: '2029-01-01' }, '2030-01-31', 'The latest date is {date}.'],
    [{ type: 'date', datePickerConfig: { disableDayFn: () => true } }, '2030-01-31', '{date} is not available.'],
  ]) {
    it(`replace a validator's "${reason}"`, async () => {
      const hot = gridWith({ data: [[value]], columns: [column] });
      await new Promise((done) => hot.validateCells(done));
      expect(keys).to.include(reason);
      expect(hot.getCellMeta(0, 0).invalidReason).to.equal(translated(reason));
    });
  }
});
