import { expect } from '@open-wc/testing';
import { sheet } from '../support/editing.js';
import { createGrid, textAt, until } from '../support/grid.js';

describe('the html renderer', () => {
  it('draws sanitised markup, and the column fits it', async () => {
    const html = '<b onclick="void 0">A rather long piece of bold text</b><script>void 0</script>';
    const { hot } = createGrid({ data: [[html], ['<i>old</i>']], renderer: 'html' });
    hot.setDataAtCell(1, 0, 'new');
    await until(() => hot.getCell(0, 0).querySelector('b'));
    expect(hot.getCell(0, 0).innerHTML).to.equal('<b>A rather long piece of bold text</b>');
    expect(textAt(hot, 1, 0)).to.equal('new');
    expect(hot.getColWidth(0)).to.be.above(150);
  });

  it('takes another sanitizer, or none', () => {
    const columns = [{ sanitizer: (html) => html.replace('a', 'b') }, { sanitizer: false }];
    const hot = sheet({ data: [['<i>a</i>', '<x-tag>a</x-tag>']], renderer: 'html', columns });
    expect([0, 1].map((col) => hot.getCell(0, col).innerHTML)).to.eql(['<i>b</i>', '<x-tag>a</x-tag>']);
  });
});
