import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import axe from 'axe-core';
import { readXlsx, writeXlsx } from 'hucre/xlsx';
import { createServer } from 'vite';
import { launchChromium } from '../../scripts/browsers.mjs';
import { pressInGrid, visit } from '../support/site.mjs';

// The database page must not touch the file in which `npm start` keeps its edits.
process.env.DEMO_DATABASE = ':memory:';

const pages = JSON.parse(readFileSync('demo/shell/pages.json', 'utf8'));

describe('the demo', () => {
  let server, browser, page, errors;

  before(async () => {
    server = await createServer({ logLevel: 'error', server: { host: '127.0.0.1', watch: null } });
    await server.listen();
    browser = await launchChromium();
  });

  after(async () => {
    await browser?.close();
    await server?.close();
  });

  beforeEach(async () => {
    ({ page, faults: errors } = await visit(browser));
  });

  afterEach(() => page.close());

  async function open(path) {
    await page.goto(new URL(path, server.resolvedUrls.local[0]).href);
    await page.waitForFunction(() => document.querySelector('hot-grid')?.hot?.getCell(0, 0)?.hasChildNodes());
  }

  const status = () => page.$eval('.panel-bar [role=status]', (line) => line.textContent);
  const inGrid = (read) => page.$eval('hot-grid', read);

  async function typeInFirstRow(col, text) {
    const cell = await page.evaluateHandle((col) => document.querySelector('hot-grid').hot.getCell(0, col), col);
    await cell.click();
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  }

  async function openSource() {
    await page.click('.source-button');
    await page.waitForSelector('dialog code');
  }

  /** Goes through the files in the dialog, and gives their texts by their names. */
  const filesShown = () =>
    page.$eval('dialog source-files', async (viewer) => {
      const files = {};
      for (const button of viewer.querySelectorAll('[aria-pressed]')) {
        button.click();
        await viewer.updateComplete;
        files[button.textContent.trim()] = viewer.querySelector('code').textContent;
      }
      return files;
    });

  /** The recipes are beside their grids already. */
  function ownFilesOf(path) {
    if (path === '/') return ['index.html', 'flights/flights.ts', 'flights/columns.ts'];
    if (path === '/recipes/') return ['index.html', 'gallery/gallery.ts', 'gallery/gallery.css'];
    const names = readdirSync(`demo${path}`, { recursive: true }).map((name) => name.replaceAll('\\', '/'));
    return names.filter((name) => /(?<!\.d)\.(html|css|tsx?)$/.test(name));
  }

  for (const { path, title } of pages) {
    it(`draws a grid on the page "${title}", and shows its files, with no error`, async () => {
      await open(path);
      assert.equal(await page.$eval('nav [aria-current=page]', (link) => link.textContent), title);
      assert.equal(await page.title(), `${title} · hot-grid`);
      await openSource();
      const shown = await filesShown();
      for (const name of ownFilesOf(path)) assert.equal(shown[name], readFileSync(`demo${path}${name}`, 'utf8'), name);
      assert.deepEqual(errors, []);
    });
  }

  it('fits every page to a phone, with its menu open', async () => {
    await page.setViewport({ width: 360, height: 700 });
    for (const { path } of pages.filter(({ path }) => path !== '/million/')) {
      await open(path);
      await page.click('.menu-button');
      const overflows = await page.$$eval('html, nav', (all) => all.some((one) => one.scrollWidth > one.clientWidth));
      assert.ok(!overflows, path);
    }
  });

  it('starts the budget with a formula in its bar, and leaves the focus alone', async () => {
    await open('/formulas/');
    await page.waitForFunction(() => {
      const fields = document.querySelector('#budget').shadowRoot.querySelectorAll('input, textarea');
      return [...fields].some(({ value }) => value.startsWith('=XLOOKUP('));
    });
    assert.equal(await page.evaluate(() => document.activeElement.localName), 'body');
  });

  it('shows a report with merges, comments, and groups that collapse', async () => {
    await open('/report/');
    const merges = await inGrid(({ hot }) =>
      hot
        .getPlugin('mergeCells')
        .getMerges()
        .map(({ row }) => hot.getDataAtCell(row, 1)),
    );
    assert.deepEqual(merges, ['2006-01-01', '2008-02-01', '2010-03-01', '2014-05-01']);
    assert.equal(await inGrid(({ hot }) => hot.getCell(0, 0).ariaRowSpan), '12');
    assert.match(await inGrid(({ hot }) => hot.getPlugin('comments').getCommentAtCell(49, 3)), /^The low point: 8,/);
    await page.click('hot-grid >>> [aria-label="Collapse Goods"]');
    assert.equal(await inGrid(({ hot }) => hot.getCell(-3, 5).offsetWidth - hot.getColWidth(5)), 0);
  });

  it('says so when the data does not load', async () => {
    await page.evaluateOnNewDocument(() => (window.fetch = async () => new Response('', { status: 503 })));
    for (const path of ['/', '/react/', '/angular/']) {
      await page.goto(new URL(path, server.resolvedUrls.local[0]).href);
      await page.waitForSelector('[role=alert]::-p-text(The data did not load: the server answered 503)');
    }
  });

  it('shows each of the 200,000 flights once, and counts those that a filter leaves', async () => {
    await open('/');
    assert.equal(await inGrid(({ data }) => new Set(data).size), 200_000);
    const late = await inGrid(({ hot, data }) => {
      hot.getPlugin('filters').addCondition(2, 'eq', ['Very late']);
      hot.getPlugin('filters').filter();
      return data.filter(({ delay }) => delay >= 60).length.toLocaleString('en-US');
    });
    assert.equal(await status(), `${late} of 200,000 flights`);
  });

  it('counts a row that is added', async () => {
    await open('/');
    await inGrid(({ hot }) => hot.alter('insert_row_above', 0));
    assert.equal(await status(), '200,001 flights');
  });

  it('puts the early films in their own century', async () => {
    await open('/films/');
    const film = await inGrid(({ data }) => data.find(({ Title }) => Title === 'Gone with the Wind'));
    assert.match(film['Release Date'], /^1939-/);
  });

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

  async function save(choice) {
    await page.click('hot-grid >>> [part~=toolbar-button]:last-of-type');
    await page.locator(`::-p-aria(${choice})`).click();
    await page.waitForFunction(() => window.saved);
  }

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
    await page.type('hot-grid >>> [part~=search-field]', 'rye');
    await page.waitForSelector('hot-grid >>> [part~=status] ::-p-text(Rows: 1 of 2)');
    await page.keyboard.press('Escape');
    await inGrid(({ hot }) => hot.getPlugin('columnSorting').sort({ column: 1, sortOrder: 'asc' }));
    await save('Save as CSV');
    assert.equal(await page.evaluate(() => window.saved.text()), 'item,price\r\nRye,1.25\r\nTea,2.5\r\n');
    assert.deepEqual(errors, []);
  });

  it('opens a dropped workbook with its sheets, formats and formulas, and saves one', async () => {
    const cells = new Map([['1,1', { formula: 'A2*Rates!A1', formulaResult: 6, style: { numFmt: '$0.00' } }]]);
    const sheets = [
      {
        name: 'Orders',
        rows: [
          ['qty', 'cost'],
          [2, null],
        ],
        cells,
      },
      { name: 'Rates', rows: [[3]] },
    ];
    await open('/spreadsheet/');
    await page.evaluate(
      (bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], 'orders.xlsx'));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
        URL.createObjectURL = (file) => void (window.saved = file);
        HTMLAnchorElement.prototype.click = () => {};
      },
      [...(await writeXlsx({ sheets }))],
    );
    await page.waitForFunction(() => document.querySelector('.panel h2').textContent === 'orders.xlsx');
    await typeInFirstRow(0, '5');
    assert.equal(await inGrid(({ hot }) => hot.getCell(0, 1).textContent), '$15.00');
    assert.equal(await inGrid((grid) => grid.shadowRoot.querySelectorAll('[role=tab]').length), 2);
    await save('Save as Excel workbook');
    const bytes = await page.evaluate(async () => [...new Uint8Array(await window.saved.arrayBuffer())]);
    const [orders, rates] = (await readXlsx(Uint8Array.from(bytes))).sheets;
    assert.deepEqual([orders.rows[1], orders.cells.get('1,1').formula, rates.rows], [[5, 15], 'A2*Rates!A1', [[3]]]);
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

  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const valueIs = (grid, row, prop, value) =>
    page.waitForFunction(
      (grid, row, prop, value) => document.querySelector(grid).data[row][prop] === value,
      {},
      ...[grid, row, prop, value],
    );
  const cellOf = (grid, row, col) =>
    page.evaluateHandle((grid, row, col) => document.querySelector(grid).hot.getCell(row, col), grid, row, col);

  describe('in its header', () => {
    const [WIDE, PHONE] = [
      { width: 1040, height: 700 },
      { width: 360, height: 700 },
    ];
    const focused = () => page.evaluate(() => document.activeElement.textContent.trim());
    const linksInView = () =>
      page.$$eval('#demos a', (links) => links.filter((link) => link.checkVisibility()).map((link) => link.text));
    const followBy = async (action) => {
      await Promise.all([page.waitForNavigation(), action()]);
      return new URL(page.url()).pathname;
    };

    async function openAt(viewport) {
      await page.setViewport(viewport);
      await open('/tree/');
    }

    afterEach(() => assert.deepEqual(errors, []));

    it('has one row, and each page within the window when its group is open', async () => {
      await openAt(WIDE);
      assert.ok(await page.$eval('.site-header', (header) => header.offsetHeight < 70));
      const found = [];
      for (const group of await page.$$('#demos summary')) {
        await group.click();
        found.push(...(await linksInView()));
        assert.ok(await (await page.$('#demos [open] ul')).isIntersectingViewport({ threshold: 1 }));
      }
      assert.deepEqual(
        found,
        pages.map(({ title }) => title),
      );
      await page.click('h1');
      assert.deepEqual(await linksInView(), []);
    });

    it('opens a group by Enter, closes it by Escape or by tabbing on, and goes to a page', async () => {
      await openAt(WIDE);
      await page.focus('.brand');
      await press('Tab', 'Tab', 'Enter', 'Tab');
      assert.equal(await focused(), 'Spreadsheet');
      await press('Escape');
      assert.deepEqual([await focused(), await linksInView()], ['Spreadsheets', []]);
      await press('Space', 'Tab', 'Tab', 'Tab', 'Tab');
      assert.deepEqual([await focused(), await linksInView()], ['Reports', []]);
      assert.equal(await followBy(() => press('Enter', 'Tab', 'Enter')), '/report/');
    });

    it("has a menu on a phone, which opens at the page's own group", async () => {
      await openAt(PHONE);
      assert.deepEqual(await linksInView(), []);
      await page.focus('.brand');
      await press('Tab', 'Enter');
      assert.deepEqual(await linksInView(), ['Report', 'Groups', 'Tree']);
      await press('Tab', 'Escape', 'Escape');
      assert.deepEqual([await focused(), await linksInView()], ['Demos', []]);
      await page.click('.menu-button');
      await page.click('summary::-p-text(Frameworks)');
      assert.equal(await followBy(() => page.click('#demos a::-p-text(Vue)')), '/vue/');
    });

    it('opens the source by keys, with the files that the page shares, copies one, and gives the focus back', async () => {
      await browser
        .defaultBrowserContext()
        .overridePermissions(server.resolvedUrls.local[0], ['clipboard-read', 'clipboard-sanitized-write']);
      await openAt(WIDE);
      await page.focus('.source-button');
      await press('Enter');
      await page.waitForSelector('dialog code');
      await press('Tab', 'Tab', 'Tab', 'Enter');
      assert.equal(await focused(), 'cells/draw.ts');
      assert.equal(await page.$eval('dialog .code-keyword', (word) => word.textContent), 'import');
      await page.click('dialog .copy');
      await page.waitForSelector('dialog [role=status]::-p-text(Copied)');
      const copied = await page.evaluate(() => navigator.clipboard.readText());
      assert.equal(copied.replaceAll('\r', ''), readFileSync('demo/cells/draw.ts', 'utf8'));
      await press('Escape');
      assert.equal(await focused(), 'Source');
    });

    for (const [scheme, viewport, opener] of [
      ['light', WIDE, '#demos details:has([aria-current]) summary'],
      ['dark', PHONE, '.menu-button'],
    ]) {
      it(`leaves axe nothing to find, in ${scheme} at ${viewport.width} pixels`, async () => {
        const faults = () =>
          page.evaluate(async () => {
            const { violations } = await window.axe.run({ resultTypes: ['violations'] });
            return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
          });
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
        await openAt(viewport);
        await page.evaluate(axe.source);
        await page.click(opener);
        assert.deepEqual(await faults(), []);
        await openSource();
        assert.deepEqual(await faults(), []);
      });
    }
  });

  it('sorts three million flights in the database, and keeps an edit through a failing network and a reload', async () => {
    const firstDelayIs = (delay) =>
      page.waitForFunction((delay) => document.querySelector('hot-grid').hot?.getDataAtCell(0, 4) === delay, {}, delay);
    await open('/database/');
    await firstDelayIs(33);
    assert.equal(await inGrid(({ hot }) => hot.countRows()), 3_000_000);
    await page.click('[name=failing-network]');
    await typeInFirstRow(4, '2000');
    await page.waitForFunction(() => document.querySelector('hot-grid').shadowRoot.querySelector('.htSaveFailed'));
    await page.click('[name=failing-network]');
    await pressInGrid(page, 'Retry');
    await page.waitForSelector('[role=status]::-p-text(All changes are saved)');

    await open('/database/');
    await firstDelayIs(2000);
    await inGrid(({ hot }) => hot.getPlugin('multiColumnSorting').sort({ column: 4, sortOrder: 'asc' }));
    await firstDelayIs(-1116);
  });

  it('keeps the airports of the live feed in order while it runs', async () => {
    await open('/live/');
    await page.select('#rate', '2000');
    await page.waitForFunction(() => document.querySelector('hot-grid').hot.getDataAtCell(0, 1) > 100);
    const counts = await inGrid(({ hot }) => hot.getDataAtCol(1));
    assert.deepEqual(
      counts,
      counts.toSorted((a, b) => b - a),
    );
    assert.deepEqual(errors, []);
  });

  describe('of cell types', () => {
    beforeEach(async () => {
      await page.setViewport({ width: 1280, height: 800 });
      await open('/types/');
    });
    afterEach(() => assert.deepEqual(errors, []));

    async function enter(grid, col, text) {
      await (await cellOf(grid, 0, col)).click();
      await page.keyboard.type(`${text}\n`);
    }

    it('reads a German number, a short time and one of 100,000 routes', async () => {
      await enter('#numbers hot-grid', 2, '7.000');
      await valueIs('#numbers hot-grid', 0, 'Worldwide Gross', 7000);
      await enter('#dates hot-grid', 2, '930');
      await valueIs('#dates hot-grid', 0, 'time', '09:30');
      await enter('#dates hot-grid', 4, '(BOS) to Denver');
      await valueIs('#dates hot-grid', 0, 'route', 'BOS-DEN');
      assert.equal(await page.$eval('#dates hot-grid', ({ hot }) => hot.getCellMeta(0, 4).source.length), 100_000);
    });

    it('refuses a taken code, marks an unknown city, and keeps a password out of the status line', async () => {
      const grid = '#validators hot-grid';
      await enter(grid, 1, 'LAX');
      await page.waitForSelector('.ht-notice::-p-text(LAX belongs to Los Angeles International.)');
      await press('Escape');
      await valueIs(grid, 0, 'iata', '00M');
      await enter(grid, 2, 'Atlantis');
      await page.waitForFunction(
        (td) => td.title === 'No airport is listed in Atlantis.',
        {},
        await cellOf(grid, 0, 2),
      );
      await enter(grid, 3, 'hunter');
      const line = await page.$eval('#validators .panel-bar [role=status]', (line) => line.textContent);
      assert.equal(line, 'Row 1, Wi-Fi password: changed');
    });

    it('moves a latitude with its own editor', async () => {
      await (await cellOf('#validators hot-grid', 0, 4)).click();
      await press('Enter', 'ArrowRight', 'Enter');
      await valueIs('#validators hot-grid', 0, 'latitude', 32.1);
    });
  });

  describe('in HTML alone', () => {
    const [LINK, RATING, FEEDBACK, SEEN, NOTE] = [0, 1, 2, 3, 4];
    const filmsHas = (prop, value) => valueIs('hot-grid', 1, prop, value);
    const activeCell = () => inGrid(({ hot }) => hot.getSelectedLast().slice(0, 2));
    const hasFocus = (selector) => page.evaluate((selector) => document.activeElement.matches(selector), selector);
    const doubleClickFilms = async (col) => (await cellOf('hot-grid', 1, col)).click({ count: 2 });

    /** Reaches the row "Films" with nothing but keys. */
    async function walkToFilms(col) {
      await page.focus('.theme-switch input');
      await press('Tab', 'ArrowDown', ...Array(col).fill('ArrowRight'));
      assert.deepEqual(await activeCell(), [1, col]);
    }

    /** The elements that a template drew in the row "Films". */
    async function inFilms(col, selector) {
      const td = await cellOf('hot-grid', 1, col);
      return (await td.evaluateHandle((td) => td.querySelector('slot').assignedElements()[0])).$$(selector);
    }

    beforeEach(() => open('/html/'));
    afterEach(() => assert.deepEqual(errors, []));

    it('shows its source, with one script tag', async () => {
      const source = await page.$eval('#source', (pre) => pre.textContent);
      assert.deepEqual([source.match(/<script/g).length, source.match(/<hot-column/g).length], [1, 5]);
    });

    it('follows a link on the first click', async () => {
      const [link] = await inFilms(LINK, 'a');
      await Promise.all([page.waitForNavigation(), link.click()]);
      assert.equal(new URL(page.url()).pathname, '/films/');
    });

    it('goes into a link by Enter, comes out by Escape, and follows it by a second Enter', async () => {
      await walkToFilms(LINK);
      await press('Enter');
      assert.ok(await hasFocus('a[href="/films/"]'));
      await press('Escape');
      assert.ok(!(await hasFocus('a')));
      await Promise.all([page.waitForNavigation(), press('Enter', 'Enter')]);
      assert.equal(new URL(page.url()).pathname, '/films/');
    });

    it('rates on the first click', async () => {
      await (await inFilms(RATING, '.star'))[1].click();
      await filmsHas('stars', 2);
      assert.equal((await inFilms(RATING, '[aria-pressed=true]')).length, 2);
    });

    it('goes into the stars by Enter, rates by Tab and Space, and comes out by Escape', async () => {
      await walkToFilms(RATING);
      await press('Enter', 'Tab', 'Tab', 'Space');
      await filmsHas('stars', 3);
      assert.ok(await hasFocus('[aria-label="3 of 5"]'));
      await press('Escape', 'ArrowDown');
      assert.deepEqual(await activeCell(), [2, RATING]);
    });

    it('takes feedback by a click', async () => {
      await doubleClickFilms(FEEDBACK);
      await page.click('.moods label:last-of-type');
      await filmsHas('mood', '🙁');
      await page.waitForSelector('.moods', { hidden: true });
    });

    it('takes feedback by the arrows, and drops it on Escape', async () => {
      await walkToFilms(FEEDBACK);
      await press('Enter', 'ArrowRight');
      assert.ok(await hasFocus('[value="🤔"]'));
      await press('Escape', 'Enter', 'ArrowLeft', 'Enter');
      await filmsHas('mood', '🤩');
    });

    it('moves the progress bar by mouse and by keys', async () => {
      await walkToFilms(SEEN);
      await press('Enter', 'Home', 'Escape', 'Enter', 'ArrowRight', 'Enter');
      await filmsHas('seen', 85);
      await doubleClickFilms(SEEN);
      await page.click('.seen input');
      await page.click('h1');
      await filmsHas('seen', 50);
      assert.equal(await (await inFilms(SEEN, 'progress'))[0].evaluate((bar) => bar.value), 50);
    });

    it('saves and cancels a note by the buttons of a popup in the top layer', async () => {
      for (const [text, button] of [
        [' well', 'Save'],
        [' not', 'Cancel'],
      ]) {
        await doubleClickFilms(NOTE);
        await page.waitForSelector('.note textarea:focus');
        assert.ok(await inGrid(({ shadowRoot }) => shadowRoot.querySelector(':popover-open') !== null));
        await press('End');
        await page.keyboard.type(text);
        await page.locator(`.note button::-p-text(${button})`).click();
        await page.waitForSelector('.note', { hidden: true });
        await filmsHas('note', 'Rows wrap well');
      }
    });

    it('saves a note by Enter and cancels one by Escape', async () => {
      await walkToFilms(NOTE);
      await press('Enter', 'End', '?', 'Escape', 'Enter', 'End', '!', 'Enter');
      await filmsHas('note', 'Rows wrap!');
      assert.deepEqual(await activeCell(), [2, NOTE]);
    });
  });
});
