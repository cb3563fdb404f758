import { expect } from '@open-wc/testing';
import { compile } from '../../src/element/templates/compile.js';
import { trimmed } from '../../src/element/templates/markup.js';
import { longRuns } from '../support/fuzz.mjs';

const site = { names: ['a'], where: 'a test' };

/** The element that a `<b>` with this style and text becomes. */
function stamped(style, text = '') {
  const tag = {
    name: 'b',
    namespace: document.body.namespaceURI,
    attributes: [['style', style, null]],
    children: [text],
  };
  let element;
  const place = (nodes) => (element = nodes.firstChild);
  compile([tag], site)(document.body, () => {}, place)({ a: 3 });
  return element;
}

describe("a template's markup", () => {
  it('has its style divided at each semicolon that is outside quotes, brackets and expressions', () => {
    const { style } = stamped(
      `content: "a;b"; --url: url(c;d) ; order : {{ a ? 1 : ';' }} !important ; --text: 'e;{{ a }}';`,
    );
    const values = ['content', '--url', 'order', '--text'].map((name) => style.getPropertyValue(name));
    expect(values.map((value) => value.replaceAll(/["']/g, ''))).to.eql(['a;b', 'url(c;d)', '1', 'e;3']);
    expect(style.getPropertyPriority('order')).to.equal('important');
  });

  it('is read in linear time, whatever a long style holds', () => {
    const ends = [
      ['order: {{ a }}; --long: ', 'x'],
      ['order: {{ a }};', 'x: 1'],
    ];
    for (const style of longRuns([' ', '(', '{ ', '! ', 'a', '; '], ends))
      expect(stamped(style).style.order).to.equal('3');
    const [unclosed] = longRuns(['{{'], [['order: ', '']]);
    expect(() => stamped(unclosed)).to.throw('in a test');
  });

  it('is read in linear time, however much white space its text has', () => {
    for (const text of longRuns([' ', '\t', ' \t'], [['a', 'b']])) {
      expect(trimmed([` ${text}\n`])[0] === text).to.equal(true);
      expect(stamped('', text).textContent === text).to.equal(true);
    }
  });
});
