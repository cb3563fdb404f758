import strikesUrl from '../../node_modules/vega-datasets/data/birdstrikes.csv?url';
import { download } from '../shell/download.js';
import { formatCount, grid, showStatus } from '../shell/panel.js';

await grid.loadFile(await download(strikesUrl));
await grid.updateComplete;

// The page starts with one row of each kind in view.
const { hot } = grid;
const outline = hot.getPlugin('outline');
for (const row of [0, 3, 4]) outline.expand(row);

const showCount = (): void => showStatus(`${formatCount(hot.countSourceRows())} strikes`);
showCount();
grid.addEventListener('hot-select-records', ({ detail: { records } }) => {
  if (!records.length) return showCount();
  const cost = records.reduce((sum, record) => sum + (Number(record['Cost Total $']) || 0), 0);
  showStatus(`${formatCount(records.length)} ticked, which cost $${formatCount(cost)}`);
});
