import { expect } from '@open-wc/testing';
import { windowOf } from '../support/geometry.js';
import { addToPage, afterTest, frames, record, scrollerOf } from '../support/grid.js';
import { click, doubleClick, drag, press, type, wheel } from '../support/input.js';
import { expectScreenToEqualModel } from './screen.js';

/** Lengthen these to explore. A failure names its seed and its steps. */
const SEEDS = [1, 2, 3, 4];
const STEPS = 40;

function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  return { below, pick: (list) => list[below(list.length)] };
}

const recordOf = (id) => ({
  id,
  name: `Item ${id}`,
  note: 'long words '.repeat(id % 4),
  size: (id * 37) % 101,
  done: id % 3 === 0,
  due: `2024-03-${10 + (id % 19)}`,
  kind: ['red', 'green', 'blue'][id % 3],
  score: id % 5,
  code: `c${id}`,
});

const MARKUP = `<hot-grid>
  <hot-column data="name" header="Name" width="90"></hot-column>
  <hot-column data="note" header="Note" width="110"></hot-column>
  <hot-column data="size" header="Size" type="numeric"></hot-column>
  <hot-column data="done" header="Done" type="checkbox"></hot-column>
  <hot-column data="due" header="Due" type="date"></hot-column>
  <hot-column data="kind" header="Kind" type="dropdown" source='["red", "green", "blue"]'></hot-column>
  <hot-column data="score" header="Score" width="120">
    <template slot="renderer"><b>{{ value }}</b> for {{ record.name }}</template>
    <template slot="editor"><input></template>
  </hot-column>
  <hot-column data="code" header="Code" width="140" allow-invalid="false" allow-empty="false"></hot-column>
</hot-grid>`;

const FEATURES = {
  ...{ width: 560, height: 320, rowHeaders: true, rowId: 'id', hiddenColumns: true, multiColumnSorting: true },
  ...{ filters: true, dropdownMenu: true, contextMenu: true, manualColumnMove: true, manualRowMove: true },
  ...{ manualColumnResize: true, manualRowResize: true },
};
const LAYOUTS = [
  { fixedColumnsStart: 1, fixedRowsTop: 2 },
  { autoRowSize: true, hiddenColumns: { columns: [2] }, fixedColumnsStart: 2 },
  { immutable: true, layoutDirection: 'rtl', fixedColumnsStart: 1, minSpareRows: 1 },
  { autoRowSize: true, fixedRowsTop: 1, navigableHeaders: true, stretchH: 'all' },
];

async function slowValidator(value) {
  await frames(3);
  return value !== 'x';
}

function textFor(value, { prop, row, instance }) {
  if (prop === 'done') return undefined;
  if (prop === 'score') return `${value ?? ''} for ${instance.data[row].name ?? ''}`;
  return String(value ?? '');
}

const KEYS = [
  ...['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'].flatMap((key) => [
    ...[key, key, `Shift+${key}`, `Control+${key}`],
    // The browser goes back and forward on Alt with an arrow alone.
    `Alt+Shift+${key}`,
  ]),
  ...['Enter', 'Enter', 'Enter', 'Shift+Enter', 'Control+Enter', 'F2', 'Escape', 'Tab', 'Shift+Tab', 'Space'],
  ...['Delete', 'Backspace', 'PageDown', 'PageUp', 'Home', 'End', 'Control+End', 'Control+Home', 'Alt+ArrowDown'],
  ...['Control+a', 'Control+c', 'Control+x', 'Control+v', 'Control+v', 'Control+z', 'Control+z', 'Control+y'],
];

