import { expect } from '@open-wc/testing';
import { textRenderer } from 'hot-grid';
import { sheet, sheetAt } from '../support/editing.js';
import { type } from '../support/input.js';

const drawing = (more) => (hot, td, row, col, prop, value, cell) => {
  more({ td, value, cell });
  textRenderer(hot, td, row, col, prop, value, cell);
};

describe('a renderer that reaches beyond its content', () => {
  it('makes its cell read-only by assigning that, and writable again', async () => {
    const hot = sheetAt([0, 0], { renderer: drawing(({ value, cell }) => (cell.readOnly = value === 'A1')) });
    await type('x\n');
    expect(hot.getDataAtCell(0, 0)).to.equal('A1');
    expect(hot.getCell(0, 0)).to.have.class('htDimmed').and.to.have.attribute('aria-readonly', 'true');
    hot.setDataAtCell(0, 0, 'free');
    expect(hot.getCell(0, 0)).to.not.have.class('htDimmed');
    expect(hot.getCell(0, 0)).to.not.have.attribute('aria-readonly');
  });

  it('shows the className that it assigns in the same draw, in place of the last', () => {
    const hot = sheet({
      data: [[1]],
      renderer: drawing(({ value, cell }) => (cell.className = value < 0 ? 'loss' : 'gain')),
    });
    expect(hot.getCell(0, 0).className).to.equal('gain');
    hot.setDataAtCell(0, 0, -1);
    expect(hot.getCell(0, 0).className).to.equal('loss');
    expect([...hot.getCell(0, 0).part]).to.eql(['cell', 'loss']);
  });

  it('keeps its row in line when it assigns the class of that', () => {
    const hot = sheet({ renderer: drawing(({ td, value }) => value === 'A2' && (td.parentNode.className = 'late')) });
    const [above, own, below] = [0, 1, 2].map((row) => hot.getCell(row, 1).getBoundingClientRect());
    expect(hot.getCell(1, 1).parentNode).to.have.class('late');
    expect([own.left, own.top]).to.eql([above.left, (above.top + below.top) / 2]);
  });
});
