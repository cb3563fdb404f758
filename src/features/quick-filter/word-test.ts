import { foldCase, type CellProperties, type CellValue, type Grid } from '../../kit/index.js';
import { cellLookup } from '../cell-lookup.js';
import { shownColumns } from '../shown-columns.js';
import { numbersLack, textsToSearch } from '../text-search.js';

/** Each word is one bit of a number. Any beyond these are passed over. */
const MOST_WORDS = 30;
/** A column with more different values than this repeats too few of them to be worth the memory. */
const MOST_REMEMBERED = 50_000;

export const wordsIn = (text: string): string[] => [...new Set(text.split(/\s+/))].filter(Boolean).slice(0, MOST_WORDS);

/** Gives a bit for each of the words that a cell has. */
type WordFinder = (value: CellValue, cell: CellProperties) => number;

function finderFor(words: string[], column: CellProperties): WordFinder {
  const folded = words.map((word) => foldCase(word, column.locale));
  const skipsNumbers = words.every((word) => numbersLack(word, column));
  const find: WordFinder = (value, cell) => {
    const text = textsToSearch(value, cell).join('\n');
    return folded.reduce((bits, word, index) => (text.includes(word) ? bits | (1 << index) : bits), 0);
  };
  const known = new Map<CellValue, number>();
  return (value, cell) => {
    if (cell !== column) return find(value, cell);
    if (skipsNumbers && Number.isFinite(value)) return 0;
    let bits = known.get(value);
    if (bits === undefined) {
      bits = find(value, cell);
      if (known.size < MOST_REMEMBERED) known.set(value, bits);
    }
    return bits;
  };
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
