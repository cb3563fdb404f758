import type { CellValue, CellWrite, ChangeSource, Prop, RowData } from '../../api/data.js';
import { badValue, checkIndex } from '../../model/basics/errors.js';
import { writesForArea, type PopulateMethod } from '../../model/writing/populate.js';
import { sequence } from '../../model/basics/values.js';
import { ReadingMethods } from './reading.js';

export type Alteration =
  `insert_row${'_above' | '_below' | ''}` | `insert_col${'_start' | '_end' | ''}` | 'remove_row' | 'remove_col';
const ALTERATIONS: Alteration[] = [
  'insert_row_above',
  'insert_row_below',
  'insert_row',
  'remove_row',
  'insert_col_start',
  'insert_col_end',
  'insert_col',
  'remove_col',
];

type Entry<Column> = readonly [row: number, column: Column, value: CellValue];

/** The setters take one cell and a source, or a list of cells and a source. */
function entriesIn<Column>(values: unknown[]): [entries: Entry<Column>[], source: ChangeSource] {
  const [entries, source] = Array.isArray(values[0]) ? [values[0], values[1] ?? values[3]] : [[values], values[3]];
  for (const entry of entries) if (!Array.isArray(entry)) throw badValue('a change', entry, '[row, column, value]');
  return [entries as Entry<Column>[], (source as ChangeSource | undefined) ?? 'edit'];
}

/** Changing data. Writing past the end grows the table, where the settings allow it. */
export class WritingMethods extends ReadingMethods {
  /** Writes one cell, or a list of cells as one change. It writes to read-only cells too. */
  setDataAtCell(row: number, col: number, value: CellValue, source?: ChangeSource): void;
  setDataAtCell(changes: readonly Entry<number>[], source?: ChangeSource): void;
  setDataAtCell(...values: unknown[]): void {
    const { rows, cols } = this.kit;
    const [entries, source] = entriesIn<number>(values);
    const writes = entries.map(([row, col, value]) => ({
      sourceRow: rows.toSource(checkIndex('the row', row)),
      sourceCol: cols.toSource(checkIndex('the column', col)),
      value,
    }));
    this.kit.write(writes, source);
  }

  /** As `setDataAtCell`, by prop. The prop need not have a column. */
  setDataAtRowProp(row: number, prop: Prop, value: CellValue, source?: ChangeSource): void;
  setDataAtRowProp(changes: readonly Entry<Prop>[], source?: ChangeSource): void;
  setDataAtRowProp(...values: unknown[]): void {
    const [entries, source] = entriesIn<Prop>(values);
    this.kit.write(
      entries.map(([row, prop, value]) =>
        this.writeOf(this.kit.rows.toSource(checkIndex('the row', row)), prop, value),
      ),
      source,
    );
  }

  /** As `setDataAtRowProp`, by source row, and with the value stored as it is. In an object, a number is a source column. */
  setSourceDataAtCell(sourceRow: number, prop: Prop, value: CellValue, source?: ChangeSource): void;
  setSourceDataAtCell(changes: readonly Entry<Prop>[], source?: ChangeSource): void;
  setSourceDataAtCell(...values: unknown[]): void {
    const [entries, source] = entriesIn<Prop>(values);
    this.kit.write(
      entries.map(([row, prop, value]) => {
        const write = this.writeOf(checkIndex('the row', row), prop, value);
        const isColumn = write.sourceCol < 0 && typeof prop === 'number' && !Array.isArray(this.data[row]);
        return isColumn ? { ...write, sourceCol: prop } : write;
      }),
      source,
      { exact: true },
    );
  }

  /** Lays a table of values on the grid, skipping read-only cells. With an end, they repeat to fill the range. */
  populateFromArray(
    row: number,
    col: number,
    values: CellValue[][],
    endRow?: number | null,
    endCol?: number | null,
    source?: ChangeSource | null,
    method?: PopulateMethod | null,
  ): void {
    const area = { row: checkIndex('the row', row), col: checkIndex('the column', col), endRow, endCol };
    const writes = writesForArea(this.engine.sheet, area, values, method ?? 'overwrite');
    this.kit.write(writes, source ?? 'populateFromArray', { skipReadOnly: true });
  }

  /** Replaces the data, and forgets cell settings, row order and history. With `rowId` it keeps what it can. */
  loadData(data: readonly RowData[] | null, source?: ChangeSource): void {
    this.engine.loader.load(data, 'Load', source);
  }

  /** Replaces the data, and keeps selection, cell settings and an open edit with their records. */
  updateData(data: readonly RowData[] | null, source?: ChangeSource): void {
    const { loader, lateEcho } = this.engine;
    if (!Array.isArray(data) || !lateEcho.setAside(data, source)) loader.load(data, 'Update', source);
  }

  /**
   * Adds or removes rows or columns. Without `index` it works at the end, or for `insert_row_above` and
   * `insert_col_start` at the start. To remove several runs, give a list of `[index, amount]`.
   */
  alter(
    action: Alteration,
    index?: number | readonly (readonly [index: number, amount: number])[] | null,
    amount?: number | null,
    source?: ChangeSource,
    keepEmptyRows = false,
  ): void {
    if (!ALTERATIONS.includes(action)) throw badValue('the action', action, `one of ${ALTERATIONS.join(', ')}`);
    const { writer, sheet } = this.engine;
    const [structure, axis] = action.includes('row') ? [writer.rows, sheet.rows] : [writer.cols, sheet.cols];
    if (axis === sheet.cols && !sheet.canAlterColumns) {
      throw new Error(
        `hot-grid: ${action} needs records that are arrays, and no columns setting. Change columns instead.`,
      );
    }
    const count = checkIndex('the amount', amount ?? 1);

    sheet.step(() => {
      if (action.startsWith('insert')) {
        const at = index == null ? (/above|start/.test(action) ? 0 : -1) : checkIndex('the index', index);
        structure.insert(at, count, /below|end/.test(action) ? 'after' : 'before', source);
      } else {
        const runs = (Array.isArray(index) ? index : [[index ?? -count, count]]).map((run) => [
          checkIndex('the index', run?.[0], -Infinity),
          checkIndex('the amount', run[1] ?? 1),
        ]);
        const startOf = (first: number): number => (first < 0 ? Math.max(axis.count + first, 0) : first);
        structure.remove(
          runs.flatMap(([first, length]) => sequence(startOf(first), Math.min(length, axis.count))),
          source,
        );
      }
      if (!keepEmptyRows) writer.keepSpares();
    });
  }

  private writeOf(sourceRow: number, prop: Prop, value: CellValue): CellWrite {
    return { sourceRow, sourceCol: this.engine.sheet.columnOf(prop), prop, value };
  }
}
