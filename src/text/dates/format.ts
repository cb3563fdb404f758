import { badValue } from '../../model/basics/errors.js';
import { compileIntl } from './intl-format.js';
import type { DateFormat } from './pieces.js';
import { compileTokens, type DateConventions } from './token-format.js';
import { checkTwoDigitYearMax } from './years.js';

const formats = new Map<string, DateFormat>();

/** `setting` is the format's name in an error. Only `renderFormat` may be `Intl` options. */
export function formatOf(
  format: string | Intl.DateTimeFormatOptions,
  locale: string | undefined,
  setting: string,
  twoDigitYearMax?: number,
): DateFormat {
  const isText = typeof format === 'string';
  if (!isText && setting !== 'renderFormat') throw badValue(setting, format, 'a text of tokens');
  const key = `${locale} ${twoDigitYearMax} ${isText ? format : JSON.stringify(format)}`;
  let found = formats.get(key);
  if (!found) {
    checkTwoDigitYearMax(twoDigitYearMax);
    const conventions: DateConventions = { locale, twoDigitYearMax };
    found = isText ? compileTokens(format, conventions, setting) : compileIntl(format, conventions);
    formats.set(key, found);
  }
  return found;
}

const ALL_NUMBERS = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;

/** How a locale writes a day in numbers. */
export const localeFormat = (locale: string | undefined): DateFormat => formatOf(ALL_NUMBERS, locale, 'renderFormat');
