import { expect } from '@open-wc/testing';
import { announced } from '../../support/accessibility.js';
import { createGrid, until } from '../../support/grid.js';
import { click } from '../../support/input.js';

async function headedBy(html) {
  const { hot } = createGrid({ data: [['b'], ['a']], colHeaders: [html], htmlHeaders: true, columnSorting: true });
  await until(() => hot.rootElement.querySelector('.ht-content > *'));
  return hot;
}

describe('sorting under an HTML header', () => {
  it('names the column by the text that the header shows', async () => {
    const hot = await headedBy('<b>R&amp;D</b> &lt;2025');
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'asc' });
    expect(announced(hot)).to.equal('Sorted by R&D <2025, ascending');
    expect(hot.kit.describeCell(0, 0)).to.equal('R&D <2025, row 1');
  });

  it('sorts on a click on a label that is only text', async () => {
    const hot = await headedBy('<label>Name</label>');
    await click(hot.rootElement.querySelector('label'));
    expect(hot.getDataAtCol(0)).to.eql(['a', 'b']);
  });

  for (const html of ['<label><input type="checkbox"> All</label>', '<textarea rows="1" cols="4"></textarea>']) {
    it(`leaves a click on ${html} to that control`, async () => {
      const hot = await headedBy(html);
      await click(hot.rootElement.querySelector('.ht-content > *'));
      expect(hot.getDataAtCol(0)).to.eql(['b', 'a']);
    });
  }
});
