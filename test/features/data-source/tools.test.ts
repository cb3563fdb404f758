import { expect } from '@open-wc/testing';
import { fetchCsv, toCsv } from 'hot-grid/csv';
import { readClipboard } from '../../support/clipboard.js';
import { until } from '../../support/grid.js';
import { click, press, type } from '../../support/input.js';
import { openMenu, rightClick } from '../../support/menus.js';
import { barButton, barOf, barText, connected, failure, loaded } from '../../support/mock-source.js';
import { MockSource, order, orders, saved } from '../../support/mock-source.js';

const namesIn = (source) => source.rows.map(({ name }) => name);
const billion = () => Object.assign(new MockSource(), { spoil: ({ rows }) => ({ rows, total: 1e9 }) });
const outcomeOf = (promise) => promise.catch(({ message }) => message);

describe('rows that a data source has not given yet', () => {
  it('keep a column from counting as empty', async () => {
    const unnamed = (count) => new MockSource(orders(count).map((one) => ({ ...one, name: null })));
    const [few, many] = [await connected(unnamed(3)), await connected(unnamed(5000))];
    expect([few.hot.isEmptyCol(0), few.hot.isEmptyCol(1), many.hot.isEmptyCol(0)]).to.eql([true, false, false]);
  });

  it('are fetched for a copy', async () => {
    let isCopied = false;
    const { hot, source, errors } = await connected(undefined, { afterCopy: () => void (isCopied = true) });
    await click(hot.getCell(0, 0));
    hot.selectColumns(0);
    await press('Control+c');
    await until(() => isCopied);
    expect((await readClipboard()).text.trim().split(/\r?\n/)).to.eql(namesIn(source));
    expect([source.queries.at(-1), errors()]).to.eql([{ start: 100, end: 1000 }, []]);
  });

  it('are fetched for an export, with progress, and `toCsv` refuses to go without them', async () => {
    const { hot, source } = await connected(new MockSource(orders(12_000)));
    expect(() => toCsv(hot)).to.throw('fetchCsv');
    source.isHeld = true;
    const csv = fetchCsv(hot);
    const steps = [];
    for (const index of [1, 2, 3]) {
      const call = await source.call(index);
      steps.push(Math.round(barOf(hot).querySelector('progress').value * 100));
      await call.answer();
    }
    const lines = (await csv).trim().split('\r\n');
    expect(lines.map((line) => line.split(',')[0])).to.eql(namesIn(source));
    expect([steps, barText(hot)]).to.eql([[1, 43, 84], '']);
  });

  it('are all found for an export where there is no total', async () => {
    const { hot } = await connected(Object.assign(new MockSource(orders(5150)), { spoil: ({ rows }) => ({ rows }) }));
    expect((await fetchCsv(hot)).trim().split('\r\n').length).to.equal(5150);
  });

  it('end an export if they fail, if Cancel is pressed, or if the rows are sorted', async () => {
    const { hot, source } = await connected();
    source.isHeld = true;
    const ends = [
      (call) => call.fail(failure('Down.')),
      () => click(barButton(hot, 'Cancel')),
      () => hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'desc' }),
    ];
    const outcomes = [];
    for (const end of ends) {
      const index = source.calls.length;
      const outcome = outcomeOf(fetchCsv(hot));
      await end(await source.call(index));
      outcomes.push(await outcome, source.calls[index].signal.aborted);
    }
    const given = 'The rows are no longer being fetched.';
    expect(outcomes).to.eql(['Down.', false, given, true, given, true]);
  });

  it('are not fetched past the limit, and the bar says so', async () => {
    const { hot, source } = await connected(billion(), { contextMenu: true, colHeaders: true });
    const reason = 'No more than 100,000 rows can be fetched at once.';
    expect(await outcomeOf(fetchCsv(hot))).to.equal(`hot-grid: ${reason}`);
    await click(hot.getCell(0, 0));
    await press('Control+a', 'Control+c');
    await until(() => barText(hot) === reason);
    await click(barButton(hot, 'Dismiss'));
    expect([barText(hot), source.starts]).to.eql(['', [0]]);
  });

  it('leave a menu working when a billion of them are selected', async () => {
    const { hot, errors } = await connected(billion(), { contextMenu: true, dropdownMenu: true, colHeaders: true });
    hot.selectColumns(0);
    expect((await rightClick(hot, 1, 0)).textContent).to.contain('Copy');
    await press('Escape');
    await click(hot.getCell(-1, 0).querySelector('button'));
    await openMenu(hot);
    expect(errors()).to.eql([]);
  });

  it('are fetched for a paste and a fill, each of which is one save', async () => {
    const { hot, source, plugin } = await connected();
    hot.selectCell(0, 0);
    hot.getPlugin('copyPaste').paste('pasted\n'.repeat(300));
    await until(() => source.saves.length);
    hot.selectCell(0, 2, 599, 2);
    await press('Control+d');
    await until(() => source.saves.length === 2);
    await saved(plugin);
    const count = (test) => source.rows.filter(test).length;
    expect([count(({ name }) => name === 'pasted'), count(({ region }) => region === 'East')]).to.eql([300, 700]);
  });

  it('stop a cut, a Delete and a removal as a whole', async () => {
    const { hot, source, errors } = await connected();
    await click(hot.getCell(0, 0));
    hot.selectCell(0, 0, 500, 0);
    await press('Control+x', 'Delete');
    hot.alter('remove_row', 0, 500);
    expect([source.saves, errors().length, barText(hot)]).to.eql([[], 3, 'Some of these rows have not been loaded.']);
  });
});

