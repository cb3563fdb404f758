import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';

const nested = (levels) => `${'ABS('.repeat(levels)}1${')'.repeat(levels)}`;
const doubling = (first, double) =>
  `LET(v_0,${first},${Array.from({ length: 60 }, (_, n) => `v_${n + 1},${double(`v_${n}`)}`)},v_60)`;

const LENGTH = '#ERROR! A formula may have at most 8192 characters.';
const LEVELS = '#ERROR! A formula may have at most 64 levels.';
const TEXT = '#VALUE! Text may have at most 32767 characters.';
const ARRAY = '#NUM! An array may have at most 10000000 values.';
const CALLS = '#NUM! The formula calls itself too often.';
const WORK = '#NUM! The formula takes too much work.';

/** Formulas without their `=`, and their results. */
const CASES = [
  [`1${'+1'.repeat(4095)}`, 4096],
  [`1${'+1'.repeat(4096)}`, LENGTH],
  ['('.repeat(2_000_000), LENGTH],
  [nested(64), 1],
  [nested(65), LEVELS],
  ['('.repeat(8000), LEVELS],
  [`1${'%'.repeat(8000)}`, LEVELS],
  ['LEN(REPT("a",32767))', 32_767],
  ['REPT("a",32767)&"b"', TEXT],
  ['REPT("ab",1E+15)', TEXT],
  [doubling('"a"', (name) => `${name}&${name}`), TEXT],
  ['SUBSTITUTE(REPT("a",32767),"a",REPT("b",32767))', TEXT],
  ['REGEXREPLACE(REPT("a",32767),".+",REPT("$0",16383))', TEXT],
  ['TEXTJOIN("-",FALSE,A:A)', TEXT],
  ['SEQUENCE(10000001)', ARRAY],
  ['MAKEARRAY(1E+5,1E+5,LAMBDA(a,b,1))', ARRAY],
  ['SEQUENCE(1E+4)*SEQUENCE(1,1E+4)', ARRAY],
  ['MMULT(SEQUENCE(1E+4),SEQUENCE(1,1E+4))', ARRAY],
  ['A:XFD+1', ARRAY],
  ['EXPAND(1,1E+9,1E+9)', ARRAY],
  ['MUNIT(1E+6)', ARRAY],
  [doubling('A1', (name) => `(${name},${name})`), '#NUM!'],
  ['SEARCH(REPT("?",32767),REPT("a",32767))', '#VALUE!'],
  ['LET(f,LAMBDA(g,g(g)),f(f))', CALLS],
  ['IFERROR(ROWS(REPT("a",32000)&SEQUENCE(1E+5)),0)', WORK],
  ['TEXTAFTER(REPT("a",32767),SEQUENCE(1E+4))', WORK],
];

const SCRIPT = `
  import { readFileSync } from 'node:fs';
  import { Calculator } from './src/entries/formulas.ts';
  const calculator = new Calculator();
  calculator.setSheet('Data', [[1]]);
  const results = JSON.parse(readFileSync(0, 'utf8')).map((formula) => {
    calculator.setSheet('S', [['=' + formula.replace(/\\bA(1|:)/g, 'Data!$&')]]);
    const result = calculator.getValue('S', 0, 0);
    return result.code ? [result.code, result.message].join(' ').trim() : result;
  });
  console.log(JSON.stringify(results));`;

describe('the limits of formulas', () => {
  const outfile = 'node_modules/.cache/formula-limits.mjs';
  before(() =>
    build({ stdin: { contents: SCRIPT, resolveDir: '.' }, bundle: true, platform: 'node', format: 'esm', outfile }),
  );

  it('refuse what is past them, and name the cause, in a process with little memory', () => {
    const input = JSON.stringify(CASES.map(([formula]) => formula));
    const { status, stdout, stderr } = spawnSync(process.execPath, ['--max-old-space-size=96', outfile], { input });
    assert.equal(status, 0, String(stderr));
    const named = (results) => results.map((result, index) => [CASES[index][0].slice(0, 60), result]);
    assert.deepEqual(named(JSON.parse(stdout)), named(CASES.map(([, result]) => result)));
  });
});
