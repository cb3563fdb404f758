import { badValue } from '../../model/basics/errors.js';

/** One way to write numbers. */
export interface NumberNotation {
  decimal: string;
  /** Matches a number without its sign, and captures its whole part, fraction and exponent. */
  digits: RegExp;
}

/** How a locale writes numbers. A few, such as de-AT and fr-CH, have other separators for money. */
interface LocaleNotations {
  plain: NumberNotation;
  money: NumberNotation;
  /** Whether a dash may stand for no francs, as in `Fr. –.50`. */
  isSwiss: boolean;
}

/** With `hasLakhs`, groups may also be of two digits, as in 12,34,567. */
function createNotation(decimal: string, groupMark: string, hasLakhs: boolean): NumberNotation {
  // Spaces, apostrophes and the Arabic separators mean the same everywhere. Only points and commas depend on the locale.
  const group = `[ '٬${groupMark}]`;
  const lakhs = hasLakhs ? `|[1-9]\\d?(?:${group}\\d\\d)+${group}\\d{3}` : '';
  const whole = `\\d*|[1-9]\\d{0,2}(?:${group}\\d{3})+${lakhs}`;
  return { decimal, digits: new RegExp(`^(${whole})(?:[${decimal}٫](\\d*))?(?:e([-+]?\\d{1,4}))?$`, 'i') };
}

/** For text of which only the decimal mark is known. */
export const NOTATION_BY_MARK = { '.': createNotation('.', ',', true), ',': createNotation(',', '.', false) };

function notationIn(format: Intl.NumberFormat): NumberNotation {
  const parts = format.formatToParts(1234567.5);
  const textsOf = (type: string): string[] => parts.filter((part) => part.type === type).map(({ value }) => value);
  return createNotation(textsOf('decimal')[0], textsOf('group')[0] ?? '', textsOf('integer')[1]?.length === 2);
}

function createNotations(locale: string): LocaleNotations {
  try {
    const options = { numberingSystem: 'latn' };
    return {
      plain: notationIn(new Intl.NumberFormat(locale, options)),
      money: notationIn(new Intl.NumberFormat(locale, { ...options, style: 'currency', currency: 'EUR' })),
      isSwiss: /-(CH|LI)\b/i.test(locale),
    };
  } catch {
    throw badValue('locale or numericFormat.culture', locale, 'a language tag such as "de-DE"');
  }
}

const AMERICAN = createNotation('.', ',', false);

/** The default locale is known from the start, since a page's first `Intl.NumberFormat` takes as long as a frame. */
const byLocale = new Map<string, LocaleNotations>([['en-US', { plain: AMERICAN, money: AMERICAN, isSwiss: false }]]);

export function notationsOf(locale: string): LocaleNotations {
  let notations = byLocale.get(locale);
  if (!notations) {
    notations = createNotations(locale);
    byLocale.set(locale, notations);
  }
  return notations;
}
