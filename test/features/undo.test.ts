import { expect } from '@open-wc/testing';
import { createGrid, record, sheetOf, until } from '../support/grid.js';
import { press, type } from '../support/input.js';

describe('undo', () => {
  const WAYS = {
    typing: async () => (await type('bad'), press('Control+Enter')),
    paste: (hot) => hot.getPlugin('copyPaste').paste('bad'),
    fill: (hot) => (hot.selectCell(3, 0), hot.getPlugin('autofill').fillTo(0, 0)),
    cut: () => press('Control+x'),
    delete: () => press('Delete'),
  };
  for (const [way, act] of Object.entries(WAYS)) {
    it(`${way} respects read-only, validates, raises one event and undoes in one step`, async () => {
      const data = () => [['ok'], ['ok'], ['ok'], ['bad']];
      const element = createGrid({
        data: data(),
        validator: /ok/,
        allowEmpty: false,
        cell: [{ row: 1, col: 0, readOnly: true }],
      });
      const { hot } = element;
      const events = record(element, 'hot-change');
      const validity = () => [0, 2].map((row) => hot.getCellMeta(row, 0).valid);
      hot.selectCell(0, 0, 2, 0);
      await act(hot);
      expect(events.map(({ changes }) => changes.map(({ row }) => row))).to.eql([[0, 2]]);
      expect(validity()).to.eql([false, false]);
      await press('Control+z');
      expect([hot.getData(), validity(), hot.isUndoAvailable()]).to.eql([data(), [true, true], false]);
    });
  }

  it('redoes by both keys, selects what changed, and forgets the undone after a new edit', async () => {
    const { hot } = createGrid({ data: sheetOf(3, 2) });
    hot.setDataAtCell(2, 1, 'x');
    hot.alter('remove_row', 0);
    hot.selectCell(0, 0);
    await press('Control+z', 'Control+z');
    expect([hot.getData(), hot.getSelected()]).to.eql([sheetOf(3, 2), [[2, 1, 2, 1]]]);
    await press('Control+y', 'Control+Shift+Z');
    expect(hot.getData()).to.eql([
      ['A2', 'B2'],
      ['A3', 'x'],
    ]);
    hot.undo();
    hot.setDataAtCell(0, 0, 'y');
    expect(hot.isRedoAvailable()).to.equal(false);
  });

  it('takes a spare row away with the edit that caused it', () => {
    const { hot } = createGrid({ data: [['a']], minSpareRows: 1 });
    expect(hot.isUndoAvailable()).to.equal(false);
    hot.setDataAtCell(1, 0, 'b');
    hot.undo();
    expect(hot.getData()).to.eql([['a'], [null]]);
  });

  it('undoes through a slow validator without recording that as a step', async () => {
    const { hot } = createGrid({ data: [['a']], validator: async () => true });
    hot.setDataAtCell(0, 0, 'b');
    await until(() => hot.getDataAtCell(0, 0) === 'b');
    hot.undo();
    await until(() => hot.getDataAtCell(0, 0) === 'a');
    expect([hot.isUndoAvailable(), hot.isRedoAvailable()]).to.eql([false, true]);
  });

  it('keeps its history while new data has the same records, and no longer', () => {
    const { hot } = createGrid({
      data: [
        { id: 1, n: 0 },
        { id: 2, n: 0 },
      ],
      rowId: 'id',
      immutable: true,
    });
    hot.setDataAtRowProp([[0, 'n', 5]]);
    hot.updateData(structuredClone(hot.data));
    hot.undo();
    expect(hot.data[0].n).to.equal(0);
    hot.updateData(hot.data.toReversed());
    hot.redo();
    expect(hot.data.map(({ n }) => n)).to.eql([0, 5]);
    hot.updateData([{ id: 3, n: 0 }]);
    expect(hot.isUndoAvailable()).to.equal(false);
  });

  it('can be stopped by a hook, and turned off', () => {
    const { hot } = createGrid({ data: [['a']], beforeUndo: ({ actionType }) => actionType !== 'change' });
    hot.setDataAtCell(0, 0, 'b');
    hot.undo();
    expect([hot.getDataAtCell(0, 0), hot.isUndoAvailable()]).to.eql(['b', true]);
    hot.updateSettings({ undo: false });
    expect(hot.isUndoAvailable()).to.equal(false);
  });
});
