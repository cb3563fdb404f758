import { builtInFormat, isGeneral, kindOfFormat } from '../formats/codes.js';
import type { FormatKind } from '../serials.js';
import type { Part } from './archive.js';
import { unescapeXml, type Attributes, type XmlReader } from './xml.js';

export interface CellStyle {
  /** None for General. */
  format: string | undefined;
  kind: FormatKind;
  /** Whether it has a font, a fill or a border other than the workbook's default. */
  hasLook: boolean;
}

export const PLAIN_STYLE: CellStyle = { format: undefined, kind: 'number', hasLook: false };

/** The styles that cells refer to by number. */
export async function readStyles(part: Part | undefined, xml: XmlReader): Promise<CellStyle[]> {
  const ownFormats = new Map<number, string>();
  const entries: Attributes[] = [];
  // Both tags also stand in other lists, where they mean something else.
  let list = '';
  await xml.parse(part, {
    open(name, attributes) {
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      else if (list === 'cellXfs' && name === 'xf') entries.push(attributes());
      else if (list === 'numFmts' && name === 'numFmt') {
        ownFormats.set(Number(attributes().numFmtId), unescapeXml(attributes().formatCode));
      }
    },
    close(name) {
      if (name === list) list = '';
    },
  });

  const kinds = new Map<string, FormatKind>();
  return entries.map((entry) => {
    const id = Number(entry.numFmtId ?? 0);
    const code = ownFormats.get(id) ?? builtInFormat(id);
    const kind = kinds.get(code) ?? kindOfFormat(code);
    kinds.set(code, kind);
    return {
      format: isGeneral(code) ? undefined : code,
      kind,
      hasLook: ['fontId', 'fillId', 'borderId'].some((key) => Number(entry[key] ?? 0) !== Number(entries[0][key] ?? 0)),
    };
  });
}
