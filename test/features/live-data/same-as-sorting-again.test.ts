import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { createGrid } from '../../support/grid.js';

const COLUMNS = [{ data: 'id' }, { data: 'mixed' }, { data: 'amount', type: 'numeric' }, { data: 'due', type: 'date' }];

const id = fc.nat(25);
const values = {
  mixed: fc.constantFrom(null, '', 'a', 'A', 'é', 'z', 'A9', 'A10', '1,200', 7, -0.5, true),
  amount: fc.constantFrom(null, 0, 1, 2, 3, -4, 2.5, 'none'),
  due: fc.constantFrom(null, '2024-01-01', '2024-02-29', '1999-12-31', 'soon'),
};
const whole = fc.record({ id, ...values });
const few = (item) => fc.array(item, { maxLength: 5 });
const transaction = fc.record({
  add: few(whole),
  update: few(fc.record({ id, ...values }, { requiredKeys: ['id'] })),
  remove: few(fc.record({ id })),
});
const level = fc.record({ column: fc.integer({ min: 1, max: 3 }), sortOrder: fc.constantFrom('asc', 'desc') });
const scene = fc.record({
  data: fc.uniqueArray(whole, { selector: (one) => one.id, minLength: 3, size: 'medium', maxLength: 20 }),
  sort: fc.uniqueArray(level, { selector: ({ column }) => column, maxLength: 3 }),
  sortEmptyCells: fc.boolean(),
  isMoved: fc.boolean(),
  immutable: fc.boolean(),
  least: fc.option(fc.integer({ min: -1, max: 2 })),
  transactions: fc.array(transaction, { minLength: 1, maxLength: 4 }),
});

/** A transaction on a plain array. */
function applied(data, { add, update, remove }) {
  const records = new Map(data.map((one) => [one.id, one]));
  for (const one of remove) records.delete(one.id);
  for (const one of add) records.set(one.id, { ...records.get(one.id), ...one });
  for (const one of update) if (records.has(one.id)) records.set(one.id, { ...records.get(one.id), ...one });
  return [...records.values()];
}

it('leaves the rows after any transactions as sorting and filtering them again would', () => {
  const grid = createGrid({ columns: COLUMNS, rowId: 'id', filters: true, manualRowMove: true });
  const { hot } = grid;
  // Some updates are for records that are not there.
  grid.addEventListener('hot-error', (event) => /no record has/.test(event.detail.error) && event.preventDefault());

  const property = fc.property(scene, ({ data, sort, sortEmptyCells, isMoved, immutable, least, transactions }) => {
    hot.updateSettings({ multiColumnSorting: { sortEmptyCells }, immutable });
    const [sorting, filters] = [hot.getPlugin('multiColumnSorting'), hot.getPlugin('filters')];
    const arrange = (levels, bound) => {
      sorting.sort(levels);
      filters.clearConditions();
      if (bound !== null) filters.addCondition(2, 'gte', [bound]);
      filters.filter();
    };
    arrange([], null);
    hot.loadData([]);
    hot.loadData(structuredClone(data));
    if (isMoved) hot.getPlugin('manualRowMove').moveRows([2], 0);
    arrange(sort, least);

    for (const one of transactions) hot.applyTransaction(structuredClone(one));
    expect(hot.data).to.deep.equal(transactions.reduce(applied, data));
    const followed = hot.getDataAtCol(0);
    arrange(sort, least);
    expect(followed).to.deep.equal(hot.getDataAtCol(0));
  });
  hot.batch(() => fc.assert(property, { seed: 18, numRuns: 300 }));
});
