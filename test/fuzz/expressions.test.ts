import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { parseExpression, parseText } from '../../src/element/templates/expression.js';
import { warnings } from '../element/templates/support.js';
import { jumble, longRuns, runs } from '../support/fuzz.mjs';

const scope = { a: 3, s: 'ab', o: { a: 4, 100: 5 } };
const site = { names: Object.keys(scope), where: 'a test' };
const OUR_ERROR = /^hot-grid: in a test, /;

/** `[value]`, or nothing if the source is refused. */
function ours(source) {
  try {
    return [parseExpression(source, site)(scope)];
  } catch ({ message }) {
    expect(message).to.match(OUR_ERROR);
  }
}

function javaScripts(source) {
  try {
    return [new Function(...site.names, `'use strict'; return (${source})`)(...Object.values(scope))];
  } catch {
    return undefined;
  }
}

function expectAgreement(source) {
  const value = ours(source);
  const expected = value && javaScripts(source);
  if (expected) expect(value, source).to.eql(expected);
}

describe('a template expression', () => {
  beforeEach(() => void warnings());

  it('made of any tokens is refused in our own words, or means what it does in JavaScript', () => {
    const tokens = [...'()[].,:?+-+-!*<aaso1 ', '1e2', '"a"', '??', '?.', '&&', '**', 'typeof ', '.length', '[{', '}]'];
    fc.assert(fc.property(jumble(tokens, 6), expectAgreement), runs(10_000));
    for (const source of ['++a', '--a', '({ 1e2: a })', '({ 1.0: a })']) expectAgreement(source);
  });

  it("has JavaScript's escapes in a string", () => {
    const pieces = [...'\\\\\\"\'bfnrtv0x{}😀\n', '\\x41', '\\u00e9', '\\u{1F600}', '\\u{110000}', 'u', '}}'];
    fc.assert(
      fc.property(jumble(pieces, 5), (text) => expectAgreement(`'${text}'`)),
      runs(2000),
    );
  });

  it('holds any text in a string, between any other text', () => {
    const around = fc.string().filter((text) => text !== '' && !text.includes('{'));
    const keeps = (before, text, after) => {
      const [first, inner, last] = parseText(`${before}{{${JSON.stringify(text)}}}${after}`, site);
      expect([first, inner(scope), last]).to.eql([before, text, after]);
    };
    fc.assert(fc.property(around, fc.string({ unit: 'binary-ascii' }), around, keeps), runs(500));
  });

  it('of any length or depth takes linear work, and does not overflow the stack', () => {
    const pieces = ['(', '[', '!', '{a:', 'a+', 'a**', 'a?a:', 'o?.', ' ', '1', '\\', "'"];
    const ends = [
      ['', 'a'],
      ['[', 'a]'],
      ["'", ''],
    ];
    for (const source of longRuns(pieces, ends)) ours(source);
    expect(() => parseExpression('('.repeat(5000), site)).to.throw(/^.{0,400}more than 1000 parts in a row/);
    expect(ours(`[${'a + 1, '.repeat(5000)}].length`)).to.eql([5000]);
    expect(ours(`${'['.repeat(200)}a${']'.repeat(200)} + ''`)).to.eql(['3']);
  });
});
