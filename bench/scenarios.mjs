// Each scenario runs at `rows` and at ten times that, or at its `sizes`. `step` is measured, after `setUp`; with no step, mounting is.
import { FORMULA_SCENARIOS } from './formulas/scenarios.mjs';
import { LIVE_SCENARIOS } from './live-data.mjs';
import { SOURCE_SCENARIOS } from './source.mjs';
import { OUTLINE_SCENARIOS } from './outline.mjs';
import { SPAN_SCENARIOS } from './spans.mjs';
import { scrolling } from './steps.mjs';
import { TOOL_SCENARIOS } from './tools.mjs';
import { WORKBOOK_SCENARIOS } from './workbooks/scenarios.mjs';

/** Runs a function of `bench` in the page, and waits for the screen. */
const inPage = (work) => (page, count) =>
  page.evaluate(`Promise.resolve((${work})(bench, ${count})).then(() => bench.changed())`);

const fiveCells = (cells) => ({ rows: 100_000, cols: 12, cells, ours: true, ...scrolling(0, 560) });

export const SCENARIOS = {
  mount: { rows: 100_000 },
  heap: { rows: 100_000, unit: 'MB' },
  scroll: { rows: 100_000, ...scrolling(0, 112) },
  'scroll-jump': { rows: 100_000, ...scrolling(0, 2800) },
  'scroll-custom': { rows: 100_000, cells: 'bold', ...scrolling(0, 560) },
  'scroll-sideways': { rows: 5_000, cols: 200, ...scrolling(300, 0) },
  'update-screen': {
    rows: 100_000,
    steps: 25,
    step: inPage(({ grid }, count) => {
      const cell = (_, index) => [
        Math.floor(index / 12),
        index % 12,
        index % 2 ? `v${count} ${index}` : count * 500 + index,
      ];
      grid.write(Array.from({ length: 22 * 12 }, cell));
    }),
  },
  'sort-numbers': { rows: 100_000, cells: 'sortable', step: inPage(({ grid }) => grid.sort(0)) },
  'sort-text': { rows: 100_000, cells: 'sortable', step: inPage(({ grid }) => grid.sort(1)) },

  'five-functions': fiveCells('functions'),
  'five-templates': fiveCells('templates'),
  'five-react': fiveCells('react'),
  'key-to-paint': {
    rows: 100_000,
    ours: true,
    steps: 30,
    // Measured by the clock, since what a person feels includes the wait for the frame.
    latency: true,
    async setUp(page) {
      await page.mouse.click(160, 75);
      await page.evaluate(() => {
        const time = ({ timeStamp }) =>
          (globalThis.latency = globalThis.bench.nextPaint().then(() => performance.now() - timeStamp));
        addEventListener('keydown', time, true);
      });
    },
    step: (page, count) => page.keyboard.press(count % 5 ? 'a' : 'Enter'),
  },
  filter: {
    rows: 1_000_000,
    cols: 2,
    ours: true,
    memory: true,
    step: inPage(({ grid }) => grid.filter(1, 'contains', 'vu')),
  },
  paste: {
    rows: 10_000,
    cols: 10,
    ours: true,
    memory: true,
    setUp: (page) =>
      page.evaluate(
        'void (bench.text = bench.table.rows.toReversed().map((row) => Object.values(row).join("\\t")).join("\\n"))',
      ),
    step: inPage(({ grid, text }) => grid.paste(text)),
  },
  'read-file': {
    rows: 50_000,
    cols: 10,
    ours: true,
    memory: true,
    setUp: (page) =>
      page.evaluate(
        'void (bench.file = new Blob([bench.table.keys + "\\n", bench.table.rows.toReversed().map(Object.values).join("\\n")]))',
      ),
    step: inPage(({ grid, file }) => grid.read(file)),
  },
  ...SPAN_SCENARIOS,
  ...TOOL_SCENARIOS,
  ...WORKBOOK_SCENARIOS,
  ...OUTLINE_SCENARIOS,
  ...LIVE_SCENARIOS,
  ...FORMULA_SCENARIOS,
  ...SOURCE_SCENARIOS,
};
