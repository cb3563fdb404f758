import { expect } from '@open-wc/testing';
import { addToPage, createGrid, frames, record, sheetOf, textAt } from '../support/grid.js';

const cities = () => [
  { city: 'Oslo', people: 717710, place: { country: 'Norway' } },
  { city: 'Reykjavik, the capital', people: 139875, place: { country: 'Iceland' } },
];

describe('<hot-grid> properties and attributes', () => {
  it('has an engine before it is in a page, and applies pending changes when that is read', () => {
    const element = document.createElement('hot-grid');
    expect(element.hot.countRows()).to.equal(0);
    element.data = sheetOf(3, 2);
    element.setAttribute('row-headers', '');
    expect([element.hot.countRows(), element.hot.hasRowHeaders()]).to.eql([3, true]);
  });

  it('draws by itself once it has data', async () => {
    const element = addToPage('<hot-grid></hot-grid>');
    element.data = cities();
    await frames(1);
    expect(element.shadowRoot.querySelector('td').textContent).to.equal('Oslo');
  });

  it('takes properties that were set before it was defined', () => {
    const element = document.implementation.createHTMLDocument().createElement('hot-grid');
    Object.assign(element, { data: cities(), columns: [{ data: 'people' }], settings: { rowHeaders: true } });
    addToPage('<div></div>').append(element);
    expect([element.hot.getData(), element.hot.hasRowHeaders()]).to.eql([[[717710], [139875]], true]);
  });

  it('infers columns, headers, types and widths from objects, and again from other objects', () => {
    const element = createGrid({ data: cities() });
    const { hot } = element;
    expect(hot.getColHeader()).to.eql(['city', 'people', 'place.country']);
    expect([hot.getDataType(0, 0), hot.getDataType(0, 1)]).to.eql(['text', 'numeric']);
    expect(hot.getCell(1, 0).scrollWidth).to.equal(hot.getCell(1, 0).clientWidth);
    element.data = [{ name: 'Fjord' }];
    expect(element.hot.getColHeader()).to.eql(['name']);
    element.data = sheetOf(1, 2);
    expect(element.hot.getData()).to.eql([['A1', 'B1']]);
  });

  it('goes back to inferred columns when its own are taken away', () => {
    const element = createGrid({ data: cities() });
    element.columns = [{ data: 'city' }];
    expect(element.hot.countCols()).to.equal(1);
    element.columns = undefined;
    expect(element.hot.countCols()).to.equal(3);
  });

  it('reads booleans, numbers, JSON and text from attributes, and resets a setting whose attribute goes', () => {
    const element = addToPage(`<hot-grid id="x" height="200" read-only col-headers='["x","y"]' placeholder="0"
      auto-wrap-row="false" stretch-h="all" data='[[1, null]]'></hot-grid>`);
    expect(element.hot.getSettings()).to.deep.include({
      height: 200,
      readOnly: true,
      colHeaders: ['x', 'y'],
      placeholder: '0',
      autoWrapRow: false,
      stretchH: 'all',
    });
    expect([element.hot.getSettings().id, element.offsetHeight, textAt(element.hot, 0, 0)]).to.eql([
      undefined,
      200,
      '1',
    ]);
    element.hot.setDataAtCell(0, 0, 2);
    element.removeAttribute('read-only');
    expect([element.hot.getSettings().readOnly, element.hot.getDataAtCell(0, 0)]).to.eql([false, 2]);
  });

  it('uses the array in place, and gives the newest one when it is immutable', () => {
    const data = cities();
    const element = createGrid({ data });
    expect(element.data).to.equal(data);
    element.setAttribute('immutable', '');
    element.hot.setDataAtCell(0, 0, 'Bergen');
    element.settings = { ...element.settings, rowHeaders: true };
    expect([element.hot.data[0].city, element.data[0].city, data[0].city]).to.eql(['Bergen', 'Bergen', 'Oslo']);
  });

  it('redraws nothing for equal settings', () => {
    let draws = 0;
    const renderer = () => draws++;
    const data = cities();
    const element = createGrid({ data, columns: [{ data: 'city', renderer }] });
    draws = 0;
    element.settings = { width: 600, height: 300, data, columns: [{ data: 'city', renderer }] };
    void element.hot;
    expect(draws).to.equal(0);
  });

  it('puts its frozen columns back when settings are assigned again, unless people can freeze them', () => {
    const frozenAfterAssigning = (manualColumnFreeze) => {
      const settings = { data: sheetOf(2, 4), fixedColumnsStart: 1, manualColumnFreeze };
      const element = Object.assign(addToPage('<hot-grid></hot-grid>'), { settings });
      element.hot.updateSettings({ fixedColumnsStart: 2 });
      element.settings = { ...settings };
      return element.hot.getSettings().fixedColumnsStart;
    };
    expect([frozenAfterAssigning(false), frozenAfterAssigning(true)]).to.eql([1, 2]);
  });

  it('notices rows that were pushed when the same array is assigned again', () => {
    const data = cities();
    const element = createGrid({ data });
    data.push({ city: 'Turku' });
    element.data = data;
    expect(textAt(element.hot, 2, 0)).to.equal('Turku');
  });

  it('raises hot-error for bad input, keeps what it had, and is not held up by it later', () => {
    const element = createGrid({ data: cities() });
    const errors = record(element, 'hot-error');
    element.data = 'not a table';
    expect(element.hot.countRows()).to.equal(2);
    element.columns = [{ data: 'city', type: 'numerc' }];
    expect(element.hot.countCols()).to.equal(3);
    element.setAttribute('col-widths', '[1, 2');
    void element.hot;
    element.removeAttribute('col-widths');
    element.setAttribute('row-headers', '');
    expect(element.hot.hasRowHeaders()).to.equal(true);
    expect(errors.map(({ error }) => error.message)).to.satisfy(
      ([data, type, json, ...rest]) =>
        /data must be .* "not a table"/.test(data) &&
        /columns\[0\]\.type is "numerc".*"numeric"/.test(type) &&
        /col-widths/.test(json) &&
        !rest.length,
    );
  });

  it('has a working engine when its first settings are bad', () => {
    const element = addToPage('<hot-grid renderer="nope"></hot-grid>');
    const errors = record(element, 'hot-error');
    element.data = cities();
    expect(element.hot.countRows()).to.equal(0);
    expect(errors).to.have.length(1);
    element.removeAttribute('renderer');
    expect(element.hot.countRows()).to.equal(2);
  });

  it('keeps cells from the page’s CSS, except as parts or under light-dom', () => {
    addToPage('<style>td.late { color: rgb(1, 2, 3) } hot-grid::part(late) { font-style: italic }</style>');
    const element = createGrid({ data: [[1]], className: 'late' });
    const style = () => getComputedStyle(element.hot.getCell(0, 0));
    expect(style().color).not.to.equal('rgb(1, 2, 3)');
    expect(style().fontStyle).to.equal('italic');
    element.setAttribute('light-dom', '');
    expect([style().color, style().display]).to.eql(['rgb(1, 2, 3)', 'block']);
    expect(element.querySelector('td')).to.equal(element.hot.getCell(0, 0));
    expect(element.hot.kit.frame.offsetHeight).to.equal(300);
  });

  it('takes tokens from above, and has a dark theme', () => {
    const parent = addToPage('<div style="--ht-foreground-color: rgb(9, 9, 9)"></div>');
    const { frame } = createGrid({ data: [[1]], theme: 'dark' }, parent).hot.kit;
    expect([getComputedStyle(frame).color, getComputedStyle(frame).backgroundColor]).to.eql([
      'rgb(9, 9, 9)',
      'rgb(22, 24, 29)',
    ]);
  });
});

describe('inferred columns', () => {
  for (const method of ['loadData', 'updateData']) {
    it(`follow data that the engine is given by ${method}`, () => {
      const { hot } = createGrid({ data: cities() });
      hot[method]([{ item: 'Rope', count: 2 }]);
      expect([hot.getColHeader(), textAt(hot, 0, 0), hot.getDataType(0, 1)]).to.eql([
        ['item', 'count'],
        'Rope',
        'numeric',
      ]);
      hot[method](sheetOf(1, 3));
      expect(hot.getData()).to.eql(sheetOf(1, 3));
    });
  }

  it('do not replace columns that the engine was given', () => {
    const element = createGrid({ data: cities() });
    element.hot.updateSettings({ columns: [{ data: 'city', title: 'Town' }] });
    element.data = cities();
    element.hot.loadData(cities());
    expect(element.hot.getColHeader()).to.eql(['Town']);
  });

  it('keep their type when a mistyped value comes back in new data', () => {
    const element = createGrid({ data: cities(), immutable: true });
    element.hot.setDataAtCell(0, 1, 'many');
    element.data = [...element.data];
    expect(element.hot.getCellMeta(0, 1)).to.include({ type: 'numeric', valid: false });
  });
});
