import { expect } from '@open-wc/testing';
import { frames, record, textAt, until } from '../../support/grid.js';
import { press, type } from '../../support/input.js';
import { COUNTRIES, FRUIT, labelsIn, listOf, optionNamed } from '../../support/lists.js';

describe('the source of a list', () => {
  for (const [form, source] of Object.entries({
    'an array': COUNTRIES,
    'a promise': Promise.resolve(COUNTRIES),
    'a callback': (_query, process) => void setTimeout(() => process(COUNTRIES)),
    'an async function': async () => COUNTRIES,
  })) {
    it(`as ${form} shows labels, and stores a written label as its key`, async () => {
      const hot = listOf({ type: 'dropdown', source }, [1, null, null]);
      hot.populateFromArray(1, 0, [['Peru'], ['2']]);
      await until(() => textAt(hot, 0, 0) === 'France' && hot.getDataAtCell(2, 0));
      expect(hot.getDataAtCol(0)).to.eql([1, 3, 2]);
      const cell = hot.getCellMeta(1, 0);
      expect(cell.valueToText(3, cell)).to.equal('Peru');
    });
  }

  it('gives a multiselect text that reads back, commas and all', () => {
    const hot = listOf({ type: 'multiselect', source: COUNTRIES });
    const cell = hot.getCellMeta(0, 0);
    expect(cell.valueToText([3, 2], cell)).to.equal('Peru, "Korea, South"');
    hot.setDataAtCell(0, 0, 'Peru, "Korea, South"');
    expect(hot.getDataAtCell(0, 0)).to.eql([3, 2]);
  });

  it('is called with the cell as this', async () => {
    const hot = listOf({
      type: 'dropdown',
      source(_query, process) {
        process([`Row ${this.row}`]);
      },
    });
    await press('ArrowDown', 'Enter', 'ArrowDown', 'Enter');
    expect(hot.getDataAtCell(1, 0)).to.equal('Row 1');
  });

  it('is ignored when it answers a superseded query, a closed editor or a grid that is gone', async () => {
    const answers = {};
    const hot = listOf({
      type: 'autocomplete',
      filter: false,
      source: (query, process) => void (answers[query] = process),
    });
    await type('ab');
    answers.ab(['new']);
    await optionNamed(hot, 'new');
    answers.a(['old']);
    expect(labelsIn(hot)).to.eql(['new']);
    await press('c', 'Escape', 'x');
    answers.abc(['old']);
    expect(labelsIn(hot)).to.eql([]);
    hot.destroy();
    answers.x(['old']);
    answers[''](COUNTRIES);
    expect(labelsIn(hot)).to.eql([]);
  });

  it('does not put a late key over a newer value', () => {
    const answers = {};
    const hot = listOf({ type: 'dropdown', source: (query, process) => void (answers[query] = process) });
    hot.setDataAtCell(0, 0, 'Peru');
    hot.setDataAtCell(0, 0, 'France');
    answers.France(COUNTRIES);
    answers.Peru(COUNTRIES);
    expect(hot.getDataAtCell(0, 0)).to.equal(1);
  });

  it('is not read again however many cells are validated', () => {
    let reads = 0;
    const source = Array.from({ length: 1000 }, (_, key) => ({
      key,
      get value() {
        return (reads++, `L${key}`);
      },
    }));
    const hot = listOf({ type: 'dropdown', source });
    reads = 0;
    hot.populateFromArray(
      0,
      0,
      Array.from({ length: 500 }, (_, row) => [`L${row}`]),
    );
    expect([hot.getDataAtCell(499, 0), reads]).to.eql([499, 0]);
  });

  it('may be changed in place', async () => {
    const source = [...FRUIT];
    const hot = listOf({ type: 'dropdown', source });
    source[0] = 'Kiwi';
    await type('ki\n');
    expect([hot.getDataAtCell(0, 0), hot.getCellMeta(0, 0).valid]).to.eql(['Kiwi', true]);
  });

  it('does not redraw for ever when cells() makes it anew', async () => {
    let made = 0;
    listOf({ type: 'dropdown' }, [1], { cells: () => ({ source: ++made < 500 ? Promise.resolve(COUNTRIES) : [] }) });
    await frames();
    expect(made).to.be.below(100);
  });

  it('is reported when it fails, and the typed text is kept', async () => {
    const hot = listOf({ type: 'autocomplete', source: async (query) => (query ? 'oops' : []) });
    const errors = record(hot.rootElement, 'hot-error');
    await type('a');
    await until(() => hot.rootElement.textContent.includes('The list could not be loaded.'));
    await press('Enter');
    expect(errors[0].error.message).to.contain('source must be an array');
    expect(hot.getDataAtCell(0, 0)).to.equal('a');
  });
});
