import { expect } from '@open-wc/testing';
import { HotTable } from 'hot-grid/react';
import { useReducer, useRef, version } from 'react';
import { frames, until } from '../support/grid.js';
import { click, type } from '../support/input.js';
import { mount } from '../support/react.js';

const columns = [{ data: 'count', type: 'numeric' }];
const sorted = { initialConfig: { column: 0, sortOrder: 'asc' } };
const stock = () => [20, 40, 10, 30].map((count, id) => ({ id, count }));
const reduce = (rows, { id, count }) => rows.map((row) => (row.id === id ? { ...row, count } : row));

describe('records that React owns', () => {
  for (const delay of [undefined, 150]) {
    it(`stay in their rows while a reducer echoes each edit ${delay ? 'late' : 'at once'}`, async () => {
      let state;
      function App() {
        const [rows, dispatch] = useReducer(reduce, undefined, stock);
        const ref = useRef(null);
        state = rows;
        const afterChange = (changes) => {
          for (const [row, , , count] of changes ?? []) {
            const action = { id: ref.current.hotInstance.getDataAtRowProp(row, 'id'), count };
            if (delay) setTimeout(() => dispatch(action), delay);
            else dispatch(action);
          }
        };
        return <HotTable {...{ ref, columns, afterChange }} data={rows} columnSorting={sorted} rowId="id" immutable />;
      }
      const { hot } = await mount(<App />);
      await click(hot.getCell(0, 0));
      await type('35\n36\n37\n', 20);
      await until(() => hot.data === state && state[3].count === 37);
      expect(hot.getDataAtCol(0)).to.eql([35, 36, 37, 40]);
    });
  }

  (version.startsWith('18') ? it.skip : it)('keep their edits when a form action resets the form', async () => {
    const data = stock();
    let [sent, finish, isReset] = [undefined, undefined, false];
    const save = (formData) => ((sent = formData.get('rows')), new Promise((resolve) => (finish = resolve)));
    const { container, hot } = await mount(
      <form action={save}>
        <HotTable name="rows" data={data} columns={columns} />
        <button>Save</button>
      </form>,
    );
    container.firstChild.addEventListener('reset', () => (isReset = true));
    await click(hot.getCell(0, 0));
    await type('21');
    await click(container.querySelector('form > button'));
    await click(hot.getCell(1, 0));
    await type('41\n');
    finish();
    await until(() => isReset);
    await frames();
    expect([JSON.parse(sent)[0].count, data[0].count, hot.getDataAtCell(0, 0)]).to.eql([21, 21, 21]);
    expect(data[1].count).to.equal(41);
    container.firstChild.reset();
    expect(hot.getDataAtCol(0)).to.eql([21, 40, 10, 30]);
  });
});
