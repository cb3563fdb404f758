import { format } from 'numfmt';

/** A number as Excel shows it in a format such as `# ?/?` or `[h]:mm`, or as it is if that cannot be done. */
export function showNumber(value: number, code: string, locale?: string): string | number {
  try {
    const text = format(code, value, { locale });
    return /^#+$/.test(text) ? value : text.trim();
  } catch {
    return value;
  }
}

const DURATION = /^(-?)(\d+):([0-5]\d)(?::([0-5]\d))?(?:[.,](\d+))?$/;
const FRACTION = /^(-?)(?:(\d+) +)?(\d+)\/([1-9]\d*)$/;
const SECONDS_IN_DAY = 86_400;

/** In days. Two parts are hours and minutes, unless the format has no hours or the second part has decimals. */
function durationIn(text: string, code: string): number | undefined {
  const match = DURATION.exec(text);
  if (!match) return undefined;
  const [, sign, first, second, third, decimals = ''] = match;
  const lacksHours = third === undefined && (decimals !== '' || !/\[h+\]/i.test(code));
  const [hours, minutes, seconds] = (lacksHours ? [0, first, second] : [first, second, third ?? 0]).map(Number);
  const days = (hours * 3600 + minutes * 60 + seconds + Number(`0.${decimals}`)) / SECONDS_IN_DAY;
  return sign ? -days : days;
}

function fractionIn(text: string): number | undefined {
  const match = FRACTION.exec(text);
  if (!match) return undefined;
  const [, sign, whole = 0, numerator, denominator] = match;
  const number = Number(whole) + Number(numerator) / Number(denominator);
  return sign ? -number : number;
}

/** The number of a duration or a fraction that is typed as a cell of that format shows it. */
export function readShown(text: string, code: string): number | undefined {
  if (/\[(?:h+|m+|s+)\]/i.test(code)) return durationIn(text.trim(), code);
  return /[?#]\/[?#\d]/.test(code) ? fractionIn(text.trim()) : undefined;
}
