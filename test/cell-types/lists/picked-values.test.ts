import { expect } from '@open-wc/testing';
import { click, press, type } from '../../support/input.js';
import { listOf, optionNamed, optionsIn, reachable } from '../../support/lists.js';

const NEWPORTS = [
  { key: 1, value: 'Newport' },
  { key: 2, value: 'Newport' },
];
/** The key of the second is the label of the first. */
const CROSSED = [
  { key: 'a', value: 'b' },
  { key: 'b', value: 'c' },
];

async function pick(hot, label, nth = 0) {
  await press('Enter');
  await optionNamed(hot, label);
  await click(await reachable(optionsIn(hot).filter((option) => option.textContent === label)[nth]));
}

describe('a picked option is stored as it is', () => {
  for (const cellType of ['autocomplete', 'dropdown']) {
    it(`with the spaces around it, in ${cellType}`, async () => {
      const hot = listOf({ type: cellType, strict: true, allowInvalid: false, source: ['red', 'teal '] });
      await pick(hot, 'teal ');
      expect([hot.getDataAtCell(0, 0), hot.getCellMeta(0, 0).valid]).to.eql(['teal ', true]);
    });

    it(`when another has its label, in ${cellType}`, async () => {
      const hot = listOf({ type: cellType, source: NEWPORTS }, [1]);
      await pick(hot, 'Newport', 1);
      expect(hot.getDataAtCell(0, 0)).to.equal(2);
      await type('Newport');
      await press('Enter');
      expect(hot.getDataAtCell(0, 0)).to.equal(2);
    });

    it(`when its key is the text of the old value, in ${cellType}`, async () => {
      const hot = listOf({ type: cellType, source: CROSSED }, ['a']);
      await pick(hot, 'c');
      expect(hot.getDataAtCell(0, 0)).to.equal('b');
    });
  }

  it('when it is typed in full, while other typed text is trimmed', async () => {
    const hot = listOf({ type: 'autocomplete', source: ['teal', 'teal '] });
    await type('teal \nteal\n plum \n');
    expect(hot.getDataAtCol(0)).to.eql(['teal ', 'teal', 'plum']);
  });

  it('in a multiselect, when a search has only highlighted it', async () => {
    const hot = listOf({ type: 'multiselect', source: (_query, process) => process(['Korea, South', 'teal ']) });
    await type('kor');
    await press('Tab');
    hot.selectCell(1, 0);
    await type('te');
    await press('Tab');
    expect(hot.getDataAtCol(0)).to.eql([['Korea, South'], ['teal '], null]);
  });

  it('from a nested grid', async () => {
    const hot = listOf({ type: 'handsontable', handsontable: { data: [['red'], ['teal ']] } });
    await press('Enter', 'ArrowDown', 'ArrowDown', 'Enter');
    expect(hot.getDataAtCell(0, 0)).to.equal('teal ');
  });

  it('from a select', async () => {
    const hot = listOf({ type: 'select', source: ['teal', 'teal ', ...CROSSED] }, ['teal', 'a']);
    await press('Enter', 'ArrowDown', 'Enter', 'Enter', 'ArrowDown', 'Enter');
    expect(hot.getDataAtCol(0)).to.eql(['teal ', 'b']);
  });
});
