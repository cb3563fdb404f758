import { BaseCalculator } from '../../formulas/calculator.js';
import { toA1 } from '../../formulas/compile/to-a1.js';
import { caught } from '../../formulas/values/errors.js';
import { badValue, BasePlugin, isEqual, type GridSettings } from '../../kit/index.js';
import { CellEditing } from './editing/cell-editing.js';
import { FormulaBar } from './editing/formula-bar.js';
import styles from './formulas.css?inline';
import { LiveSheet } from './live-sheet.js';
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

let specialists: typeof import('../../formulas/specialist/index.js') | undefined;

/** Formulas in columns and in cells. */
export class Formulas extends BasePlugin {
  static readonly PLUGIN_KEY = 'formulas';
  static override PLUGIN_PRIORITY = 15;
  static override SETTING_KEYS = true;
  readonly #own = new BaseCalculator();
  #link: Link | undefined;
  #live: LiveSheet | undefined;
  #bar: FormulaBar | undefined;
  #marksCells = false;
  /** Another grid has taken over the sheet that the settings name. */
  #displaced: Link | undefined;
  /** The formulas of the columns as they last were, by source column. */
  #columnFormulas = new Map<number, string>();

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

  /** The same with addresses in place of `[Price]`, as a spreadsheet would have it. A malformed one gives nothing. */
  getA1Formula(sourceRow: number, sourceCol: number): string | undefined {
    const text = this.getFormula(sourceRow, sourceCol);
    if (!this.#live || !text?.includes('[')) return text;
    try {
      return toA1(text, this.#live.sheet, sourceRow);
    } catch (thrown) {
      return void caught(thrown);
    }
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
    // The sort and the filters must hear that the results of other rows may have changed.
    this.onDisable(this.hot.kit.transactions.onSplice(() => live.readsOtherRows && live.handle.changed()));
    this.onDisable(() => {
      this.#bar?.remove();
      this.#live = this.#bar = undefined;
      this.#marksCells = false;
      this.#columnFormulas = new Map();
      live.close(calculator !== this.#own);
      if (calculator === this.#own) calculator.book.removeSheet(link.name);
    });
    return live;
  }

  #enableCellFormulas({ sheet }: LiveSheet): void {
    const { hot } = this;
    this.onDisable(followSplices(hot, sheet, 'rows'));
    this.onDisable(followSplices(hot, sheet, 'cols'));
    this.addHook('afterGetColHeader', (col, th) => markHeader(hot, th, col));

    const editing = new CellEditing(hot, sheet, (text) => this.#bar?.showDraft(text));
    this.addHook('afterBeginEditing', () => editing.begin());
    this.addHook('afterFinishEditing', () => editing.end());
    this.addHook('beforeKeyDown', (event) => (editing.takesKey(event) ? false : undefined));
    this.onDisable(() => editing.end());
  }

  /** `isAllNew` says that any cell may have a formula that the rows have not been sorted by. */
  #followSettings(live: LiveSheet, isAllNew: boolean): void {
    const { hot } = this;
    const [before, now] = [this.#columnFormulas, live.source.columnFormulas];
    const changedCols = [...new Set([...before.keys(), ...now.keys()])].filter(
      (col) => before.get(col) !== now.get(col),
    );
    this.#columnFormulas = now;
    const faults = changedCols.flatMap((col) => {
      const fault = live.sheet.column(col).formula?.fault;
      return fault ? [{ col, fault }] : [];
    });
    if (live.hasCellFormulas || faults.some(({ fault }) => fault.code === '#NAME?')) this.#addSpecialists();
    // An unknown name may yet be registered.
    for (const { col, fault } of faults.filter(({ fault }) => fault.code !== '#NAME?')) {
      hot.kit.report(
        new Error(`hot-grid: the column formula ${now.get(col)} does not work. ${fault.message ?? fault}`),
      );
    }
    if (changedCols.length) live.handle.changed();
    hot.kit.values.rearrange((col) => isAllNew || (changedCols.length > 0 && (now.has(col) || before.has(col))));

    if (Boolean(hot.getSettings().formulaBar) === Boolean(this.#bar)) return;
    this.#bar?.remove();
    this.#bar = this.#bar ? undefined : new FormulaBar(hot, live);
  }

  /** Any cell may be given any function, so a grid with cell formulas has them all. A column's are fetched if it needs them. */
  #addSpecialists(): void {
    const { hot } = this;
    const { book } = this.calculator;
    if (book.hasSpecialists) return;
    const add = (): void => {
      specialists?.addSpecialists(book);
      if (hot.isDestroyed) return;
      book.reset();
      hot.kit.values.rearrange(() => true);
    };
    if (specialists) return add();
    const fetched = import('../../formulas/specialist/index.js');
    hot.kit.features.waitFor(fetched.then((module) => (specialists = module)).then(add));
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
