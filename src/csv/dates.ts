import { isReal, readDate as readAnyDate, timeOfDay, TWO_DIGIT_YEAR_MAX } from '../kit/index.js';
import type { DateOrder } from './options.js';

/** A file does not say its language, so these are tried. */
const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'];
const FIRST_DAY = Date.UTC(1000, 0, 1);
/** 1.2.10 is a version. */
const VERSION = /^(?=.{0,7}$)\d+\.\d+\.\d+\.?$/;
/** Midnight in a time zone is a moment, and not just a day. */
const ZONED = /:\d\d(?:\.\d+)?(?:Z|[+-][\d:]+)$/;

/** The day that a text spells, as `yyyy-MM-dd`. The order counts only where the text does not show its own. */
export function readDate(text: string, order: DateOrder, twoDigitYearMax = TWO_DIGIT_YEAR_MAX): string | undefined {
  if (text.length < 6 || VERSION.test(text) || ZONED.test(text)) return undefined;
  const time = readAnyDate(text, { order, locales: LANGUAGES, twoDigitYearMax });
  if (!isReal(time) || time < FIRST_DAY || timeOfDay(time) > 0) return undefined;
  return new Date(time).toISOString().slice(0, 10);
}
