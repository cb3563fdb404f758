// Formulas: a column of them in a page, and the calculator by itself in Node, beside IronCalc.
import { spawnSync } from 'node:child_process';
import { median } from '../measure.mjs';

const SECONDS_ALLOWED = 300;

const inGrid = (cells, more) => ({ rows: 1_000_000, cols: 4, ours: 'hot-grid-formulas', cells, ...more });
const sorting = { step: (page) => page.evaluate('bench.grid.sort(0), bench.changed()') };

/** Each has a twin whose first column is a plain one. */
export const FORMULA_SCENARIOS = {
  'mount-formula': inGrid('formula'),
  'mount-formula-twin': inGrid('plain'),
  'sort-formula': inGrid('formula', sorting),
  'sort-formula-twin': inGrid('plain', {
    ...sorting,
    // It sorts the very numbers that the formula gives, since fractions take longer than small whole numbers.
    setUp: (page) => page.evaluate('for (const record of bench.table.rows) record.k0 = (record.k0 * record.k2) / 7'),
  }),
};

const WORKLOADS = { products: 100_000, lookups: 10_000, 'running-sums': 10_000 };

/** Each run has a process of its own, so that none warms the next up. */
function runOnce(engine, workload, rows) {
  const command = ['bench/formulas/calculate.mjs', engine, workload, rows];
  const { status, stdout, stderr, signal } = spawnSync(process.execPath, command, { timeout: SECONDS_ALLOWED * 1000 });
  if (status === 0) return JSON.parse(stdout);
  console.error(`${engine} failed ${workload} at ${rows} rows: ${signal ? `over ${SECONDS_ALLOWED} s` : stderr}`);
  if (engine === 'hot-grid') process.exitCode = 1;
}

export function measureCalculating({ peers, rounds, scales }, print) {
  const engines = ['hot-grid', ...(peers ? ['ironcalc'] : [])];
  console.log();
  print('Calculator', 'Rows', ...engines);
  print('---', '--:', ...engines.map(() => '--:'));
  for (const [workload, size] of Object.entries(WORKLOADS)) {
    for (const rows of scales.split(',').map((scale) => size * scale)) {
      const runs = engines.map(() => []);
      for (let round = 0; round < rounds; round++) {
        // One that has failed is not tried again.
        engines.forEach(
          (engine, index) => runs[index].includes(undefined) || runs[index].push(runOnce(engine, workload, rows)),
        );
      }
      for (const phase of ['load', 'edit']) {
        const cellFor = (list) =>
          list.includes(undefined) ? '-' : `${median(list.map((run) => run[phase])).toFixed(2)} ms`;
        print(`${workload}, ${phase}`, rows.toLocaleString('en-US'), ...runs.map(cellFor));
      }
    }
  }
}
