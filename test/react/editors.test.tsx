import { expect } from '@open-wc/testing';
import { TextEditor } from 'hot-grid';
import { EditorComponent, HotColumn, HotTable, useHotEditor } from 'hot-grid/react';
import { createContext, useContext, useEffect, useRef, useState } from 'react';
import { frames, record, until } from '../support/grid.js';
import { click, doubleClick, press, type } from '../support/input.js';
import { allowErrors, logged, mount } from '../support/react.js';
import { people } from '../support/records.js';

const openEditor = () => document.querySelector('.ht_editor_visible');

function Field() {
  const { value, setValue } = useHotEditor();
  return <input value={value} onChange={({ target }) => setValue(target.value)} />;
}

function Feedback() {
  const [choices, setChoices] = useState([]);
  const next = ({ value, setValue }) => (setValue(choices[(choices.indexOf(value) + 1) % choices.length]), false);
  return (
    <EditorComponent
      onPrepare={(...cell) => setChoices(cell[5].choices)}
      shortcuts={[{ keys: [['ArrowRight'], ['Tab']], callback: next }]}
    >
      {({ value, setValue, finishEditing }) =>
        choices.map((choice) => (
          <button key={choice} aria-pressed={choice === value} onClick={() => (setValue(choice), finishEditing())}>
            {choice}
          </button>
        ))
      }
    </EditorComponent>
  );
}

const table = (data, column) => (
  <HotTable data={data} width={500}>
    <HotColumn data="mood" width={200} {...column} />
    <HotColumn data="name" />
  </HotTable>
);

