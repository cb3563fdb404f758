// The Node side of the browser tests: bundling, input that only the browser's protocol can send, and the tally.
import { writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { build } from 'esbuild';

/** As in Vite, `x.css?inline` is its text, and `x.css` goes into the page. */
const importCss = {
  name: 'import-css',
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path, suffix }) => {
      const text = await readFile(path, 'utf8');
      if (suffix) return { contents: text, loader: 'text' };
      return { contents: `document.head.appendChild(document.createElement('style')).append(${JSON.stringify(text)})` };
    });
  },
};

async function bundle(path) {
  const { outputFiles } = await build({
    entryPoints: [resolve(`.${path}`)],
    outdir: resolve(`.${path}/..`),
    bundle: true,
    loader: { '.png': 'dataurl' },
    write: false,
    format: 'esm',
    target: 'es2022',
    sourcemap: 'inline',
    sourcesContent: false,
    external: ['/__web-dev-server__web-socket.js'],
    // scripts/test.mjs runs the React tests again with an older React in the place of the present one.
    alias: JSON.parse(process.env.TEST_ALIAS ?? '{}'),
    plugins: [importCss],
  });
  return Buffer.from(outputFiles[0].contents);
}

/** Bundles that some browser has yet to ask for. All of them together, as text, would not fit in Node's heap. */
const waiting = new Map();
const BROWSER_COUNT = (process.env.BROWSERS ?? 'chromium').split(',').length;

/** Serves each test file as one bundle, which loads faster than its modules and lets it import CommonJS packages. */
export const bundleTests = {
  name: 'bundle-tests',
  async serve({ path }) {
    if (!/\.test\.tsx?$/.test(path)) return undefined;
    if (!waiting.has(path) || process.argv.includes('--watch')) waiting.set(path, { bytes: bundle(path), served: 0 });
    const entry = waiting.get(path);
    entry.served += 1;
    if (entry.served === BROWSER_COUNT) waiting.delete(path);
    return { body: (await entry.bytes).toString(), type: 'js' };
  },
};

const protocols = new WeakMap();

async function protocolOf(page) {
  if (!protocols.has(page)) protocols.set(page, await page.createCDPSession());
  return protocols.get(page);
}

/**
 * Runs a list of `[path, ...arguments]` calls on the Puppeteer page. The path `protocol` speaks DevTools protocol, and
 * `burst` sends several such calls without waiting for the page in between.
 */
export const drivePage = {
  name: 'drive-page',
  async executeCommand({ command, payload, session }) {
    if (command !== 'drive-page') return undefined;
    const page = session.browser.getPage(session.id);
    let result;
    for (const [path, ...values] of payload) {
      if (path === 'protocol') {
        result = await (await protocolOf(page)).send(...values);
      } else if (path === 'burst') {
        const protocol = await protocolOf(page);
        await Promise.all(values.map(([, ...message]) => protocol.send(...message)));
      } else {
        const [owner, method] = path.includes('.') ? path.split('.') : [undefined, path];
        await (owner ? page[owner] : page)[method](...values);
      }
    }
    return { result };
  },
};

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

export const tallyReporter = {
  onTestRunFinished({ sessions }) {
    if (!process.env.TEST_TALLY) return;
    const tests = sessions.flatMap((session) => testsOf(session.testResults));
    const pass = tests.filter((test) => test.passed).length;
    const skipped = tests.filter((test) => test.skipped).length;
    const fail = tests.length - pass - skipped + sessions.filter((session) => session.errors.length).length;
    writeFileSync(process.env.TEST_TALLY, `# pass ${pass}\n# fail ${fail}\n# skipped ${skipped}\n`);
  },
};
