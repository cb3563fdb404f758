import { badValue, type CellProperties } from '../../kit/index.js';

/** How a locale writes numbers. */
export interface Notation {
  decimal: string;
  /** Matches a number without its sign, and captures its whole part, fraction and exponent. */
  digits: RegExp;
}

const notations = new Map<string, Notation>();

export function localeOf({ numericFormat, locale }: CellProperties): string {
  return numericFormat?.culture || locale || 'en-US';
}

export function notationOf(locale: string): Notation {
  let notation = notations.get(locale);
  if (!notation) notations.set(locale, (notation = createNotation(locale)));
  return notation;
}

function createNotation(locale: string): Notation {
  let parts: Intl.NumberFormatPart[];
  try {
    parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.5);
  } catch {
    throw badValue('locale or numericFormat.culture', locale, 'a language tag such as "de-DE"');
  }
  const textsOf = (type: string): string[] => parts.filter((part) => part.type === type).map(({ value }) => value);
  const [decimal] = textsOf('decimal');
  // Spaces, apostrophes and the Arabic separators mean the same everywhere. Only points and commas depend on the locale.
  const group = `[ '’٬${textsOf('group')[0] ?? ''}]`;
  const lakhs = textsOf('integer')[1]?.length === 2 ? `|[1-9]\\d?(?:${group}\\d\\d)+${group}\\d{3}` : '';
  const whole = `\\d*|[1-9]\\d{0,2}(?:${group}\\d{3})+${lakhs}`;
  return { decimal, digits: new RegExp(`^(${whole})(?:[${decimal}٫](\\d*))?(?:e([-+]?\\d{1,4}))?$`, 'i') };
}
