// What a cell or a header shows beside its value.
import { toCol } from '@borgar/fx';
import type { Sheet } from '../../formulas/graph/sheet.js';
import { isError, type FormulaError } from '../../formulas/values/errors.js';
import { createElement, type CellProperties, type Grid, type Phrase } from '../../kit/index.js';

const CAUSES: Record<string, Phrase> = {
  '#DIV/0!': 'The formula divides by zero.',
  '#N/A': 'A value was not found.',
  '#NUM!': 'A number is out of range.',
  '#REF!': 'The formula refers to a cell that is not there.',
  '#VALUE!': 'A value is of the wrong kind.',
};

interface Note {
  text: string;
  /** The classes and parts of its cell. */
  names: string[];
}

function causeOf({ kit }: Grid, { code, detail }: FormulaError): string {
  const phrase: Phrase | undefined = detail?.phrase ?? CAUSES[code];
  return phrase ? kit.phrase(phrase, detail?.values) : code;
}

/** In a few words, why a cell has an error or its saved result, or that the file has another. Otherwise nothing. */
export function noteOn(hot: Grid, sheet: Sheet, row: number, col: number): Note | undefined {
  if (row < 0 || !sheet.formulaText(row, col)) return undefined;
  const result = sheet.get(row, col);
  if (sheet.showsSavedResult(row, col)) {
    const text = hot.kit.phrase('This formula cannot be worked out here, so this is its saved result.');
    return { text, names: ['htSavedResult'] };
  }
  const textsByName = new Map<string, string>();
  if (isError(result)) textsByName.set('htFormulaError', causeOf(hot, result));
  const saved = sheet.saved.differingFrom(result, { sheet, row, col });
  if (saved !== undefined) {
    textsByName.set('htDifferentResult', hot.kit.phrase('The file has another result: {value}', { value: saved }));
  }
  return textsByName.size ? { text: [...textsByName.values()].join(' '), names: [...textsByName.keys()] } : undefined;
}

export function markCell(hot: Grid, sheet: Sheet, td: HTMLElement, { row, col }: CellProperties): void {
  const note = hot.kit.records.at(row) && noteOn(hot, sheet, row, col);
  if (!note) return;
  td.classList.add(...note.names);
  td.part.add(...note.names);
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
