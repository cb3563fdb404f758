// Takes the manual's pictures from the example that opens each page. `npm run pictures -- dates lists` takes only those.
import { cellOf, openApp, openingExampleOf, tutorialAfter } from '../test/support/examples.mjs';
import { launchChromium } from './browsers.mjs';

const WIDTH = 640;
const MARGIN = 8;

const click = async (page, row, col, options) => (await cellOf(page, row, col)).click(options);

async function edit(page, row, col) {
  await click(page, row, col);
  await page.keyboard.press('Enter');
}

/** By the name of its page. `act` brings about what the picture shows, and `height` makes room for a popup. */
const PICTURES = {
  tutorial: { files: tutorialAfter(5), act: (page) => edit(page, 2, 3) },
};

async function take(browser, name) {
  const { files = openingExampleOf(`docs/${name}.md`), act, height } = PICTURES[name];
  const { page, faults, close } = await openApp(browser, files);
  try {
    await page.setViewport({ width: WIDTH, height: height ?? 600 });
    await cellOf(page, 0, 0);
    await act?.(page);
    // Popups load on demand, and some things fade in.
    await page.waitForNetworkIdle();
    const bottom = await page.$eval('body', (body) => body.getBoundingClientRect().bottom);
    const clip = { x: 0, y: 0, width: WIDTH, height: height ?? Math.ceil(bottom) + MARGIN };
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
