import { expect } from '@open-wc/testing';
import { readWorkbook } from 'hot-grid/xlsx';
import { faultsIn } from '../support/accessibility.js';
import { addToPage, afterTest, createEngine, frames, record, sheetOf, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { connected } from '../support/mock-source.js';
import { controlNamed, find, findAll, hasFocus, namesIn, stock, stockGrid, textOf } from '../support/tools.js';

async function openPanel(hot, name) {
  await click(controlNamed(hot, name));
  await until(() => getComputedStyle(find(hot, '.ht-panel')).getPropertyValue('--ht-available-height'));
  await frames();
}

/** Collects downloads in place of the browser. */
function watchDownloads() {
  const downloads = [];
  const prototype = HTMLAnchorElement.prototype;
  prototype.click = function () {
    downloads.push({ name: this.download, response: fetch(this.href) });
  };
  afterTest(() => delete prototype.click);
  return downloads;
}

describe('the toolbar', () => {
  it('searches as one types, and follows the setting', async () => {
    const { hot } = await stockGrid({ toolbar: true });
    const field = controlNamed(hot, 'Search');
    await click(field);
    await type('asia gr');
    await until(() => hot.countRows() === 1);
    expect([hot.getSettings().quickFilter, namesIn(hot), hasFocus(field)]).to.eql(['asia gr', ['Green tea'], true]);
    await press('Escape');
    await until(() => hot.countRows() === 4);
    hot.updateSettings({ quickFilter: 'mate' });
    expect(field.value).to.equal('mate');
    await press('ArrowDown');
    expect(hot.getValue()).to.equal('Mate');
  });

  it('asks a data source for the words', async () => {
    const { hot, source } = await connected(undefined, { toolbar: true });
    await click(controlNamed(hot, 'Search'));
    await type('der 7');
    await until(() => source.queries.at(-1).search === 'der 7');
  });

  it('saves an open editor, and submits no form, in a plain container', async () => {
    const form = addToPage('<form></form>');
    const submits = [];
    form.onsubmit = (event) => !submits.push(event);
    const hot = createEngine({ data: stock(), toolbar: true }, form);
    await hot.kit.features.ready;
    hot.selectCell(0, 1);
    await type('Mint');
    await click(controlNamed(hot, 'Search'));
    await type('mint');
    await press('Enter');
    await until(() => hot.countRows() === 1);
    expect([hot.data[0].name, submits]).to.eql(['Mint', []]);
  });

  it('hides and shows columns by keys, but never the last', async () => {
    const { hot } = await stockGrid({ toolbar: true });
    const button = controlNamed(hot, 'Columns');
    button.focus();
    await press('Enter', 'Space', 'ArrowDown', 'Space', 'Tab', 'Space', 'Tab', 'Space', 'Tab', 'Space');
    expect([...hot.kit.cols.hidden]).to.eql([0, 1, 2, 3]);
    expect(controlNamed(hot, 'Organic').checked).to.equal(true);
    await press('Tab', 'Enter', 'Escape');
    expect([hot.kit.cols.hidden.size, hasFocus(button), button.ariaExpanded]).to.eql([0, true, 'false']);
  });

  it('goes through hiddenColumns, whose hook can refuse, and closes at a press elsewhere', async () => {
    const beforeHideColumns = (_before, after) => !after.includes(0);
    const { hot } = await stockGrid({ toolbar: true, hiddenColumns: true, beforeHideColumns });
    await openPanel(hot, 'Columns');
    await click(controlNamed(hot, 'Name'));
    await click(controlNamed(hot, 'Price'));
    expect([controlNamed(hot, 'Name').checked, [...hot.kit.cols.hidden]]).to.eql([true, [2]]);
    await click(hot.getCell(0, 0));
    expect(find(hot, '.ht-panel').offsetWidth).to.equal(0);
  });

  it('has a chip for each group and filter, which ends it', async () => {
    const { hot } = await stockGrid({ toolbar: true, groupBy: 'origin', filters: true });
    const filters = hot.getPlugin('filters');
    filters.addCondition(2, 'gt', [5]);
    filters.addCondition(1, 'by_value', [['Asia', 'Africa']]);
    filters.filter();
    expect(findAll(hot, '.ht-chip').map(textOf)).to.eql(['Origin', 'Price >5', 'Origin Asia, Africa']);
    await click(controlNamed(hot, 'Clear the filter of Price'));
    await click(controlNamed(hot, 'Stop grouping by Origin'));
    expect(namesIn(hot)).to.eql(['Green tea', 'Black tea', 'Rooibos']);
    expect(findAll(hot, '.ht-chip')).to.have.length(1);
  });

  it('saves the view as CSV, in the notation of the locale, and as a workbook', async () => {
    const downloads = watchDownloads();
    const { hot } = await stockGrid({ toolbar: { fileName: 'tea' }, quickFilter: 'green', locale: 'de-DE' });
    for (const [index, name] of ['Save as CSV', 'Save as Excel workbook'].entries()) {
      await openPanel(hot, 'Export');
      await click(controlNamed(hot, name));
      await until(() => downloads[index]);
    }
    expect(downloads.map(({ name }) => name)).to.eql(['tea.csv', 'tea.xlsx']);
    const [csv, xlsx] = await Promise.all(downloads.map(({ response }) => response));
    expect(await csv.text()).to.contain('Name;Origin;Price;Since;Organic\r\nGreen tea;Asia;12,5;');
    const { sheets } = await readWorkbook(await xlsx.blob());
    expect(sheets[0].rows.map((row) => row[2])).to.eql(['Price', 12.5]);
  });

  it('cancels a long export', async () => {
    const downloads = watchDownloads();
    const { hot } = await stockGrid({ toolbar: true, columns: undefined, data: sheetOf(50_000, 20) });
    await openPanel(hot, 'Export');
    controlNamed(hot, 'Save as Excel workbook').click();
    (await until(() => controlNamed(hot, 'Cancel'))).click();
    await until(() => !find(hot, '.ht-export-note, .ht-busy'));
    expect(downloads).to.eql([]);
  });

  it('says why an export failed', async () => {
    const grid = await stockGrid({ toolbar: true });
    const errors = record(grid, 'hot-error');
    const real = URL.createObjectURL;
    afterTest(() => (URL.createObjectURL = real));
    URL.createObjectURL = () => {
      throw new Error('No memory.');
    };
    await openPanel(grid.hot, 'Export');
    await click(controlNamed(grid.hot, 'Save as CSV'));
    const alert = await until(() => find(grid.hot, '[role=alert]'));
    expect([textOf(alert), errors.length]).to.eql(['The export failed: No memory.', 1]);
  });

  for (const mode of ['', 'light-dom']) {
    it(`shows the app's own controls, and only the parts asked for ${mode}`, async () => {
      const grid = addToPage(
        `<hot-grid ${mode} toolbar='{"export":false}' data="[[1]]"><button slot="toolbar">Mine</button></hot-grid>`,
      );
      await grid.updateComplete;
      expect(grid.querySelector('[slot=toolbar]').offsetWidth).to.be.above(0);
      expect(findAll(grid.hot, '.ht-tool').map(textOf)).to.eql(['Columns']);
      grid.removeAttribute('toolbar');
      expect(findAll(grid.hot, '.ht-bar, .ht-panel')).to.eql([]);
    });
  }

  it("makes the app's own button look like its own", async () => {
    const grid = addToPage('<hot-grid toolbar data="[[1]]"><button slot="toolbar">Mine</button></hot-grid>');
    await grid.updateComplete;
    const lookOf = (button) => {
      const { borderTopColor, borderRadius, backgroundColor, fontFamily } = getComputedStyle(button);
      return [button.offsetHeight, borderTopColor, borderRadius, backgroundColor, fontFamily];
    };
    expect(lookOf(grid.querySelector('button'))).to.eql(lookOf(find(grid.hot, '.ht-tool')));
  });

  for (const theme of ['light', 'dark']) {
    it(`passes axe in ${theme} with every tool open`, async () => {
      const tools = { toolbar: true, filterRow: true, findReplace: true, statusBar: true, tooltip: () => {} };
      const grid = await stockGrid({ ...tools, theme, groupBy: 'origin', pagination: true, rowHeaders: true });
      const { hot } = grid;
      grid.style.background = 'Canvas';
      hot.getPlugin('filters').addCondition(2, 'gt', [1]);
      hot.getPlugin('filters').filter();
      hot.getPlugin('findReplace').open({ replace: true });
      await hot.getPlugin('findReplace').find('tea');
      hot.selectColumns(2);
      for (const name of ['Columns', 'Export']) {
        await openPanel(hot, name);
        expect(await faultsIn(hot)).to.eql([]);
      }
    });
  }

  it('fits a phone, right to left', async () => {
    const tools = { toolbar: true, findReplace: true, statusBar: true, groupBy: 'origin' };
    const grid = await stockGrid({ ...tools, width: 320, height: 500, layoutDirection: 'rtl' });
    grid.hot.getPlugin('findReplace').open({ replace: true });
    const { left, right } = grid.getBoundingClientRect();
    const boxes = findAll(grid.hot, '.ht-bar :is(button, input)').map((one) => one.getBoundingClientRect());
    expect(boxes.filter((box) => box.left < left - 1 || box.right > right + 1 || box.width < 12)).to.eql([]);
    expect(controlNamed(grid.hot, 'Search').getBoundingClientRect().right).to.be.closeTo(right, 1);
  });
});
