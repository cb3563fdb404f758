import type { CellSettings } from 'hot-grid';
import { barRenderer } from '../cells/draw.js';
import { showExample } from '../shell/example.js';
import { grid, mount, preselect } from '../shell/panel.js';
import page from './index.html?raw';

const COSTS: [name: string, planned: number, ...months: number[]][] = [
  ['Rent', 3600, 1200, 1200, 1200],
  ['Groceries', 1500, 472, 438, 451],
  ['Transport', 450, 96, 104, 88],
  ['Energy', 420, 188, 171, 129],
  ['Going out', 600, 84, 142, 165],
  ['Everything else', 750, 215, 96, 180],
];

const used = (row: number): string => `=IFERROR(F${row}/B${row},"")`;
const last = COSTS.length;

const data = [
  ...COSTS.map((cost, index) => {
    const row = index + 1;
    return [...cost, `=SUM(C${row}:E${row})`, `=B${row}-F${row}`, used(row)];
  }),
  ['Total', ...[...'BCDEFG'].map((letter) => `=SUM(${letter}1:${letter}${last})`), used(last + 1)],
  ['Furthest over', `=XLOOKUP(MIN(G1:G${last}),G1:G${last},A1:A${last})`],
];

const money: CellSettings = {
  type: 'numeric',
  numericFormat: { style: 'currency', currency: 'USD', maximumFractionDigits: 0 },
};

// A renderer gets the formula's result.
const usedBar = barRenderer(
  1,
  (share) => `${Math.round(share * 100)}%`,
  (share) => (share > 1 ? 'poor' : 'good'),
);

mount(data, {
  columns: [
    { title: 'Cost', width: 130 },
    ...['Planned', 'January', 'February', 'March', 'Spent', 'Left'].map((title) => ({ title, width: 120, ...money })),
    { title: 'Used', width: 170, renderer: usedBar },
  ],
  cell: [...'ABCDEFGH'].map((_, col) => ({ row: last, col, className: 'strong' })),
  minSpareRows: 1,
});

showExample(page);

await grid.updateComplete;
preselect(last + 1, 1);
