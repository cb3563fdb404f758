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
  it('is turned on in the order of its priority, after those that go are turned off', () => {
    const log = [];
    for (const [name, priority] of [['unranked'], ['late', 900], ['early', 1]]) {
      class Logging extends BasePlugin {
        static PLUGIN_PRIORITY = priority;
        enablePlugin() {
          super.enablePlugin();
          log.push(`+${name}`);
          this.onDisable(() => log.push(`-${name}`));
        }
      }
      registerPlugin(name, Logging);
    }
    const { hot } = createGrid({ unranked: true, late: true });
    hot.updateSettings({ unranked: false, early: true });
    expect(log).to.eql(['+late', '+unranked', '-unranked', '+early']);
  });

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
