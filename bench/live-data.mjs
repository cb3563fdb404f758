// A feed of 1,000 updates at a time, into a table that is sorted by one column and filtered by another.

/** Runs in the page. Every update changes both columns, and some go to the top, so that the screen shows each step. */
function makeUpdates(steps) {
  const { rows } = globalThis.bench.table;
  globalThis.bench.updates = Array.from({ length: steps + 1 }, (_, step) =>
    Array.from({ length: 1000 }, (_, index) => {
      const serial = step * 1000 + index;
      const record = rows[(serial * 7919) % rows.length];
      if (index < 30) return { ...record, k0: -serial, k2: 0 };
      return { ...record, k0: (serial * 104_729) % 9_000_000, k2: (serial * 15_485_863) % 9_000_000 };
    }),
  );
}

export const LIVE_SCENARIOS = {
  transaction: {
    rows: 100_000,
    cells: 'live',
    only: ['hot-grid', 'ag-grid', 'slickgrid'],
    steps: 20,
    async setUp(page) {
      await page.evaluate('bench.grid.sort(0), bench.grid.keepBelow(2, 4_500_000), bench.changed()');
      await page.evaluate(makeUpdates, 25);
    },
    step: (page, count) => page.evaluate(`bench.grid.update(bench.updates[${count}]), bench.changed()`),
  },
};
