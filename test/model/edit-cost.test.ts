import { expect } from '@open-wc/testing';
import { createGrid } from '../support/grid.js';

let touched: Set<object> | undefined;

/** A record that tells when any of its values is read. */
class Watched {
  #id;
  #count;

  constructor(id) {
    this.#id = id;
    this.#count = (id * 7919) % 1000;
  }

  get id() {
    touched?.add(this);
    return this.#id;
  }

  get count() {
    touched?.add(this);
    return this.#count;
  }

  set count(count) {
    this.#count = count;
  }
}

const sort = (hot) => hot.getPlugin('columnSorting').sort({ column: 1, sortOrder: 'asc' });

function filter(hot) {
  hot.getPlugin('filters').addCondition(1, 'lt', [500]);
  hot.getPlugin('filters').filter();
}

function countTouched(rowCount, settings, arrange, edit) {
  const data = Array.from({ length: rowCount }, (_, id) => new Watched(id));
  const columns = [{ data: 'id' }, { data: 'count', type: 'numeric' }];
  const { hot } = createGrid({ data, columns, rowId: 'id', columnSorting: true, filters: true, ...settings });
  arrange(hot);
  touched = new Set();
  edit(hot);
  const { size } = touched;
  touched = undefined;
  return size;
}

describe('the first edit touches as many records in a million as in a thousand', () => {
  const editFirst = (hot) => hot.setDataAtCell(0, 1, 42);
  const editSpare = (hot) => hot.setDataAtCell(hot.countRows() - 1, 1, 42);
  const CASES = {
    'in a plain table': [{}, () => {}, editFirst],
    'after a sort and a filter': [{}, (hot) => [sort(hot), filter(hot)], editFirst],
    'in the spare row of a sorted table': [{ minSpareRows: 1 }, sort, editSpare],
    'with its undoing': [{}, sort, (hot) => [editFirst(hot), hot.undo()]],
  };

  for (const [name, [settings, arrange, edit]] of Object.entries(CASES)) {
    it(name, () => {
      const [few, many] = [1000, 1_000_000].map((rowCount) => countTouched(rowCount, settings, arrange, edit));
      expect(few).to.be.within(1, 500);
      // The samples that column widths come from may overlap in the small table.
      expect(many).to.be.within(1, few + 5);
    });
  }
});
