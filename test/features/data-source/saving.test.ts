import { expect } from '@open-wc/testing';
import { record, textAt, until } from '../../support/grid.js';
import { click, press, type } from '../../support/input.js';
import { barButton, barText, COLUMNS, connected, failure, loaded } from '../../support/mock-source.js';
import { MockSource, orders, saved, scrollToRow } from '../../support/mock-source.js';

const sort = (hot, column, sortOrder = 'desc') => hot.getPlugin('columnSorting').sort({ column, sortOrder });
const has = (hot, row, col, className) => hot.getCell(row, col).classList.contains(className);
const failed = (hot) => until(() => barButton(hot, 'Revert'));
const refuse = (source, message = 'No.') =>
  (source.beforeSave = () => {
    throw failure(message, { status: 400 });
  });
const accept = (source) => Object.assign(source, { beforeSave() {}, afterSave() {} });
const loseAnswers = (source) =>
  (source.afterSave = () => {
    throw new TypeError('Failed to fetch');
  });
const renaming = (id, name, previous = `Order ${id}`) => ({ id, values: { name }, previous: { name: previous } });
const few = () => new MockSource(orders(4));
const namesIn = (source) => source.rows.map(({ name }) => name);

describe('an edit of a row from a data source', () => {
  it('shows at once, is marked until it is saved, and takes the row that comes back', async () => {
    const counts = [];
    const { grid, hot, source, plugin } = await connected(undefined, { afterPendingChange: (n) => counts.push(n) });
    const changes = record(grid, 'hot-change');
    source.isHeld = true;
    await click(hot.getCell(2, 0));
    await type('tea\n');
    expect([textAt(hot, 2, 0), has(hot, 2, 0, 'htUnsaved'), has(hot, 2, 1, 'htUnsaved')]).to.eql(['tea', true, false]);
    expect([plugin.pending, source.saves, changes[0].changes[0].record.id]).to.eql([
      1,
      [{ update: [renaming(2, 'tea')] }],
      2,
    ]);
    await source.calls[1].answer(() => ({
      rows: [
        { id: 2, name: 'TEA', amount: 7 },
        { id: 3, amount: 8 },
      ],
    }));
    expect([hot.getData(2, 0, 3, 1).flat(), has(hot, 2, 0, 'htUnsaved'), counts]).to.eql([
      ['TEA', 7, 'Order 3', 8],
      false,
      [1, 0],
    ]);
  });

  it('is one save for each step, one at a time, each counting from the one before', async () => {
    const { hot, source, plugin } = await connected();
    source.isHeld = true;
    hot.populateFromArray(0, 0, [['a'], ['b']]);
    hot.setDataAtCell(0, 0, 'c');
    hot.undo();
    expect([source.saves.length, plugin.pending]).to.eql([1, 2]);
    source.isHeld = false;
    await source.calls[1].answer();
    await saved(plugin);
    expect(source.saves.map(({ update }) => update)).to.eql([
      [renaming(0, 'a'), renaming(1, 'b')],
      [renaming(0, 'c', 'a')],
      [renaming(0, 'a', 'c')],
    ]);
  });

  it('counts from what the source made of the value before', async () => {
    const { hot, source } = await connected();
    source.isHeld = true;
    hot.setDataAtCell(0, 0, 'a');
    hot.setDataAtCell(0, 0, 'b');
    await source.calls[1].answer(() => ({ rows: [{ id: 0, name: 'A' }] }));
    expect([textAt(hot, 0, 0), source.saves[1].update]).to.eql(['b', [renaming(0, 'b', 'A')]]);
  });

  it('is not taken back by rows that were read before its save', async () => {
    const { hot, source, plugin } = await connected();
    source.isHeld = true;
    hot.setDataAtCell(0, 0, 'new');
    void plugin.refresh();
    const old = source.calls[2].work();
    await source.calls[1].answer();
    await source.calls[2].answer(() => old);
    expect([textAt(hot, 0, 0), plugin.pending]).to.eql(['new', 0]);
  });

  it('is undone in its own record after a sort, in view or not', async () => {
    const { hot, source, plugin } = await connected();
    hot.setDataAtCell(0, 0, 'far');
    hot.setDataAtCell(49, 0, 'near');
    await saved(plugin);
    sort(hot, 1);
    await loaded(hot);
    expect(textAt(hot, 0, 0)).to.equal('near');
    hot.undo();
    hot.undo();
    await saved(plugin);
    expect([textAt(hot, 0, 0), source.rows]).to.eql(['Order 49', orders(1000)]);
  });

  it('reaches its record when a sort comes while it is typed, or while its validator works', async () => {
    let answer;
    const columns = [COLUMNS[0], { ...COLUMNS[1], validator: (_, callback) => (answer = callback) }];
    const { hot, source, plugin } = await connected(undefined, { columns });
    hot.setDataAtCell(1, 1, 77);
    await click(hot.getCell(2, 0));
    await type('draft');
    sort(hot, 1);
    await loaded(hot);
    answer(true);
    await saved(plugin);
    expect([source.rows[1].amount, source.rows[2].name, source.saves.length]).to.eql([77, 'draft', 2]);
  });

  it('of a path sends the key that it lies in', async () => {
    const source = new MockSource([{ id: 1, place: { city: 'Oslo', zip: 1 } }]);
    const { hot } = await connected(source, { columns: [{ data: 'place.city' }] });
    source.isHeld = true;
    hot.setDataAtCell(0, 0, 'Bergen');
    expect([source.saves[0].update[0].values, has(hot, 0, 0, 'htUnsaved')]).to.eql([
      { place: { city: 'Bergen', zip: 1 } },
      true,
    ]);
  });
});

