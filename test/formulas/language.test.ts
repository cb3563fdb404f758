import { expect } from '@open-wc/testing';
import { shiftFormula } from '../../src/formulas/syntax/template.js';
import { calculatorWith, expectResults, resultOf } from './support.js';

describe('the language of formulas', () => {
  it("has Excel's precedence", () => {
    expectResults([
      ['-2^2', 4],
      ['2^3^2', 64],
      ['1-2-3', -4],
      ['3 -2', 1],
      ['(3)-2', 1],
      ['50%-1', -0.5],
      ['2*-3', -6],
      ['1+2&3*4', '312'],
      ['1<2=TRUE', true],
    ]);
  });

  it('coerces as Excel does', () => {
    expectResults([
      ['"1,200"+1', 1201],
      ['"5%"*2', 0.1],
      ['"2024-03-05"+1', 45357],
      ['TRUE+TRUE', 2],
      ['""+1', '#VALUE!'],
      ['A1', 0],
      ['A1&"x"', 'x'],
      ['A1=""', true],
      ['1/3&""', '0.333333333333333'],
      ['1E+21&""', '1E+21'],
      ['0.000001&""', '0.000001'],
      ['"a"="A"', true],
      ['1="1"', false],
      ['99<"a"', true],
      ['"z"<FALSE', true],
      ['0.1+0.2=0.3', true],
      ['0.3-0.1-0.2', 0],
    ]);
  });

  it('gives errors, and passes the first one on', () => {
    expectResults([
      ['1/0', '#DIV/0!'],
      ['1E+308*10', '#NUM!'],
      ['#N/A+1/0', '#N/A'],
      ['A1:A2 B1:B2', '#NULL!'],
      ['Elsewhere!A1', '#REF!'],
      ['S!#REF!+1', '#REF!'],
      ['unknown+1', '#NAME?'],
      ['constructor("a")', '#NAME?'],
    ]);
    expect(`${resultOf('1/0')}`).to.equal('#DIV/0!');
    expect(JSON.stringify(resultOf('1/0'))).to.equal('"#DIV/0!"');
  });

  it('does not let IFERROR hide a function that it lacks', () => {
    const result = resultOf('IFERROR(CUBEVALUE("a"),0)');
    expect([result.code, result.message]).to.deep.equal(['#NAME?', 'CUBEVALUE is not known.']);
  });

  it('works with arrays inside a formula, and spills none', () => {
    expectResults(
      [
        ['SUM(A1:A3*{1,-2})', -6],
        ['SUM(IF(A1:A3>1,A1:A3))', 5],
        ['SUM(LEN({"a","bcd"}))', 4],
        ['SUM({1,2,3}+{1,2})', '#N/A'],
        ['SUM(A1:INDEX(A:A,2))', 3],
        ['A1:A3', '#SPILL!'],
        ['SEQUENCE(2)', '#SPILL!'],
        ['SEQUENCE(1)', 1],
        ['@{7,8}', 7],
      ],
      [[1], [2], [3]],
    );
  });

  it('says where a formula is malformed, and keeps its text', () => {
    const faults = [
      ['=1+*2', 3, 'The formula cannot be read at character 4: *'],
      ['=1 2', 3, 'The formula cannot be read at character 4: 2'],
      ['=1+~2', 3, 'The formula cannot be read at character 4: ~'],
      ['=SUM(1))', 7, 'The formula cannot be read at character 8: )'],
      ['=SUM(1', 6, 'The formula ends too early.'],
      ['=1+', 3, 'The formula ends too early.'],
      ['="a', 3, 'The formula ends too early.'],
      ['=1+ROUND(2)', 3, 'ROUND needs more arguments.'],
      ['=ABS(1,2)', 1, 'ABS has too many arguments.'],
    ];
    const calculator = calculatorWith(faults.map(([text]) => [text]));
    const found = faults.map((_, row) => {
      const { code, position, message } = calculator.getValue('S', row, 0);
      expect(code).to.equal('#ERROR!');
      return [calculator.getSheet('S')[row][0], position, message];
    });
    expect(found).to.deep.equal(faults);
  });

  it('refuses what is past its limits, and takes what is just within them', () => {
    const nested = (levels) => `${'ABS('.repeat(levels)}1${')'.repeat(levels)}`;
    expectResults([
      [nested(64), 1],
      [nested(65), '#ERROR!'],
      [`1${'+1'.repeat(4095)}`, 4096],
      [`1${'+1'.repeat(4096)}`, '#ERROR!'],
      [`${'-'.repeat(8000)}1`, '#ERROR!'],
      ['LEN(REPT("a",32767))', 32767],
      ['REPT("ab",1E9)', '#VALUE!'],
      ['REPT("a",32767)&"a"', '#VALUE!'],
      ['SUM(SEQUENCE(1E5,1E5))', '#NUM!'],
      ['SUM(A:A*1:1)', '#NUM!'],
      ['LET(f,LAMBDA(g,n,g(g,n)+g(g,n)),f(f,1))', '#NUM!'],
      ['LET(f,LAMBDA(g,n,IF(n,g(g,n-1)+g(g,n-1),1)),f(f,60))', '#NUM!'],
      ['LET(f,LAMBDA(g,n,IF(n,g(g,n-1)+1,0)),f(f,100))', 100],
    ]);
  });

  it('shifts relative references only', () => {
    expect(shiftFormula(`=A1+$A1+A$1+SUM('a b'!A1:$B$2,C:C,3:3)&"A1"&LOG10(1)`, 2, 1)).to.equal(
      `=B3+$A3+B$1+SUM('a b'!B3:$B$2,D:D,5:5)&"A1"&LOG10(1)`,
    );
    expect(shiftFormula('=A1+B2', -1, 0)).to.equal('=#REF!+B1');
  });
});
