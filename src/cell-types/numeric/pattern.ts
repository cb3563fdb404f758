import { badValue, shifted } from '../../kit/index.js';

/** Text before, whole digits, decimals (optional ones in brackets), exponent, text after. */
const PATTERN = /^([^0#]*?)([0#][0#,]*|(?=\.))(?:(\.|\[\.\])(0*)(?:\[(0+)\]|(#*)))?(e\+?0+)?([^0#]*)$/i;
const EURO_REGIONS = 'AD AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MC ME MT NL PT SI SK SM';
/** `Intl` does not tell a region's currency. Each of these codes starts with its region. */
const CURRENCIES =
  'AED BDT BRL CHF CNY CZK DKK EGP GBP HUF IDR ILS INR IRR ISK JPY KES KRW KZT MYR NGN NOK PEN PHP PKR PLN RON RSD ' +
  'RUB SAR SEK THB TRY UAH VND ZAR';

function currencySign(locale: string, given: string | undefined): string {
  const { region = 'US' } = new Intl.Locale(locale).maximize();
  const local = EURO_REGIONS.includes(region) ? 'EUR' : CURRENCIES.split(' ').find((code) => code.startsWith(region));
  const currency = given ?? local ?? 'USD';
  const format = new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay: 'narrowSymbol' });
  return format.formatToParts(0).find(({ type }) => type === 'currency')?.value ?? currency;
}

interface Pattern {
  write(value: number): string;
  /** What writes the digits. */
  intl: Intl.NumberFormat;
  /** The pattern's own text before and after them, without signs. */
  affixes: string[];
}

/** Reads a pattern such as `$0,0.00`. */
export function compilePattern(pattern: string, locale: string, currency?: string): Pattern {
  const match = PATTERN.exec(pattern);
  if (!match || /^ ?(b|o|ib)$/.test(match[8])) throw badValue('numericFormat.pattern', pattern, 'like "$0,0.00"');
  const [, before, whole, point, fixed = '', bracketed, hashes = '', exponent, after] = match;
  const isCompact = /^ ?a(?![a-z])/.test(after);
  const isPercent = pattern.includes('%');
  const hasParentheses = before.includes('(') && after.includes(')');
  const plus = before.includes('+') ? '+' : '';
  const sign = pattern.includes('$') ? currencySign(locale, currency) : '';
  const [prefix, suffix] = [before.replace(/[-+]/, ''), isCompact ? after.replace(/ ?a/, '') : after].map((text) =>
    (hasParentheses ? text.replace(/[()]/, '') : text).replace('$', () => sign),
  );
  const intl = new Intl.NumberFormat(locale, {
    useGrouping: whole.includes(','),
    minimumIntegerDigits: whole.includes(',') ? 1 : whole.replaceAll('#', '').length || 1,
    minimumFractionDigits: fixed.length,
    maximumFractionDigits: fixed.length + (bracketed ?? hashes).length,
    trailingZeroDisplay: point === '[.]' ? 'stripIfInteger' : 'auto',
    notation: exponent ? 'scientific' : isCompact ? 'compact' : 'standard',
  });
  const zero = intl.format(0);

  const write = (value: number): string => {
    const digits = intl.format(Math.abs(isPercent ? shifted(value, 2) : value));
    const text = prefix + digits + suffix;
    if (value >= 0 || digits === zero) return plus + text;
    return hasParentheses ? `(${text})` : `-${text}`;
  };
  return { write, intl, affixes: [prefix, suffix].map((text) => text.replace('%', '')) };
}