describe('a save that fails', () => {
  it('keeps the typed value and the reason through a refresh, eviction and a sort, until Retry', async () => {
    const { hot, source, plugin, errors } = await connected(new MockSource(orders(8000)));
    refuse(source, 'The order is closed.');
    await click(hot.getCell(0, 0));
    await type('typed\n');
    await failed(hot);
    const expectKept = (row) =>
      expect([textAt(hot, row, 0), hot.getCell(row, 0).title, has(hot, row, 0, 'htSaveFailed'), plugin.pending]).to.eql(
        ['typed', 'Could not save: The order is closed.', true, 1],
      );
    await plugin.refresh();
    expectKept(0);
    await scrollToRow(hot, 7900);
    await hot.kit.records.withRows(1000, 7000, () => {});
    expect(hot.getDataAtCell(1, 0)).to.equal(null);
    await scrollToRow(hot, 0);
    expectKept(0);
    sort(hot, 1);
    await scrollToRow(hot, 7840);
    expectKept(7840);
    accept(source);
    await click(barButton(hot, 'Retry'));
    await saved(plugin);
    expect([source.rows[0].name, barText(hot), has(hot, 7840, 0, 'htInvalid'), errors()]).to.eql([
      'typed',
      '',
      false,
      ['The order is closed.'],
    ]);
  });

  it('gives its reason in the grid’s language, and leaves no mark on a cell whose settings were read meanwhile', async () => {
    const { hot, source, plugin } = await connected(few(), { phrases: { 'No.': 'Nein.' } });
    refuse(source);
    hot.setDataAtCell(0, 0, 'typed');
    await failed(hot);
    expect(hot.getCellMeta(0, 0).invalidReason).to.equal('Could not save: Nein.');
    hot.getCellMeta(0, 0).note = 'kept';
    accept(source);
    await plugin.retry();
    const { note, className, valid } = hot.getCellMeta(0, 0);
    expect([note, className, valid === false, has(hot, 0, 0, 'htUnsaved')]).to.eql(['kept', undefined, false, false]);
  });

  it('lets other edits pass, and gives way to a newer value of its cell', async () => {
    const { hot, source, plugin } = await connected(few());
    refuse(source);
    hot.setDataAtCell(0, 0, 'bad');
    await failed(hot);
    accept(source);
    hot.setDataAtCell(1, 0, 'other');
    await until(() => plugin.pending === 1);
    hot.setDataAtCell(0, 0, 'good');
    await saved(plugin);
    await plugin.retry();
    expect([source.saves.length, source.saves[2].update, barText(hot)]).to.eql([3, [renaming(0, 'good')], '']);
  });

  it('is given up by Revert, and by undo with no request', async () => {
    const { hot, source, plugin } = await connected(few());
    refuse(source);
    for (const giveUp of [() => click(barButton(hot, 'Revert')), () => hot.undo()]) {
      hot.setDataAtCell(0, 0, 'bad');
      await failed(hot);
      await giveUp();
      await saved(plugin);
      expect([textAt(hot, 0, 0), has(hot, 0, 0, 'htUnsaved'), barText(hot)]).to.eql(['Order 0', false, '']);
    }
    expect(source.saves.length).to.equal(2);
  });

  it('in a conflict overwrites on retry, and shows the other value on revert', async () => {
    const { hot, source, plugin } = await connected(few());
    for (const [row, decide] of [() => plugin.retry(), () => plugin.revert()].entries()) {
      source.rows[row].name = 'theirs';
      hot.setDataAtCell(row, 0, 'mine');
      await failed(hot);
      expect([textAt(hot, row, 0), source.rows[row].name]).to.eql(['mine', 'theirs']);
      await decide();
    }
    expect([hot.getDataAtCol(0).slice(0, 2), namesIn(source).slice(0, 2)]).to.eql([
      ['mine', 'theirs'],
      ['mine', 'theirs'],
    ]);
  });

  it('with its answer lost is sent again as the same save, or is found done by a refresh', async () => {
    const { hot, source, plugin } = await connected(few());
    for (const [row, recover] of [() => plugin.retry(), () => plugin.refresh()].entries()) {
      loseAnswers(source);
      hot.setDataAtCell(row, 0, 'once');
      await failed(hot);
      accept(source);
      await recover();
      expect([plugin.pending, textAt(hot, row, 0), barText(hot)]).to.eql([0, 'once', '']);
    }
    const [first, again, second] = source.calls.filter(({ method }) => method === 'save').map(({ params }) => params);
    expect([again, second.saveId === first.saveId]).to.eql([first, false]);
  });

  it('is told of, with its changes, when another source takes the place of its own', async () => {
    const { grid, hot, source } = await connected(few());
    refuse(source);
    hot.setDataAtCell(0, 0, 'typed');
    await failed(hot);
    const reports = record(grid, 'hot-error');
    hot.updateSettings({ dataSource: few() });
    await loaded(hot);
    expect([reports[0].error.cause[0].update, textAt(hot, 0, 0), hot.isUndoAvailable()]).to.eql([
      [renaming(0, 'typed')],
      'Order 0',
      false,
    ]);
  });
});

