import { expect } from '@open-wc/testing';
import { BaseEditor, numericRenderer, rendererFactory } from 'hot-grid';
import { HotColumn, HotTable, useHotEditor } from 'hot-grid/react';
import { Component, useState, version } from 'react';
import { afterTest, frames, textAt } from '../support/grid.js';
import { click, type } from '../support/input.js';
import { mount } from '../support/react.js';
import { inCell, people } from '../support/records.js';

/** As a minifier does. */
const named = (name, draw) => Object.defineProperty(draw, 'name', { value: name });

describe(`what counts as a component, in React ${version}`, () => {
  it('takes plain renderers in `renderer`, and a class of three parameters as a component', async () => {
    class Old extends Component {
      constructor(props, context, updater) {
        super(props, context, updater);
      }
      render() {
        return `old ${this.props.value}`;
      }
    }
    const made = rendererFactory(({ td, value }) => (td.textContent = `made ${value}`));
    const settings = { renderer: (_hot, td, row) => (td.textContent = `plain ${row}`) };
    const { hot } = await mount(
      <HotTable data={people(2)} {...settings}>
        <HotColumn data="id" renderer={made} />
        <HotColumn data="id" renderer={numericRenderer} numericFormat={{ minimumFractionDigits: 1 }} />
        <HotColumn data="id" renderer={Old} />
        <HotColumn data="id" />
      </HotTable>,
    );
    expect([0, 1, 2, 3].map((col) => textAt(hot, 1, col))).to.eql(['made 1', '1.0', 'old 1', 'plain 1']);
  });

  it('takes a subclass from `extend()` in `editor`', async () => {
    const Editor = BaseEditor.prototype.extend();
    Object.assign(Editor.prototype, { open() {}, close() {}, focus() {}, setValue() {}, getValue: () => 'saved' });
    const { hot } = await mount(<HotTable data={[['a']]} editor={Editor} />);
    await click(hot.getCell(0, 0));
    await type('\n\n');
    expect(hot.getDataAtCell(0, 0)).to.equal('saved');
  });

  for (const name of ['Note', 'n', '$', '']) {
    it(`keeps the DOM of an inline renderer and editor that are named "${name}"`, async () => {
      const data = people(2);
      function App() {
        const [note, setNote] = useState('');
        const [, setKeys] = useState(0);
        const draw = named(name, () => <input value={note} onChange={({ target }) => setNote(target.value)} />);
        const edit = named(name, () => {
          const { value, setValue } = useHotEditor();
          return <input value={value} onChange={({ target }) => setValue(target.value)} />;
        });
        return (
          <HotTable data={data} beforeKeyDown={() => setKeys((keys) => keys + 1)}>
            <HotColumn data="note" renderer={draw} />
            <HotColumn data="name" editor={edit} />
          </HotTable>
        );
      }
      const { hot } = await mount(<App />);
      await click(inCell(hot, 0, 0, 'input'));
      await type('abc');
      await click(hot.getCell(0, 1));
      await type('xyz\n');
      expect([inCell(hot, 1, 0, 'input').value, data[0].name]).to.eql(['abc', 'xyz']);
    });
  }

  it('starts afresh with another component of the same text, if it has a displayName or is bound', async () => {
    const make = (first) => () => useState(first)[0];
    const forms = [
      Object.assign(make('one'), { displayName: 'One' }),
      Object.assign(make('two'), { displayName: 'Two' }),
      make('three').bind(null),
      make('four').bind(null),
    ];
    const data = people(1);
    const { container, render } = await mount(null);
    const shown = [];
    for (const form of forms) {
      render(<HotTable data={data} renderer={form} />);
      await frames(1);
      shown.push(textAt(container.firstChild.hot, 0, 0));
    }
    expect(shown).to.eql(['one', 'two', 'three', 'four']);
  });

  it('keeps the DOM of an inline function under Fast Refresh, from its second render on', async () => {
    globalThis.$RefreshReg$ = () => {};
    afterTest(() => delete globalThis.$RefreshReg$);
    const data = people(1);
    const app = (text) => (
      <HotTable
        data={data}
        renderer={named('Mark', () => (
          <mark>{text}</mark>
        ))}
      />
    );
    const { hot, render } = await mount(app('first'));
    render(app('second'));
    const mark = inCell(hot, 0, 0, 'mark');
    render(app('third'));
    expect([mark.isConnected, mark.textContent]).to.eql([true, 'third']);
  });
});
