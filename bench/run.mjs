// npm run bench -- [--peers] [--with hot-grid,glide] [--only scroll,mount] [--rounds 3] [--scales 1,10]
// Measures the built package, and prints a Markdown table. docs/performance.md says what the figures mean.
import { execSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { launchChromium } from '../scripts/browsers.mjs';
import { AS_AN_APPLICATION, gzipKilobytes } from '../scripts/download-size.mjs';
import { measureCalculating } from './formulas/scenarios.mjs';
import { measure, median } from './measure.mjs';
import { footnotes, PEERS } from './peers.mjs';
import { SCENARIOS } from './scenarios.mjs';
import { measureOpening } from './workbooks/scenarios.mjs';

/** The last three are not measured in a page. */
const NAMES = [...Object.keys(SCENARIOS), 'gzip', 'open-workbook', 'calculator'];
const GRIDS = ['hot-grid', ...Object.keys(PEERS)];

const { values: options } = parseArgs({
  options: {
    peers: { type: 'boolean' },
    with: { type: 'string' },
    only: { type: 'string', default: NAMES.join() },
    rounds: { type: 'string', default: '3' },
    scales: { type: 'string', default: '1,10' },
  },
});

function readList(text, kind, known) {
  const list = text.split(',');
  const unknown = list.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`There is no ${kind} "${unknown}". There are: ${known.join(', ')}.`);
  return list;
}

const names = readList(options.only, 'scenario', NAMES);
const chosen = readList(options.with ?? (options.peers ? GRIDS.join() : 'hot-grid'), 'grid', GRIDS);
const grids = GRIDS.filter((grid) => chosen.includes(grid));
const fileOf = (grid) => `grids/${grid.startsWith('hot-grid') ? '' : 'peers/'}${grid}.js`;

execSync('npx vite build');
if (options.peers || grids.some((grid) => grid in PEERS))
  execSync('npm install --no-package-lock --ignore-scripts', { cwd: 'bench/grids/peers' });

async function scriptFor(grid) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { install } from './page.js'; import { show } from './${fileOf(grid)}'; install(show);`,
      resolveDir: 'bench',
    },
    ...AS_AN_APPLICATION,
  });
  const textOf = (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  return { js: textOf('.js'), css: textOf('.css') };
}

const browser = await launchChromium({ defaultViewport: { width: 1280, height: 720 } });
const print = (...cells) => console.log(`| ${cells.join(' | ')} |`);
console.log(`${await browser.version()}, ${cpus().length} cores of ${cpus()[0].model}, median of ${options.rounds}\n`);
print('Scenario', 'Rows', ...grids);
print('---', '--:', ...grids.map(() => '--:'));

for (const name of names.filter((one) => Object.hasOwn(SCENARIOS, one))) {
  const { unit = 'ms', ours, only, memory, sizes, ...scenario } = SCENARIOS[name];
  if (ours && !grids.includes('hot-grid')) continue;
  for (const rows of sizes ?? options.scales.split(',').map((scale) => scenario.rows * scale)) {
    const runs = grids.map(() => []);
    // Grids take turns, so that a busy moment of the machine falls on all alike.
    for (let round = 0; round < options.rounds; round++) {
      for (const [index, grid] of (ours ? [ours === true ? 'hot-grid-extras' : ours] : grids).entries()) {
        if ((only && !only.includes(grid)) || PEERS[grid]?.leftOut?.[name]) continue;
        await measure(browser, await scriptFor(grid), { ...scenario, rows }).then(
          (run) => runs[index].push(run),
          (error) => {
            console.error(`${grid} failed ${name} at ${rows} rows: ${error.message}`);
            if (!(grid in PEERS)) process.exitCode = 1;
          },
        );
      }
    }
    const figure = (list, key) => `${median(list.map((run) => run[key])).toFixed(1)} ${key}`;
    const cellFor = (list) => (list.length ? figure(list, unit) + (memory ? `, ${figure(list, 'MB')}` : '') : '-');
    print(name, rows.toLocaleString('en-US'), ...runs.map(cellFor));
  }
}
await browser.close();

if (names.includes('gzip')) {
  const sizes = await Promise.all(grids.map((grid) => gzipKilobytes(`export * from './bench/${fileOf(grid)}'`)));
  print('gzip', '', ...sizes.map((size) => `${size.toFixed(1)} kB`));
}

if (names.includes('open-workbook')) measureOpening(options, print);
if (names.includes('calculator')) measureCalculating(options, print);

console.log(['', ...footnotes(grids, names)].join('\n'));
