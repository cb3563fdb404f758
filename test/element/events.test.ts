import { expect } from '@open-wc/testing';
import { addToPage, createGrid, record } from '../support/grid.js';
import { click, press, type } from '../support/input.js';

const create = (settings, parent) => createGrid({ data: [{ city: 'Oslo' }, { city: 'Turku' }], ...settings }, parent);

describe('<hot-grid> events', () => {
  it('names the edited column when two show the same key', async () => {
    const element = create({ columns: [{ data: 'city' }, { data: 'city' }] });
    const changes = record(element, 'hot-change');
    element.hot.selectCell(0, 1);
    await type('Bergen\n');
    expect(changes[0].changes[0].col).to.equal(1);
  });

  it('tells of an edit from selection to change, through shadow roots', async () => {
    const host = addToPage('<div></div>');
    const element = create({}, host.attachShadow({ mode: 'open' }));
    const seen = [];
    for (const name of ['select', 'edit-start', 'before-change', 'change', 'edit-end']) {
      host.addEventListener(`hot-${name}`, () => seen.push(name));
    }
    const changes = record(host, 'hot-change');
    await click(element.hot.getCell(0, 0));
    await type('Bergen');
    await press('Enter');
    expect(seen).to.eql(['select', 'edit-start', 'before-change', 'change', 'edit-end', 'select']);
    const change = { row: 0, col: 0, prop: 'city', record: { city: 'Bergen' }, oldValue: 'Oslo', newValue: 'Bergen' };
    expect(changes).to.eql([{ source: 'edit', changes: [change] }]);
  });

  it('lets a listener cancel or alter a change', () => {
    const element = create();
    element.addEventListener('hot-before-change', (event) => {
      const [change] = event.detail.changes;
      if (change.row === 0) event.preventDefault();
      else change.newValue = change.newValue.toUpperCase();
    });
    element.hot.setDataAtCell(0, 0, 'a');
    element.hot.setDataAtCell(1, 0, 'b');
    expect(element.hot.getDataAtCol(0)).to.eql(['Oslo', 'B']);
  });

  it('lets a listener keep the editor closed', async () => {
    const element = create();
    element.addEventListener('hot-edit-start', (event) => event.preventDefault());
    await click(element.hot.getCell(0, 0));
    await type('x');
    expect([element.hot.kit.isEditing, element.hot.getDataAtCell(0, 0)]).to.eql([false, 'Oslo']);
  });

  it('raises no change for a value that stays the same, and says that an edit was cancelled', async () => {
    const element = create();
    const [changes, ends] = [record(element, 'hot-change'), record(element, 'hot-edit-end')];
    await click(element.hot.getCell(0, 0));
    await press('Enter', 'Enter', 'Enter', 'Escape');
    expect(changes).to.eql([]);
    expect(ends.map(({ row, cancelled }) => [row, cancelled])).to.eql([
      [0, false],
      [1, true],
    ]);
  });

  it('names the record of a change that a filter hides', () => {
    const element = create();
    const { kit } = element.hot;
    const changes = record(element, 'hot-change');
    element.hot.batch(() => kit.rows.setExcluded(Uint8Array.of(0, 1)));
    kit.write([{ sourceRow: 1, sourceCol: 0, value: 'Åbo' }], 'test');
    expect(changes[0].changes[0]).to.deep.include({ row: -1, record: { city: 'Åbo' } });
  });

  it('raises hot-load for new data and hot-invalid with the reason', () => {
    const element = addToPage('<hot-grid></hot-grid>');
    const [loads, invalid] = [record(element, 'hot-load'), record(element, 'hot-invalid')];
    void element.hot;
    element.data = [{ count: 1 }];
    element.hot.setDataAtCell(0, 0, 'many');
    expect(loads).to.eql([{ data: element.data, warnings: [] }]);
    expect(invalid).to.have.length(1);
    expect(invalid[0]).to.include({ row: 0, col: 0, value: 'many', refused: false });
    expect(invalid[0].reason).to.include('number');
  });
});
