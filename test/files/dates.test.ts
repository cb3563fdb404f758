import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readFileDate } from '../../src/files/types/dates.js';

it("reads a file's commonest dates by its short cut as the shared reader does", () => {
  const part = fc.tuple(fc.nat(32), fc.nat(2)).map(([number, width]) => String(number).padStart(width, '0'));
  const year = fc.constantFrom('0999', '1900', '2023', '2024');
  const parts = fc.oneof(fc.tuple(part, part, year), fc.tuple(year, part, part));
  const agrees = (numbers, separator, order) => {
    const text = numbers.join(separator);
    // No short cut takes a date with a time.
    expect(readFileDate(text, order)).to.equal(readFileDate(`${text} 00:00`, order));
  };
  const property = fc.property(parts, fc.constantFrom('-', '/', '.'), fc.constantFrom('DMY', 'MDY', 'YMD'), agrees);
  fc.assert(property, { seed: 6, numRuns: 2000 });
});
