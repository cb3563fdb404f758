// Compares what a grid shows with what its model holds.
import { expect } from '@open-wc/testing';
import { windowOf } from '../support/geometry.js';
import { frames, shownText } from '../support/grid.js';

const near = (actual, expected, what) => expect(actual, what).to.be.closeTo(expected, 1.01);

function expectCell(hot, td, row, col, textFor) {
  const where = `cell ${row}, ${col}`;
  const cell = hot.getCellMeta(row, col);
  const isSelected = (hot.getSelectedRange() ?? []).some((range) => range.includes({ row, col }));
  const value = hot.getDataAtCell(row, col);
  expect(hot.getCell(row, col) === td, `${where} is the one that getCell gives`).to.equal(true);
  expect(hot.kit.cols.isHidden(col), `${where} is hidden`).to.equal(false);
  expect(td.ariaSelected === 'true', `${where} is selected`).to.equal(isSelected);
  expect(td.classList.contains('htInvalid'), `${where} is invalid`).to.equal(cell.valid === false);
  expect(td.classList.contains('current'), `${where} is active`).to.equal(
    hot.getSelectedRangeLast()?.highlight.isEqual({ row, col }) ?? false,
  );
  const box = td.querySelector('input[type=checkbox]');
  if (box) expect(box.checked, `${where} is ticked`).to.equal(value === true || value === 'true');
  const text = textFor(value, cell);
  if (text !== undefined && !hot.kit.isEditing) expect(shownText(td).trim(), where).to.equal(text.trim());
}

function expectSelectionInTable(hot) {
  for (const { from, to } of hot.getSelectedRange() ?? []) {
    expect(Math.max(from.row, to.row), 'the last selected row').to.be.below(hot.countRows());
    expect(Math.max(from.col, to.col), 'the last selected column').to.be.below(hot.countCols());
  }
}

/** `textFor(value, cellProperties)` gives the text that a cell must show, or nothing if any will do. */
export function expectScreenToEqualModel(hot, textFor) {
  const [head, ...lines] = hot.kit.frame.querySelectorAll('tr');
  const rowOf = (tr) => Number(tr.ariaRowIndex) - 2;
  const colOf = (cell) => Number(cell.ariaColIndex) - 2;
  const headers = new Map([...head.children].slice(1).map((th) => [colOf(th), th]));
  const rows = lines.map(rowOf);
  expect(rows, 'the rows').to.eql([...new Set(rows)].filter((row) => row < hot.countRows()).sort((a, b) => a - b));
  for (const [col, th] of headers) expect(shownText(th), `header ${col}`).to.contain(hot.getColHeader(col));

  const { fixedRowsTop = 0 } = hot.getSettings();
  lines.forEach((tr, index) => {
    const row = rows[index];
    const { top, height } = tr.getBoundingClientRect();
    if (rows[index - 1] === row - 1 && row !== fixedRowsTop)
      near(top, lines[index - 1].getBoundingClientRect().bottom, `the top of row ${row}`);
    expect(shownText(tr.firstElementChild), 'a row header').to.equal(String(row + 1));
    for (const td of tr.querySelectorAll('td')) {
      const [col, box] = [colOf(td), td.getBoundingClientRect()];
      expectCell(hot, td, row, col, textFor);
      near(box.height, height, `the height of cell ${row}, ${col}`);
      if (headers.has(col)) near(box.left, headers.get(col).getBoundingClientRect().left, `the side of ${row}, ${col}`);
    }
  });

  // Down from the header, each pixel of the window is in some row, until the last row.
  let reached = head.getBoundingClientRect().bottom;
  for (const tr of lines) {
    const { top, bottom } = tr.getBoundingClientRect();
    if (top > reached + 1) break;
    reached = rowOf(tr) === hot.countRows() - 1 ? Infinity : Math.max(reached, bottom);
  }
  if (hot.countRows()) expect(reached, 'the end of the drawn rows').to.be.at.least(windowOf(hot).bottom - 1);

  expectSelectionInTable(hot);
  const editor = hot.getActiveEditor();
  if (editor?.isOpened()) {
    const box = hot.rootElement.querySelector('.ht_editor_visible:not(.ht-in-portal,.ht-grows-up)');
    const cell = hot.getCell(editor.row, editor.col).getBoundingClientRect();
    const side = hot.isRtl() ? 'right' : 'left';
    if (box)
      for (const edge of ['top', side]) near(box.getBoundingClientRect()[edge], cell[edge], `the editor's ${edge}`);
    expect({ ...hot.getSelectedRangeLast()?.highlight }, 'the edited cell').to.eql({
      row: editor.row,
      col: editor.col,
    });
  }
}

/** The same for any grid. Of spans, and of rows that are no records, it checks only that they are drawn. */
export function expectCellsToEqualModel(hot, textFor) {
  const { rows, cols, spans, records } = hot.kit;
  const cells = hot.kit.drawnCells().filter(({ row, col }) => row >= 0 && col >= 0);
  for (const { row, col, element } of cells) {
    if (spans.at(row, col) || rows.isAdded(row) || records.isMissing(rows.toSource(row))) continue;
    expect(rows.has(row) && !rows.isHidden(row), `row ${row} is to be shown`).to.equal(true);
    expectCell(hot, element, row, col, textFor);
    const [box, header] = [element.getBoundingClientRect(), hot.getCell(-1, col)?.getBoundingClientRect()];
    near(box.height, element.parentNode.getBoundingClientRect().height, `the height of cell ${row}, ${col}`);
    if (header?.width < box.width + 1) near(box.left, header.left, `the side of ${row}, ${col}`);
  }
  const [top, start] = [hot.getFirstPartiallyVisibleRow(), hot.getFirstPartiallyVisibleColumn()];
  if (top >= 0 && start >= 0) {
    for (const row of rows.shownBetween(top, hot.getLastPartiallyVisibleRow())) {
      for (const col of cols.shownBetween(start, hot.getLastPartiallyVisibleColumn()))
        expect(Boolean(hot.getCell(row, col)), `cell ${row}, ${col} is drawn`).to.equal(true);
    }
  }
  expectSelectionInTable(hot);
}

/** Scrolling and measuring take a few frames, so only a difference that stays is a fault. */
export async function expectToSettle(check) {
  for (let tries = 10; ; tries--) {
    await frames(1);
    try {
      return check();
    } catch (error) {
      if (!tries) throw error;
    }
  }
}
