import { expect } from '@open-wc/testing';
import { FormulaError } from 'hot-grid/formulas';
import { calculatorWith, plain } from './support.js';

const column = (length, rowAt) => Array.from({ length }, (_, row) => rowAt(row + 1));
const results = (calculator, sheet = 'S') =>
  calculator.getSheet(sheet).map((line, row) => line.map((_, col) => plain(calculator.getValue(sheet, row, col))));

describe('Calculator', () => {
  it('takes values as they are, and keeps text as text', () => {
    const rows = [[1, '2', "'=1+1", '=', true, null, 5n, new Date(2024, 2, 5), NaN]];
    const calculator = calculatorWith(rows);
    expect(results(calculator)).to.deep.equal([[1, '2', '=1+1', '=', true, null, 5, 45356, '#NUM!']]);
    expect(calculator.getValue('S', 500, 500)).to.equal(null);
    calculator.setCell('S', 0, 0, 9);
    expect(rows[0][0]).to.equal(1);
  });

  it('follows sheets and names that come later, change and go', () => {
    const calculator = calculatorWith([["='Tax rates'!A1*2", '=vat*10', '=Twice(4)']]);
    expect(results(calculator)).to.deep.equal([['#REF!', '#NAME?', '#NAME?']]);
    calculator.setSheet('Tax Rates', [[0.25]]);
    calculator.setName('VAT', "='Tax rates'!$A$1");
    calculator.setName('twice', '=LAMBDA(x,2*x)');
    expect(results(calculator)).to.deep.equal([[0.5, 2.5, 8]]);
    calculator.setCell('tax rates', 0, 0, 0.5);
    expect(results(calculator)).to.deep.equal([[1, 5, 8]]);
    calculator.removeSheet('Tax Rates');
    calculator.setName('twice', null);
    expect(results(calculator)).to.deep.equal([['#REF!', '#REF!', '#NAME?']]);
  });

  it('adds up a run of sheets', () => {
    const calculator = calculatorWith([['=SUM(Spring:Autumn!A1)']]);
    for (const [index, name] of ['Spring', 'Summer', 'Autumn', 'Winter'].entries())
      calculator.setSheet(name, [[10 ** index]]);
    expect(results(calculator)).to.deep.equal([[111]]);
  });

  it("calls the app's functions with values and arrays of rows", () => {
    const calculator = calculatorWith([
      [1, 2, '=SHOW(A1,A1:B1,"a",)', '=SUM(PAIR())', '=SHOW(1/0)', '=FAIL()', '=REFUSE()'],
    ]);
    calculator.registerFunction('show', (...args) => JSON.stringify(args));
    calculator.registerFunction('PAIR', () => [[3, 4]]);
    calculator.registerFunction('FAIL', () => JSON.parse('{'));
    calculator.registerFunction('REFUSE', () => new FormulaError('#N/A'));
    expect(results(calculator)).to.deep.equal([[1, 2, '[1,[[1,2]],"a",null]', 7, '#DIV/0!', '#VALUE!', '#N/A']]);
    expect(calculator.getValue('S', 0, 5).message).to.match(/^FAIL failed: /);
  });

  it('redoes only what depends on a change', () => {
    const calculator = calculatorWith(column(100, (n) => [n, `=SPY(A${n})`, `=SPY(SUM(B$1:B${n}))`]));
    let calls = 0;
    calculator.registerFunction('SPY', (value) => (calls++, value));
    expect(results(calculator)[99][2]).to.equal(5050);
    expect(calls).to.equal(200);
    calculator.setCell('S', 97, 0, 0);
    expect(results(calculator)[99][2]).to.equal(5050 - 98);
    expect(calls).to.equal(200 + 1 + 3);
  });

  it('reads each cell a few times only, for running sums, lookups and totals by key', () => {
    const size = 2000;
    const formulas = (n) => [
      `=SUM(A$1:A${n})`,
      `=MATCH(A${n},A:A,0)`,
      `=COUNTIF(A$1:A${n},A${n})`,
      `=A${n}/MEDIAN(A:A)`,
    ];
    const calculator = calculatorWith(column(size, (n) => [n, ...formulas(n)]));
    const { source } = calculator.book.sheet('S');
    const input = source.input.bind(source);
    let reads = 0;
    source.input = (row, col) => ((reads += Number(col === 0)), input(row, col));
    expect(results(calculator).at(-1)).to.deep.equal([size, 2_001_000, size, 1, size / 1000.5]);
    expect(reads).to.be.below(10 * size);
  });

  it('needs no stack for a long chain, in either direction', () => {
    const size = 50_000;
    const calculator = calculatorWith(
      column(size, (n) => [n === 1 ? 1 : `=A${n - 1}+1`, `=IFERROR(SUM(B${n + 1},1),0)`]),
    );
    expect([calculator.getValue('S', size - 1, 0), calculator.getValue('S', 0, 1)]).to.deep.equal([size, size]);
    calculator.setCell('S', 0, 0, 2);
    expect(calculator.getValue('S', size - 1, 0)).to.equal(size + 1);
  });

  it('gives #CYCLE! in a circle and after it, until it is broken', () => {
    const calculator = calculatorWith([['=B1+1', '=IFERROR(A1,0)', '=ISERROR(B1)', '=ROW(D1)', '=SUM(1:1)']]);
    expect(results(calculator)).to.deep.equal([['#CYCLE!', '#CYCLE!', '#CYCLE!', 1, '#CYCLE!']]);
    calculator.setCell('S', 0, 1, 4);
    expect(results(calculator)).to.deep.equal([[5, 4, false, 1, '#CYCLE!']]);
  });

  it('draws random numbers again after an edit, and not before', () => {
    const calculator = calculatorWith([['=RAND()', '=A1']]);
    const [[first]] = results(calculator);
    expect(results(calculator)).to.deep.equal([[first, first]]);
    calculator.setCell('S', 0, 2, 1);
    const [[second, copy]] = results(calculator);
    expect([second !== first, copy]).to.deep.equal([true, second]);
  });

  it('makes references follow insertions and removals, in other sheets and names too', () => {
    const calculator = calculatorWith([[1], [2], [3], ['=SUM(A1:A3)', '=$A$2', '=SUM(A:A)']]);
    calculator.setSheet('Other', [['=S!A3+A3', '=last']]);
    calculator.setName('last', '=S!A3');
    calculator.insertRows('S', 1, 2);
    calculator.insertColumns('S', 0);
    expect(calculator.getSheet('S')[5]).to.deep.equal([null, '=SUM(B1:B5)', '=$B$4', '=SUM(B:B)']);
    calculator.removeRows('S', 0, 4);
    expect(calculator.getSheet('S')[1]).to.deep.equal([null, '=SUM(B1:B1)', '=#REF!', '=SUM(B:B)']);
    expect(calculator.getSheet('Other')).to.deep.equal([['=S!B1+A3', '=last']]);
    expect(results(calculator, 'Other')).to.deep.equal([[3, 3]]);
    calculator.removeColumns('S', 1);
    expect(results(calculator, 'Other')).to.deep.equal([['#REF!', '#REF!']]);
  });

  it("uses a file's saved result only for a formula that it cannot work out, until that is edited", () => {
    const calculator = calculatorWith();
    const saved = [40, 999, 999].map((result, index) => [0, index + 1, result]);
    calculator.setSheet('S', [['2024-03-05', '=CUBEVALUE(A1)', '=B1+2', '=A1']], { saved, isoDates: true });
    calculator.insertRows('S', 0);
    expect(results(calculator)[1]).to.deep.equal([45356, 40, 42, 45356]);
    expect([1, 2].map((col) => calculator.showsSavedResult('S', 1, col))).to.deep.equal([true, false]);
    calculator.setCell('S', 1, 1, '=CUBEVALUE(1)');
    expect(results(calculator)[1]).to.deep.equal([45356, '#NAME?', '#NAME?', 45356]);
  });

  it('also uses it in a circle, past a limit, for a sheet that is not here and for a mode that it lacks', () => {
    const calculator = calculatorWith();
    const formulas = ['=B1/2+1', '=A1', '=ROWS(SEQUENCE(2E+7))', '=Gone!A1', '=XMATCH("a+",{"aa"},3)', '=1/0'];
    calculator.setSheet('S', [formulas], { saved: [2, 2, 2e7, 5, 1, 9].map((result, col) => [0, col, result]) });
    const marks = () => formulas.map((_, col) => calculator.showsSavedResult('S', 0, col));
    expect(results(calculator)[0]).to.deep.equal([2, 2, 2e7, 5, 1, '#DIV/0!']);
    expect(marks()).to.deep.equal([true, true, true, true, true, false]);
    calculator.setCell('S', 0, 1, 8);
    expect([results(calculator)[0][0], marks()[0]]).to.deep.equal([5, false]);
  });

  it('leaves hidden rows out of the totals that ask for that', () => {
    const calculator = calculatorWith();
    const totals = ['=SUBTOTAL(9,A2:A4)', '=SUBTOTAL(109,A2:A4)', '=AGGREGATE(9,4,A2:A4)', '=AGGREGATE(9,5,A2:A4)'];
    calculator.setSheet('S', [totals, [1], [2], [4]], { hiddenRows: [2] });
    expect(results(calculator)[0]).to.deep.equal([7, 5, 7, 5]);
    calculator.insertRows('S', 1);
    expect(results(calculator)[0]).to.deep.equal([7, 5, 7, 5]);
  });

  it('names the cause of bad input', () => {
    const calculator = calculatorWith([['=MEDDLE()']]);
    expect(() => calculator.getValue('T', 0, 0)).to.throw('the sheet must be one of ["S"], but it is "T"');
    expect(() => calculator.setCell('S', -1, 0, 1)).to.throw('the row must be a whole number');
    expect(() => calculator.setCell('S', 0, 20_000, 1)).to.throw('the column must be less than 16384');
    expect(() => calculator.setSheet('T', [{ a: 1 }])).to.throw('an array of arrays');
    expect(() => calculator.setName('A1', '=1')).to.throw('no address of a cell');
    expect(() => calculator.setName('rate', 0.2)).to.throw('text that starts with =');
    expect(() => calculator.registerFunction('a b', () => 1)).to.throw("a function's name");
    calculator.registerFunction('MEDDLE', () => calculator.setCell('S', 0, 0, 1));
    expect(calculator.getValue('S', 0, 0).message).to.contain('must not change the calculator');
  });
});
