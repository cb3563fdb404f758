import { expect } from '@open-wc/testing';
import { editorFactory } from 'hot-grid/editors';
import { draft, sheet } from '../support/editing.js';
import { addToPage, scrollerOf, sheetOf, until } from '../support/grid.js';
import { click, doubleClick, press, type, wheel } from '../support/input.js';

const panel = (height = 200) =>
  editorFactory({
    position: 'portal',
    init(editor) {
      editor.input = document.createElement('div');
      editor.input.innerHTML = `<input><div style="width: 260px; height: ${height}px"></div><button>Last</button>`;
      editor.input.lastChild.onclick = () => (editor.setValue('last'), editor.finishEditing());
    },
    getValue: ({ input }) => input.firstChild.value,
    setValue: ({ input }, value) => void (input.firstChild.value = value),
  });

async function open(parent, settings = {}, [row, col] = [0, 0]) {
  const hot = sheet({ editor: panel(), ...settings }, parent);
  await doubleClick(hot.getCell(row, col));
  const { container, input } = hot.getActiveEditor();
  const box = () => container.getBoundingClientRect();
  const isLevel = (side) => Math.abs(box()[side] - hot.getCell(row, col).getBoundingClientRect()[side]) <= 1;
  return { hot, container, box, isLevel, button: input.lastChild };
}

describe('a portal editor', () => {
  it("flips and shifts out of a clipped one-row grid in the window's corner", async () => {
    const corner = addToPage('<div style="position: fixed; right: 0; bottom: 10px; overflow: hidden"></div>');
    const { hot, box, isLevel, button } = await open(corner, { data: [['a']], width: 100, height: 40 });
    await until(() => isLevel('bottom') && box().right <= innerWidth);
    await click(button);
    expect(hot.getDataAtCell(0, 0)).to.equal('last');
  });

  it('scrolls when it is taller than the window', async () => {
    const { hot, button } = await open(document.body, { editor: panel(1500) });
    await wheel({ x: 100, y: 300 }, 0, 2000);
    await until(() => button.getBoundingClientRect().bottom <= innerHeight);
    await click(button);
    expect(hot.getDataAtCell(0, 0)).to.equal('last');
  });

  it('follows its cell through scrolling of the grid and the page, and a change of layout', async () => {
    const parent = addToPage('<div style="padding-top: 100px; height: 3000px"></div>');
    const { hot, isLevel } = await open(parent, { data: sheetOf(100, 4) }, [5, 1]);
    scrollerOf(hot).scrollTop = 50;
    await until(() => isLevel('top'));
    scrollTo(0, 60);
    await until(() => isLevel('top'));
    hot.updateSettings({ colWidths: 130 });
    await until(() => isLevel('left'));
  });

  it('is unseen while its cell is scrolled away, and keeps the draft', async () => {
    const { hot, container, isLevel } = await open(document.body, { data: sheetOf(500, 4) }, [1, 1]);
    scrollerOf(hot).scrollTop = 5000;
    await until(() => !container.checkVisibility({ opacityProperty: true }));
    await press('End', 'x');
    await until(() => container.checkVisibility({ opacityProperty: true }) && isLevel('top'));
    expect(draft(hot)).to.equal('B2x');
  });

  it('keeps the tokens', async () => {
    const { hot, container } = await open(document.body);
    hot.rootElement.style.setProperty('--ht-cell-editor-background-color', 'rgb(1, 2, 3)');
    expect(getComputedStyle(container).backgroundColor).to.equal('rgb(1, 2, 3)');
  });

  it('starts at the right of its cell in a right-to-left grid', async () => {
    const { isLevel } = await open(document.body, { layoutDirection: 'rtl' }, [1, 1]);
    await until(() => isLevel('right') && isLevel('top'));
  });

  it('lies on its cell under a scaled and translated ancestor', async () => {
    const parent = addToPage('<div style="transform: translate(70px, 40px) scale(0.7); transform-origin: 0 0"></div>');
    const { hot, isLevel, button } = await open(parent, {}, [2, 2]);
    await until(() => isLevel('top') && isLevel('left'));
    await click(button);
    expect(hot.getDataAtCell(2, 2)).to.equal('last');
  });

  it('is on top of a modal dialog and takes typing, and the first Escape closes only the editor', async () => {
    const dialog = addToPage('<dialog style="overflow: hidden"></dialog>');
    dialog.showModal();
    const { hot, button } = await open(dialog, { height: 60 });
    await press('End');
    await type('x');
    expect(draft(hot)).to.equal('A1x');
    await press('Escape');
    expect([draft(hot), dialog.open]).to.eql([undefined, true]);
    await press('Enter');
    await click(button);
    expect(hot.getDataAtCell(0, 0)).to.equal('last');
  });
});
