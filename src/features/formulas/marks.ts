// What a cell or a header shows beside its value.
import { toCol } from '@borgar/fx';
import type { Sheet } from '../../formulas/graph/sheet.js';
import type { FormulaError } from '../../formulas/values/errors.js';
import { createElement, type CellProperties, type Grid, type Phrase } from '../../kit/index.js';

const CAUSES: Record<string, Phrase> = {
  '#DIV/0!': 'The formula divides by zero.',
  '#N/A': 'A value was not found.',
  '#NUM!': 'A number is out of range.',
  '#REF!': 'The formula refers to a cell that is not there.',
  '#VALUE!': 'A value is of the wrong kind.',
};

/** In a few words, why a cell has an error or its saved result. Otherwise nothing. */
export function noteOn(
  hot: Grid,
  sheet: Sheet,
  row: number,
  col: number,
): { text: string; isError: boolean } | undefined {
  if (row < 0 || !sheet.formulaText(row, col)) return undefined;
  const result = sheet.get(row, col);
  if (sheet.showsSavedResult(row, col)) {
    return {
      text: hot.kit.phrase('This formula cannot be worked out here, so this is its saved result.'),
      isError: false,
    };
  }
  if (typeof result !== 'object' || !result) return undefined;
  const { code, detail }: FormulaError = result;
  const phrase: Phrase | undefined = detail?.phrase ?? CAUSES[code];
  return { text: phrase ? hot.kit.phrase(phrase, detail?.values) : code, isError: true };
}

export function markCell(hot: Grid, sheet: Sheet, td: HTMLElement, { row, col }: CellProperties): void {
  const note = hot.kit.records.at(row) && noteOn(hot, sheet, row, col);
  if (!note) return;
  const name = note.isError ? 'htFormulaError' : 'htSavedResult';
  td.classList.add(name);
  td.part.add(name);
  td.title = note.text;
}

/** A column with a title gets its letter too, for formulas to name it by. */
export function markHeader(hot: Grid, th: HTMLElement, col: number): void {
  if (col < 0) return;
  const text = toCol(hot.kit.cols.toSource(col));
  if (hot.kit.describeColumn(col) === text) return;
  const letter = createElement(th, 'span', 'ht-column-letter');
  letter.part.add('column-letter');
  letter.textContent = text;
  // Otherwise every cell would be read out with its letter.
  letter.ariaHidden = 'true';
  th.querySelector('.colHeader')?.before(letter);
}
