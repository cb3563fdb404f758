import { expect } from '@open-wc/testing';
import { characterEntitiesHtml4 } from 'character-entities-html4';
import fc from 'fast-check';
import { textIn } from '../../src/model/basics/markup.js';
import { addToPage } from '../support/grid.js';

describe('the text in HTML', () => {
  const CASES = {
    '<b>Caf&eacute;</b> &alpha;&hearts;': 'Café α♥',
    '&amp;eacute; &amp;lt;': '&eacute; &lt;',
    '&#150;&#x1F600;&#0;&#xD800;&#99999999;': '–😀\ufffd\ufffd\ufffd',
    'AT&T &constructor; &euro 5 &copy 2024': 'AT&T &constructor; &euro 5 © 2024',
    '1 < 2 and 3 > 2, <3': '1 < 2 and 3 > 2, <3',
    "<a title=\"a > b\" class='>' alt=it's>link</a>": 'link',
    'one<br>two<p>three</p><ul><li>four<li>five</ul>': 'one two three four five',
    '<style>b { top: 0 }</style><!-- <b>no</b> -->yes<script>1 < 2</script>': 'yes',
    '<style-guide>kept</style-guide>': 'kept',
  };
  for (const [html, text] of Object.entries(CASES)) it(html, () => expect(textIn(html)).to.equal(text));

  it('is what the browser shows', () => {
    // HTML 5 moved the two angle brackets to other code points, and Firefox drops unseen marks from `innerText`.
    const names = Object.keys(characterEntitiesHtml4).filter((name) => !/^(?:[lr]ang|lrm|rlm|shy)$/.test(name));
    const pieces = fc.oneof(
      fc.constantFrom(...names).map((name) => `&${name};`),
      fc.integer({ min: 32, max: 300 }).map((code) => `&#${code};`),
      fc.constantFrom('a', ' ', ' < ', '>', ' & ', '<b>', '</b>', '<br>', '<i title="<>">', '<!--x-->', '<p>b</p>'),
    );
    const host = addToPage('<div></div>');
    const tidy = (text) => text.replace(/\s+/g, ' ').trim();
    fc.assert(
      fc.property(fc.array(pieces), (parts) => {
        host.innerHTML = parts.join('');
        expect(tidy(textIn(parts.join('')))).to.equal(tidy(host.innerText));
      }),
      { seed: 15, numRuns: 300 },
    );
  });
});

describe('a tag with very many attributes', () => {
  it('is a tag up to a hundred, and a longer run that never closes stays text', () => {
    expect(textIn(`<b${' a="<i>"'.repeat(100)} >bold</b>`)).to.equal('bold');
    const endless = '<a ="'.concat('<a "="'.repeat(50_000));
    expect(textIn(endless) === endless).to.equal(true);
  });
});
