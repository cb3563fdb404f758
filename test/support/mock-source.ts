// A data source over an array, whose answers a test can hold back, reorder, spoil and lose.
import { createGrid, record, until } from './grid.js';

const REGIONS = ['East', 'North', 'South', 'West'];

export const order = (id) => ({
  id,
  name: `Order ${id}`,
  region: REGIONS[id % 4],
  paid: id % 3 === 0,
  amount: id % 50,
});
export const orders = (count) => Array.from({ length: count }, (_, id) => order(id));
export const COLUMNS = [{ data: 'name' }, { data: 'amount', type: 'numeric' }, { data: 'region' }];

const TESTS = {
  eq: (value, [given]) => value === given,
  gt: (value, [given]) => value > given,
  contains: (value, [given]) => String(value).includes(given),
  by_value: (value, [values]) => values.includes(value ?? null),
};
const compare = (a, b) => Number(a > b) - Number(a < b);
const totalsOf = (rows, aggregates = []) =>
  Object.fromEntries(aggregates.map(({ prop }) => [prop, rows.reduce((sum, row) => sum + row[prop], 0)]));

export const failure = (message, details = {}) => Object.assign(new Error(message), details);

export class MockSource {
  /** Every call, as `{ method, params, signal }`. While `isHeld`, each has an `answer(change?)` and a `fail(error)`. */
  calls = [];
  isHeld = false;
  /** May give another answer to getRows, or throw. */
  spoil = (result, _query) => result;
  /** Runs after a save has been written, and may throw, as if the answer were lost. */
  afterSave = () => {};
  /** Runs before a save, and may throw. */
  beforeSave = (_changes) => {};
  #answersBySaveId = new Map();
  #nextId = 1_000_000;

  constructor(rows = orders(1000)) {
    this.rows = rows;
  }

  get queries() {
    return this.calls.filter(({ method }) => method === 'getRows').map(({ params }) => params);
  }

  get starts() {
    return this.queries.map(({ start }) => start);
  }

  get saves() {
    return this.calls.filter(({ method }) => method === 'save').map(({ params: { saveId, ...changes } }) => changes);
  }

  /** Waits for the call with this index. */
  call(index) {
    return until(() => this.calls[index], `call ${index}`);
  }

  getRows({ signal, ...query }) {
    return this.#serve('getRows', query, signal, () => this.spoil(this.#select(query), query));
  }

  getValues({ signal, ...query }) {
    const values = () => [...new Set(this.#filtered({ filters: query.filters }).map((row) => row[query.prop] ?? null))];
    return this.#serve('getValues', query, signal, () =>
      values().filter((value) => String(value).includes(query.search ?? '')),
    );
  }

  save(changes) {
    return this.#serve('save', structuredClone(changes), undefined, () => {
      this.beforeSave(changes);
      if (!this.#answersBySaveId.has(changes.saveId)) this.#answersBySaveId.set(changes.saveId, this.#write(changes));
      this.afterSave();
      return structuredClone(this.#answersBySaveId.get(changes.saveId));
    });
  }

  /** It pays no heed to an abort, as a careless source would not. */
  #serve(method, params, signal, work) {
    return new Promise((resolve, fail) => {
      const answer = (given = work) => {
        try {
          resolve(given());
        } catch (error) {
          fail(error);
        }
        return new Promise((done) => setTimeout(done));
      };
      this.calls.push({ method, params, signal, work, answer, fail: (error) => answer(() => Promise.reject(error)) });
      if (!this.isHeld) setTimeout(() => answer());
    });
  }

  #filtered({ filters = [], search = '', groupBy = [], groupKeys = [] }) {
    return this.rows.filter(
      (row) =>
        filters.every(({ prop, conditions }) => conditions.every(({ name, args }) => TESTS[name](row[prop], args))) &&
        row.name?.includes(search) !== false &&
        groupKeys.every((key, level) => (row[groupBy[level]] ?? null) === key),
    );
  }

  #select(query) {
    const { start, end, sort = [], groupBy = [], groupKeys = [], aggregates } = query;
    const selected = this.#filtered(query);
    let rows = selected;
    for (const { prop, order } of sort.toReversed()) {
      rows = rows.toSorted((a, b) => compare(a[prop], b[prop]) * (order === 'asc' ? 1 : -1));
    }
    if (groupKeys.length < groupBy.length) {
      rows = [...Map.groupBy(rows, (row) => row[groupBy[groupKeys.length]] ?? null)]
        .sort(([a], [b]) => compare(a, b))
        .map(([key, members]) => ({ key, count: members.length, values: totalsOf(members, aggregates) }));
    }
    const summary = aggregates && totalsOf(selected, aggregates);
    return { rows: structuredClone(rows.slice(start, end)), total: rows.length, ...(summary && { summary }) };
  }

  #write({ add = [], update = [], remove = [] }) {
    const find = (id) => this.rows.find((row) => row.id === id) ?? null;
    const isOutdated = ({ id, previous }) =>
      !find(id) || Object.entries(previous).some(([prop, value]) => (find(id)[prop] ?? null) !== value);
    const conflicts = update.filter(isOutdated).map(({ id }) => ({ id, row: structuredClone(find(id)) }));
    if (conflicts.length) throw failure('Someone else has changed this row.', { status: 409, conflicts });
    const added = add.map((values) => ({ id: this.#nextId++, ...values }));
    const updated = update.map(({ id, values }) => Object.assign(find(id), values));
    this.rows = [...this.rows.filter(({ id }) => !remove.includes(id)), ...added];
    return structuredClone({ rows: [...added, ...updated] });
  }
}

/** A grid on a source, which has asked for its first rows. `errors` are the messages of its `hot-error` events. */
export async function connect(source = new MockSource(), settings = {}) {
  const grid = createGrid();
  const reports = record(grid, 'hot-error');
  const features = { columnSorting: true, filters: true };
  grid.settings = { ...grid.settings, columns: COLUMNS, rowId: 'id', ...features, dataSource: source, ...settings };
  await grid.updateComplete;
  const { hot } = grid;
  const plugin = hot.getPlugin('dataSource');
  return { grid, hot, source, plugin, errors: () => reports.map(({ error }) => error.message) };
}

/** The same, once no row in view is missing. */
export async function connected(source, settings) {
  const parts = await connect(source, settings);
  await loaded(parts.hot);
  return parts;
}

export async function loaded(hot) {
  // A new query starts a moment after the call that asks for it.
  await Promise.resolve();
  await until(() => hot.kit.records.hasRows(hot.getFirstPartiallyVisibleRow(), hot.getLastPartiallyVisibleRow()));
}

export const saved = (plugin) => until(() => plugin.pending === 0, 'everything saved');

export async function scrollToRow(hot, row) {
  hot.scrollViewportTo({ row, verticalSnap: 'top' });
  await loaded(hot);
}

export const barOf = (hot) => hot.kit.frame.parentNode.querySelector('.ht-bar-source-status');
export const barText = (hot) => [...barOf(hot).querySelectorAll('span')].map((span) => span.textContent).join('\n');
export const barButton = (hot, label) =>
  [...barOf(hot).querySelectorAll('button')].find((button) => button.textContent === label);
