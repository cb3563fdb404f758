import { setTimeout as pause } from 'node:timers/promises';

const WARM_UP_STEPS = 5;
/** Long enough for work that a grid puts off to be counted too. */
const AFTERMATH = 250;

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Runs a scenario in a new page. Gives main-thread milliseconds for each step, and the megabytes that it kept. */
export async function measure(browser, script, scenario) {
  const { rows, tableRows = rows, cols = 20, cells, prepare, setUp, step, steps = 1, latency } = scenario;
  const page = await browser.newPage();
  try {
    const protocol = await page.createCDPSession();
    await page.setContent(`<!doctype html><style>body { margin: 0; font: 13px sans-serif } ${script.css}</style>
      <main style="width: 1200px; height: 600px"></main>`);
    await page.evaluate(script.js);
    await page.evaluate(`bench.make(${JSON.stringify({ rows: tableRows, cols, total: rows })})`);
    await prepare?.(page);
    await protocol.send('Performance.enable', { timeDomain: 'threadTicks' });
    const time = async () =>
      (await protocol.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
    const heap = async () => {
      await protocol.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await protocol.send('Runtime.getHeapUsage');
      return (usedSize + backingStorageSize) / 1e6;
    };

    const mount = () => page.evaluate(`bench.show(${JSON.stringify(cells)})`);
    if (step) {
      await mount();
      await page.mouse.move(600, 400);
      await setUp?.(page);
      for (let count = 1; steps > 1 && count <= WARM_UP_STEPS; count++) await step(page, count);
      await pause(AFTERMATH);
    }

    const [heapBefore, timeBefore, latencies] = [await heap(), await time(), []];
    for (let count = 1; count <= steps; count++) {
      await (step ? step(page, WARM_UP_STEPS + count) : mount());
      if (latency) latencies.push(await page.evaluate('latency'));
    }
    await pause(AFTERMATH);
    const ms = latency ? median(latencies) : ((await time()) - timeBefore) / steps;
    return { ms, MB: (await heap()) - heapBefore };
  } finally {
    await page.close();
  }
}
