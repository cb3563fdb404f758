import { expect } from '@open-wc/testing';
import { Splitter } from '../../src/files/csv/split.js';

function split(text, delimiter = ',') {
  const splitter = new Splitter(text, delimiter);
  const rows = [];
  for (let row = splitter.nextRow(); row; row = splitter.nextRow()) rows.push(row);
  return { cells: rows.map(({ cells }) => cells), lines: rows.map(({ line }) => line), splitter };
}

describe('splitting delimited text', () => {
  const cases = {
    'no text': ['', []],
    'a last line end': ['a,b\r\n', [['a', 'b']]],
    'a last delimiter': ['a,', [['a', '']]],
    'every kind of line end': ['a\rb\nc\r\n\rd', [['a'], ['b'], ['c'], [''], ['d']]],
    'doubled quotes': ['"""a""","",""""', [['"a"', '', '"']]],
    'line ends in quotes': ['"a\r\nb\rc",d', [['a\r\nb\rc', 'd']]],
    'spaces outside and inside quotes': [' a b , " c " ,\td', [['a b', ' c ', '\td']]],
    'a quote inside a value': ['5" nail,a""b', [['5" nail', 'a""b']]],
    'text after a closing quote': ['"a" b,c', [['"a" b', 'c']]],
    'a quote that never closes': ['"a,b\nc', [['"a', 'b'], ['c']]],
    'spaces as the delimiter': ['a  "b c" ', [['a', '', 'b c', '']], ' '],
  };
  for (const [name, [text, cells, delimiter]] of Object.entries(cases)) {
    it(`copes with ${name}`, () => expect(split(text, delimiter).cells).to.eql(cells));
  }

  it('counts lines through tall values, and tells of stray quotes', () => {
    const { lines, splitter } = split('"a\r\nb\nc"\n"d\n\n"e" f');
    expect(lines).to.eql([1, 4, 5, 6]);
    expect([splitter.strayQuotes, splitter.firstStrayLine]).to.eql([2, 4]);
  });
});
