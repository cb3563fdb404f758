import { expect } from '@open-wc/testing';
import { HotColumn, HotTable } from 'hot-grid/react';
import { createRef, memo, useEffect, useRef, useState } from 'react';
import { frames, scrollerOf, textAt, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { allowErrors, hydrate, logged, mount } from '../support/react.js';
import { people } from '../support/records.js';

const Bold = ({ value }) => <b>{value}</b>;

describe('HotTable', () => {
  it('starts one grid under StrictMode, with its ref set, and destroys it on unmounting', async () => {
    const ref = createRef();
    const calls = [];
    const { hot, grid, render } = await mount(
      <HotTable
        ref={ref}
        id="staff"
        className="wide"
        data-kind="staff"
        data={people(3)}
        settings={{ rowHeaders: true }}
        afterInit={() => calls.push(ref.current.hotInstance.countRows())}
        afterDestroy={() => calls.push('destroyed')}
      />,
    );
    expect(ref.current.hotInstance === hot && ref.current.hotElementRef === grid).to.equal(true);
    expect([grid.id, grid.className, grid.dataset.kind]).to.eql(['staff', 'wide', 'staff']);
    expect([textAt(hot, 2, -1), textAt(hot, 2, 1)]).to.eql(['3', 'Name 2']);
    expect(calls).to.eql([3]);
    render(null);
    await frames();
    expect(calls).to.eql([3, 'destroyed']);
  });

  it('applies a changed prop, resets a removed one and shows new data', async () => {
    const { hot, render } = await mount(<HotTable data={people(3)} rowHeaders />);
    render(<HotTable data={[{ city: 'Oslo' }]} readOnly />);
    expect([hot.hasRowHeaders(), hot.getCellMeta(0, 0).readOnly, textAt(hot, 0, 0)]).to.eql([false, true, 'Oslo']);
  });

  it('redraws nothing for equal props, and keeps scroll, sort, selection and an open edit', async () => {
    const data = people(200);
    const heard = [];
    let draws = 0;
    const Counted = ({ value }) => (draws++, (<i>{value}</i>));
    const app = (round) => (
      <HotTable
        data={data}
        height={300}
        columnSorting={{ initialConfig: { column: 0, sortOrder: 'asc' } }}
        afterRenderer={() => void draws++}
        afterUpdateSettings={() => void draws++}
        afterChange={(changes) => changes && heard.push(round)}
      >
        <HotColumn data="id" title="Id" renderer={Counted} />
        <HotColumn data="name" title="Name" className={['a', 'b']} />
      </HotTable>
    );
    const { hot, render } = await mount(app(1));
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'desc' });
    hot.scrollViewportTo({ row: 100, verticalSnap: 'top' });
    await click(hot.getCell(102, 1));
    await type('dra');
    const { scrollTop } = scrollerOf(hot);
    draws = 0;
    render(app(2));
    await frames();
    expect([draws, scrollerOf(hot).scrollTop, hot.getSelected()]).to.eql([0, scrollTop, [[102, 1, 102, 1]]]);
    await type('ft');
    await press('Enter');
    expect([data[97].name, heard]).to.eql(['draft', [2]]);
  });

  it('takes columns from fragments and wrappers, in their order, as they come and go', async () => {
    const Name = memo(() => <HotColumn data="name" renderer={Bold} />);
    let showMood;
    function Mood() {
      const [isShown, show] = useState(false);
      showMood = show;
      return isShown && <HotColumn data="mood" />;
    }
    const data = people(2);
    const columns = [<Mood key="mood" />, <Name key="name" />, <HotColumn key="id" settings={{ data: 'id' }} />];
    const app = (list) => (
      <HotTable data={data}>
        <>{list}</>
      </HotTable>
    );
    const { hot, render } = await mount(app(columns));
    const shown = () => hot.getDataAtRow(1).map((_, col) => textAt(hot, 1, col));
    expect(shown()).to.eql(['Name 1', '1']);
    showMood(true);
    await until(() => hot.countCols() === 3);
    expect(shown()).to.eql(['fine', 'Name 1', '1']);
    render(app(columns.toReversed()));
    await frames(1);
    expect(shown()).to.eql(['1', 'Name 1', 'fine']);
    render(app([columns[0]]));
    await frames(1);
    expect(shown()).to.eql(['fine']);
  });

  it('says so when a column is inside an element', async () => {
    const errors = allowErrors();
    await mount(
      <HotTable>
        <div>
          <HotColumn />
        </div>
      </HotTable>,
    ).catch((error) => errors.push(error.message));
    expect(errors.join()).to.contain('must be directly in a HotTable, but is in <div>');
    logged.length = 0;
  });

  it('keeps immutable state in step through afterChange', async () => {
    const first = people(3);
    function App() {
      const [rows, setRows] = useState(first);
      const ref = useRef(null);
      const keep = (changes) => changes && setRows(ref.current.hotInstance.data);
      return (
        <>
          <output>{rows.map(({ name }) => name).join()}</output>
          <HotTable ref={ref} data={rows} immutable rowId="id" afterChange={keep} />
        </>
      );
    }
    const { hot, container } = await mount(<App />);
    await click(hot.getCell(0, 1));
    await type('A\nB\n');
    await until(() => container.querySelector('output').textContent === 'A,B,Name 2');
    expect(first).to.eql(people(3));
  });

  it('can be driven from effects with no warning, also from one that a key caused', async () => {
    const data = people(100);
    function App() {
      const ref = useRef(null);
      const [keys, setKeys] = useState(0);
      useEffect(() => ref.current.hotInstance.setDataAtCell(0, 0, `${keys} keys`), [keys]);
      return (
        <HotTable ref={ref} data={data} autoRowSize height={200} beforeKeyDown={() => setKeys(keys + 1)}>
          <HotColumn data="name" renderer={Bold} />
        </HotTable>
      );
    }
    const { hot } = await mount(<App />);
    expect(textAt(hot, 0, 0)).to.equal('0 keys');
    await click(hot.getCell(1, 0));
    await press('ArrowDown');
    await until(() => textAt(hot, 0, 0) === '1 keys');
  });

  it('hydrates what a server rendered', async () => {
    let starts = 0;
    const app = (
      <HotTable data={people(2)} className="wide" afterInit={() => starts++}>
        <HotColumn data="name" renderer={Bold} />
      </HotTable>
    );
    const grid = await hydrate(app);
    await until(() => grid.textContent.includes('Name 1'));
    expect([textAt(grid.hot, 1, 0), starts, grid.isConnected]).to.eql(['Name 1', 1, true]);
  });

  it('hydrates a table in the light DOM', async () => {
    const app = <HotTable data={people(2)} lightDom />;
    const grid = await hydrate(app);
    await until(() => grid.querySelector('td'));
    expect([textAt(grid.hot, 1, 1), grid.isConnected]).to.eql(['Name 1', true]);
  });

  it('leaves the bare element usable in JSX', async () => {
    const data = people(2);
    const { hot } = await mount(
      <hot-grid ref={(grid) => void (grid && (grid.data = data))} row-headers="">
        <hot-column data="name" header="Name" />
      </hot-grid>,
    );
    expect([textAt(hot, -1, 0), textAt(hot, 1, 0), textAt(hot, 1, -1)]).to.eql(['Name', 'Name 1', '2']);
  });
});
