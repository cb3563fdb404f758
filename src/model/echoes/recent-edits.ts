import type { CellValue, RowData } from '../../api/data.js';
import type { Remap } from '../axes/remap.js';
import type { Field } from '../records/field.js';
import { isAlike, showsAlike } from './likeness.js';
import type { Sheet } from '../sheet.js';

/** For this many milliseconds after an edit, new data may be the owner's answer to it. */
const ANSWER_TIME = 5000;
/** How late an echo may be, if it is the first that the owner has ever given. */
const FIRST_ECHO_TIME = 1500;
const MOST_EDITS = 200;
const MOST_CELLS = 10_000;

export interface EditedCell {
  sourceRow: number;
  sourceCol: number;
  field: Field;
  oldValue: CellValue;
  newValue: CellValue;
}

interface Edit {
  time: number;
  /** None if it added or removed rows. */
  cells: EditedCell[];
  /** How many records it left, not counting the spare ones. */
  recordCount: number;
  /** Whether the rows have been sorted, filtered or moved since, with its values in them. */
  isArranged?: boolean;
}

/** Reads what new data has in a cell of the present table. */
type Reader = (cell: EditedCell) => CellValue;

const isRecent = ({ time }: Pick<Edit, 'time'>): boolean => performance.now() - time < ANSWER_TIME;
const keyOf = ({ sourceRow, sourceCol, field }: EditedCell): string =>
  `${sourceRow} ${sourceCol < 0 ? String(field.prop) : sourceCol}`;

function readerOf(data: readonly RowData[], remap: Remap): Reader {
  return ({ sourceRow, field }) => field.read(data[remap(sourceRow)]);
}

/** The grid's own edits that the owner of the data has not yet handed back, oldest first. */
export class RecentEdits {
  readonly #sheet: Sheet;
  #edits: Edit[] = [];
  /** Whether some were too many or too large to keep. */
  #hasGaps = false;
  #lastTime = -Infinity;
  #lastStamp = -Infinity;
  /** Whether the owner has ever handed back the newest edit. */
  #ownerEchoes = false;

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    sheet.rows.onChange(({ kind, remap }) => {
      for (const edit of this.#edits) {
        edit.isArranged ||= kind === 'arrange';
        if (kind === 'arrange') continue;
        for (const cell of edit.cells) cell.sourceRow = remap(cell.sourceRow);
        edit.cells = edit.cells.filter(({ sourceRow }) => sourceRow >= 0);
      }
    });
    // The values of array records are now at other indexes.
    sheet.cols.onChange(({ kind }) => kind === 'splice' && this.#clear());
  }

  get isEmpty(): boolean {
    return !this.#edits.length;
  }

  /** Whether none was too large or too old to keep. */
  get isComplete(): boolean {
    return !this.#hasGaps;
  }

