import { isReal, readDate, timeOfDay, TWO_DIGIT_YEAR_MAX } from '../../kit/index.js';
import type { DateOrder } from '../options.js';

/** A file does not say its language, so these are tried. */
const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'];
const FIRST_DAY = Date.UTC(1000, 0, 1);
/** 1.2.10 is a version. */
const VERSION = /^(?=.{0,7}$)\d+\.\d+\.\d+\.?$/;
/** Midnight in a time zone is a moment, and not just a day. */
const ZONED = /:\d\d(?:\.\d+)?(?:Z|[+-][\d:]+)$/;

// A file has a great many dates. The commonest forms take a short cut, where no calendar is needed to check them.
const PLAIN_ISO = /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2([1-9]\d{3})$/;
const SHORTEST_MONTH = 28;

const twoDigits = (number: number): string => (number < 10 ? `0${number}` : String(number));
const written = (year: number, month: number, day: number): string => `${year}-${twoDigits(month)}-${twoDigits(day)}`;

/** The day that a text spells, as `yyyy-MM-dd`. The order counts only where the text does not show its own. */
export function readFileDate(text: string, order: DateOrder, twoDigitYearMax = TWO_DIGIT_YEAR_MAX): string | undefined {
  if (PLAIN_ISO.test(text)) return text;
  const parts = YEAR_LAST.exec(text);
  if (parts) {
    const day = Number(parts[order === 'DMY' ? 1 : 3]);
    const month = Number(parts[order === 'DMY' ? 3 : 1]);
    if (order === 'YMD' || day < 1 || month < 1 || month > 12) return undefined;
    if (day <= SHORTEST_MONTH) return written(Number(parts[4]), month, day);
  }

  if (text.length < 6 || VERSION.test(text) || ZONED.test(text)) return undefined;
  const time = readDate(text, { order, locales: LANGUAGES, twoDigitYearMax });
  if (!isReal(time) || time < FIRST_DAY || timeOfDay(time) > 0) return undefined;
  const date = new Date(time);
  return written(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}
