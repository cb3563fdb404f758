import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { createServer } from 'vite';
import { CHROMIUM_ARGUMENTS, ensureBrowser } from '../../scripts/browsers.mjs';

const pages = JSON.parse(readFileSync('demo/shell/pages.json', 'utf8'));

describe('the demo', () => {
  let server, browser, page, errors;

  before(async () => {
    server = await createServer({ logLevel: 'error', server: { host: '127.0.0.1', watch: null } });
    await server.listen();
    browser = await puppeteer.launch({ executablePath: ensureBrowser('chromium'), args: CHROMIUM_ARGUMENTS });
  });

  after(async () => {
    await browser?.close();
    await server?.close();
  });

  beforeEach(async () => {
    errors = [];
    page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  });

  afterEach(() => page.close());

  async function open(path) {
    await page.goto(new URL(path, server.resolvedUrls.local[0]).href);
    await page.waitForFunction(() => document.querySelector('hot-grid')?.hot?.getCell(0, 0)?.hasChildNodes());
  }

  const inGrid = (read) => page.$eval('hot-grid', read);

  async function typeInFirstRow(col, text) {
    const cell = await page.evaluateHandle((col) => document.querySelector('hot-grid').hot.getCell(0, col), col);
    await cell.click();
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  }

  for (const { path, title } of pages) {
    it(`draws a grid on the page "${title}" with no error`, async () => {
      await open(path);
      assert.equal(await page.$eval('nav [aria-current=page]', (link) => link.textContent), title);
      assert.deepEqual(errors, []);
    });
  }

  it('lets one of the 200,000 flights be edited, and its status follows', async () => {
    await open('/');
    await typeInFirstRow(0, '13:30');
    await typeInFirstRow(1, '75');
    assert.equal(await inGrid(({ data }) => data.length), 200_000);
    assert.deepEqual(await inGrid(({ data }) => data[0]), { time: 13.5, delay: 75, distance: 1452 });
    assert.deepEqual(await inGrid(({ hot }) => [0, 1, 2].map((col) => hot.getCell(0, col).textContent)), [
      '13:30',
      '+75 min',
      'Very late',
    ]);
    assert.deepEqual(errors, []);
  });

  it('opens a dropped file in the spreadsheet, searches it and saves it as sorted', async () => {
    await open('/spreadsheet/');
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['item;price\nTea;2,5\nRye;1,25'], 'stock.txt'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      URL.createObjectURL = (file) => void (window.saved = file);
      HTMLAnchorElement.prototype.click = () => {};
    });
    await page.waitForFunction(() => document.querySelector('.panel h2').textContent === 'stock.txt');
    await page.type('#search', 'rye');
    assert.equal(await page.$eval('.panel [role=status]', (status) => status.textContent), 'Match 1 of 1');
    await inGrid(({ hot }) => hot.getPlugin('columnSorting').sort({ column: 1, sortOrder: 'asc' }));
    await page.click('#save');
    assert.equal(await page.evaluate(() => window.saved.text()), 'item,price\r\nRye,1.25\r\nTea,2.5\r\n');
    assert.deepEqual(errors, []);
  });

  it('keeps the chosen theme from page to page, and the grid follows it', async () => {
    const textColour = () => inGrid(({ hot }) => getComputedStyle(hot.getCell(0, 0)).color);
    await open('/films/');
    const original = await textColour();
    await page.click('.theme-switch');
    const chosen = await textColour();
    assert.notEqual(chosen, original);
    await open('/');
    assert.equal(await textColour(), chosen);
  });
});
