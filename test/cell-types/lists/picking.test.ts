import { expect } from '@open-wc/testing';
import { addToPage, textAt, until } from '../../support/grid.js';
import { click, doubleClick, press, type } from '../../support/input.js';
import {
  COUNTRIES,
  fieldOf,
  FRUIT,
  highlighted,
  labelsIn,
  listOf,
  optionNamed,
  optionsIn,
  reachable,
} from '../../support/lists.js';

describe('autocomplete', () => {
  it('filters, marks the match, and keeps free text unless an option is chosen', async () => {
    const hot = listOf({ type: 'autocomplete', source: FRUIT });
    await type('app');
    await optionNamed(hot, 'Apple');
    expect(labelsIn(hot)).to.eql(['Apple', 'Pineapple']);
    expect(optionsIn(hot).map((one) => one.querySelector('strong').textContent)).to.eql(['App', 'app']);
    await press('Enter', 'a', 'p', 'ArrowDown', 'ArrowDown', 'Enter');
    expect(hot.getDataAtCol(0)).to.eql(['app', 'Apricot', null]);
  });

  it('opens with a value that is far down the list in the middle of it', async () => {
    const source = Array.from({ length: 100 }, (_, index) => 'Item ' + index);
    const hot = listOf({ type: 'autocomplete', source, visibleRows: 5 }, ['Item 50']);
    await press('Enter');
    const option = await reachable(await optionNamed(hot, 'Item 50'));
    expect(option.offsetTop - option.parentNode.scrollTop).to.equal(2 * option.offsetHeight);
  });

  it('can match by case, sort, and show few rows', async () => {
    const settings = { filteringCaseSensitive: true, sortByRelevance: false, visibleRows: 1 };
    const hot = listOf({ type: 'autocomplete', source: FRUIT.toReversed(), ...settings });
    await type('A');
    const option = await optionNamed(hot, 'Apple');
    expect(labelsIn(hot)).to.eql(['Apple', 'Apricot']);
    expect(option.parentNode.clientHeight).to.equal(option.offsetHeight);
  });

  it('refuses other text under strict, and stays open', async () => {
    const hot = listOf({ type: 'autocomplete', source: FRUIT, strict: true, allowInvalid: false });
    await type('kiwi\n');
    expect([hot.getDataAtCell(0, 0), hot.kit.isEditing, fieldOf(hot).value]).to.eql([null, true, 'kiwi']);
  });
});

