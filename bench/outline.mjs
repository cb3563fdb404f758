// Groups, trees and totals. Each `-undrawn` leaves out the drawing, which costs a screen of cells in any table.
import { scrolling } from './steps.mjs';

const run = (method) => (page, count) => page.evaluate(`bench.grid.${method}(${count}), bench.nextPaint()`);

const scenario = (cells, method, more) => ({
  rows: 100_000,
  ours: 'hot-grid-outline',
  cells,
  step: run(method),
  ...more,
});

function drawnAndNot(name, cells, method, more) {
  const undrawn = { ...more, setUp: run('stopDrawing') };
  return { [name]: scenario(cells, method, more), [`${name}-undrawn`]: scenario(cells, method, undrawn) };
}

export const OUTLINE_SCENARIOS = {
  ...drawnAndNot('group', 'flat', 'group', { memory: true }),
  ...drawnAndNot('group-toggle', 'grouped', 'toggle', { steps: 20 }),
  ...drawnAndNot('group-edit', 'grouped', 'edit', { steps: 20 }),
  ...drawnAndNot('tree', 'flat', 'makeTree', { memory: true }),
  ...drawnAndNot('tree-toggle', 'tree', 'toggle', { steps: 20 }),
  'scroll-flat': { rows: 100_000, ours: 'hot-grid-outline', cells: 'flat', ...scrolling(0, 112) },
  'scroll-grouped': { rows: 100_000, ours: 'hot-grid-outline', cells: 'smallGroups', ...scrolling(0, 112) },
};
