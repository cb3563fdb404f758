export { readWorkbook } from '../files/xlsx/read-workbook.js';
export { toXlsx, type XlsxOptions } from '../files/xlsx/to-xlsx.js';
export type { Workbook, Worksheet } from '../files/xlsx/workbook.js';
