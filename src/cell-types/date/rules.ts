import { badValue, isEmpty, isReal, midnightOf, toLocalDate } from '../../kit/index.js';
import type { CellProperties, CellValue, Phrase, WallTime } from '../../kit/index.js';
import { readLoosely, storedFormat, type TimeNotation } from './notation.js';
import { readOtherDate } from './other-forms.js';

declare module '../../api/settings.js' {
  interface CellSettings {
    /** The format in which a date is stored, edited and copied, in date-fns or Moment tokens. @default 'yyyy-MM-dd' */
    dateFormat?: string;
    /** The day on which the calendar opens for an empty cell. @default today */
    defaultDate?: string | Date;
    /** The first valid day, in `dateFormat`, in ISO form or as a `Date`. */
    minDate?: string | Date;
    /** The last valid day, in `dateFormat`, in ISO form or as a `Date`. */
    maxDate?: string | Date;
    /** Options of the calendar. */
    datePickerConfig?: {
      /** The first day of the week, from Sunday as 0. @default that of `locale` */
      firstDay?: number;
      /** Whether each week has its number beside it. @default false */
      showWeekNumber?: boolean;
      /** Returns true for a day that is not valid. It gets local noon of that day. */
      disableDayFn?: (date: Date) => boolean;
      /** Stands in for the setting `minDate`. */
      minDate?: string | Date;
      /** Stands in for the setting `maxDate`. */
      maxDate?: string | Date;
      /** Any other option is for a picker of one's own. */
      [option: string]: CellValue;
    };
  }
}

export const DATES: TimeNotation = {
  stored: (cell) => storedFormat(cell, 'dateFormat', 'yyyy-MM-dd'),
  readOther: readOtherDate,
};

export function daySetting(cell: CellProperties, name: 'minDate' | 'maxDate' | 'defaultDate'): WallTime | undefined {
  const given: CellValue = cell[name] ?? cell.datePickerConfig?.[name];
  if (isEmpty(given)) return undefined;
  const time = readLoosely(DATES, given, cell);
  if (!isReal(time)) throw badValue(name, given, 'a real date, in dateFormat or ISO form');
  return midnightOf(time);
}

/** Why the cell cannot hold this day, if it cannot. */
export function objectionTo(time: WallTime, cell: CellProperties): string | undefined {
  const day = midnightOf(time);
  const [min = day, max = day] = [daySetting(cell, 'minDate'), daySetting(cell, 'maxDate')];
  const say = (english: Phrase, date: WallTime): string =>
    cell.instance.kit.phrase(english, { date: DATES.stored(cell).write(date) });
  if (day < min) return say('The earliest date is {date}.', min);
  if (day > max) return say('The latest date is {date}.', max);
  return cell.datePickerConfig?.disableDayFn?.(toLocalDate(day)) ? say('{date} is not available.', day) : undefined;
}
