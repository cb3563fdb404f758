import { expect } from '@open-wc/testing';
import { createGrid, textAt } from '../support/grid.js';

describe('a value that the owner mends in the array', () => {
  const TELLINGS = {
    'render()': ({ hot }) => hot.render(),
    'updateData()': ({ hot }) => hot.updateData(hot.data),
    'assigning it': (grid) => void Object.assign(grid, { data: grid.data }).hot,
  };
  for (const [how, tell] of Object.entries(TELLINGS)) {
    it(`shows, and loses its invalid mark, after ${how}`, () => {
      const grid = createGrid({ data: [[1], [2], [3]], type: 'numeric' });
      const { hot, data } = grid;
      hot.populateFromArray(0, 0, [['many'], ['few']]);
      [data[0][0], data[2][0]] = [5, 6];
      tell(grid);
      const cells = [0, 1, 2].map((row) => [textAt(hot, row, 0), hot.getCell(row, 0).matches('.htInvalid')]);
      expect(cells).to.eql([
        ['5', false],
        ['few', true],
        ['6', false],
      ]);
    });
  }

  it('is the only one that render() judges again, and a mark that the app set stays', () => {
    let asked = 0;
    const { hot } = createGrid({ data: [['a'], ['b']], validator: (value) => (asked++, value !== 'bad') });
    hot.setDataAtCell(0, 0, 'bad');
    hot.setCellMeta(1, 0, 'valid', false);
    hot.render();
    expect([asked, hot.getCellMeta(1, 0).valid]).to.eql([1, false]);
  });
});

describe('render()', () => {
  it('makes no copy of an array in which no record has moved', () => {
    const data = [['a'], ['b']];
    const { hot } = createGrid({ data, columns: [{}] });
    hot.setDataAtCell(0, 0, 'x');
    let copies = 0;
    data.slice = (...range) => ((copies += Number(!range.length)), Array.prototype.slice.apply(data, range));
    hot.render();
    expect(copies).to.equal(0);
    data[1] = ['c'];
    hot.render();
    expect(copies).to.equal(1);
  });
});

describe('undoing a write along a path', () => {
  for (const immutable of [false, true]) {
    it(`takes away the objects that it made, with immutable: ${immutable}`, () => {
      const table = () => [{}, { a: null }, { a: {} }, { a: { x: 1 } }, { a: 'text' }];
      const { hot } = createGrid({ data: table(), columns: [{ data: 'a.b.c' }, { data: 'a.d' }], immutable });
      hot.populateFromArray(0, 0, [[1, 2]], 4, 1);
      const written = structuredClone(hot.data);
      for (let round = 0; round < 2; round++) {
        hot.undo();
        expect(hot.data).to.eql(table());
        hot.redo();
        expect(hot.data).to.eql(written);
      }
    });
  }

  it('leaves an object that the owner has added to since', () => {
    const { hot } = createGrid({ data: [{}], columns: [{ data: 'a.b' }] });
    hot.setDataAtCell(0, 0, 1);
    hot.data[0].a.mine = 2;
    hot.undo();
    expect(hot.data).to.eql([{ a: { mine: 2 } }]);
  });
});