describe('rows that are added and removed', () => {
  it('stay where they were added, once, and learn their ids', async () => {
    const { hot, source, plugin } = await connected(few());
    hot.alter('insert_row_below', 0);
    hot.setDataAtCell(1, 0, 'new');
    await saved(plugin);
    // With nothing to retry, this waits for the rows that are fetched again after the save.
    await plugin.retry();
    expect(source.saves).to.eql([{ add: [{}] }, { update: [renaming(1_000_000, 'new', null)] }]);
    expect(hot.getDataAtCol(0)).to.eql(['Order 0', 'new', 'Order 1', 'Order 2', 'Order 3']);
    await plugin.refresh();
    expect(hot.getDataAtCol(0)).to.eql(namesIn(source));
  });

  it('are one save when a paste goes past the end', async () => {
    const { hot, source, plugin } = await connected(few());
    hot.populateFromArray(3, 0, [['a'], ['b'], ['c']]);
    await saved(plugin);
    hot.undo();
    await saved(plugin);
    expect(source.saves).to.eql([
      { add: [{ name: 'b' }, { name: 'c' }], update: [renaming(3, 'a')] },
      { update: [renaming(3, 'Order 3', 'a')], remove: [1_000_001, 1_000_000] },
    ]);
    await plugin.refresh();
    expect(hot.getDataAtCol(0)).to.eql(namesIn(few()));
  });

  it('are added with what is typed next, if the source refuses a blank one', async () => {
    const { hot, source, plugin } = await connected(few());
    source.beforeSave = ({ add }) => {
      if (!add[0].name) throw new Error('A name is needed.');
    };
    hot.alter('insert_row_above', 2);
    await failed(hot);
    sort(hot, 1);
    await loaded(hot);
    await click(hot.getCell(0, 0));
    await type('named\n');
    await saved(plugin);
    expect([source.saves.at(-1), source.rows.length]).to.eql([{ add: [{ name: 'named' }] }, 5]);
  });

  it('are not added twice when the network is lost in the middle of the save', async () => {
    const { hot, source, plugin } = await connected(few());
    loseAnswers(source);
    hot.alter('insert_row_above', 0);
    await failed(hot);
    hot.setDataAtCell(0, 0, 'typed offline');
    await until(() => source.saves.length === 2 && has(hot, 0, 0, 'htSaveFailed'));
    accept(source);
    await plugin.retry();
    expect([plugin.pending, namesIn(source)]).to.eql([0, [...namesIn(few()), 'typed offline']]);
  });

  it('go at once, leave no gap further down, and come back by undo', async () => {
    const { hot, source, plugin } = await connected();
    await click(hot.getCell(1, 0));
    hot.alter('remove_row', 1, 2);
    expect([hot.countRows(), textAt(hot, 1, 0)]).to.eql([998, 'Order 3']);
    await saved(plugin);
    const all = () => hot.kit.records.withRows(0, Infinity, () => hot.getDataAtCol(0));
    expect([await all(), source.saves]).to.eql([namesIn(source), [{ remove: [1, 2] }]]);
    await press('Control+z');
    await saved(plugin);
    expect(await all()).to.eql(namesIn(new MockSource()));
    expect(source.saves[1].add).to.eql(orders(3).slice(1));
  });

  it('come back by undo when the answer to their removal was lost', async () => {
    const { hot, source, plugin } = await connected(few());
    loseAnswers(source);
    hot.alter('remove_row', 3);
    await failed(hot);
    accept(source);
    hot.undo();
    await saved(plugin);
    expect(source.rows).to.eql(orders(4));
  });

  it('are as before after a revert', async () => {
    const { hot, source, plugin } = await connected(few());
    refuse(source);
    hot.alter('remove_row', 1);
    hot.alter('insert_row_above', 0);
    await until(() => source.saves.length === 2);
    await plugin.refresh();
    expect([hot.getDataAtCol(0), plugin.pending]).to.eql([[null, 'Order 0', 'Order 2', 'Order 3'], 2]);
    plugin.revert();
    expect([hot.getDataAtCol(0), plugin.pending, hot.isUndoAvailable()]).to.eql([namesIn(source), 0, false]);
  });
});
