// From the grid's formats to Excel's. A cell is asked how it shows a few samples, so that a pattern, `Intl` options,
// tokens and any locale all take one way.
import {
  asTyped,
  formatOf,
  monthsInDate,
  namesAlone,
  percentText,
  shownText,
  type CellProperties,
} from '../../../kit/index.js';

const DIGITS = /\d(?:[\d.,'’ ٫٬]*\d)?/;
/** Excel shows these as they are. Any other text needs quotes. */
const PLAIN_TEXT = /[^-/:(), .%$]+/g;

/** Tuesday 5 April 2033, at 18:07:09.111. No field of it can be taken for another. */
const SAMPLE_TIME = Date.UTC(2033, 3, 5, 18, 7, 9, 111);
const [SAMPLE_MONTH, SAMPLE_WEEKDAY] = [3, 2];
const CODE_BY_DIGITS = {
  '2033': 'yyyy',
  '111': '000',
  '5th': 'd',
  '33': 'yy',
  '04': 'mm',
  '05': 'dd',
  '18': 'hh',
  '06': 'hh',
  '07': 'mm',
  '09': 'ss',
  '4': 'm',
  '5': 'd',
  '6': 'h',
  '7': 'm',
  '9': 's',
};

const quoted = (text: string): string => text.replace(PLAIN_TEXT, (part) => `"${part.replaceAll('"', '"\\""')}"`);
const countDigits = (text: string): number => text.replace(/\D/g, '').length;

export function numberCodeOf(cell: CellProperties): string | undefined {
  const { numericFormat } = cell;
  if (!numericFormat) return undefined;
  const { pattern = '', notation } = numericFormat;
  if (notation === 'scientific' || notation === 'engineering' || /0e\+?0/i.test(pattern)) return '0.00E+00';
  if (notation === 'compact' || /[0\]] ?a(?![a-z])/.test(pattern)) return '#,##0';

  const unformatted = Object.assign(Object.create(cell) as CellProperties, { valueFormatter: undefined });
  const isPercent = percentText(1, cell) !== undefined;
  const show = (number: number): string => asTyped(shownText(isPercent ? number / 100 : number, unformatted));
  const digitsOf = (number: number): string => DIGITS.exec(show(number))?.[0] ?? '1';

  const [zeros, fixed = ''] = digitsOf(1)
    .split('1')
    .map((part) => '0'.repeat(countDigits(part)));
  const optional = '#'.repeat(Math.max(0, countDigits(digitsOf(1.1111111111)) - zeros.length - 1 - fixed.length));
  const whole = /^1{7}/.test(digitsOf(1111111)) || zeros ? `${zeros}0` : '#,##0';
  const digits = whole + (fixed || optional ? `.${fixed}${optional}` : '');
  const section = (sample: number): string => {
    const [before, after = ''] = show(sample).split(DIGITS);
    // In Excel a percent sign multiplies, and a point or a comma belongs to the number.
    const affix = (text: string): string =>
      quoted(text).replace(isPercent ? /"[^"]*"|[.,]/g : /"[^"]*"|[.,%]/g, escaped);
    return affix(before) + digits + affix(after);
  };
  const [positive, negative] = [section(2), section(-2)];
  return negative === `-${positive}` ? positive : `${positive};${negative}`;
}

const escaped = (text: string): string => (text.length === 1 ? `\\${text}` : text);

function namesOfSample(locale: string | undefined): Record<string, string> {
  const clock = new Intl.DateTimeFormat(locale, { hour: 'numeric', hour12: true, timeZone: 'UTC' });
  const afternoon = clock.formatToParts(SAMPLE_TIME).find(({ type }) => type === 'dayPeriod')?.value ?? 'PM';
  return {
    [afternoon]: 'AM/PM',
    [afternoon.toLowerCase()]: 'AM/PM',
    [namesAlone('weekday', 'short', locale)[SAMPLE_WEEKDAY]]: 'ddd',
    [namesAlone('weekday', 'long', locale)[SAMPLE_WEEKDAY]]: 'dddd',
    [namesAlone('month', 'short', locale)[SAMPLE_MONTH]]: 'mmm',
    [monthsInDate('short', locale)[SAMPLE_MONTH]]: 'mmm',
    [namesAlone('month', 'long', locale)[SAMPLE_MONTH]]: 'mmmm',
    [monthsInDate('long', locale)[SAMPLE_MONTH]]: 'mmmm',
  };
}

/** `undefined` for a format that Excel has nothing like, as in another calendar. */
export function dateCodeOf(
  format: string | Intl.DateTimeFormatOptions,
  locale: string | undefined,
): string | undefined {
  // Where a month's name is its number and a sign, as in Japanese, the number is the field.
  const names = Object.entries(namesOfSample(locale)).filter(([name]) => !/\d/.test(name));
  const fields = [...names, ...Object.entries(CODE_BY_DIGITS)].map(([text, code]) => [asTyped(text), code]);
  fields.sort(([a], [b]) => b.length - a.length);
  let rest = asTyped(formatOf(format, locale, 'renderFormat').write(SAMPLE_TIME));
  let [code, literal] = ['', ''];
  while (rest) {
    const field = fields.find(([text]) => rest.startsWith(text));
    if (!field && /^\d/.test(rest)) return undefined;
    if (field) [code, literal] = [code + quoted(literal) + field[1], ''];
    else literal += rest[0];
    rest = rest.slice(field?.[0].length ?? 1);
  }
  return code + quoted(literal);
}
