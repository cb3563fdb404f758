import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Calculator } from 'hot-grid/formulas';
import { col, edit, row, rows } from './random-sheets.js';
import { plain } from './support.js';

const SHEETS = ['S', 'Other'];

const sheet = fc.constantFrom(...SHEETS);
const step = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(sheet, edit).map(([name, one]) => ['setCell', name, one.row, one.col, one.input]) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('getValue'), sheet, row, col) },
  {
    weight: 1,
    arbitrary: fc.tuple(fc.constantFrom('insertRows', 'removeRows'), sheet, row, fc.integer({ min: 1, max: 3 })),
  },
);

function resultsOf(calculator, isBackwards) {
  const places = SHEETS.flatMap((name) =>
    calculator.getSheet(name).flatMap((line, r) => line.map((_, c) => [name, r, c])),
  );
  if (isBackwards) places.toReversed().forEach((place) => calculator.getValue(...place));
  return places.map((place) => `${place}: ${JSON.stringify(plain(calculator.getValue(...place)))}`).join('\n');
}

describe('a calculator under random edits', function () {
  this.timeout(120_000);

  it('has the results of a fresh one that is read in the other order', () => {
    const property = fc.property(
      rows,
      rows,
      fc.array(fc.array(step, { maxLength: 4 }), { minLength: 8, maxLength: 8 }),
      (a, b, turns) => {
        const calculator = new Calculator();
        calculator.setSheet('S', a);
        calculator.setSheet('Other', b);
        for (const steps of turns) {
          for (const [method, ...args] of steps) calculator[method](...args);
          const fresh = new Calculator();
          for (const name of SHEETS) fresh.setSheet(name, calculator.getSheet(name));
          expect(resultsOf(calculator, false)).to.equal(resultsOf(fresh, true));
        }
      },
    );
    fc.assert(property, { seed: 1900, numRuns: 8, endOnFailure: true });
  });
});
