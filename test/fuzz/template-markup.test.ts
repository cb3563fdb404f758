import { expect } from '@open-wc/testing';
import { compile } from '../../src/element/templates/compile.js';
import { declarationsIn } from '../../src/element/templates/declarations.js';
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
    expect(values.map((value) => value.replaceAll(/["'\\]/g, ''))).to.eql(['a;b', 'url(c;d)', '1', 'e;3']);
    expect(style.getPropertyPriority('order')).to.equal('important');
  });

  it('is read in linear time, whatever a long style holds', () => {
    // They are not given to the browser, whose own parser may not survive so many brackets.
    for (const style of longRuns([' ', '(', '{{', '! ', 'a'], [['order: {{ a }}; --long:', 'x']])) {
      expect(declarationsIn(style).map(({ name }) => name)).to.eql(['order', '--long']);
    }
    for (const style of longRuns([' ', '; '], [['order: {{ a }};', 'top: 1px']])) {
      expect(stamped(style).style.cssText).to.equal('order: 3; top: 1px;');
    }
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
