// Groups, trees and totals. Each `-undrawn` leaves out the drawing, which costs a screen of cells in any table.

const run = (method) => (page, count) => page.evaluate(`bench.grid.${method}(${count}), bench.nextPaint()`);

const scenario = (cells, step, more) => ({
  rows: 100_000,
  cols: 12,
  ours: 'hot-grid-outline',
  cells,
  step,
  ...more,
});

function drawnAndNot(name, cells, method, more) {
  const undrawn = { ...more, setUp: run('stopDrawing') };
  return { [name]: scenario(cells, run(method), more), [`${name}-undrawn`]: scenario(cells, run(method), undrawn) };
}

/** The rows that stay at the top never change, so it waits for two frames and not for the screen. */
async function wheel(page) {
  await page.mouse.wheel({ deltaY: 112 });
  await page.evaluate('bench.nextPaint().then(bench.nextPaint)');
}

const scrolling = (cells) => scenario(cells, wheel, { steps: 60 });

export const OUTLINE_SCENARIOS = {
  ...drawnAndNot('group', 'flat', 'group', { memory: true }),
  ...drawnAndNot('group-toggle', 'grouped', 'toggle', { steps: 20 }),
  ...drawnAndNot('group-edit', 'grouped', 'edit', { steps: 20 }),
  ...drawnAndNot('tree', 'flat', 'makeTree', { memory: true }),
  ...drawnAndNot('tree-toggle', 'tree', 'toggle', { steps: 20 }),
  'scroll-flat': scrolling('flat'),
  'scroll-grouped': scrolling('smallGroups'),
};
