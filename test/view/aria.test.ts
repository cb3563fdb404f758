import { expect } from '@open-wc/testing';
import axe from 'axe-core';
import { createGrid, frames, scrollerOf, sheetOf } from '../support/grid.js';
import { click, press } from '../support/input.js';

const FROZEN = { fixedRowsTop: 1, fixedRowsBottom: 1, fixedColumnsStart: 1, fixedColumnsEnd: 1 };
const create = (settings) =>
  createGrid({ data: sheetOf(400, 26), colHeaders: true, rowHeaders: true, colWidths: 80, ...settings });

describe('ARIA', () => {
  it('each record is one row, in visual order, with the right indexes, after any scroll', async () => {
    const { hot } = create(FROZEN);
    const table = hot.kit.frame.querySelector('[role=grid]');
    expect([table.ariaRowCount, table.ariaColCount]).to.eql(['401', '27']);

    for (const [left, top] of [
      [0, 0],
      [90, 60],
      [400, 260],
      [300, 40],
      [900, 9000],
      [880, 8950],
    ]) {
      scrollerOf(hot).scrollTo(left, top);
      await frames();
      const rows = [...table.querySelectorAll('[role=row]')];
      const indexes = rows.map((row) => Number(row.ariaRowIndex));
      expect(indexes).to.eql([...new Set(indexes)].sort((a, b) => a - b));
      for (const row of rows.slice(1)) {
        const [header, ...cells] = row.children;
        const cols = cells.map((cell) => cell.ariaColIndex - 2);
        expect([header.role, header.ariaColIndex, header.textContent]).to.eql([
          'rowheader',
          '1',
          String(row.ariaRowIndex - 1),
        ]);
        expect(cols).to.eql(cols.toSorted((a, b) => a - b));
        expect(cells.map((cell) => cell.textContent)).to.eql(
          cols.map((col) => hot.getDataAtCell(row.ariaRowIndex - 2, col)),
        );
      }
    }
  });

  it('the focused element points to the active cell, which has a header with its index', async () => {
    const { hot, shadowRoot } = create();
    await click(hot.getCell(1, 1));
    await press('ArrowRight', 'Shift+ArrowDown');
    const active = shadowRoot.getElementById(shadowRoot.activeElement.getAttribute('aria-activedescendant'));
    expect([active.role, active.textContent]).to.eql(['gridcell', 'C2']);
    expect(
      shadowRoot.querySelector(`[role=columnheader][aria-colindex="${active.ariaColIndex}"]`).textContent,
    ).to.equal('C');
    expect([...shadowRoot.querySelectorAll('[aria-selected=true]')].map((td) => td.textContent)).to.eql(['C2', 'C3']);
  });

  for (const theme of ['light', 'dark']) {
    it(`has no fault that axe finds, in the ${theme} theme, selected or editing`, async () => {
      const element = create({ ...FROZEN, theme });
      const faults = async () => (await axe.run(element)).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      await click(element.hot.getCell(1, 1));
      expect(await faults()).to.eql([]);
      await press('Enter');
      expect(await faults()).to.eql([]);
    });
  }
});
