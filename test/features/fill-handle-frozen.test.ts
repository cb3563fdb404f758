import { expect } from '@open-wc/testing';
import { sheetAt } from '../support/editing.js';
import { scrollerOf, sheetOf, until } from '../support/grid.js';

const isShown = (hot) => hot.kit.frame.querySelector('.ht-fill-handle').checkVisibility();

describe('the fill handle beside frozen cells', () => {
  it('goes under the columns that are frozen now, when others have given way in a narrow grid', async () => {
    const hot = sheetAt([0, 2], { data: sheetOf(3, 12), width: 220, fixedColumnsStart: 3 });
    expect(isShown(hot)).to.equal(true);
    scrollerOf(hot).scrollLeft = 200;
    await until(() => !isShown(hot));
    hot.selectCell(0, 1);
    expect(isShown(hot)).to.equal(true);
  });

  it('goes under frozen rows too', async () => {
    const hot = sheetAt([2, 0], { data: sheetOf(50, 3), fixedRowsTop: 2 });
    scrollerOf(hot).scrollTop = 40;
    await until(() => !isShown(hot));
    scrollerOf(hot).scrollTop = 0;
    await until(() => isShown(hot));
  });
});