describe('dropdown', () => {
  it('is searched by what is typed after the mouse opened it', async () => {
    const hot = listOf({ type: 'dropdown', source: FRUIT }, ['Apple']);
    await doubleClick(hot.getCell(0, 0));
    await type('gra\n');
    expect(hot.getDataAtCell(0, 0)).to.equal('Grape');
  });

  it('lists an option that was replaced in its array since it last opened', async () => {
    const source = [...FRUIT];
    const hot = listOf({ type: 'dropdown', source }, ['Apple']);
    await press('Enter', 'Escape');
    source[2] = 'Cherry';
    await type('che\n');
    expect(hot.getDataAtCell(0, 0)).to.equal('Cherry');
  });

  it('opens by one click on the arrow, at the present value, and stores the clicked key', async () => {
    const hot = listOf({ type: 'dropdown', source: COUNTRIES }, [1, 3]);
    await click(hot.getCell(1, 0).querySelector('.htAutocompleteArrow'));
    const option = await reachable(await optionNamed(hot, 'Korea, South'));
    expect(highlighted(hot).textContent).to.equal('Peru');
    await click(option);
    expect([hot.getDataAtCell(1, 0), textAt(hot, 1, 0), hot.kit.isEditing]).to.eql([2, 'Korea, South', false]);
  });

  it('has no arrow when it is read-only', () => {
    const hot = listOf({ type: 'dropdown', source: FRUIT, readOnly: true });
    expect(hot.getCell(0, 0).children).to.have.length(0);
  });

  it('is as wide as its longest label without trimDropdown', async () => {
    const label = 'A label that is a good deal wider than its cell';
    const hot = listOf({ type: 'dropdown', source: ['a', label], trimDropdown: false });
    await press('Enter');
    const option = await optionNamed(hot, label);
    expect(option.offsetWidth).to.be.above(200).and.equal(option.scrollWidth);
  });

  it('takes keys 2 ms apart, row after row', async () => {
    const hot = listOf({ type: 'dropdown', source: FRUIT }, [null, null, null, null]);
    await type('ban\nGrape\nkiwi\npine\n', 2);
    expect(hot.getDataAtCol(0)).to.eql(['Banana', 'Grape', 'kiwi', 'Pineapple']);
    expect(hot.getCell(2, 0).title).to.equal('"kiwi" is not in the list.');
  });

  it('can be reached whole from a clipped one-row grid at the edge of the window', async () => {
    const box = addToPage('<div style="position:fixed;bottom:0;right:0;overflow:hidden"></div>');
    const hot = listOf({ type: 'dropdown', source: FRUIT }, [null], { width: 170, height: 62 }, box);
    await press('Enter');
    for (const label of FRUIT) await reachable(await optionNamed(hot, label));
    await click(await optionNamed(hot, 'Pineapple'));
    expect(hot.getDataAtCell(0, 0)).to.equal('Pineapple');
  });

  it('is on top in a modal dialog, where the first Escape closes only the editor', async () => {
    const dialog = addToPage('<dialog></dialog>');
    dialog.showModal();
    const hot = listOf({ type: 'dropdown', source: FRUIT }, [null], { height: 62 }, dialog);
    await type('gr');
    await reachable(await optionNamed(hot, 'Pineapple'));
    expect(highlighted(hot).textContent).to.equal('Grape');
    await press('Escape');
    expect([dialog.open, hot.kit.isEditing, hot.getDataAtCell(0, 0)]).to.eql([true, false, null]);
  });

  for (const length of [100_000, 300_000]) {
    it(`opens, scrolls and searches ${length} options without drawing them all`, async () => {
      const source = Array.from({ length }, (_, index) => `Item ${index}`);
      const hot = listOf({ type: 'dropdown', source, filter: true });
      await press('Enter');
      const list = (await optionNamed(hot, 'Item 0')).parentNode;
      list.scrollTop = list.scrollHeight;
      await reachable(await optionNamed(hot, source.at(-1)));
      expect(optionsIn(hot).length).to.be.below(25);
      await type('m 99998');
      await until(() => labelsIn(hot).length === 1);
      await press('Enter');
      expect(hot.getDataAtCell(0, 0)).to.equal('Item 99998');
    });
  }
});

describe('multiselect', () => {
  it('ticks by click, Space and search, and unticks by Backspace', async () => {
    const hot = listOf({ type: 'multiselect', source: FRUIT }, [['Grape'], null]);
    await press('Enter');
    await click(await reachable(await optionNamed(hot, 'Apple')));
    await press('ArrowDown', ' ', 'Backspace');
    await type('ban\n\n');
    expect(hot.getDataAtCell(0, 0)).to.eql(['Grape', 'Apple', 'Banana']);
    expect(textAt(hot, 0, 0)).to.equal('Grape, Apple, Banana');
  });

  it('leaves an untouched or cancelled value as it was', async () => {
    const value = [3, 1];
    const hot = listOf({ type: 'multiselect', source: COUNTRIES }, [value]);
    await press('Enter', 'Enter', 'Enter', ' ', 'Escape');
    expect(hot.getDataAtCell(0, 0)).to.equal(value).and.eql([3, 1]);
  });

  it('keeps and marks typed text that is no option', async () => {
    const hot = listOf({ type: 'multiselect', source: COUNTRIES });
    await type('Peru, Mars\n');
    expect([hot.getDataAtCell(0, 0), hot.getCellMeta(0, 0).valid]).to.eql([[3, 'Mars'], false]);
  });
});

describe('handsontable', () => {
  const data = [
    { make: 'Saab', land: 'Sweden' },
    { make: 'Fiat', land: 'Italy' },
  ];

  it('picks a row by the arrow keys, through getValue, and still takes typed text', async () => {
    const hot = listOf({ type: 'handsontable', handsontable: { data, getValue: 'land' } });
    await press('Enter', 'ArrowDown', 'ArrowDown', 'Enter', 'Enter', 'ArrowDown', 'x', 'Enter');
    expect(hot.getDataAtCol(0)).to.eql(['Italy', 'x', null]);
  });

  it('picks a cell by a click, and gives the keys back to the grid', async () => {
    const hot = listOf({ type: 'handsontable', handsontable: { data, colHeaders: true } });
    await press('Enter');
    const picker = hot.getActiveEditor().htEditor;
    await click(await reachable(picker.getCell(0, 1)));
    await press('ArrowDown');
    expect([hot.getDataAtCell(0, 0), picker.isDestroyed, hot.getSelectedLast()[0]]).to.eql(['Sweden', true, 1]);
  });
});
