import { expect } from '@open-wc/testing';
import { createGrid, record, sheetOf } from '../../support/grid.js';
import { choose, menusOf, namesIn, rightClick } from '../../support/menus.js';

const gridWith = (settings) =>
  createGrid({ data: sheetOf(3, 3), colHeaders: true, contextMenu: true, ...settings }).hot;
const run = (hot, key) => hot.getPlugin('contextMenu').executeCommand(key);

describe('menu items', () => {
  it('come from the settings, as text, and their callbacks get the key and the selection', async () => {
    const heard = [];
    const callback = (key, [{ start, end }], event) => heard.push([key, start.row, end.col, event.type]);
    const items = {
      first: '---------',
      row_above: { name: 'Add' },
      gone: { name: 'Gone', hidden: () => true },
      one: '---------',
      two: { name: '---------' },
      off: { name: 'Off', disabled: true, callback },
      own: { name: () => '<b>Own</b>', callback },
    };
    const hot = gridWith({ contextMenu: { items, callback } });
    hot.selectCell(2, 2, 1, 0);
    const menu = await rightClick(hot, 1, 1);
    expect(namesIn(menu)).to.eql(['Add', '-', 'Off', '<b>Own</b>']);
    await choose(menu, 'Off');
    await choose(menu, '<b>Own</b>');
    expect(heard).to.eql([
      ['own', 1, 2, 'click'],
      ['own', 1, 2, 'click'],
    ]);
    expect(menusOf(hot)).to.eql([]);
  });

  it('are there only where allowed, and speak the language of the phrases', async () => {
    const settings = { data: [{ a: 1 }], allowRemoveRow: false, undo: false, undoRedo: false, copyPaste: false };
    const hot = gridWith({ ...settings, phrases: { 'Read only': 'Nur lesen' } });
    expect(namesIn(await rightClick(hot, 0, 0))).to.eql([
      'Insert row above',
      'Insert row below',
      '-',
      'Nur lesen',
      'Alignment',
    ]);
    await run(hot, 'remove_row');
    expect(hot.countRows()).to.equal(1);
  });

  it('insert on the side that they name in a right-to-left grid, and into an empty table', async () => {
    const hot = gridWith({ layoutDirection: 'rtl' });
    hot.selectCell(0, 0, 2, 0);
    await run(hot, 'col_left');
    expect(hot.getDataAtRow(0)).to.eql(['A1', null, 'B1', 'C1']);
    await run(hot, 'remove_row');
    await choose(await rightClick(hot, -1, 0), 'Insert row below');
    expect(hot.countRows()).to.equal(1);
  });

  it('set read-only and alignment, which undo also under a filter', async () => {
    const hot = gridWith({ className: 'own' });
    hot.selectCell(0, 0, 1, 0);
    for (const key of ['make_read_only', 'alignment:left', 'alignment:top', 'alignment:right', 'clear_column'])
      await run(hot, key);
    expect([hot.getCellMeta(1, 0).className, hot.getDataAtCol(0)]).to.eql(['own htTop htRight', ['A1', 'A2', null]]);
    hot.batch(() => hot.kit.rows.setExcluded(Uint8Array.of(0, 1, 0)));
    for (let step = 0; step < 5; step++) await run(hot, 'undo');
    hot.batch(() => hot.kit.rows.setExcluded(null));
    expect([hot.getCellMeta(1, 0).className, Boolean(hot.getCellMeta(1, 0).readOnly)]).to.eql(['own', false]);
  });

  it('cut, move and fit', async () => {
    const hot = gridWith({ manualColumnMove: true, manualColumnResize: [200] });
    await choose(await rightClick(hot, 0, 0), 'Cut');
    await run(hot, 'move:right');
    await run(hot, 'fit_columns');
    expect([hot.getDataAtRow(0), hot.getColWidth(1)]).to.eql([['B1', null, 'C1'], 50]);
  });

  it('report an unknown key, and a callback that throws, and the rest works', async () => {
    const failing = { name: 'Fail', callback: () => JSON.parse('{') };
    const hot = gridWith({ contextMenu: ['row_abov', failing] });
    const errors = record(hot.rootElement, 'hot-error');
    await choose(await rightClick(hot, 0, 0), 'Fail');
    expect(errors[0].error.message).to.match(/row_above.*"row_abov"/);
    expect(errors[1].error).to.be.instanceOf(SyntaxError);
  });
});

describe('an open menu, when new data comes', () => {
  const columnSorting = { initialConfig: { column: 0, sortOrder: 'desc' } };

  it('stays while its record keeps its place, and acts on that', async () => {
    const hot = gridWith({ rowId: 0, columnSorting });
    const menu = await rightClick(hot, 0, 0);
    hot.updateData([['A0'], ...sheetOf(3, 3)]);
    await choose(menu, 'Remove row');
    expect(hot.getDataAtCol(0)).to.eql(['A2', 'A1', 'A0']);
  });

  it('closes once another record is in that place', async () => {
    const hot = gridWith({ rowId: 0, columnSorting });
    await rightClick(hot, 0, 0);
    hot.updateData(sheetOf(4, 3));
    expect([menusOf(hot), hot.isListening()]).to.eql([[], true]);
  });
});
