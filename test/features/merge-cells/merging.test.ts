import { expect } from '@open-wc/testing';
import { announced } from '../../support/accessibility.js';
import { addToPage, createGrid, record, sheetOf, textAt } from '../../support/grid.js';
import { click, press } from '../../support/input.js';
import { choose, itemIn, rightClick } from '../../support/menus.js';
import { cellOf, mergedGrid, mergesIn } from '../../support/merges.js';

describe('merging cells', () => {
  it('works from an attribute, with a template as the cell', async () => {
    const grid = addToPage(`<hot-grid data='[[1,2],[3,4]]' merge-cells='[{"row":0,"col":0,"rowspan":2,"colspan":2}]'>
      <template slot="renderer"><b>{{ value }}!</b></template></hot-grid>`);
    await grid.updateComplete;
    expect(textAt(grid.hot, 1, 1)).to.equal('1!');
    expect(grid.querySelectorAll('b')).to.have.length(1);
  });

  it('destroys no value, takes in the merges inside, and is undone and redone', async () => {
    const { hot } = await mergedGrid([[1, 1, 2, 1]]);
    hot.selectCell(0, 0, 2, 2);
    await press('Control+m');
    expect([mergesIn(hot), announced(hot)]).to.deep.equal(['0,0,3,3', 'Cells merged']);
    expect(hot.getData()).to.deep.equal(sheetOf(10, 5));
    await press('Control+z');
    expect(mergesIn(hot)).to.equal('1,1,2,1');
    await press('Control+y', 'Control+m');
    expect([mergesIn(hot), textAt(hot, 2, 2)]).to.deep.equal(['', 'C3']);
  });

  it('is in the context menu', async () => {
    const { hot } = await mergedGrid([], { contextMenu: true });
    expect(itemIn(await rightClick(hot, 0, 0), 'Merge cells').ariaDisabled).to.equal('true');
    await press('Escape');
    hot.selectCell(0, 0, 1, 1);
    await choose(await rightClick(hot, 0, 0), 'Merge cells');
    expect(mergesIn(hot)).to.equal('0,0,2,2');
    await choose(await rightClick(hot, 0, 0), 'Unmerge cells');
    expect(mergesIn(hot)).to.equal('');
  });

  it('is not for people while the grid is read-only', async () => {
    const { hot } = await mergedGrid([], { readOnly: true });
    hot.selectCell(0, 0, 1, 1);
    await press('Control+m');
    expect(mergesIn(hot)).to.equal('');
  });

  it('runs hooks, which can stop it', async () => {
    const heard = [];
    const { hot } = await mergedGrid([], {
      beforeMergeCells: ({ from }) => from.row > 0,
      afterMergeCells: ({ to }, merged, auto) => heard.push([to.row, merged, auto]),
      afterUnmergeCells: ({ from }) => heard.push(from.col),
    });
    const plugin = hot.getPlugin('mergeCells');
    plugin.merge(0, 0, 1, 1);
    plugin.merge(3, 3, 2, 2);
    expect(plugin.mergedCellsCollection.get(3, 3)).to.deep.equal(cellOf([2, 2, 2, 2]));
    plugin.unmerge(3, 3);
    expect(heard).to.deep.equal([[3, cellOf([2, 2, 2, 2]), false], 3]);
  });

  it('names the merges of the setting that overlap or leave the table, and keeps the others', async () => {
    const grid = await mergedGrid([]);
    const errors = record(grid, 'hot-error');
    const list = [
      [0, 0, 2, 2],
      [1, 1, 2, 2],
      [9, 0, 2, 1],
      [5, 0, 0, 1],
    ].map(cellOf);
    grid.hot.updateSettings({ mergeCells: list });
    expect(errors.map(({ error }) => error.message)).to.deep.equal([
      'hot-grid: in mergeCells, { row: 1, col: 1, rowspan: 2, colspan: 2 } overlaps { row: 0, col: 0, rowspan: 2, colspan: 2 }; ' +
        '{ row: 9, col: 0, rowspan: 2, colspan: 1 } leaves the table of 10 rows and 5 columns; ' +
        'entry 3 needs a row and a col from 0, and a rowspan and a colspan from 1.',
    ]);
    grid.hot.updateSettings({ mergeCells: 'all' });
    expect(errors[1].error.message).to.match(/mergeCells must be true or a list/);
    expect(mergesIn(grid.hot)).to.equal('0,0,2,2');
  });

  it('throws for a merge that cuts another, leaves the table, or is in a column with spanRows', async () => {
    const { hot } = await mergedGrid([[0, 0, 2, 2]], { columns: [{}, {}, {}, { spanRows: true }] });
    const plugin = hot.getPlugin('mergeCells');
    expect(() => plugin.merge(1, 1, 2, 2)).to.throw('overlaps { row: 0, col: 0, rowspan: 2, colspan: 2 }');
    expect(() => plugin.merge(5, 0, 10, 0)).to.throw('leaves the table');
    expect(() => plugin.merge(5, 2, 5, 3)).to.throw('column 3, which has spanRows');
    expect(() => plugin.merge(-1, 0, 1, 1)).to.throw('row must be a whole number');
  });

  it('waits for data that comes late', async () => {
    const grid = createGrid({ data: [], mergeCells: [cellOf([1, 0, 2, 2])] });
    const errors = record(grid, 'hot-error');
    await grid.updateComplete;
    grid.data = sheetOf(4, 4);
    await grid.updateComplete;
    expect([mergesIn(grid.hot), errors]).to.deep.equal(['1,0,2,2', []]);
  });
});

