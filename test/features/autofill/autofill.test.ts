import { expect } from '@open-wc/testing';
import { createGrid, sheetOf } from '../../support/grid.js';
import { doubleClick, drag, press } from '../../support/input.js';

const handleOf = (hot) => hot.kit.frame.querySelector('.ht-fill-handle');

function filled(seeds, amount, settings = {}) {
  const { hot } = createGrid({ data: [...seeds, ...Array(amount).fill(null)].map((value) => [value]), ...settings });
  hot.selectCell(0, 0, seeds.length - 1, 0);
  hot.getPlugin('autofill').fillTo(seeds.length + amount - 1, 0);
  return hot.getDataAtCol(0).slice(seeds.length);
}

describe('the fill handle', () => {
  it('fills down, up and sideways by dragging, and selects the result', async () => {
    const { hot } = createGrid({
      data: [
        [0, 0],
        [10, 0],
        [20, 0],
        [0, 0],
      ],
      colWidths: 80,
    });
    hot.selectCell(1, 0, 2, 0);
    await drag(handleOf(hot), hot.getCell(3, 0));
    await drag(handleOf(hot), hot.getCell(0, 0));
    await drag(handleOf(hot), hot.getCell(3, 1));
    expect([hot.getData(), hot.getSelected()]).to.eql([
      [
        [0, 0],
        [10, 10],
        [20, 20],
        [30, 30],
      ],
      [[0, 0, 3, 1]],
    ]);
  });

  it('is cancelled by Escape, and keeps to the one direction that it is given', async () => {
    const { hot } = createGrid({ data: sheetOf(3, 3), colWidths: 80, fillHandle: 'vertical' });
    hot.selectCell(0, 0);
    await drag(handleOf(hot), hot.getCell(2, 0), () => press('Escape'));
    await drag(handleOf(hot), hot.getCell(0, 2));
    expect(hot.getData()).to.eql(sheetOf(3, 3));
  });

  it('fills as far as the neighbouring column on a double click', async () => {
    const { hot } = createGrid({
      data: [
        ['a', 1],
        ['b', 2],
        ['c', null],
        [null, null],
      ],
      colWidths: 80,
    });
    hot.selectCell(0, 1, 1, 1);
    await doubleClick(handleOf(hot));
    expect(hot.getDataAtCol(1)).to.eql([1, 2, 3, null]);
  });

  it('fills by keys: down, right and as a series', async () => {
    const { hot } = createGrid({
      data: [
        [1, 'x', null],
        [3, null, null],
        [null, null, null],
      ],
    });
    hot.selectCell(0, 0, 2, 0);
    await press('Control+e');
    hot.selectCell(0, 1, 0, 2);
    await press('Control+r', 'Shift+ArrowDown', 'Control+d');
    expect(hot.getData()).to.eql([
      [1, 'x', 'x'],
      [3, 'x', 'x'],
      [5, null, null],
    ]);
  });

  it('goes on with evenly spaced numbers and numbered text, and repeats all else', () => {
    expect(filled([0.1, 0.2], 2)).to.eql([0.3, 0.4]);
    expect(filled([7], 2)).to.eql([7, 7]);
    expect(filled([1, 2, 4], 4)).to.eql([1, 2, 4, 1]);
    expect(filled(['Lot 08', 'Lot 09'], 2)).to.eql(['Lot 10', 'Lot 11']);
    expect(filled(['a', 'b'], 3)).to.eql(['a', 'b', 'a']);
  });

  it('goes on with dates by days, weeks and months, and with times', () => {
    const date = { type: 'date' };
    expect(filled(['2024-02-28'], 2, date)).to.eql(['2024-02-29', '2024-03-01']);
    expect(filled(['2024-03-24', '2024-03-31'], 1, date)).to.eql(['2024-04-07']);
    expect(filled(['2023-12-31', '2024-01-31'], 2, date)).to.eql(['2024-02-29', '2024-03-31']);
    expect(filled(['15/11/2024', '15/12/2024'], 1, { ...date, dateFormat: 'DD/MM/YYYY' })).to.eql(['15/01/2025']);
    expect(filled(['09:00', '09:30'], 1, { type: 'time', timeFormat: 'HH:mm' })).to.eql(['10:00']);
  });

  it('lets a hook stop a fill or give its values', () => {
    expect(filled([1], 1, { beforeAutofill: () => false })).to.eql([null]);
    expect(filled([1], 2, { beforeAutofill: () => [['x']] })).to.eql(['x', 'x']);
  });
});