describe('React editors', () => {
  it('one feedback editor serves two grids, by mouse and by keyboard', async () => {
    const [left, right] = [people(3), people(3)];
    const { grids } = await mount(
      <>
        {table(left, { editor: Feedback, choices: ['fine', 'good', 'great'] })}
        {table(right, { editor: Feedback, choices: ['fine', 'poor'] })}
      </>,
    );
    await click(grids[0].hot.getCell(0, 0));
    await press('Enter', 'ArrowRight', 'Tab');
    expect(openEditor().querySelector('[aria-pressed=true]').textContent).to.equal('great');
    await press('Enter', 'Enter', 'ArrowRight', 'Escape', 'ArrowRight');
    expect(grids[0].hot.getSelected()).to.eql([[1, 1, 1, 1]]);
    await doubleClick(grids[1].hot.getCell(2, 0));
    await click(openEditor().querySelector('button:last-child'));
    expect([...left, ...right].map(({ mood }) => mood).join()).to.equal('great,fine,fine,fine,fine,poor');
    expect(openEditor()).to.equal(null);
  });

  it('keeps the first key and all that follow 2 ms apart, row after row', async () => {
    const data = people(4);
    const { hot } = await mount(table(data, { editor: Field }));
    await click(hot.getCell(0, 0));
    await type('one\ntwo\nthree\n', 2);
    expect(data.map(({ mood }) => mood)).to.eql(['one', 'two', 'three', 'fine']);
  });

  it('has mounted, opened and taken focus by the time its opening event returns', async () => {
    const { hot } = await mount(table(people(2), { editor: Field }));
    hot.selectCell(1, 0);
    hot.kit.beginEditing(new MouseEvent('dblclick'));
    expect([document.activeElement.parentNode === openEditor(), document.activeElement.value]).to.eql([true, 'fine']);
  });

  it('keeps the first key for an input that only onOpen brings in, and calls back in order', async () => {
    const calls = [];
    function Late() {
      const [isShown, show] = useState(false);
      const input = useRef(null);
      const { value, setValue } = useHotEditor({
        onPrepare: (row) => calls.push(`prepare ${row}`),
        onOpen: () => (calls.push('open'), show(true)),
        onFocus: () => (calls.push('focus'), input.current.focus()),
        onClose: () => (calls.push('close'), show(false)),
      });
      return isShown && <input ref={input} value={value} onChange={({ target }) => setValue(target.value)} />;
    }
    const data = people(2);
    const { hot } = await mount(table(data, { editor: Late }));
    await click(hot.getCell(0, 0));
    await type('new\n');
    expect(data[0].mood).to.equal('new');
    expect([...new Set(calls)]).to.eql(['prepare 0', 'open', 'focus', 'close', 'prepare 1']);
  });

  it('shows a change of context, and keeps draft and caret as an inline editor is made anew', async () => {
    const Hint = createContext('');
    const data = people(2);
    const app = (hint) => (
      <Hint.Provider value={hint}>
        {table(data, {
          editor: () => (
            <label>
              <Field />
              {useContext(Hint)}
            </label>
          ),
        })}
      </Hint.Provider>
    );
    const { hot, render } = await mount(app('before'));
    await click(hot.getCell(0, 0));
    await type('ad');
    await press('ArrowLeft');
    expect(openEditor().textContent).to.equal('before');
    render(app('after'));
    expect(openEditor().textContent).to.equal('after');
    await type('bc\n');
    expect(data[0].mood).to.equal('abcd');
  });

  it('settles when onPrepare sets the state of a parent whose settings are new at each render', async () => {
    const data = people(2);
    let renders = 0;
    function App() {
      const [, setCell] = useState();
      renders++;
      const editor = () => <EditorComponent onPrepare={(row) => setCell({ row })}>{() => <Field />}</EditorComponent>;
      return table(data, { editor, valueFormatter: (value) => value });
    }
    const { hot } = await mount(<App />);
    await click(hot.getCell(0, 0));
    await type('ok\n');
    await frames(3);
    const settled = renders;
    await frames(3);
    expect([data[0].mood, renders]).to.eql(['ok', settled]);
  });

  it('opens from an effect', async () => {
    const data = people(2);
    function App() {
      const ref = useRef(null);
      useEffect(() => {
        ref.current.hotInstance.selectCell(1, 2);
        ref.current.hotInstance.getActiveEditor().beginEditing();
      }, []);
      return <HotTable ref={ref} data={data} editor={Field} />;
    }
    await mount(<App />);
    await press('End');
    await type('st\n');
    expect(data[1].mood).to.equal('finest');
  });

  it('can be a popup, and can cancel', async () => {
    function Popup() {
      const { setValue, cancelEditing } = useHotEditor({ position: 'portal' });
      return <button onClick={() => (setValue('lost'), cancelEditing())}>Cancel</button>;
    }
    const data = people(2);
    const { hot } = await mount(table(data, { editor: Popup }));
    await doubleClick(hot.getCell(0, 0));
    await until(() => openEditor().matches('.ht-in-portal'));
    await frames();
    await click(openEditor().querySelector('button'));
    expect([openEditor(), data[0].mood]).to.eql([null, 'fine']);
  });

  it('takes a class as hotEditor, and false for no editor', async () => {
    class Loud extends TextEditor {
      getValue() {
        return super.getValue().toUpperCase();
      }
    }
    const data = people(2);
    const { hot, render } = await mount(table(data, { hotEditor: Loud }));
    await click(hot.getCell(0, 0));
    await type('hi\n');
    render(table(data, { editor: false }));
    await type('no\n');
    expect(data.map(({ mood }) => mood)).to.eql(['HI', 'fine']);
  });

  it('drops the edit of a component that throws, and tries it again on the next', async () => {
    allowErrors();
    function Picky() {
      if (useHotEditor().value === 'x') throw new Error('No x');
      return <Field />;
    }
    const data = people(2);
    const { hot, grid } = await mount(table(data, { editor: Picky }));
    const errors = record(grid, 'hot-error');
    await click(hot.getCell(0, 0));
    await type('x');
    expect([openEditor(), data[0].mood, errors.map(({ error }) => error.message)]).to.eql([null, 'fine', ['No x']]);
    await type('ok\n');
    expect(data[0].mood).to.equal('ok');
    logged.length = 0;
  });
});
