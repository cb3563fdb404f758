// How long the tools keep the page from answering. Each figure is the longest pause between two ticks of a timer, in wall time.

/** Runs in the page. */
function watchPauses() {
  let last = performance.now();
  globalThis.latency = 0;
  clearInterval(globalThis.ticker);
  globalThis.ticker = setInterval(() => {
    const now = performance.now();
    globalThis.latency = Math.max(globalThis.latency, now - last);
    last = now;
  });
}

/** `isDone` runs in the page, and is given the grid. */
const longestPause = (act, isDone) => ({
  rows: 100_000,
  ours: 'hot-grid-tools',
  latency: true,
  async step(page) {
    await page.evaluate(watchPauses);
    await act(page);
    await page.waitForFunction(`(${isDone})(bench.grid)`, { polling: 100, timeout: 120_000 });
    await page.evaluate('bench.nextPaint()');
  },
});

const typeInto = (part, text) => async (page) => {
  await page.focus(`hot-grid >>> [part~=${part}]`);
  await page.keyboard.type(text, { delay: 120 });
};

export const TOOL_SCENARIOS = {
  'search-typing': longestPause(
    typeInto('search-field', 'bako 12'),
    (hot) => hot.getSettings().quickFilter === 'bako 12',
  ),
  'find-typing': {
    ...longestPause(typeInto('find-field', 'bako'), (hot) => hot.getSelected()),
    setUp: (page) => page.evaluate('bench.grid.getPlugin("findReplace").open()'),
  },
  'select-column': longestPause(
    (page) => page.evaluate('void bench.grid.selectColumns(0)'),
    (hot) => hot.kit.frame.parentNode.textContent.includes('Sum: '),
  ),
};
