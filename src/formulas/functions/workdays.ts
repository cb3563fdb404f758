import { toNumber } from '../values/coerce.js';
import { spend } from '../values/effort.js';
import { need, VALUE } from '../values/errors.js';
import { weekdayOf, wholeDay } from '../values/serials.js';
import type { Result, Value } from '../values/value.js';
import { fn, type Functions } from './define.js';
import { strictNumbersIn } from './math.js';

/** Which days are worked. */
class WorkingWeek {
  /** From Sunday. */
  readonly #isOff: boolean[];
  readonly #holidays: Set<number>;

  /** `weekend` is one of Excel's codes, or seven digits from Monday in which 1 is a day off. */
  constructor(weekend: Result, holidays: Value | undefined) {
    if (typeof weekend === 'string') {
      need(/^[01]{7}$/.test(weekend), VALUE);
      this.#isOff = [...(weekend[6] + weekend.slice(0, 6))].map((digit) => digit === '1');
    } else {
      const code = Math.trunc(toNumber(weekend));
      need((code >= 1 && code <= 7) || (code >= 11 && code <= 17));
      const daysOff = code > 10 ? [code - 11] : [(code + 5) % 7, code - 1];
      this.#isOff = Array.from({ length: 7 }, (_, weekday) => daysOff.includes(weekday));
    }
    this.#holidays = new Set(strictNumbersIn([holidays ?? null]).map(wholeDay));
  }

  get #daysInWeek(): number {
    return this.#isOff.filter((isOff) => !isOff).length;
  }

  /** Both ends count. */
  count(start: number, end: number): number {
    if (start > end) return -this.count(end, start);
    const weeks = Math.floor((end - start) / 7);
    let count = weeks * this.#daysInWeek;
    for (let day = start + weeks * 7; day <= end; day++) count += Number(!this.#isOff[weekdayOf(day)]);
    for (const day of this.#holidays) count -= Number(day >= start && day <= end && !this.#isOff[weekdayOf(day)]);
    return count;
  }

  after(start: number, days: number): number {
    need(this.#daysInWeek, VALUE);
    let day = start;
    for (let left = Math.abs(days); left > 0;) {
      spend(1);
      day = wholeDay(day + Math.sign(days));
      if (!this.#isOff[weekdayOf(day)] && !this.#holidays.has(day)) left--;
    }
    return day;
  }
}

const SATURDAY_AND_SUNDAY = 1;

export const workdays: Functions = {
  NETWORKDAYS: fn('start: strictDate, end: strictDate, holidays?: values', (start, end, holidays) =>
    new WorkingWeek(SATURDAY_AND_SUNDAY, holidays).count(start, end),
  ),
  'NETWORKDAYS.INTL': fn(
    'start: strictDate, end: strictDate, weekend?: value, holidays?: values',
    (start, end, weekend = SATURDAY_AND_SUNDAY, holidays) => new WorkingWeek(weekend, holidays).count(start, end),
  ),
  WORKDAY: fn('start: strictDate, days: strict, holidays?: values', (start, days, holidays) =>
    new WorkingWeek(SATURDAY_AND_SUNDAY, holidays).after(start, Math.floor(days)),
  ),
  'WORKDAY.INTL': fn(
    'start: strictDate, days: strictInt, weekend?: value, holidays?: values',
    (start, days, weekend = SATURDAY_AND_SUNDAY, holidays) => new WorkingWeek(weekend, holidays).after(start, days),
  ),
};
