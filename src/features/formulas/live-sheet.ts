import type { BaseCalculator } from '../../formulas/calculator.js';
import type { Position } from '../../formulas/graph/book.js';
import type { Sheet } from '../../formulas/graph/sheet.js';
import { isFormula, shiftFormula } from '../../formulas/syntax/template.js';
import { sequence, type CellProperties, type CellValue, type Grid, type SupplyHandle } from '../../kit/index.js';
import { cellLookup, type CellLookup } from '../cell-lookup.js';
import { valueOfResult } from './conversions.js';
import { GridSource, type SourceOwner } from './grid-source.js';

export interface LiveOptions {
  calculator: BaseCalculator;
  name: string;
  hasCellFormulas: boolean;
  /** False once the settings name another sheet, whose data arrives before this one is closed. */
  isCurrent(): boolean;
  /** Runs when a result is supplied that its cell must be marked for. */
  onMarkable(): void;
  /** Another grid has taken the sheet over. */
  onReplaced(): void;
}

/** A grid as a sheet of a calculator: it supplies the grid with results, and tells the calculator what changes. */
export class LiveSheet implements SourceOwner {
  readonly sheet: Sheet;
  readonly handle: SupplyHandle;
  readonly source: GridSource;
  readonly #hot: Grid;
  readonly #options: LiveOptions;
  #cellAt: CellLookup | undefined;
  #isAskingCell = false;
  /** The sheets whose results were forgotten, and that have not been told yet. */
  readonly #untold = new Set<Sheet>();

  constructor(hot: Grid, options: LiveOptions) {
    const { book } = options.calculator;
    this.#hot = hot;
    this.#options = options;
    this.source = new GridSource(hot, this);
    this.sheet = book.setSource(options.name, this.source);
    this.handle = hot.kit.values.supply({
      covers: (sourceCol) =>
        this.hasCellFormulas ? sourceCol < this.source.colCount : this.source.columnFormulas.has(sourceCol),
      replaces: (sourceCol) => this.source.columnFormulas.has(sourceCol),
      valueAt: (sourceRow, sourceCol, value) => this.#valueAt(sourceRow, sourceCol, value),
      inputsChanged: (sourceRows, sourceCols) => this.#inputsChanged(sourceRows, sourceCols),
      inputsOf: (sourceCol) => this.#inputsOf(sourceCol),
      ...(options.hasCellFormulas && {
        shiftFormula: (text, rows, cols) => (isFormula(text) ? shiftFormula(text, rows, cols) : text),
      }),
    });
    this.source.refresh();
    book.reset();
  }

  get hasCellFormulas(): boolean {
    return this.#options.hasCellFormulas;
  }

  /** Whether a result may depend on more than its own record. */
  get readsOtherRows(): boolean {
    const reachesOut = (col: number): boolean => this.sheet.column(col).formula?.isWithinRow === false;
    return this.hasCellFormulas || [...this.source.columnFormulas.keys()].some(reachesOut);
  }

  replaced(): void {
    this.#options.onReplaced();
  }

  /** The rows, the columns or any value may be different. It draws nothing, since the grid may be half way through that. */
  forget(): void {
    this.source.refresh();
    this.#cellAt = undefined;
    for (const sheet of this.sheet.book.forget()) this.#untold.add(sheet);
  }

  /** Rows may have been hidden, shown or filtered. */
  followHiding(): void {
    if (this.#options.isCurrent() && this.source.rowHiding.update()) this.forget();
  }

  /** Lets the grids whose results were forgotten draw the new ones. */
  tell(): void {
    const sheets = [...this.#untold];
    this.#untold.clear();
    for (const { source } of sheets) source.changed?.();
  }

  /** With `keepsInputs`, the sheet stays in the calculator as it last was. */
  close(keepsInputs: boolean): void {
    const { sheet, source } = this;
    this.handle.remove();
    if (!keepsInputs || sheet.source !== source) return;
    sheet.source = source.snapshot(sheet);
    sheet.book.reset();
  }

  #valueAt(sourceRow: number, sourceCol: number, value: CellValue): CellValue {
    if (!this.source.columnFormulas.has(sourceCol) && !isFormula(value)) {
      return typeof value === 'string' && value[0] === "'" && value.length > 1 ? value.slice(1) : value;
    }
    const result = this.sheet.get(sourceRow, sourceCol);
    if ((typeof result === 'object' && result) || !this.sheet.saved.isEmpty) this.#options.onMarkable();
    return typeof result === 'string' ? result : valueOfResult(result, this.#cell(sourceRow, sourceCol));
  }

  /** `cells()` may ask for the value of its own cell, which must then make do with its column's settings. */
  #cell(sourceRow: number, sourceCol: number): CellProperties {
    if (this.#isAskingCell) return this.#hot.kit.columnProperties(sourceCol);
    this.#isAskingCell = true;
    try {
      return (this.#cellAt ??= cellLookup(this.#hot))(sourceRow, sourceCol);
    } finally {
      this.#isAskingCell = false;
    }
  }

  #inputsChanged(sourceRows?: readonly number[], sourceCols?: readonly number[]): void {
    const { source, sheet } = this;
    if (!this.#options.isCurrent()) return;
    if (!sourceRows) {
      this.forget();
      // A transaction keeps the rows sorted, and must hear in time that any result may differ.
      if (this.#hot.kit.transactions.isApplying) this.tell();
      return;
    }
    source.noteRecords();
    const allCols = sequence(0, source.colCount);
    const positions = sourceRows.flatMap((row, index): Position[] => {
      // A field that no column shows may be what a column's function reads.
      const col = sourceCols?.[index] ?? -1;
      return col < 0 || source.mayBeSpare(row) ? allCols.map((col) => ({ row, col })) : [{ row, col }];
    });
    sheet.book.changed(sheet, positions);
  }

  #inputsOf(sourceCol: number): number[] {
    const inputs = new Set([sourceCol]);
    for (const col of inputs) for (const input of this.sheet.column(col).formula?.columns ?? []) inputs.add(input);
    return [...inputs];
  }
}
