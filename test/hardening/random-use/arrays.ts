// The table with arrays for records: under the same columns, or under none, so that columns can come and go.
/** What an array record has at each index. */
const FIELDS = ['id', 'parent', 'name', 'note', 'size', 'done', 'due', 'kind', 'score', 'code', 'live', 'twice'];
/** The first two, by which the test knows a record and the grid a tree. */
const KEYS = 2;

export const indexOf = (field) => FIELDS.indexOf(field);
export const fieldAt = (index) => FIELDS[index] ?? index;
export const toArray = (record) => FIELDS.map((field) => record[field] ?? null);
export const toObject = (array) => Object.fromEntries(array.map((value, index) => [fieldAt(index), value]));

export const withIndexes = (markup) =>
  markup
    .replace(/data="(\w+)"/g, (_, field) => `data="${indexOf(field)}"`)
    .replace('record.name', `record[${indexOf('name')}]`);

/** Settings for a grid without `columns`. The keys keep their values and their indexes, whatever a person does. */
export const FREE_COLUMNS = {
  colHeaders: FIELDS.map((field) => field.toUpperCase()),
  cells: (sourceRow, sourceCol) => ({ readOnly: sourceCol < KEYS }),
  beforeRemoveCol: (col, amount, sourceCols) => sourceCols.every((sourceCol) => sourceCol >= KEYS),
  beforeCreateCol(col) {
    const isKey = (neighbour) => this.kit.cols.has(neighbour) && this.kit.cols.toSource(neighbour) < KEYS;
    return !isKey(col - 1) && !isKey(col);
  },
};
