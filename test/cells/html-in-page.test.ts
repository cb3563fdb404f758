import { expect } from '@open-wc/testing';
import DOMPurify from 'dompurify';
import { addToPage, afterTest, createEngine, until } from '../support/grid.js';
import { click } from '../support/input.js';

describe('sanitised HTML and the page around it', () => {
  it('takes no notice of what the page tells DOMPurify', async () => {
    DOMPurify.setConfig({ ADD_ATTR: ['onclick'] });
    DOMPurify.addHook('afterSanitizeAttributes', (node) => node.setAttribute('title', 'page'));
    afterTest(() => (DOMPurify.clearConfig(), DOMPurify.removeAllHooks()));
    const hot = createEngine({ data: [['<b onclick="void 0">bold</b>']], renderer: 'html' });
    await until(() => hot.getCell(0, 0).textContent);
    expect(hot.getCell(0, 0).innerHTML).to.equal('<b>bold</b>');
  });

  for (const sanitizer of [undefined, (html) => html]) {
    it(`is no part of a form, with ${sanitizer ? 'another' : 'the built-in'} sanitizer`, async () => {
      const form = addToPage('<form><input name="note"><button id="send">Send</button></form>');
      const heard = [];
      form.onsubmit = form.onreset = (event) => (event.preventDefault(), heard.push(event.type));
      const data = [
        ['<button>Go</button>', '<input type="reset">', '<label for="send">Go</label>'],
        ['<input type="hidden" name="admin" value="1">', '<input required>', '<textarea name="t">x</textarea>'],
      ];
      const colHeaders = ['<select name="s"><option>1</select>'];
      const hot = createEngine({ data, colHeaders, htmlHeaders: true, renderer: 'html', sanitizer }, form);
      await until(() => form.querySelector('td button') && form.querySelector('select'));
      for (const col of [0, 1, 2]) await click(hot.getCell(0, col).firstChild);
      expect([[...new FormData(form).keys()], form.checkValidity(), heard]).to.eql([['note'], true, []]);
    });
  }
});
