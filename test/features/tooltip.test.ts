import { expect } from '@open-wc/testing';
import { announced, faultsIn } from '../support/accessibility.js';
import { addToPage, frames, shownText, until } from '../support/grid.js';
import { createHandsontable } from '../support/handsontable.js';
import { moveMouse, press } from '../support/input.js';
import { find, stockGrid } from '../support/tools.js';

const boxOf = (hot) => find(hot, '[part~=tooltip]');
const tipOf = (hot) => (boxOf(hot).offsetWidth ? shownText(boxOf(hot)).trim() : undefined);
const AWAY = { x: 760, y: 500 };

describe('a tooltip', () => {
  beforeEach(() => moveMouse(AWAY));

  it('is drawn by a template, stays under the pointer, and follows the value', async () => {
    const grid = addToPage(`
      <hot-grid data='[{"name":"Tea","note":"<b>Hot</b>"}]' style="width: 400px">
        <hot-column data="name"><template slot="tooltip">{{ value }}: {{ record.note }}</template></hot-column>
      </hot-grid>`);
    await grid.updateComplete;
    const { hot } = grid;
    await moveMouse(hot.getCell(0, 0));
    await until(() => tipOf(hot) === 'Tea: <b>Hot</b>');
    await frames();
    await moveMouse(boxOf(hot));
    expect(await faultsIn(hot)).to.eql([]);
    hot.setDataAtCell(0, 0, 'Mate');
    expect(tipOf(hot)).to.equal('Mate: <b>Hot</b>');
    await moveMouse(AWAY);
    await until(() => tipOf(hot) === undefined);
    expect(grid.querySelector('.ht-content')).to.equal(null);
  });

  it('shows for an active cell that is merged', async () => {
    const tooltip = (_hot, box, row) => (box.textContent = `About row ${row}`);
    const { hot } = await stockGrid({ tooltip, mergeCells: [{ row: 1, col: 0, rowspan: 2, colspan: 1 }] });
    hot.selectCell(1, 0);
    await until(() => tipOf(hot) === 'About row 1');
  });

  it('shows in a column of the constructor whose data comes later', async () => {
    const tooltip = (_hot, box) => (box.textContent = 'About it');
    const hot = createHandsontable({ data: [], columns: [{ data: 'name', tooltip }] });
    await hot.kit.features.ready;
    hot.loadData([{ name: 'Tea' }]);
    await moveMouse(hot.getCell(0, 0));
    await until(() => hot.kit.frame.querySelector('.ht-tooltip')?.textContent === 'About it');
  });

  it('shows only text that is cut off, when it is true', async () => {
    const long = 'A text that is far too long for its column';
    const { hot } = await stockGrid({ tooltip: true, columns: undefined, data: [[long, 'Short']] });
    await moveMouse(hot.getCell(0, 0));
    await until(() => tipOf(hot) === long);
    await moveMouse(hot.getCell(0, 1));
    await until(() => tipOf(hot) === undefined);
  });

  it('shows for the active cell, is read out, and gives way to Escape and to an editor', async () => {
    const tooltip = (_hot, box, row) => (box.textContent = `About row ${row}`);
    const { hot } = await stockGrid({ tooltip });
    hot.selectCell(1, 0);
    await until(() => tipOf(hot) === 'About row 1');
    expect(announced(hot)).to.equal('About row 1');
    await press('Escape');
    expect(tipOf(hot)).to.equal(undefined);
    await press('ArrowDown');
    await until(() => tipOf(hot) === 'About row 2');
    await press('Enter');
    expect(tipOf(hot)).to.equal(undefined);
  });
});
