// The parts of a workbook that say what it has.
import { LISTS_SHEET } from '../address.js';
import { DECLARATION, element, escapeText, list, MAIN_NAMESPACE } from './xml.js';
import type { ZipWriter } from './zip.js';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const LONGEST_SHEET_NAME = 31;

export interface StoredName {
  name: string;
  /** Without its `=`. */
  formula: string;
  /** The index of the sheet that it belongs to. Such a name is ours, and hidden. */
  sheet?: number;
}

export const sheetPath = (index: number): string => `worksheets/sheet${index + 1}.xml`;

/** Names that Excel takes, and no two alike. */
export function sheetNamesFor(wanted: (string | undefined)[]): string[] {
  const taken = new Set(['history', LISTS_SHEET]);
  return wanted.map((given, index) => {
    const cleaned = given?.replace(/[\\/?*:[\]\p{Cc}]/gu, ' ').slice(0, LONGEST_SHEET_NAME);
    const base = cleaned?.replace(/^['\s]+|['\p{Cs}]+$/gu, '') || `Sheet${index + 1}`;
    let name = base;
    for (let use = 2; taken.has(name.toLowerCase()); use++) name = `${base.slice(0, LONGEST_SHEET_NAME - 6)} (${use})`;
    taken.add(name.toLowerCase());
    return name;
  });
}

function relationships(targets: [type: string, target: string][]): string {
  const items = targets.map(([type, Target], index) =>
    element('Relationship', { Id: `rId${index + 1}`, Type: `${RELATIONSHIPS}/${type}`, Target }),
  );
  return DECLARATION + element('Relationships', { xmlns: `${SCHEMAS}/package/2006/relationships` }, items.join(''));
}

export function writePackage(zip: ZipWriter, sheets: { name: string; hidden: boolean }[], names: StoredName[]): void {
  const parts: [type: string, target: string][] = [
    ...sheets.map((_, index): [string, string] => ['worksheet', sheetPath(index)]),
    ['styles', 'styles.xml'],
    ['sharedStrings', 'sharedStrings.xml'],
  ];
  const types = [
    element('Default', { Extension: 'rels', ContentType: 'application/vnd.openxmlformats-package.relationships+xml' }),
    element('Default', { Extension: 'xml', ContentType: 'application/xml' }),
    ...[['sheet.main', 'workbook.xml'], ...parts].map(([type, path]) =>
      element('Override', { PartName: `/xl/${path}`, ContentType: `${CONTENT_TYPE}.${type}+xml` }),
    ),
  ];
  const entries = sheets.map(({ name, hidden }, index) =>
    element('sheet', { name, sheetId: index + 1, state: hidden && 'hidden', 'r:id': `rId${index + 1}` }),
  );
  const definitions = names.map(({ name, formula, sheet }) =>
    element('definedName', { name, localSheetId: sheet, hidden: sheet !== undefined && 1 }, escapeText(formula)),
  );
  const workbook = [
    list('bookViews', [element('workbookView', { activeTab: sheets.findIndex(({ hidden }) => !hidden) })], false),
    list('sheets', entries, false),
    list('definedNames', definitions, false),
  ];

  const typesXml = element('Types', { xmlns: `${SCHEMAS}/package/2006/content-types` }, types.join(''));
  const workbookXml = element('workbook', { xmlns: MAIN_NAMESPACE, 'xmlns:r': RELATIONSHIPS }, workbook.join(''));
  zip.startPart('[Content_Types].xml', DECLARATION + typesXml);
  zip.startPart('_rels/.rels', relationships([['officeDocument', 'xl/workbook.xml']]));
  zip.startPart('xl/_rels/workbook.xml.rels', relationships(parts));
  zip.startPart('xl/workbook.xml', DECLARATION + workbookXml);
}
