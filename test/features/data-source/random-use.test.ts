// Random edits, undos, sorts and refreshes, over a network that delays, reorders and loses calls. In the end the source
// must hold just what a plain list would, to which the same was done.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { connected, MockSource, orders } from '../../support/mock-source.js';

const pause = () => new Promise((resolve) => setTimeout(resolve));
const lostNetwork = () => new TypeError('Failed to fetch');

const MOVES = ['edit', 'edit', 'add', 'remove', 'undo', 'sort', 'refresh', 'retry', 'fold'];
const NETWORK = ['answer', 'answer', 'answer', 'answer', 'loseCall', 'loseAnswer'];
const moves = fc.array(fc.tuple(fc.constantFrom(...MOVES, ...NETWORK), fc.nat(7)), { maxLength: 50, size: 'max' });

async function play(script, groupBy) {
  const source = new MockSource(orders(130));
  const { grid, hot, plugin } = await connected(source, { groupBy });
  // The names are all different, and so tell the records apart.
  let names = source.rows.map(({ name }) => name);
  let history = [];
  let serial = 0;
  let served = source.calls.length;
  const waiting = [];
  const take = (pick) => {
    waiting.push(...source.calls.slice(served));
    served = source.calls.length;
    return waiting.splice(pick % (waiting.length || 1), 1)[0];
  };
  const did = (next) => {
    history.push(names);
    names = next;
  };
  // While the answer to its save is lost, a new row may also be listed under an id that the grid has not been told.
  const told = new Set(source.rows.map(({ id }) => id));
  const isKnown = (record) => record?.id == null || told.has(record.id);
  const nameAt = (row) => isKnown(hot.getSourceDataAtRow(row)) && hot.getDataAtCell(row, 0);

  const ACTS = {
    edit(row) {
      const [old, name] = [nameAt(row), `Edit ${++serial}`];
      if (!old) return;
      hot.setDataAtCell(row, 0, name);
      did(names.map((one) => (one === old ? name : one)));
    },
    add(row) {
      const name = `New ${++serial}`;
      hot.addHookOnce('afterCreateRow', (created) => hot.setDataAtCell(created, 0, name));
      hot.alter('insert_row_above', row);
      did([...names, name]);
    },
    remove(row) {
      const old = nameAt(row);
      if (!old) return;
      hot.alter('remove_row', row);
      did(names.filter((one) => one !== old));
    },
    undo() {
      if (!hot.isUndoAvailable()) return void (history = []);
      hot.undo();
      names = history.pop();
    },
    sort: (pick) => hot.getPlugin('columnSorting').sort({ column: pick % 2, sortOrder: pick < 4 ? 'asc' : 'desc' }),
    fold: (row) => hot.getPlugin('outline')?.[row % 2 ? 'expandAll' : 'collapse'](row),
    refresh: () => void plugin.refresh(),
    retry: () => void plugin.retry(),
    answer(pick) {
      const call = take(pick);
      return call?.answer(() => {
        const result = call.work();
        if (call.method === 'save') for (const { id } of result.rows) told.add(id);
        return result;
      });
    },
    loseCall: (pick) => take(pick)?.fail(lostNetwork()),
    loseAnswer(pick) {
      const call = take(pick);
      return call?.answer(() => [call.work(), Promise.reject(lostNetwork())][1]);
    },
  };

  source.isHeld = true;
  for (const [move, pick] of script) {
    await ACTS[move](pick);
    await pause();
  }
  source.isHeld = false;
  for (let call = take(0); call; call = waiting.shift()) await call.answer();
  // A save that was made after a lost one may meet that as a conflict, and needs a second retry.
  for (let round = 0; round < 3; round++) await plugin.retry();
  hot.getPlugin('outline')?.expandAll();
  await plugin.refresh();

  const shown = await hot.kit.records.withRows(0, Infinity, () => hot.getDataAtCol(0).filter(Boolean));
  const stored = source.rows.map(({ name }) => name);
  grid.remove();
  expect([plugin.pending, stored.toSorted(), shown.toSorted()]).to.eql([0, names.toSorted(), names.toSorted()]);
}

describe('a data source in random use', () => {
  for (const groupBy of [undefined, 'region']) {
    it(`loses no typed value, and saves none twice${groupBy ? ', in groups' : ''}`, () => {
      const property = fc.asyncProperty(moves, (script) => play(script, groupBy));
      return fc.assert(property, { seed: 18, numRuns: 10, endOnFailure: true, includeErrorInReport: true });
    }).timeout(120_000);
  }
});
