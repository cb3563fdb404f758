// Text as a number, by the rules of American Excel. Any operator may need them, so they do without the large library
// that writes number formats. A property test holds them against that.
const DIGITS = String.raw`(?:(?:[1-9]\d*(?:,\d{3,})+|\d+)(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const FRACTION = String.raw`(\d+) +(\d+)/(\d+)`;
/** The digits, with the signs before and after them. */
const AMOUNT = new RegExp(`^([-+$€%( ]*)(?:(${DIGITS})|${FRACTION})([€%) ]*)$`, 'i');

/** The number in `1,200`, `-$3`, `(5%)` or `1 1/2`. */
export function amountInText(text: string): number | undefined {
  const match = AMOUNT.exec(text);
  if (!match) return undefined;
  const [, before, digits, whole, numerator, denominator, after] = match;
  const count = (signs: RegExp): number => (before + after).match(signs)?.length ?? 0;
  if (count(/[-+(]/g) > 1 || count(/[$€%]/g) > 1 || count(/\(/g) !== count(/\)/g)) return undefined;

  const size = digits ? Number(digits.replaceAll(',', '')) : Number(whole) + Number(numerator) / Number(denominator);
  const amount = count(/%/g) ? size / 100 : size;
  return count(/[-(]/g) ? -amount : amount;
}