  /** Whether the last one, answered or not, was a moment ago. */
  get isOngoing(): boolean {
    return isRecent({ time: this.#lastTime });
  }

  /** The time, and always later than the last that it gave. A browser's clock may stand still for a millisecond or more. */
  stamp(): number {
    this.#lastStamp = Math.max(performance.now(), this.#lastStamp + 0.001);
    return this.#lastStamp;
  }

  /** The owner has handed every edit back. */
  settleAll(): void {
    this.#ownerEchoes ||= !this.isEmpty;
    this.#clear();
  }

  #clear(): void {
    this.#edits = [];
    this.#hasGaps = false;
  }

  note(cells: readonly EditedCell[]): void {
    const sheet = this.#sheet;
    const recordCount = sheet.records.data.length - sheet.countSpares(sheet.records.data);
    if (cells.length) this.#lastTime = performance.now();
    if (!cells.length && recordCount === this.#edits.at(-1)?.recordCount) return;
    if (cells.length > MOST_CELLS) return void (this.#hasGaps = true);
    this.#edits.push({ time: this.stamp(), cells: cells.map((cell) => ({ ...cell })), recordCount });
    if (this.#edits.length <= MOST_EDITS) return;
    this.#edits.shift();
    this.#hasGaps = true;
  }

  cellsEditedSince(time: number): EditedCell[] {
    return this.#edits.filter((edit) => edit.time > time).flatMap(({ cells }) => cells);
  }

  /** The source rows in which `data` may differ because its owner corrected an edit, or worked out more from it. */
  rowsAnsweredIn(data: readonly RowData[], remap: Remap): Set<number> {
    const read = readerOf(data, remap);
    const isInData = ({ cells }: Edit): boolean => cells.some((cell) => isAlike(read(cell), cell.newValue));
    const isOneRecord = ({ cells }: Edit): boolean => cells.every(({ sourceRow }) => sourceRow === cells[0].sourceRow);
    // A row that has been put in its place by an edited value is in the wrong one for any other.
    const open = this.#edits.filter((edit) => isRecent(edit) && !edit.isArranged);
    const answered = open.filter((edit) => isOneRecord(edit) || isInData(edit));
    const rows = new Set(answered.flatMap(({ cells }) => cells.map(({ sourceRow }) => sourceRow)));
    // Edits may cover every record, and then any data at all would pass for their answer.
    const coversAll = rows.size >= data.length - this.#sheet.countSpares(data);
    return coversAll && !answered.some(isInData) ? new Set() : rows;
  }

  /**
   * If `data` is the table as it stood after one of these edits, and before the last, gives the time of that edit.
   * `accepts` may turn that time down before the whole table is compared.
   */
  findOvertaken(data: readonly RowData[], remap: Remap, accepts: (time: number) => boolean): number | undefined {
    const edits = this.#edits;
    // An owner who has left an edit unanswered for long does not hand each one back.
    if (edits.length < 2 || this.#hasGaps || !isRecent(edits[0])) return undefined;
    const last = this.#lastEditIn(data, readerOf(data, remap));
    // A record that is missing reads as empty, and would pass for one that was emptied.
    const hasRecord = ({ cells }: Edit): boolean => cells.some(({ sourceRow }) => remap(sourceRow) >= 0);
    if (last === edits.length - 1 || !edits.slice(0, last + 1).some(hasRecord)) return undefined;
    const { time } = edits[last];
    if (!accepts(time) || (!this.#ownerEchoes && performance.now() - time > FIRST_ECHO_TIME)) return undefined;

    const { records, columns } = this.#sheet;
    const edited = new Set(edits.flatMap(({ cells }) => cells.map(({ sourceRow }) => sourceRow)));
    const isRestAlike = records.data.every((record, sourceRow) => {
      const found = remap(sourceRow);
      return found < 0 || edited.has(sourceRow) || showsAlike(record, data[found], columns);
    });
    return isRestAlike ? time : undefined;
  }

  /** Forgets the edits that `data` has answered, and those that it is too late to answer. */
  settle(data: readonly RowData[], remap: Remap): void {
    this.#edits = this.#edits.filter(isRecent);
    this.#hasGaps = false;
    if (this.isEmpty) return;
    const read = readerOf(data, remap);
    const isAnswered = ({ cells }: Edit): boolean => cells.some((cell) => !isAlike(read(cell), cell.oldValue));
    const lastInData = this.#lastEditIn(data, read);
    this.#ownerEchoes ||= lastInData === this.#edits.length - 1;
    const last = Math.max(lastInData, this.#edits.findLastIndex(isAnswered));
    this.#edits = this.#edits.slice(last + 1).filter(({ cells }) => cells.length);
  }

  /** The index of the last edit after which the edited cells were as `data` has them, or -1. */
  #lastEditIn(data: readonly RowData[], read: Reader): number {
    const recordCount = data.length - this.#sheet.countSpares(data);
    const differing = new Set<string>();
    const compare = (cell: EditedCell, value: CellValue): unknown =>
      isAlike(read(cell), value) ? differing.delete(keyOf(cell)) : differing.add(keyOf(cell));
    for (const { cells } of this.#edits) for (const cell of cells) compare(cell, cell.newValue);

    for (let index = this.#edits.length - 1; index >= 0; index--) {
      const edit = this.#edits[index];
      if (!differing.size && edit.recordCount === recordCount) return index;
      for (const cell of edit.cells.toReversed()) compare(cell, cell.oldValue);
    }
    return -1;
  }
}
