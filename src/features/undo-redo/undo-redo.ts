import { badValue, BasePlugin, type Action, type Axis, type ChangeSource, type Remap } from '../../kit/index.js';
import { keepsAny } from '../fresh-data.js';
import { followRows, isInPlace, isMain, type Splice, type Step } from './steps.js';

export interface UndoRedoSettings {
  /** Changes with these sources are no steps to undo, and leave the history as it is. */
  ignoreSources?: readonly ChangeSource[];
}

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Keeps a history of edits, pastes, fills, insertions, removals and moves. @default true */
    undoRedo?: boolean | UndoRedoSettings;
    /** Another name for `undoRedo`. */
    undo?: boolean;
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** A step is about to be undone. It gets the step's main action. */
    beforeUndo: (action: Action) => Veto;
    /** A step was undone. */
    afterUndo: (action: Action) => void;
    /** A step is about to be done again. */
    beforeRedo: (action: Action) => Veto;
    /** A step was done again. */
    afterRedo: (action: Action) => void;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    undoRedo: UndoRedo;
  }
}

/** The history. Actions are addressed by record, so sorting and filtering need no place in it. */
export class UndoRedo extends BasePlugin {
  static readonly PLUGIN_KEY = 'undoRedo';
  static override PLUGIN_PRIORITY = 80;
  static override SETTING_KEYS = false;
  #done: Step[] = [];
  #undone: Step[] = [];
  #isReplaying = false;
  /** How the running step has shifted the rows, in case it turns out to be one to ignore. */
  #splices: Splice[] = [];

  override isEnabled(): boolean {
    const { undo, undoRedo } = this.hot.getSettings();
    return (undoRedo ?? undo) !== false;
  }

