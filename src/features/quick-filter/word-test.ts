import { foldCase, type CellProperties, type CellValue, type Grid } from '../../kit/index.js';
import { cellLookup, remembering } from '../cell-lookup.js';
import { shownColumns } from '../shown-columns.js';
import { numbersLack, textsToSearch } from '../text-search.js';

/** Each word is one bit of a number. Any beyond these are passed over. */
const MOST_WORDS = 30;

export const wordsIn = (text: string): string[] => [...new Set(text.split(/\s+/))].filter(Boolean).slice(0, MOST_WORDS);

/** Gives a bit for each of the words that a cell has. */
type WordFinder = (value: CellValue, cell: CellProperties) => number;

function finderFor(words: string[], column: CellProperties): WordFinder {
  const folded = words.map((word) => foldCase(word, column.locale));
  const skipsNumbers = words.every((word) => numbersLack(word, column));
  const find = remembering((value, cell) => {
    const text = textsToSearch(value, cell).join('\n');
    return folded.reduce((bits, word, index) => (text.includes(word) ? bits | (1 << index) : bits), 0);
  }, column);
  return (value, cell) => (skipsNumbers && cell === column && Number.isFinite(value) ? 0 : find(value, cell));
}

/** Tells whether a record has each of `words` in some column that is shown. It lasts until rows or columns change. */
export function wordTest(hot: Grid, words: string[]): (sourceRow: number) => boolean {
  const { kit } = hot;
  const cellAt = cellLookup(hot);
  const all = 2 ** words.length - 1;
  const columns = shownColumns(hot).map((sourceCol) => ({
    sourceCol,
    find: finderFor(words, kit.columnProperties(sourceCol)),
  }));
  return (sourceRow) => {
    let found = 0;
    for (const { sourceCol, find } of columns) {
      found |= find(kit.values.computed(sourceRow, sourceCol), cellAt(sourceRow, sourceCol));
      if (found === all) return true;
    }
    return false;
  };
}
