// From Excel's number formats to the grid's own, where it has one that shows the same.
import { formatOf } from '../../../kit/index.js';
import type { FileFormat } from '../../table/table.js';
import { sectionsOf, SHORT_DATE, SHORT_DATE_TIME, type FormatToken } from './codes.js';

const LITERALS = ['STRING', 'ESCAPED', 'CHAR', 'SPACE', 'CURRENCY', 'PAREN', 'MINUS', 'PLUS'];
const DIGITS: Record<string, string> = { ZERO: '0', HASH: '#', GROUP: ',', POINT: '.', EXP: 'e' };
const NUMBER = /^([#,]*)([0,]*)(?:\.(0*)(#*))?(e0+)?$/;
/** `Intl` takes no more before or after the point. */
const MOST_DIGITS = 20;
/** What would mean something else in a pattern of the grid. */
const RESERVED_BEFORE = /[\d#%.+()-]/;
const RESERVED_AFTER = /[\d#%()]|^ ?(?:a(?![a-z])|(?:b|o|ib)$)|^[.,]|^e/i;

const DATE_TOKENS: Record<string, string> = {
  y: 'yy',
  yy: 'yy',
  yyy: 'yyyy',
  yyyy: 'yyyy',
  m: 'M',
  mm: 'MM',
  mmm: 'MMM',
  mmmm: 'MMMM',
  d: 'd',
  dd: 'dd',
  ddd: 'EEE',
  dddd: 'EEEE',
  h: 'H',
  hh: 'HH',
  s: 's',
  ss: 'ss',
};
const ALL_NUMBERS = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;

/** The text that a token writes as it is. `[$€-407]` writes its currency. */
function literalOf({ type, value }: FormatToken): string | undefined {
  if (type === 'LOCALE') return value.split('-')[0];
  return LITERALS.includes(type) ? value : undefined;
}

/** The digits of a section, such as `#,##0.00`, and the texts around them. */
function partsOf(tokens: FormatToken[]): { before: string; digits: string; after: string } | undefined {
  const parts = { before: '', digits: '', after: '' };
  for (const token of tokens) {
    const literal = token.type === 'PERCENT' ? '\0' : literalOf(token);
    if (literal !== undefined) parts[parts.digits ? 'after' : 'before'] += literal;
    else if (token.type in DIGITS && !parts.after) parts.digits += DIGITS[token.type];
    else return undefined;
  }
  return parts;
}

export function numericFormatOf(code: string): FileFormat['numericFormat'] {
  const [positiveTokens, negativeTokens = []] = sectionsOf(code);
  const [positive, negative] = [partsOf(positiveTokens), partsOf(negativeTokens)];
  const match = positive?.digits ? NUMBER.exec(positive.digits) : null;
  if (!positive || !match || !negative || (negative.digits && negative.digits !== positive.digits)) return undefined;
  const { before, after, digits } = positive;
  if (RESERVED_BEFORE.test(before) || RESERVED_AFTER.test(after)) return undefined;

  const [, , zeros, fixed = '', optional = '', exponent] = match;
  if (Math.max(zeros.length, fixed.length + optional.length) > MOST_DIGITS) return undefined;
  const whole = digits.includes(',') ? '0,0' : zeros || '0';
  const fraction = fixed || optional ? `.${fixed}${optional && `[${'0'.repeat(optional.length)}]`}` : '';
  const plain = (before + whole + fraction + (exponent ? 'e+0' : '') + after).replaceAll('\0', '%').trim();
  const pattern = negative.before.includes('(') ? `(${plain})` : plain;
  // Without `currency`, a `$` in a pattern is the currency of the grid's locale.
  return { pattern, ...(pattern.includes('$') && { currency: 'USD' }) };
}

/** An `m` is a minute after an hour or before a second, and else a month. */
function isMinute(fields: FormatToken[], token: FormatToken): boolean {
  const at = fields.indexOf(token);
  return (
    /^mm?$/i.test(token.value) && (/^h/i.test(fields[at - 1]?.value ?? '') || /^s/i.test(fields[at + 1]?.value ?? ''))
  );
}

export function renderFormatOf(code: string): FileFormat['renderFormat'] {
  if (code === SHORT_DATE) return ALL_NUMBERS;
  if (code === SHORT_DATE_TIME) return { ...ALL_NUMBERS, hour: 'numeric', minute: '2-digit' };
  if (/^\[\$-(?:F800|x-sysdate)\]/i.test(code)) return { dateStyle: 'full' };
  if (/^\[\$-(?:F400|x-systime)\]/i.test(code)) return { timeStyle: 'medium' };

  const format = dateTokensOf(sectionsOf(code)[0]);
  try {
    return format && formatOf(format, undefined, 'renderFormat') ? format : undefined;
  } catch {
    // The grid has nothing like it, and shows the date as it is stored.
    return undefined;
  }
}

function quoted(literal: string): string {
  const escaped = literal.replaceAll("'", "''");
  return /[a-z'[\]]/i.test(literal) && literal !== "'" ? `'${escaped}'` : escaped;
}

function dateTokensOf(tokens: FormatToken[]): string | undefined {
  const fields = tokens.filter(({ type }) => type === 'DATETIME');
  const hasDayPeriod = tokens.some(({ type }) => type === 'AMPM');
  const fieldOf = (token: FormatToken): string | undefined => {
    const letters = token.value.toLowerCase();
    if (token.type !== 'DATETIME') return token.type === 'AMPM' ? 'a' : 'S';
    return isMinute(fields, token) || (hasDayPeriod && letters[0] === 'h') ? letters : DATE_TOKENS[letters];
  };
  let [format, literal] = ['', ''];
  for (const token of tokens) {
    const isFraction = token.type === 'ZERO' && /s$/i.test(format);
    if (token.type !== 'DATETIME' && token.type !== 'AMPM' && !isFraction) {
      literal += literalOf(token) ?? token.value;
      continue;
    }
    const field = fieldOf(token);
    if (!field) return undefined;
    format += quoted(literal) + field;
    literal = '';
  }
  return format + quoted(literal);
}
