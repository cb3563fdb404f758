import { readTable } from 'hot-grid/csv';
import jobsUrl from '../../node_modules/vega-datasets/data/us-employment.csv?url';
import { download } from '../shell/download.js';
import { countOf, formatCount, mount, showStatus } from '../shell/panel.js';

interface Month {
  month: string;
  nonfarm: number;
  nonfarm_change: number;
}

const [PERIOD, TOTAL, CHANGE] = [2, 3, 4];

const months = (await readTable(await download(jobsUrl))).data as Month[];
const rowOfLeast = (measure: (month: Month) => number): number => {
  const measures = months.map(measure);
  return measures.indexOf(Math.min(...measures));
};

const worst = rowOfLeast(({ nonfarm_change: change }) => change);
const trough = rowOfLeast(({ nonfarm }) => nonfarm);
const peak = rowOfLeast(({ nonfarm, month }) => (month < months[trough].month ? -nonfarm : 0));
const regained = months.findIndex(({ nonfarm }, row) => row > trough && nonfarm > months[peak].nonfarm);
const lost = formatCount(1000 * (months[peak].nonfarm - months[trough].nonfarm));

const periods = [
  { name: 'Growth', row: 0 },
  { name: 'Losses', row: peak + 1 },
  { name: 'Recovery', row: trough + 1 },
  { name: 'New highs', row: regained },
];

const records = months.map((month, row) => ({
  ...month,
  year: month.month.slice(0, 4),
  period: periods.findLast((period) => period.row <= row)?.name,
}));

mount(records, {
  type: 'numeric',
  numericFormat: { useGrouping: true, maximumFractionDigits: 0 },
  autoColumnSize: { minWidth: 84 },
  fixedColumnsStart: 2,
  mergeCells: periods.map(({ row }, index) => ({
    row,
    col: PERIOD,
    rowspan: (periods[index + 1]?.row ?? months.length) - row,
  })),
  cell: [
    { row: 0, col: TOTAL, comment: 'All figures are adjusted for the season.' },
    { row: peak, col: TOTAL, comment: 'The most jobs before the recession.' },
    { row: worst, col: CHANGE, comment: 'The worst month of the ten years.' },
    { row: trough, col: TOTAL, comment: `The low point: ${lost} fewer jobs than at the peak.` },
    { row: regained, col: TOTAL, comment: `Above the old peak again, after ${regained - peak} months.` },
  ],
});
showStatus(countOf('months'));
