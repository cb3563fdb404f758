import { BaseCalculator } from '../../formulas/calculator.js';
import { toA1 } from '../../formulas/compile/to-a1.js';
import { isFormula, Template } from '../../formulas/syntax/template.js';
import { caught } from '../../formulas/values/errors.js';
import { badValue, BasePlugin, isEqual, type GridSettings } from '../../kit/index.js';
import type { Editing } from './editing/editing.js';
import { HalfUndone } from './half-undone.js';
import { Libraries } from './libraries.js';
import { LiveSheet } from './live-sheet.js';
import styles from './marks.css?inline';
import { markCell, markHeader } from './marks.js';
import { followSplices } from './splices.js';

export interface FormulaSettings {
  /** A `Calculator` from `hot-grid/formulas`. Grids that share one can refer to each other's cells. */
  calculator?: BaseCalculator;
  /** The name by which formulas refer to this grid. @default 'Sheet1' */
  sheet?: string;
}

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Takes text that starts with `=` as a formula. The record keeps the text, and the cell shows the result. @default false */
    formulas?: boolean | FormulaSettings;
    /** Shows the active cell's address and formula above the table, and lets it be edited there. @default false */
    formulaBar?: boolean;
  }
  interface ColumnSettings {
    /** Computes a column from others, as in `'[Price] * [Qty]'`. The column is read-only, and no record holds its results. */
    formula?: string;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    formulas: Formulas;
  }
}

/** What calls for a new sheet when it changes. */
interface Link {
  shared: BaseCalculator | undefined;
  name: string;
  hasCellFormulas: boolean;
}

function linkIn({ formulas, dataSource, api }: GridSettings): Link {
  const { calculator, sheet = 'Sheet1' } = Object(formulas) as FormulaSettings;
  // The data source reports that it cannot have cell formulas.
  return { shared: calculator, name: sheet, hasCellFormulas: Boolean(formulas) && !dataSource && !api };
}

let editingModule: typeof import('./editing/editing.js') | undefined;

/** Formulas in columns and in cells. */
export class Formulas extends BasePlugin {
  static readonly PLUGIN_KEY = 'formulas';
  static override PLUGIN_PRIORITY = 15;
  static override SETTING_KEYS = true;
  readonly #own = new BaseCalculator();
  #link: Link | undefined;
  #live: LiveSheet | undefined;
  #editing: Editing | undefined;
  #marksCells = false;
  /** Another grid has taken over the sheet that the settings name. */
  #displaced: Link | undefined;
  /** The formulas of the columns as they last were, by source column. */
  #columnFormulas = new Map<number, string>();
  /** Those of them whose faults have been reported. */
  #reported = new Set<string>();

