// What a sheet says around its cells: widths, panes, merges and rules.
import { clamp, type Phrase } from '../../../kit/index.js';
import { areaOf, MAX_SHEET_COLUMNS, MAX_SHEET_ROWS, PIXELS_PER_DIGIT, WIDEST_COLUMN } from '../address.js';
import type { SheetArea, Worksheet } from '../workbook.js';
import { isTrue, type Attributes, type XmlHandler } from './xml.js';

/** A list as it is written: its values in quotes, a range or a name. */
export interface ListRule {
  areas: SheetArea[];
  formula: string;
}

const LEFT_OUT_BY_TAG = new Map<string, Phrase>([
  ['conditionalFormatting', 'conditional formats'],
  ['hyperlink', 'links'],
  ['sparkline', 'charts'],
]);

const areasIn = (ranges = ''): SheetArea[] => ranges.split(/\s+/).flatMap((range) => areaOf(range) ?? []);
const countIn = (text: string | undefined, most: number): number => clamp(Math.floor(Number(text)) || 0, 0, most);

export class LayoutReader implements XmlHandler {
  readonly listRules: ListRule[] = [];
  #rule: ListRule | undefined;
  /** Later views are those of other windows, or saved ones. */
  #views = 0;
  #nextCol = 0;

  constructor(
    private readonly sheet: Worksheet,
    private readonly leftOut: Set<Phrase>,
  ) {}

  open(name: string, attributes: () => Attributes): void {
    if (name === 'col') this.#addColumns(attributes());
    else if (name === 'sheetView' || name === 'customSheetView') this.#views++;
    else if (name === 'pane' && this.#views === 1) this.#freeze(attributes());
    else if (name === 'mergeCell') this.sheet.merges.push(...areasIn(attributes().ref));
    else if (name === 'dataValidation') this.#openRule(attributes());
    const leftOut = LEFT_OUT_BY_TAG.get(name);
    if (leftOut) this.leftOut.add(leftOut);
  }

  close(name: string, text: string): void {
    if (!this.#rule) return;
    // A rule that refers to another sheet is in a newer form, with tags of its own for these two.
    if (name === 'formula1' || name === 'f') this.#rule.formula ||= text.trim();
    else if (name === 'sqref') this.#rule.areas = areasIn(text);
    else if (name === 'dataValidation') this.#rule = undefined;
  }

  #addColumns({ min, max = min, width, hidden, customWidth }: Attributes): void {
    const pixels = Math.round(Math.min(Number(width), WIDEST_COLUMN) * PIXELS_PER_DIGIT);
    const end = countIn(max, MAX_SHEET_COLUMNS);
    for (let col = Math.max(Math.floor(Number(min)) - 1, this.#nextCol); col < end; col++) {
      if (isTrue(hidden) || pixels === 0) this.sheet.hiddenColumns.push(col);
      if (pixels > 0 && customWidth !== '0' && customWidth !== 'false') this.sheet.columnWidths[col] = pixels;
      this.#nextCol = col + 1;
    }
  }

  #freeze({ state, xSplit, ySplit }: Attributes): void {
    if (!state?.startsWith('frozen')) return;
    this.sheet.frozenColumns = countIn(xSplit, MAX_SHEET_COLUMNS);
    this.sheet.frozenRows = countIn(ySplit, MAX_SHEET_ROWS);
  }

  #openRule({ type = 'none', sqref }: Attributes): void {
    if (type === 'list') {
      this.#rule = { areas: areasIn(sqref), formula: '' };
      this.listRules.push(this.#rule);
    } else if (type !== 'none') this.leftOut.add('validation rules other than lists');
  }
}
