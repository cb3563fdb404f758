// What Handsontable did around a change, beyond making it.
import type { Engine } from '../grid/engine.js';
import { clamp, copyOf } from '../model/values.js';
import type { CellChange, CellWrite, ChangeSource, Grid, Prop, CellValue } from '../kit/index.js';
import { UNNAMED_SOURCE } from './old-hooks.js';
import { around } from './around.js';

export type WriteKind = 'setDataAtRowProp' | 'overwrite';

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

export class OldWriting {
  readonly #hot: Grid;
  readonly #engine: Engine;
  /** The method whose changes hooks are about to hear of. */
  #kind: WriteKind | undefined;

  constructor(hot: Grid, engine: Engine) {
    this.#hot = hot;
    this.#engine = engine;
    const { hooks } = engine.sheet;
    around(hooks, 'has', (has) => (name) => has(name) || (name === 'beforeChange' && this.#hasSay));
    around(hooks, 'run', (run) => (name, ...values) => {
      if (name === 'beforeChange') this.#beforeChange(...(values as unknown as [CellChange[], ChangeSource]));
      return run(name, ...values);
    });
    hot.addHook('afterInvalid', (_value, row, col, _reason, isRefused) => isRefused && this.#vouchFor(row, col));
    this.#reportUncorrected();
    this.#describeActions();
    this.#unfreezeRemoved();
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

  get #hasSay(): boolean {
    return Boolean(this.#kind) || this.#hot.hasHook('afterSetDataAtCell');
  }

  #beforeChange(changes: CellChange[], source: ChangeSource): void {
    const kind = this.#kind;
    this.#kind = undefined;
    if (kind === 'overwrite') {
      // A table of values never puts a plain value over an object, or an object over a plain value.
      const fits = ([, , old, value]: CellChange): boolean =>
        old == null || value == null || isObject(old) === isObject(value);
      let count = 0;
      for (const change of changes) if (fits(change)) changes[count++] = change;
      changes.length = count;
    }
    const hook = kind === 'setDataAtRowProp' ? 'afterSetDataAtRowProp' : 'afterSetDataAtCell';
    this.#hot.runHooks(hook, changes, source === UNNAMED_SOURCE ? undefined : source);
  }

  /** A cell that refused a value counts as valid, unless it is known not to be. */
  #vouchFor(row: number, col: number): void {
    if (row >= 0) this.#hot.getCellMeta(row, col).valid ??= true;
  }

  /** Under `correctFormat`, `afterValidate` hears of the value as it was given, and not as it is stored. */
  #reportUncorrected(): void {
    const { sheet, writer } = this.#engine;
    let given = new Map<string, CellValue>();
    function* noting(writes: Iterable<CellWrite>, notes: typeof given): Iterable<CellWrite> {
      for (const write of writes) {
        const { sourceRow, sourceCol, value } = write;
        const cell = sourceCol < 0 ? undefined : sheet.properties(sourceRow, sourceCol);
        if (cell?.correctFormat && cell.valueParser) notes.set(`${cell.visualRow} ${cell.prop}`, value);
        yield write;
      }
    }
    around(writer, 'write', (write) => (writes, source, options) => {
      const outer = given;
      given = new Map();
      try {
        write(sheet.hooks.has('afterValidate') ? noting(writes, given) : writes, source, options);
      } finally {
        given = outer;
      }
    });
    around(sheet.hooks, 'modify', (modify) => (name, ...values) => {
      const list: unknown[] = values;
      const cell = name === 'afterValidate' && `${list[2]} ${list[3]}`;
      if (cell && given.has(cell)) list[1] = given.get(cell);
      return modify(name, ...values);
    });
  }

  /** Gives the actions that undo hooks get the details that Handsontable's had. */
  #describeActions(): void {
    const hot = this.#hot;
    const { sheet } = this.#engine;
    let details: object | undefined;
    const note = (index: number, amount: number): void => void (details = { index, amount });
    hot.addHook('beforeCreateRow', note);
    hot.addHook('beforeCreateCol', note);
    hot.addHook('beforeRemoveCol', note);
    hot.addHook('beforeRemoveRow', (index, amount, sourceRows) => {
      details = { index, amount, data: sourceRows.map((sourceRow) => copyOf(sheet.record(sourceRow), 1)) };
    });
    around(sheet, 'did', (did) => (action) => {
      if (/^(insert|remove)_/.test(action.actionType)) Object.assign(action, details);
      details = undefined;
      if (action.actionType === 'change') {
        const cells = action.cells as unknown as {
          sourceRow: number;
          field: { prop: Prop };
          oldValue: CellValue;
          newValue: CellValue;
        }[];
        Object.defineProperty(action, 'changes', {
          get: () =>
            cells.map((cell) => [sheet.rows.toVisual(cell.sourceRow), cell.field.prop, cell.oldValue, cell.newValue]),
        });
      }
      did(action);
    });
  }

  /** Removing a frozen row or column leaves one fewer frozen. */
  #unfreezeRemoved(): void {
    const { sheet, configuration } = this.#engine;
    const shrink = (key: string, first: number, amount: number, source?: ChangeSource): void => {
      const before = sheet.settings[key] as number;
      const after = before - clamp(before - first, 0, amount);
      if (after === before || source?.startsWith('UndoRedo.')) return;
      const setTo = (count: number) => (): void => void configuration.apply({ [key]: count });
      setTo(after)();
      sheet.did({ actionType: key, source: 'auto', undo: setTo(before), redo: setTo(after) });
    };
    this.#hot.addHook('afterRemoveRow', (index, amount, _, source) => {
      shrink('fixedRowsTop', index, amount, source);
      shrink('fixedRowsBottom', sheet.rows.count - index, amount, source);
    });
    this.#hot.addHook('afterRemoveCol', (index, amount, _, source) => {
      for (const key of ['fixedColumnsStart', 'fixedColumnsLeft']) shrink(key, index, amount, source);
    });
  }
}
