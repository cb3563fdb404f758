import { expect } from '@open-wc/testing';
import { createGrid, scrollerOf, sheetOf, until } from '../support/grid.js';
import { click, wheel } from '../support/input.js';

function described({ kit }) {
  const id = kit.focusField.getAttribute('aria-activedescendant');
  const [cell, ...others] = kit.frame.querySelectorAll(`[role=grid] [role=row] > [id="${id}"]`);
  expect(others).to.eql([]);
  return [id, cell.role, cell.parentNode.ariaRowIndex, cell.ariaColIndex, cell.textContent];
}

describe('aria-activedescendant', () => {
  const create = (settings) =>
    createGrid({ data: sheetOf(300, 40), rowHeaders: true, colHeaders: true, ...settings }).hot;

  for (const [way, x, y] of [
    ['down', 0, 2000],
    ['sideways', 1200, 0],
  ]) {
    it(`stays with the active cell when that is wheeled ${way} out of view`, async () => {
      const hot = create();
      await click(hot.getCell(2, 1));
      const [before, { scrollHeight, scrollWidth }] = [described(hot), scrollerOf(hot)];
      await wheel(hot.getCell(2, 1), x, y);
      await until(() => !hot.getCell(2, 1));
      expect(described(hot)).to.eql(before);
      expect(scrollerOf(hot)).to.include({ scrollHeight, scrollWidth });
      hot.scrollViewportTo({ row: 0, col: 0 });
      expect(described(hot)).to.eql(before);
    });
  }

  it('names a cell that was never drawn, and gives no password away', () => {
    const hot = create({ type: 'password' });
    hot.selectCell(200, 1, 200, 1, false);
    expect(described(hot).slice(1)).to.eql(['gridcell', '202', '3', 'B, row 201']);
  });
});
