import { expect } from '@open-wc/testing';
import { registerTemplateForms } from '../../../src/element/templates/index.js';
import { addToPage, createGrid, textAt } from '../../support/grid.js';
import { contentAt, find, rendered, templateOf, warnings } from './support.js';

registerTemplateForms();

describe('data in a template', () => {
  it('stays text', () => {
    const value = '<img src=x> {{ row }}';
    expect(textAt(rendered('{{ value }}', [value]).hot, 0, 0)).to.equal(value);
  });

  for (const markup of [
    '<b .inner-h-t-m-l="{{ value }}"></b>',
    '<b .outer-h-t-m-l="{{ value }}"></b>',
    '<iframe srcdoc="{{ value }}"></iframe>',
    '<iframe .srcdoc="{{ value }}"></iframe>',
    '<b onclick="{{ value }}"></b>',
    '<b .onclick="{{ value }}"></b>',
    '<b .__proto__="{{ value }}"></b>',
    '<a href="x:y" .protocol="{{ value }}"></a>',
    '<script>{{ value }}</script>',
    '<svg><script href="{{ value }}"></script></svg>',
    '<style>{{ value }}</style>',
    '<style .text-content="{{ value }}"></style>',
    '<svg><set attributeName="{{ value }}"/></svg>',
  ]) {
    it(`is kept out of ${markup}`, () => {
      const messages = warnings();
      expect(contentAt(rendered(markup, ['payload']).hot, 0).innerHTML).not.to.contain('payload');
      expect(messages).to.have.length(1);
    });
  }

  for (const markup of [
    '<a href="{{ value }}"></a>',
    '<a .href="{{ value }}"></a>',
    '<button formaction="{{ value }}"></button>',
    '<form .action="{{ value }}"></form>',
    '<svg><a xlink:href="{{ value }}"></a></svg>',
    '<svg><animate attributeName="href" values="a;{{ value }}"/></svg>',
  ]) {
    it(`is never a script URL in ${markup}`, () => {
      const { hot } = rendered(markup, ['']);
      for (const url of [
        'javascript:payload',
        ' \x01JaVa\tScr\nipt:payload',
        ['javascript:payload'],
        'data:text/html,payload',
      ]) {
        hot.setDataAtCell(0, 0, '/fine');
        expect(contentAt(hot, 0).innerHTML).to.contain('/fine');
        hot.setDataAtCell(0, 0, url);
        expect(contentAt(hot, 0).innerHTML).not.to.match(/payload|fine/);
      }
    });
  }

  it('cannot make a scheme from pieces, but can be an inline image', () => {
    const { hot } = rendered('<a href="java{{ value }}"></a><img src="data:{{ value }}">', ['script:,1']);
    expect([find(hot, 0, 'a').href, find(hot, 0, 'img').src]).to.deep.equal(['', 'data:script:,1']);
  });

  it('cannot add a style declaration', () => {
    const { hot } = rendered('<b style="width: {{ value }}%"></b>', ['1px; position: fixed; top: 1']);
    expect(find(hot, 0, 'b').style.cssText).to.equal('');
  });

  it('cannot add one where the style has an empty declaration', () => {
    const { hot } = rendered('<b style="width: {{ value }}%; ; order: 2"></b>', ['1px; position: fixed; top: 1']);
    expect(find(hot, 0, 'b').style.cssText).to.equal('order: 2;');
  });

  it('styles work under a strict policy', async () => {
    const policy = "default-src 'self'; require-trusted-types-for 'script'";
    const frame = addToPage('<iframe></iframe>');
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    const renderer = templateOf('<p style="width: {{ value }}px"><b style="order: 2"></b></p>');
    const { hot } = createGrid({ data: [[40]], renderer }, frame.contentDocument.body);
    expect([getComputedStyle(find(hot, 0, 'p')).width, getComputedStyle(find(hot, 0, 'b')).order]).to.deep.equal([
      '40px',
      '2',
    ]);
  });
});
