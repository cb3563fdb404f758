import { expect } from '@open-wc/testing';
import { addToPage, afterTest, record, scrollerOf } from '../support/grid.js';
import { click, doubleClick, drag, press, type, wheel } from '../support/input.js';
import { KEYS, pointIn, randomFrom } from './random-use/chance.js';
import { MARKUP, recordOf, slowValidator, textFor } from './random-use/table.js';
import { expectScreenToEqualModel, expectToSettle } from './screen.js';

/** Lengthen these to explore. A failure names its seed and its steps. */
const SEEDS = [1, 2, 3, 4];
const STEPS = 40;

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

/** Each gives a call to make, as `[function, ...arguments]`. */
function movesOf(grid, { below, pick }) {
  const { hot } = grid;
  const point = () => pointIn(hot, below);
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
          await expectToSettle(() => expectScreenToEqualModel(hot, textFor));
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
