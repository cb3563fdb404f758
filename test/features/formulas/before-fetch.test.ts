// The first grid of this file is the one that fetches the feature, so the file has a single test.
import { expect } from '@open-wc/testing';
import { hasPlugin } from 'hot-grid/plugins';
import { createEngine } from '../../support/grid.js';

/** Makes two grids and writes to them at once. The result tells what came of that. */
function writeAtOnce() {
  const changes = [];
  const inColumn = createEngine({
    data: [{ price: 2 }, { price: 3 }],
    columns: [{ data: 'price' }, { data: 'double', formula: '[price] * 2' }],
    afterChange: (list) => void changes.push(...(list ?? [])),
  });
  inColumn.setDataAtCell(0, 1, 99);
  inColumn.setDataAtRowProp(1, 'double', 99);
  inColumn.populateFromArray(0, 0, [[5, 99]]);

  const inCell = createEngine({ data: [[1, 2]], formulas: true, type: 'numeric', allowInvalid: false });
  inCell.setDataAtCell(0, 1, '=A1+10');

  return async () => {
    await Promise.all([inColumn.kit.features.ready, inCell.kit.features.ready]);
    return { records: inColumn.data, changes, results: [inColumn.getDataAtCol(1), inCell.getDataAtRow(0)] };
  };
}

describe('a write that comes before formulas have been fetched', () => {
  it('does what it does afterwards', async () => {
    const expected = {
      records: [{ price: 5 }, { price: 3 }],
      changes: [[0, 'price', 2, 5]],
      results: [
        [10, 6],
        [1, 11],
      ],
    };
    for (const isFetched of [false, true]) {
      const outcome = writeAtOnce();
      expect(hasPlugin('formulas')).to.equal(isFetched);
      expect(await outcome()).to.eql(expected);
    }
  });
});
