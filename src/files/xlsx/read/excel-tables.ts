import { areaOf } from '../address.js';
import type { SheetArea } from '../workbook.js';
import { relationshipsOf, type SheetEntry } from './contents.js';
import { unescapeText, unescapeXml, type Attributes, type XmlReader } from './xml.js';

/** A range that was formatted as a table in Excel. Formulas refer to its columns by name. */
export interface ExcelTable {
  name: string;
  sheet: string;
  area: SheetArea;
  headerRows: number;
  totalsRows: number;
  columns: string[];
}

export async function readExcelTables({ name: sheet, part }: SheetEntry, xml: XmlReader): Promise<ExcelTable[]> {
  const tables: ExcelTable[] = [];
  const related = part ? await relationshipsOf(part.path, xml) : [];
  for (const relationship of related.filter(({ type }) => type === 'table')) {
    let table: Attributes | undefined;
    const columns: string[] = [];
    await xml.parse(relationship.part, {
      open(tag, attributes) {
        if (tag === 'table') table ??= attributes();
        else if (tag === 'tableColumn') columns.push(unescapeText(unescapeXml(attributes().name)));
      },
    });
    const { displayName, ref = '', headerRowCount = 1, totalsRowCount = 0 } = table ?? {};
    const [area, headerRows, totalsRows] = [areaOf(ref), Number(headerRowCount), Number(totalsRowCount)];
    if (area) tables.push({ name: unescapeXml(displayName), sheet, area, headerRows, totalsRows, columns });
  }
  return tables;
}
