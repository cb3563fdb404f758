import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { flavoursOf } from '../../../src/features/copy-paste/clipboard.js';
import { copySelection } from '../../../src/features/copy-paste/copy.js';
import { pasteFrom } from '../../../src/features/copy-paste/paste.js';
import { pasteInto, readClipboard } from '../../support/clipboard.js';
import { createGrid } from '../../support/grid.js';
import { press } from '../../support/input.js';
import * as any from '../../support/typed-columns.js';

const NEWPORTS = [
  { key: 1, value: 'Newport' },
  { key: 2, value: 'Newport' },
  { key: 3, value: 'Bath' },
];

const twoColumns = (values, from, to, settings = {}) =>
  createGrid({ data: values.map((value) => [value, 'old']), columns: [from, to], ...settings }).hot;

/** What the second column holds after the first has been copied into it by keys. */
async function copied(values, from, to = from, settings = {}) {
  const hot = twoColumns(values, from, to, settings);
  hot.selectCell(0, 0, values.length - 1, 0);
  await press('Control+c');
  hot.selectCell(0, 1);
  await press('Control+v');
  return hot.getDataAtCol(1);
}

function flavoursFrom(hot, ...range) {
  let flavours;
  hot.selectCell(...range);
  copySelection(hot, 'Copy', (given) => (flavours = given));
  return flavours;
}

