import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readPlainNumber } from '../../src/text/numbers/decimals.js';
import { notationsOf } from '../../src/text/numbers/notation.js';

it('reads a plain number as JavaScript does, and nothing else', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'01234567890123456789.-,e'), maxLength: 17, size: 'max' });
  const isRight = (text) => {
    const isPlain = text.length <= 15 && /^-?\d+(\.\d+)?$/.test(text);
    expect(readPlainNumber(text, '.')).to.eql(isPlain ? Number(text) : undefined);
  };
  fc.assert(fc.property(texts, isRight), { seed: 22, numRuns: 3000, examples: [['0.1234567890123'], ['-0']] });
});

it("knows the default locale's notation as the browser does", () => {
  expect(notationsOf('en-US')).to.eql(notationsOf('en-us'));
});
