import { expect } from '@open-wc/testing';
import {
  forgetTemplate,
  registerTemplateForms,
  templateHeader,
  templateRenderer,
} from '../../../src/element/templates/index.js';
import { record, textAt, until } from '../../support/grid.js';
import { click, press, type } from '../../support/input.js';
import { contentAt, find, gridOf, rendered, templateOf } from './support.js';

registerTemplateForms();

describe('a renderer template', () => {
  it('sees its cell', () => {
    const markup = '{{ value }} {{ rawValue }} {{ record.id }} {{ row }} {{ col }} {{ prop }} {{ props.unit }}';
    const { hot } = rendered(markup, [1, 2], { valueFormatter: (v) => `#${v}`, rendererProps: { unit: 'kg' } });
    expect(textAt(hot, 1, 0)).to.equal('#2 2 1 1 0 v kg');
  });

  it('binds attributes, boolean attributes, properties and styles', () => {
    const markup = `<b class="a {{ value }}" title="{{ value }}" ?hidden="{{ !value }}" .some-prop="{{ record }}" style="color: red; width: {{ value }}%"></b>`;
    const { hot, data } = rendered(markup, [40]);
    const b = find(hot, 0, 'b');
    expect([b.className, b.title, b.hidden, b.someProp, b.style.width]).to.deep.equal([
      'a 40',
      '40',
      false,
      data[0],
      '40%',
    ]);
    hot.setDataAtCell(0, 0, null);
    expect([b.hasAttribute('title'), b.hidden, b.style.cssText]).to.deep.equal([false, true, 'color: red;']);
  });

  it('writes only the bindings that changed', () => {
    const { hot } = rendered('<b title="{{ record.id }}" style="order: {{ row }}">{{ row }}</b>{{ value }}', ['a']);
    const observer = new MutationObserver(() => {});
    observer.observe(contentAt(hot, 0), { subtree: true, attributes: true, characterData: true, childList: true });
    hot.render();
    hot.setDataAtCell(0, 0, 'b');
    expect(observer.takeRecords().map(({ target }) => target.data)).to.deep.equal(['b']);
  });

  it('repeats and leaves out nested content', () => {
    const markup = '<template each="value" as="n"><template if="n > 1">{{ index }}:{{ n }},</template></template>.';
    const { hot } = rendered(markup, [[1, 2, 3]]);
    for (const [value, text] of [
      [[5], '0:5,.'],
      [null, '.'],
      [3, '1:2,2:3,.'],
      [new Set([0, 9]), '1:9,.'],
    ]) {
      hot.setDataAtCell(0, 0, value);
      expect(textAt(hot, 0, 0)).to.equal(text);
    }
  });

  it('repeats inside SVG', () => {
    const { hot } = rendered(
      '<svg viewBox="0 0 {{ value }} 1"><template each="value"><circle r="{{ item }}"/></template></svg>',
      [2],
    );
    expect(find(hot, 0, 'svg').viewBox.baseVal.width).to.equal(2);
    expect(find(hot, 0, 'circle + circle').r.baseVal.value).to.equal(2);
  });

  it('reads plain children, with comments and text in pieces', () => {
    const [outer, inner] = [templateOf(''), templateOf('', { each: 'value' })];
    inner.append('{{', new Comment(), ' item ', '}}');
    outer.append('\n ', new Comment('[if]'), inner, '\n');
    expect(contentAt(gridOf([[1, 2]], { renderer: outer }).hot, 0).textContent).to.equal('12');
  });

  it('is compiled once, until it is forgotten', () => {
    const template = templateOf('a');
    const first = templateRenderer(template);
    expect(templateRenderer(template)).to.equal(first);
    template.innerHTML = '{{ value + }}';
    forgetTemplate(template);
    expect(() => templateRenderer(template, 'column "score"')).to.throw(/column "score", "{{ value \+ }}"/);
  });

  it('a handler runs once on the first click, and writes to its own record', async () => {
    const markup = `<button @click="setValue(value + 1); emit('more', { by: event.type })">+</button>`;
    const { hot, element, data } = rendered(markup, [1, 5]);
    const events = record(element, 'more');
    for (let round = 0; round < 50; round++) hot.render();
    await click(find(hot, 1, 'button'));
    expect(data.map(({ v }) => v)).to.deep.equal([1, 6]);
    expect(events).to.deep.equal([{ by: 'click', row: 1, col: 0, record: data[1] }]);
  });

  it('a setValue that an element kept follows its record', () => {
    const { hot, data } = rendered('<b .save="{{ setValue }}"></b>', ['a', 'b', 'c']);
    const [first, second] = [0, 1].map((row) => find(hot, row, 'b').save);
    hot.alter('remove_row', 0);
    first('gone');
    second('mine');
    expect(data.map(({ v }) => v)).to.deep.equal(['mine', 'c']);
  });

  it('puts a control back when the cell is read-only', async () => {
    const markup = '<input type="checkbox" ?checked="{{ value }}" @change="setValue(event.target.checked)">';
    const { hot, data } = rendered(markup, [false], { readOnly: true });
    await click(find(hot, 0, 'input'));
    expect([data[0].v, find(hot, 0, 'input').checked]).to.deep.equal([false, false]);
  });

  for (const binding of ['value', '.value']) {
    it(`keeps focus and text being typed in a ${binding} binding`, async () => {
      const markup = `<input ${binding}="{{ value }}">`;
      const { hot } = rendered(markup, ['a', 'z']);
      const input = find(hot, 0, 'input');
      await click(input);
      await type('b');
      hot.setDataAtCell(0, 0, 'new');
      hot.updateSettings({ columns: [{ data: 'v', width: 300, renderer: templateRenderer(templateOf(markup)) }] });
      await type('c');
      expect([input.value, document.activeElement === input]).to.deep.equal(['abc', true]);
      await press('Escape');
      expect(input.value).to.equal('new');
    });
  }

  it("a recycled cell shows nothing of another's", async () => {
    const markup =
      '<input size="3"><b style="color: {{ value }}">{{ row }}</b><template if="row < 9"><i></i></template>';
    const { hot, element } = rendered(
      markup,
      Array.from({ length: 500 }, (_, row) => (row < 9 ? 'red' : 'no colour')),
    );
    await click(find(hot, 0, 'input'));
    await type('mine');
    await click(hot.getCell(2, 0));
    hot.scrollViewportTo({ row: 300 });
    await until(() => hot.getCell(300, 0));
    const far = [...element.querySelectorAll('.ht-content')].filter((content) => Number(content.textContent) > 9);
    expect(far.length).to.be.above(5);
    for (const { children } of far)
      expect([children.length, children[0].value, children[1].style.color]).to.deep.equal([2, '', '']);
  });

  it("reports a handler's error", async () => {
    const { hot, element } = rendered('<button @click="value.nope()">x</button>', ['a']);
    const errors = record(element, 'hot-error');
    await click(find(hot, 0, 'button'));
    expect(errors.map(({ error }) => error.message).join()).to.contain('calls nope');
  });

  it('draws a header', async () => {
    const headerRenderer = templateHeader(
      templateOf(`<button @click="emit('info', prop)">{{ value }} {{ col }}</button>`),
    );
    const { hot, element } = gridOf([1], { title: 'Score', headerRenderer });
    const events = record(element, 'info');
    await click(find(hot, -1, 'button'));
    expect([textAt(hot, -1, 0), events[0].value]).to.deep.equal(['Score 0', 'v']);
  });
});
