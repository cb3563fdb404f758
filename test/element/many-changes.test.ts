import { expect } from '@open-wc/testing';
import { createGrid } from '../support/grid.js';

const ROWS = 1200;
const column = (valueOf) => Array.from({ length: ROWS }, (_, row) => valueOf(row));

function pasteIntoMany(listen, settings = {}) {
  const grid = createGrid({ data: column(() => ({ n: 0 })), columns: [{ data: 'n', type: 'numeric' }], ...settings });
  listen(grid);
  grid.hot.selectCell(0, 0);
  grid.hot.getPlugin('copyPaste').paste(column((row) => row + 1).join('\n'));
  return grid;
}

describe('a write of many cells', () => {
  it('tells of the rows and records of its own time, however late its event is read', () => {
    let event;
    const { hot } = pasteIntoMany((grid) => grid.addEventListener('hot-change', (one) => (event = one)));
    const [first] = hot.data;
    hot.alter('remove_row', 0);
    expect(event.detail.changes.length).to.equal(ROWS);
    expect(event.detail.changes[0]).to.eql({ row: 0, col: 0, prop: 'n', record: first, oldValue: 0, newValue: 1 });
    expect(event.detail.changes).to.equal(event.detail.changes);
  });

  it('stores, validates and tells of the values that a listener assigns', () => {
    const told = [];
    const { hot } = pasteIntoMany((grid) => {
      grid.addEventListener('hot-before-change', ({ detail }) => (detail.changes.reverse()[0].newValue = 'none'));
      grid.addEventListener('hot-change', ({ detail }) => told.push(detail.changes.at(-1).newValue));
      grid.addEventListener('hot-invalid', ({ detail }) => told.push(detail.row));
    });
    expect([hot.getDataAtCell(0, 0), hot.getDataAtCell(ROWS - 1, 0), told]).to.eql([1, 'none', [ROWS - 1, 'none']]);
  });

  it("tells a numeric column's own validator, and hooks, where each cell is", () => {
    const rows = [];
    const validator = function (_value) {
      return rows.push(this.visualRow) > 0;
    };
    pasteIntoMany(() => {}, { columns: [{ data: 'n', type: 'numeric', validator }] });
    pasteIntoMany(() => {}, { afterValidate: (_valid, _value, row) => void rows.push(row) });
    expect(rows).to.eql([...column((row) => row), ...column((row) => row)]);
  });
});
