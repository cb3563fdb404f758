import { expect } from '@open-wc/testing';
import axe from 'axe-core';
import { announced, POPUPS, showcase, TYPES } from '../support/accessibility.js';
import { until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';

const tableOf = (hot) => hot.kit.frame.querySelector('[role=grid]');
const all = (hot, selector) => [...tableOf(hot).querySelectorAll(selector)];
const pointedAt = (field, attribute) => field.getRootNode().getElementById(field.getAttribute(attribute));

function keepFruitWith(hot, text) {
  hot.getPlugin('filters').addCondition(0, 'contains', [text]);
  hot.getPlugin('filters').filter();
}

describe('the grid pattern', () => {
  it('names a header by its title alone, and its menu button apart', () => {
    const hot = showcase({ width: 400 });
    for (const col of [0, 10, 1]) {
      hot.scrollViewportTo({ col });
      const header = hot.getCell(-1, col);
      axe.setup(hot.rootElement);
      const names = [header, header.querySelector('button')].map((one) => axe.commons.text.accessibleText(one));
      axe.teardown();
      expect(names).to.eql([TYPES[col], 'Column menu']);
    }
  });

  it('counts and numbers only the rows that a filter leaves', () => {
    const hot = showcase();
    keepFruitWith(hot, 'apple');
    expect([tableOf(hot).ariaRowCount, ...all(hot, '[role=row]').map((row) => row.ariaRowIndex)]).to.eql([...'3123']);
  });

  it('leaves a gap in the column numbers for a hidden column, in headers and cells alike', () => {
    const hot = showcase({ hiddenColumns: { columns: [1] } });
    expect(tableOf(hot).ariaColCount).to.equal('12');
    for (const { children } of all(hot, '[role=row]'))
      expect([...children].slice(0, 4).map((cell) => cell.ariaColIndex)).to.eql([...'1245']);
  });

  it('names the focused field after the grid, and points it at a cell or a header', async () => {
    const hot = showcase({ ariaLabel: 'Fruit', navigableHeaders: true });
    await click(hot.getCell(0, 0));
    const field = hot.rootDocument.activeElement;
    expect([field.ariaLabel, pointedAt(field, 'aria-controls').ariaLabel]).to.eql(['Fruit', 'Fruit']);
    expect(pointedAt(field, 'aria-activedescendant').textContent).to.equal('Apple');
    await press('ArrowUp');
    expect(pointedAt(field, 'aria-activedescendant').role).to.equal('columnheader');
  });

  it('points at no cell once a filter has left none', () => {
    const hot = showcase();
    hot.selectCell(1, 0);
    keepFruitWith(hot, 'quince');
    expect([tableOf(hot).ariaRowCount, hot.kit.focusField.getAttribute('aria-activedescendant')]).to.eql(['1', null]);
  });

  it('marks a header as selected only while its whole column or row is', () => {
    const hot = showcase();
    const selectedHeaders = () => all(hot, 'th[aria-selected=true]').map((th) => th.textContent);
    hot.selectColumns(1);
    expect(selectedHeaders()).to.eql(['numeric']);
    hot.selectRows(2);
    expect(selectedHeaders()).to.eql(['3']);
    hot.selectCell(0, 0);
    expect(selectedHeaders()).to.eql([]);
  });

  it('keeps the read-only and invalid states on their record through a sort', () => {
    const hot = showcase({ cell: [{ row: 0, col: 0, readOnly: true }] });
    hot.setDataAtCell(0, 1, 'many');
    hot.getPlugin('multiColumnSorting').sort({ column: 0, sortOrder: 'desc' });
    const texts = (selector) => all(hot, selector).map((cell) => cell.textContent);
    expect(['[aria-readonly]', '[aria-invalid]', '[aria-sort=descending]'].map(texts)).to.eql([
      ['Apple'],
      ['many'],
      ['text'],
    ]);
  });

  it("points the nested grid's field at that grid, and at the cell with the present value", async () => {
    const hot = showcase();
    await POPUPS['nested grid'](hot);
    const field = hot.rootDocument.activeElement;
    expect([field.role, pointedAt(field, 'aria-controls').role]).to.eql(['combobox', 'grid']);
    expect(pointedAt(field, 'aria-activedescendant').textContent).to.equal('Banana');
  });
});

describe('a screen reader is told', () => {
  it('each step of a sort', async () => {
    const hot = showcase({ navigableHeaders: true });
    hot.selectCell(0, 0);
    await press('ArrowUp');
    for (const message of [/^Sorted by text.*ascending/, /^Sorted by text.*descending/, /^Not sorted/]) {
      await press('Enter');
      expect(announced(hot)).to.match(message);
    }
  });

  it('how many rows a filter leaves', async () => {
    const hot = showcase();
    const menu = await POPUPS['header menu with the filter form'](hot);
    await click(menu.querySelector('[role=option]'));
    await click(menu.querySelector('.ht-filter-confirm'));
    expect(announced(hot)).to.equal('Showing 4 of 5 rows');
  });

  for (const allowInvalid of [true, false]) {
    it(`why a slow validator ${allowInvalid ? 'marked' : 'refused'} a value`, async () => {
      const validator = async () => false;
      const hot = showcase({ cell: [{ row: 0, col: 0, validator, allowInvalid, invalidMessage: 'Not in season' }] });
      hot.selectCell(0, 0);
      await type('Quince\n');
      await until(() => announced(hot) === 'Not in season');
      expect((allowInvalid ? hot.getCell(0, 0) : hot.rootDocument.activeElement).ariaInvalid).to.equal('true');
    });
  }
});
