import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { sheetOf } from '../support/grid.js';
import { createUndrawn } from './undrawn.js';

const STEPS = {
  write: (hot, index) => hot.setDataAtCell(index, index % 2, `new ${index}`),
  insertRows: (hot, index) => hot.alter('insert_row_below', index, 2),
  removeRow: (hot, index) => hot.alter('remove_row', index),
  insertColumn: (hot, index) => hot.alter('insert_col_start', index % 2),
  removeColumn: (hot, index) => hot.countCols() > 2 && hot.alter('remove_col', index % 2),
};

describe('the actions given to afterActions', () => {
  for (const immutable of [false, true]) {
    it(`undo and redo any work on ordered and filtered rows, with immutable: ${immutable}`, () => {
      const orders = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 });
      const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(5)), { maxLength: 8 });
      const isInvertible = (order, excluded, chosen) => {
        const hot = createUndrawn({ data: sheetOf(5, 3), immutable, undo: false, autoColumnSize: false });
        hot.kit.rows.setOrder('sorted', Int32Array.from(order));
        hot.kit.rows.setExcluded(Uint8Array.from(order, (_, source) => Number(source === excluded)));
        const shown = order.filter((source) => source !== excluded).map((source) => sheetOf(5, 3)[source]);
        expect(hot.getData()).to.eql(shown);

        const actions = [];
        const collect = (step) => void actions.push(...step);
        hot.addHook('afterActions', collect);
        for (const [name, index] of chosen) STEPS[name](hot, index);
        hot.removeHook('afterActions', collect);
        const worked = hot.getData();

        for (const action of actions.toReversed()) action.undo('UndoRedo.undo');
        expect(hot.getData()).to.eql(shown);
        expect(hot.getSourceData()).to.eql(sheetOf(5, 3));
        for (const action of actions) action.redo('UndoRedo.redo');
        expect(hot.getData()).to.eql(worked);
      };
      fc.assert(fc.property(orders, fc.nat(5), steps, isInvertible), { seed: 2, numRuns: 150 });
    });
  }
});
