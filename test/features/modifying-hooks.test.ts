import { expect } from '@open-wc/testing';
import { readClipboard } from '../support/clipboard.js';
import { createGrid, sheetOf, textAt } from '../support/grid.js';
import { doubleClick, press } from '../support/input.js';

const paste = (hot, text, ...range) => (hot.selectCell(...range), hot.getPlugin('copyPaste').paste(text));

describe('skipping on paste', () => {
  it('goes on in the next row and column', () => {
    const columns = [{}, { skipColumnOnPaste: true }, {}];
    const { hot } = createGrid({ data: sheetOf(3, 3), columns, cells: (row) => ({ skipRowOnPaste: row === 1 }) });
    paste(hot, 'a\tb\nc\td', 0, 0);
    expect(hot.getData().map((row) => row.join())).to.eql(['a,B1,b', 'A2,B2,C2', 'c,B3,d']);
  });

  it('writes nothing where every row is skipped', () => {
    const { hot } = createGrid({ data: sheetOf(2, 1), skipRowOnPaste: true });
    paste(hot, 'a\nb', 0, 0);
    expect(hot.getData()).to.eql(sheetOf(2, 1));
  });
});

describe('a hook that modifies', () => {
  it('what is copied', async () => {
    const modifyCopyableRange = (ranges) => ranges.map((range) => ({ ...range, startCol: 0, endCol: 2 }));
    createGrid({ data: sheetOf(3, 3), modifyCopyableRange }).hot.selectCell(1, 1);
    await press('Control+c');
    expect((await readClipboard()).text.trim()).to.equal('A2\tB2\tC2');
  });

  it('how far a fill reaches, either way', () => {
    const modifyAutofillRange = ([row, col, lastRow, lastCol]) => [
      Math.max(row, 1),
      col,
      Math.min(lastRow, 3),
      lastCol,
    ];
    const { hot } = createGrid({ data: [[''], [''], ['x'], [''], ['']], modifyAutofillRange });
    for (const row of [4, 0]) {
      hot.selectCell(2, 0);
      hot.getPlugin('autofill').fillTo(row, 0);
    }
    expect(hot.getDataAtCol(0)).to.eql(['', 'x', 'x', 'x', '']);
  });

  it('the value that is drawn, and not the data', () => {
    const { hot } = createGrid({
      data: sheetOf(1, 2),
      beforeValueRender: (value, { col }) => (col ? `(${value})` : undefined),
    });
    expect([textAt(hot, 0, 0), textAt(hot, 0, 1), hot.getDataAtCell(0, 1)]).to.eql(['A1', '(B1)', 'B1']);
  });

  it('the width of a stretched column, and leaves the rest to the others', () => {
    const beforeStretchingColumnWidth = (width, col) => (col ? width : 60);
    const { hot } = createGrid({ data: sheetOf(1, 3), colWidths: 50, stretchH: 'all', beforeStretchingColumnWidth });
    expect([0, 1, 2].map((col) => hot.getColWidth(col))).to.eql([60, 269, 269]);
  });
});

describe('a hook that tells', () => {
  it('of presses on the fill handle', async () => {
    const heard = [];
    const hear = ({ type }) => void heard.push(type);
    const { hot } = createGrid({
      data: sheetOf(3, 3),
      afterOnCellCornerMouseDown: hear,
      afterOnCellCornerDblClick: hear,
    });
    hot.selectCell(1, 1);
    await doubleClick(hot.kit.frame.querySelector('.ht-fill-handle'));
    expect(heard).to.eql(['mousedown', 'mousedown', 'dblclick']);
  });

  it('of an alignment, which it can stop', async () => {
    const heard = [];
    const beforeCellAlignment = (before, [range], ...rest) => heard.push([before[1][1], range.from.row, ...rest]) > 1;
    const { hot } = createGrid({ data: sheetOf(2, 2), className: 'mine', contextMenu: true, beforeCellAlignment });
    hot.selectCell(1, 1);
    for (const key of ['alignment:right', 'alignment:top']) await hot.getPlugin('contextMenu').executeCommand(key);
    expect(heard).to.eql([
      ['mine', 1, 'horizontal', 'htRight'],
      ['mine', 1, 'vertical', 'htTop'],
    ]);
    expect(hot.getCellMeta(1, 1).className).to.equal('mine htTop');
  });
});
