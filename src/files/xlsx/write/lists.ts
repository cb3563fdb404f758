// The options of list cells, as the rules by which a spreadsheet offers them.
import { stringify, type CellProperties, type CellValue } from '../../../kit/index.js';
import { LISTS_SHEET, rangeOf } from '../address.js';
import type { SheetArea } from '../workbook.js';
import { element, escapeText } from './xml.js';

/** Excel's limit for a list that is written into its rule. */
const LONGEST_IN_RULE = 255;

type Label = string | number;

function labelOf(item: CellValue): Label {
  const label: CellValue = typeof item === 'object' && item ? (item.value ?? item.key) : item;
  return typeof label === 'number' ? label : stringify(label);
}

/** A function or a promise may give other options each time, and a spreadsheet has no list that takes several. */
function optionsOf({ source, selectOptions, CELL_TYPE }: CellProperties): object | undefined {
  if (CELL_TYPE === 'multiselect') return undefined;
  if (Array.isArray(source)) return source;
  return typeof selectOptions === 'object' && selectOptions ? selectOptions : undefined;
}

/** The lists of a workbook. Those that do not fit into a rule go on a hidden sheet, a row for each option. */
export class ListTable {
  readonly onSheet: Label[] = [];
  readonly #formulas = new Map<string, string>();
  readonly #byIdentity = new WeakMap<object, string>();

  /** What a rule refers to. It is empty for a list without options. */
  formulaOf(options: object): string {
    let formula = this.#byIdentity.get(options);
    if (formula === undefined) {
      const labels = Object.values(options)
        .map(labelOf)
        .filter((label) => label !== '');
      const key = JSON.stringify(labels);
      formula = this.#formulas.get(key) ?? this.#add(labels);
      this.#formulas.set(key, formula);
      this.#byIdentity.set(options, formula);
    }
    return formula;
  }

  #add(labels: Label[]): string {
    if (!labels.length) return '';
    const joined = labels.join();
    // Excel would read a text such as 007 there as a number.
    const fits = labels.every((label) => typeof label === 'number' || !/[,"\p{Cc}]|^[\s\d=+-]|\s$/u.test(label));
    if (fits && joined.length <= LONGEST_IN_RULE) return `"${joined}"`;
    const first = this.onSheet.length + 1;
    for (const label of labels) this.onSheet.push(label);
    return `${LISTS_SHEET}!$A$${first}:$A$${this.onSheet.length}`;
  }
}

interface Rule {
  formula: string;
  isStrict: boolean;
  areas: SheetArea[];
}

/** The rules of one sheet. Cells under each other that have the same list are one area. */
export class ListRules {
  readonly #rules = new Map<string, Rule>();
  readonly #lastInColumn: { rule: Rule; area: SheetArea }[] = [];

  constructor(private readonly lists: ListTable) {}

  add(row: number, col: number, cell: CellProperties): void {
    const options = optionsOf(cell);
    const formula = options && this.lists.formulaOf(options);
    if (!formula) return;
    const isStrict = cell.CELL_TYPE !== 'autocomplete' || Boolean(cell.strict);
    const last = this.#lastInColumn[col];
    if (
      last?.rule.formula === formula &&
      last.rule.isStrict === isStrict &&
      last.area.row + last.area.rowspan === row
    ) {
      last.area.rowspan++;
      return;
    }
    const key = `${isStrict} ${formula}`;
    const rule = this.#rules.get(key) ?? { formula, isStrict, areas: [] };
    const area = { row, col, rowspan: 1, colspan: 1 };
    rule.areas.push(area);
    this.#rules.set(key, rule);
    this.#lastInColumn[col] = { rule, area };
  }

  toXml(): string[] {
    return [...this.#rules.values()].map(({ formula, isStrict, areas }) => {
      const attributes = {
        type: 'list',
        allowBlank: 1,
        showErrorMessage: isStrict && 1,
        sqref: areas.map(rangeOf).join(' '),
      };
      return element('dataValidation', attributes, element('formula1', {}, escapeText(formula)));
    });
  }
}
