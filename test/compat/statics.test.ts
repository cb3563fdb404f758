import { expect } from '@open-wc/testing';
import Main, { NumericCellType, numericRenderer, numericValidator, TextEditor, textRenderer } from 'hot-grid';
import Handsontable from 'hot-grid/base';
import { afterTest, sheetOf, textAt } from '../support/grid.js';
import { createHandsontable } from '../support/handsontable.js';
import { drag, type } from '../support/input.js';

const { cellTypes, dom, editors, helper, hooks, renderers, validators } = Handsontable;

describe('the Handsontable constructor', () => {
  it('is the default export of hot-grid too', () => {
    expect(Main).to.equal(Handsontable);
    expect(createHandsontable()).to.be.instanceOf(Handsontable.Core);
  });

  it('has the built-ins by their old names', () => {
    expect(renderers.NumericRenderer).to.equal(numericRenderer);
    expect(editors.TextEditor).to.equal(TextEditor);
    expect(validators.NumericValidator).to.equal(numericValidator);
    expect(cellTypes.numeric).to.equal(NumericCellType);
    expect(renderers.UnknownRenderer).to.be.undefined;
  });

  it('has them straight on the constructor too', () => {
    expect(Handsontable.NumericRenderer).to.equal(numericRenderer);
    expect(Handsontable.NumericValidator).to.equal(numericValidator);
    expect(Handsontable.NumericCell).to.equal(NumericCellType);
    expect(Handsontable.TextEditor).to.equal(TextEditor);
    expect(Handsontable.HtmlRenderer).to.equal(renderers.getRenderer('html'));
    expect(Handsontable.Dom).to.equal(dom);
  });

  it('registers a cell type that is assigned', () => {
    cellTypes.assigned = { renderer: (_, td) => (td.textContent = 'mine') };
    expect(textAt(createHandsontable({ type: 'assigned' }), 0, 0)).to.equal('mine');
  });

  it('has the helpers for lists, objects, keys and ancestors', () => {
    const visited = [];
    helper.rangeEach(1, (index) => visited.push(index));
    helper.rangeEach(5, 9, (index) => visited.push(index) < 4);
    helper.arrayEach(new Set('abc'), (letter) => visited.push(letter) && letter !== 'b');
    expect(visited).to.eql([0, 1, 5, 6, 'a', 'b']);
    expect([{}, [], null].map(helper.isObject)).to.eql([true, false, false]);
    expect([9, 13, 65].map((code) => helper.isKey(code, 'ENTER|TAB'))).to.eql([true, true, false]);
    expect([65, 32, 13, 91].map(helper.isPrintableChar)).to.eql([true, true, false, false]);

    const hot = createHandsontable();
    const td = hot.getCell(0, 0);
    expect(dom.closest(td, ['TR']) === td.parentNode).to.equal(true);
    expect(dom.closest(td, ['BODY'], hot.rootElement)).to.equal(null);
    expect([hot.rootElement, '.handsontable', td].map((one) => dom.isChildOf(td, one))).to.eql([true, true, false]);
  });

  it('lets a renderer that takes over an alias call the original', () => {
    afterTest(() => renderers.registerRenderer('text', textRenderer));
    renderers.registerRenderer('text', function (...values) {
      renderers.TextRenderer.apply(this, values);
      values[1].append('!');
    });
    expect(textAt(createHandsontable({ data: [['a']] }), 0, 0)).to.equal('a!');
  });

  it('takes an editor by assignment, made from a prototype', async () => {
    afterTest(() => delete editors.LoudEditor);
    editors.LoudEditor = editors.TextEditor.prototype.extend();
    editors.LoudEditor.prototype.getValue = function () {
      return this.TEXTAREA.value.toUpperCase();
    };
    const hot = createHandsontable({ editor: Handsontable.editors.LoudEditor });
    hot.selectCell(0, 0);
    await type('hey\n');
    expect(hot.getDataAtCell(0, 0)).to.equal('HEY');
  });

  it('runs a global hook for every grid, and one with a grid for that alone', () => {
    const heard = [];
    function listener() {
      heard.push(this);
    }
    hooks.add('afterInit', listener);
    const grids = [createHandsontable(), createHandsontable()];
    hooks.remove('afterInit', listener);
    hooks.once('afterChange', listener, grids[1]);
    for (const hot of [...grids, ...grids, createHandsontable()]) hot.setDataAtCell(0, 0, 1);
    expect(heard.map((hot) => grids.indexOf(hot))).to.eql([0, 1, 1]);
  });

  it('takes a hook that was registered as a setting, whatever its name', () => {
    hooks.register('saved');
    afterTest(() => hooks.deregister('saved'));
    const hot = createHandsontable({ saved: [(count) => count + 1] });
    expect(hot.runHooks('saved', 1)).to.equal(2);
    hot.updateSettings({ saved: (count) => count * 10 });
    expect(hot.runHooks('saved', 1)).to.equal(10);
  });

  it('tells whether the mouse is down', async () => {
    const hot = createHandsontable({ data: sheetOf(3, 3) });
    await drag(hot.getCell(0, 0), hot.getCell(1, 1), async () => expect(hot.view.isMouseDown()).to.be.true);
    expect(hot.view.isMouseDown()).to.be.false;
  });

  it('has the helpers of custom cells', () => {
    const { ENTER, F2, A, SPACE } = helper.KEY_CODES;
    expect([ENTER, F2, A, SPACE].map(helper.isFunctionKey)).to.eql([true, true, false, false]);
    expect([null, 0].map(helper.stringify)).to.eql(['', '0']);
    expect(['Mozilla/5.0 (iPhone) Mobile/15E148', 'Mozilla/5.0 (X11)'].map(helper.isMobileBrowser)).to.eql([
      true,
      false,
    ]);
    expect(helper.spreadsheetColumnIndex(helper.spreadsheetColumnLabel(730))).to.equal(730);

    const element = document.createElement('p');
    dom.addClass(element, ['a b', '', 'c']);
    dom.removeClass(element, 'b');
    dom.fastInnerHTML(element, '<i onclick="x">a</i>');
    expect(element.outerHTML).to.equal('<p class="a c"><i>a</i></p>');
    dom.empty(element);
    expect(element.firstChild).to.be.null;
  });
});
