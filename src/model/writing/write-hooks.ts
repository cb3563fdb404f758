import type { CellChange, CellWrite } from '../../api/data.js';
import type { Change, ChangeSet } from './change-set.js';
import type { Sheet } from '../sheet.js';

/** Shows changes to hooks, which know them as `[row, prop, oldValue, newValue]`, and reads their answers. */
export class WriteHooks {
  readonly #sheet: Sheet;
  /** The source rows of changes that have no visual row to tell them by. */
  readonly #unseenRows = new WeakMap<CellChange, number>();
  readonly #offered = new WeakMap<ChangeSet, CellChange[]>();

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
  }

  sourceRowOf(change: CellChange): number {
    return change[0] < 0 ? (this.#unseenRows.get(change) ?? -1) : this.#sheet.rows.toSource(change[0]);
  }

  /** Lets `beforeChange` edit, drop and add changes. */
  offer(set: ChangeSet, prepare: (added: CellWrite) => Change[]): void {
    const sheet = this.#sheet;
    if (!sheet.hooks.has('beforeChange')) return;
    const offered = set.changes.map((change) => this.#toTuple(change));
    this.#offered.set(set, offered);
    const visualRows = offered.map((tuple) => tuple[0]);
    const answered: (CellChange | null)[] = offered.slice();
    if (sheet.hooks.run('beforeChange', answered, set.source) === false) return set.replaceChanges([]);

    let positions: Map<CellChange, number> | undefined;
    const positionOf = (tuple: CellChange, index: number): number =>
      offered[index] === tuple
        ? index
        : ((positions ??= new Map(offered.map((one, at) => [one, at]))).get(tuple) ?? -1);

    const changes: Change[] = [];
    answered.forEach((tuple, index) => {
      if (!tuple) return;
      // An array pattern would make an iterator for each cell of a paste.
      const { 0: row, 1: prop, 3: value } = tuple;
      const position = positionOf(tuple, index);
      const change = set.changes[position];
      if (row === visualRows[position] && prop === change.field.prop) {
        change.newValue = value;
        changes.push(change);
      } else if (row >= 0) {
        const write = { sourceRow: sheet.rows.toSource(row), sourceCol: sheet.columnOf(prop), prop, value };
        changes.push(...prepare(write));
      }
    });
    set.replaceChanges(changes);
  }

  announce(set: ChangeSet, applied: Change[], invalid: Change[]): void {
    const sheet = this.#sheet;
    const offered = this.#offered.get(set) ?? [];
    // The history holds on to the set.
    this.#offered.delete(set);
    for (const { newValue, sourceRow, sourceCol, verdict, isDropped = false } of invalid) {
      const { visualRow, visualCol } = sheet.place(sourceRow, sourceCol);
      if (verdict?.reason) sheet.hooks.run('afterInvalid', newValue, visualRow, visualCol, verdict.reason, isDropped);
    }
    if (applied.length && sheet.hooks.has('afterChange')) {
      const told = applied.map((change, index) =>
        this.#tells(offered[index], change) ? offered[index] : this.#toTuple(change),
      );
      sheet.hooks.run('afterChange', told, set.source);
    }
  }

  /** Whether what `beforeChange` was shown is still true, as it mostly is, and can be shown again. */
  #tells(tuple: CellChange | undefined, { sourceRow, field, oldValue, newValue }: Change): boolean {
    const row = this.#sheet.rows.toVisual(sourceRow);
    const isSameCell = row >= 0 && tuple?.[0] === row && tuple[1] === field.prop;
    return isSameCell && Object.is(tuple[2], oldValue ?? null) && Object.is(tuple[3], newValue);
  }

  #toTuple({ sourceRow, field, oldValue, newValue }: Change): CellChange {
    const tuple: CellChange = [this.#sheet.rows.toVisual(sourceRow), field.prop, oldValue ?? null, newValue];
    if (tuple[0] < 0) this.#unseenRows.set(tuple, sourceRow);
    return tuple;
  }
}
