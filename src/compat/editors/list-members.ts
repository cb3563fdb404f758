// Handsontable's autocomplete editor lists its choices in a nested grid, `htEditor`. Subclasses that show a label and
// store a key fill that grid and ask what is selected in it. Here it is a front for the editor's own list.
import type { AutocompleteEditor } from '../../cell-types/lists/autocomplete-editor.js';
import { stringify, type CellValue, type Prop, type RowData } from '../../kit/index.js';
import { createField } from '../../model/records/field.js';
import { lend, lendGetter, oncePer } from './lend.js';

type Range = [row: number, col: number, row2: number, col2: number];

class ChoiceTable {
  readonly #editor: AutocompleteEditor;
  #rows: RowData[] = [];
  #labelProp: Prop = 0;
  #selected = -1;

  constructor(editor: AutocompleteEditor) {
    this.#editor = editor;
  }

  getInstance(): this {
    return this;
  }

  loadData(rows: RowData[]): void {
    this.#rows = rows;
    this.#editor.active = this.#selected = -1;
    this.#list();
  }

  /** Only the first column counts: it holds the labels. */
  updateSettings({ columns }: { columns?: { data?: Prop }[] }): void {
    if (!columns) return;
    this.#labelProp = columns[0]?.data ?? 0;
    this.#list();
  }

  countRows(): number {
    return this.#editor.matches.length;
  }

  getSourceDataAtRow(row: number): RowData {
    return this.#rows[row] ?? [this.getDataAtCell(row)];
  }

  getDataAtCell(row: number): CellValue {
    return this.#editor.matches[row]?.label ?? null;
  }

  getValue(): CellValue {
    return this.getDataAtCell(this.getSelectedLast()?.[0] ?? -1);
  }

  getSelectedLast(): Range | undefined {
    const { active } = this.#editor;
    // A label that arrives while a slow validator judges the choice clears the highlight, but not the choice.
    if (active >= 0 || !this.#editor.isWaiting()) this.#selected = active;
    return this.#selected < 0 ? undefined : [this.#selected, 0, this.#selected, 0];
  }

  getSelected(): Range[] | undefined {
    const last = this.getSelectedLast();
    return last && [last];
  }

  selectCell(row: number): void {
    this.#editor.active = row < this.countRows() ? row : -1;
    this.#draw();
  }

  deselectCell(): void {
    this.selectCell(-1);
  }

  #list(): void {
    const field = createField(this.#labelProp, true);
    const values = this.#rows.map((row): CellValue => field.read(row));
    this.#editor.matches = values.map((key) => ({ key, label: stringify(key) }));
    this.#editor.status = 'ready';
    this.#draw();
  }

  #draw(): void {
    this.#editor['draw']();
  }
}

/** The indexes of the choices that contain `query`: the earliest match first, and then the shortest choice. */
function sortByRelevance(query: CellValue, choices: CellValue[], isCaseSensitive?: boolean): number[] {
  const fold = (value: CellValue): string => (isCaseSensitive ? stringify(value) : stringify(value).toLowerCase());
  const wanted = fold(query);
  const labels = choices.map(fold);
  const found = [...labels.keys()].filter((index) => labels[index].includes(wanted));
  if (!wanted) return found;
  return found.sort(
    (a, b) => labels[a].indexOf(wanted) - labels[b].indexOf(wanted) || labels[a].length - labels[b].length,
  );
}

const tableOf = oncePer((editor: AutocompleteEditor) => new ChoiceTable(editor));

export function lendListMembers(Editor: typeof AutocompleteEditor): void {
  lend(Editor, { sortByRelevance });
  lendGetter(Editor.prototype, 'htEditor', tableOf);
  lend(Editor.prototype, {
    updateChoicesList(choices: CellValue[]) {
      const { filter, filteringCaseSensitive, strict } = this.cellProperties;
      const found = sortByRelevance(this.TEXTAREA.value, choices, filteringCaseSensitive);
      const listed = filter === false ? [...choices.keys()] : found;
      tableOf(this).loadData(listed.map((index) => [choices[index]]));
      if (strict) tableOf(this).selectCell(listed.indexOf(found[0]));
    },
    highlightBestMatchingChoice(index: number | null | undefined) {
      tableOf(this).selectCell(index ?? -1);
    },
    // Labels are drawn as text, and the popup sizes and flips itself.
    stripValueIfNeeded: (value: CellValue): CellValue => value,
    stripValuesIfNeeded: (values: CellValue[]): CellValue[] => values,
    updateDropdownHeight() {},
    flipDropdownIfNeeded() {},
  });
}
