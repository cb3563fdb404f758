// Rows from a data source, which answers at once with copies of a thousand records.

const served = { ours: 'hot-grid-source', tableRows: 1000, memory: true };
/** As many rows as one call to the page scrolls through, so that none takes too long. */
const STRETCH = 10_000;

export const SOURCE_SCENARIOS = {
  'source-mount': { ...served, sizes: [1000, 1_000_000_000] },
  // Every block is fetched and a screen of it drawn, so the memory is what the cache keeps.
  'source-scroll': {
    ...served,
    rows: 100_000,
    cols: 12,
    async step(page) {
      while (await page.evaluate(`bench.grid.scrollThrough(${STRETCH})`));
    },
  },
};
