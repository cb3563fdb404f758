import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { sheetOf } from '../support/grid.js';
import { createUndrawn } from './undrawn.js';

const COLS = 2;
const amounts = fc.integer({ min: 1, max: 3 });

/** Each step changes the grid and a plain array of `{ cells, note }` in the same way. */
const STEPS = {
  write(hot, rows, row, amount) {
    hot.setDataAtCell(row, amount % COLS, `${row}:${amount}`);
    rows[row].cells[amount % COLS] = `${row}:${amount}`;
  },
  insert(hot, rows, row, amount) {
    hot.alter('insert_row_above', row, amount);
    rows.splice(row, 0, ...Array.from({ length: amount }, () => ({ cells: Array(COLS).fill(null) })));
  },
  remove(hot, rows, row, amount) {
    if (amount >= rows.length) return;
    hot.alter('remove_row', row, amount);
    rows.splice(row, amount);
  },
  note(hot, rows, row, amount) {
    hot.setCellMeta(row, 0, 'note', amount);
    rows[row].note = amount;
  },
  reverse(hot, rows) {
    const order = Int32Array.from(rows, (_, visual) => hot.toPhysicalRow(visual));
    hot.kit.rows.setOrder('moved', order.reverse());
    rows.reverse();
  },
};

describe('the model against a plain array', () => {
  for (const immutable of [false, true]) {
    it(`keeps values and cell meta on their records, with immutable: ${immutable}`, () => {
      const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(50), amounts), { maxLength: 10 });
      const agrees = (chosen) => {
        const data = sheetOf(4, COLS);
        const rows = sheetOf(4, COLS).map((cells) => ({ cells }));
        const hot = createUndrawn({ data, immutable, autoColumnSize: false });
        for (const [name, index, amount] of chosen) {
          STEPS[name](hot, rows, index % rows.length, amount);
          expect(hot.getData()).to.eql(rows.map(({ cells }) => cells));
          expect(rows.map((_, row) => hot.getCellMeta(row, 0).note)).to.eql(rows.map(({ note }) => note));
        }
        if (immutable) expect(data).to.eql(sheetOf(4, COLS));
      };
      fc.assert(fc.property(steps, agrees), { seed: 2, numRuns: 150 });
    });
  }
});
