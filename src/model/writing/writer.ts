import type { CellChange, CellValue, CellWrite, ChangeSource, Prop, WriteOptions } from '../../api/data.js';
import type { CellProperties } from '../../api/settings.js';
import { changeAction, type Write } from './change-action.js';
import { ChangeSet, type Change } from './change-set.js';
import { createField, isHollow } from '../records/field.js';
import { Interceptors } from '../basics/interceptors.js';
import type { Sheet } from '../sheet.js';
import { ColumnStructure, RowStructure } from './structure.js';
import { needsValidation, type Validation } from './validation.js';
import { WriteHooks } from './write-hooks.js';

/** In a larger set only invalid cells get a mark, so that a big paste costs no memory per cell. */
export const MOST_MARKED_VALID = 200;
const MOST_CORRECTIONS = 3;

function valueToWrite(value: CellValue, cell: CellProperties, isParsed = false): CellValue {
  const parsed = cell.valueParser && !isParsed ? cell.valueParser(value, cell) : value;
  return cell.valueSetter ? cell.valueSetter(parsed, cell.visualRow, cell.visualCol, cell) : parsed;
}

/**
 * The one way that values reach the data: read-only check, parse, `beforeChange`, validate, apply, draw, `afterChange`.
 */
export class Writer {
  readonly rows: RowStructure;
  readonly cols: ColumnStructure;
  /** True while hooks hear of stored values. */
  isAnnouncing = false;
  /** They see every write before anything else does. */
  readonly interceptors = new Interceptors((writes: Iterable<CellWrite>, source: ChangeSource, options: WriteOptions) =>
    this.#write(writes, source, options),
  );
  /** Gives what a record is to hold for a change that has been accepted. Hooks and undo keep the change's own value. */
  valueToStore = (change: Change, _source: ChangeSource): CellValue => change.newValue;
  readonly #sheet: Sheet;
  readonly #validation: Validation;
  readonly #hooks: WriteHooks;
  readonly #open = new Set<ChangeSet>();
  /** The change whose validator is running right now. */
  #judged: Change | undefined;
  #started: ChangeSet[] | undefined;

