import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { createGrid } from '../support/grid.js';

const table = () => Array.from({ length: 7 }, (_, row) => [`r${row}`, (row * 5) % 7, 'xyz'[row % 3], row % 2 === 0]);
const objects = () => table().map(([name, size, kind, done]) => ({ name, size, about: { kind }, done }));
const columns = [
  { data: 'name' },
  { data: 'size', type: 'numeric' },
  { data: 'about.kind' },
  { data: 'done', type: 'checkbox' },
];
const FEATURES = { multiColumnSorting: true, filters: true, manualRowMove: true, manualColumnMove: true };
const TABLES = {
  arrays: () => ({ data: table(), colHeaders: ['Name', 'Size', 'Kind', 'Done'] }),
  'arrays with a spare row and column': () => ({ data: table(), minSpareRows: 1, minSpareCols: 1 }),
  objects: () => ({ data: objects(), columns }),
  'frozen objects': () => ({ data: Object.freeze(objects().map(Object.freeze)), columns }),
};

const filters = (hot) => hot.getPlugin('filters');
const altersColumns = (hot) => !hot.getSettings().columns;
const select = (hot, { row, col, amount }) =>
  hot.selectCell(row, col, Math.min(row + amount, hot.countRows()) - 1, col, false, false);

/** They change only what is shown, and are no part of the history. */
const VIEWS = {
  sort: (hot, { col, amount }) =>
    hot.getPlugin('multiColumnSorting').sort({ column: col, sortOrder: amount % 2 ? 'asc' : 'desc' }),
  unsort: (hot) => hot.getPlugin('multiColumnSorting').clearSort(),
  filter(hot, { row, col }) {
    filters(hot).addCondition(col, 'neq', [hot.getDataAtCell(row, col) ?? 'x']);
    filters(hot).filter();
  },
  unfilter(hot) {
    filters(hot).clearConditions();
    filters(hot).filter();
  },
};

const CHANGES = {
  edit: (hot, { row, col, value }) => hot.setDataAtCell(row, col, value),
  paste(hot, at) {
    select(hot, at);
    hot.getPlugin('copyPaste').paste(`${at.value}\t7\n`.repeat(at.amount));
  },
  fill(hot, at) {
    select(hot, at);
    hot.getPlugin('autofill').fillTo(at.to % hot.countRows(), at.col);
  },
  insertAbove: (hot, { row, amount }) => hot.alter('insert_row_above', row, amount),
  insertBelow: (hot, { row, amount }) => hot.alter('insert_row_below', row, amount),
  removeRows: (hot, { row, amount }) => hot.alter('remove_row', row, amount),
  insertColumn: (hot, { col }) => altersColumns(hot) && hot.alter('insert_col_end', col),
  removeColumn: (hot, { col }) => altersColumns(hot) && hot.countCols() > 1 && hot.alter('remove_col', col),
  moveRows: (hot, { row, amount, to }) => hot.getPlugin('manualRowMove').moveRows([row, amount], to % hot.countRows()),
  moveColumn: (hot, { col, to }) => hot.getPlugin('manualColumnMove').moveColumn(col, to % hot.countCols()),
};

const stepOf = (actions) =>
  fc.record({
    name: fc.constantFrom(...Object.keys(actions)),
    row: fc.nat(20),
    col: fc.nat(8),
    to: fc.nat(20),
    amount: fc.integer({ min: 1, max: 3 }),
    value: fc.constantFrom('new', 12, '3', null),
  });

function perform(hot, step) {
  if (!hot.countRows()) VIEWS.unfilter(hot);
  if (!hot.countRows()) return hot.alter('insert_row_above');
  ({ ...VIEWS, ...CHANGES })[step.name](hot, {
    ...step,
    row: step.row % hot.countRows(),
    col: step.col % hot.countCols(),
  });
}

/** The filled cells and their settings, by source place and by the place that moves gave them. */
function stateOf(hot) {
  const { rows, cols } = hot.kit;
  const placeIn = (axis, source) => `${source}>${axis.getOrder('moved')?.indexOf(source) ?? source}`;
  const cells = hot.data.flatMap((record, row) =>
    Array.from({ length: cols.sourceCount }, (_, col) => {
      const value = hot.kit.reader(col)(record) ?? '';
      const { className } = hot.kit.cellProperties(row, col);
      return value === '' && !className
        ? []
        : [placeIn(rows, row), placeIn(cols, col), JSON.stringify(value), className];
    }),
  );
  return [hot.getSettings().colHeaders, ...cells].join('|').replace(/\|+/g, '|').replace(/\|$/, '');
}

describe('the history of random work', function () {
  this.timeout(120_000);

  it('has no row added behind its back by a write that alters nothing', () => {
    const { hot } = createGrid({ ...FEATURES, data: [['a']], minSpareRows: 1 });
    hot.getPlugin('manualRowMove').moveRow(1, 0);
    hot.setDataAtCell(1, 0, 'a');
    hot.undo();
    expect(hot.getData()).to.eql([['a'], [null]]);
  });

  for (const [kind, settingsOf] of Object.entries(TABLES)) {
    it(`is undone and redone step by step under any sort and filter, for ${kind}`, () => {
      const check = (steps, views) => {
        const grid = createGrid({ ...FEATURES, ...settingsOf(), height: 60, width: 120, colWidths: 60 });
        const { hot } = grid;
        const history = hot.getPlugin('undoRedo');
        hot.setCellMeta(2, 1, 'className', 'late');
        const [original, states] = [hot.getData(), [stateOf(hot)]];
        let count = 0;
        const counter = (actions) => void (count += Number(actions.some(({ source }) => source !== 'auto')));
        hot.addHook('afterActions', counter);
        for (const step of steps) {
          perform(hot, step);
          if (count === states.length) states.push(stateOf(hot));
          else expect([count, stateOf(hot)], step.name).to.eql([states.length - 1, states.at(-1)]);
        }
        hot.removeHook('afterActions', counter);

        const replay = (action, expected) =>
          expected.forEach((state, index) => {
            if (views[index] && hot.countRows()) perform(hot, views[index]);
            history[action]();
            expect(stateOf(hot), `${action} ${index + 1}`).to.equal(state);
          });
        replay('undo', states.toReversed().slice(1));
        expect(history.isUndoAvailable()).to.equal(false);
        VIEWS.unfilter(hot);
        VIEWS.unsort(hot);
        expect(hot.getData()).to.eql(original);
        replay('redo', states.slice(1));
        expect(history.isRedoAvailable()).to.equal(false);
        grid.remove();
      };
      const steps = fc.array(stepOf({ ...VIEWS, ...CHANGES }), { maxLength: 16, size: 'max' });
      const views = fc.array(fc.option(stepOf(VIEWS), { freq: 2 }));
      fc.assert(fc.property(steps, views, check), { seed: 5, numRuns: 40, includeErrorInReport: true });
    });
  }
});
