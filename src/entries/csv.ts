export type { ReadOptions } from '../files/options.js';
export { readTable, type Table, type TableColumn } from '../files/read-table.js';
export { toCsv, type CsvOptions } from '../files/csv/to-csv.js';
