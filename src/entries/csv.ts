export type { ReadOptions } from '../files/options.js';
export { readTable } from '../files/read-table.js';
export type { Table, TableColumn } from '../files/table/table.js';
export { fetchCsv, toCsv, type CsvOptions } from '../files/csv/to-csv.js';
