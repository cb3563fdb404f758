// Formulas: a column of them in a page, and the calculator by itself in Node, beside IronCalc.
import { spawnSync } from 'node:child_process';
import { median } from '../measure.mjs';

const SECONDS_ALLOWED = 300;

const inGrid = (cells, more) => ({ rows: 1_000_000, cols: 4, ours: 'hot-grid-formulas', cells, ...more });
const sorting = { step: (page) => page.evaluate('bench.grid.sort(0), bench.changed()') };
/** Fractions cost more than whole numbers whatever gives them: they need the locale's decimal mark, and sort more slowly. */
const sameNumbers = {
  prepare: (page) => page.evaluate('for (const record of bench.table.rows) record.k0 = (record.k0 * record.k2) / 7'),
};

/** In a twin, the first column is a plain one with the numbers that the formula gives. The third has small whole numbers. */
export const FORMULA_SCENARIOS = {
  'mount-formula': inGrid('formula'),
  'mount-formula-twin': inGrid('plain', sameNumbers),
  'mount-formula-integers': inGrid('plain'),
  'sort-formula': inGrid('formula', sorting),
  'sort-formula-twin': inGrid('plain', { ...sorting, ...sameNumbers }),
  'sort-formula-integers': inGrid('plain', sorting),
};

const WORKLOADS = { products: 100_000, lookups: 10_000, 'running-sums': 10_000 };

/** In a few words, why a process gave no figures. */
function causeOf({ error, signal, status, stderr }) {
  if (error?.code === 'ETIMEDOUT') return `over ${SECONDS_ALLOWED} s`;
  return `crashed (${/^\w*Error\b.*|^FATAL.*/m.exec(stderr)?.[0].slice(0, 80) ?? error?.code ?? signal ?? status})`;
}

/** Each run has a process of its own, so that none warms the next up, and one that crashes ends no more than itself. */
function runOnce(engine, workload, rows) {
  const command = ['bench/formulas/calculate.mjs', engine, workload, rows];
  const run = spawnSync(process.execPath, command, { timeout: SECONDS_ALLOWED * 1000, killSignal: 'SIGKILL' });
  if (run.status !== 0 && engine === 'hot-grid') process.exitCode = 1;
  // A line for each phase, so that a load counts though the edits after it fail.
  const lines = String(run.stdout).match(/^\{.*\}$/gm) ?? [];
  return Object.assign(
    { failure: run.status === 0 ? undefined : causeOf(run) },
    ...lines.map((line) => JSON.parse(line)),
  );
}

function cellFor(runs, phase) {
  const failed = runs.find((run) => run[phase] === undefined);
  return failed ? failed.failure : `${median(runs.map((run) => run[phase])).toFixed(2)} ms`;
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
        for (const [index, engine] of engines.entries()) {
          // One that has failed is not tried again.
          if (!runs[index].at(-1)?.failure) runs[index].push(runOnce(engine, workload, rows));
        }
      }
      for (const phase of ['load', 'edit']) {
        print(`${workload}, ${phase}`, rows.toLocaleString('en-US'), ...runs.map((list) => cellFor(list, phase)));
      }
    }
  }
}
