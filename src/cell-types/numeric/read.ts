import { asTyped, numberLocaleOf, readNumber, type CellProperties, type NumberReading } from '../../kit/index.js';
import { formatterOf } from './format.js';

/** The text without `word`, if it has that beside its digits and not among them. */
function without(word: string, text: string): string {
  const at = text.indexOf(word);
  if (at < 0) return text;
  const [before, after] = [text.slice(0, at), text.slice(at + word.length)];
  return /\d/.test(before) && /\d/.test(after) ? text : before + after;
}

/** Reads text by the cell's locale. It may have the currency, unit or abbreviation that the cell's own format writes. */
export function readCellNumber(text: string, cell: CellProperties): NumberReading {
  const locale = numberLocaleOf(cell);
  if (!cell.numericFormat || !/[^-\d.,]/.test(text)) return readNumber(text, locale);

  const { words, exponentMark } = formatterOf(cell.numericFormat, locale);
  let bare = exponentMark ? asTyped(text).replace(exponentMark, 'e') : asTyped(text);
  let power = 0;
  for (const word of words) {
    const rest = without(word.text, bare);
    if (rest !== bare) power += word.power;
    bare = rest;
  }
  // Beside its currency a dash may be no minus, as in `CHF -.50`. A percent sign that is the unit divides nothing.
  const isMoney = !power && !asTyped(text).includes('%');
  return (isMoney ? readNumber(text, locale) : undefined) ?? readNumber(bare, locale, power);
}
