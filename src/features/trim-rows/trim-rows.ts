import { BasePlugin, type StageHandle } from '../../kit/index.js';
import { checkHasAllRows, checkIndexes, SOURCE_KEYS } from '../checks.js';
import { onFreshData } from '../fresh-data.js';

type Change = [trimmedBefore: number[], trimmedAfter: number[], actionPossible: boolean];

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Lets records be left out, as a filter does. A list gives the source rows to start with. @default false */
    trimRows?: boolean | readonly number[];
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** Records are about to be left out. The lists have source rows. */
    beforeTrimRow: (...change: Change) => Veto;
    /** Records were left out, or could not be. */
    afterTrimRow: (...change: [...Change, stateChanged: boolean]) => void;
    /** Records are about to come back. */
    beforeUntrimRow: (...change: Change) => Veto;
    /** Records came back, or could not. */
    afterUntrimRow: (...change: [...Change, stateChanged: boolean]) => void;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    trimRows: TrimRows;
  }
}

/** Leaves records out by their source rows. They stay in the data, and have no visual index. */
export class TrimRows extends BasePlugin {
  static readonly PLUGIN_KEY = 'trimRows';
  static override PLUGIN_PRIORITY = 76;
  static override SETTING_KEYS = ['trimRows', ...SOURCE_KEYS];
  #trimmed = new Set<number>();
  #stage: StageHandle | undefined;

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot } = this;
    const { rows } = hot.kit;
    const { trimRows } = hot.getSettings();
    checkHasAllRows(hot, 'trimRows');
    const given = trimRows === true ? [] : checkIndexes('trimRows', trimRows);
    const existing = (): number[] => given.filter((source) => source < rows.sourceCount);
    this.#trimmed = new Set(existing());
    const stage = hot.batch(() =>
      rows.addStage({
        place: 'filter',
        run: (sources) => (this.#trimmed.size ? sources.filter((source) => !this.#trimmed.has(source)) : sources),
        follow: (remap) => (this.#trimmed = new Set([...this.#trimmed].map(remap).filter((source) => source >= 0))),
      }),
    );
    this.#stage = stage;
    this.onDisable(onFreshData(hot, rows, () => this.#set(existing())));
    this.onDisable(() => {
      this.#stage = undefined;
      this.#trimmed.clear();
      if (!hot.isDestroyed) hot.batch(() => stage.remove());
    });
  }

  /** Leaves out the records at the source rows given as arguments. */
  trimRow(...sourceRows: number[]): void {
    this.trimRows(sourceRows);
  }

  /** Leaves out a list of records. A list with one that does not exist changes nothing. */
  trimRows(sourceRows: readonly number[]): void {
    this.#change('Trim', sourceRows, [...new Set([...this.getTrimmedRows(), ...sourceRows])]);
  }

  /** Brings back the records at the source rows given as arguments. */
  untrimRow(...sourceRows: number[]): void {
    this.untrimRows(sourceRows);
  }

  /** Brings back a list of records. */
  untrimRows(sourceRows: readonly number[]): void {
    const returning = new Set(sourceRows);
    const after = this.getTrimmedRows().filter((source) => !returning.has(source));
    this.#change('Untrim', sourceRows, after);
  }

  /** Brings back all records. */
  untrimAll(): void {
    this.untrimRows(this.getTrimmedRows());
  }

  /** Whether the record at a source row is left out. */
  isTrimmed(sourceRow: number): boolean {
    return this.#trimmed.has(sourceRow);
  }

  /** Their source rows, in order. */
  getTrimmedRows(): number[] {
    return [...this.#trimmed].sort((a, b) => a - b);
  }

  #change(verb: 'Trim' | 'Untrim', sourceRows: readonly number[], wanted: number[]): void {
    const { hot } = this;
    const exists = (source: number): boolean =>
      Number.isInteger(source) && source >= 0 && source < hot.kit.rows.sourceCount;
    const before = this.getTrimmedRows();
    const isPossible = this.#stage !== undefined && sourceRows.every(exists);
    const after = isPossible ? wanted : before;
    if (!hot.hooksAllow(`before${verb}Row`, before, after, isPossible)) return;
    if (isPossible) this.#set(after);
    hot.runHooks(`after${verb}Row`, before, after, isPossible, before.length !== after.length);
  }

  #set(sourceRows: number[]): void {
    this.#trimmed = new Set(sourceRows);
    this.hot.batch(() => this.#stage?.refresh());
  }
}
