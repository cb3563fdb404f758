import { expect } from '@open-wc/testing';
import { createEngine, sheetOf } from '../support/grid.js';

describe('type in the cascade', () => {
  const toText = {
    cell: (hot) => hot.updateSettings({ cell: [{ row: 0, col: 0, type: 'text' }] }),
    'the result of cells': (hot) => hot.updateSettings({ cells: () => ({ type: 'text' }) }),
    'this in cells': (hot) =>
      hot.updateSettings({
        cells() {
          this.type = 'text';
        },
      }),
    setCellMeta: (hot) => hot.setCellMeta(0, 0, 'type', 'text'),
    'an assignment to getCellMeta': (hot) => (hot.getCellMeta(0, 0).type = 'text'),
  };
  for (const [level, change] of Object.entries(toText)) {
    it(`given by ${level} replaces all that the column's type brought`, () => {
      const hot = createEngine({ data: sheetOf(1, 2), columns: [{ type: 'numeric' }, { type: 'text' }] });
      expect(hot.getCellValidator(0, 0)).to.be.a('function');
      change(hot);
      expect(hot.getCellMeta(0, 0).validator).to.equal(undefined);
      expect(hot.getCellValidator(0, 0)).to.equal(undefined);
      expect(hot.getCellRenderer(0, 0)).to.equal(hot.getCellRenderer(0, 1));
    });
  }

  it('fills only what its own level leaves unset', () => {
    const validator = /x/;
    const hot = createEngine({
      data: sheetOf(1, 2),
      validator,
      columns: [{ type: 'numeric', validator }, { type: 'numeric' }],
    });
    expect(hot.getCellMeta(0, 0).validator).to.equal(validator);
    expect(hot.getCellMeta(0, 1).validator).not.to.equal(validator);
  });

  it("brings back the grid's own setting when it replaces a type that had hidden it", () => {
    const validator = /x/;
    const hot = createEngine({ data: sheetOf(1, 1), validator, columns: [{ type: 'numeric' }] });
    hot.setCellMeta(0, 0, 'type', 'text');
    expect(hot.getCellMeta(0, 0).validator).to.equal(validator);
  });
});
