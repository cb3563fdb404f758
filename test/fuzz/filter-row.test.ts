import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readCriteria, writeCriteria } from '../../src/features/filter-row/criteria.js';
import { excludedRows } from '../../src/features/filters/conditions.js';
import { jumble, longRuns, runs } from '../support/fuzz.mjs';
import { createLoadedGrid } from '../support/grid.js';

const TEXTS = ['tea', 'Tea 5', '>5', '=', '1..9', '""', '!', '5', '-1.5', ' ', '', null];
const NUMBERS = [5, 0, -1.5, 0.05, 15, 1500, 9, null];
const COLUMNS = [
  [{}, TEXTS],
  [{ type: 'numeric' }, NUMBERS],
  [{ type: 'numeric', locale: 'de-DE' }, NUMBERS],
  [{ type: 'numeric', numericFormat: { style: 'percent' } }, NUMBERS],
  [{ type: 'date', dateFormat: 'dd.MM.yyyy' }, ['05.03.2024', '01.01.2025', '31.12.1999', null]],
  [{ type: 'time', timeFormat: 'HH:mm' }, ['09:30', '15:00', null]],
];
const PIECES = [...'<>=!≠≥＞.,-%159 \u200f', '..', '""', 'tea', '05.03.2024', '2024-03-05', '9:30'];
const NAMES = 'empty not_empty eq neq gt gte lt lte between contains not_contains begins_with date_after'.split(' ');

describe("the filter row's notation", () => {
  let hot;
  const cols = fc.nat(COLUMNS.length - 1);
  const columnAt = (col) => hot.kit.columnProperties(col);
  const leftOutBy = (conditions, column) =>
    excludedRows(hot, [{ column, operation: 'conjunction', conditions }]).join('');

  /** A field that has no text for its conditions says "Filtered". */
  function expectTrueText(conditions, col) {
    const text = writeCriteria(conditions, columnAt(col));
    if (text === undefined) return;
    const readBack = readCriteria(text, columnAt(col));
    expect(readBack && leftOutBy(readBack, col), text).to.equal(leftOutBy(conditions, col));
  }

  beforeEach(async () => {
    const data = TEXTS.map((_, row) => COLUMNS.map(([, values]) => values[row % values.length]));
    ({ hot } = await createLoadedGrid({ data, columns: COLUMNS.map(([settings]) => settings), filters: true }));
  });

  it('reads any text, or refuses it in a column of numbers or times, and writes the same meaning back', () => {
    const check = (text, col) => {
      const conditions = readCriteria(text, columnAt(col));
      if (conditions) expectTrueText(conditions, col);
      else expect(col).to.be.above(0);
    };
    fc.assert(fc.property(jumble(PIECES, 4), cols, check), runs(3000));
  });

  it('shows no text for a condition of the menu that would mean another', () => {
    const values = fc.oneof(fc.constantFrom(...COLUMNS.flatMap(([, values]) => values)), jumble(PIECES, 2));
    const check = (name, args, col) => expectTrueText([{ name, args }], col);
    fc.assert(fc.property(fc.constantFrom(...NAMES), fc.tuple(values, values), cols, check), runs(3000));
  });

  it('reads a sign behind a mark of direction', () => {
    expect(readCriteria('\u200f>= 5', columnAt(1))).to.eql([{ name: 'gte', args: [5] }]);
  });

  it('takes no more than linear work', () => {
    const ends = ['', '>', '1..'].map((start) => [start, 'x']);
    for (const text of longRuns(['x', ' ', '1', '.', '\u200f'], ends)) {
      expect(readCriteria(text, columnAt(0))).to.have.length(1);
      expect(readCriteria(text, columnAt(3))).to.equal(undefined);
    }
  });
});
