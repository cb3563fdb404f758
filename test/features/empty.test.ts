import { expect } from '@open-wc/testing';
import { faultsIn } from '../support/accessibility.js';
import { addToPage, record, shownText, until } from '../support/grid.js';
import { click } from '../support/input.js';
import { connected, MockSource } from '../support/mock-source.js';
import { filter, report } from './outline/support.js';

const boxOf = (hot) => hot.kit.frame.querySelector('[part=empty]');

describe('the empty slot', () => {
  it('shows under the headers while there is no row, and knows whether a filter is why', async () => {
    const grid = addToPage(`<hot-grid data="[]" filters>
      <hot-column data="name" header="Name"></hot-column>
      <template slot="empty"><button @click="emit('act')">{{ filtered ? 'Clear' : 'Add' }}</button></template>
    </hot-grid>`);
    const acts = record(grid, 'act');
    await grid.updateComplete;
    const { hot } = grid;
    const [button, header, frame] = [grid.querySelector('button'), hot.getCell(-1, 0), hot.kit.frame].map((one) =>
      one.getBoundingClientRect(),
    );
    expect([shownText(boxOf(hot)), button.top > header.bottom, button.bottom < frame.bottom]).to.eql([
      'Add',
      true,
      true,
    ]);
    await click(grid.querySelector('button'));
    expect([acts.length, await faultsIn(hot)]).to.eql([1, []]);
    hot.loadData([{ name: 'a' }]);
    expect([boxOf(hot), grid.querySelector('button')]).to.eql([null, null]);
    filter(hot, 0, 'eq', 'b');
    expect(shownText(boxOf(hot))).to.equal('Clear');
  });

  it('has a plain message for true', () => {
    const { hot } = report({ emptyRenderer: true, filters: true, groupBy: 'region' });
    filter(hot, 0, 'eq', 'nowhere');
    expect(boxOf(hot).textContent).to.equal('No rows match the filters');
  });

  it('knows that a search is why a data source has no rows', async () => {
    const source = new MockSource();
    source.spoil = (result, { search }) => (search ? { rows: [], total: 0 } : result);
    const { hot } = await connected(source, { emptyRenderer: true });
    hot.updateSettings({ quickFilter: 'nowhere' });
    expect((await until(() => boxOf(hot))).textContent).to.equal('No rows match the filters');
  });
});
