// A small app outside the checkout, which installs the package and has a template, a group, a formula and a workbook.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { readXlsx, writeXlsx } from 'hucre/xlsx';
import { serve, visit } from './site.mjs';

// The npm that runs the tests describes this checkout in variables, which the npm of the app must not inherit.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(config_local_prefix|package_|lifecycle_)|GIT_(DIR|INDEX|WORK))/.test(name),
  ),
);
export const run = (cwd, command, ...words) => promisify(execFile)(command, words, { cwd, env, maxBuffer: 2 ** 26 });

/** Each makes, in a scratch folder, something that `npm install` takes. */
export const SOURCES = {
  async 'the tarball of npm pack'(scratch) {
    await run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', scratch);
    return join(scratch, `hot-grid-${JSON.parse(readFileSync('package.json', 'utf8')).version}.tgz`);
  },
  /** A repository of the files as they are now, committed or not. It has no `dist`, so `prepare` must build one. */
  async 'a git URL'(scratch) {
    const repository = join(scratch, 'repository');
    cpSync('.', repository, { recursive: true, filter: (path) => !/(^|[\\/])(\.git|node_modules|dist)$/.test(path) });
    const git = (...words) => run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=', ...words);
    await git('init');
    await git('add', '.');
    await git('commit', '-qnm', 'Test', '--no-gpg-sign');
    return `git+${pathToFileURL(repository)}`;
  },
};

const read = (name) => readFileSync(`test/node/package/app/${name}`, 'utf8');

/** The app's page, with these tags in the place of its script. */
export const pageLoading = (tags) => read('features.html').replace(/<script.*<\/script>/, tags);

const DIST = '/node_modules/hot-grid/dist';
const FETCH_XLSX = `<script>window.fetchXlsx = () => import('${DIST}/bundle/xlsx.js');</script>`;

const costs = await writeXlsx({
  sheets: [
    {
      name: 'Orders',
      rows: [
        ['qty', 'cost'],
        [2, null],
      ],
      cells: new Map([['1,1', { formula: 'A2*Rates!A1', formulaResult: 6 }]]),
    },
    { name: 'Rates', rows: [[3]] },
  ],
});

const FILES = {
  'package.json': '{ "name": "app", "private": true, "type": "module" }',
  'features.html': read('features.html'),
  'features.js': read('features.js'),
  'module.html': pageLoading(`<script type="module" src="${DIST}/bundle.js"></script>${FETCH_XLSX}`),
  'classic.html': pageLoading(`<script src="${DIST}/bundle.global.js"></script>${FETCH_XLSX}`),
  'costs.xlsx': costs,
  'public/costs.xlsx': costs,
};

export async function installApp(root, packages, moreFiles) {
  for (const [path, content] of Object.entries({ ...FILES, ...moreFiles })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return run(root, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
}

/** Serves a folder for as long as `use` has the address of one of its files. */
export async function withFolder(folder, file, use) {
  const site = await serve((path) => (existsSync(folder + path) ? readFileSync(folder + path) : undefined));
  await use(site.url + file).finally(site.close);
}

/** Uses each of the four features, and fails if the page logs an error or a warning. */
export async function useFeatures(browser, url) {
  const { page, faults } = await visit(browser, url, ['error', 'warn']);
  const cellShowing = (id, row, col, text) =>
    page.waitForFunction(
      (id, row, col, text) => {
        const td = document.getElementById(id).hot?.getCell(row, col);
        return td?.textContent === text && td;
      },
      {},
      ...[id, row, col, text],
    );

  try {
    // The first row is that of the group "Cork", whose total sums a column of formulas.
    await cellShowing('orders', 0, 3, '40');
    await page.click('#orders button[name=Rope]');
    await cellShowing('orders', 1, 3, '12.5');
    await cellShowing('orders', 0, 3, '42.5');
    assert.equal(await page.$eval('#orders button[name=Rope]', (button) => button.textContent), '5 of Rope');

    await (await cellShowing('workbook', 0, 0, '2')).click();
    await page.keyboard.type('5\n');
    await cellShowing('workbook', 0, 1, '15');
    const saved = await page.$eval('#workbook', async ({ hot }) => {
      const { toXlsx } = await window.fetchXlsx();
      return [...(await toXlsx(hot, { allSheets: true }))];
    });
    const [orders] = (await readXlsx(Uint8Array.from(saved))).sheets;
    assert.deepEqual([orders.rows[1], orders.cells.get('1,1').formula], [[5, 15], 'A2*Rates!A1']);
  } finally {
    await page.close();
    // A fault says more than the wait that it made fail. Lit's notice is for every app under a development server.
    assert.deepEqual(
      faults.filter((fault) => !fault.startsWith('Lit is in dev mode')),
      [],
    );
  }
}
