import { expect } from '@open-wc/testing';
import { parseExpression, parseText } from '../../../src/element/templates/expression.js';
import { seeded, warnings } from './support.js';

const scope = { a: 3, b: 0, s: 'ab', n: null, o: { list: [4, 5], k: 'list' }, twice: (x) => x * 2 };
const site = { names: Object.keys(scope), where: 'a test' };
const run = (source, values = scope) => parseExpression(source, { ...site, names: Object.keys(values) })(values);

describe('template expressions', () => {
  it('agree with JavaScript on random expressions', () => {
    const { below, pick } = seeded(7);
    const atoms = [
      'a',
      'b',
      's',
      'n',
      '2',
      '.5',
      '1e2',
      "'x\\'}}'",
      '"7"',
      'true',
      'null',
      'o.list[1]',
      'o[o.k].length',
      'n?.x',
      's.toUpperCase()',
    ];
    const operators = '+ - * / % < > <= >= == != === !== && ||'.split(' ');
    const make = (depth) =>
      depth === 0
        ? pick(atoms)
        : pick([
            (x) => `${x()} ${pick(operators)} ${x()}`,
            (x) => `${x()} ${pick(operators)} ${x()} ${pick(operators)} ${x()}`,
            (x) => `${pick(['!', '- ', '+ ', 'typeof '])}${x()}`,
            (x) => `${x()} ? ${x()} : ${x()}`,
            (x) => `((${x()}) ?? (${x()}))`,
            (x) => `((${x()}) ** 2 ** b)`,
            (x) => `twice(${x()})`,
            (x) => `[${x()}, ${x()}][1]`,
            (x) => `({ p: ${x()}, 'q': {a} }).p`,
          ])(() => make(below(depth)));
    for (let round = 0; round < 2000; round++) {
      const source = make(4);
      const expected = new Function(...site.names, `return ${source}`)(...Object.values(scope));
      expect(run(source), source).to.deep.equal(expected);
      const [before, inner, after] = parseText(`<{{${source}}}>`, site);
      expect([before, inner(scope), after], source).to.deep.equal(['<', expected, '>']);
    }
  });

  it('parse any jumble or throw an error that quotes it', () => {
    warnings();
    const { below, pick } = seeded(11);
    const tokens = [...'()[]{}.,:?;\'"\\+-!=a1 😀', '?.', '&&', 'constructor'];
    let refused = 0;
    for (let round = 0; round < 3000; round++) {
      const source = Array.from({ length: below(8) }, () => pick(tokens)).join('');
      try {
        parseText(`{{${source}}}`, site);
      } catch (error) {
        refused++;
        expect(error.message).to.contain(`in a test, "{{${source}}}" is malformed`);
      }
    }
    expect(refused).to.be.within(2000, 2999);
  });

  it('refuse assignment, functions and statements', () => {
    for (const source of ['a = 1', 'a => a', 'a; b', '`a`', 'a +', '', "'open"])
      expect(() => run(source), source).to.throw('malformed');
  });

  it('give nothing for a member or method of nothing', () => {
    for (const source of ['n.x.y', 'n.toFixed(2)', 'o.none?.()', 'n?.[0]']) expect(run(source)).to.equal(undefined);
  });

  it("call the methods of an author's class", () => {
    class Person {
      name = 'Ada';
      greet() {
        return `Hi ${this.name}`;
      }
    }
    expect(run('p.greet()', { p: new Person() })).to.equal('Hi Ada');
  });

  it('warn of a name that is not in scope, and reach no global', () => {
    const messages = warnings();
    for (const name of ['window', 'globalThis', 'this', 'Object', 'constructor', '__proto__'])
      expect(run(name)).to.equal(undefined);
    expect(messages[0]).to.contain('uses "window"');
  });

  it('reach no internals, and no window through a node or event', () => {
    const node = document.body;
    const values = { ...scope, node, event: new UIEvent('x', { view: window }), held: [window, document] };
    const sources = [
      's.constructor',
      "o['__pro' + 'to__']",
      "o[['constructor']]",
      'twice.prototype',
      'twice.call',
      'o.list.push',
      'o.__lookupGetter__',
      'node.ownerDocument',
      'node.parentNode',
      'event.view',
      'held[0]',
      'held.at(1)',
      '({ __proto__: o }).k',
    ];
    for (const source of sources) expect(run(source, values), source).to.equal(undefined);
    for (const source of [
      "s.constructor('x')",
      'o.list.pop()',
      'node.getRootNode()',
      "node.setAttribute('a', 1)",
      'event.composedPath()',
    ])
      expect(() => run(source, values), source).to.throw('not a function it can use');
  });
});
