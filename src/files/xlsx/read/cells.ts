// The `sheetData` of a sheet: its rows and cells.
import type { ReadJob } from '../../read-job.js';
import { addressOf, isOnSheet, placeOf } from '../address.js';
import { SHORT_DATE, SHORT_DATE_TIME, TEXT_FORMAT } from '../formats/codes.js';
import { copyFormula, splitFormula, typedFormula, type FormulaPart } from '../references.js';
import { fromSerial } from '../serials.js';
import type { SheetValue, Worksheet } from '../workbook.js';
import { damaged } from './archive.js';
import { CellStore, type Blanks } from './cell-store.js';
import { TextRuns } from './strings.js';
import { PLAIN_STYLE, type CellStyle } from './styles.js';
import { isTrue, unescapeText, type Attributes, type XmlHandler } from './xml.js';

/** What all the sheets of a workbook read their cells by. */
export interface CellContext {
  strings: string[];
  styles: CellStyle[];
  is1904: boolean;
  blanks: Blanks;
  /** Adds to the size of the unpacked workbook, and throws past its limit. */
  countUnpacked(bytes: number): void;
}

interface Place {
  row: number;
  col: number;
}

const LONG_INTEGER = /^-?\d{16,}$/;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?)?/;

/** A date that a strict workbook has as ISO text, spelled as those from numbers are. */
function fromIso(text: string, { kind }: CellStyle): string {
  const [, day, clock = '00:00'] = ISO_DATE.exec(text) ?? [];
  const time = new Date(`1970-01-01T${clock}Z`).toJSON()?.slice(11, 23).replace('.000', '');
  if (!time || !/^T?\d/.test(text)) return text;
  if (!day || (kind === 'time' && day < '1900')) return time;
  return time === '00:00:00' && kind !== 'datetime' ? day : `${day}T${time}`;
}

export class CellsReader implements XmlHandler {
  /** The formulas that were never worked out, as in a file that a program wrote. */
  readonly unsaved: Place[] = [];
  /** The rows that have a value with a font, a fill or a border. */
  readonly rowsWithLook: number[] = [];
  /** By row, for those that are in an outline. */
  readonly outlineLevels = new Map<number, number>();
  readonly #store: CellStore;
  readonly #runs = new TextRuns();
  /** A formula that was filled into many cells is written out in one of them, which need not be the first. */
  readonly #sharedFormulas = new Map<string | undefined, Place & { parts: FormulaPart[]; length: number }>();
  readonly #sharers: (Place & { id: string | undefined })[] = [];

  #row = -1;
  #col = -1;
  #type: string | undefined;
  #style = PLAIN_STYLE;
  #written: string | undefined;
  #inlineText: string | undefined;
  #formula: Attributes | undefined;

  constructor(
    private readonly sheet: Worksheet,
    private readonly context: CellContext,
  ) {
    this.#store = new CellStore(sheet, context.blanks);
  }

  open(name: string, attributes: () => Attributes): void {
    if (name === 'c') this.#openCell(attributes());
    else if (name === 'row') this.#openRow(attributes());
    else if (name === 'f') this.#formula = attributes();
    else this.#runs.open(name);
  }

  close(name: string, text: string): void {
    if (name === 'v') this.#written = text;
    else if (name === 'c') this.#closeCell();
    else if (name === 'f') this.#addFormula(text);
    else if (name === 'is') this.#inlineText = this.#runs.take();
    else this.#runs.close(name, text);
  }

  async finish(reading: ReadJob): Promise<void> {
    this.#store.endRow();
    // A long formula that many cells share takes a few bytes each in the file, and its whole length here.
    const copied = this.#sharers.reduce((sum, { id }) => sum + (this.#sharedFormulas.get(id)?.length ?? 0), 0);
    this.context.countUnpacked(copied);
    for (const [index, { row, col, id }] of this.#sharers.entries()) {
      if (index % 256 === 0) await reading.pause('unpack', 0);
      const origin = this.#sharedFormulas.get(id);
      if (origin) this.#store.setFormula(row, col, copyFormula(origin.parts, row - origin.row, col - origin.col));
    }
  }

  #openRow({ r, hidden, outlineLevel }: Attributes): void {
    this.#row = r ? Number(r) - 1 : this.#row + 1;
    this.#col = -1;
    if (!isOnSheet(this.#row, 0)) return;
    if (isTrue(hidden)) this.sheet.hiddenRows.push(this.#row);
    if (Number(outlineLevel) > 0) this.outlineLevels.set(this.#row, Number(outlineLevel));
  }

  #openCell({ r = '', t, s }: Attributes): void {
    const { row, col } = placeOf(r);
    if (row >= 0) this.#row = row;
    this.#col = col >= 0 ? col : this.#col + 1;
    if (!isOnSheet(this.#row, this.#col)) {
      throw damaged(`"${this.sheet.name}" has a cell outside the sheet`);
    }
    this.#type = t;
    this.#style = this.context.styles[Number(s ?? 0)] ?? PLAIN_STYLE;
    this.#written = this.#inlineText = this.#formula = undefined;
  }

  #addFormula(text: string): void {
    const place = { row: this.#row, col: this.#col };
    const formula = text.trim() && typedFormula(unescapeText(text).replace(/^=/, ''));
    if (formula) this.#store.setFormula(place.row, place.col, formula);
    if (this.#formula?.t !== 'shared') return;
    if (formula)
      this.#sharedFormulas.set(this.#formula.si, { ...place, parts: splitFormula(formula), length: formula.length });
    else this.#sharers.push({ ...place, id: this.#formula.si });
  }

  #closeCell(): void {
    const { format, kind, hasLook } = this.#style;
    const value = this.#value();
    if (value === null && !this.#formula) return;
    if (value === null) this.unsaved.push({ row: this.#row, col: this.#col });
    if (hasLook && this.rowsWithLook.at(-1) !== this.#row) this.rowsWithLook.push(this.#row);

    if (typeof value === 'number' && kind !== 'number') this.#set(fromSerial(value, kind, this.context.is1904), format);
    else if (typeof value !== 'string') this.#set(value, typeof value === 'boolean' ? undefined : format);
    else if (this.#type === 'd' && kind !== 'number') this.#set(value, format);
    else if (this.#type === 'd') this.#set(value, value.includes(':') ? SHORT_DATE_TIME : SHORT_DATE);
    // So a text with any other format is always a date.
    else this.#set(value, format === TEXT_FORMAT ? format : undefined);
  }

  #set(value: SheetValue, format: string | undefined): void {
    this.#store.set(this.#row, this.#col, value, format);
  }

  #value(): SheetValue {
    const type = this.#type;
    const written = this.#written;
    if (this.#inlineText !== undefined && (type === 'inlineStr' || !written)) return this.#inlineText;
    if (written === undefined) return null;
    if (type === 'str' || type === 'inlineStr') return unescapeText(written);
    const text = written.trim();
    if (!text) return null;
    if (type === 's') return this.#sharedString(Number(text));
    if (type === 'b') return isTrue(text.toLowerCase());
    if (type === 'd') return fromIso(text, this.#style);
    if (type === 'e') return text;
    const number = Number(text);
    // Programs write identifiers as numbers with more digits than a number has.
    const wouldChange = !this.#formula && text.length > 15 && LONG_INTEGER.test(text) && String(number) !== text;
    return Number.isFinite(number) && !wouldChange ? number : text;
  }

  #sharedString(index: number): string {
    const text = this.context.strings[index];
    if (text !== undefined) return text;
    throw damaged(`the text of ${addressOf(this.#row, this.#col)} on "${this.sheet.name}" is missing`);
  }
}
