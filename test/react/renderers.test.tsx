import { expect } from '@open-wc/testing';
import { HotColumn, HotTable } from 'hot-grid/react';
import { Component, createContext, lazy, memo, useContext, useEffect, useState } from 'react';
import { frames, record, scrollerOf, textAt, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { allowErrors, logged, mount } from '../support/react.js';
import { inCell, people } from '../support/records.js';

const Bold = ({ value }) => <b>{value}</b>;
const Tall = ({ value, record: { id } }) => <div style={{ height: 40 + (id % 3) * 20, width: 210 }}>{value}</div>;
const visibleRows = (hot) =>
  Array.from({ length: hot.countVisibleRows() }, (_, index) => hot.getFirstPartiallyVisibleRow() + index);

describe('React renderers', () => {
  it('draws with every kind of component, a plain function and an alias', async () => {
    class Classy extends Component {
      render() {
        const { row, col, prop, TD, unit } = this.props;
        return [row, col, prop, TD.localName, unit].join();
      }
    }
    const { hot } = await mount(
      <HotTable data={people(2)} renderer={({ value }) => `grid ${value}`}>
        <HotColumn data="name" renderer={memo(Bold)} valueFormatter={(name) => name.toUpperCase()} />
        <HotColumn data="name" renderer={Classy} rendererProps={{ unit: 'kg' }} />
        <HotColumn data="name" hotRenderer={(_, td, row) => (td.textContent = `plain ${row}`)} />
        <HotColumn data="name" renderer="text" />
        <HotColumn data="name" />
      </HotTable>,
    );
    const texts = [0, 1, 2, 3, 4].map((col) => textAt(hot, 1, col));
    expect(texts).to.eql(['NAME 1', '1,1,name,td,kg', 'plain 1', 'Name 1', 'grid Name 1']);
  });

  for (const form of ['children', 'renderer']) {
    it(`keeps focus and caret in an input of an inline \`${form}\` function, which sees fresh state`, async () => {
      const data = people(5);
      function App() {
        const [notes, setNotes] = useState({});
        const draw = ({ record: { id } }) => (
          <label>
            <input value={notes[id] ?? ''} onChange={({ target }) => setNotes({ ...notes, [id]: target.value })} />
            {Object.values(notes).join()}
          </label>
        );
        return (
          <HotTable data={data} cells={() => ({})}>
            <HotColumn data="note" width={300} {...{ [form]: draw }} />
          </HotTable>
        );
      }
      const { hot } = await mount(<App />);
      const input = inCell(hot, 1, 0, 'input');
      await click(input);
      await type('ad');
      await press('ArrowLeft');
      await type('bc');
      expect(document.activeElement === input).to.equal(true);
      expect([input.value, input.selectionStart, textAt(hot, 3, 0)]).to.eql(['abcd', 3, 'abcd']);
    });
  }

  it('keeps the caret in a controlled input that writes each key to the grid', async () => {
    const Field = ({ value, row, col, instance }) => (
      <input value={value} onChange={({ target }) => instance.setDataAtCell(row, col, target.value)} />
    );
    const data = people(2);
    const { hot } = await mount(
      <HotTable data={data}>
        <HotColumn data="note" renderer={Field} />
      </HotTable>,
    );
    await click(inCell(hot, 1, 0, 'input'));
    await type('ad');
    await press('ArrowLeft');
    await type('bc');
    expect(data[1].note).to.equal('abcd');
  });

  it('takes new data only after the draw in which React came to render it', async () => {
    const [many, few] = [people(500), people(3)];
    const wasDrawing = [];
    let isDrawing = false;
    function App() {
      const [data, setData] = useState(many);
      return (
        <HotTable
          data={data}
          height={300}
          autoRowSize
          afterRenderer={(_, row) => row > 100 && setData(few)}
          beforeUpdateData={() => void wasDrawing.push(isDrawing)}
          beforeViewportChange={() => {
            isDrawing = true;
            queueMicrotask(() => (isDrawing = false));
          }}
        >
          <HotColumn data="name" renderer={Tall} />
        </HotTable>
      );
    }
    const { hot } = await mount(<App />);
    scrollerOf(hot).scrollTop = 9000;
    await until(() => hot.countRows() === 3);
    await frames();
    expect([wasDrawing, textAt(hot, 2, 0)]).to.eql([[false], 'Name 2']);
  });

  it('gives cells the context around the table and around a column, and shows a change to it', async () => {
    const Unit = createContext('');
    const WithUnit = ({ value }) => `${value} ${useContext(Unit)}`;
    const data = people(2);
    const app = (unit) => (
      <Unit.Provider value={unit}>
        <HotTable data={data}>
          <HotColumn data="id" renderer={WithUnit} />
          <Unit.Provider value="m">
            <HotColumn data="id" renderer={WithUnit} />
          </Unit.Provider>
        </HotTable>
      </Unit.Provider>
    );
    const { hot, render } = await mount(app('kg'));
    expect([textAt(hot, 1, 0), textAt(hot, 1, 1)]).to.eql(['1 kg', '1 m']);
    render(app('lb'));
    expect([textAt(hot, 1, 0), textAt(hot, 1, 1)]).to.eql(['1 lb', '1 m']);
  });

  it('a button works on the first click, and its state stays with its record', async () => {
    function Counter({ value }) {
      const [first] = useState(value);
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>{`${first}: ${count}`}</button>;
    }
    const { hot } = await mount(
      <HotTable data={people(500)} height={200}>
        <HotColumn data="name" renderer={Counter} />
      </HotTable>,
    );
    await click(inCell(hot, 2, 0, 'button'));
    hot.render();
    await frames(1);
    expect(textAt(hot, 2, 0)).to.equal('Name 2: 1');
    hot.scrollViewportTo({ row: 300 });
    await frames(1);
    for (const row of visibleRows(hot)) expect(textAt(hot, row, 0)).to.equal(`Name ${row}: 0`);
  });

  it('sizes rows and columns to components before the first frame', async () => {
    const { render, container } = await mount(null);
    render(
      <HotTable data={people(50)} height={300} autoRowSize>
        <HotColumn data="name" renderer={Tall} />
      </HotTable>,
    );
    const { hot } = container.querySelector('hot-grid');
    await frames(1);
    expect(hot.getColWidth(0)).to.be.within(210, 250);
    const heights = [0, 1, 2].map((row) => hot.getRowHeight(row));
    expect(heights.map((height) => height - heights[0])).to.eql([0, 20, 40]);
    expect(heights[0]).to.be.at.least(40);
  });

  it('widens a column for a value that a method wrote', async () => {
    const { hot } = await mount(
      <HotTable data={people(3)}>
        <HotColumn data="name" renderer={Bold} />
      </HotTable>,
    );
    hot.setDataAtCell(1, 0, 'A name that is a good deal longer');
    await frames(1);
    expect(hot.getColWidth(0)).to.be.above(inCell(hot, 1, 0, 'b').offsetWidth);
  });

  for (const autoRowSize of [false, true]) {
    it(`no frame of a scroll is blank or stale ${autoRowSize ? 'with' : 'without'} autoRowSize`, async () => {
      const { hot } = await mount(
        <HotTable data={people(5000)} height={300} autoRowSize={autoRowSize}>
          <HotColumn data="name" renderer={Tall} />
        </HotTable>,
      );
      for (let step = 1; step <= 30; step++) {
        if (step % 5) scrollerOf(hot).scrollTop += step * 37;
        else hot.scrollViewportTo({ row: step * 100 });
        await frames(1);
        for (const row of visibleRows(hot)) expect(textAt(hot, row, 0)).to.equal(`Name ${row}`);
      }
      expect(hot.getFirstPartiallyVisibleRow()).to.be.above(2900);
    });
  }

  it('moves rows by just the distance scrolled, up into rows that were never measured', async () => {
    const { hot } = await mount(
      <HotTable data={people(5000)} height={400} autoRowSize>
        <HotColumn data="name" renderer={Tall} />
      </HotTable>,
    );
    hot.scrollViewportTo({ row: 2000, verticalSnap: 'top' });
    await frames(3);
    for (let step = 0; step < 8; step++) {
      const row = hot.getFirstPartiallyVisibleRow();
      const topOf = () => hot.getCell(row, 0).getBoundingClientRect().top;
      const before = topOf();
      scrollerOf(hot).scrollTop -= 200;
      await frames(3);
      expect(topOf() - before).to.be.closeTo(200, 1);
    }
  });

  it('marks only the cell whose component throws, raises hot-error once, and recovers', async () => {
    allowErrors();
    function Picky({ value }) {
      if (value === 'bad') throw new Error('Not that one');
      return value;
    }
    const { hot, grid } = await mount(
      <HotTable data={people(3)} colWidths={100}>
        <HotColumn data="name" renderer={Picky} />
      </HotTable>,
    );
    const errors = record(grid, 'hot-error');
    const td = hot.getCell(1, 0);
    const marks = () => [textAt(hot, 1, 0), td.matches('.htError'), td.title, textAt(hot, 2, 0)];
    hot.setDataAtCell(1, 0, 'bad');
    await frames();
    expect(marks()).to.eql(['#ERROR', true, 'Not that one', 'Name 2']);
    expect(errors.map(({ error, row, col }) => [error.message, row, col])).to.eql([['Not that one', 1, 0]]);
    hot.render();
    await frames();
    expect(marks()).to.eql(['#ERROR', true, 'Not that one', 'Name 2']);
    hot.setDataAtCell(1, 0, 'good');
    await frames();
    expect(marks()).to.eql(['good', false, '', 'Name 2']);
    logged.length = 0;
  });

  it('shows the rest of the grid while a lazy component loads', async () => {
    let arrive;
    const Late = lazy(() => new Promise((resolve) => (arrive = () => resolve({ default: Bold }))));
    const { hot } = await mount(
      <HotTable data={people(2)}>
        <HotColumn data="name" renderer={Late} />
        <HotColumn data="name" renderer={Bold} />
      </HotTable>,
    );
    expect([textAt(hot, 1, 0), textAt(hot, 1, 1)]).to.eql(['', 'Name 1']);
    arrive();
    await until(() => textAt(hot, 1, 0) === 'Name 1');
  });

  it('keeps only the components of drawn cells, and releases all on unmounting', async () => {
    let alive = 0;
    function Living({ value }) {
      useEffect(() => (alive++, () => void alive--), []);
      return value;
    }
    const { hot, render, grid } = await mount(
      <HotTable data={people(1000)} height={200} lightDom>
        <HotColumn data="name" renderer={Living} editor={Living} />
      </HotTable>,
    );
    hot.selectCell(500, 0);
    await until(() => alive === hot.countRenderedRows() + 1);
    expect(hot.getCell(500, 0).textContent).to.equal('Name 500');
    render(null);
    await frames();
    expect([alive, grid.querySelectorAll('.ht-content').length]).to.eql([0, 0]);
  });
});
