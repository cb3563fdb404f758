import { expect } from '@open-wc/testing';
import { addToPage, createGrid, record, shownText } from '../../support/grid.js';
import { templateOf, warnings } from './support.js';

/** Draws a slot into a new element in the frame, as a feature would. */
function drawSlot({ kit }, slot, scope, settings = undefined) {
  const place = kit.frame.appendChild(document.createElement('div'));
  kit.slots.draw(kit.slots.renderer(slot, settings), place, { cell: kit.cellProperties(0, 0), value: 'v', scope });
  return place;
}

describe("a feature's slot", () => {
  it('is filled by a template of the grid or of a column, which sees its own names', () => {
    const grid = addToPage(`<hot-grid data='[{"a":1}]'>
      <hot-column data="a"><template slot="summary">sum {{ rawValue }} of {{ prop }}</template></hot-column>
      <template slot="group"><button @click="emit('poke')">{{ value }} has {{ count }}</button></template>
    </hot-grid>`);
    const pokes = record(grid, 'poke');
    const { hot } = grid;
    expect(shownText(drawSlot(hot, 'group', { count: 3 }))).to.equal('v has 3');
    expect(shownText(drawSlot(hot, 'summary', { rawValue: 7 }, hot.kit.columnProperties(0)))).to.equal('sum 7 of a');
    grid.querySelector('button').click();
    expect([pokes.length, pokes[0].row, hot.kit.slots.renderer('loading')]).to.eql([1, 0, undefined]);
  });

  it('takes a template as a setting, and gives a function its names as rendererProps', () => {
    const template = templateOf('{{ count }} in all');
    const { hot } = createGrid({ data: [[1]], groupRenderer: template });
    expect(shownText(drawSlot(hot, 'group', { count: 2 }))).to.equal('2 in all');
    hot.updateSettings({ groupRenderer: (_hot, td, ...rest) => (td.textContent = rest[4].rendererProps.count) });
    expect(shownText(drawSlot(hot, 'group', { count: 5 }))).to.equal('5');
  });

  it('warns of a name that it does not have, and marks the place of a renderer that throws', () => {
    const grid = createGrid({ data: [[1]] });
    const errors = record(grid, 'hot-error');
    const warned = warnings();
    grid.append(templateOf('{{ filtered }}', { slot: 'group' }));
    grid.hot.updateSettings({ groupRenderer: () => JSON.parse('{') });
    const place = drawSlot(grid.hot, 'group', {});
    expect([errors.length, place.className, place.textContent]).to.eql([1, 'htError', '#ERROR']);
    expect(warned[0]).to.include('filtered');
  });
});
