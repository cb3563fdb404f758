import { expect } from '@open-wc/testing';
import { BasePlugin, registerPlugin } from 'hot-grid';
import { createGrid, record, sheetOf } from '../support/grid.js';

class Crashing extends BasePlugin {
  enablePlugin() {
    super.enablePlugin();
    this.addHook('beforeChange', () => {
      throw new Error('crash');
    });
  }
}
registerPlugin('crashing', Crashing);

describe('a plugin', () => {
  it('that throws is reported without losing the write, and loses its hooks when turned off', () => {
    const grid = createGrid({ data: sheetOf(1, 1), crashing: true });
    const errors = record(grid, 'hot-error');
    grid.hot.setDataAtCell(0, 0, 'x');
    expect(grid.hot.getData()).to.eql([['x']]);
    grid.hot.updateSettings({ crashing: false });
    grid.hot.setDataAtCell(0, 0, 'y');
    expect(errors.map(({ error }) => error.message)).to.eql(['crash']);
  });
});
