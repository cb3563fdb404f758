// The forms of a date that `correctFormat` takes, beside the cell's own formats as they are written.
import { asTyped, isReal, localeFormat, orderOf, readDate } from '../../kit/index.js';
import type { CellProperties, DateFormat, DateOrder, TimeReading } from '../../kit/index.js';
import { readIn } from './notation.js';

/** Whether the grid, the column or the cell names a locale. The defaults, under them all, always do. */
function hasChosenLocale(cell: CellProperties): boolean {
  let levels = 0;
  for (let level = cell; level; level = Object.getPrototypeOf(level)) levels += Number(Object.hasOwn(level, 'locale'));
  return levels > 1 || cell.locale !== 'en-US';
}

export function readOtherDate(text: string, cell: CellProperties, formats: DateFormat[]): TimeReading {
  const readAs = (order?: DateOrder): TimeReading => readDate(text, { order, locales: [cell.locale, 'en'] });
  const local = localeFormat(cell.locale);
  // Where years are counted otherwise, as in Thailand, only the locale's own format knows that.
  const readLocal = (): TimeReading => local.read(text, true) ?? readAs(orderOf(local));
  const isChosen = hasChosenLocale(cell);

  // 05.03.2024 in a German grid is 5 March, also in a column that stores 03/05/2024.
  const separator = /\d([-/.])/.exec(asTyped(text))?.[1];
  const looksLocal = separator === local.separator && formats.every((format) => format.separator !== separator);
  const asLocal = isChosen && looksLocal ? readLocal() : undefined;
  const asOwn =
    asLocal ?? readIn(formats, text, true) ?? readAs(formats.map(orderOf).find((order) => order && order !== 'YMD'));
  if (asOwn !== undefined) return asOwn;
  if (isChosen) return readLocal();

  // Nobody said that this grid is American, so 03/04/2024 is not guessed at.
  const [monthFirst, dayFirst] = [readAs('MDY'), readAs('DMY')];
  return isReal(monthFirst) && (!isReal(dayFirst) || dayFirst === monthFirst) ? monthFirst : undefined;
}
