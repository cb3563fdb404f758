// Checks the whole of a save before any of it reaches the database.
import type { RowUpdate, SourceChanges } from '../../api/data-source.js';
import { badRequest, checkCount, checkList, checkObject, checkObjects, checkText, mustBe } from '../checks.js';
import type { Column } from '../columns/column.js';
import { LIMITS } from '../limits.js';
import { allOf, type Sql } from '../logic.js';
import { isAmong } from '../reading/conditions.js';
import type { Table } from '../table.js';

/** What to store, by the name of its column. */
export type Assignments = Map<string, unknown>;

export interface PlannedUpdate {
  id: unknown;
  values: Assignments;
  /** The row still has its previous values. */
  isUnchanged: Sql;
}

export interface Plan {
  add: Assignments[];
  update: PlannedUpdate[];
  remove: unknown[];
}

export function planSave(table: Table, changes: SourceChanges): Plan {
  checkObject('The changes', changes);
  const add = checkObjects('add', changes.add, LIMITS.rows);
  const update = checkObjects('update', changes.update, LIMITS.rows);
  const remove = checkList('remove', changes.remove, LIMITS.rows);
  checkCount('rows', add.length + update.length + remove.length, LIMITS.rows);
  if (add.length && !table.options.allowAdd) throw badRequest('Rows may not be added.');
  if (remove.length && !table.options.allowRemove) throw badRequest('Rows may not be removed.');
  return {
    add: add.map((record) => planAdd(table, record)),
    update: update.map((one) => planUpdate(table, one)),
    remove: remove.map((id) => checkId(table, id)),
  };
}

function checkId(table: Table, id: unknown): unknown {
  if (!checkText('An id', id)) throw mustBe('An id', 'text or a number', id);
  table.id.write(String(id));
  return id;
}

/** A new row of a grid has a blank in every column. Those are left to the table's defaults. */
function planAdd(table: Table, record: Record<string, unknown>): Assignments {
  const values: Assignments = new Map(Object.entries(table.options.defaults ?? {}));
  for (const [name, value] of Object.entries(record)) {
    const column = table.column(name);
    if (value != null) values.set(name, toStore(column, value));
  }
  return values;
}

function planUpdate(table: Table, { id, values, previous }: RowUpdate): PlannedUpdate {
  const assignments: Assignments = new Map();
  for (const [name, value] of Object.entries(checkObject('values', values))) {
    const column = table.column(name);
    if (column === table.id) throw badRequest(`The column "${name}" is the id, and may not be changed.`);
    assignments.set(name, toStore(column, value));
  }
  if (!assignments.size) throw badRequest('An update has no values.');
  const tests = Object.entries(checkObject('previous', previous ?? {})).map(([name, value]) =>
    isAmong(table.column(name), [value]),
  );
  return { id: checkId(table, id), values: assignments, isUnchanged: allOf(tests) };
}

function toStore(column: Column, value: unknown): unknown {
  if (!column.isWritable) throw badRequest(`The column "${column.name}" may not be written.`);
  const text = checkText(column.name, value);
  const isBlank = value == null || (text === '' && column.type !== 'text');
  return isBlank ? null : column.write(text);
}
