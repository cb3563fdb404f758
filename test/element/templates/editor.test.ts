import { expect } from '@open-wc/testing';
import { registerTemplateForms, templateEditor } from '../../../src/element/templates/index.js';
import { until } from '../../support/grid.js';
import { click, press, type } from '../../support/input.js';
import { gridOf, templateOf } from './support.js';

registerTemplateForms();

async function opened(markup, values, column = {}, attributes = {}) {
  const grid = gridOf(values, { editor: templateOf(markup, attributes), ...column });
  await click(grid.hot.getCell(0, 0));
  await press('Enter');
  return { ...grid, container: grid.hot.getActiveEditor().container };
}

describe('an editor template', () => {
  const radios = [1, 2, 3].map((n) => `<input type="radio" name="n" value="${n}">`).join('');
  for (const [name, markup, before, keys, after] of [
    ['text', '<input>', 'a', ['End', 'b'], 'ab'],
    ['a number in a text field', '<input>', 1, ['End', '.', '5', '0'], 1.5],
    ['digits that were text', '<input>', '1', ['End', '2'], '12'],
    ['a number', '<input type="number">', 4, ['ArrowUp'], 5],
    ['a range', '<input type="range" max="500">', 300, ['ArrowRight'], 301],
    ['an untouched range', '<input type="range">', null, [], null],
    ['a checkbox', '<input type="checkbox">', true, [' '], false],
    ['a radio group', radios, 2, ['ArrowRight'], 3],
    ['a select', '<select><template each="3"><option>{{ item }}</option></template></select>', 2, ['ArrowDown'], 3],
  ]) {
    it(`edits ${name}`, async () => {
      const { data, hot } = await opened(markup, [before]);
      await press(...keys, 'Enter');
      expect([data[0].v, hot.kit.isEditing]).to.deep.equal([after, false]);
    });
  }

  it('typing replaces the value, row after row', async () => {
    const { hot, data } = gridOf(['a', 'b'], { editor: templateOf('<input>') });
    await click(hot.getCell(0, 0));
    await type('one\ntwo\n', 2);
    expect(data.map(({ v }) => v)).to.deep.equal(['one', 'two']);
  });

  it('shows its scope as it changes, keeps the draft through a redraw, and cancels', async () => {
    const markup = `<input><p>{{ value }} {{ originalValue }} {{ record.id }}</p><button @click="cancelEditing()">x</button>`;
    const { container, hot, data } = await opened(markup, ['a']);
    await press('End', 'b');
    hot.render();
    await press('c');
    expect(container.querySelector('p').textContent).to.equal('abc a 0');
    await click(container.querySelector('button'));
    expect([data[0].v, hot.kit.isEditing]).to.deep.equal(['a', false]);
  });

  it('is a popup of buttons from config', async () => {
    const markup =
      '<template each="config"><button @click="setValue(item); finishEditing()">{{ item }}</button></template>';
    const { container, data } = await opened(markup, ['a'], { config: ['x', 'y'] }, { position: 'portal' });
    await until(() => container.matches('.ht-in-portal') && container.checkVisibility());
    container.querySelectorAll('button')[1].focus();
    await press(' ');
    expect(data[0].v).to.equal('y');
  });

  it('carries nothing over to the next record', async () => {
    const { container } = await opened('<input><input>', ['a', 'b']);
    container.lastChild.value = 'note';
    await press('Enter', 'Enter');
    expect([...container.children].map(({ value }) => value)).to.deep.equal(['b', '']);
  });

  it('names the column of a bad position', () => {
    expect(() => templateEditor(templateOf('', { position: 'up' }), 'column "a"')).to.throw('column "a" must be');
  });
});
