// Requests of the right shape with awkward values, and the same with one part replaced by any JSON.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { createHandler, onEachEngine, sqlSource } from '../../support/databases.mjs';
import { damaged, runs } from '../../support/fuzz.mjs';

const COLUMNS = {
  ...{ id: 'numeric', item: 'text', code: 'text', price: 'numeric', amount: 'numeric', weight: 'numeric' },
  ...{ due: 'date', seen: 'date', paid: 'checkbox' },
};
const DEFINITION = `id bigint primary key default nextval('secret_ids'), item varchar(20) not null default 'new', code uuid,
  price decimal(6, 2) check (price >= 0), amount integer, weight real, due date, seen timestamp, paid boolean, secret_shop text`;
const UUID = '00000000-0000-4000-8000-000000000001';
const ROWS = [
  { id: 1, item: 'Fig', code: UUID, price: 2.5, amount: 7, weight: 0.1, due: '2024-02-29', secret_shop: 'ours' },
  { id: 2, item: '1e999', seen: '2024-02-29 13:00:00', paid: true, secret_shop: 'ours' },
  { id: 3, item: 'A secret', price: 1, secret_shop: 'theirs' },
];
const CONDITIONS =
  `none empty not_empty eq neq gt gte lt lte between not_between begins_with ends_with contains not_contains
  date_before date_after_or_equal date_today by_value`.split(/\s+/);

const { array, constant, constantFrom, nat, oneof, tuple } = fc;
const few = (item, maxLength = 2) => array(item, { maxLength });
const someOf = (model, requiredKeys = []) => fc.record(model, { requiredKeys, noNullPrototype: true });

const value = oneof(
  constantFrom(null, '', true, 'false', 0, 1, 2, 3, -1, 2.5, 'Fig', UUID, '2024-02-29'),
  constantFrom(1e21, 1e308, 5e-324, 2 ** 31, 2 ** 53, '-0', '+1', '01', '1.', '.5', '1e2', '1e-999', '1e999', 'NaN'),
  constantFrom('9223372036854775807', '-9223372036854775809', '9'.repeat(38), '9'.repeat(39), `0.${'1'.repeat(60)}`),
  constantFrom('0000-01-01', '0001-01-01', '9999-12-31', '2023-02-29', 'infinity', '2024-02-29 13:00:00'),
  constantFrom("'", '"', '\\', '%', '_', '!', '\0', '\ud800', 'ß', '😀', '$1', '?', '--', 'x'.repeat(30)),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
const prop = constantFrom(...Object.keys(COLUMNS));
const values = fc.dictionary(prop, value, { minKeys: 1, maxKeys: 2, noNullPrototype: true });
const id = oneof(nat(4), nat(4), value);
const condition = constantFrom(...CONDITIONS).chain((name) =>
  fc.record({ name: constant(name), args: name === 'by_value' ? tuple(few(value, 4)) : tuple(value, value) }),
);
const operation = constantFrom('conjunction', 'disjunction', 'disjunctionWithExtraCondition');
const filters = few(someOf({ prop, operation, conditions: few(condition) }, ['prop', 'conditions']));
const sort = few(fc.record({ prop, order: constantFrom('asc', 'desc') }));
const aggregates = few(fc.record({ prop, name: constantFrom('sum', 'avg', 'min', 'max', 'count') }));
const range = constantFrom(0, 0, 1, Number.MAX_SAFE_INTEGER - 5).map((start) => ({ start, end: start + 5 }));
const keyText = value.map((one) => one && String(one));
const byKey = tuple(sort, constantFrom('after', 'before'), tuple(keyText, keyText, keyText)).map(
  ([sort, side, key]) => ({ sort, [side]: key.slice(0, sort.length + 1) }),
);
const byGroup = tuple(few(prop), few(value)).map(([groupBy, keys]) => ({
  groupBy,
  groupKeys: keys.slice(0, groupBy.length),
}));
const merged = (...parts) => tuple(...parts).map((objects) => Object.assign({}, ...objects));
const update = someOf({ id, values, previous: values }, ['id', 'values']);

const PARAMS = {
  getRows: merged(range, someOf({ sort, filters, aggregates, search: value }), oneof(constant({}), byKey, byGroup)),
  getValues: someOf({ prop, filters, search: value }, ['prop']),
  save: someOf({ add: few(values), update: few(update), remove: few(id) }),
};

/** Words of the engines' errors, and what only the table's definition and other people's rows have. */
const DATABASE_TEXT = /secret| Error|syntax|constraint|violat|relation|invalid input|out of range|cast|select /i;

onEachEngine('any request to the handler', (engine) => {
  async function reset() {
    await engine.run('create sequence if not exists secret_ids start 100');
    await engine.makeTable('secret_orders', DEFINITION, ROWS);
  }
  const stored = async () =>
    (await engine.run('select cast(one as text) as text from secret_orders as one order by id')).rows.map(
      ({ text }) => text,
    );

  async function send(call) {
    const source = sqlSource({
      ...{ db: engine.db, table: 'secret_orders', id: 'id', columns: COLUMNS, writable: Object.keys(COLUMNS) },
      ...{ allowAdd: true, allowRemove: true, defaults: { secret_shop: 'ours' } },
      where: (eb) => eb('secret_shop', '=', 'ours'),
    });
    let hidden;
    const handler = createHandler(source, { onError: (error) => (hidden = error) });
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(call) };
    const response = await handler(new Request('http://localhost/', init));
    return { status: response.status, text: await response.text(), hidden };
  }

  for (const [method, params] of Object.entries(PARAMS)) {
    it(`is answered, or refused in our own words with nothing written: ${method}`, async () => {
      await reset();
      const before = await stored();
      const statuses = new Set();
      const call = params.map((params) => ({ method, params }));
      const check = async (call) => {
        const { status, text, hidden } = await send(call);
        statuses.add(status);
        assert.ok([200, 400, 409].includes(status), hidden);
        assert.doesNotMatch(text, DATABASE_TEXT);
        const after = await stored();
        assert.ok(after.includes(before[2]), 'A row outside `where` has changed.');
        if (status !== 200 || method !== 'save') assert.deepEqual(after, before);
        else if (String(after) !== String(before)) await reset();
      };
      await fc.assert(fc.asyncProperty(oneof(call, damaged(call)), check), runs(150));
      assert.ok(statuses.has(200) && statuses.has(400));
    });
  }
});
