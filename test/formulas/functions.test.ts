import { expect } from '@open-wc/testing';
import { LIBRARIES } from '../../src/formulas/index.js';
import { EXAMPLES, SALES } from './examples.js';
import { calculatorWith, expectResults, plain, resultOf } from './support.js';

const GROUPS = Object.assign({}, ...LIBRARIES);

describe('the functions of formulas', () => {
  for (const [subject, examples] of Object.entries(EXAMPLES)) {
    it(`give the known results: ${subject}`, () => {
      for (const [formula, expected] of examples) {
        const result = plain(resultOf(formula, SALES));
        if (typeof expected !== 'number' || Number.isInteger(expected))
          expect(round(result), formula).to.equal(expected);
        else expect(result, formula).to.be.closeTo(expected, Math.abs(expected) * 2e-7);
      }
    });
  }
  const round = (result) => (typeof result === 'number' ? Number(result.toPrecision(14)) : result);

  it('all have an example, under one of their names', () => {
    const functions = Object.assign({}, ...Object.values(GROUPS));
    const formulas = Object.values(EXAMPLES).flatMap((examples) => examples.map(([formula]) => formula));
    const called = new Set(
      formulas
        .join(' ')
        .match(/[A-Z][\w.]*(?=\()/g)
        .map((name) => functions[name]),
    );
    expect(Object.keys(functions).filter((name) => !called.has(functions[name]))).to.deep.equal([]);
  });

  it('give a result and throw nothing, whatever they are given', () => {
    const given = ['0', '-1', '2.5', '1E+300', '""', '"a"', 'TRUE', 'A9', 'A1:C3', '{1,2}', '#N/A', 'LAMBDA(x,x)', ''];
    const calculator = calculatorWith(SALES);
    let seed = 7;
    const next = () => given[(seed = (seed * 48_271) % 2_147_483_647) % given.length];
    for (const [name, { parameters }] of Object.values(GROUPS).flatMap(Object.entries)) {
      const calls = [...given.map((one) => parameters.map(() => one)), ...given.map(() => parameters.map(next))];
      for (const formula of calls.map((args) => `=${name}(${args})`)) {
        calculator.setCell('S', 20, 5, formula);
        const result = plain(calculator.getValue('S', 20, 5));
        expect(['string', 'boolean'].includes(typeof result) || Number.isFinite(result), formula).to.be.true;
      }
    }
  });

  it('pass over text and truth values in ranges, and coerce those that are given alone', () => {
    expectResults(
      [
        ['SUM(A1:A4)', 1],
        ['SUM(A2)', 0],
        ['SUM("2",TRUE)', 3],
        ['SUM("two")', '#VALUE!'],
        ['COUNT(A1:A4,"2","x",1/0)', 2],
        ['AVERAGE(A2:A4)', '#DIV/0!'],
        ['MAX(A2:A4)', 0],
        ['SUM((A1,A1:A2))', 2],
      ],
      [[1], ['2'], [true], [null]],
    );
  });

  it('read criteria as Excel does, in short ranges and in long ones', () => {
    const values = [5, '5', 'apple', 'APPLES', 'a*', '', null, true, 12, '=#N/A'];
    const counts = [
      ['5', 2],
      ['"=5"', 2],
      ['">4"', 2],
      ['"<>5"', 9],
      ['"apple"', 1],
      ['"app*"', 2],
      ['"a~*"', 1],
      ['"?????"', 1],
      ['""', 2],
      ['"="', 1],
      ['"<>"', 9],
      ['TRUE', 1],
      ['"#N/A"', 1],
    ];
    for (const times of [1, 9]) {
      const rows = Array.from({ length: times }, () => values.map((value) => [value])).flat();
      const pairs = counts.map(([criterion, count]) => [`COUNTIF(A1:A${rows.length},${criterion})`, count * times]);
      expectResults(pairs, rows);
    }
    expectResults([['COUNTIF(A:A,"<>5")', 2 ** 20 - 1]], [[5]]);
  });

  it('leave other subtotals out of a subtotal', () => {
    expectResults([['SUBTOTAL(9,A1:A4)', 7]], [[1], [2], ['=SUBTOTAL(9,A1:A2)'], [4]]);
  });

  it('work out only the branch that they take', () => {
    const calculator = calculatorWith([
      ['=IF(TRUE,1,SPY())', '=IFERROR(2,SPY())', '=CHOOSE(2,SPY(),3)', '=IFS(1,4,SPY(),5)'],
    ]);
    let calls = 0;
    calculator.registerFunction('SPY', () => ++calls);
    expect([0, 1, 2, 3].map((col) => calculator.getValue('S', 0, col))).to.deep.equal([1, 2, 3, 4]);
    expect(calls).to.equal(0);
  });

  it('count days as Excel does, with its 29 February 1900', () => {
    expectResults([
      ['DATE(1900,1,1)', 1],
      ['DAY(60)', 29],
      ['DATE(1900,3,1)', 61],
      ['DATE(2024,3,5)', 45356],
      ['YEAR(-1)', '#NUM!'],
      ['DATE(10000,1,1)', '#NUM!'],
    ]);
  });

  it('answer at once to patterns that would keep a backtracking matcher busy for ever', () => {
    expectResults([
      [`COUNTIF(REPT("a",5000),"${'*a'.repeat(40)}*b")`, 0],
      ['REGEXTEST(REPT("a",5000)&"!","^(a+)+$")', false],
    ]);
  });
});
