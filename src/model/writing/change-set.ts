import type { CellValue, ChangeSource, WriteOptions } from '../../api/data.js';
import type { CellProperties } from '../../api/settings.js';
import type { Remap } from '../axes/remap.js';
import type { Field, Gap } from '../records/field.js';
import { LIMITS } from '../basics/limits.js';
import type { Verdict } from './validation.js';

/** One new value, addressed by record and column and never by screen position. */
export interface Change {
  sourceRow: number;
  /** -1 for a field that no column shows. */
  sourceCol: number;
  field: Field;
  oldValue: CellValue;
  newValue: CellValue;
  /** Where storing it made the objects of a path. */
  filledGap?: Gap;
  /** The same of the change that this one undoes. */
  gapToRestore?: Gap;
  /** The cell's settings, or its column's if it has no others. They are held only until its validator has answered. */
  cell?: CellProperties;
  verdict?: Verdict;
  /** Set once it will not be applied: refused, overtaken by a newer value, or its record is gone. */
  isDropped?: boolean;
  /** A newer value took its place, so its own validator's answer no longer counts. */
  isOvertaken?: boolean;
}

const keyOf = (sourceRow: number, sourceCol: number): number => sourceRow * LIMITS.columns + sourceCol;

/** Changes on their way to the data. They are applied together, when every validator has answered. */
export class ChangeSet {
  changes: Change[];
  readonly source: ChangeSource;
  readonly options: WriteOptions;
  /** Those whose validators have not answered yet. */
  readonly waiting = new Set<Change>();
  /** Why a value was refused, if one was. */
  refusal: string | undefined;
  isSettled = false;
  /** Whether a validator has been asked. If not, every value is valid. */
  hasAsked = false;
  /** Whether rows or columns have come, gone or been rearranged since the write began. */
  isDisplaced = false;
  /** Runs in the step that stores the changes, with those that were stored. */
  onStored: ((changes: Change[]) => void) | undefined;
  readonly #listeners: (() => void)[] = [];
  #byCell: Map<number, Change[]> | undefined;
  #hasDropped = false;

  constructor(changes: Change[], source: ChangeSource, options: WriteOptions) {
    this.changes = changes;
    this.source = source;
    this.options = options;
  }

  /** A list of changes may name one cell more than once. */
  changesOfCell({ sourceRow, sourceCol }: Change): Change[] {
    if (!this.#byCell) {
      this.#byCell = new Map();
      for (const change of this.changes) {
        const key = keyOf(change.sourceRow, change.sourceCol);
        if (change.sourceCol >= 0) this.#byCell.set(key, [...(this.#byCell.get(key) ?? []), change]);
      }
    }
    return sourceCol < 0 ? [] : (this.#byCell.get(keyOf(sourceRow, sourceCol)) ?? []);
  }

  replaceChanges(changes: Change[]): void {
    this.changes = changes;
    this.#byCell = undefined;
  }

  drop(change: Change): void {
    change.isDropped = this.#hasDropped = true;
    this.waiting.delete(change);
  }

  /** Those that have not been dropped: of all its changes, or of these. Where none has been, it is the same list. */
  kept(changes = this.changes): Change[] {
    return this.#hasDropped ? changes.filter(({ isDropped }) => !isDropped) : changes;
  }

  remap(key: 'sourceRow' | 'sourceCol', remap: Remap): void {
    this.#byCell = undefined;
    this.isDisplaced = true;
    for (const change of this.changes) {
      if (change[key] < 0) continue;
      change[key] = remap(change[key]);
      if (change[key] < 0) this.drop(change);
    }
  }

  whenSettled(listener: () => void): void {
    if (this.isSettled) listener();
    else this.#listeners.push(listener);
  }

  settle(): void {
    this.isSettled = true;
    for (const listener of this.#listeners.splice(0)) listener();
  }
}
