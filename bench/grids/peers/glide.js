import { DataEditor, GridCellKind } from '@glideapps/glide-data-grid';
import '@glideapps/glide-data-grid/dist/index.css';
import { createElement, createRef } from 'react';
import { createRoot } from 'react-dom/client';

const [WIDTH, HEIGHT] = [100, 28];

/**
 * A canvas has no text to read, and reading its pixels would add to the time that is measured. So this notes each text
 * as Glide paints it. On a scroll Glide shifts the old pixels and paints only the new cells, whose place tells how far.
 */
function watchPainting() {
  // More rows and columns than the canvas holds, so that a slot is used again only once its cell is out of view.
  const SPAN = 32;
  const texts = new Array(SPAN * SPAN);
  const slotOf = (col, row) => (row % SPAN) * SPAN + (col % SPAN);
  let [left, top] = [0, 0];
  return {
    note({ cell, col, row, rect }) {
      texts[slotOf(col, row)] = cell.displayData;
      left = rect.x - col * WIDTH;
      top = rect.y - row * HEIGHT;
    },
    paintedAt: (x, y) => texts[slotOf(Math.floor((x - left) / WIDTH), Math.floor((y - top) / HEIGHT))] ?? '',
  };
}

/** The nearest thing to a `<b>` element. */
function paintBold({ ctx, cell, rect, theme }) {
  ctx.save();
  ctx.font = `bold 13px ${theme.fontFamily}`;
  ctx.fillStyle = theme.textDark;
  ctx.fillText(cell.displayData, rect.x + theme.cellHorizontalPadding, rect.y + rect.height / 2);
  ctx.restore();
}

export function show(host, { rows, keys }, cells) {
  const ref = createRef();
  const { note, paintedAt } = watchPainting();
  const props = {
    ref,
    width: 1200,
    height: 600,
    rowHeight: HEIGHT,
    headerHeight: HEIGHT,
    rows: rows.length,
    columns: keys.map((key) => ({ id: key, title: key, width: WIDTH })),
    getCellContent([col, row]) {
      const data = rows[row][keys[col]];
      const kind = col % 2 ? GridCellKind.Text : GridCellKind.Number;
      return { kind, data, displayData: String(data), allowOverlay: true };
    },
    onCellEdited: ([col, row], { data }) => (rows[row][keys[col]] = data),
    drawCell(painting, paintContent) {
      if (cells === 'bold') paintBold(painting);
      else paintContent();
      note(painting);
    },
  };
  createRoot(host).render(createElement(DataEditor, props));
  return {
    paintedAt,
    write(changes) {
      changes.forEach(([row, col, value]) => (rows[row][keys[col]] = value));
      ref.current.updateCells(changes.map(([row, col]) => ({ cell: [col, row] })));
    },
  };
}
