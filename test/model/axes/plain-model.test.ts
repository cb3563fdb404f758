import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Gaps } from '../../../src/model/axes/gaps.js';
import { createUndrawn } from '../undrawn.js';

/** The same table in arrays of records. `moved` and `sorted` are orders, and `out` has those that the filter drops. */
class PlainTable {
  sorted = null;
  out = new Set();
  /** The orders before each step that can be undone. */
  history = [];

  constructor(records) {
    this.moved = [...records];
  }

  get shown() {
    return (this.sorted ?? this.moved).filter((record) => !this.out.has(record));
  }

  /** The ids of the even numbers under a row for them, then those of the odd ones. */
  get outlined() {
    return ['even', 'odd'].flatMap((kind) => [
      kind,
      ...this.shown.filter((record) => kindOf(record) === kind).map(({ id }) => id),
    ]);
  }

  change(step) {
    const before = { moved: [...this.moved], sorted: this.sorted && [...this.sorted] };
    step();
    this.history.push(before);
  }
}

const kindOf = ({ number }) => (number % 2 ? 'odd' : 'even');
const place = fc.nat(40);
const step = fc.oneof(
  fc.record({ name: fc.constant('sort'), sign: fc.constantFrom(1, -1, 0) }),
  fc.record({ name: fc.constant('filter'), least: fc.nat(6) }),
  fc.record({ name: fc.constantFrom('move', 'insert', 'remove', 'undo', 'undo'), from: place, to: place }),
);

function play(numbers, steps) {
  let lastId = 0;
  const recordOf = (number) => ({ id: ++lastId, number });
  const records = numbers.map(recordOf);
  const model = new PlainTable(records);
  const hot = createUndrawn({
    data: [...records],
    columns: [{ data: 'id' }, { data: 'number', type: 'numeric' }],
    dataSchema: () => recordOf(lastId % 10),
    columnSorting: true,
    filters: true,
    manualRowMove: true,
  });
  const orders = () => [model.moved, model.sorted].filter(Boolean);

  const ACTIONS = {
    sort({ sign }) {
      hot.getPlugin('columnSorting').sort(sign ? { column: 1, sortOrder: sign > 0 ? 'asc' : 'desc' } : []);
      model.sorted = sign ? model.moved.toSorted((a, b) => sign * (a.number - b.number)) : null;
      // Where a record returns to under another sort is the subject of the history's own tests.
      hot.clearUndo();
      model.history = [];
    },
    filter({ least }) {
      const filters = hot.getPlugin('filters');
      filters.clearConditions();
      if (least) filters.addCondition(1, 'gte', [least]);
      filters.filter();
      model.out = new Set(model.moved.filter(({ number }) => number < least));
    },
    move({ from, to }) {
      const { shown } = model;
      if (!hot.getPlugin('manualRowMove').moveRow(from, to)) return void expect(from).to.equal(to);
      model.change(() => {
        const order = model.sorted ?? model.moved;
        const others = shown.toSpliced(from, 1);
        order.splice(order.indexOf(shown[from]), 1);
        order.splice(to < others.length ? order.indexOf(others[to]) : order.indexOf(others.at(-1)) + 1, 0, shown[from]);
      });
    },
    insert({ from }) {
      const neighbour = model.shown[from];
      hot.alter('insert_row_above', from);
      const added = hot.data.find(({ id }) => id === lastId);
      model.change(() => orders().forEach((order) => order.splice(order.indexOf(neighbour), 0, added)));
    },
    remove({ from }) {
      const record = model.shown[from];
      hot.alter('remove_row', from);
      model.change(() => orders().forEach((order) => order.splice(order.indexOf(record), 1)));
    },
    undo() {
      hot.undo();
      Object.assign(model, model.history.pop());
    },
  };

  for (const { name, ...given } of steps) {
    const { length } = model.shown;
    if (!length && ['move', 'insert', 'remove'].includes(name)) continue;
    ACTIONS[name]({ ...given, from: given.from % length, to: given.to % length });
    expect(hot.getDataAtCol(0)).to.eql(model.shown.map(({ id }) => id));
  }

  const run = (rows, add) =>
    ['even', 'odd'].flatMap((kind) => [
      add({ key: kind, value: () => kind }),
      ...rows.filter((row) => kindOf(hot.data[row]) === kind),
    ]);
  hot.kit.rows.addStage({ place: 'outline', run });
  for (const { name, ...given } of steps.filter(({ name }) => ['sort', 'filter', 'undo'].includes(name)).reverse()) {
    ACTIONS[name](given);
    expect(hot.getDataAtCol(0)).to.eql(model.outlined);
    for (let row = 0; row < hot.countRows(); row++)
      expect(hot.kit.rows.toVisual(hot.kit.rows.toSource(row))).to.equal(row);
  }
  hot.destroy();
}

describe('the rows, beside a plain model', () => {
  it('agree through random sorts, filters, moves, insertions, removals and undos', () => {
    const numbers = fc.array(fc.nat(9), { minLength: 1, maxLength: 8 });
    fc.assert(fc.property(numbers, fc.array(step, { minLength: 5, maxLength: 25 }), play), { seed: 15, numRuns: 200 });
  });

  it('agree on which indexes are in gaps', () => {
    fc.assert(
      fc.property(fc.uniqueArray(fc.nat(30)), fc.option(fc.array(fc.tuple(fc.nat(35), fc.nat(9)))), (hidden, pages) => {
        const drawn = pages?.map(([start, length]) => [start, start + length]);
        const gaps = new Gaps(
          hidden.toSorted((a, b) => a - b),
          drawn,
          31,
        );
        const isOffPage = (index) => drawn && !drawn.some(([start, end]) => index >= start && index < end);
        const indexes = [...Array(31).keys()].filter((index) => hidden.includes(index) || isOffPage(index));
        const skip = (index, by) => (indexes.includes(index) ? skip(index + by, by) : index);
        for (let index = 0; index < 33; index++) {
          expect([gaps.has(index), gaps.countBelow(index)]).to.eql([
            indexes.includes(index),
            indexes.filter((one) => one < index).length,
          ]);
          expect([gaps.skip(index, 1), gaps.skip(index, -1)]).to.eql([skip(index, 1), skip(index, -1)]);
        }
      }),
      { seed: 15 },
    );
  });
});