  constructor(sheet: Sheet, validation: Validation) {
    this.#sheet = sheet;
    this.#validation = validation;
    this.#hooks = new WriteHooks(sheet);
    this.rows = new RowStructure(sheet);
    this.cols = new ColumnStructure(sheet);
    sheet.rows.onChange(({ remap }) => this.#open.forEach((set) => set.remap('sourceRow', remap)));
    sheet.cols.onChange(({ remap }) => this.#open.forEach((set) => set.remap('sourceCol', remap)));
  }

  write(writes: Iterable<CellWrite>, source: ChangeSource, options: WriteOptions = {}): void {
    this.interceptors.run(writes, source, options);
  }

  #write(writes: Iterable<CellWrite>, source: ChangeSource, options: WriteOptions): void {
    const set = new ChangeSet(this.#prepare(writes, options), source, options);
    if (!set.changes.length) return;
    this.#started?.push(set);
    const started = this.#started;
    // What hooks write in answer is no part of what is being watched.
    this.#started = undefined;
    this.#open.add(set);
    try {
      this.#hooks.offer(set, (added) => this.#prepare([added], options));
      this.#overtake(set);
      for (const change of set.changes) if (change.cell) this.#judge(set, change);
      if (set.waiting.size) this.#markWaiting(set.waiting, true);
      else this.#apply(set);
    } catch (error) {
      this.cancel([set]);
      throw error;
    } finally {
      this.#started = started;
    }
  }

  /** Runs `work`, and returns the change sets that it started. */
  watch(work: () => void): ChangeSet[] {
    const started = (this.#started = []);
    try {
      work();
    } finally {
      this.#started = undefined;
    }
    return started;
  }

  /** Gives up sets that still wait for a validator: these, or all. */
  cancel(sets: Iterable<ChangeSet> = this.#open): void {
    for (const set of sets) {
      if (!this.#open.delete(set)) continue;
      this.#markWaiting(set.waiting, false);
      for (const change of set.changes) set.drop(change);
      set.settle();
    }
  }

  sourceRowOf(change: CellChange): number {
    return this.#hooks.sourceRowOf(change);
  }

  keepSpares(): void {
    if (!this.#sheet.hasArray) return;
    this.rows.keepSpares();
    this.cols.keepSpares();
  }

  #prepare(writes: Iterable<Write>, { skipReadOnly, exact }: WriteOptions): Change[] {
    const sheet = this.#sheet;
    const { settings } = sheet;
    const mayGrow = (allowed: boolean, most: number, count: number): number =>
      allowed ? Math.max(most, count) : count;
    const rowEnd = mayGrow(settings.allowInsertRow, settings.maxRows, sheet.rows.sourceCount);
    const colEnd = mayGrow(
      settings.allowInsertColumn && sheet.canAlterColumns,
      settings.maxCols,
      sheet.cols.sourceCount,
    );
    const changes: Change[] = [];

    for (const { sourceRow, sourceCol, prop, value, isParsed, gapToRestore } of writes) {
      if (sheet.isMissing(sourceRow)) {
        // Half of a paste would be worse than none.
        sheet.report(sheet.missingRowsError());
        return [];
      }
      if (sheet.lacksRecord(sourceRow) || sourceCol >= colEnd) continue;
      if (sheet.isPastEnd(sourceRow)) {
        if (sourceRow >= rowEnd) continue;
        this.rows.checkRoom(sourceRow + 1 - sheet.rows.sourceCount, 'a write');
      }
      if (sourceCol >= sheet.cols.sourceCount) this.cols.checkRoom(sourceCol + 1 - sheet.cols.sourceCount, 'a write');
      const cell = sourceCol < 0 ? undefined : sheet.properties(sourceRow, sourceCol);
      if ((skipReadOnly && cell?.readOnly) || sheet.columns[sourceCol]?.settings.formula) continue;
      // The data may go on past these, unseen.
      if (cell && !exact && (sheet.rows.isPastLimit(cell.visualRow) || cell.visualCol >= settings.maxCols)) continue;
      const newValue = cell && !exact && !sheet.reader.isFormula(value) ? valueToWrite(value, cell, isParsed) : value;
      if (this.#judged?.sourceRow === sourceRow && this.#judged.sourceCol === sourceCol) {
        // A validator corrects its own cell. That stays one change, one event and one step to undo.
        this.#judged.newValue = newValue;
        continue;
      }
      const field = cell ? sheet.column(sourceCol).field : createField(prop as Prop, settings.dataDotNotation);
      const oldValue = field.read(sheet.record(sourceRow));
      changes.push({
        sourceRow,
        sourceCol,
        field,
        oldValue,
        newValue,
        ...(gapToRestore && { gapToRestore }),
        // A mark must not outlive its value, even if its validator is gone.
        cell: cell && (needsValidation(cell) || cell.valid === false) ? cell : undefined,
      });
    }
    return changes;
  }

  /** An older value that still waits for its validator must not land on a newer one. */
  #overtake(set: ChangeSet): void {
    for (const older of this.#open) {
      if (older === set) continue;
      const wasWaiting = older.waiting.size > 0;
      const successors = set.changes.filter((newer) => !newer.isDropped && older.changesOfCell(newer).length);
      for (const change of successors.flatMap((newer) => older.changesOfCell(newer))) {
        if (older.waiting.has(change)) this.#markWaiting([change], false);
        older.drop(change);
        change.isOvertaken = true;
      }
      // The newer value may be a validator's late correction, and whoever waits for the older must hear of its fate.
      set.whenSettled(() => {
        if (successors.some((newer) => newer.isDropped)) older.refusal ??= set.refusal;
      });
      if (wasWaiting && !older.waiting.size) set.whenSettled(() => this.#apply(older));
    }
  }

  #judge(set: ChangeSet, change: Change, corrections = 0): void {
    const { cell, newValue } = change;
    if (!cell || change.isDropped) return;
    let isLate = false;
    const conclude = (): void => {
      if (isLate) Object.assign(cell, this.#sheet.place(change.sourceRow, change.sourceCol));
      change.verdict &&= this.#validation.conclude(change.verdict, newValue, cell, set.source);
      change.cell = undefined;
    };

    const outer = this.#judged;
    this.#judged = change;
    change.verdict = undefined;
    try {
      this.#validation.ask(newValue, cell, set.source, (verdict) => {
        if (isLate && (change.isOvertaken || !Object.is(change.newValue, newValue))) return;
        change.verdict = verdict;
        if (verdict.corrected !== undefined && !set.options.exact) change.newValue = verdict.corrected;
        if (!isLate || !this.#open.has(set)) return;
        if (set.waiting.delete(change)) {
          this.#markWaiting([change], false);
          conclude();
        }
        if (!set.waiting.size) this.#apply(set);
      });
    } finally {
      this.#judged = outer;
    }

    if (!Object.is(change.newValue, newValue)) {
      if (corrections < MOST_CORRECTIONS) this.#judge(set, change, corrections + 1);
    } else if (change.verdict) {
      conclude();
    } else if (!change.isDropped) {
      set.waiting.add(change);
    }
    isLate = true;
  }

  #markWaiting(changes: Iterable<Change>, isWaiting: boolean): void {
    const { cascade, display } = this.#sheet;
    display.batch(() => {
      for (const { sourceRow, sourceCol } of changes) {
        cascade.cells.ensure(sourceRow, sourceCol).validating = isWaiting;
        display.touchRow(sourceRow);
      }
    });
  }

  #apply(set: ChangeSet): void {
    if (!this.#open.delete(set)) return;
    const sheet = this.#sheet;
    const wasAnnouncing = this.isAnnouncing;
    try {
      const invalid = set.changes.filter(({ verdict, isDropped }) => verdict && !verdict.valid && !isDropped);
      for (const change of invalid) this.#refuseIfBarred(set, change);
      const applied = sheet.step(() => this.#store(set));

      this.isAnnouncing = true;
      this.#hooks.announce(applied, invalid, set.source);
    } finally {
      this.isAnnouncing = wasAnnouncing;
      set.settle();
    }
  }

  #refuseIfBarred(set: ChangeSet, change: Change): void {
    if (change.verdict?.crashed) {
      if (!set.options.exact) set.drop(change);
    } else if (!set.options.exact && !this.#sheet.properties(change.sourceRow, change.sourceCol).allowInvalid) {
      set.drop(change);
      set.refusal = change.verdict?.reason;
    }
  }

  #store(set: ChangeSet): Change[] {
    const sheet = this.#sheet;
    let changes = set.changes.filter((change) => !change.isDropped);
    const lastRow = changes.reduce(
      (most, { sourceRow }) => (sheet.isPastEnd(sourceRow) ? Math.max(most, sourceRow) : most),
      -1,
    );
    const lastCol = changes.reduce((most, { sourceCol }) => Math.max(most, sourceCol), -1);
    this.rows.insert(-1, lastRow + 1 - sheet.rows.sourceCount, 'after', 'auto');
    this.cols.insert(-1, lastCol + 1 - sheet.cols.sourceCount, 'after', 'auto');
    // A hook may have stopped the table from growing.
    changes = changes.filter((one) => !sheet.isPastEnd(one.sourceRow) && one.sourceCol < sheet.cols.sourceCount);

    const altered: Change[] = [];
    for (const change of changes) {
      const { sourceRow, sourceCol, newValue, verdict } = change;
      try {
        this.#put(change, set.source);
      } catch (error) {
        // A setter may refuse. What was stored before it must still be told of, and be there to undo.
        set.drop(change);
        sheet.report(error, { row: sheet.rows.toVisual(sourceRow), col: sheet.cols.toVisual(sourceCol) });
        continue;
      }
      if (verdict && !verdict.crashed)
        this.#validation.mark(sourceRow, sourceCol, verdict, changes.length > MOST_MARKED_VALID);
      if (!Object.is(change.oldValue, newValue)) altered.push(change);
      sheet.display.touchRow(sourceRow);
    }
    sheet.publish();

    if (altered.length) {
      if (sheet.hasArray) sheet.echoes.noteWrite(altered);
      sheet.reader.notify(
        altered.map(({ sourceRow }) => sourceRow),
        altered.map(({ sourceCol }) => sourceCol),
      );
      sheet.did(changeAction(altered, set.source, (writes, source) => this.write(writes, source, { exact: true })));
    }
    // Undoing and redoing bring the spare rows of their time back, and a write that alters nothing has no undoing.
    if (!set.options.exact && altered.length) this.keepSpares();
    return changes.filter((change) => !change.isDropped);
  }

  #put(change: Change, source: ChangeSource): void {
    const rowSource = this.#sheet.source;
    if (!rowSource.write) throw new Error('hot-grid: the source of the rows cannot be written to.');
    const { sourceRow, field, gapToRestore } = change;
    // It may have gone while a validator was at work.
    if (this.#sheet.isMissing(sourceRow)) throw this.#sheet.missingRowsError();
    change.oldValue = field.read(rowSource.recordAt(sourceRow));
    const gap = field.gapIn(rowSource.recordAt(sourceRow));
    if (gap) change.filledGap = gap;
    rowSource.write(sourceRow, field, this.valueToStore(change, source));
    if (gapToRestore && isHollow(gapToRestore.field.read(rowSource.recordAt(sourceRow))))
      rowSource.write(sourceRow, gapToRestore.field, gapToRestore.value);
  }
}
