// Nothing here imports `hot-grid/all`, so each feature is fetched by the first grid that calls for it.
import { expect } from '@open-wc/testing';
import { hasPlugin } from 'hot-grid/plugins';
import { addToPage } from '../../support/grid.js';

async function rowCountWith(attribute) {
  const grid = addToPage(`<hot-grid ${attribute} data='[["a", 10], ["b", 2], ["a", 3]]'></hot-grid>`);
  await grid.updateComplete;
  return grid.hot.countRows();
}

describe('a setting of 0', () => {
  it('fetches the outline, to group arrays by their first value', async () => {
    expect([hasPlugin('outline'), await rowCountWith('group-by="0"')]).to.eql([false, 5]);
  });

  it('fetches the quick filter, to look for that digit', async () => {
    expect([hasPlugin('quickFilter'), await rowCountWith('quick-filter="0"')]).to.eql([false, 1]);
  });
});
