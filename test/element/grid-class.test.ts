import { expect } from '@open-wc/testing';
import Handsontable from 'hot-grid/base';
import { addToPage, frames, record, textAt } from '../support/grid.js';
import { click, press, type } from '../support/input.js';

describe('<hot-grid> with a subclass of Grid', () => {
  it('has that class’s manners, and still raises events and submits its rows', async () => {
    const form = addToPage('<form><hot-grid light-dom name="rows"></hot-grid></form>');
    const element = Object.assign(form.firstChild, { gridClass: Handsontable, data: [{ item: 'Rope' }] });
    const changes = record(element, 'hot-change');
    const { hot } = element;
    expect(hot).to.be.instanceOf(Handsontable);
    expect([hot.hasColHeaders(), element.querySelectorAll('td').length]).to.eql([false, 1]);
    await click(hot.getCell(0, 0));
    await type('Tent');
    await press('Enter');
    expect(changes.map(({ source }) => source)).to.eql(['edit']);
    expect(new FormData(form).get('rows')).to.equal('[{"item":"Tent"}]');
  });

  it('starts with that class’s empty table', () => {
    const { hot } = Object.assign(addToPage('<hot-grid light-dom></hot-grid>'), { gridClass: Handsontable });
    expect([hot.countRows(), hot.countCols()]).to.eql([5, 5]);
  });

  it('takes the place of a grid that had started, with its settings and data', async () => {
    const element = addToPage('<hot-grid light-dom row-headers></hot-grid>');
    element.data = [['a']];
    await frames();
    const first = element.hot;
    element.gridClass = Handsontable;
    const { hot } = element;
    expect([first.isDestroyed, hot instanceof Handsontable]).to.eql([true, true]);
    expect([textAt(hot, 0, -1), textAt(hot, 0, 0), element.querySelectorAll('.ht-frame').length]).to.eql(['1', 'a', 1]);
  });
});
