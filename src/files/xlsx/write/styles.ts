import { LOCAL_FORMAT_IDS, TEXT_FORMAT } from '../formats/codes.js';
import { DECLARATION, element, list, MAIN_NAMESPACE } from './xml.js';

/** Totals and the rows of groups are `strong`. */
export type Look = 'plain' | 'strong' | 'header' | 'group-header';

const BUILT_IN_IDS = new Map([['', 0], [TEXT_FORMAT, 49], ...LOCAL_FORMAT_IDS]);
const FIRST_OWN_ID = 164;
const FONT = '<sz val="11"/><name val="Calibri"/><family val="2"/>';
const FONTS = [`<font>${FONT}</font>`, `<font><b/>${FONT}</font>`];
/** The first two are fixed by the standard. */
const FILLS = [
  '<patternFill patternType="none"/>',
  '<patternFill patternType="gray125"/>',
  '<patternFill patternType="solid"><fgColor rgb="FFF2F2F2"/></patternFill>',
].map((fill) => `<fill>${fill}</fill>`);

/** The styles of a workbook, which its cells refer to by number. */
export class StyleTable {
  readonly #formatIds = new Map<string, number>();
  readonly #ids = new Map<string, number>();
  readonly #styles: string[] = [];

  constructor() {
    this.idOf(undefined, 'plain');
  }

  /** Without `wraps`, Excel shows a text's lines as one. */
  idOf(format: string | undefined, look: Look, wraps = false): number {
    const key = `${look} ${wraps} ${format}`;
    let id = this.#ids.get(key);
    if (id === undefined) {
      id = this.#styles.push(this.#create(format ?? '', look, wraps)) - 1;
      this.#ids.set(key, id);
    }
    return id;
  }

  toXml(): string {
    const formats = [...this.#formatIds].map(([formatCode, numFmtId]) => element('numFmt', { numFmtId, formatCode }));
    const content = [
      list('numFmts', formats),
      list('fonts', FONTS),
      list('fills', FILLS),
      list('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', this.#styles),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ];
    return DECLARATION + element('styleSheet', { xmlns: MAIN_NAMESPACE }, content.join(''));
  }

  #create(format: string, look: Look, wraps: boolean): string {
    const numFmtId = BUILT_IN_IDS.get(format) ?? this.#formatIds.get(format) ?? FIRST_OWN_ID + this.#formatIds.size;
    if (numFmtId >= FIRST_OWN_ID) this.#formatIds.set(format, numFmtId);
    const isCentred = look === 'group-header';
    const isAligned = wraps || isCentred;
    const attributes = {
      numFmtId,
      fontId: look === 'plain' ? 0 : 1,
      fillId: look === 'header' || isCentred ? 2 : 0,
      borderId: 0,
      xfId: 0,
      applyNumberFormat: 1,
      applyFont: 1,
      applyFill: 1,
      applyAlignment: isAligned && 1,
    };
    const alignment = element('alignment', { horizontal: isCentred && 'center', wrapText: wraps && 1 });
    return element('xf', attributes, isAligned ? alignment : '');
  }
}
