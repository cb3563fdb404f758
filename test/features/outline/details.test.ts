import { expect } from '@open-wc/testing';
import { litRenderer } from 'hot-grid';
import { toCsv } from 'hot-grid/csv';
import { html } from 'lit';
import { templateOf } from '../../element/templates/support.js';
import { faultsIn } from '../../support/accessibility.js';
import { activeCell } from '../../support/editing.js';
import { addToPage, frames, record, scrollerOf, textAt, until } from '../../support/grid.js';
import { click, press, type } from '../../support/input.js';
import { clickToggle, filter, outlineOf, report, sales, sort } from './support.js';

const withNotes = (settings = {}) =>
  report({ detailRenderer: templateOf('<label>{{ record.city }} in row {{ row }} <input></label>'), ...settings });
const topOf = (hot, row) => hot.getCell(row, 0).getBoundingClientRect().top;

describe('detail rows', () => {
  it('start closed, open by the toggle or by keys, and never reach the data', async () => {
    const grid = withNotes({ rowHeaders: true });
    const { hot } = grid;
    const events = record(grid, 'hot-expand');
    await clickToggle(hot, 1);
    expect([outlineOf(hot), textAt(hot, 2, 0)]).to.eql(['+1 2 .detail +3 +4 +5 +6', 'Troy in row 1']);
    expect([hot.getRowInfo(2).record.id, events[0].record.id, hot.getCell(2, 0).part.contains('detail')]).to.eql([
      2,
      2,
      true,
    ]);
    expect([hot.data, toCsv(hot).trim().split('\r\n').length, await faultsIn(hot)]).to.eql([sales(), 7, []]);
    await press('ArrowDown', 'Enter');
    expect(document.activeElement).to.equal(grid.querySelector('input'));
    await press('Escape', 'ArrowUp', 'Space');
    expect([hot.countRows(), grid.querySelector('input')]).to.eql([6, null]);
  });

  it('are as tall as their content, also when that grows', async () => {
    const grid = report({ detailRenderer: templateOf('<div class="tall" style="height: 100px"></div>') });
    const { hot } = grid;
    hot.getPlugin('outline').expand(0);
    const height = topOf(hot, 2) - topOf(hot, 1);
    expect(height).to.be.within(100, 130);
    grid.querySelector('.tall').style.height = '160px';
    await until(() => topOf(hot, 2) - topOf(hot, 1) === height + 60);
  });

  it('keep focus and typed text through edits, sorting and new data', async () => {
    const grid = withNotes({ columnSorting: true, groupBy: 'region' });
    const { hot } = grid;
    hot.getPlugin('outline').expand(1);
    const input = grid.querySelector('input');
    await click(input);
    await type('a');
    hot.setSourceDataAtCell(1, 'city', 'Rye');
    expect(textAt(hot, 2, 0)).to.equal('Rye in row 1');
    sort(hot, 1, 'desc');
    await type('b');
    hot.updateData(structuredClone(hot.data).reverse());
    await type('c');
    expect([grid.querySelector('input') === input, input.value]).to.eql([true, 'abc']);
    expect(outlineOf(hot)).to.equal('West(3) .+1 .+3 .+6 East(2) .2 ..detail .+5 null(1) .+4');
  });

  it('keep what was typed while out of view, and give it to no other record', async () => {
    const data = Array.from({ length: 200 }, (_, id) => ({ id, city: `City ${id}`, amount: id }));
    const grid = withNotes({ data, filters: true });
    const { hot } = grid;
    hot.getPlugin('outline').expandAll();
    const typed = () => [...grid.querySelectorAll('input')].filter((input) => input.checkVisibility() && input.value);
    await click(grid.querySelector('input'));
    await type('kept');
    hot.selectCell(300, 0);
    await frames();
    expect([typed().length, grid.querySelectorAll('input').length < 20]).to.eql([0, true]);
    filter(hot, 2, 'gt', 5);
    filter(hot, 2);
    scrollerOf(hot).scrollTop = 0;
    await until(() => typed()[0]?.parentNode.textContent.includes('City 0'));
  });

  it('may hold another grid, which has its own keys and selection', async () => {
    const grid =
      addToPage(`<hot-grid row-selection data='[{"name":"A","parts":[{"part":"x"},{"part":"y"}]},{"name":"B"}]' width="500">
      <hot-column data="name"></hot-column>
      <template slot="detail">
        <hot-grid row-selection aria-label="Parts" .data="{{ record.parts }}"><hot-column data="part" header="Part"></hot-column></hot-grid>
      </template>
    </hot-grid>`);
    await grid.updateComplete;
    await clickToggle(grid.hot, 0);
    const inner = grid.querySelector('hot-grid');
    await until(() => inner.hot.getCell(1, 0) && topOf(grid.hot, 2) > topOf(inner.hot, 1) + 20);
    await click(inner.hot.getCell(0, 0));
    await press('ArrowDown');
    await type('z');
    await press('Enter');
    await click(inner.hot.getCell(0, -1).querySelector('input'));
    expect([grid.data[0].parts[1].part, activeCell(inner.hot), grid.hot.getDataAtCol(0)]).to.eql([
      'z',
      [1, 0],
      ['A', null, 'B'],
    ]);
    expect([inner.selectedRecords.length, grid.selectedRecords.length, await faultsIn(grid.hot)]).to.eql([1, 0, []]);
  });

  it('leave the templates of a grid inside them to that grid', async () => {
    const grid = addToPage(`<hot-grid data='[{"name":"A","parts":[{"part":"x"}]}]' width="500">
      <hot-column data="name"></hot-column>
      <template slot="detail">
        <hot-grid .data="{{ record.parts }}">
          <hot-column data="part" header="Parts of {{ record.name }}" width="200">
            <template slot="renderer"><button @click="emit('pick')">{{ record.part }}</button></template>
          </hot-column>
          <template slot="detail"><i>About {{ record.part }}</i></template>
        </hot-grid>
      </template>
    </hot-grid>`);
    const picks = record(grid, 'pick');
    await grid.updateComplete;
    await clickToggle(grid.hot, 0);
    const inner = grid.querySelector('hot-grid');
    await until(() => inner.querySelector('button'));
    await click(inner.querySelector('button'));
    inner.hot.getPlugin('outline').expand(0);
    expect([inner.hot.getColHeader(0), textAt(inner.hot, 0, 0), textAt(inner.hot, 1, 0)]).to.eql([
      'Parts of A',
      'x',
      'About x',
    ]);
    expect(picks.map((pick) => pick.record)).to.eql([{ part: 'x' }]);
  });

  it('take a function, an alias, Lit or an element, and one that throws marks its own row', () => {
    class CityDetail extends HTMLElement {
      set value({ city }) {
        this.textContent = city;
      }
    }
    const forms = [
      (_hot, td, _row, _col, _prop, { city }) => (td.textContent = city),
      'city',
      litRenderer(({ value }) => html`<b>${value.city}</b>`),
      CityDetail,
      () => JSON.parse('{'),
    ];
    const grid = report({ rendererAliases: { city: templateOf('{{ record.city }}') } });
    const errors = record(grid, 'hot-error');
    const texts = forms.map((detailRenderer) => {
      grid.hot.updateSettings({ detailRenderer });
      grid.hot.getPlugin('outline').expand(0);
      return textAt(grid.hot, 1, 0);
    });
    expect([texts, errors.length > 0, textAt(grid.hot, 0, 0)]).to.eql([
      ['Reno', 'Reno', 'Reno', 'Reno', '#ERROR'],
      true,
      'Reno',
    ]);
  });

  it('belong to the leaves of a tree', () => {
    const { hot } = withNotes({ data: [{ id: 1, __children: [{ id: 2 }] }], nestedRows: true });
    hot.getPlugin('outline').expand(1);
    expect(outlineOf(hot)).to.equal('1 .2 ..detail');
    hot.selectCell(2, 0);
    hot.getPlugin('outline').collapse(0);
    expect([outlineOf(hot), activeCell(hot)]).to.eql(['+1', [0, 0]]);
  });
});
