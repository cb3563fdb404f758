import { expect } from '@open-wc/testing';
import Handsontable from 'hot-grid/base';
import { toCsv } from 'hot-grid/csv';
import { BasePlugin, registerPlugin } from 'hot-grid/kit';
import { readClipboard } from '../support/clipboard.js';
import { addToPage, afterTest, createGrid, textAt } from '../support/grid.js';
import { press } from '../support/input.js';

/** Gives the second column the first one times `factor`. */
class Multiples extends BasePlugin {
  factor = -10;

  enablePlugin() {
    super.enablePlugin();
    const { values } = this.hot.kit;
    this.supply = values.supply({
      covers: (col) => col === 1,
      valueAt: (row) => values.computed(row, 0) * this.factor,
    });
    this.onDisable(() => this.supply.remove());
  }
}
registerPlugin('multiples', Multiples);

const settings = () => ({
  data: [1, 2, 3].map((number) => [number, null]),
  columns: [{}, { type: 'numeric', numericFormat: { pattern: '0.0' } }],
  columnSorting: true,
  filters: true,
  search: true,
});

async function expectAllToAgree(hot) {
  hot.getPlugin('columnSorting').sort({ column: 1, sortOrder: 'asc' });
  hot.getPlugin('filters').addCondition(1, 'lt', [-10]);
  hot.getPlugin('filters').filter();
  expect([hot.getDataAtCol(1), textAt(hot, 0, 1)]).to.eql([[-30, -20], '-30.0']);
  expect(hot.getPlugin('search').query('-20.0')).to.eql([{ row: 1, col: 1, data: -20 }]);
  expect(toCsv(hot)).to.equal('3,-30\r\n2,-20\r\n');
  hot.selectCell(0, 1);
  await press('Control+c');
  expect((await readClipboard()).text).to.equal('-30');
  const { values } = hot.kit;
  expect([values.stored(0, 1), values.computed(0, 1), values.shownText(0, 1)]).to.eql([null, -10, '-10.0']);
}

describe('a computed value', () => {
  it('is what is drawn, sorted, filtered, found, saved and copied', async () => {
    await expectAllToAgree(createGrid({ ...settings(), multiples: true }).hot);
  });

  it("is so under Handsontable's modifyData too", async () => {
    const modifyData = (row, col, holder) => void (col === 1 && (holder.value = (row + 1) * -10));
    const hot = new Handsontable(addToPage('<div></div>'), { ...settings(), modifyData });
    afterTest(() => hot.destroy());
    await expectAllToAgree(hot);
  });

  it('is drawn again where its supplier says so, and goes with it', () => {
    const heard = [];
    const { hot } = createGrid({ ...settings(), multiples: true });
    hot.addHook('afterComputedChange', (rows) => heard.push(rows));
    const plugin = hot.getPlugin('multiples');
    plugin.factor = 2;
    plugin.supply.changed([1]);
    expect([0, 1].map((row) => textAt(hot, row, 1))).to.eql(['-10.0', '4.0']);
    hot.updateSettings({ multiples: false });
    expect([textAt(hot, 1, 1), heard]).to.eql(['', [[1], undefined]]);
    expect(() => hot.kit.values.supply({ covers: () => true })).to.throw("a supplier's valueAt");
  });
});
