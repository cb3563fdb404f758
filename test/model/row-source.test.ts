import { expect } from '@open-wc/testing';
import { BasePlugin, registerPlugin } from 'hot-grid/kit';
import { createEngine, createGrid, record, textAt, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';

/** Rows that exist only while they are looked at. The setting says how many there are, and how to save them. */
class Squares extends BasePlugin {
  present = new Map();
  ranges = [];

  enablePlugin() {
    super.enablePlugin();
    const { count, save } = this.hot.getSettings().squares;
    const { present, ranges } = this;
    const bring = async (first, last) => {
      await Promise.resolve();
      const missing = Array.from({ length: last - first + 1 }, (_, at) => first + at).filter((n) => !present.has(n));
      for (const n of missing) present.set(n, { n, square: n * n });
      if (!count) source.count = Math.max(source.count, last + 5);
      if (missing.length) handle.changed();
    };
    const source = {
      count: count ?? 5,
      isCountKnown: Boolean(count),
      recordAt: (sourceRow) => present.get(sourceRow),
      placeholderAt: () => ({ className: 'waiting' }),
      show: (first, last) => [ranges.push([first, last]), bring(first, last)],
      load: bring,
      ...(save && { write: (sourceRow, field, value) => field.write(present.get(sourceRow), value), save }),
    };
    const handle = this.hot.kit.records.use(source);
    this.onDisable(() => handle.remove());
  }
}
registerPlugin('squares', Squares);

async function createSquares(squares, settings = {}) {
  const grid = createGrid({ squares, ...settings });
  await until(() => grid.hot.getDataAtCell(3, 1) === 9);
  return { grid, hot: grid.hot, plugin: grid.hot.getPlugin('squares'), errors: record(grid, 'hot-error') };
}

describe('a row source', () => {
  it('carries a billion rows, of which it is asked only for those in view', async () => {
    const { hot, plugin } = await createSquares({ count: 1e9 });
    expect([hot.countRows(), hot.countSourceRows(), hot.getColHeader()]).to.eql([1e9, 1e9, ['n', 'square']]);
    hot.selectCell(1e9 - 1, 0);
    expect([hot.getCell(1e9 - 1, 0).classList.contains('waiting'), textAt(hot, 1e9 - 1, 0)]).to.eql([true, '']);
    expect(plugin.ranges.at(-1)[1]).to.equal(1e9 - 1);
    await until(() => textAt(hot, 1e9 - 1, 0) === '999999999');
    expect(hot.getSourceDataAtRow(1e9 - 1).n).to.equal(1e9 - 1);
    expect(plugin.present.size).to.be.below(40);
    expect(() => hot.getData()).to.throw('comes to 1,000,000,000 rows');
  });

  it('may not know its count', async () => {
    const { hot } = await createSquares({});
    const before = hot.countRows();
    hot.scrollViewportTo({ row: before - 1 });
    await until(() => hot.countRows() > before);
    expect(hot.kit.frame.querySelector('[aria-rowcount]').ariaRowCount).to.equal('-1');
  });

  it('keeps missing rows from renderers, `cells` and writes', async () => {
    const seen = [];
    const cells = (row) => void seen.push(row);
    const renderer = (_, td, row) => void seen.push(row);
    const { hot, errors } = await createSquares({ count: 1000, save() {} }, { cells, renderer });
    hot.scrollViewportTo({ row: 500 });
    hot.setDataAtCell([
      [0, 1, 5],
      [500, 1, 5],
    ]);
    expect([seen.includes(500), hot.getDataAtCell(0, 1)]).to.eql([false, 0]);
    expect(errors.map(({ error }) => error.message)).to.eql(['hot-grid: Some of these rows have not been loaded.']);
    expect(await hot.kit.records.withRows(700, 701, () => hot.getData(700, 0, 701, 0))).to.eql([[700], [701]]);
  });

  it('is read-only without `write`, and cannot grow without `insert`', async () => {
    const { hot, errors } = await createSquares({ count: 10 });
    await click(hot.getCell(2, 1));
    await type('7\n');
    hot.alter('insert_row_above');
    expect([hot.getDataAtCell(2, 1), hot.countRows(), errors.length]).to.eql([4, 10, 1]);
  });

  it('saves once for each step, and a failure is reported and loses nothing', async () => {
    let saveCount = 0;
    const save = async () => {
      if (++saveCount === 3) throw new Error('The disk is full.');
    };
    const { hot, errors } = await createSquares({ count: 1e9, save });
    hot.kit.step(() => [hot.setDataAtCell(0, 1, 1), hot.setDataAtCell(1, 1, 2)]);
    await click(hot.getCell(2, 1));
    await press('Control+z');
    expect([saveCount, hot.getDataAtCell(1, 1)]).to.eql([2, 1]);
    await type('7\n');
    expect([errors.map(({ error }) => error.message), hot.getDataAtCell(0, 1)]).to.eql([['The disk is full.'], 7]);
  });

  it('gives way to the array again', async () => {
    const { hot } = await createSquares({ count: 1e9 });
    hot.updateSettings({ squares: false, data: [{ name: 'Ada' }] });
    expect([hot.getData(), hot.kit.records.isArray]).to.eql([[['Ada']], true]);
  });

  it('is refused if it is none, is too long, or is the second', () => {
    const { records } = createEngine().kit;
    const recordAt = () => undefined;
    expect(() => records.use({ count: 1 })).to.throw('an object with recordAt');
    expect(() => records.use({ count: 2 ** 30, recordAt })).to.throw('a billion at most');
    records.use({ count: 1, recordAt });
    expect(() => records.use({ count: 1, recordAt })).to.throw('only one row source');
  });
});

describe('a sparse array', () => {
  const sparse = (entries) => Object.assign(new Array(5), entries);

  it('shows its holes as empty rows, which can be sorted, edited and undone', () => {
    const data = sparse({ 1: { name: 'Bo' }, 3: { name: 'Al' } });
    const { hot } = createGrid({ data, columnSorting: true, rowId: 'name' });
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'asc' });
    expect(hot.getDataAtCol(0)).to.eql(['Al', 'Bo', null, null, null]);
    hot.setDataAtCell(2, 0, 'Cy');
    expect([hot.data === data, data[0]]).to.eql([true, { name: 'Cy' }]);
    hot.alter('remove_row', 3);
    hot.render();
    hot.undo();
    hot.undo();
    hot.updateData(sparse({ 2: { name: 'Di' } }));
    expect(hot.getDataAtCol(0)).to.eql(['Di', null, null, null, null]);
  });

  it('of arrays gets an array in a hole, and keeps its values in their rows when a column comes back', () => {
    const hot = createEngine({ data: sparse({ 2: ['a', 'b'] }) });
    hot.setDataAtCell(4, 1, 'c');
    hot.alter('remove_col', 1);
    hot.undo();
    expect([hot.getDataAtCol(1), Array.isArray(hot.data[4])]).to.eql([[null, null, 'b', null, 'c'], true]);
  });
});
