// Records and queries for the property tests of hot-grid/sql. Few different values make for many ties and blanks.
import fc from 'fast-check';

export const COLUMNS = {
  id: 'numeric',
  name: 'text',
  code: 'text',
  units: 'numeric',
  amount: 'numeric',
  ratio: 'numeric',
  due: 'date',
  paid: 'checkbox',
};
export const DEFINITION = `id integer primary key, name text, code varchar(20), units bigint, amount decimal(10, 2),
  ratio double precision, due date, paid boolean`;

/** Any collation puts these names in one order. The codes are for filters, and are never sorted. */
const VALUES = {
  name: ['apple', 'Apricot', 'banana', 'Cherry', 'fig', 'figs', 'Zucchini', '', null],
  code: [
    '50% off',
    'a_b',
    'aXb',
    'A_B',
    "o'clock",
    'back\\slash',
    'wow!',
    '7',
    '007',
    '12.5',
    '-3',
    'Straße',
    'STRASSE',
    'École',
    'école',
    '2024-03-01',
    ' ',
    '',
    null,
  ],
  units: [-7, 0, 1, 2, 7, 10, 100, 3_000_000_000, null],
  amount: [-0.5, 0, 0.1, 2.5, 7, 10, 10.25, 999.99, null],
  ratio: [-1.5, 0, 0.1, 0.1 + 0.2, 0.3, 2.5, 7, 100, null],
  due: ['1999-12-31', '2024-02-28', '2024-02-29', '2024-03-01', '2025-01-01', null],
  paid: [true, false, null],
};
/** What people may also ask for, beside the values that are there. */
const OTHER_ARGUMENTS = {
  name: ['AP', 'FIG', 'a', 's', 'x', 5],
  code: ['%', '_', '\\', '!', "'", 'ss', 'É', 7, 10, 0, '2024-02-29'],
  units: [1.5, '7', -100, 'many'],
  amount: [0.105, 10.2, '2.5', 5, '.', 'many'],
  ratio: [0.2, 1, '0.3', '.', 'many'],
  due: ['2024-01-01', '2024-12-31', '02', 'soon'],
  paid: ['TRUE', 'false', 'e'],
};

const anyOf = (list) => fc.constantFrom(...list);

export function records(count) {
  const record = fc.record(Object.fromEntries(Object.entries(VALUES).map(([prop, values]) => [prop, anyOf(values)])));
  return fc.sample(record, { seed: 18, numRuns: count }).map((values, index) => ({ id: index + 1, ...values }));
}

const ORDERED = Object.keys(COLUMNS).filter((prop) => prop !== 'code');

export const sorts = fc.uniqueArray(fc.record({ prop: anyOf(ORDERED), order: anyOf(['asc', 'desc']) }), {
  selector: ({ prop }) => prop,
  maxLength: 3,
});

const ARGUMENT_COUNTS = {
  ...{ none: 0, empty: 0, not_empty: 0, between: 2, not_between: 2 },
  ...{ eq: 1, neq: 1, gt: 1, gte: 1, lt: 1, lte: 1, begins_with: 1, ends_with: 1, contains: 1, not_contains: 1 },
  ...{ date_before: 1, date_before_or_equal: 1, date_after: 1, date_after_or_equal: 1 },
};

function conditionsFor(prop) {
  const argument = anyOf([...VALUES[prop], ...OTHER_ARGUMENTS[prop]]);
  const plain = Object.entries(ARGUMENT_COUNTS).map(([name, count]) =>
    fc.record({ name: fc.constant(name), args: fc.array(argument, { minLength: count, maxLength: count }) }),
  );
  const byValue = fc.subarray(VALUES[prop]).map((values) => ({ name: 'by_value', args: [values] }));
  return fc.array(fc.oneof(...plain, byValue, byValue), { minLength: 1, maxLength: 3 });
}

const operations = anyOf(['conjunction', 'disjunction', 'disjunctionWithExtraCondition']);
const filter = anyOf(Object.keys(VALUES)).chain((prop) =>
  fc.record({ prop: fc.constant(prop), operation: operations, conditions: conditionsFor(prop) }),
);
export const filters = fc.uniqueArray(filter, { selector: ({ prop }) => prop, maxLength: 2 });

export const groupings = fc.uniqueArray(anyOf(ORDERED.filter((prop) => prop !== 'id')), { minLength: 1, maxLength: 2 });

const NUMERIC_AGGREGATES = ['sum', 'avg', 'min', 'max', 'count'];
/** Sums of doubles depend on the order of adding, so `ratio` has only the aggregates that do not. */
const AGGREGATES = {
  units: NUMERIC_AGGREGATES,
  amount: NUMERIC_AGGREGATES,
  ratio: ['min', 'max', 'count'],
  due: ['min', 'max', 'count'],
  name: ['count'],
  paid: ['count'],
};
const aggregate = anyOf(Object.keys(AGGREGATES)).chain((prop) =>
  fc.record({ prop: fc.constant(prop), name: anyOf(AGGREGATES[prop]) }),
);
export const aggregates = fc.uniqueArray(aggregate, { selector: ({ prop }) => prop, minLength: 1, maxLength: 3 });
