export type { ReadOptions } from '../csv/options.js';
export { readTable, type Table, type TableColumn } from '../csv/read-table.js';
export { toCsv, type CsvOptions } from '../csv/to-csv.js';
