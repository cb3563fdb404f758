import { expect } from '@open-wc/testing';
import { createGrid, frames, sheetOf } from '../support/grid.js';
import { click, drag, moveMouse } from '../support/input.js';
import { menusOf, rightClick } from '../support/menus.js';

function listening(names, settings = {}) {
  const heard = [];
  const { hot } = createGrid({ data: sheetOf(5, 3), ...settings });
  for (const name of names) hot.addHook(name, (_, { row, col }) => void heard.push(`${name} ${row},${col}`));
  return { hot, heard };
}

describe('the mouse hooks of cells', () => {
  beforeEach(() => moveMouse({ x: 790, y: 590 }));

  it('run in pairs', async () => {
    const names = ['Over', 'Up', 'Out'].flatMap((kind) => [`beforeOnCellMouse${kind}`, `afterOnCellMouse${kind}`]);
    const { hot, heard } = listening(names);
    await click(hot.getCell(1, 2));
    await moveMouse({ x: 790, y: 590 });
    expect(heard).to.eql(names.map((name) => `${name} 1,2`));
  });

  it('can keep a dragged selection out of cells', async () => {
    const { hot, heard } = listening(['afterOnCellMouseOver'], { beforeOnCellMouseOver: (_, { row }) => row < 3 });
    await drag(hot.getCell(0, 0), hot.getCell(2, 0), () => moveMouse(hot.getCell(4, 0)));
    expect(hot.getSelected()).to.eql([[0, 0, 2, 0]]);
    expect(heard).not.to.include('afterOnCellMouseOver 4,0');
  });

  it('can keep the context menu closed', async () => {
    const beforeOnCellContextMenu = (event, { row }) => row > 0 || (event.preventDefault(), false);
    const { hot, heard } = listening(['afterOnCellContextMenu'], { contextMenu: true, beforeOnCellContextMenu });
    await click(hot.getCell(0, 0), { button: 'right' });
    await frames(3);
    expect(menusOf(hot)).to.eql([]);
    await rightClick(hot, 1, 0);
    expect(heard).to.eql(['afterOnCellContextMenu 1,0']);
  });
});
