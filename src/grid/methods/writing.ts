// Turns the arguments of the grid's setters into writes.
import type { CellValue, CellWrite, ChangeSource, Prop } from '../../api/data.js';
import { badValue, checkIndex } from '../../model/basics/errors.js';
import type { Sheet } from '../../model/sheet.js';

type Request = [writes: CellWrite[], source: ChangeSource];
export type Entry<Column> = readonly [row: number, column: Column, value: CellValue];

/** The setters take one cell and a source, or a list of cells and a source. */
function entriesIn<Column>(values: unknown[]): [entries: Entry<Column>[], source: ChangeSource] {
  const [entries, source] = Array.isArray(values[0]) ? [values[0], values[1] ?? values[3]] : [[values], values[3]];
  for (const entry of entries) if (!Array.isArray(entry)) throw badValue('a change', entry, '[row, column, value]');
  return [entries as Entry<Column>[], (source as ChangeSource | undefined) ?? 'edit'];
}

function writeOf(sheet: Sheet, sourceRow: number, prop: Prop, value: CellValue): CellWrite {
  return { sourceRow, sourceCol: sheet.columnOf(prop), prop, value };
}

export function byCell({ rows, cols }: Sheet, values: unknown[]): Request {
  const [entries, source] = entriesIn<number>(values);
  const writes = entries.map(([row, col, value]) => ({
    sourceRow: rows.toSource(checkIndex('the row', row)),
    sourceCol: cols.toSource(checkIndex('the column', col)),
    value,
  }));
  return [writes, source];
}

export function byProp(sheet: Sheet, values: unknown[]): Request {
  const [entries, source] = entriesIn<Prop>(values);
  const writes = entries.map(([row, prop, value]) =>
    writeOf(sheet, sheet.rows.toSource(checkIndex('the row', row)), prop, value),
  );
  return [writes, source];
}

export function bySourceRow(sheet: Sheet, values: unknown[]): Request {
  const [entries, source] = entriesIn<Prop>(values);
  const writes = entries.map(([row, prop, value]) => {
    const write = writeOf(sheet, checkIndex('the row', row), prop, value);
    const isColumn = write.sourceCol < 0 && typeof prop === 'number' && !Array.isArray(sheet.record(row));
    return isColumn ? { ...write, sourceCol: prop } : write;
  });
  return [writes, source];
}
