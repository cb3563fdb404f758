// What a workbook has, and in which parts of its archive.
import { typedFormula } from '../references.js';
import type { DefinedName } from '../workbook.js';
import type { Part } from './archive.js';
import { notAWorkbook } from './other-files.js';
import { isTrue, unescapeText, unescapeXml, type Attributes, type XmlReader } from './xml.js';

export interface SheetEntry {
  name: string;
  hidden: boolean;
  part: Part | undefined;
}

export interface Contents {
  /** The sheets that have cells, which a sheet with only a chart has not. */
  sheets: SheetEntry[];
  names: DefinedName[];
  is1904: boolean;
  sharedStrings: Part | undefined;
  styles: Part | undefined;
}

interface Relationship {
  id: string | undefined;
  /** The last word of its address, such as `worksheet`. */
  type: string;
  part: Part | undefined;
}

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

function resolve(target: string, from: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folderOf(from) + target).split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

export async function relationshipsOf(path: string, xml: XmlReader): Promise<Relationship[]> {
  const { archive } = xml;
  const folder = folderOf(path);
  const list = archive.find(`${folder}_rels/${path.slice(folder.length)}.rels`);
  const relationships: Relationship[] = [];
  await xml.parse(list, {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const { Id, Type = '', Target } = attributes();
      const target = unescapeXml(Target);
      // Some writers give a path from the top without saying so.
      const part =
        archive.find(resolve(target, path)) ??
        archive.find(target) ??
        archive.find(resolve(target.replaceAll('%20', ' '), path));
      relationships.push({ id: Id, type: Type.slice(folderOf(Type).length), part });
    },
  });
  return relationships;
}

async function findWorkbook(xml: XmlReader): Promise<Part> {
  const main = (await relationshipsOf('', xml)).find(({ type }) => type === 'officeDocument')?.part;
  const part = main ?? xml.archive.find('xl/workbook.xml');
  if (!part || /^(?:word|ppt)\/|\.bin$/i.test(part.path)) throw notAWorkbook(xml.archive);
  return part;
}

export async function readContents(xml: XmlReader): Promise<Contents> {
  const workbook = await findWorkbook(xml);
  const path = workbook.path.replaceAll('\\', '/');
  const relationships = await relationshipsOf(path, xml);
  const beside = (name: string): Part | undefined => xml.archive.find(folderOf(path) + name);
  const partOf = (wanted: string): Part | undefined =>
    relationships.find(({ type }) => type === wanted)?.part ?? beside(`${wanted}.xml`);
  const contents: Contents = {
    sheets: [],
    names: [],
    is1904: false,
    sharedStrings: partOf('sharedStrings'),
    styles: partOf('styles'),
  };
  const allSheetNames: string[] = [];
  let definedName: Attributes = {};

  const addSheet = (attributes: Attributes): void => {
    const name = unescapeText(unescapeXml(attributes.name));
    allSheetNames.push(name);
    const id = Object.entries(attributes).find(([key]) => /(?:^|:)id$/.test(key))?.[1];
    const related = relationships.find((one) => one.id === id);
    if (related ? related.type !== 'worksheet' : id === '') return;
    const part = related ? related.part : beside(`worksheets/sheet${allSheetNames.length}.xml`);
    contents.sheets.push({ name, hidden: /hidden/i.test(attributes.state ?? ''), part });
  };
  await xml.parse(workbook, {
    open(name, attributes) {
      if (name === 'sheet') addSheet(attributes());
      else if (name === 'workbookPr') contents.is1904 ||= isTrue(attributes().date1904);
      else if (name === 'definedName') definedName = attributes();
    },
    close(name, text) {
      if (name !== 'definedName') return;
      const sheet = allSheetNames[Number(definedName.localSheetId)];
      contents.names.push({
        name: unescapeXml(definedName.name),
        formula: typedFormula(text),
        ...(sheet && { sheet }),
      });
    },
  });
  return contents;
}
