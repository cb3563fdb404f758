// Excel's number formats, such as `#,##0.00` and `d-mmm-yy`.
import { getFormatFromId, tokenize } from 'numfmt';
import type { FormatKind } from '../serials.js';

export const TEXT_FORMAT = '@';
/** These two stand for whatever is usual where the reader lives. */
export const SHORT_DATE = 'mm-dd-yy';
export const SHORT_DATE_TIME = 'm/d/yy h:mm';
export const LOCAL_FORMAT_IDS = new Map([
  [SHORT_DATE, 14],
  [SHORT_DATE_TIME, 22],
]);

export interface FormatToken {
  type: string;
  value: string;
}

export function builtInFormat(id: number): string {
  return [...LOCAL_FORMAT_IDS].find(([, local]) => local === id)?.[0] ?? getFormatFromId(id) ?? '';
}

/** The tokens for positive numbers, then those for negative ones, zero and text. Colours and padding are left out. */
export function sectionsOf(code: string): FormatToken[][] {
  const sections: FormatToken[][] = [[]];
  try {
    for (const { type, value } of tokenize(code) as FormatToken[]) {
      if (type === 'BREAK') sections.push([]);
      else if (type !== 'COLOR' && type !== 'SKIP' && type !== 'FILL') sections.at(-1)?.push({ type, value });
    }
  } catch {
    // A format that makes no sense is no reason to lose the number.
    return [[{ type: 'ERROR', value: code }]];
  }
  return sections;
}

/** Some writers spell it as their own language does. */
export const isGeneral = (code: string): boolean => /^(?:|generale?|standaa?rd|estándar|geral|G\/.+)$/i.test(code);

export function kindOfFormat(code: string): FormatKind {
  if (isGeneral(code)) return 'number';
  const [tokens] = sectionsOf(code);
  const has = (...types: string[]): boolean => tokens.some(({ type }) => types.includes(type));
  // Hours that go past 24 are an amount. Digits are too, as in `0.0 kg`, unless they belong to a second or follow a date.
  const hasDigits = has('HASH', 'QMARK', 'GENERAL') || (has('ZERO') && !/s\\?[.,]0|yy/i.test(code));
  if (has('DURATION') || hasDigits) return 'number';
  const letters = tokens.map(({ type, value }) => (type === 'DATETIME' ? value : '')).join('');
  const hasTime = /[hs]/i.test(letters) || has('AMPM');
  if (!hasTime) return letters ? 'date' : 'number';
  return /[ydeb]|mmm/i.test(letters) ? 'datetime' : 'time';
}
