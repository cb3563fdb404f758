// Follows the tutorial as a reader does: each step's files come from the page, and each claim is tried by keys and mouse.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, describe, it } from 'node:test';
import { launchChromium } from '../../../scripts/browsers.mjs';
import { PAGES } from '../../support/docs.mjs';
import { cellOf, openApp, tutorialAfter } from '../../support/examples.mjs';

const [YEAR, RATING] = [1, 3];

describe('the tutorial', () => {
  let browser, app, page;

  async function reach(step) {
    app = await openApp(browser, tutorialAfter(step));
    page = app.page;
    await cellOf(page, 0, 0);
  }
  const click = async (row, col, options) => (await cellOf(page, row, col)).click(options);
  const stored = (prop) => page.$eval('hot-grid', ({ data }, prop) => data.map((film) => film[prop]), prop);
  const shown = (col) =>
    page.$eval('hot-grid', ({ data, hot }, col) => data.map((_, row) => hot.getCell(row, col).textContent), col);

  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }

  async function pressWithControl(key, command) {
    await page.keyboard.down('Control');
    await page.keyboard.press(key, { commands: command && [command] });
    await page.keyboard.up('Control');
  }

  async function sortBy(title) {
    await page.click(`hot-grid >>> th ::-p-text(${title})`);
  }

  async function reload() {
    await page.reload();
    await cellOf(page, 0, 0);
  }

  before(async () => (browser = await launchChromium()));
  after(() => browser?.close());
  afterEach(async () => {
    await app?.close();
    assert.deepEqual(app?.faults ?? [], []);
  });

  it('installs, as every page does, the file that `npm pack` makes', () => {
    const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
    const named = PAGES.flatMap((path) => readFileSync(path, 'utf8').match(/hot-grid-[\d.]+tgz/g) ?? []);
    assert.deepEqual([...new Set(named)], [`${name}-${version}.tgz`]);
  });

  it('shows a grid that is edited, undone and sorted', async () => {
    await reach(2);
    await click(0, YEAR);
    await page.keyboard.type('2001\n');
    assert.deepEqual(await stored('year'), [2001, 1942, 1950, 1958]);
    await pressWithControl('z');
    assert.deepEqual(await stored('year'), [1927, 1942, 1950, 1958]);
    await sortBy('Film');
    assert.deepEqual(await shown(0), ['Casablanca', 'Metropolis', 'Rashomon', 'Vertigo']);
  });

  it('draws the ratings as stars, which sort as numbers', async () => {
    await reach(3);
    assert.deepEqual(await shown(RATING), ['★★★★☆', '★★★★★', '★★★☆☆', '☆☆☆☆☆']);
    await sortBy('Rating');
    assert.deepEqual(await shown(RATING), ['★★★☆☆', '★★★★☆', '★★★★★', '☆☆☆☆☆']);
  });

  it('edits them with a slider, which Enter saves and Escape cancels', async () => {
    await reach(4);
    await click(0, RATING);
    await press('Enter', 'ArrowLeft', 'ArrowLeft', 'Enter');
    await press('Enter', 'ArrowLeft', 'Escape');
    await click(3, RATING);
    await press('Enter', 'ArrowRight', 'Enter');
    assert.deepEqual(await stored('rating'), [2, 5, 3, 1]);
    assert.deepEqual(await shown(RATING), ['★★☆☆☆', '★★★★★', '★★★☆☆', '★☆☆☆☆']);
  });

  it('takes a pasted rating, and refuses a pasted year', async () => {
    await reach(4);
    for (const [col, row] of [
      [RATING, 1],
      [YEAR, 2],
    ]) {
      await click(0, col);
      await pressWithControl('c', 'Copy');
      await click(row, RATING);
      await pressWithControl('v', 'Paste');
    }
    assert.deepEqual(await stored('rating'), [4, 4, 3, null]);
  });

  it('marks a saved invalid value again after a reload', async () => {
    await reach(5);
    await click(0, YEAR);
    await page.keyboard.type('soon\n');
    await reload();
    const marks = await page.$eval('hot-grid', ({ hot }) => [0, 1].map((row) => hot.getCell(row, 1).ariaInvalid));
    assert.deepEqual(marks, ['true', null]);
  });

  it('keeps an edit and a removed row through a reload', async () => {
    await reach(5);
    await click(2, RATING);
    await press('Enter', 'ArrowRight', 'Enter');
    await reload();
    assert.deepEqual(await stored('rating'), [4, 5, 4, null]);

    await click(0, 0, { button: 'right' });
    await page.locator('[role=menu] ::-p-text(Remove row)').click();
    await page.waitForFunction(() => document.querySelector('hot-grid').data.length === 3);
    await reload();
    assert.deepEqual(await shown(0), ['Casablanca', 'Rashomon', 'Vertigo']);
  });
});
