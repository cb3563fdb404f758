// The first step of a write: which cells take a value, and what their parsers make of it.
import type { CellValue, Prop, WriteOptions } from '../../api/data.js';
import type { CellProperties } from '../../api/settings.js';
import { createField, type Field } from '../records/field.js';
import type { Sheet } from '../sheet.js';
import type { Write } from './change-action.js';
import type { Change } from './change-set.js';
import type { ColumnStructure, RowStructure } from './structure.js';
import { needsValidation } from './validation.js';

/** What a write finds out once for each column. */
interface Target {
  field: Field;
  isComputed: boolean;
  isPastLimit: boolean;
  /** The column's settings, if they will do for each cell that has none of its own. That saves an object for each. */
  shared: CellProperties | undefined;
}

const growsTo = (allowed: boolean, most: number, count: number): number => (allowed ? Math.max(most, count) : count);

/** A mark must not outlive its value, even if its validator is gone. */
const needsVerdict = (cell: CellProperties): boolean => needsValidation(cell) || cell.valid === false;

/** A built-in parser says so if it never asks where its cell is. */
const ignoresPlace = (parser: unknown): boolean => !parser || (parser as { ignoresPlace?: true }).ignoresPlace === true;

function targetAt(sheet: Sheet, sourceCol: number): Target {
  const { settings, hooks, source } = sheet;
  const column = sheet.columnProperties(sourceCol);
  const mayDiffer = settings.cells || hooks.has('afterGetCellMeta') || settings.disabled || !source.write;
  return {
    field: sheet.column(sourceCol).field,
    isComputed: sheet.reader.isReplaced(sourceCol),
    isPastLimit: sheet.cols.toVisual(sourceCol) >= settings.maxCols,
    shared: !mayDiffer && !column.valueSetter && ignoresPlace(column.valueParser) ? column : undefined,
  };
}

function valueToWrite(value: CellValue, cell: CellProperties, isParsed = false): CellValue {
  const parsed = cell.valueParser && !isParsed ? cell.valueParser(value, cell) : value;
  return cell.valueSetter ? cell.valueSetter(parsed, cell.visualRow, cell.visualCol, cell) : parsed;
}

/** `judged` is the change whose validator is running, if one is. */
export function prepareChanges(
  sheet: Sheet,
  structure: { rows: RowStructure; cols: ColumnStructure },
  writes: Iterable<Write>,
  { skipReadOnly, exact }: WriteOptions,
  judged: Change | undefined,
): Change[] {
  const { settings, rows, cols, cascade } = sheet;
  const rowEnd = growsTo(settings.allowInsertRow, settings.maxRows, rows.sourceCount);
  const colEnd = growsTo(settings.allowInsertColumn && sheet.canAlterColumns, settings.maxCols, cols.sourceCount);
  const targets: Target[] = [];
  const changes: Change[] = [];

  for (const { sourceRow, sourceCol, prop, value, isParsed, gapToRestore, isReplayed } of writes) {
    if (sheet.lacksRecord(sourceRow)) {
      if (!sheet.isMissing(sourceRow)) continue;
      // Half of a paste would be worse than none.
      sheet.report(sheet.missingRowsError());
      return [];
    }
    if (sourceCol >= colEnd) continue;
    if (sheet.isPastEnd(sourceRow)) {
      if (sourceRow >= rowEnd) continue;
      structure.rows.checkRoom(sourceRow + 1 - rows.sourceCount, 'a write');
    }
    if (sourceCol >= cols.sourceCount) structure.cols.checkRoom(sourceCol + 1 - cols.sourceCount, 'a write');

    const target = sourceCol < 0 ? undefined : (targets[sourceCol] ??= targetAt(sheet, sourceCol));
    const shared = cascade.cells.get(sourceRow, sourceCol) ? undefined : target?.shared;
    const cell = target && (shared ?? sheet.properties(sourceRow, sourceCol));
    // What was stored before a column got its formula is still in the record, and can be undone.
    if ((skipReadOnly && cell?.readOnly) || (target?.isComputed && !isReplayed)) continue;
    // The data may go on past these, unseen.
    if (target && !exact && (target.isPastLimit || rows.isPastLimit(rows.toVisual(sourceRow)))) continue;

    const newValue = cell && !exact && !sheet.reader.isFormula(value) ? valueToWrite(value, cell, isParsed) : value;
    if (judged?.sourceRow === sourceRow && judged.sourceCol === sourceCol) {
      // A validator corrects its own cell. That stays one change, one event and one step to undo.
      judged.newValue = newValue;
      continue;
    }
    const field = target?.field ?? createField(prop as Prop, settings.dataDotNotation);
    const change: Change = {
      sourceRow,
      sourceCol,
      field,
      oldValue: field.read(sheet.record(sourceRow)),
      newValue,
      cell: cell && needsVerdict(cell) ? cell : undefined,
      verdict: undefined,
    };
    if (gapToRestore) change.gapToRestore = gapToRestore;
    changes.push(change);
  }
  return changes;
}
