// Takes the manual's pictures from the example that opens each page. `npm run pictures -- dates lists` takes only those.
import { cellOf, openApp, openingExampleOf, tutorialAfter } from '../test/support/examples.mjs';
import { launchChromium } from './browsers.mjs';

const WIDTH = 640;
const PHONE_WIDTH = 390;
const MARGIN = 8;

const click = async (page, row, col, options) => (await cellOf(page, row, col)).click(options);

async function edit(page, row, col) {
  await click(page, row, col);
  await page.keyboard.press('Enter');
}

async function type(page, [row, col], text, lastKey) {
  await click(page, row, col);
  await page.keyboard.type(text);
  await page.keyboard.press(lastKey);
}

async function pressWith(page, modifier, key) {
  await page.keyboard.down(modifier);
  await page.keyboard.press(key);
  await page.keyboard.up(modifier);
}

async function selectRange(page, from, to) {
  await click(page, ...from);
  await page.keyboard.down('Shift');
  await click(page, ...to);
  await page.keyboard.up('Shift');
}

async function doubleTap(page) {
  const { x, y } = await (await cellOf(page, 0, 0)).clickablePoint();
  await page.touchscreen.tap(x, y);
  await page.touchscreen.tap(x, y);
  await page.waitForSelector('>>> ::-p-text(Done)');
}

async function fillDown(page) {
  await selectRange(page, [0, 0], [1, 1]);
  const { x, y, width, height } = await (await cellOf(page, 1, 1)).boundingBox();
  await page.mouse.move(x + width - 1, y + height - 1);
  await page.mouse.down();
  await (await cellOf(page, 4, 1)).hover();
  await page.mouse.up();
}

async function sortAndOpenFilter(page) {
  await click(page, 0, 0);
  await pressWith(page, 'Alt', 'ArrowUp');
  await click(page, 0, 1);
  await pressWith(page, 'Alt', 'ArrowDown');
}

async function readComment(page) {
  await click(page, 0, 1);
  await page.waitForSelector('textarea.ht-comment', { visible: true });
}

/** In the page's second grid. */
async function editFormula(page) {
  const cell = await page.waitForFunction(() => document.querySelectorAll('hot-grid')[1].hot.getCell(0, 2));
  await cell.click();
  await page.keyboard.press('F2');
}

/** By the name of its page. `act` brings about what the picture shows, and `height` makes room for a popup. */
const PICTURES = {
  tutorial: { files: tutorialAfter(5), act: (page) => edit(page, 2, 3) },
  renderers: {},
  editors: { act: (page) => edit(page, 1, 1) },
  templates: {},
  validators: { act: (page) => type(page, [1, 1], '-4\n', 'ArrowUp') },
  recipes: { act: (page) => edit(page, 2, 1) },
  'cell-types': {},
  dates: { act: (page) => edit(page, 0, 0), height: 385 },
  lists: { act: (page) => edit(page, 0, 2), height: 175 },
  touch: { act: doubleTap, isPhone: true, height: 140 },
  'clipboard-fill-undo': { act: fillDown },
  'sorting-and-filtering': { act: sortAndOpenFilter, height: 455 },
  tools: { act: (page) => selectRange(page, [0, 2], [2, 2]) },
  'menus-and-layout': { act: (page) => click(page, 0, 1, { button: 'right' }), height: 570 },
  'groups-and-trees': {},
  'merges-and-header-groups': {},
  'comments-and-borders': { act: readComment },
  formulas: { act: editFormula },
  files: {},
};

async function take(browser, name) {
  const { files = openingExampleOf(`docs/${name}.md`), act, height, isPhone } = PICTURES[name];
  const { page, faults, close } = await openApp(browser, files);
  try {
    const width = isPhone ? PHONE_WIDTH : WIDTH;
    await page.setViewport({ width, height: 800, hasTouch: isPhone });
    await cellOf(page, 0, 0);
    await act?.(page);
    // Popups load on demand, and some things fade in.
    await page.waitForNetworkIdle();
    const bottom = await page.$eval('body', (body) => body.getBoundingClientRect().bottom);
    const clip = { x: 0, y: 0, width, height: height ?? Math.ceil(bottom) + MARGIN };
    await page.screenshot({ path: `docs/images/${name}.png`, clip, captureBeyondViewport: false });
    if (faults.length) throw new Error(`The example in ${name}.md failed: ${faults.join(' ')}`);
  } finally {
    await close();
  }
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PICTURES);
const unknown = names.find((name) => !Object.hasOwn(PICTURES, name));
if (unknown) throw new Error(`There is no picture "${unknown}". There are: ${Object.keys(PICTURES).join(', ')}.`);

const browser = await launchChromium();
try {
  for (const name of names) await take(browser, name);
} finally {
  await browser.close();
}
