import type { ColumnSettings } from 'hot-grid';
import flareUrl from '../../node_modules/vega-datasets/data/flare.json?url';
import { barRenderer } from '../cells/draw.js';
import { downloadRecords } from '../shell/download.js';
import { formatCount, grid, mount, showStatus } from '../shell/panel.js';

interface Entry {
  id: number;
  parent?: number;
  name: string;
  /** Only a class has one. */
  size?: number;
}

const childrenOf = ({ id }: Entry): Entry[] => grid.data.filter(({ parent }) => parent === id && id != null);
const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);
const sizeOf = (entry: Entry): number => (Number(entry.size) || 0) + sum(childrenOf(entry).map(sizeOf));
const shareOf = (entry: Entry): number => (100 * sizeOf(entry)) / (sum(grid.data.map(({ size }) => +size || 0)) || 1);

const count: ColumnSettings = { type: 'numeric', numericFormat: { useGrouping: true }, width: 115 };
const columns: ColumnSettings[] = [
  { data: 'name', title: 'Name', width: Math.min(320, innerWidth * 0.62) },
  { data: 'size', title: 'Size', ...count, aggregate: 'sum' },
  { data: sizeOf, title: 'With contents', ...count, width: 165, readOnly: true },
  {
    data: shareOf,
    title: 'Share of the library',
    type: 'numeric',
    width: 240,
    readOnly: true,
    renderer: barRenderer(
      100,
      (percent) => `${percent.toFixed(1)}%`,
      () => 'good',
    ),
  },
];

mount(await downloadRecords<Entry>(flareUrl), { columns });
await grid.updateComplete;

const { hot } = grid;
for (const row of [0, 1, 2]) hot.getPlugin('outline').expand(row);
// A package's figures come from other records, which the grid cannot know.
grid.addEventListener('hot-change', () => hot.render());
showStatus(`${formatCount(hot.countSourceRows())} packages and classes`);
