// For tests in Node: a small site on this machine, and a browser that notes what goes wrong on its pages.
import { createServer } from 'node:http';
import { extname } from 'node:path';
import puppeteer from 'puppeteer-core';
import { CHROMIUM_ARGUMENTS, ensureBrowser } from '../../scripts/browsers.mjs';

const TYPES = { '': 'text/html', '.html': 'text/html', '.js': 'text/javascript', '.csv': 'text/csv' };

/** `contentOf(path)` gives a file, or `undefined` for a 404. */
export async function serve(contentOf) {
  const server = createServer(({ url }, response) => {
    const content = url === '/favicon.ico' ? '' : contentOf(url);
    const type = `${TYPES[extname(url)] ?? 'text/plain'}; charset=utf-8`;
    response.writeHead(content === undefined ? 404 : 200, { 'content-type': type }).end(content);
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => void server.close().closeAllConnections() };
}

export const launchBrowser = () =>
  puppeteer.launch({ executablePath: ensureBrowser('chromium'), args: CHROMIUM_ARGUMENTS, timeout: 180_000 });

/** `faults` gathers what the page throws, and the errors that it logs. */
export async function visit(browser, url) {
  const page = await browser.newPage();
  const faults = [];
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.goto(url);
  return { page, faults };
}

/** Clicks a cell in the first row, once it is drawn, and types over it. */
export async function typeInto(page, col, text) {
  const cell = await page.waitForFunction((col) => document.querySelector('hot-grid').hot?.getCell(0, col), {}, col);
  await cell.click();
  await page.keyboard.type(`${text}\n`);
}
