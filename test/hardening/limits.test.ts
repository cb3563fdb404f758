import { expect } from '@open-wc/testing';
import { readTable } from 'hot-grid/csv';
import { announced } from '../support/accessibility.js';
import { createGrid, record, sheetOf, until } from '../support/grid.js';
import { press, type } from '../support/input.js';

const ROWS = 'the limit is 10,000,000 rows';
const COLUMNS = 'the limit is 16,384 columns';
const CELLS = 'the limit is 5,000,000 cells';
const BYTES = 'the limit is 268,435,456 bytes';

const wide = (length) => new Array(length).fill('x');
const stateOf = (hot) =>
  JSON.stringify([hot.getData(), hot.getSettings(), hot.getPlugin('undoRedo').isUndoAvailable()]);

describe('a call that goes past a limit', () => {
  const CALLS = [
    ['new data', ROWS, (hot) => hot.loadData(new Array(10_000_001))],
    ['wide data', COLUMNS, (hot) => hot.updateData([wide(16_385)])],
    ['data among other settings', COLUMNS, (hot) => hot.updateSettings({ readOnly: true, data: [wide(16_385)] })],
    ['columns', COLUMNS, (hot) => hot.updateSettings({ columns: wide(16_385).map(() => ({})) })],
    ['minRows', ROWS, (hot) => hot.updateSettings({ minRows: 10_000_001 })],
    ['minCols', COLUMNS, (hot) => hot.updateSettings({ minCols: 16_385 })],
    ['minSpareRows', ROWS, (hot) => hot.updateSettings({ readOnly: true, minSpareRows: 9_999_999 })],
    ['minSpareCols', COLUMNS, (hot) => hot.updateSettings({ data: [wide(16_384)], minSpareCols: 1 })],
    ['inserted rows', ROWS, (hot) => hot.alter('insert_row_below', 0, 9_999_998)],
    ['inserted columns', COLUMNS, (hot) => hot.alter('insert_col_end', 0, 16_382)],
    ['a write far down', ROWS, (hot) => hot.setDataAtCell([0, 10_000_000].map((row) => [row, 0, 'x']))],
    ['a write far across', COLUMNS, (hot) => hot.setDataAtCell([0, 16_384].map((col) => [0, col, 'x']))],
    ['a large area', CELLS, (hot) => hot.populateFromArray(0, 0, [['x']], 2_000_000, 2)],
    ['a wide paste', COLUMNS, (hot) => hot.getPlugin('copyPaste').paste(wide(16_385).join('\t'))],
    ['a ragged paste', CELLS, (hot) => hot.getPlugin('copyPaste').paste(wide(5001).join('\t') + '\nx'.repeat(1000))],
  ];
  for (const [what, limit, call] of CALLS) {
    it(`is refused by name, and changes nothing: ${what}`, () => {
      const { hot } = createGrid({ data: sheetOf(3, 3) });
      hot.selectCell(0, 0);
      const before = stateOf(hot);
      expect(() => call(hot)).to.throw(RangeError, limit);
      expect(stateOf(hot)).to.equal(before);
    });
  }

  it('is not made by spare columns, which stop at the limit', () => {
    const { hot } = createGrid({ data: [wide(16_383)], minSpareCols: 1, colWidths: 50 });
    const changes = record(hot.rootElement, 'hot-change');
    hot.setDataAtCell(0, 16_383, 'last');
    expect([hot.countCols(), hot.getDataAtCell(0, 16_383), changes.length]).to.eql([16_384, 'last', 1]);
  });
});

describe('a selection of more cells than the limit', () => {
  const ACTIONS = {
    Delete: () => press('Delete'),
    copy: () => press('Control+c'),
    cut: () => press('Control+x'),
    'fill down': () => press('Control+d'),
    'fill across': () => press('Control+r'),
    'filling with typed text': () => type('x').then(() => press('Control+Enter')),
    'extending it by the fill handle': (hot) => {
      hot.selectCell(0, 0, 5998, 999);
      hot.getPlugin('autofill').fillTo(5999, 999);
    },
    paste: async (hot) => {
      hot.selectCell(0, 0);
      await press('Control+c', 'Control+a', 'Control+v');
    },
  };
  for (const [name, act] of Object.entries(ACTIONS)) {
    it(`refuses ${name} by name, before it looks at the cells`, async () => {
      const line = wide(1000);
      let looks = 0;
      const cells = () => {
        if (++looks > 50_000) throw new Error('It went through the cells.');
        return {};
      };
      const grid = createGrid({ data: new Array(6000).fill(line), colWidths: 80, cells });
      const [errors, changes] = [record(grid, 'hot-error'), record(grid, 'hot-change')];
      grid.hot.selectCell(0, 0);
      await press('Control+a');
      await act(grid.hot);
      expect(errors.map(({ error }) => error.message).join()).to.contain(CELLS);
      expect([changes, line]).to.eql([[], wide(1000)]);

      const notice = await until(() => grid.querySelector('.ht-notice'));
      const text = 'Too many cells at once. The limit is 5,000,000.';
      expect([notice.checkVisibility(), notice.textContent, announced(grid.hot)]).to.eql([true, text, text]);
      await press('ArrowDown');
      expect(notice.isConnected).to.equal(false);
    });
  }
});

describe('a file past a limit', () => {
  it('is refused unread, and the old data stays', async () => {
    const grid = createGrid({ data: sheetOf(1, 2) });
    const errors = record(grid, 'hot-error');
    const megabyte = new Blob([new Uint8Array(1024 * 1024)]);
    const file = new Blob(new Array(257).fill(megabyte));
    file.arrayBuffer = () => expect.fail('It was read.');
    grid.loadFile(file).catch(() => {});
    await until(() => errors.length);
    expect(errors[0].error.message).to.contain(BYTES);
    expect(grid.hot.getData()).to.eql([['A1', 'B1']]);
  });

  it('is refused for its columns', async () => {
    const error = await readTable(`${wide(16_385)}\n${wide(16_385)}`).catch((cause) => cause);
    expect(error.message).to.contain(COLUMNS);
  });
});
