import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { createUndrawn } from '../../model/undrawn.js';
import { filter, frozen, outlineOf, sort } from './support.js';

const PROPS = ['a', 'b', 'n'];
const AGGREGATES = {
  sum: (numbers) => (numbers.length ? numbers.reduce((sum, one) => sum + one) : null),
  avg: (numbers) => (numbers.length ? AGGREGATES.sum(numbers) / numbers.length : null),
  min: (numbers) => (numbers.length ? Math.min(...numbers) : null),
  max: (numbers) => (numbers.length ? Math.max(...numbers) : null),
  count: (numbers) => numbers.length,
};

/** Blanks come last in both directions. */
const compare = (a, b, sign = 1) =>
  a === null || b === null ? Number(a === null) - Number(b === null) : sign * (a - b);

/** The table in plain arrays, with everything worked out afresh at each question. */
class PlainTable {
  /** Ids in the order of the last sort, which edits do not disturb. */
  order;
  sort = null;
  out = new Set();
  closed = new Set();
  history = [];

  constructor(records, aggregate) {
    this.records = structuredClone(records);
    this.order = records.map(({ id }) => id);
    this.total = (some) => AGGREGATES[aggregate](some.map(({ n }) => n).filter((n) => n !== null));
  }

  get ordered() {
    return this.order.flatMap((id) => this.records.filter((record) => record.id === id));
  }

  get passing() {
    return this.ordered.filter(({ id }) => !this.out.has(id));
  }

  /** Each row has its word as in `outlineOf`, its value in the last column, and what opens and closes it. */
  groups(records = this.passing, path = []) {
    const dots = '.'.repeat(path.length);
    if (path.length === 2) return records.map((record) => ({ word: dots + record.id, value: record.n, record }));
    const prop = PROPS[path.length];
    const groups = [...Map.groupBy(records, (record) => record[prop])];
    groups.sort(([a], [b]) => compare(a, b, this.sort?.prop === prop ? this.sort.sign : 1));
    return groups.flatMap(([key, members]) => {
      const handle = JSON.stringify([...path, key]);
      const isClosed = this.closed.has(handle);
      const row = {
        word: `${dots}${isClosed ? '+' : ''}${key}(${members.length})`,
        value: this.total(members),
        handle,
      };
      return isClosed ? [row] : [row, ...this.groups(members, [...path, key])];
    });
  }

  tree(parent = null, dots = '') {
    const isKept = ({ id }) => !this.out.has(id) || this.records.some((child) => child.up === id && isKept(child));
    return this.ordered
      .filter((record) => record.up === parent && isKept(record))
      .flatMap((record) => {
        const below = this.tree(record.id, `${dots}.`);
        const isClosed = below.length > 0 && this.closed.has(record.id);
        const row = {
          word: `${dots}${isClosed ? '+' : ''}${record.id}`,
          value: record.n,
          record,
          handle: below.length ? record.id : undefined,
        };
        return isClosed ? [row] : [row, ...below];
      });
  }

  nested(parent = null) {
    return this.records
      .filter(({ up }) => up === parent)
      .map((record) => ({ ...record, kids: this.nested(record.id) }));
  }

  /** An undone removal brings its records back into view, whatever the filter. */
  change(step) {
    this.history.push(structuredClone(this.records));
    step();
  }
}

const value = fc.option(fc.nat(3), { freq: 6 });
const step = fc.oneof(
  fc.record({ name: fc.constant('sort'), col: fc.nat(2), sign: fc.constantFrom(1, -1, 0) }),
  fc.record({ name: fc.constant('filter'), least: fc.nat(3) }),
  fc.record({
    name: fc.constantFrom('edit', 'edit', 'toggle', 'remove', 'undo'),
    at: fc.nat(99),
    col: fc.nat(2),
    value,
  }),
  fc.record({ name: fc.constantFrom('edit', 'toggle', 'undo'), at: fc.nat(99), col: fc.nat(2), value }),
);
const records = fc
  .array(fc.record({ a: value, b: value, n: value, up: fc.nat(20) }, { noNullPrototype: true }), {
    minLength: 1,
    maxLength: 12,
  })
  .map((list) =>
    list.map((record, id) => ({ ...record, id, up: record.up % (id + 1) === id ? null : record.up % (id + 1) })),
  );

const KINDS = {
  groups: { groupBy: ['a', 'b'] },
  'a tree by parent': { treeData: { parent: 'up' } },
  'a nested tree': { treeData: { children: 'kids' } },
};

