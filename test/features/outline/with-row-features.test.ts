// Groups, trees and details beside the features that hide, trim and count rows.
import { expect } from '@open-wc/testing';
import { announced } from '../../support/accessibility.js';
import { boxAt, expectNear } from '../../support/geometry.js';
import { frames, record, until } from '../../support/grid.js';
import { find, textOf } from '../../support/tools.js';
import { filter, outlineOf, report, sales } from './support.js';

describe('a filter', () => {
  it('is announced with the number of records, whatever groups are open', async () => {
    const { hot } = report({ groupBy: 'region', startCollapsed: true, filters: true });
    filter(hot, 1, 'eq', 'West');
    expect(await until(() => announced(hot).trim())).to.equal('Showing 3 of 6 rows');
  });

  it('that leaves no row does not make the same records count as new ones', () => {
    const { hot } = report({ filters: true, trimRows: [0], hiddenRows: { rows: [1] } });
    hot.getPlugin('trimRows').untrimAll();
    hot.getPlugin('hiddenRows').showRow(1);
    filter(hot, 1, 'eq', 'Nowhere');
    hot.updateData(sales());
    filter(hot, 1);
    expect([hot.countRows(), hot.getPlugin('hiddenRows').getHiddenRows()]).to.eql([6, []]);
  });
});

describe('a hidden record', () => {
  it("is left out of the status bar's count, also in a closed group", () => {
    const { hot } = report({ groupBy: 'region', startCollapsed: true, hiddenRows: { rows: [0] }, statusBar: true });
    expect(textOf(find(hot, '.ht-status-rows'))).to.equal('Rows: 5 of 6');
  });

  it('takes its open details along, and brings them back', () => {
    const { hot } = report({ detailRenderer: () => {}, hiddenRows: true });
    const hiddenRows = hot.getPlugin('hiddenRows');
    hot.getPlugin('outline').expand(1);
    hiddenRows.hideRow(1);
    expect(outlineOf(hot)).to.equal('+1 2 +3 +4 +5 +6');
    hiddenRows.showRow(1);
    expect(outlineOf(hot)).to.equal('+1 2 .detail +3 +4 +5 +6');
  });

  it('does so when a plugin hides it, and the selection stays on its record', () => {
    const { hot } = report({ detailRenderer: () => {} });
    hot.getPlugin('outline').expand(1);
    hot.selectCell(4, 1);
    hot.batch(() => hot.kit.rows.setHidden([1]));
    expect([outlineOf(hot), hot.getSelected()]).to.eql(['+1 2 +3 +4 +5 +6', [[3, 1, 3, 1]]]);
  });
});

describe('nestedRows', () => {
  it('keeps the cells of a deep row in their columns when the first is narrower than its indent', async () => {
    const data = [{ city: 'a', __children: [{ city: 'b', __children: [{ city: 'c' }] }] }];
    const { hot } = report({ data, rowId: undefined, nestedRows: true, manualColumnResize: true });
    hot.getPlugin('manualColumnResize').setManualSize(0, 40);
    await frames();
    for (const row of [0, 1, 2]) expectNear(boxAt(hot, row, 1).left, boxAt(hot, -1, 1).left);
  });

  it('does so too when the first is a list, whose arrow takes room', async () => {
    const data = [{ city: 'a', __children: [{ city: 'b', __children: [{ city: 'c' }] }] }];
    const columns = [{ data: 'city', type: 'dropdown', source: ['a', 'b', 'c'], width: 60 }, { data: 'other' }];
    const { hot } = report({ data, columns, colHeaders: true, rowId: undefined, nestedRows: true });
    await frames();
    for (const row of [0, 1, 2]) expectNear(boxAt(hot, row, 1).left, boxAt(hot, -1, 1).left);
  });

  it('is named, and not treeData, as why a row cannot be moved', () => {
    const grid = report({ nestedRows: true, manualRowMove: true });
    const errors = record(grid, 'hot-error');
    grid.hot.getPlugin('manualRowMove').moveRow(0, 2);
    expect(errors.map(({ error }) => error.message)).to.eql([
      'hot-grid: manualRowMove cannot move rows while nestedRows orders them.',
    ]);
  });
});
