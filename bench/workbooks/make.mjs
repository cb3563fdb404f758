// A workbook of ten columns: shared texts, numbers, money, dates and truth values. Its cells go without their addresses,
// which are optional: with them, a million rows are past the limit of 256 MB unpacked.
import { strToU8, Zip, ZipDeflate } from 'fflate';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TITLES = ['id', 'name', 'city', 'team', 'count', 'price', 'share', 'due', 'paid', 'stock'];
const WORDS = 500;
const PARTS = { worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml', sharedStrings: 'sharedStrings.xml' };

function rowXml(row) {
  const noise = Math.imul(row, 2654435761) >>> 8;
  const text = (index) => ['t="s"', index];
  const word = (seed) => text(TITLES.length + (seed % WORDS));
  const cells = row
    ? [
        ['', row],
        text(TITLES.length + WORDS + Math.floor((row - 1) / 10)),
        word(noise),
        word(row % 7),
        ['', noise % 100],
        ['s="1"', (noise % 1e6) / 100],
        ['', (noise % 1000) / 1000],
        ['s="2"', 43_000 + (noise % 3000)],
        ['t="b"', noise % 2],
        ['', noise % 5000],
      ]
    : TITLES.map((_, col) => text(col));
  const xml = cells.map(([kind, value]) => `<c${kind && ` ${kind}`}><v>${value}</v></c>`);
  return `<row r="${row + 1}">${xml.join('')}</row>`;
}

function textXml(index) {
  const text =
    TITLES[index] ?? (index < TITLES.length + WORDS ? `Place ${index.toString(36)}` : `Customer ${index.toString(36)}`);
  return `<si><t>${text}</t></si>`;
}

export function makeWorkbook(rows) {
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  const add = (path, start, count = 0, itemXml, end = '') => {
    const part = new ZipDeflate(path, { level: 1 });
    zip.add(part);
    let text = start;
    for (let index = 0; index < count; index++) {
      text += itemXml(index);
      if (text.length < 1e6) continue;
      part.push(strToU8(text));
      text = '';
    }
    part.push(strToU8(text + end), true);
  };
  const relationships = (targets) => {
    const items = Object.entries(targets).map(
      ([type, target]) => `<Relationship Id="${type}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
    );
    return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
  };
  const types = Object.entries({ 'sheet.main': 'workbook.xml', ...PARTS }).map(
    ([type, path]) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );

  add('[Content_Types].xml', `<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join('')}</Types>`);
  add('_rels/.rels', relationships({ officeDocument: 'xl/workbook.xml' }));
  add('xl/_rels/workbook.xml.rels', relationships(PARTS));
  add(
    'xl/workbook.xml',
    `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><sheets><sheet name="Data" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
  );
  add(
    'xl/styles.xml',
    `<styleSheet ${MAIN}><cellXfs><xf numFmtId="0"/><xf numFmtId="4"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
  );
  add('xl/sharedStrings.xml', `<sst ${MAIN}>`, TITLES.length + WORDS + Math.ceil(rows / 10), textXml, '</sst>');
  add(
    'xl/worksheets/sheet1.xml',
    `<worksheet ${MAIN}><dimension ref="A1:J${rows + 1}"/><sheetData>`,
    rows + 1,
    rowXml,
    '</sheetData></worksheet>',
  );
  zip.end();
  return Buffer.concat(chunks);
}
