import { expect } from '@open-wc/testing';
import { frames, scrollerOf, textAt } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { people } from '../support/records.js';
import { mount, ref, shallowRef, useTemplateRef, watch } from '../support/vue.js';

const columnOf = (hot, col) => Array.from({ length: hot.countRows() }, (_, row) => textAt(hot, row, col));

describe('<hot-grid> in Vue', () => {
  it('writes edits, pastes and undo into reactive records, and the app follows', async () => {
    const rows = ref(people(2));
    const { hot, container } = await mount(
      `<hot-grid :data="rows" /><output>{{ rows.map(({ name }) => name).join() }}</output>`,
      { rows },
    );
    const output = container.querySelector('output');
    await click(hot.getCell(0, 1));
    await type('Ann\n');
    expect(output.textContent).to.equal('Ann,Name 1');
    hot.populateFromArray(1, 1, [['Bo'], ['Cy']]);
    await frames(1);
    expect(output.textContent).to.equal('Ann,Bo,Cy');
    await press('Control+z');
    expect(output.textContent).to.equal('Ann,Name 1');
  });

  it('shows a replaced array, and keeps an open edit on its record', async () => {
    const rows = ref(people(3));
    const { hot } = await mount(`<hot-grid :data="rows" row-id="id" />`, { rows });
    await click(hot.getCell(0, 1));
    await type('dra');
    rows.value = people(4).reverse();
    await frames(1);
    await type('ft\n');
    expect(rows.value.map(({ name }) => name)).to.eql(['Name 3', 'Name 2', 'Name 1', 'draft']);
  });

  it('shows changes made in place through one deep watcher, sorted, with an open edit kept', async () => {
    const rows = ref(people(3));
    const { hot } = await mount(`<hot-grid ref="grid" :data="rows" row-id="id" column-sorting />`, () => {
      const grid = useTemplateRef('grid');
      watch(rows, () => grid.value.hot.render(), { deep: true });
      return { rows };
    });
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'desc' });
    await click(hot.getCell(1, 3));
    await type('dra');
    rows.value[0].name = 'Changed';
    await frames(1);
    expect(columnOf(hot, 1)).to.eql(['Name 2', 'Name 1', 'Changed']);
    rows.value.push({ id: 7, name: 'Added' });
    await frames(1);
    expect(columnOf(hot, 1)).to.eql(['Added', 'Name 2', 'Name 1', 'Changed']);
    rows.value.shift();
    await frames(1);
    expect(columnOf(hot, 1)).to.eql(['Added', 'Name 2', 'Name 1']);
    await type('ft\n');
    expect(rows.value.map(({ id, note }) => `${id} ${note ?? ''}`)).to.eql(['1 draft', '2 ', '7 ']);
  });

  it('replaces immutable records, which an event hands back', async () => {
    const first = people(2);
    const rows = shallowRef(first);
    const { hot } = await mount(`<hot-grid :data="rows" immutable @hot-change="rows = $event.target.data" />`, {
      rows,
    });
    await click(hot.getCell(0, 1));
    await type('A\nB\n');
    expect([rows.value.map(({ name }) => name), first]).to.eql([['A', 'B'], people(2)]);
  });

  it('moves no row of a sort when the app hands each edit back', async () => {
    const rows = ref([20, 40, 10, 30].map((count) => ({ count })));
    const { hot } = await mount(
      `<hot-grid :data="rows" column-sorting @hot-change="rows = $event.target.data.map((row) => ({ ...row }))" />`,
      { rows },
    );
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'asc' });
    await click(hot.getCell(0, 0));
    await type('35\n36\n37\n');
    expect([hot.getDataAtCol(0), hot.data === rows.value]).to.eql([[35, 36, 37, 40], true]);
  });

  it('hears events, and can cancel one', async () => {
    const heard = [];
    const { hot } = await mount(
      `<hot-grid :data="rows" @hot-select="heard.push($event.detail.record.name)" @hot-edit-start.prevent />`,
      { rows: ref(people(2)), heard },
    );
    await click(hot.getCell(1, 1));
    await press('Enter');
    expect([heard[0], hot.kit.isEditing]).to.eql(['Name 1', false]);
  });

  it('follows bound attributes, settings, v-for and v-if', async () => {
    const [keys, isOn] = [ref(['name', 'mood']), ref(false)];
    const { hot, grid } = await mount(
      `<hot-grid :data="rows" :row-headers="isOn" :light-dom="isOn" :settings="isOn ? { readOnly: true } : null">
        <hot-column v-if="isOn" data="id" />
        <hot-column v-for="key in keys" :key="key" :data="key" :settings="{ title: key + keys.length }" />
      </hot-grid>`,
      { rows: ref(people(2)), keys, isOn },
    );
    const state = () => [hot.getColHeader().join(), hot.hasRowHeaders(), hot.getSettings().readOnly, !!grid.lightDom];
    expect(state()).to.eql(['name2,mood2', false, false, false]);
    isOn.value = true;
    keys.value.reverse().push('note');
    await frames(1);
    expect(state()).to.eql(['A,mood3,name3,note3', true, true, true]);
  });

  it('redraws nothing when the app renders again with an inline settings object', async () => {
    const tick = ref(0);
    let draws = 0;
    await mount(`{{ tick }}<hot-grid :data="rows" :settings="{ afterRenderer: count, colWidths: [60, width] }" />`, {
      rows: ref(people(2)),
      tick,
      width: ref(90),
      count: () => void draws++,
    });
    expect(draws).to.be.above(0);
    draws = 0;
    tick.value++;
    await frames();
    expect(draws).to.equal(0);
  });

  it('keeps scroll and selection under KeepAlive', async () => {
    const isShown = ref(true);
    const Page = { template: `<hot-grid :data="rows" height="200" />`, setup: () => ({ rows: ref(people(300)) }) };
    const { hot } = await mount(`<KeepAlive><Page v-if="isShown" /></KeepAlive>`, { isShown }, { Page });
    hot.selectCell(200, 1);
    await frames();
    const { scrollTop } = scrollerOf(hot);
    for (const value of [false, true]) {
      isShown.value = value;
      await frames();
    }
    expect([scrollerOf(hot).scrollTop, hot.getSelected(), textAt(hot, 200, 1)]).to.eql([
      scrollTop,
      [[200, 1, 200, 1]],
      'Name 200',
    ]);
  });
});
