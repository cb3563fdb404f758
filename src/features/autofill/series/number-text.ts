// Numbers in a column that has no type: amounts such as "0.8" and "$1,250.00", and counters such as "Lot 08".
import {
  NOTATION_BY_MARK,
  notationsOf,
  ordinalEnding,
  readNumberIn,
  withDigitsOf,
  withLatinDigits,
} from '../../../kit/index.js';
import type { CellValue, NumberNotation } from '../../../kit/index.js';
import { lineThrough } from './lines.js';
import type { Series } from './series.js';

/** A sign, a currency or a word, a sign again, the digits with their separators, and a unit. */
const AMOUNT = /^([-−]?)([^\d+−-]*?)([-−+]?)((?:\d[\d.,'’\s٫٬]*|[.,]\d*)?\d)(\D*)$/;
const COUNTER = /^(|.*\D)(\d{1,15})(\D*)$/;
/** What stands before the minutes of a clock, or before the last number of a date that is not a real one. */
const BEFORE_CLOCK_OR_DAY = /(?:^|\D)(?:\d+:|(?:19|20)\d\d([-/.])\d\d?\1)$/;

interface Amount {
  isNegative: boolean;
  hasPlus: boolean;
  before: string;
  digits: string;
  after: string;
}

function amountIn(text: string): Amount | undefined {
  const [, outerSign, before, innerSign, digits, after] = AMOUNT.exec(withLatinDigits(text)) ?? [];
  if (!digits || /^0\d/.test(digits) || /^(?:st|nd|rd|th)\b/.test(after)) return undefined;
  const isLabel = /[\p{L}#]/u.test(before) && !/^(?:[A-Z]{3} |[A-Z]{1,2}\p{Sc} ?)$/u.test(before);
  // After a word, "Item-1" and "Section 1.9" count on. "Dose 0.9" and "Size 1.9 cm" are amounts.
  const isAmount = !isLabel || (!innerSign && /^[A-Z]{3}$| $/.test(before) && /\D/.test(digits));
  const isNegative = /[-−]/.test(outerSign + innerSign);
  return isAmount ? { isNegative, hasPlus: innerSign === '+', before, digits, after } : undefined;
}

/** "Section 1.8" and "Section 1.9" count on to "Section 1.10". "Fr. 1.90" and "Fr. 1.95" are prices. */
function areHeadings(amounts: Amount[]): boolean {
  const [{ before, after }] = amounts;
  const hasWord = /\p{L}{2}/u.test(before) && !/^[A-Z]{3} $/.test(before);
  const allMatch = (pattern: RegExp): boolean => amounts.every(({ digits }) => pattern.test(digits));
  return hasWord && !after && allMatch(/^[1-9]\d*\.\d+$/) && !allMatch(/\.\d[05]$/);
}

/** Makes the function that writes numbers as `amounts` are written. */
function writerFor(amounts: Amount[], notation: NumberNotation): (number: number) => string {
  const [{ before, after, hasPlus }] = amounts;
  const halves = amounts.map(({ digits }) => digits.split(new RegExp(`([${notation.decimal}٫])`)));
  const mark = halves.find((half) => half[1])?.[1] ?? notation.decimal;
  const groupMark = /\D/.exec(halves.map(([whole]) => whole).join(''))?.[0] ?? '';
  const fractions = halves.map(([, , fraction = '']) => fraction);
  const longest = fractions.reduce((most, fraction) => Math.max(most, fraction.length), 0);
  // 0.8 and 0.9 go on to 1, but 1.50 and 1.75 to 2.00.
  const isFixed = fractions.some((fraction) => fraction.endsWith('0')) || /\p{Sc}/u.test(before + after);
  const { format } = new Intl.NumberFormat('en-US', {
    minimumFractionDigits: isFixed ? Math.min(longest, 20) : 0,
    maximumFractionDigits: 20,
  });
  return (number) => {
    const digits = format(Math.abs(number)).replace(/[.,]/g, (sign) => (sign === '.' ? mark : groupMark));
    const sign = number < 0 ? '-' : hasPlus ? '+' : '';
    return before.endsWith(' ') ? before + sign + digits + after : sign + before + digits + after;
  };
}

/** Where some seeds are numbers and some text, as after typing under a number, the series is of numbers. */
export function quantities(seeds: CellValue[], locale: string): Series | undefined {
  const amounts = seeds.map((seed) => amountIn(String(seed)));
  if (!amounts.every((amount) => amount !== undefined)) return undefined;
  const [{ before, after }] = amounts;
  if (amounts.some((amount) => amount.before !== before || amount.after !== after)) return undefined;
  if (areHeadings(amounts)) return undefined;

  for (const notation of [notationsOf(locale).plain, NOTATION_BY_MARK['.'], NOTATION_BY_MARK[',']]) {
    const sizes = amounts.map(({ digits }, index) =>
      typeof seeds[index] === 'number' ? Math.abs(seeds[index]) : readNumberIn(digits, notation),
    );
    if (!sizes.every((size) => typeof size === 'number') || sizes.some((size) => size > Number.MAX_SAFE_INTEGER))
      continue;
    const line = lineThrough(sizes.map((size, index) => (amounts[index].isNegative ? -size : size)));
    // They are amounts, so their last digits are no counter.
    if (!line) return (position) => seeds.at(position % seeds.length);
    if (seeds.some((seed) => typeof seed === 'number')) return line;
    const write = writerFor(amounts, notation);
    return (position) => withDigitsOf(seeds[0], write(line(position)));
  }
  return undefined;
}

/** "Lot 08" and "Lot 09" go on to "Lot 10", and "1st" and "2nd" to "3rd". */
export function numberedText(seeds: string[]): Series | undefined {
  const parts = seeds.map((seed) => COUNTER.exec(withLatinDigits(seed)));
  if (!parts.every((part) => part !== null)) return undefined;
  const [, before, digits, after] = parts[0];
  const isOrdinal = parts.every(([, , number, rest]) => rest === ordinalEnding(Number(number)) + after.slice(2));
  const hasOneFrame = parts.every((part) => part[1] === before && (isOrdinal || part[3] === after));
  if (!hasOneFrame || (digits.length === 2 && BEFORE_CLOCK_OR_DAY.test(before))) return undefined;

  const line = lineThrough(parts.map((part) => Number(part[2])));
  const length = parts.find((part) => /^0\d/.test(part[2]))?.[2].length ?? 0;
  // Digits that come before the counter stay as they are written.
  const start = seeds[0].slice(0, before.length);
  const model = seeds[0].slice(before.length);
  if (!line) return undefined;
  return (position) => {
    const count = Math.abs(line(position));
    const ending = isOrdinal ? ordinalEnding(count) + after.slice(2) : after;
    return start + withDigitsOf(model, String(count).padStart(length, '0')) + ending;
  };
}
