// Inserting and removing columns, which must leave the others as they were.
import { expect } from '@open-wc/testing';

const indexes = (count) => [...Array(count).keys()];

/** Each column as people see it: its header, its state, and its cells with their marks, in the order of the view. */
function columnsOf(subject) {
  const { hot } = subject;
  const { rows, cols } = hot.kit;
  const [comments, filters] = ['comments', 'filters'].map((name) => subject.plugin(name));
  const sorting = subject.plugin('multiColumnSorting') ?? subject.plugin('columnSorting');
  const records = indexes(rows.count).filter((row) => !rows.isAdded(row));
  return indexes(cols.count).map((col) => ({
    // A column that was inserted has a letter for its header, which goes by its place.
    header: hot.getSettings().colHeaders[cols.toSource(col)] ?? null,
    isHidden: subject.plugin('hiddenColumns')?.isHidden(col),
    width: cols.sizes.get(cols.toSource(col)),
    order: sorting?.getSortConfig(col)?.sortOrder,
    conditions: filters?.exportConditions().find(({ column }) => column === cols.toSource(col))?.conditions,
    values: records.map((row) => String(hot.kit.values.computed(rows.toSource(row), cols.toSource(col)) ?? '')),
    comments: records.filter((row) => comments?.getCommentAtCell(row, col)),
  }));
}

export async function insertColumn({ subject, hot, col, below, pick, note }) {
  const [action, , amount] = note(pick(['insert_col_start', 'insert_col_end']), col, 1 + below(2));
  const before = columnsOf(subject);
  hot.alter(action, col, amount);
  await subject.rest();
  const after = columnsOf(subject);
  const others = after.toSpliced(action === 'insert_col_end' ? col + 1 : col, after.length - before.length);
  expect(others, 'the columns beside the new ones').to.eql(before);
}

/** Rows may come back, or move, when a column goes that arranged them. And a formula that read it has another result. */
export async function removeColumn({ subject, hot, col, below, note }) {
  const [, amount] = note(col, 1 + below(2));
  const statesOf = () => columnsOf(subject).map(({ values, comments, ...state }) => state);
  const before = statesOf();
  hot.alter('remove_col', col, amount);
  await subject.rest();
  const after = statesOf();
  expect(after, 'the columns that are left').to.eql(before.toSpliced(col, before.length - after.length));
}