describe('a copy between cells', () => {
  it('keeps the day when the formats differ, and the time where there is room for it', async () => {
    const date = (dateFormat) => ({ type: 'date', dateFormat });
    expect(await copied(['01/12/2025'], date('MM/dd/yyyy'), date('dd/MM/yyyy'))).to.eql(['12/01/2025']);
    const stamped = ['2025-03-05 21:30'];
    expect(await copied(stamped, date('yyyy-MM-dd HH:mm'), date('d.M.yyyy h:mm a'))).to.eql(['5.3.2025 9:30 PM']);
    expect(await copied(stamped, date('yyyy-MM-dd HH:mm'), { type: 'time', timeFormat: 'HH:mm' })).to.eql(['21:30']);
  });

  it('marks a date that two digits of a year cannot hold', async () => {
    const hot = twoColumns(['1948-03-05'], { type: 'date' }, { type: 'date', dateFormat: 'dd/MM/yy' });
    hot.selectCell(0, 0);
    await press('Control+c', 'ArrowRight', 'Control+v');
    expect([hot.getDataAtCell(0, 1), hot.getCellMeta(0, 1).valid]).to.eql(['1948-03-05', false]);
  });

  it('makes up no year, and moves no time by hours', async () => {
    const date = (dateFormat) => ({ type: 'date', dateFormat });
    const time = (timeFormat) => ({ type: 'time', timeFormat });
    expect(await copied(['03/05'], date('MM/dd'), date('d MMM'))).to.eql(['5 Mar']);
    expect(await copied(['03/05'], date('MM/dd'), date('yyyy-MM-dd'))).to.eql(['03/05']);
    expect(await copied(['2025-03-05'], date('yyyy-MM-dd'), date('EEE d MMM'))).to.eql(['Wed 5 Mar']);
    expect(await copied(['14:30', '09:30'], time('HH:mm'), time('h:mm'))).to.eql(['14:30:00', '09:30']);
  });

  it('gives text to a column whose valueToText knows only its own values', async () => {
    const tags = { valueToText: (value) => value.tags.join(), valueParser: (text) => ({ tags: [text] }) };
    const hot = createGrid({
      data: [[{ name: 'Rope' }, { tags: [] }]],
      columns: [{ valueToText: ({ name }) => name, valueParser: (name) => ({ name }) }, tags],
    }).hot;
    hot.selectCell(0, 0);
    await press('Control+c', 'ArrowRight', 'Control+v');
    expect(hot.getDataAtCell(0, 1)).to.eql({ tags: ['Rope'] });
  });

  it("puts a number through a numeric column's own parser once", async () => {
    const numeric = { type: 'numeric' };
    const cents = {
      ...numeric,
      valueToText: (value) => String(value / 100),
      valueParser: (text) => Number(text) * 100,
    };
    expect(await copied([1250], cents)).to.eql([1250]);
    expect(await copied([12.5], numeric, cents)).to.eql([1250]);
    expect(await copied([150], numeric, { ...numeric, valueParser: (value) => Math.min(value, 100) })).to.eql([100]);
  });

  for (const type of ['dropdown', 'autocomplete', 'select']) {
    it(`keeps the key of a ${type} option that shares its label`, async () => {
      expect(await copied([2, 1, 2, 3], { type, source: NEWPORTS })).to.eql([2, 1, 2, 3]);
    });
  }

  it('keeps the keys of a multiselect, and goes by the label into another list or into text', async () => {
    expect(await copied([[2, 3]], { type: 'multiselect', source: NEWPORTS })).to.eql([[2, 3]]);
    const towns = { type: 'dropdown', source: NEWPORTS };
    const others = [
      { key: 3, value: 'York' },
      { key: 9, value: 'Bath' },
    ];
    expect(await copied([3], towns, { type: 'dropdown', source: others })).to.eql([9]);
    expect(await copied([2], { type: 'select', source: NEWPORTS }, {})).to.eql(['Newport']);
  });

  it('keeps whether a box is checked', async () => {
    const box = (checkedTemplate, uncheckedTemplate) => ({ type: 'checkbox', checkedTemplate, uncheckedTemplate });
    expect(await copied(['ja', 'nein'], box('ja', 'nein'), box(0, 1))).to.eql([0, 1]);
  });

  it('cuts and pastes an object as an equal one, which no other record shares', async () => {
    const rope = { id: 7, name: 'Rope', tags: ['a'], bought: new Date(5), serial: 12n };
    const renderer = (_hot, td, _row, _col, _prop, value) => void (td.textContent = value?.name ?? '');
    const { hot } = createGrid({ data: [[rope], [null], [null]], columns: [{ renderer }] });
    hot.selectCell(0, 0);
    await press('Control+x', 'ArrowDown', 'Shift+ArrowDown', 'Control+v');
    const [cut, first, second] = hot.getDataAtCol(0);
    expect([cut, first, second]).to.eql([null, rope, rope]);
    expect(first.tags).not.to.equal(second.tags);
    expect((await readClipboard()).text).to.include('"name":"Rope"');
  });

  it('keeps what is not text in a column with no type', async () => {
    class Money {}
    const values = [true, 5, '5', null, '', 2n ** 70n, NaN, new Date(1e12), [1, 2], new Money()];
    const pasted = await copied(values, {});
    expect(pasted).to.eql(values);
    expect(pasted.at(-1)).to.be.instanceOf(Money);
  });

  it("does not parse a custom type's value twice, or round it to its text", async () => {
    const cents = { valueToText: (value) => (value / 100).toFixed(1), valueParser: (text) => Number(text) * 100 };
    expect(await copied([1234], cents)).to.eql([1234]);
  });

  it('lets a parser change text, and gives an object to a column that cannot show it as text', async () => {
    expect(await copied(['rope'], {}, { valueParser: (text) => text.toUpperCase() })).to.eql(['ROPE']);
    expect(await copied([{ name: 'Rope' }], { valueToText: ({ name }) => name }, {})).to.eql(['Rope']);
  });

  it('goes by the text where a hook has changed it, and by the value where a hook only moves rows', async () => {
    const list = { type: 'dropdown', source: NEWPORTS };
    const addHeader = (data) => void data.unshift(['Town']);
    const beforePaste = (data) => {
      data.shift();
      data[2][0] = 'Bath';
    };
    expect(await copied([1, 2, 2], list, list, { beforeCopy: addHeader, beforePaste })).to.eql([1, 2, 3]);
  });

  it('finds the values in the HTML when the clipboard has dropped other types, unless the text is another', async () => {
    const hot = twoColumns(
      ['01/12/2025'],
      { type: 'date', dateFormat: 'MM/dd/yyyy' },
      { type: 'date', dateFormat: 'dd/MM/yyyy' },
    );
    const { 'text/plain': text, 'text/html': html } = flavoursFrom(hot, 0, 0);
    await pasteInto(hot, { 'text/plain': text, 'text/html': html }, 0, 1);
    expect(hot.getDataAtCell(0, 1)).to.equal('12/01/2025');
    await pasteInto(hot, { 'text/plain': '02/11/2025', 'text/html': html }, 0, 1);
    expect(hot.getDataAtCell(0, 1)).to.equal('02/11/2025');
  });

  it('takes an object to another page, but keeps it out of the HTML', () => {
    const column = { valueToText: (value) => value.name ?? value };
    const hot = twoColumns([{ name: 'Rope', secret: 42 }], column, column);
    const flavours = flavoursFrom(hot, 0, 0);
    expect(flavours['text/html']).not.to.include('secret');
    // A later copy makes this page forget the objects of the first.
    flavoursFrom(hot, 0, 1);
    pasteFrom(hot, flavoursOf(flavours));
    expect(hot.getDataAtCell(0, 1)).to.eql({ name: 'Rope', secret: 42 });
  });

  it('pastes the text when the manifest is damaged', () => {
    const hot = twoColumns(['a'], {}, {});
    for (const damaged of ['{', 'null', '{"entries":[5]}', '{"entries":[["0:x","plain",{"bigint":"?"}]]}']) {
      hot.setDataAtCell(0, 1, 'old');
      hot.selectCell(0, 1);
      pasteFrom(hot, flavoursOf({ 'text/plain': 'x', 'application/x-hot-grid-manifest': damaged }));
      expect(hot.getDataAtCell(0, 1)).to.equal('x');
    }
  });

  it('converts the values that a paste shifts into other columns', () => {
    const columns = ['MM/dd/yyyy', 'dd/MM/yyyy'].map((dateFormat) => ({ type: 'date', dateFormat }));
    const { hot } = createGrid({ data: [['01/12/2025', null]], columns, copyPaste: { pasteMode: 'shift_right' } });
    hot.selectCell(0, 0);
    hot.getPlugin('copyPaste').paste('02/03/2025');
    expect(hot.getData()).to.eql([['02/03/2025', '12/01/2025']]);
  });

  it('returns an equal value for every built-in type, across formats and locales', () => {
    const { hot } = createGrid({ data: [[null, null]], colWidths: 80 });
    const column = (settings) => fc.record({ locale: any.anyLocale, ...settings });
    const pair = (one, value) => fc.tuple(one, one, value);
    const scaled = (type, setting, formats, place) =>
      pair(
        column({ type: fc.constant(type), [setting]: fc.constantFrom(...formats) }),
        place.map((at) => (cell) => any.valueAt(at, cell)),
      );
    const fixed = (values) => values.map((value) => () => value);
    const list = (type) => column({ type: fc.constant(type), source: fc.shuffledSubarray(NEWPORTS, { minLength: 3 }) });
    const box = fc.constantFrom([true, false], ['yes', 'no'], [0, 1], ['x', '-']);
    const cases = fc.oneof(
      pair(column({ type: fc.constant('text') }), fixed(fc.string({ unit: 'grapheme' }))),
      pair(
        column({ type: fc.constant('numeric'), numericFormat: fc.constantFrom(...any.NUMERIC_FORMATS) }),
        fixed(fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0)),
      ),
      scaled('date', 'dateFormat', [...any.DATE_FORMATS, ...any.DATE_TIME_FORMATS], any.anyDay),
      scaled(
        'date',
        'dateFormat',
        any.DATE_TIME_FORMATS,
        fc.tuple(any.anyDay, any.anyMinute).map(([day, minute]) => day + minute / 1440),
      ),
      scaled(
        'time',
        'timeFormat',
        any.TIME_FORMATS,
        any.anyMinute.map((minute) => minute * 60),
      ),
      pair(
        fc.constantFrom('dropdown', 'autocomplete', 'select', 'handsontable').chain(list),
        fixed(fc.constantFrom(1, 2, 3)),
      ),
      pair(list('multiselect'), fixed(fc.shuffledSubarray([1, 2, 3], { minLength: 1 }))),
      pair(
        box.map(([checkedTemplate, uncheckedTemplate]) => ({ type: 'checkbox', checkedTemplate, uncheckedTemplate })),
        fc.boolean().map((isChecked) => (cell) => (isChecked ? cell.checkedTemplate : cell.uncheckedTemplate)),
      ),
    );
    fc.assert(
      fc.property(cases, ([from, to, valueIn]) => {
        hot.updateSettings({ data: [[null, 'old']], columns: [{ ...from }, { ...to }] });
        hot.setSourceDataAtCell(0, 0, valueIn(hot.getCellMeta(0, 0)));
        const flavours = flavoursFrom(hot, 0, 0);
        hot.selectCell(0, 1);
        pasteFrom(hot, flavoursOf(flavours));
        const target = hot.getCellMeta(0, 1);
        // One locale writes "pm" and another "PM", and each reads both.
        const meaningOf = (value) => (target.valueScale ? target.valueScale.toNumber(value, target) : value);
        expect(meaningOf(hot.getDataAtCell(0, 1))).to.eql(meaningOf(valueIn(target)));
        expect(hot.getCellMeta(0, 1).valid).not.to.equal(false);
      }),
      { seed: 13, numRuns: 500 },
    );
  });
});