/** Each gives a call to make, as `[function, ...arguments]`. */
function movesOf(grid, { below, pick }) {
  const { hot } = grid;
  const point = () => {
    const { left, top, right, bottom } = windowOf(hot);
    return { x: left + 2 + below(right - left - 4), y: top + 2 + below(bottom - top - 4) };
  };
  const [row, col] = [() => below(hot.countRows()), () => below(hot.countCols())];
  const nearRow = () => hot.getSelectedRangeLast()?.from.row ?? row();
  const api = (name, ...values) => hot[name](...values);
  const plugin = (name, method, ...values) => hot.getPlugin(name)[method](...values);
  const scroll = (left, top) => scrollerOf(hot).scrollTo(hot.isRtl() ? -left : left, top);
  const filter = (column, text) => {
    plugin('filters', 'clearConditions');
    if (text) plugin('filters', 'addCondition', column, 'not_contains', [text]);
    plugin('filters', 'filter');
  };
  const replaceData = (dropped) =>
    hot.updateData(
      hot.data
        .filter((_, index) => index !== dropped)
        .reverse()
        .map((one) => ({ ...one })),
    );
  const remount = () => {
    grid.parentNode.append(grid);
    hot.listen();
  };
  const swapColumns = (index) => grid.append(grid.querySelectorAll('hot-column')[index]);
  const key = () => [press, pick(KEYS), pick(KEYS)];
  return [
    ...[key, key, key, key, key, key],
    () => [type, pick(['7', 'red', 'a few words that wrap', '2024-05-06'])],
    () => [type, pick(['12', 'x'])],
    () => [click, point()],
    () => [click, point(), { modifiers: [pick(['Shift', 'Control'])] }],
    () => [click, point(), { button: 'right' }],
    () => [doubleClick, point()],
    () => [drag, point(), point()],
    () => [wheel, point(), below(300) - 150, below(900) - 400],
    () => [scroll, below(400), below(3000)],
    () => [plugin, 'copyPaste', 'paste', pick(['1\t2\n3\t4\n', 'blue', '"two\nlines"\t5'])],
    () => [api, 'setDataAtCell', nearRow(), col(), pick(['set', 5, null])],
    () => [api, 'selectCell', row(), col()],
    () => [api, 'alter', pick(['insert_row_above', 'insert_row_below', 'remove_row']), nearRow(), 1 + below(2)],
    () => [api, pick(['undo', 'undo', 'redo', 'render'])],
    () => [api, 'updateSettings', pick([{ height: 240 + below(200) }, { fixedColumnsStart: below(3) }])],
    () => [replaceData, row()],
    () => [remount],
    () => [swapColumns, below(grid.querySelectorAll('hot-column').length)],
    () => [api, 'setCellMeta', nearRow(), col(), 'readOnly', true],
    () => [api, 'updateSettings', pick([{ autoRowSize: below(2) > 0 }, { fixedRowsTop: below(3) }])],
    () => [plugin, 'multiColumnSorting', 'sort', pick([[], { column: col(), sortOrder: pick(['asc', 'desc']) }])],
    () => [filter, col(), pick(['', '1', 'e'])],
    () => [plugin, 'hiddenColumns', pick(['hideColumns', 'showColumns']), [col()]],
    () => [plugin, 'manualColumnMove', 'moveColumn', col(), col()],
    () => [plugin, 'manualRowMove', 'moveRow', nearRow(), row()],
  ];
}

/** Scrolling and measuring take a few frames, so only a difference that stays is a fault. */
async function expectToSettle(hot) {
  for (let tries = 10; ; tries--) {
    await frames(1);
    try {
      return expectScreenToEqualModel(hot, textFor);
    } catch (error) {
      if (!tries) throw error;
    }
  }
}

describe('random use', function () {
  this.timeout(STEPS * 3000);

  for (const seed of SEEDS) {
    it(`keeps the screen equal to the model, and throws nothing (seed ${seed})`, async () => {
      const random = randomFrom(seed);
      const grid = addToPage(MARKUP);
      const errors = record(grid, 'hot-error');
      const onRejection = ({ reason }) => errors.push({ error: reason });
      addEventListener('unhandledrejection', onRejection);
      afterTest(() => removeEventListener('unhandledrejection', onRejection));
      const data = Array.from({ length: 120 }, (_, id) => recordOf(id));
      grid.settings = { ...FEATURES, ...LAYOUTS[seed % LAYOUTS.length], data };
      grid.querySelector('[data=name]').settings = { validator: slowValidator, allowInvalid: seed % 3 > 0 };
      const { hot } = grid;
      const moves = movesOf(grid, random);
      const done = [];
      hot.selectCell(3, 0);

      try {
        while (done.length < STEPS) {
          const [act, ...values] = random.pick(moves)();
          done.push(`${act.name} ${JSON.stringify(values)}`);
          // Keys that left the grid would work the browser.
          if (!grid.contains(document.activeElement)) hot.listen();
          await act(...values);
          await expectToSettle(hot);
          if (!done.at(-1).includes('Tab'))
            expect(grid.contains(document.activeElement), 'the grid has focus').to.equal(true);
          expect(errors.map(({ error }) => error.stack)).to.eql([]);
        }
      } catch (error) {
        error.message += `\nAfter:\n${done.join('\n')}`;
        throw error;
      }
    });
  }
});
