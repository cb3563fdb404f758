import { expect } from '@open-wc/testing';
import { HotColumn, HotTable } from 'hot-grid/react';
import { createContext, useContext, useState } from 'react';
import { clickToggle, outlineOf, sales } from '../features/outline/support.js';
import { frames, shownText, textAt, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { mount } from '../support/react.js';
import { find } from '../support/tools.js';

const Unit = createContext('');
const Total = ({ rawValue }) => `${rawValue} ${useContext(Unit)}`;

function Report() {
  const [data, setData] = useState(sales);
  const [note, setNote] = useState('');
  return (
    <Unit.Provider value="kg">
      <HotTable
        data={data}
        rowId="id"
        immutable
        groupBy={['region']}
        afterChange={function (changes) {
          if (changes) setData(this.data);
        }}
        groupRenderer={({ value, count, prop, expanded }) => `${prop} ${value} ${count} ${expanded}`}
        detailRenderer={({ record }) => (
          <label>
            {record.city} {note} <input value={note} onChange={({ target }) => setNote(target.value)} />
          </label>
        )}
      >
        <HotColumn data="city" width={220} />
        <HotColumn data="amount" type="numeric" aggregate="sum" summaryRenderer={Total} />
      </HotTable>
    </Unit.Provider>
  );
}

describe('React components in slots', () => {
  it('draw groups, totals and details, with state and context', async () => {
    const { hot, grid } = await mount(<Report />);
    expect([textAt(hot, 0, 0), textAt(hot, 0, 1)]).to.eql(['region East 2 true', '250 kg']);
    await clickToggle(hot, 1);
    await click(await until(() => grid.querySelector('input')));
    await type('ok');
    expect(textAt(hot, 2, 0)).to.equal('Troy ok');

    hot.selectCell(1, 1);
    await type('1');
    await press('Enter');
    await until(() => textAt(hot, 0, 1) === '51 kg');
    expect(outlineOf(hot)).to.equal('East(2) .2 ..detail .+5 West(3) .+1 .+3 .+6 null(1) .+4');
  });

  it('draw what shows while there is no row', async () => {
    const { hot } = await mount(
      <HotTable data={[]} emptyRenderer={({ filtered }) => <i>None {String(filtered)}</i>} />,
    );
    await until(() => shownText(hot.kit.frame.querySelector('[part=empty]')) === 'None false');
  });
});

describe('a render with new data', () => {
  async function tableWith(props) {
    const app = { setData: undefined };
    function Table() {
      const [data, setData] = useState(sales);
      app.setData = setData;
      return <HotTable data={data} rowId="id" {...props} />;
    }
    const { hot, grid } = await mount(<Table />);
    await grid.updateComplete;
    async function dropFirstRecord() {
      app.setData(sales().slice(1));
      await until(() => hot.countSourceRows() === 5);
      await frames(2);
    }
    return { hot, grid, dropFirstRecord };
  }

  it('keeps what was typed in a detail row, although its record is a copy in another place', async () => {
    const { hot, grid, dropFirstRecord } = await tableWith({ detailRenderer: () => <input /> });
    await clickToggle(hot, 1);
    await click(await until(() => grid.querySelector('input')));
    await type('note');
    await click(hot.getCell(1, 1));
    await dropFirstRecord();
    expect(grid.querySelector('input').value).to.equal('note');
  });

  it('keeps the search and the frozen columns that a person chose', async () => {
    const { hot, dropFirstRecord } = await tableWith({
      toolbar: true,
      quickFilter: '',
      manualColumnFreeze: true,
      fixedColumnsStart: 1,
    });
    await click(find(hot, '[part~=search-field]'));
    await type('troy');
    await until(() => hot.countRows() === 2);
    hot.getPlugin('manualColumnFreeze').freezeColumn(2);
    await dropFirstRecord();
    expect([hot.countRows(), hot.getSettings().fixedColumnsStart]).to.eql([2, 2]);
  });
});