  override enablePlugin(): void {
    super.enablePlugin();
    this.#checkSetting();
    this.addHook('afterUpdateSettings', () => this.#checkSetting());
    this.addHook('afterActions', (step) => this.#record(step));
    this.#watchSplices();
    this.addHook('afterLoadData', () => this.clear());
    this.#whenReplaced(this.hot.kit.rows, (remap, count) => this.#followRecords(remap, count));
    this.#whenReplaced(this.hot.kit.cols, (remap, count) => isInPlace(remap, count) || this.clear());
    const shared = { withoutSelection: true, runOnlyIf: () => !this.hot.getSettings().disabled };
    this.addShortcuts([
      { ...shared, keys: [['Control/Meta', 'z']], callback: () => this.undo() },
      {
        ...shared,
        keys: [
          ['Control/Meta', 'y'],
          ['Control/Meta', 'Shift', 'z'],
        ],
        callback: () => this.redo(),
      },
    ]);
    this.onDisable(() => this.clear());
  }

  /** Takes back the last step. */
  undo(): void {
    this.#replay('Undo', this.#done, this.#undone);
  }

  /** Does again the step that was last undone. */
  redo(): void {
    this.#replay('Redo', this.#undone, this.#done);
  }

  /** Whether there is a step to undo. */
  isUndoAvailable(): boolean {
    return this.#done.length > 0;
  }

  /** Whether there is a step to redo. */
  isRedoAvailable(): boolean {
    return this.#undone.length > 0;
  }

  /** Forgets the history. */
  clear(): void {
    this.#done = [];
    this.#undone = [];
  }

  /**
   * @internal Gives a function that brings the history back, for data that leaves the grid and returns as it was. Each
   * stack ends at its first step with an action that does not last that long.
   */
  setAside(lasts: (action: Action) => boolean): () => void {
    const lasting = (stack: Step[]): Step[] => stack.slice(stack.findLastIndex((step) => !step.every(lasts)) + 1);
    const [done, undone] = [lasting(this.#done), lasting(this.#undone)];
    return () => {
      if (!this.enabled) return;
      this.#done = done;
      this.#undone = undone;
    };
  }

  get #ignoredSources(): readonly (ChangeSource | undefined)[] {
    const sources = (this.hot.getSettings().undoRedo as UndoRedoSettings | undefined)?.ignoreSources;
    return Array.isArray(sources) ? sources : [];
  }

  #checkSetting(): void {
    const sources = (this.hot.getSettings().undoRedo as UndoRedoSettings | undefined)?.ignoreSources ?? [];
    if (!Array.isArray(sources)) this.hot.kit.report(badValue('undoRedo.ignoreSources', sources, 'an array'));
  }

  #record(step: Step): void {
    const splices = this.#splices.splice(0);
    if (this.#isReplaying || !step.some(isMain)) return;
    const ignored = this.#ignoredSources;
    const isIgnored = ({ source }: Action): boolean => ignored.includes(source);
    if (step.filter(isMain).every(isIgnored)) return this.#passOver(step, splices);
    // The rest of a step counts on the rows and columns that its ignored part has added or removed.
    this.#done.push(step.filter((action) => !isIgnored(action) || action.actionType !== 'change'));
    this.#undone = [];
  }

  /** A step stays out of the history, which must find its records in the table that the step has left. */
  #passOver(step: Step, splices: Splice[]): void {
    if (step.some(({ actionType }) => actionType === 'insert_col' || actionType === 'remove_col')) return this.clear();
    for (const { remap, inPlace } of splices) this.#follow(remap, inPlace);
  }

  /** Rows come and go by transactions too, which are never steps. */
  #watchSplices(): void {
    const { rows, transactions } = this.hot.kit;
    let count = rows.sourceCount;
    const stop = rows.onChange(({ kind, remap }) => {
      const lastRow = count - 1;
      count = rows.sourceCount;
      if (kind !== 'splice' || this.#isReplaying) return;
      const inPlace = lastRow < 0 || remap(lastRow) === lastRow;
      if (transactions.isApplying) this.#follow(remap, inPlace);
      else this.#splices.push({ remap, inPlace });
    });
    this.onDisable(stop);
  }

  /** `count` is how many entries the axis had. */
  #whenReplaced(axis: Axis, listener: (remap: Remap, count: number) => void): void {
    let count = axis.sourceCount;
    const stop = axis.onChange(({ kind, remap }) => {
      if (kind === 'replace' && (this.#done.length || this.#undone.length)) listener(remap, count);
      count = axis.sourceCount;
    });
    this.onDisable(stop);
  }

  /** Only an id says for sure which record is which. Without one, the history lasts while each is where it was. */
  #followRecords(remap: Remap, count: number): void {
    // Another source may have a billion rows, and vouches for its `remap`.
    if (!this.hot.kit.records.isArray) return this.#follow(remap, false);
    const inPlace = isInPlace(remap, count);
    // So it is after most echoes, which must not cost more as the history grows.
    if (inPlace && count === this.hot.kit.rows.sourceCount) return;
    if (this.hot.getSettings().rowId == null || this.#isReplaying || !keepsAny(remap, count)) {
      if (!inPlace) this.clear();
      return;
    }
    this.#follow(remap, inPlace);
  }

  #follow(remap: Remap, inPlace: boolean): void {
    this.#done = followRows(this.#done, 'done', remap, inPlace);
    this.#undone = followRows(this.#undone, 'undone', remap, inPlace);
  }

  #replay(name: 'Undo' | 'Redo', from: Step[], to: Step[]): void {
    const { hot } = this;
    const step = from.at(-1);
    const main = step?.find(isMain);
    if (!step || !main || this.#isReplaying || !hot.hooksAllow(`before${name}`, main)) return;
    to.push(from.pop() as Step);
    this.#isReplaying = true;
    try {
      // A source of rows saves it as the one step that it was.
      hot.kit.step(() => {
        if (name === 'Undo') for (const action of step.toReversed()) action.undo('UndoRedo.undo');
        else for (const action of step) action.redo('UndoRedo.redo');
        if (main.cells && !hot.kit.isEditing) this.#select(main.cells);
      });
    } finally {
      this.#isReplaying = false;
    }
    hot.runHooks(`after${name}`, main);
  }

  /** Shows what changed: the range around the cells, or only the first if a sort has scattered them. */
  #select(cells: NonNullable<Action['cells']>): void {
    const { rows, cols } = this.hot.kit;
    let [top, start, bottom, end] = [Infinity, Infinity, -1, -1];
    const seenRows = new Set<number>();
    for (const { sourceRow, sourceCol } of cells) {
      const [row, col] = [rows.toVisual(sourceRow), cols.toVisual(sourceCol)];
      if (!rows.has(row) || !cols.has(col)) continue;
      seenRows.add(row);
      [top, start, bottom, end] = [Math.min(top, row), Math.min(start, col), Math.max(bottom, row), Math.max(end, col)];
    }
    if (seenRows.size)
      this.hot.selectCell(top, start, bottom - top < 2 * seenRows.size ? bottom : top, end, true, false);
  }
}
