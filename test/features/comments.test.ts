import { expect } from '@open-wc/testing';
import { addToPage, createLoadedGrid, record, sheetOf, until } from '../support/grid.js';
import { click, moveMouse, press, type } from '../support/input.js';
import { choose, itemIn, rightClick } from '../support/menus.js';

const NOTE = { row: 1, col: 1, comment: { value: 'Check <b>this</b>' } };

async function commented(settings = {}) {
  const grid = await createLoadedGrid({
    data: sheetOf(6, 4),
    comments: { displayDelay: 0 },
    cell: [NOTE],
    ...settings,
  });
  const box = grid.querySelector('textarea.ht-comment');
  return { grid, hot: grid.hot, box, comments: grid.hot.getPlugin('comments'), shown: () => shownIn(box) };
}

const shownIn = (box) => (box.checkVisibility() ? box.value : undefined);
const isMarked = (hot, row, col) => hot.getCell(row, col).classList.contains('htCommentCell');

describe('comments', () => {
  beforeEach(() => moveMouse({ x: 790, y: 590 }));

  it('work from HTML alone, and tell assistive technology their text', async () => {
    const cell = `[{"row":0,"col":1,"comment":"Why?"}]`;
    const grid = addToPage(`<hot-grid comments data='[[1,2]]' cell='${cell}'></hot-grid>`);
    await grid.updateComplete;
    expect([isMarked(grid.hot, 0, 0), isMarked(grid.hot, 0, 1)]).to.eql([false, true]);
    expect(grid.hot.getCell(0, 1).getAttribute('aria-description')).to.equal('Why?');
  });

  it('show as text beside the cell under the pointer, and stay while it is on them', async () => {
    const { hot, box, shown } = await commented();
    await moveMouse(hot.getCell(1, 1));
    expect(await until(shown)).to.equal('Check <b>this</b>');
    await until(() => box.getBoundingClientRect().left >= hot.getCell(1, 1).getBoundingClientRect().right);
    await click(box);
    await moveMouse(hot.getCell(5, 0));
    await press('Escape');
    expect(shown()).to.equal(undefined);
    await moveMouse(hot.getCell(1, 1));
    await until(shown);
    await moveMouse(hot.getCell(5, 0));
    await until(() => !shown());
  });

  it('show for the active cell until Escape, a move or an edit', async () => {
    const { hot, shown } = await commented();
    hot.selectCell(0, 1);
    const seen = [];
    for (const key of ['ArrowDown', 'Escape', 'ArrowDown', 'ArrowUp', 'F2']) {
      await press(key);
      seen.push(Boolean(shown()));
    }
    expect(seen).to.eql([true, false, false, true, false]);
  });

  it('are written by keys, as one step to undo that leaves the value alone', async () => {
    const heard = [];
    const { grid, hot, comments } = await commented({ afterSetCellMeta: (...values) => heard.push(values) });
    const inputs = record(grid, 'input');
    hot.selectCell(3, 0);
    await press('Shift+F2');
    await type('One');
    await press('Enter');
    await type('two');
    await press('Control+Enter');
    expect(heard).to.eql([[3, 0, 'comment', { value: 'One\ntwo' }]]);
    expect([isMarked(hot, 3, 0), hot.getDataAtCell(3, 0), inputs]).to.eql([true, 'A4', []]);
    await press('Control+z');
    expect([comments.getCommentAtCell(3, 0), isMarked(hot, 3, 0)]).to.eql([undefined, false]);
    expect(hot.getCell(3, 0).hasAttribute('aria-description')).to.equal(false);
  });

  it('are saved by a click elsewhere, dropped by Escape, and removed when emptied', async () => {
    const { hot, box, comments } = await commented();
    comments.edit(1, 1);
    await type('!');
    await click(hot.getCell(5, 0));
    expect([comments.getCommentAtCell(1, 1), NOTE.comment.value]).to.eql(['Check <b>this</b>!', 'Check <b>this</b>']);
    comments.edit(1, 1);
    await type('?');
    await press('Escape');
    expect(comments.getCommentAtCell(1, 1)).to.equal('Check <b>this</b>!');
    comments.edit(1, 1);
    box.select();
    await press('Backspace', 'Tab');
    expect(hot.getCellMeta(1, 1).comment).to.equal(undefined);
  });

  it('follow their record, with what is being typed, also when a filter takes it away', async () => {
    const { hot, comments } = await commented({ filters: true });
    comments.edit(1, 1);
    await type('!');
    hot.alter('insert_row_above', 0, 2);
    await type('!');
    const filters = hot.getPlugin('filters');
    filters.addCondition(0, 'eq', ['A5']);
    filters.filter();
    filters.clearConditions();
    filters.filter();
    expect([comments.getCommentAtCell(1, 1), comments.getCommentAtCell(3, 1)]).to.eql([
      undefined,
      'Check <b>this</b>!!',
    ]);
  });

  it('have items in the context menu', async () => {
    const { hot, comments, box } = await commented({ contextMenu: true });
    await choose(await rightClick(hot, 4, 0), 'Add comment');
    await until(() => box.matches(':focus'));
    await type('New');
    await press('Tab');
    await choose(await rightClick(hot, 4, 0), 'Read-only comment');
    expect(hot.getCellMeta(4, 0).comment).to.eql({ value: 'New', readOnly: true });
    hot.selectCell(0, 0, 5, 3);
    await choose(await rightClick(hot, 0, 0), 'Delete comment');
    expect([comments.getCommentAtCell(1, 1), comments.getCommentAtCell(4, 0)]).to.eql([undefined, 'New']);
  });

  for (const settings of [{ comments: { readOnly: true } }, { disabled: true }]) {
    it(`cannot be changed by people under ${JSON.stringify(settings)}`, async () => {
      const { hot, comments } = await commented({ contextMenu: true, ...settings });
      comments.edit(1, 1);
      await type('!');
      await press('Tab');
      expect(comments.getCommentAtCell(1, 1)).to.equal(NOTE.comment.value);
      const menu = await rightClick(hot, 1, 1);
      expect(['Edit comment', 'Delete comment'].map((name) => itemIn(menu, name).ariaDisabled)).to.eql([
        'true',
        'true',
      ]);
    });
  }

  it('are set and removed by code, which the open box follows', async () => {
    const { hot, comments, shown } = await commented();
    expect(() => comments.getComment()).to.throw('setRange');
    comments.setRange({ from: { row: 2, col: 2 } });
    comments.setComment('First');
    expect([comments.show(), shown(), comments.showAtCell(9, 9)]).to.eql([true, 'First', false]);
    comments.setCommentAtCell(2, 2, 'Second');
    expect([shown(), comments.getComment(), isMarked(hot, 2, 2)]).to.eql(['Second', 'Second', true]);
    comments.removeComment();
    expect(isMarked(hot, 2, 2)).to.equal(false);
  });

  it('leave nothing behind when turned off', async () => {
    const { hot, box } = await commented();
    hot.updateSettings({ comments: false });
    expect([isMarked(hot, 1, 1), box.isConnected]).to.eql([false, false]);
  });
});
