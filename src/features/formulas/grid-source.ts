import {
  ArraySource,
  type Hiding,
  type Input,
  type InputChange,
  type SheetSource,
} from '../../formulas/graph/source.js';
import type { Sheet } from '../../formulas/graph/sheet.js';
import { isFormula } from '../../formulas/syntax/template.js';
import { sequence, type CellValue, type Grid, type Prop, type RowData, type SupplyHandle } from '../../kit/index.js';
import { inputMaker } from './conversions.js';
import { RowHiding } from './hiding.js';

interface SourceColumn {
  prop: Prop;
  valueAt(sourceRow: number): CellValue;
  storedIn(record: RowData): CellValue;
  toInput(value: CellValue): Input;
}

export interface SourceOwner {
  /** Whether the cells may hold formulas, and not only the columns. */
  readonly hasCellFormulas: boolean;
  readonly handle: SupplyHandle;
  replaced(): void;
}

/** A grid's records as the inputs of a sheet. They are read where they are, by source indexes. */
export class GridSource implements SheetSource {
  rowCount = 0;
  colCount = 0;
  columnFormulas = new Map<number, string>();
  lacksRows = false;
  readonly rowHiding: RowHiding;
  readonly #hot: Grid;
  readonly #owner: SourceOwner;
  #columns: SourceColumn[] = [];
  #records: readonly RowData[] = [];
  /** The rows from here on are spare, if they are empty. */
  #firstSpare = 0;
  /** The columns that formulas have named, which a snapshot must know without the grid. */
  readonly #found = new Map<string, number>();

  constructor(hot: Grid, owner: SourceOwner) {
    this.#hot = hot;
    this.#owner = owner;
    this.rowHiding = new RowHiding(hot.kit.rows);
  }

  /** Takes note of the grid's present rows and columns. */
  refresh(): void {
    const { kit } = this.#hot;
    const { minSpareRows = 0, minRows = 0, dataSource, api } = this.#hot.getSettings();
    this.rowCount = kit.rows.sourceCount;
    this.colCount = kit.cols.sourceCount;
    // A data source may be turned on after this plugin.
    this.lacksRows = !kit.records.isArray || Boolean(dataSource || api);
    this.#firstSpare = this.rowCount <= minRows ? 0 : this.rowCount - minSpareRows;
    this.columnFormulas = new Map();
    this.#columns = sequence(0, this.colCount).map((sourceCol) => {
      const column = kit.columnProperties(sourceCol);
      const formula = Object.hasOwn(column, 'formula') && column.formula ? String(column.formula).trim() : '';
      if (formula) this.columnFormulas.set(sourceCol, formula.replace(/^=?/, '='));
      return {
        prop: column.prop,
        valueAt: this.#owner.handle.inputs(sourceCol),
        storedIn: kit.reader(sourceCol),
        toInput: inputMaker(column, this.#owner.hasCellFormulas),
      };
    });
    this.noteRecords();
  }

  /** An edit may have made a new array. */
  noteRecords(): void {
    this.#records = this.#hot.data;
  }

  input(row: number, col: number): Input {
    const column = this.#columns[col];
    return column.toInput(column.valueAt(row));
  }

  formula(row: number, col: number): string | undefined {
    const value: CellValue = this.#owner.hasCellFormulas && this.#columns[col]?.valueAt(row);
    return isFormula(value) && !this.columnFormulas.has(col) ? value : undefined;
  }

  hiding(row: number): Hiding {
    return this.rowHiding.of(row);
  }

  write(changes: readonly InputChange[], isRewrite: boolean): void {
    const writes = changes.map(([sourceRow, sourceCol, value]) => ({ sourceRow, sourceCol, value }));
    // What is `auto` is no step to undo by itself.
    this.#hot.kit.write(writes, isRewrite ? 'auto' : 'Calculator.setCell', { exact: isRewrite });
  }

  columnNamed(name: string): number {
    const col = this.#findColumn(name);
    this.#found.set(name, col);
    return col;
  }

  /** A column is found by its prop, or else by its header. Case counts only where it tells two apart. */
  #findColumn(name: string): number {
    const { kit } = this.#hot;
    const props = this.#columns.map(({ prop }) => (typeof prop === 'function' ? '' : String(prop)));
    if (props.includes(name)) return props.indexOf(name);
    const titles = props.map((_, sourceCol) => kit.describeColumn(kit.cols.toVisual(sourceCol)));
    const names = [...titles, ...props];
    const fold = (text: string): string => text.trim().toLowerCase();
    const index = names.includes(name) ? names.indexOf(name) : names.map(fold).indexOf(fold(name));
    return index < 0 ? -1 : index % props.length;
  }

  mayBeSpare(row: number): boolean {
    return row >= this.#firstSpare;
  }

  isSpare(row: number): boolean {
    return row >= this.#firstSpare && this.#hot.kit.isEmptyRecord(row);
  }

  changed(rows?: readonly number[]): void {
    this.#owner.handle.changed(rows);
  }

  replaced(): void {
    this.#owner.replaced();
  }

  /** A copy of the inputs, for the calculator to keep when the grid leaves. The grid may have other data by now. */
  snapshot(sheet: Sheet): ArraySource {
    const rows = this.#records.map((record) =>
      this.#columns.map(({ storedIn, toInput }, col) => {
        const stored: CellValue = storedIn(record);
        const input = this.columnFormulas.get(col) ?? toInput(stored);
        const meaning = typeof input === 'string' ? sheet.valueOfText(input) : input;
        // What the record holds is kept wherever it means the same, so that a grid can show it again.
        const isSame = typeof stored === 'string' && !isFormula(stored) && sheet.valueOfText(stored) === meaning;
        return isSame ? stored : input;
      }),
    );
    const found = new Map(this.#found);
    return Object.assign(new ArraySource(rows, this.rowHiding.hidden), {
      columnNamed: (name: string) => found.get(name) ?? -1,
    });
  }
}
