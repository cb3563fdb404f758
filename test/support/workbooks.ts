// Workbooks for tests, written as XML so that a test can say exactly what a file has.
import { strToU8, zipSync } from 'fflate';

const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const escape = (text) => String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

/** A cell with a number format, and one with a formula and its saved result. */
export const formatted = (value, format) => ({ value, format });
export const formula = (text, value, format?) => ({ value, format, formula: text });

function cellXml(given, address, formats) {
  if (given === null) return '';
  const { value, format, formula } = typeof given === 'object' ? given : { value: given };
  if (format && !formats.includes(format)) formats.push(format);
  const start = `<c r="${address}" s="${formats.indexOf(format) + 1}"`;
  const f = formula ? `<f>${escape(formula)}</f>` : '';
  if (value === null) return `${start}>${f}</c>`;
  if (typeof value !== 'string')
    return `${start} t="${typeof value === 'boolean' ? 'b' : 'n'}">${f}<v>${+value}</v></c>`;
  if (f || value.startsWith('#'))
    return `${start} t="${value[0] === '#' ? 'e' : 'str'}">${f}<v>${escape(value)}</v></c>`;
  return `${start} t="inlineStr"><is><t>${escape(value)}</t></is></c>`;
}

function sheetXml({ rows = [], hiddenRows = [], before = '', after = '', xml }, formats) {
  const cells = (row, r) =>
    row.map((cell, c) => cellXml(cell, `${String.fromCharCode(65 + c)}${r + 1}`, formats)).join('');
  const data = rows.map((row, r) => `<row r="${r + 1}" hidden="${+hiddenRows.includes(r)}">${cells(row, r)}</row>`);
  return `<worksheet>${before}<sheetData>${xml ?? data.join('')}</sheetData>${after}</worksheet>`;
}

/** The parts of a workbook. A sheet is its rows, or `{ rows | xml, before, after, hiddenRows, state }`. */
export function workbookParts(sheets, { names = {}, date1904 = false, formats = [] } = {}) {
  const list = Object.entries(sheets).map(([name, sheet]) => ({
    name,
    ...(Array.isArray(sheet) ? { rows: sheet } : sheet),
  }));
  const each = (items, write) => items.map(write).join('');
  const parts = Object.fromEntries(list.map((sheet, at) => [`xl/worksheets/s${at}.xml`, sheetXml(sheet, formats)]));
  return {
    ...parts,
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONSHIPS}"><workbookPr date1904="${date1904}"/>
      <sheets>${each(list, ({ name, state = 'visible' }, at) => `<sheet name="${escape(name)}" state="${state}" r:id="r${at}"/>`)}</sheets>
      <definedNames>${each(Object.entries(names), ([name, text]) => `<definedName name="${name}">${text}</definedName>`)}</definedNames>
    </workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>
      ${each(list, (_, at) => `<Relationship Id="r${at}" Type="${RELATIONSHIPS}/worksheet" Target="worksheets/s${at}.xml"/>`)}
    </Relationships>`,
    'xl/styles.xml': `<styleSheet>
      <numFmts>${each(formats, (code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escape(code)}"/>`)}</numFmts>
      <cellXfs><xf/>${each(formats, (_, at) => `<xf numFmtId="${164 + at}"/>`)}</cellXfs>
    </styleSheet>`,
  };
}

export function zip(parts, level = 6) {
  const bytesOf = (content) => (typeof content === 'string' ? strToU8(content) : content);
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, content]) => [path, bytesOf(content)])), {
    level,
  });
}

export const workbook = (sheets, options?) => zip(workbookParts(sheets, options));
export const workbookFile = (sheets, options?) => new File([workbook(sheets, options)], 'book.xlsx');

export const merges = (...ranges) =>
  `<mergeCells>${ranges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>`;
export const listRule = (ranges, source) =>
  `<dataValidation type="list" sqref="${ranges}"><formula1>${source}</formula1></dataValidation>`;
export const frozen = (rows, columns) =>
  `<sheetViews><sheetView><pane xSplit="${columns}" ySplit="${rows}" state="frozen"/></sheetView></sheetViews>`;

export const failureOf = (promise) => promise.then(() => 'no error', String);
