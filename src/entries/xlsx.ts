export type { ProgressOptions } from '../files/pace.js';
export { readWorkbook } from '../files/xlsx/read-workbook.js';
export { toXlsx, type XlsxOptions } from '../files/xlsx/to-xlsx.js';
export type * from '../files/xlsx/workbook.js';
