import { expect } from '@open-wc/testing';
import { HotTable } from 'hot-grid/react';
import { useReducer, useState } from 'react';
import { frames, textAt, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { mount } from '../support/react.js';

const reduce = (rows, [row, col, , value]) => rows.with(row, rows[row].with(col, value));

describe('formulas in React', () => {
  it('are typed, pointed at, moved and undone while a plain reducer owns the records', async () => {
    let state;
    function App() {
      const [rows, dispatch] = useReducer(reduce, [
        [2, null],
        [3, null],
        [null, null],
      ]);
      state = rows;
      const afterChange = (changes) => changes?.forEach(dispatch);
      return (
        <HotTable
          data={rows}
          afterChange={afterChange}
          formulas={{ sheet: 'Mine' }}
          formulaBar
          colWidths={90}
          immutable
        />
      );
    }
    const { grid, hot } = await mount(<App />);
    await grid.updateComplete;
    await click(hot.getCell(0, 1));
    await type('=10*');
    await click(hot.getCell(1, 0));
    await press('Enter', 'ArrowLeft');
    await type('4\n');
    await until(() => hot.data === state && textAt(hot, 0, 1) === '40');

    await press('ArrowUp', 'Control+x', 'ArrowDown', 'Control+v');
    await until(() => hot.data === state && state[2][0]);
    expect([state[0][1], textAt(hot, 0, 1)]).to.eql(['=10*A3', '40']);
    await press('Control+z', 'Control+z');
    await until(() => hot.data === state && state[1][0]);
    expect([state[0][1], textAt(hot, 0, 1)]).to.eql(['=10*A2', '40']);
  });

  it('fit their columns after an undo, in an app that takes the array only when values change', async () => {
    const start = () => [[1, 2, '=B1*10']];
    function App() {
      const [rows, setRows] = useState(start);
      function afterChange(changes) {
        if (changes) setRows(this.data);
      }
      return <HotTable data={rows} afterChange={afterChange} formulas immutable />;
    }
    const { grid, hot } = await mount(<App />);
    await grid.updateComplete;
    await click(hot.getCell(0, 0));
    for (const [action, altered] of [
      ['insert_col_start', [1, null, 2, '=C1*10']],
      ['remove_col', [1, '=#REF!*10']],
    ]) {
      hot.alter(action, 1);
      for (const [key, expected] of [
        ['Control+z', start()],
        ['Control+y', [altered]],
        ['Control+z', start()],
      ]) {
        await press(key);
        await frames(2);
        expect(hot.data).to.eql(expected);
      }
    }
  });
});
