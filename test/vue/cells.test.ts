import { expect } from '@open-wc/testing';
import { frames, scrollerOf, textAt } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { inCell, people } from '../support/records.js';
import { defineCustomElement, h, mount, onUnmounted, reactive, ref, useHost } from '../support/vue.js';

const withColumn = (inside, attributes = '') =>
  `<hot-grid :data="rows" height="250" @pick="picked?.($event.detail)" ${attributes}>
    <hot-column data="name">${inside}</hot-column>
  </hot-grid>`;

const withSettings = (attributes = '') =>
  `<hot-grid :data="rows" height="250" ${attributes}><hot-column data="name" :settings="settings" /></hot-grid>`;

/** Under `v-pre` Vue calls `setAttribute`, and WebKit refuses a name with a sigil. The manual gives `v-html` for those. */
function setsAnyAttribute() {
  try {
    document.createElement('i').setAttribute('@click', '');
    return true;
  } catch {
    return false;
  }
}

describe('templates in Vue', () => {
  const BUTTON = `
    <button @click="emit('pick')" ?disabled="{{ !row }}" title="{{ value }}">{{ value }}</button>
    <template if="row"><template each="row" as="n">{{ n }}</template></template>`;
  const forms = { 'v-html': `<template slot="renderer" v-html="markup" />` };
  if (setsAnyAttribute()) forms['v-pre'] = `<template slot="renderer" v-pre>${BUTTON}</template>`;
  for (const [form, template] of Object.entries(forms)) {
    it(`draws, edits and raises events with ${form}`, async () => {
      const rows = ref(people(3));
      const picks = [];
      const { hot } = await mount(
        withColumn(`
        <template slot="header" v-pre><b>Who</b></template>
        ${template}
        <template slot="editor" v-pre><input /></template>`),
        { rows, markup: BUTTON, picked: ({ record }) => picks.push(record.id) },
      );
      expect([textAt(hot, -1, 0), textAt(hot, 0, 0), textAt(hot, 2, 0).replaceAll(' ', '')]).to.eql([
        'Who',
        'Name 0',
        'Name212',
      ]);
      expect([inCell(hot, 0, 0, 'button').disabled, inCell(hot, 1, 0, 'button').title]).to.eql([true, 'Name 1']);
      await click(inCell(hot, 2, 0, 'button'));
      expect(picks).to.eql([2]);
      hot.selectCell(0, 0);
      hot.listen();
      await type('Ann\n');
      expect(rows.value[0].name).to.equal('Ann');
    });
  }

  const MARKUP = `<meter max="5" ^value="{{ row }}" ^style="width: {{ row }}0px" ^.some-prop="{{ record.id }}"></meter>`;
  const withCarets = setsAnyAttribute() ? MARKUP : MARKUP.replace(/ \^\.some-prop="[^"]*"/, '');
  for (const [form, template, expectedProp] of [
    [
      'a caret before each',
      `<template slot="renderer" v-pre>${withCarets}</template>`,
      setsAnyAttribute() ? 3 : undefined,
    ],
    ['v-html', `<template slot="renderer" v-html="markup" />`, 3],
  ]) {
    it(`keeps the bindings that Vue would set as properties, given ${form}`, async () => {
      const state = { rows: ref(people(4)), markup: MARKUP.replaceAll('^', ''), picked: null };
      const { hot } = await mount(withColumn(template), state);
      const { value, style, someProp } = inCell(hot, 3, 0, 'meter');
      expect([value, style.width, someProp]).to.eql([3, '30px', expectedProp]);
    });
  }

  it('follows Vue state in a template, and keeps focus and caret in its input', async () => {
    const note = ref('');
    const { hot } = await mount(
      withColumn(
        `<template slot="renderer"><input size="6" /> <i v-pre>{{ value }}</i> {{ note }}</template>`,
        '@input="note = $event.target.value"',
      ),
      { rows: ref(people(3)), note, picked: null },
    );
    await click(inCell(hot, 1, 0, 'input'));
    await type('ad');
    await press('ArrowLeft');
    await type('bc');
    const input = inCell(hot, 1, 0, 'input');
    expect([document.activeElement === input, input.value, input.selectionStart]).to.eql([true, 'abcd', 3]);
    expect(textAt(hot, 2, 0)).to.equal('Name 2 abcd');
  });
});

describe('Vue custom elements as cells', () => {
  const shared = reactive({ suffix: '' });
  let alive = 0;
  const Badge = defineCustomElement({
    props: ['value', 'row'],
    setup(props) {
      alive++;
      onUnmounted(() => alive--);
      const style = () => ({ width: '210px', height: `${40 + (props.row % 2) * 20}px` });
      return () => h('div', { style: style() }, props.value + shared.suffix);
    },
  });
  customElements.define('vue-badge', Badge);

  it('is sized, is never blank in a scroll, follows shared state and is released', async () => {
    const { hot, grid } = await mount(withSettings('auto-row-size'), {
      rows: ref(people(2000)),
      settings: { renderer: Badge },
    });
    expect(hot.getColWidth(0)).to.be.within(210, 250);
    expect(hot.getRowHeight(1) - hot.getRowHeight(0)).to.equal(20);
    for (let step = 0; step < 15; step++) {
      scrollerOf(hot).scrollTop += 333;
      await frames(1);
      const row = hot.getLastPartiallyVisibleRow();
      expect(textAt(hot, row, 0)).to.equal(`Name ${row}`);
    }
    shared.suffix = '!';
    await frames(1);
    const row = hot.getFirstPartiallyVisibleRow();
    expect(textAt(hot, row, 0)).to.equal(`Name ${row}!`);
    grid.remove();
    await frames();
    expect(alive).to.equal(0);
  });

  it('edits, and keeps the first key', async () => {
    const Field = defineCustomElement({
      props: ['value'],
      setup(props) {
        const host = useHost();
        return () => h('input', { value: props.value, onInput: ({ target }) => (host.value = target.value) });
      },
    });
    const rows = ref(people(3));
    const { hot } = await mount(withSettings(), { rows, settings: { editor: Field } });
    await click(hot.getCell(0, 0));
    await type('Ann\nBo\n', 2);
    expect(rows.value.map(({ name }) => name)).to.eql(['Ann', 'Bo', 'Name 2']);
  });
});