describe('a merge', () => {
  it('parts when a sort or a filter parts its records, and shows again when they are together', async () => {
    const data = [
      ['b', 1],
      ['', 3],
      ['c', 2],
    ];
    const { hot } = await mergedGrid([[0, 0, 2, 1]], { data, columnSorting: true, filters: true });
    hot.getPlugin('columnSorting').sort({ column: 1, sortOrder: 'asc' });
    expect(mergesIn(hot)).to.equal('');
    const filters = hot.getPlugin('filters');
    filters.addCondition(1, 'neq', [2]);
    filters.filter();
    expect(mergesIn(hot)).to.equal('0,0,2,1');
  });

  it('shows and edits its own first cell when a sort has turned its records round', async () => {
    const data = [
      ['b', 1],
      ['', 2],
      ['c', 3],
    ];
    const { hot } = await mergedGrid([[0, 0, 2, 1]], { data, columnSorting: true });
    hot.getPlugin('columnSorting').sort({ column: 1, sortOrder: 'desc' });
    expect([mergesIn(hot), textAt(hot, 1, 0)]).to.deep.equal(['1,0,2,1', 'b']);
    await click(hot.getCell(1, 0));
    await press('x', 'Enter');
    expect(data.join(' ')).to.equal('x,1 ,2 c,3');
    hot.selectCell(1, 0);
    await press('Delete');
    expect(data[0][0]).to.equal(null);
  });

  it('goes with its columns when they are moved', async () => {
    const { hot } = await mergedGrid([[0, 0, 1, 2]], { manualColumnMove: true });
    hot.getPlugin('manualColumnMove').moveColumns([0, 1], 2);
    expect([mergesIn(hot), textAt(hot, 0, 3)]).to.deep.equal(['0,2,1,2', 'A1']);
    hot.getPlugin('manualColumnMove').moveColumn(3, 4);
    expect([mergesIn(hot), textAt(hot, 0, 4)]).to.deep.equal(['', 'B1']);
  });

  it('follows its records into new data by their ids, and so does its history', async () => {
    const records = (...ids) => ids.map((id) => ({ id, name: `n${id}` }));
    const { hot } = await mergedGrid([], { data: records(1, 2, 3), rowId: 'id' });
    hot.getPlugin('mergeCells').merge(0, 1, 1, 1);
    hot.updateData(records(9, 3, 1, 2));
    expect(mergesIn(hot)).to.equal('2,1,2,1');
    hot.undo();
    expect(mergesIn(hot)).to.equal('');
    hot.redo();
    expect(mergesIn(hot)).to.equal('2,1,2,1');
  });

  it('agrees with a table of marks through random merges, insertions, removals and undos', async () => {
    let state = 17;
    const below = (limit) => ((state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) >>> 8) % limit;
    const { hot } = await mergedGrid([], { data: sheetOf(8, 6) });
    const plugin = hot.getPlugin('mergeCells');
    const turn = (table) => table[0].map((_, col) => table.map((line) => line[col]));
    // Each cell has the number of its merge, or 0. A new line takes the marks that are on both its sides.
    const insert = (table, at) =>
      table.toSpliced(
        at,
        0,
        table[at].map((mark, col) => (mark === table[at - 1]?.[col] ? mark : 0)),
      );
    const tidy = (table) =>
      table.map((line) => line.map((mark) => (table.flat().filter((one) => one === mark).length > 1 ? mark : 0)));
    const describe = (table) =>
      [...new Set(table.flat())]
        .filter(Boolean)
        .map((mark) => {
          const lines = table.filter((line) => line.includes(mark));
          return [
            table.indexOf(lines[0]),
            lines[0].indexOf(mark),
            lines.length,
            lines[0].filter((one) => one === mark).length,
          ].join();
        })
        .join(' ');

    const history = [sheetOf(8, 6).map((line) => line.map(() => 0))];
    for (let step = 1; step <= 400; step++) {
      const marks = history.at(-1);
      const [row, col] = [below(marks.length - 1), below(marks[0].length - 1)];
      const change = (next, act) => {
        history.push(tidy(next));
        act();
      };
      const [lastRow, lastCol] = [Math.min(row + 1 + below(2), marks.length - 1), col + below(2)];
      const isIn = (y, x) => y >= row && y <= lastRow && x >= col && x <= lastCol;
      const choice = below(9);
      if (choice < 3 && marks.every((line, y) => line.every((mark, x) => !mark || !isIn(y, x))))
        change(
          marks.map((line, y) => line.map((mark, x) => (isIn(y, x) ? step : mark))),
          () => plugin.merge(row, col, lastRow, lastCol),
        );
      if (choice === 3) change(insert(marks, row), () => hot.alter('insert_row_above', row));
      if (choice === 4) change(turn(insert(turn(marks), col)), () => hot.alter('insert_col_start', col));
      if (choice === 5 && marks.length > 4) change(marks.toSpliced(row, 2), () => hot.alter('remove_row', row, 2));
      if (choice === 6 && marks[0].length > 3)
        change(turn(turn(marks).toSpliced(col, 1)), () => hot.alter('remove_col', col));
      if (choice > 6 && history.length > 1) {
        hot.undo();
        if (choice === 7) history.pop();
        else hot.redo();
      }
      expect(mergesIn(hot), `step ${step}`).to.equal(describe(history.at(-1)));
    }
  });
});
