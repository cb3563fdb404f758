// Arithmetic on the digits of a number, where that of doubles would be inexact.

/** `number` times ten to the `power`. Multiplying would turn 0.145 into 14.499999999999998. */
export function shifted(number: number, power: number): number {
  const [digits, exponent] = number.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + power}`);
}

/** Every digit of `number` times ten to the `power`, in JavaScript's notation. No double stands in between. */
export function shiftedText(number: number, power: number): string {
  const [mantissa, exponent] = Math.abs(number).toExponential().split('e');
  const sign = number < 0 ? '-' : '';
  const digits = mantissa.replace('.', '');
  const wholeLength = Number(exponent) + power + 1;
  if (number === 0) return '0';
  if (wholeLength > 21 || wholeLength < -5) return `${sign}${mantissa}e${wholeLength - 1}`;
  if (wholeLength <= 0) return `${sign}0.${'0'.repeat(-wholeLength)}${digits}`;
  if (wholeLength >= digits.length) return sign + digits.padEnd(wholeLength, '0');
  return `${sign}${digits.slice(0, wholeLength)}.${digits.slice(wholeLength)}`;
}

/** A double holds any 15 digits. */
export const SAFE_DIGITS = 15;
const MOST_DIGITS = 100;
/** Below this, a double holds ever fewer digits. */
const LEAST_NORMAL = 2 ** -1022;

const ZERO = 0x30;
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13];

/**
 * Reads the form that most numbers in a paste or a file have: a few digits, perhaps with a minus before them and a
 * decimal `mark` among them. The digits and the power of ten are both exact, so their quotient is what `Number` gives.
 */
export function readPlainNumber(text: string, mark: string): number | undefined {
  const { length } = text;
  const first = text[0] === '-' ? 1 : 0;
  if (length === first || length > SAFE_DIGITS) return undefined;
  let digits = 0;
  let decimals = 0;
  for (let at = first; at < length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (text[at] === mark && !decimals && at > first && at < length - 1) decimals = length - 1 - at;
    else return undefined;
  }
  const size = decimals ? digits / POWERS_OF_TEN[decimals] : digits;
  return first ? -size : size;
}

/** Whether a double holds every digit of a number in JavaScript's notation. */
export function isExact(text: string): boolean {
  const number = Math.abs(Number(text));
  const digitsIn = (written: string): string => written.replace(/e.*|\D/gi, '');
  const digits = /[1-9](?:\d*[1-9])?/.exec(digitsIn(text))?.[0];
  if (!digits) return true;
  if (number === 0 || number === Infinity || digits.length > MOST_DIGITS) return false;
  if (digits.length <= SAFE_DIGITS && number >= LEAST_NORMAL) return true;
  // Programs write either the fewest digits that tell a double from its neighbours, or a fixed amount of them.
  return digitsIn(number.toExponential()) === digits || digitsIn(number.toExponential(digits.length - 1)) === digits;
}
