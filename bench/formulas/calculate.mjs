// node bench/formulas/calculate.mjs ENGINE WORKLOAD ROWS
// Prints the CPU milliseconds of a load, in which every formula is worked out, and of one edit with the reading of its result.
import assert from 'node:assert/strict';

const [engineName, workloadName, size] = process.argv.slice(2);
const count = Number(size);
const middle = Math.floor(count / 2);
const EDITS = 5;

/** The inputs of row `n`, from 1. The middle row's column B is edited to `value`, and `expected` is then in `row`'s column C. */
const WORKLOADS = {
  products: { inputs: (n) => [n, 2, `=A${n}*B${n}`], row: middle, expected: (value) => (middle + 1) * value },
  lookups: {
    inputs: (n) => [`key${n}`, n, `=VLOOKUP("key"&(${count + 1}-ROW()),$A$1:$B$${count},2,FALSE)`],
    row: count - 1 - middle,
    expected: (value) => value,
  },
  'running-sums': { inputs: (n) => [n, 1, `=SUM($B$1:B${n})`], row: count - 1, expected: (value) => count - 1 + value },
};

const ENGINES = {
  async 'hot-grid'() {
    const { Calculator } = await import('hot-grid/formulas');
    const calculator = new Calculator();
    return {
      load(rows) {
        calculator.setSheet('Sheet1', rows);
        // It works out only what is asked for.
        for (let row = 0; row < rows.length; row++) calculator.getValue('Sheet1', row, 2);
      },
      set: (row, col, value) => calculator.setCell('Sheet1', row, col, value),
      get: (row, col) => calculator.getValue('Sheet1', row, col),
    };
  },
  ironcalc: async () => (await import('../grids/peers/ironcalc.js')).engine,
};

function cpuTimeOf(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

const engine = await ENGINES[engineName]();
const { inputs, row, expected } = WORKLOADS[workloadName];
// Parsed, since text from a file or a server is not made of joined pieces.
const rows = JSON.parse(JSON.stringify(Array.from({ length: count }, (_, index) => inputs(index + 1))));

console.log(JSON.stringify({ load: cpuTimeOf(() => engine.load(rows)) }));
const edits = cpuTimeOf(() => {
  for (let value = 3; value < 3 + EDITS; value++) {
    engine.set(middle, 1, value);
    assert.equal(engine.get(row, 2), expected(value));
  }
});
console.log(JSON.stringify({ edit: edits / EDITS }));