function play(kind, given, aggregate, isFrozen, steps) {
  const model = new PlainTable(given, aggregate);
  const dataOf = () => (kind === 'a nested tree' ? model.nested() : structuredClone(model.records));
  const hot = createUndrawn({
    data: isFrozen ? frozen(dataOf()) : dataOf(),
    columns: PROPS.map((data) => ({ data, type: 'numeric', aggregate: data === 'n' ? aggregate : undefined })),
    rowId: 'id',
    columnSorting: true,
    filters: true,
    summaryRow: true,
    ...KINDS[kind],
  });
  const rows = () => (kind === 'groups' ? model.groups() : model.tree());

  const ACTIONS = {
    sort({ col, sign }) {
      // The order of groups by their totals has a test of its own.
      const prop = PROPS[kind === 'groups' ? col % 2 : col];
      sort(hot, PROPS.indexOf(prop), [undefined, 'asc', 'desc'].at(sign));
      model.sort = sign ? { prop, sign } : null;
      model.order = model.records.toSorted((a, b) => (sign ? compare(a[prop], b[prop], sign) : 0)).map(({ id }) => id);
      // Where a record returns to under another sort is the subject of the history's own tests.
      hot.clearUndo();
      model.history = [];
    },
    filter({ least }) {
      filter(hot, 2, least ? 'gte' : undefined, least);
      model.out = new Set(model.records.filter(({ n }) => least && !(n !== null && n >= least)).map(({ id }) => id));
    },
    edit({ row, col, value }, { record }) {
      hot.setDataAtCell(row, col, value);
      if (record && record[PROPS[col]] !== value) model.change(() => (record[PROPS[col]] = value));
    },
    toggle({ row }, { handle }) {
      hot.getPlugin('outline')[model.closed.has(handle) ? 'expand' : 'collapse'](row);
      if (handle !== undefined && !model.closed.delete(handle)) model.closed.add(handle);
    },
    remove({ row }, { record }) {
      hot.alter('remove_row', row);
      if (!record) return;
      const gone = new Set([record.id]);
      if (kind !== 'groups') for (const { id, up } of model.records) if (gone.has(up)) gone.add(id);
      model.change(() => (model.records = model.records.filter(({ id }) => !gone.has(id))));
      for (const id of gone) model.out.delete(id);
    },
    undo() {
      hot.undo();
      model.records = model.history.pop() ?? model.records;
    },
  };

  for (const { name, at, ...rest } of steps) {
    const before = rows();
    const row = at % before.length;
    if (!before.length && ['edit', 'toggle', 'remove'].includes(name)) continue;
    ACTIONS[name]({ row, ...rest }, before[row]);
    expect(outlineOf(hot)).to.equal(
      rows()
        .map(({ word }) => word)
        .join(' '),
    );
    expect(hot.getDataAtCol(2)).to.eql(rows().map(({ value }) => value));
    expect([hot.getPlugin('summaryRow').getValue(2), hot.data]).to.eql([model.total(model.passing), dataOf()]);
    for (let one = 0; one < hot.countRows(); one++)
      expect(hot.kit.rows.toVisual(hot.kit.rows.toSource(one))).to.equal(one);
  }
  hot.destroy();
}

describe('the outline and its totals, beside a plain model', function () {
  this.timeout(120_000);

  const aggregate = fc.constantFrom(...Object.keys(AGGREGATES));
  for (const kind of Object.keys(KINDS)) {
    it(`agree for ${kind} through random edits, sorts, filters, removals, toggles and undos`, () => {
      const steps = fc.array(step, { minLength: 8, maxLength: 25 });
      fc.assert(fc.property(fc.constant(kind), records, aggregate, fc.boolean(), steps, play), {
        seed: 16,
        numRuns: 80,
      });
    });
  }

  it('agree on the totals of groups that lie across many blocks', () => {
    const edits = fc.array(
      fc.tuple(fc.nat(1999), fc.constantFrom('a', 'n'), fc.option(fc.integer({ min: -9, max: 9 }))),
      { minLength: 10 },
    );
    const check = (name, changes) => {
      const data = Array.from({ length: 2000 }, (_, id) => ({ id, a: id % 3, b: 0, n: id % 5 }));
      const columns = [{ data: 'a' }, { data: 'n', aggregate: name }];
      const hot = createUndrawn({ data, columns, groupBy: 'a', startCollapsed: true, summaryRow: true });
      const { total } = new PlainTable([], name);
      for (const change of changes) {
        hot.setSourceDataAtCell(...change);
        const groups = [...Map.groupBy(data, ({ a }) => a)].sort(([a], [b]) => compare(a, b));
        expect([...hot.getDataAtCol(1), hot.getPlugin('summaryRow').getValue(1)]).to.eql([
          ...groups.map(([, members]) => total(members)),
          total(data),
        ]);
      }
      hot.destroy();
    };
    fc.assert(fc.property(aggregate, edits, check), { seed: 16, numRuns: 15 });
  });
});
