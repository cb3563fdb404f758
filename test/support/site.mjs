// For tests in Node: a small site on this machine, and a browser that notes what goes wrong on its pages.
import { createServer } from 'node:http';
import { basename, extname } from 'node:path';
import { build } from 'esbuild';

const TYPES = { '': 'text/html', '.html': 'text/html', '.js': 'text/javascript', '.csv': 'text/csv' };

/** `contentOf(path)` gives a file, or `undefined` for a 404. */
export async function serve(contentOf, headers) {
  const server = createServer(({ url }, response) => {
    const content = url === '/favicon.ico' ? '' : contentOf(url);
    const type = `${TYPES[extname(url)] ?? 'text/plain'}; charset=utf-8`;
    response.writeHead(content === undefined ? 404 : 200, { ...headers, 'content-type': type }).end(content);
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => void server.close().closeAllConnections() };
}

/** `faults` gathers what the page throws, and what it logs at these levels. */
export async function visit(browser, url = 'about:blank', levels = ['error']) {
  const page = await browser.newPage();
  const faults = [];
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => levels.includes(message.type()) && faults.push(message.text()));
  await page.goto(url);
  return { page, faults };
}

/** Clicks a cell in the first row, once it is drawn, and types over it. */
export async function typeInto(page, col, text) {
  const cell = await page.waitForFunction((col) => document.querySelector('hot-grid').hot?.getCell(0, col), {}, col);
  await cell.click();
  await page.keyboard.type(`${text}\n`);
}

/** The source as an application's bundler splits it, by path. `/index.js` loads the `/chunk-` files at once. */
export async function splitBundle(otherEntries = {}) {
  const { outputFiles } = await build({
    entryPoints: { index: 'src/index.ts', ...otherEntries },
    loader: { '.css': 'text' },
    ...{ outdir: 'unwritten', write: false, bundle: true, splitting: true, format: 'esm', target: 'es2022' },
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
}

/** Waits for a button of the grid's own, and presses it. Puppeteer's waits do not see changes in a shadow root. */
export async function pressInGrid(page, label) {
  const find = (label) =>
    [...document.querySelector('hot-grid').shadowRoot.querySelectorAll('button')].find(
      (button) => button.textContent.trim() === label,
    );
  await (await page.waitForFunction(find, {}, label)).click();
}
