// What Handsontable did around a change, beyond making it.
import type { Engine } from '../../grid/engine.js';
import type { CellChange, CellValue, CellWrite, ChangeSource, Grid } from '../../kit/index.js';
import { UNNAMED_SOURCE, type HookTaps } from './hook-taps.js';

type WriteKind = 'setDataAtRowProp' | 'overwrite';

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

/** A table of values never puts a plain value over an object, or an object over a plain value. */
function dropMisfits(changes: CellChange[]): void {
  let count = 0;
  for (const change of changes) {
    const [, , old, value] = change;
    if (old == null || value == null || isObject(old) === isObject(value)) changes[count++] = change;
  }
  changes.length = count;
}

/** Runs `afterSetDataAtCell` and `afterSetDataAtRowProp`, and keeps `populateFromArray` to values that fit. */
export class WritingHooks {
  readonly #hot: Grid;
  /** The method whose changes hooks are about to hear of. */
  #kind: WriteKind | undefined;

  constructor(hot: Grid, taps: HookTaps) {
    this.#hot = hot;
    taps.set(
      'beforeChange',
      ([changes, source]) => this.#beforeChange(changes as CellChange[], source),
      () => Boolean(this.#kind) || hot.hasHook('afterSetDataAtCell'),
    );
    // A cell that refused a value counts as valid, unless it is known not to be.
    hot.addHook('afterInvalid', (_value, row, col, _reason, isRefused) => {
      if (isRefused && row >= 0 && col >= 0) hot.getCellMeta(row, col).valid ??= true;
    });
  }

  /** Runs a method that writes. */
  as(kind: WriteKind, write: () => void): void {
    this.#kind = kind;
    try {
      write();
    } finally {
      this.#kind = undefined;
    }
  }

  #beforeChange(changes: CellChange[], source: ChangeSource): void {
    const kind = this.#kind;
    this.#kind = undefined;
    if (kind === 'overwrite') dropMisfits(changes);
    const hook = kind === 'setDataAtRowProp' ? 'afterSetDataAtRowProp' : 'afterSetDataAtCell';
    this.#hot.runHooks(hook, changes, source === UNNAMED_SOURCE ? undefined : source);
  }
}

/** Under `correctFormat`, `afterValidate` hears of the value as it was given, and not as it is stored. */
export function reportUncorrected({ sheet, writer }: Engine, taps: HookTaps): void {
  let given = new Map<string, CellValue>();
  function* noting(writes: Iterable<CellWrite>, notes: typeof given): Iterable<CellWrite> {
    for (const write of writes) {
      const { sourceRow, sourceCol, value } = write;
      const cell = sourceCol < 0 ? undefined : sheet.properties(sourceRow, sourceCol);
      if (cell?.correctFormat && cell.valueParser) notes.set(`${cell.visualRow} ${cell.prop}`, value);
      yield write;
    }
  }
  writer.interceptors.add((write, writes, source, options) => {
    const outer = given;
    given = new Map();
    try {
      write(sheet.hooks.has('afterValidate') ? noting(writes, given) : writes, source, options);
    } finally {
      given = outer;
    }
  });
  taps.set('afterValidate', (values) => {
    const [, , row, prop] = values;
    if (given.has(`${row} ${prop}`)) values[1] = given.get(`${row} ${prop}`);
  });
}
