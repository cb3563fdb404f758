import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { parseValue } from 'numfmt';
import { FormulaError } from 'hot-grid/formulas';
import { LIBRARIES } from '../../src/formulas/index.js';
import { shiftFormula } from '../../src/formulas/syntax/template.js';
import { numberInText, to15Digits } from '../../src/formulas/values/coerce.js';
import { EXAMPLES, SALES } from './examples.js';
import { calculatorWith } from './support.js';

const SEED = 19;
const FUNCTIONS = LIBRARIES.flatMap(Object.values).flatMap(Object.entries);

const OPERANDS = [
  ...'0 1 2 3 -1 0.5 13 400 45000 1E+15 1E+308 -1E+308 1E-308 TRUE FALSE #N/A #REF! x own nothing'.split(' '),
  ...'A1 B2 $C$3 A1:C3 B2:B5 A1:C1 Z99 A1:A40 S!A1 Gone!A1 S:S!B2 (A1,B2:C3) A1.:.C9 @B1:B30 [a] [@a]'.split(' '),
  ...'"" "a" "*" "~" ">1" "(" "R[1]C" "A1:B" "S!" "1/2/2020" "0.0%" "1+i" "😀" {1,2} {1;"a";TRUE} {1,2;3,4}'.split(' '),
  'LAMBDA(x,x)',
  'LAMBDA(x,y,x&y)',
  '',
];
const SIGNS = [...'+-*/^&=<>:, ', '<>'];
const PIECES = [...OPERANDS, ...SIGNS, ...'(){}[]"\'!#@%$;.\\\n\0', 'SUM(', 'LET(', 'LAMBDA(', 'IF(', '_xlfn.', 'XFE1'];

const { formula: wellFormed } = fc.letrec((tie) => ({
  formula: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...OPERANDS), tie('operation'), tie('call'), tie('call')),
  operation: fc.tuple(tie('formula'), fc.constantFrom(...SIGNS), tie('formula')).map((parts) => `(${parts.join('')})`),
  call: fc.constantFrom(...FUNCTIONS).chain(([name, { parameters }]) => {
    const minLength = parameters.filter(({ isOptional }) => !isOptional).length;
    const argument = fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...OPERANDS) }, tie('formula'));
    return fc.array(argument, { minLength, maxLength: parameters.length }).map((args) => `${name}(${args})`);
  }),
}));

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));

const damaged = fc
  .tuple(fc.constantFrom(...Object.values(EXAMPLES).flat()), fc.nat(), fc.nat(3), fc.constantFrom(...PIECES))
  .map(
    ([[text], at, length, piece]) => text.slice(0, at % text.length) + piece + text.slice((at % text.length) + length),
  );

const TEXTS = {
  'any characters': fc.string({ unit: 'binary' }),
  'pieces of formulas in any order': joined(PIECES, 8),
  'right formulas with one change': damaged,
  'any function on any values': wellFormed,
};

describe('a formula of random text', () => {
  for (const [name, texts] of Object.entries(TEXTS)) {
    it(`gives a value or an error with a code, and can be copied and moved: ${name}`, () => {
      const property = fc.property(texts, (text) => {
        const calculator = calculatorWith(SALES);
        calculator.setName('own', '=S!$A$1:$B$2');
        calculator.setCell('S', 20, 5, `=${text}`);
        const result = calculator.getValue('S', 20, 5);
        if (result instanceof FormulaError) expect(result.code).to.match(/^#[A-Z/0_]+[!?]?$/);
        else expect(['string', 'boolean'].includes(typeof result) || Number.isFinite(result)).to.be.true;

        expect(shiftFormula(`=${text}`, 1, -1)).to.be.a('string');
        calculator.removeRows('S', 1);
        calculator.getValue('S', 19, 5);
      });
      fc.assert(property, { seed: SEED, numRuns: 500 });
    });
  }
});

describe('the numbers of formulas', () => {
  it('are read from text as the library of number formats reads them', () => {
    const digits = (min, max) => fc.integer({ min, max });
    const written = fc
      .tuple(digits(1, 12), digits(1, 28), digits(1900, 2100), digits(0, 59), fc.constantFrom('Mar', 'september'))
      .map(([month, day, year, minute, name]) => [
        ...[`${day},${year}.${minute}`, `-$${year}`, `($${day}.5)`, `${day} %`, `${day}€`, `${day} ${minute}/${year}`],
        ...[`${month}/${day}/${year}`, `${month}-${day}-${minute}`, `${year}/${month}/${day}`, `${month}/${year}`],
        ...[
          `${day}-${name}-${minute}`,
          `${name} ${day}, ${year}`,
          `${name} ${year}`,
          `${day} ${name}`,
          `${month}/${day}`,
        ],
        ...[`${day}:${minute}`, `${day}:${minute}:${month}.5`, `${month}:${minute} PM`, `${month} am`],
        ...[`${month}/${day}/${year} ${month}:${minute} pm`, `${day + 12}/${month}/${year}`, `${day},${month}`],
        ...[`${month}.${day}.${year}`, `2/30/${year}`, `(-${day})`, `$${day}%`, `${day} ${year}`, `${day} apples`],
        ...[` ${month}/${day}/${year}`, ` ${day}:${minute}`, ` ${day} `],
      ]);
    const property = fc.property(written, (texts) => {
      for (const text of texts) {
        const expected = parseValue(text)?.value;
        if (expected === undefined) expect(numberInText(text), text).to.be.undefined;
        else expect(numberInText(text), text).to.be.closeTo(expected, 1e-9);
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 100 });
  });

  it('keep 15 digits at any size', () => {
    const property = fc.property(
      fc.integer({ min: 1e14, max: 1e15 - 1 }),
      fc.integer({ min: -40, max: 10 }),
      (whole, power) => {
        const number = Number(`${whole}e${power}`);
        expect([to15Digits(number), to15Digits(-number * (1 + Number.EPSILON))]).to.deep.equal([number, -number]);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 2000 });
  });
});
