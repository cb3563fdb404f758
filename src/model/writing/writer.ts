import type { CellChange, CellValue, CellWrite, ChangeSource, WriteOptions } from '../../api/data.js';
import type { CellProperties } from '../../api/settings.js';
import type { AxisChange } from '../axes/remap.js';
import { changeAction, type Write } from './change-action.js';
import { ChangeSet, type Change } from './change-set.js';
import { isHollow } from '../records/field.js';
import { Interceptors } from '../basics/interceptors.js';
import type { Sheet } from '../sheet.js';
import { prepareChanges } from './prepare.js';
import { ColumnStructure, RowStructure } from './structure.js';
import type { Validation } from './validation.js';
import { WriteHooks } from './write-hooks.js';

/** In a larger set only invalid cells get a mark, so that a big paste costs no memory per cell. */
export const MOST_MARKED_VALID = 200;
const MOST_CORRECTIONS = 3;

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
    sheet.cols.onChange((change) => this.#open.forEach((set) => this.#followColumns(set, change)));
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
      set.changes.forEach((change) => this.#judge(set, change));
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

  #followColumns(set: ChangeSet, { kind, remap }: AxisChange): void {
    set.remap('sourceCol', remap);
    if (kind !== 'splice') return;
    // An inserted or removed column moves the values after it to other indexes of their arrays.
    for (const change of set.kept())
      if (change.sourceCol >= 0) change.field = this.#sheet.column(change.sourceCol).field;
  }

  #prepare(writes: Iterable<Write>, options: WriteOptions): Change[] {
    return prepareChanges(this.#sheet, this, writes, options, this.#judged);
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

  #judge(set: ChangeSet, change: Change): void {
    const { cell, newValue, sourceRow, sourceCol } = change;
    if (!cell || change.isDropped) return;
    change.verdict = this.#validation.verdictWithoutAsking(newValue, cell);
    if (change.verdict) change.cell = undefined;
    else if (Object.hasOwn(cell, 'visualRow')) this.#ask(set, change, cell);
    // A validator is told where its cell is, which a column's settings do not say.
    else this.#ask(set, change, this.#sheet.properties(sourceRow, sourceCol));
  }

  #ask(set: ChangeSet, change: Change, cell: CellProperties, corrections = 0): void {
    const { newValue } = change;
    let isLate = false;
    const outer = this.#judged;
    this.#judged = change;
    set.hasAsked = true;
    change.verdict = undefined;
    try {
      this.#validation.ask(newValue, cell, set.source, (verdict) => {
        if (isLate && (change.isOvertaken || !Object.is(change.newValue, newValue))) return;
        change.verdict = verdict;
        if (verdict.corrected !== undefined && !set.options.exact) change.newValue = verdict.corrected;
        if (!isLate || !this.#open.has(set)) return;
        if (set.waiting.delete(change)) {
          this.#markWaiting([change], false);
          Object.assign(cell, this.#sheet.place(change.sourceRow, change.sourceCol));
          this.#conclude(set, change, newValue, cell);
        }
        if (!set.waiting.size) this.#apply(set);
      });
    } finally {
      this.#judged = outer;
    }

    if (!Object.is(change.newValue, newValue)) {
      if (corrections < MOST_CORRECTIONS && !change.isDropped) this.#ask(set, change, cell, corrections + 1);
    } else if (change.verdict) {
      this.#conclude(set, change, newValue, cell);
    } else if (!change.isDropped) {
      set.waiting.add(change);
    }
    isLate = true;
  }

  #conclude(set: ChangeSet, change: Change, value: CellValue, cell: CellProperties): void {
    change.verdict &&= this.#validation.conclude(change.verdict, value, cell, set.source);
    change.cell = undefined;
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
      const invalid = set.hasAsked ? set.kept().filter(({ verdict }) => verdict && !verdict.valid) : [];
      for (const change of invalid) this.#refuseIfBarred(set, change);
      const applied = sheet.step(() => {
        const stored = this.#store(set);
        set.onStored?.(stored);
        return stored;
      });

      this.isAnnouncing = true;
      this.#hooks.announce(set, applied, invalid);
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

  /** Adds the rows and columns that changes need, and gives those that have their place then. */
  #makeRoom(changes: Change[]): Change[] {
    const sheet = this.#sheet;
    const isOutside = ({ sourceRow, sourceCol }: Change): boolean =>
      sheet.isPastEnd(sourceRow) || sourceCol >= sheet.cols.sourceCount;
    const outside = changes.filter(isOutside);
    if (!outside.length) return changes;
    const lastRow = outside.reduce(
      (most, { sourceRow }) => (sheet.isPastEnd(sourceRow) ? Math.max(most, sourceRow) : most),
      -1,
    );
    const lastCol = outside.reduce((most, { sourceCol }) => Math.max(most, sourceCol), -1);
    this.rows.insert(-1, lastRow + 1 - sheet.rows.sourceCount, 'after', 'auto');
    this.cols.insert(-1, lastCol + 1 - sheet.cols.sourceCount, 'after', 'auto');
    // A hook may have stopped the table from growing.
    return changes.filter((change) => !isOutside(change));
  }

  #store(set: ChangeSet): Change[] {
    const sheet = this.#sheet;
    const changes = this.#makeRoom(set.kept());
    const marksSparingly = changes.length > MOST_MARKED_VALID;
    const altered: Change[] = [];
    /** Cells of one row that come together, as in a paste, name it once. */
    const alteredRows: number[] = [];
    let touchedRow: number | undefined;
    changes.forEach((change) => {
      if (!this.#tryToPut(set, change)) return;
      const { sourceRow, sourceCol, oldValue, newValue, verdict } = change;
      if (verdict && !verdict.crashed) this.#validation.mark(sourceRow, sourceCol, verdict, marksSparingly);
      if (sourceRow !== touchedRow) sheet.display.touchRow(sourceRow);
      touchedRow = sourceRow;
      if (Object.is(oldValue, newValue)) return;
      altered.push(change);
      if (alteredRows.at(-1) !== sourceRow) alteredRows.push(sourceRow);
    });
    sheet.publish();

    if (altered.length) {
      if (sheet.hasArray) sheet.echoes.noteWrite(altered, alteredRows);
      sheet.reader.notifyOfCells(altered, alteredRows);
      sheet.did(changeAction(altered, set.source, (writes, source) => this.write(writes, source, { exact: true })));
    }
    // Undoing and redoing bring the spare rows of their time back, and a write that alters nothing has no undoing.
    if (!set.options.exact && altered.length) this.keepSpares();
    return set.kept(changes);
  }

  #tryToPut(set: ChangeSet, change: Change): boolean {
    try {
      this.#put(change, set.source);
      return true;
    } catch (error) {
      // A setter may refuse. What was stored before it must still be told of, and be there to undo.
      set.drop(change);
      const { visualRow, visualCol } = this.#sheet.place(change.sourceRow, change.sourceCol);
      this.#sheet.report(error, { row: visualRow, col: visualCol });
      return false;
    }
  }

  #put(change: Change, source: ChangeSource): void {
    const rowSource = this.#sheet.source;
    if (!rowSource.write) throw new Error('hot-grid: the source of the rows cannot be written to.');
    const { sourceRow, field, gapToRestore } = change;
    const record = rowSource.recordAt(sourceRow);
    // It may have gone while a validator was at work.
    if (record === undefined && this.#sheet.isMissing(sourceRow)) throw this.#sheet.missingRowsError();
    change.oldValue = field.read(record);
    const gap = field.gapIn(record);
    if (gap) change.filledGap = gap;
    rowSource.write(sourceRow, field, this.valueToStore(change, source));
    if (gapToRestore && isHollow(gapToRestore.field.read(rowSource.recordAt(sourceRow))))
      rowSource.write(sourceRow, gapToRestore.field, gapToRestore.value);
  }
}
