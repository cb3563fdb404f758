// Runs the tests in test/node with Node and all others in a browser, and ends with one line that counts both.
// `npm test -- test/view` runs only the files whose path starts with that.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** These import the built package, which must not be older than the source. */
const NEED_BUILD = [
  'test/node/angular.test.mjs',
  'test/node/bundle.test.mjs',
  'test/node/docs/',
  'test/node/entries.test.mjs',
  'test/node/migration.test.mjs',
  'test/node/package/',
  'test/node/react.test.mjs',
  'test/node/reference.test.mjs',
];

/** The React tests run a second time, with these packages in the place of the present React. */
const REACT_18 = { react: 'react-18', 'react-dom': 'react-dom-18' };

const wanted = process.argv.slice(2).map((path) => path.replaceAll('\\', '/').replace(/^\.\//, ''));
const files = readdirSync('test', { recursive: true })
  .map((path) => `test/${path.replaceAll('\\', '/')}`)
  .filter((path) => /\.test\.(tsx?|mjs)$/.test(path))
  .filter((path) => !wanted.length || wanted.some((start) => path.startsWith(start)))
  .sort();
if (!files.length) {
  console.error(`No test file's path starts with ${wanted.join(' or ')}.`);
  process.exit(1);
}
const inNode = files.filter((path) => path.startsWith('test/node/'));
const inBrowser = files.filter((path) => !inNode.includes(path));
const inReact = inBrowser.filter((path) => path.startsWith('test/react/'));

const scratch = mkdtempSync(join(tmpdir(), 'hot-grid-tests-'));
const tally = join(scratch, 'tally');
const total = { pass: 0, fail: 0, skipped: 0 };

/** Both runners write TAP's closing lines to `tally`. A runner that dies without a failed test counts as one. */
function run(nodeArguments, variables) {
  const env = { ...process.env, ...variables, TEST_TALLY: tally };
  const { status } = spawnSync(process.execPath, nodeArguments, { stdio: 'inherit', env });
  const report = readFileSync(tally, { encoding: 'utf8', flag: 'a+' });
  const count = (name) => Number(new RegExp(`^# ${name} (\\d+)`, 'm').exec(report)?.[1] ?? 0);
  total.pass += count('pass');
  total.skipped += count('skipped');
  total.fail += count('fail') || Number(status !== 0);
  rmSync(tally);
}

/** It is silent unless it fails. */
function build() {
  const { status, stdout, stderr } = spawnSync('npm run build', { shell: true, encoding: 'utf8' });
  if (status === 0) return;
  console.error(stdout + stderr);
  total.fail += 1;
}

const browserRunner = 'node_modules/@web/test-runner/dist/bin.js';
if (inBrowser.length) run([browserRunner, ...inBrowser]);
if (inReact.length) {
  console.log('With React 18:');
  run([browserRunner, ...inReact], { TEST_ALIAS: JSON.stringify(REACT_18) });
}
if (inNode.some((path) => NEED_BUILD.some((start) => path.startsWith(start)))) build();
if (inNode.length) {
  const reporter = (name, destination) => [`--test-reporter=${name}`, `--test-reporter-destination=${destination}`];
  run(['--test', '--test-concurrency=1', ...reporter('spec', 'stdout'), ...reporter('tap', tally), ...inNode]);
}
rmSync(scratch, { recursive: true });

if (total.skipped) console.log(`Skipped: ${total.skipped}`);
console.log(`${total.pass} passed, ${total.fail} failed`);
process.exit(total.fail || !total.pass ? 1 : 0);
