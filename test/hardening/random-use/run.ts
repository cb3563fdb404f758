// Plays steps on a grid, and checks what must hold after each of them and at the end.
import { expect } from '@open-wc/testing';
import { press } from '../../support/input.js';
import { expectCellsToEqualModel, expectToSettle } from '../screen.js';
import { randomFrom } from './chance.js';
import { ANY, stepNamesFor, STEPS } from './steps.js';
import { Subject } from './subject.js';

/** Each step has a seed of its own, so a failing script can be cut down step by step. */
export function scriptFrom(seed, length, names = []) {
  const { below, pick } = randomFrom(seed);
  return Array.from({ length }, () => [pick(stepNamesFor(names)), below(1e6)]);
}

const comparable = ({ live, ...values }) => JSON.stringify(Object.entries(values).sort());

function expectOnlyChangesTo(reach, before, after) {
  // References follow rows that come and go, in whatever record they are.
  const textOf = (record) => comparable(record).replace(/"=[^"]*"/g, '"="');
  const now = new Map(after.map((record) => [record.id, textOf(record)]));
  const others = before.filter(({ id }) => id !== undefined && !reach.includes(id));
  const changed = others.filter((record) => now.get(record.id) !== textOf(record));
  expect(
    changed.map(({ id }) => now.get(id) ?? id),
    `records beyond ${reach}`,
  ).to.eql([]);
}

async function expectUndoToRestore(subject) {
  const history = subject.plugin('undoRedo');
  while (history.isUndoAvailable()) {
    history.undo();
    if (subject.source) await subject.rest();
  }
  await subject.rest();
  const [now, start] = [subject.snapshot(), subject.start].map((records) => records.map(comparable));
  expect(
    now.filter((record) => !start.includes(record)),
    'records that undoing left changed',
  ).to.eql([]);
  expect(now, 'the records after undoing').to.eql(start);
}

/** Rows can be moved while groups or a tree are off, so this pair is an error only at the move. */
function isRefusedMove({ on }, { message }) {
  const cause = ['groupBy', 'treeData', 'nestedRows'].find((name) => on.has(name));
  return Boolean(cause) && message.includes('manualRowMove') && message.includes(cause);
}

async function expectAllToBeWell(subject) {
  await subject.rest();
  const errors = subject.errors.splice(0).filter(({ error }) => !isRefusedMove(subject, error));
  expect(
    errors.map(({ error }) => `${error.message}\n${error.stack}`),
    'errors',
  ).to.eql([]);
  await expectToSettle(() => expectCellsToEqualModel(subject.hot, subject.textFor));
}

/** Closes what a step has left open, and gives the keys back to the table. */
async function tidy(subject) {
  const { hot } = subject;
  for (const name of ['contextMenu', 'dropdownMenu']) subject.plugin(name)?.close();
  hot.listen();
  if (hot.kit.isEditing) await press('Escape', 'Escape');
  await subject.rest();
}

/** Gives a weak reference to the grid, which has been removed. A failure names the options and the steps. */
export async function play(names, script) {
  const subject = new Subject(names);
  const done = [];
  subject.expectUndoToRestore = () => expectUndoToRestore(subject);
  try {
    await expectAllToBeWell(subject);
    subject.startAfresh();
    subject.hot.selectCell(1, 0);
    for (const [name, seed] of script) {
      const entry = [name];
      const note = (...values) => (entry.push(JSON.stringify(values)), values);
      const own = { ...randomFrom(seed), note };
      done.push(entry);
      // Under a data source, undo goes back past an added or a removed row only while that row's place is in view.
      if (subject.source && (name === 'insert' || name === 'remove')) await expectUndoToRestore(subject);
      const before = subject.snapshot();
      const reach = await STEPS[name](subject, { ...own, own });
      await expectAllToBeWell(subject);
      await tidy(subject);
      if (reach !== ANY) expectOnlyChangesTo(Array.isArray(reach) ? reach : [], before, subject.snapshot());
      if (subject.source && subject.snapshot().length !== before.length) subject.startAfresh();
    }
    done.push(['undo everything']);
    await expectUndoToRestore(subject);
    await expectAllToBeWell(subject);
  } catch (error) {
    error.message += `\nWith: ${names.join(', ')}\nAfter:\n${done.map((entry) => entry.join(' ')).join('\n')}`;
    throw error;
  } finally {
    subject.grid.remove();
  }
  return new WeakRef(subject.hot);
}
