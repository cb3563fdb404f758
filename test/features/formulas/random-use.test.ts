import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Calculator } from 'hot-grid/formulas';
import { col, edit, row, rows } from '../../formulas/random-sheets.js';
import { plain } from '../../formulas/support.js';
import { textAt } from '../../support/grid.js';
import { sheetWith } from './support.js';

const step = fc.oneof(
  { weight: 4, arbitrary: edit.map((one) => ['setDataAtCell', one.row, one.col, one.input]) },
  {
    weight: 2,
    arbitrary: fc.tuple(
      fc.constant('alter'),
      fc.constantFrom('insert_row_above', 'remove_row'),
      row,
      fc.integer({ min: 1, max: 3 }),
    ),
  },
  { weight: 1, arbitrary: fc.tuple(fc.constant('alter'), fc.constantFrom('insert_col_start', 'remove_col'), col) },
  { weight: 3, arbitrary: fc.constantFrom(['undo'], ['undo'], ['redo']) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('sort'), col) },
);

const rounded = (value) => (typeof value === 'number' ? Number(value.toPrecision(12)) : plain(value));

function expectFreshResults(hot, calculator) {
  const fresh = new Calculator();
  fresh.setSheet('S', hot.getSourceData());
  fresh.setSheet('Other', calculator.getSheet('Other'));
  const valuesOf = (valueAt) =>
    JSON.stringify(hot.getSourceData().map((line, r) => line.map((_, c) => rounded(valueAt(r, c)))));
  expect(valuesOf((r, c) => hot.kit.values.computed(r, c))).to.equal(valuesOf((r, c) => fresh.getValue('S', r, c)));
  expect(valuesOf((r, c) => calculator.getValue('Other', r, c))).to.equal(
    valuesOf((r, c) => fresh.getValue('Other', r, c)),
  );
  // What is on screen has kept up too.
  for (let r = 0; r < 8; r++) {
    for (let c = 0; c < hot.countCols(); c++)
      if (hot.getCell(r, c)) expect(textAt(hot, r, c)).to.equal(String(hot.getDataAtCell(r, c) ?? ''));
  }
}

describe('cell formulas under random edits, insertions, removals, sorts and undos', function () {
  this.timeout(120_000);

  it('have the results of a fresh calculator, and all come back when everything is undone', async () => {
    const property = fc.asyncProperty(
      rows,
      rows,
      fc.array(step, { minLength: 15, maxLength: 15 }),
      async (data, other, steps) => {
        const calculator = new Calculator();
        calculator.setSheet('Other', other);
        const hot = await sheetWith(structuredClone(data), {
          formulas: { calculator, sheet: 'S' },
          columnSorting: true,
        });
        for (const [method, ...args] of steps) {
          if (method !== 'sort') hot[method](...args);
          else if (args[0] < hot.countCols())
            hot.getPlugin('columnSorting').sort({ column: args[0], sortOrder: 'desc' });
          expectFreshResults(hot, calculator);
        }
        while (hot.isUndoAvailable()) hot.undo();
        expect([hot.getSourceData(), calculator.getSheet('Other')]).to.deep.equal([data, other]);
        expectFreshResults(hot, calculator);
        hot.destroy();
      },
    );
    await fc.assert(property, { seed: 1904, numRuns: 3, endOnFailure: true });
  });
});
