import { expect } from '@open-wc/testing';
import { frames, until } from '../support/grid.js';
import { controlNamed, find, namesIn, stockGrid } from '../support/tools.js';
import { describeOnPhone, insertText, isOnScreen, tap } from '../support/touch.js';

describeOnPhone('the tools on a phone', () => {
  it('filter, replace and hide a column by taps', async () => {
    const tools = { toolbar: true, filterRow: true, findReplace: true, columnSorting: true, manualColumnResize: true };
    const { hot } = await stockGrid({ ...tools, width: '100%', height: 600 });
    await tap(controlNamed(hot, 'Filter Origin'));
    await insertText('asia');
    await until(() => hot.countRows() === 2);

    await tap(controlNamed(hot, 'Find'));
    await insertText(' tea');
    await tap(controlNamed(hot, 'Replace all'));
    await until(() => namesIn(hot).join() === 'Green,Black');

    await tap(controlNamed(hot, 'Columns'));
    await until(() => isOnScreen(find(hot, '.ht-panel')));
    await frames();
    await tap(controlNamed(hot, 'Price'));
    await until(() => hot.kit.cols.isHidden(2));
    expect(hot.getPlugin('columnSorting').isSorted()).to.equal(false);
  });
});
