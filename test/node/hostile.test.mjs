import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchChromium } from '../../scripts/browsers.mjs';
import { serve, splitBundle, visit } from '../support/site.mjs';
import { FILES, MARKUP, TYPES } from './hostile-page.mjs';

const STRICT = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
const files = { ...FILES };
let browser;

before(async () => {
  Object.assign(files, await splitBundle());
  browser = await launchChromium({ defaultViewport: { width: 1200, height: 800 } });
});
after(() => browser.close());

async function useEverything(page) {
  const shown = (selector) =>
    page.waitForFunction(
      (css) => [...document.querySelectorAll(css)].some((one) => one.checkVisibility()),
      {},
      selector,
    );
  const call = (id, method, ...values) =>
    page.$eval(`#${id}`, ({ hot }, name, list) => hot[name](...list), method, values);
  async function press(...combinations) {
    for (const keys of combinations.map((combination) => combination.split('+'))) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.reverse()) await page.keyboard.up(key);
    }
  }

  await shown('#html b');
  await page.waitForFunction(() => document.getElementById('file').hot.getDataAtCell(0, 1) === 1);
  assert.equal(await call('file', 'getDataAtCell', 0, 0), MARKUP);
  await page.$eval('#file', (grid) => grid.loadFile('/broken.json').catch(() => {}));
  for (const bold of await page.$$('#html b')) await bold.click();

  for (const [col, type] of TYPES.entries()) {
    await call('types', 'selectCell', 0, col);
    await press('Enter');
    const isOpen = await page.$eval('#types', ({ hot }) => hot.kit.isEditing);
    assert.equal(isOpen, type !== 'checkbox', type);
    if (type === 'date') await shown('#types .ht-calendar');
    if (type === 'handsontable') await shown('#types td');
    if (/auto|drop|multi/.test(type)) await shown('#types [role=option]');
    await press('Escape', 'Escape');
  }
  await call('types', 'selectCell', 0, TYPES.length);
  await press('x', 'Enter');
  await shown('#types .ht-notice');
  await press('Escape');

  await call('types', 'selectCell', 0, 0);
  await press('Shift+F10');
  await shown('#types .ht-menu');
  await press('Home', 'ArrowRight');
  await page.waitForFunction(() => document.querySelectorAll('.ht-menu').length === 2);
  await press('Escape', 'Escape', 'Alt+ArrowDown');
  await shown('#types [role=option]');
  await press('Escape', 'Alt+ArrowUp', 'Alt+Shift+ArrowDown', 'Control+z');
  await page.$eval('#types', ({ hot }) => {
    hot.getPlugin('search').query('img');
    hot.getPlugin('filters').addCondition(0, 'contains', ['<img']);
    hot.getPlugin('filters').filter();
  });

  await call('types', 'selectCell', 0, 0);
  await press('Control+c', 'ArrowDown', 'Delete', 'Control+v');
  assert.equal(await call('types', 'getDataAtCell', 1, 0), MARKUP);
  await page.evaluate((markup) => {
    const copyHtml = (event) => {
      event.clipboardData.setData('text/html', `<table><tr><td>pasted${markup}</td></tr></table>`);
      event.preventDefault();
      event.stopPropagation();
    };
    addEventListener('copy', copyHtml, { capture: true, once: true });
  }, MARKUP);
  await press('Control+c', 'Control+v');
  assert.equal(await call('types', 'getDataAtCell', 1, 0), 'pasted');

  assert.deepEqual(await page.$eval('#templates a', (link) => [link.textContent, link.title]), [MARKUP, MARKUP]);
  await page.$eval('#templates a', (link) => link.click());
  await call('templates', 'selectCell', 0, 0);
  await press('F2');
  await shown('#templates p');
  await press('Enter');
}

/** Uses the page, served with these headers, and tells of all that should not have happened. */
async function faultsUnder(headers, context) {
  const strayRequests = [];
  const site = await serve((path) => {
    if (!(path in files) && path !== '/picture') strayRequests.push(`a request for ${path}`);
    return files[path] ?? '';
  }, headers);
  const { page, faults } = await visit(browser, site.url + (headers === STRICT ? '#strict' : ''));
  context.after(() => page.close().then(site.close));
  await useEverything(page).catch((error) => faults.push(error.stack));
  await page.waitForNetworkIdle();
  const { ran, violations } = await page.evaluate(() => ({ ran: window.ran, violations: window.violations }));
  return { page, faults: [...faults, ...strayRequests, ...violations, ...(ran ? [`${ran} scripts ran`] : [])] };
}

/** Shows that the page would have told, had the grid parsed the markup. */
const parseMarkup = (page) => page.evaluate((markup) => void (document.body.innerHTML = markup), MARKUP);

test('under a strict policy with Trusted Types, no built-in feature causes a violation', async (context) => {
  const { page, faults } = await faultsUnder(STRICT, context);
  assert.deepEqual(faults, []);
  await assert.rejects(parseMarkup(page), /TrustedHTML/);
});

test('markup in data, settings, phrases, files and the clipboard runs no script and makes no request', async (context) => {
  const { page, faults } = await faultsUnder({}, context);
  assert.deepEqual(faults, []);
  await parseMarkup(page);
  await page.waitForFunction(() => window.ran > 0);
});
