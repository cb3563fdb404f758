/** Sorts `rows` in place by `digits[row]`. Rows with the same digit keep their order. */
export function sortByDigit(rows: Int32Array, digits: Uint8Array | Uint16Array): void {
  const starts = new Int32Array(256 ** digits.BYTES_PER_ELEMENT + 1);
  for (let place = 0; place < rows.length; place++) starts[digits[rows[place]] + 1]++;
  if (starts[digits[rows[0]] + 1] === rows.length) return;
  for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
  const before = rows.slice();
  for (let place = 0; place < before.length; place++) rows[starts[digits[before[place]]]++] = before[place];
}

/** A stable radix sort of `rows` by `numbers[row]`, 16 bits at a time. No number may be NaN or -0. */
export function sortByNumber(rows: Int32Array, numbers: Float64Array): void {
  // The least significant quarter of a double comes first on every platform that has a browser.
  const quarters = new Uint16Array(numbers.buffer);
  const digits = new Uint16Array(numbers.length);
  for (let quarter = 0; quarter < 4; quarter++) {
    if (readDigits(quarters, quarter, digits)) sortByDigit(rows, digits);
  }
}

/** Fills `digits` with one quarter of each double, and returns whether any of them differ. */
function readDigits(quarters: Uint16Array, quarter: number, digits: Uint16Array): boolean {
  // Doubles order as their bits do, once negative ones are inverted and the others have their sign bit set.
  const signBit = quarter === 3 ? 0x8000 : 0;
  let differences = 0;
  for (let row = 0; row < digits.length; row++) {
    digits[row] = quarters[row * 4 + quarter] ^ (quarters[row * 4 + 3] & 0x8000 ? 0xffff : signBit);
    differences |= digits[row] ^ digits[0];
  }
  return differences !== 0;
}
