import { expect } from '@open-wc/testing';
import Handsontable, { registerRenderer } from 'hot-grid';
import * as plain from 'hot-grid/react';
import * as wrapper from 'hot-grid/react-wrapper';
import { HotColumn, HotTable, useHotEditor } from 'hot-grid/react-wrapper';
import { createRef, useEffect, useRef, useState } from 'react';
import { addToPage, frames, record, textAt, until } from '../support/grid.js';
import { click, type } from '../support/input.js';
import { hydrate, logged, mount } from '../support/react.js';
import { people } from '../support/records.js';

const Bold = ({ value }) => <b>{value}</b>;

function Field() {
  const { value, setValue } = useHotEditor();
  return <input value={value ?? ''} onChange={({ target }) => setValue(target.value)} />;
}

describe("the stand-in for Handsontable's React wrapper", () => {
  it('exports what hot-grid/react does', () => {
    expect(Object.keys(wrapper)).to.have.members(Object.keys(plain));
  });

  it('starts one Handsontable, with five rows and the old methods, and destroys it', async () => {
    const ref = createRef();
    const calls = [];
    const note = (name) => () => void calls.push(name);
    const { hot, grid, render } = await mount(
      <HotTable ref={ref} licenseKey="any" afterInit={note('init')} afterDestroy={note('destroy')} />,
    );
    expect(ref.current.hotInstance).to.be.instanceOf(Handsontable);
    expect([hot.countRows(), hot.countCols(), grid.hasAttribute('light-dom')]).to.eql([5, 5, true]);
    hot.spliceCol(0, 0, 0, 'Rope');
    expect(textAt(hot, 0, 0)).to.equal('Rope');
    render(null);
    await frames();
    expect(calls).to.eql(['init', 'destroy']);
  });

  it('leaves a plain HotTable beside it as it was', async () => {
    const { grids } = await mount(
      <>
        <HotTable data={people(1)} />
        <plain.HotTable data={people(1)} />
      </>,
    );
    const manners = grids.map(({ hot }) => [hot instanceof Handsontable, hot.hasColHeaders()]);
    expect(manners).to.eql([
      [true, false],
      [false, true],
    ]);
  });

  it('gives a ref that is a function the engine with its settings, started once', async () => {
    const seen = [];
    let starts = 0;
    const note = (table) => void (table && seen.push(table.hotInstance));
    const { hot } = await mount(
      <HotTable ref={note} data={people(2)} afterInit={() => void starts++}>
        <HotColumn data="name" renderer={Bold} />
      </HotTable>,
    );
    expect([seen.every((one) => one === hot), starts, textAt(hot, 1, 0)]).to.eql([true, 1, 'Name 1']);
  });

  it("lets the page's CSS reach cells, also after its classes change", async () => {
    addToPage('<style>.handsontable.wide td.late { color: rgb(200, 0, 0) }</style>');
    const table = (className) => <HotTable className={className} columns={[{ className: 'late' }, {}]} />;
    const { hot, render } = await mount(table('narrow'));
    render(table('wide htRight'));
    expect(getComputedStyle(hot.getCell(0, 0)).color).to.equal('rgb(200, 0, 0)');
    expect(hot.getCell(0, 1).matches('.htRight')).to.equal(true);
  });

  it('draws HTML headers, and grows rows to their components', async () => {
    const Tall = () => <div style={{ height: 80 }} />;
    const { hot } = await mount(
      <HotTable data={people(2)} colHeaders={['<b>Name</b>']}>
        <HotColumn data="name" renderer={Tall} />
      </HotTable>,
    );
    expect(hot.getCell(-1, 0).querySelector('b').textContent).to.equal('Name');
    expect(hot.getCell(1, 0).offsetHeight).to.be.above(80);
  });

  for (const prop of ['themeName', 'className']) {
    it(`follows a theme in ${prop}, and drops it with the prop`, async () => {
      const { hot, render } = await mount(<HotTable {...{ [prop]: 'ht-theme-main-dark' }} />);
      const scheme = () => getComputedStyle(hot.getCell(0, 0)).colorScheme;
      expect(scheme()).to.equal('dark');
      render(<HotTable {...{ [prop]: 'ht-theme-main' }} />);
      expect(scheme()).to.equal('light');
      render(<HotTable {...{ [prop]: 'ht-theme-main-dark' }} />);
      render(<HotTable />);
      expect(scheme()).not.to.equal('dark');
    });
  }

  it("goes back to Handsontable's default for a prop that is taken away", async () => {
    const { hot, render } = await mount(<HotTable autoRowSize={false} dateFormat="YYYY" />);
    render(<HotTable />);
    expect(hot.getSettings()).to.include({ autoRowSize: true, dateFormat: 'DD/MM/YYYY' });
  });

  it('shows at the next render what was changed in place, and keeps an open edit', async () => {
    const data = people(2);
    const app = () => (
      <HotTable data={data}>
        <HotColumn data="name" renderer={Bold} />
        <HotColumn data="note" editor={Field} />
      </HotTable>
    );
    const { hot, render } = await mount(app());
    await click(hot.getCell(0, 1));
    await type('dr');
    data[1].name = 'Changed';
    data.push({ name: 'Added' });
    render(app());
    await frames(1);
    expect([textAt(hot, 1, 0), textAt(hot, 2, 0)]).to.eql(['Changed', 'Added']);
    await type('aft\n');
    expect(data[0].note).to.equal('draft');
  });

  it('takes the render that an edit causes, in the middle of its key, with no warning', async () => {
    const data = people(2);
    function App() {
      const [last, setLast] = useState('');
      return (
        <HotTable data={data} afterChange={(changes) => changes && setLast(changes[0][3])}>
          <HotColumn data="name" />
          <HotColumn data="note">{() => last}</HotColumn>
        </HotTable>
      );
    }
    const { hot } = await mount(<App />);
    await click(hot.getCell(0, 0));
    await type('Ada\n');
    expect([textAt(hot, 1, 1), logged]).to.eql(['Ada', []]);
  });

  it('does not go round in circles when a hook about drawing or errors sets state', async () => {
    const data = people(2);
    const fail = (_hot, _td, _row) => {
      throw new Error('No');
    };
    let renders = 0;
    function App() {
      const [, setNews] = useState({});
      renders++;
      return <HotTable data={data} hotRenderer={fail} afterError={() => setNews({})} afterRender={() => setNews({})} />;
    }
    await mount(<App />);
    await frames();
    const settled = renders;
    await frames(3);
    expect(renders).to.equal(settled);
    logged.length = 0;
  });

  it("edits through a component, with the old hooks, aliases and the element's events", async () => {
    registerRenderer('wrapper.loud', (_hot, td, _row, _col, _prop, value) => (td.textContent = `${value}!`));
    const heard = [];
    function App() {
      const ref = useRef(null);
      const [data] = useState(() => people(2));
      useEffect(() => void ref.current.hotInstance.selectCell(0, 0), []);
      return (
        <HotTable ref={ref} data={data} afterSetDataAtCell={(changes) => void heard.push(...changes)}>
          <HotColumn data="name" renderer="wrapper.loud" editor={Field} />
        </HotTable>
      );
    }
    const { hot, grid } = await mount(<App />);
    const events = record(grid, 'hot-change');
    await type('Ada\n');
    expect([textAt(hot, 0, 0), heard, events.length]).to.eql(['Ada!', [[0, 'name', 'Name 0', 'Ada']], 1]);
  });

  it('hydrates what a server rendered', async () => {
    let starts = 0;
    const app = (
      <HotTable data={people(2)} afterInit={() => void starts++}>
        <HotColumn data="name" renderer={Bold} />
      </HotTable>
    );
    const grid = await hydrate(app);
    await until(() => grid.textContent.includes('Name 1'));
    expect([grid.hot instanceof Handsontable, starts, grid.isConnected]).to.eql([true, 1, true]);
    expect(grid.querySelectorAll('.ht-frame')).to.have.length(1);
  });
});
