import { expect } from '@open-wc/testing';
import { sheet, sheetAt } from '../support/editing.js';
import { textAt } from '../support/grid.js';
import { press, type } from '../support/input.js';

describe('password cells', () => {
  it('are masked and not copyable', () => {
    const columns = [{}, { hashLength: 5, hashSymbol: '•' }, { hashLength: 5 }];
    const hot = sheet({ data: [['abc', 'abc', null]], type: 'password', columns });
    expect([0, 1, 2].map((col) => textAt(hot, 0, col))).to.eql(['***', '•••••', '']);
    expect(hot.getCellMeta(0, 0).copyable).to.equal(false);
  });

  it('are typed into a masked field that keeps spaces and forgets the text', async () => {
    const hot = sheetAt([0, 0], { type: 'password' });
    await type('se cret ');
    const field = hot.getActiveEditor().TEXTAREA;
    await press('Enter');
    expect([field.type, field.value, hot.getDataAtCell(0, 0)]).to.eql(['password', '', 'se cret ']);
  });
});
