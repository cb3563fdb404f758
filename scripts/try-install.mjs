// node scripts/try-install.mjs [tarball | git]
// Installs the package outside the checkout, beside the newest Vite and webpack, and uses a template, a group, a
// formula and a workbook in each way of loading it. It takes minutes and follows other projects' releases, so it is
// for before a release. test/node/package/install.test.mjs does the same with our own Vite, and without webpack.
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installApp, pageLoading, run, SOURCES, useFeatures, withFolder } from '../test/support/installed-app.mjs';
import { launchChromium } from './browsers.mjs';

const TOOLS = ['vite', 'webpack', 'webpack-cli'];
const FILES = {
  'vite.config.js': "export default { build: { rolldownOptions: { input: 'features.html' } } };",
  'webpack.html': pageLoading('<script defer src="/packed/main.js"></script>'),
};

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'hot-grid-install-')));
const browser = await launchChromium();
const use = (url) => useFeatures(browser, url);

/** Runs a tool of the app, and prints what it warns of. */
async function runTool(root, ...words) {
  const { stdout, stderr } = await run(root, 'npx', ...words);
  const warnings = (stdout + stderr).trim();
  if (warnings) console.log(warnings.replace(/^/gm, '    '));
}

const inWebpack = (mode) => async (root) => {
  const options = ['--mode', mode, '--output-path', 'packed', '--output-clean', '--stats', 'errors-warnings'];
  await runTool(root, 'webpack', './features.js', ...options);
  await withFolder(root, 'webpack.html', use);
};

const WAYS = {
  'a module script': (root) => withFolder(root, 'module.html', use),
  'a classic script': (root) => withFolder(root, 'classic.html', use),
  async "Vite's build"(root) {
    await runTool(root, 'vite', 'build', '--logLevel', 'warn');
    await withFolder(join(root, 'dist'), 'features.html', use);
  },
  async "Vite's development server"(root) {
    const { createServer } = await import(pathToFileURL(createRequire(`${root}/`).resolve('vite')));
    const server = await createServer({ root, logLevel: 'warn', server: { host: '127.0.0.1', watch: null } });
    await server.listen();
    await use(`${server.resolvedUrls.local[0]}features.html`).finally(() => server.close());
  },
  'webpack, for production': inWebpack('production'),
  'webpack, for development': inWebpack('development'),
};

async function tryFrom(source, root) {
  await installApp(root, [await SOURCES[source](scratch), ...TOOLS.map((tool) => `${tool}@latest`)], FILES);
  const versionOf = (name) => JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'))).version;
  console.log(`From ${source}, with ${TOOLS.map((tool) => `${tool} ${versionOf(tool)}`).join(', ')}:`);
  for (const [name, tryWay] of Object.entries(WAYS)) {
    try {
      await tryWay(root);
      console.log(`  works: ${name}`);
    } catch (error) {
      console.log(`  FAILS: ${name}\n${error.stack}\n${error.stdout ?? ''}`);
      process.exitCode = 1;
    }
  }
}

try {
  const sources = Object.keys(SOURCES).filter((name) => name.includes(process.argv[2] ?? ''));
  if (!sources.length) throw new Error(`There is no source "${process.argv[2]}". There are: tarball, git.`);
  if (sources.some((name) => name.includes('tarball'))) await run('.', 'npm', 'run', 'build');
  for (const [index, source] of sources.entries()) await tryFrom(source, join(scratch, `app-${index}`));
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
