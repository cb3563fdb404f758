import { createLoadedGrid } from '../../support/grid.js';

const SERIAL = 9007199254740993n;

export const sales = () =>
  [
    ['Tea', 'North', 10, '2024-01-05', SERIAL],
    ['Rice', 'South', 30, '2024-02-05', null],
    ['Salt', 'North', 4, '2024-03-05', SERIAL],
    ['Oats', 'South', 30, null, 7],
    ['Figs', 'North', 20, '2019-01-05', SERIAL],
    ['Corn', 'South', 50, '2024-04-05', SERIAL - 1n],
    ['Peas', 'North', 15, '2024-05-05', 'none'],
  ].map(([product, region, amount, day, serial]) => ({ product, region, amount, day, serial }));

export const COLUMNS = [
  { data: 'product' },
  { data: 'region' },
  { data: 'amount', id: 'total', type: 'numeric' },
  { data: 'day', type: 'date' },
  { data: 'serial' },
];

export const FEATURES = { multiColumnSorting: true, filters: true, groupBy: [], pagination: true, colHeaders: true };

export const salesGrid = (settings = {}) =>
  createLoadedGrid({ data: sales(), columns: COLUMNS, ...FEATURES, ...settings });

export const propsOf = (hot) => hot.getColHeader().map((_, col) => hot.colToProp(col));

/** Each row's product, or its group's key. */
export const rowsOf = (hot) =>
  Array.from({ length: hot.countRows() }, (_, row) => hot.getRowInfo(row)).map(
    ({ record, group }) => record?.product ?? group.key,
  );