  /** The calculator that the settings give, or else the grid's own. It takes names and functions. */
  get calculator(): BaseCalculator {
    return (this.#displaced ? undefined : this.#link?.shared) ?? this.#own;
  }

  override isEnabled(): boolean {
    const { formulas, formulaBar, columns } = this.hot.getSettings();
    if (formulas || formulaBar) return true;
    const { kit } = this.hot;
    for (let col = 0; columns && col < kit.cols.sourceCount; col++) if (kit.columnProperties(col).formula) return true;
    return false;
  }

  override enablePlugin(): void {
    const { hot } = this;
    const link = linkIn(hot.getSettings());
    if (link.shared && !link.shared.book) throw badValue('formulas.calculator', link.shared, 'a Calculator');
    if (typeof link.name !== 'string' || !link.name) throw badValue('formulas.sheet', link.name, 'a name');
    super.enablePlugin();
    if (!isEqual(link, this.#displaced)) this.#displaced = undefined;
    this.#link = link;
    hot.kit.addStyles(styles);
    hot.batch(() => {
      this.#openLibraries(link);
      const live = (this.#live = this.#openSheet(link));
      if (link.hasCellFormulas) this.#enableCellFormulas(live);
      this.#followSettings(live, link.hasCellFormulas);
    });
  }

  override updatePlugin(): void {
    if (!this.#live || !isEqual(linkIn(this.hot.getSettings()), this.#link)) return super.updatePlugin();
    this.#live.forget();
    this.#followSettings(this.#live, false);
  }

  /** The formula of a cell, or of its column, with its `=`. The indexes are source indexes. */
  getFormula(sourceRow: number, sourceCol: number): string | undefined {
    return this.#live?.sheet.formulaText(sourceRow, sourceCol);
  }

  /** @internal The same with addresses in place of `[Price]`, as a spreadsheet would have it. A malformed one gives nothing. */
  getA1Formula(sourceRow: number, sourceCol: number): string | undefined {
    const text = this.getFormula(sourceRow, sourceCol);
    if (!this.#live || !text?.includes('[')) return text;
    try {
      return toA1(text, this.#live.sheet, sourceRow);
    } catch (thrown) {
      caught(thrown);
      return undefined;
    }
  }

  /** @internal Whether a value is a formula that refers to cells of a sheet other than this grid's. */
  refersToOtherSheet(value: unknown): boolean {
    const own = this.#live?.sheet;
    if (!own || !isFormula(value)) return false;
    return new Template(value).references.some(({ sheet }) => sheet !== undefined && own.book.sheet(sheet) !== own);
  }

  #openLibraries({ hasCellFormulas }: Link): void {
    const { hot, signal } = this;
    const { book } = this.calculator;
    const libraries = new Libraries(hot, book, () => {
      if (signal.aborted || !this.#live) return;
      this.#reportFaults(this.#live);
      hot.kit.values.rearrange((col) => hasCellFormulas || this.#columnFormulas.has(col));
    });
    // Any cell may be given any function, and its result must be there at once.
    if (hasCellFormulas) libraries.fetchAll();
    const fetchNext = (): void => libraries.fetchNext();
    book.lackListeners.add(fetchNext);
    this.onDisable(() => book.lackListeners.delete(fetchNext));
  }

  #openSheet(link: Link): LiveSheet {
    const { hot, calculator } = this;
    const live: LiveSheet = new LiveSheet(hot, {
      ...link,
      calculator,
      isCurrent: () => isEqual(linkIn(hot.getSettings()), link),
      onMarkable: () => this.#markCells(),
      onReplaced: () => {
        this.#displaced = link;
        this.disablePlugin();
        this.enablePlugin();
      },
    });
    this.addHook('beforeRender', () => live.tell());
    this.onDisable(hot.kit.rows.onChange(() => live.followHiding()));
    // The sort and the filters must hear that the results of other rows may have changed.
    this.onDisable(this.hot.kit.transactions.onSplice(() => live.readsOtherRows && live.handle.changed()));
    this.onDisable(() => {
      this.#editing?.remove();
      this.#live = this.#editing = undefined;
      this.#marksCells = false;
      this.#columnFormulas = new Map();
      this.#reported.clear();
      live.close(calculator !== this.#own);
      if (calculator === this.#own) calculator.book.removeSheet(link.name);
    });
    return live;
  }

  #enableCellFormulas({ sheet }: LiveSheet): void {
    const { hot } = this;
    for (const axis of ['rows', 'cols'] as const) {
      this.onDisable(followSplices(hot, sheet, axis, (describe) => this.#editing?.cutFormulas.follow(describe)));
    }
    this.#refuseHalfUndone();
    this.addHook('afterGetColHeader', (col, th) => markHeader(hot, th, col));
    this.addHook('afterBeginEditing', () => this.#editing?.inCell.begin());
    this.addHook('afterFinishEditing', () => this.#editing?.inCell.end());
    this.addHook('beforeKeyDown', (event) => (this.#editing?.inCell.takesKey(event) ? false : undefined));
    this.#followClipboard();
  }

  #followClipboard(): void {
    const { hot } = this;
    this.addHook('afterCut', (data, ranges) => this.#editing?.cuts.noteCut(data, ranges));
    this.addHook('afterCopy', () => {
      this.#editing?.cutFormulas.forget();
      this.#editing?.cuts.forget();
    });
    this.addHook('beforePaste', (data, ranges) => this.#editing?.cuts.notePaste(data, ranges));
    this.addHook('beforeChange', (changes, source) => {
      if (source === 'CopyPaste.paste') this.#editing?.cutFormulas.update(changes);
    });
    this.addHook('afterChange', (changes, source) => {
      if (!changes) return;
      if (source === 'CopyPaste.cut') this.#editing?.cutFormulas.noteCut(changes);
      this.#editing?.cuts.noteChange(source);
    });
    for (const axis of ['rows', 'cols'] as const) {
      this.onDisable(hot.kit[axis].onChange((change) => this.#editing?.cuts.noteRemap(axis, change)));
    }
  }

  #refuseHalfUndone(): void {
    const halfUndone = new HalfUndone(this.hot);
    this.addHook('afterChange', (_changes, source) => halfUndone.noteChange(source));
    for (const name of ['afterCreateCol', 'afterRemoveCol'] as const)
      this.addHook(name, () => halfUndone.noteColumns());
    this.addHook('afterUndo', () => halfUndone.noteEnd());
    this.addHook('beforeUpdateData', (data) => (halfUndone.has(data) ? this.hot.data : undefined));
  }

  /** `isAllNew` says that any cell may have a formula that the rows have not been sorted by. */
  #followSettings(live: LiveSheet, isAllNew: boolean): void {
    const { hot } = this;
    const [before, now] = [this.#columnFormulas, live.source.columnFormulas];
    const changedCols = [...new Set([...before.keys(), ...now.keys()])].filter(
      (col) => before.get(col) !== now.get(col),
    );
    this.#columnFormulas = now;
    this.#reportFaults(live);
    if (changedCols.length) live.handle.changed();
    hot.kit.values.rearrange((col) => isAllNew || (changedCols.length > 0 && (now.has(col) || before.has(col))));
    this.#followEditing();
  }

  /** This compiles the formulas of the columns, which also fetches the functions that they call. */
  #reportFaults({ sheet, source }: LiveSheet): void {
    const reported = new Set<string>();
    for (const [col, text] of source.columnFormulas) {
      const fault = sheet.column(col).formula?.fault;
      // An unknown name may yet be registered.
      if (!fault || fault.code === '#NAME?') continue;
      reported.add(text);
      if (this.#reported.has(text)) continue;
      this.hot.kit.report(new Error(`hot-grid: the column formula ${text} does not work. ${fault.message ?? fault}`));
    }
    this.#reported = reported;
  }

  #followEditing(): void {
    const { hot } = this;
    const hasBar = Boolean(hot.getSettings().formulaBar);
    if (!this.#live || !(hasBar || this.#live.hasCellFormulas || this.#editing)) return;
    if (editingModule) return (this.#editing ??= new editingModule.Editing(hot, this.#live)).showBar(hasBar);
    hot.kit.features.waitFor(
      import('./editing/editing.js').then((module) => {
        editingModule = module;
        if (this.enabled) this.#followEditing();
      }),
    );
  }

  /** A hook on every cell slows a scroll down, so there is none until a cell needs a mark. */
  #markCells(): void {
    if (this.#marksCells) return;
    this.#marksCells = true;
    this.addHook('afterRenderer', (td, _row, _col, _prop, _value, cell) => {
      if (this.#live) markCell(this.hot, this.#live.sheet, td, cell);
    });
  }
}
