// Characters that people take for the same: digits of any script, kinds of space, and upper and lower case.

const NOT_ASCII = /[^ -~]/;
const DIGIT = /\p{Nd}/u;
const latinByDigit = new Map<string, string>();

/** Unicode keeps each script's digits in order from zero, and where scripts touch, each has ten. */
function latinDigit(digit: string): string {
  let latin = latinByDigit.get(digit);
  if (!latin) {
    const code = digit.codePointAt(0) as number;
    let zero = code;
    while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
    latin = String((code - zero) % 10);
    latinByDigit.set(digit, latin);
  }
  return latin;
}

export function withLatinDigits(text: string): string {
  return NOT_ASCII.test(text) ? text.replace(/(?!\d)\p{Nd}/gu, latinDigit) : text;
}

/** Writes the Latin digits of `text` in the script of the first digit in `model`. */
export function withDigitsOf(model: string, text: string): string {
  const digit = DIGIT.exec(model)?.[0] ?? '0';
  const zero = (digit.codePointAt(0) as number) - Number(latinDigit(digit));
  return text.replace(/\d/g, (latin) => String.fromCodePoint(zero + Number(latin)));
}

/** The text as a plain keyboard would write it: no direction marks, and ordinary digits, spaces and minus signs. */
export function asTyped(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  return withLatinDigits(text)
    .replace(/\p{Cf}/gu, '')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Zs}/gu, ' ')
    .replaceAll('−', '-')
    .replaceAll('’', "'")
    .replaceAll('٪', '%');
}

/** In these languages `I` is the capital of `ı`, and `İ` that of `i`. */
const HAS_DOTLESS_I = /^(tr|az)\b/i;

/** Text as it is compared when case does not count. */
export function foldCase(text: string, locale = 'en-US'): string {
  const hasDotlessI = HAS_DOTLESS_I.test(locale);
  if (!hasDotlessI && !NOT_ASCII.test(text)) return text.toLowerCase();
  const typed = asTyped(text).normalize();
  // Greek capitals have no accents, so small letters must lose theirs to match them.
  const comparable = /^el\b/i.test(locale) ? typed.normalize('NFD').replaceAll('\u0301', '').normalize() : typed;
  const lower = (hasDotlessI ? comparable.replaceAll('I', 'ı') : comparable).toLowerCase();
  return lower.replaceAll('i\u0307', 'i').replaceAll('ς', 'σ').replaceAll('ß', 'ss');
}
