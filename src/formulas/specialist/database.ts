// A database is a range whose first row has the names of its fields. So has a range of criteria: a record must meet all those
// of any one of its other rows.
import { summary, type FormulaFunction, type Functions } from '../functions/define.js';
import { TOTALS } from '../functions/subtotals.js';
import { numberInText, toNumber } from '../values/coerce.js';
import { lookupKey } from '../values/compare.js';
import { criterionOf } from '../values/criterion.js';
import { need, NUM, VALUE } from '../values/errors.js';
import type { Result, Table } from '../values/value.js';

const fieldNamed = (names: Result[], name: Result): number => names.map(lookupKey).indexOf(lookupKey(name));

/** Here, text without a sign asks for what starts with it. */
function testOf(given: Result): (value: Result) => boolean {
  if (given === null || given === '') return () => true;
  const isPrefix = typeof given === 'string' && !/^[<>=]/.test(given) && numberInText(given) === undefined;
  return criterionOf(isPrefix ? `${given}*` : given).test;
}

/** Without a field, each record that is chosen gives a 1, for counting. */
function select(database: Table, field: Result, criteria: Table): Result[] {
  const [names, ...records] = database.toRows();
  const [criteriaNames, ...alternatives] = criteria.toRows();
  need(records.length && alternatives.length, VALUE);
  const col = typeof field === 'string' ? fieldNamed(names, field) : Math.trunc(toNumber(field)) - 1;
  need(field === null || (col >= 0 && col < names.length), VALUE);

  const cols = criteriaNames.map((name) => fieldNamed(names, name));
  const tests = alternatives.map((row) => row.map(testOf));
  return records
    .filter((record) => tests.some((row) => row.every((test, index) => test(record[cols[index]] ?? null))))
    .map((record) => (field === null ? 1 : record[col]));
}

const query = (total: (values: Result[]) => Result, needsField = true): FormulaFunction =>
  summary('database: table, field: value, criteria: table', (table, field, criteria) =>
    field === null && needsField ? VALUE : total(select(table, field, criteria)),
  );

export const database: Functions = {
  DSUM: query(TOTALS.SUM),
  DAVERAGE: query(TOTALS.AVERAGE),
  DCOUNT: query(TOTALS.COUNT, false),
  DCOUNTA: query(TOTALS.COUNTA, false),
  DMIN: query(TOTALS.MIN),
  DMAX: query(TOTALS.MAX),
  DPRODUCT: query(TOTALS.PRODUCT),
  DSTDEV: query(TOTALS.STDEV),
  DSTDEVP: query(TOTALS.STDEVP),
  DVAR: query(TOTALS.VAR),
  DVARP: query(TOTALS.VARP),
  DGET: query((values) => (values.length > 1 ? NUM : (values[0] ?? VALUE))),
};
