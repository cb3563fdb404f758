import { expect } from '@open-wc/testing';
import { draft } from '../support/editing.js';
import { addToPage, until } from '../support/grid.js';
import { doubleClick } from '../support/input.js';

async function doubleClickLabel(control) {
  const element = addToPage(`<hot-grid><hot-column data="name" width="200">
    <template slot="renderer"><label><b>{{ value }}</b> ${control}</label></template>
  </hot-column></hot-grid>`);
  element.data = [{ name: 'Ada' }];
  await doubleClick(await until(() => element.querySelector('label b')));
  return element.hot;
}

describe('a double click on a label in a cell', () => {
  it('opens the editor when the label has nothing to work', async () => {
    for (const control of ['', '<meter value="1"></meter>'])
      expect(draft(await doubleClickLabel(control))).to.equal('Ada');
  });

  it('is left to its control when it has one', async () => {
    const hot = await doubleClickLabel('<input type="radio">');
    expect([draft(hot), hot.rootElement.querySelector('label input').checked]).to.eql([undefined, true]);
  });
});
