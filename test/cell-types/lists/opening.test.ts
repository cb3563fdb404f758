import { expect } from '@open-wc/testing';
import { dropdownRenderer } from 'hot-grid/renderers';
import { templateOf } from '../../element/templates/support.js';
import { draft } from '../../support/editing.js';
import { until } from '../../support/grid.js';
import { click, doubleClick, press, type } from '../../support/input.js';
import { FRUIT, highlighted, listOf } from '../../support/lists.js';

describe('opening a list on a value', () => {
  it('lets typing search a dropdown after Enter, and add to its label after F2', async () => {
    const hot = listOf({ type: 'dropdown', source: FRUIT }, ['Apple', 'Apple']);
    await type('\ngr\n');
    await press('F2', 's');
    expect([hot.getDataAtCell(0, 0), draft(hot)]).to.eql(['Grape', 'Apples']);
  });

  const data = FRUIT.map((name, index) => ({ id: index + 1, name }));
  function selectedName() {
    return this.getDataAtRowProp(this.getSelectedLast()[0], 'name');
  }
  for (const [form, getValue, value, next] of [
    ['no getValue', undefined, 'Banana', 'Grape'],
    ['a property that is not shown', 'id', 3, 4],
    ['a function', selectedName, 'Banana', 'Grape'],
  ]) {
    it(`highlights it in a nested grid with ${form}, and moves on from there`, async () => {
      const hot = listOf({ type: 'handsontable', handsontable: { data, columns: [{ data: 'name' }], getValue } }, [
        value,
      ]);
      await press('Enter');
      expect(highlighted(hot).textContent).to.equal('Banana');
      await press('ArrowDown', 'Enter');
      expect(hot.getDataAtCell(0, 0)).to.equal(next);
    });
  }

  it('highlights nothing in a nested grid that would store something else for that row', async () => {
    const hot = listOf({ type: 'handsontable', handsontable: { data, getValue: () => 'other' } }, ['Banana']);
    await press('Enter', 'Enter');
    expect(hot.getDataAtCell(0, 0)).to.equal('Banana');
  });

  it('opens a select by its arrow, which a read-only cell lacks', async () => {
    const cell = [{ row: 1, col: 0, readOnly: true }];
    const hot = listOf({ type: 'select', selectOptions: FRUIT }, ['Grape', 'Apple'], { cell });
    const arrowIn = (row) => hot.getCell(row, 0).querySelector('.htAutocompleteArrow');
    expect(arrowIn(1)).to.equal(null);
    await click(arrowIn(0));
    await until(() => draft(hot) === 'Grape');
    expect(hot.rootDocument.activeElement.localName).to.equal('select');
  });
});

describe("a dropdown with the app's own look", () => {
  const dropdownWith = (column) => listOf({ type: 'dropdown', source: FRUIT, ...column }, ['Grape']);
  const arrowIn = (hot) => hot.getCell(0, 0).querySelector('.htAutocompleteArrow');

  it('leaves the whole cell to a template, and opens by a double click', async () => {
    const hot = dropdownWith({ renderer: templateOf('<b>{{ value }}</b>') });
    expect(arrowIn(hot)).to.equal(null);
    await doubleClick(hot.getCell(0, 0));
    await until(() => highlighted(hot)?.textContent === 'Grape');
  });

  const KEEPERS = {
    'a valueFormatter': { valueFormatter: (value) => value.toUpperCase() },
    "a function that calls the type's renderer": { renderer: (...values) => dropdownRenderer(...values) },
  };
  for (const [name, column] of Object.entries(KEEPERS)) {
    it(`keeps its arrow under ${name}`, async () => {
      const hot = dropdownWith(column);
      await click(arrowIn(hot));
      await until(() => highlighted(hot)?.textContent === 'Grape');
    });
  }
});