describe('the filter’s list of values under a data source', () => {
  async function openList(source, col) {
    const { hot, errors } = await connected(source, { dropdownMenu: true, colHeaders: true });
    await click(hot.getCell(-1, col).querySelector('button'));
    const menu = await openMenu(hot);
    const options = () => [...menu.querySelectorAll('[role=option]:not([hidden])')];
    const confirm = async () => [await click(menu.querySelector('.ht-filter-confirm')), await loaded(hot)];
    return { hot, menu, options, confirm, errors };
  }

  it('comes from getValues, and what is ticked goes into the query', async () => {
    const source = new MockSource([...orders(8), { ...order(8), region: null }]);
    const { hot, options, confirm } = await openList(source, 2);
    await until(() => options().length);
    expect(options().map((option) => option.textContent)).to.eql(['(Blank)', 'East', 'North', 'South', 'West']);
    await click(options()[1]);
    await confirm();
    expect(source.queries.at(-1).filters[0].conditions).to.eql([
      { name: 'by_value', args: [[null, 'North', 'South', 'West']] },
    ]);
    expect(hot.countRows()).to.equal(7);
  });

  it('asks for the values that a search finds beyond those listed', async () => {
    const source = new MockSource();
    source.getValues = async (query) => (await MockSource.prototype.getValues.call(source, query)).slice(0, 20);
    const { hot, menu, options, confirm } = await openList(source, 0);
    await click(menu.querySelector('[type=search]'));
    await type('r 777');
    await until(() => options().length === 1);
    await confirm();
    expect(hot.getDataAtCol(0)).to.eql(['Order 777']);
  });

  it('says why it failed, and is left out without getValues', async () => {
    const failing = Object.assign(new MockSource(), { getValues: () => Promise.reject(failure('Too many.')) });
    const first = await openList(failing, 0);
    await until(() => first.menu.querySelector('[role=status]').textContent === 'Too many.');
    await press('Escape');
    const { menu } = await openList(Object.assign(new MockSource(), { getValues: undefined }), 0);
    expect([menu.querySelector('.ht-filter-list'), menu.textContent.includes('Filter by condition')]).to.eql([
      null,
      true,
    ]);
  });
});
